//! The rows under the chart that mark every index of the selected class, and of the pinned one.

use std::rc::Rc;

use hexwell::math::{Family, SimilarityClass};
use kurbo::{Point, Rect};

use super::{
    plot::Plot,
    row_layout::{HEIGHT_OF_ROW, RowSubject, subjects},
};
use crate::{
    drawing::{Align, Figure, Rhombus, Role, Text, rounded, text_width},
    views::common::{Scene, least},
};

// These sizes are in pixels, and grow with the theme's scale.
/// The radius of a rhombus with room to spare, and of one in a crowd.
const GREATEST_RADIUS: f64 = 7.0;
const LEAST_RADIUS: f64 = 3.5;
/// Of the indices within about this width, only the first is marked.
const RESOLUTION: f64 = 2.5;
/// Where a row's caption starts.
const CAPTION_X: f64 = 8.0;

/// The members of a row's class at one index.
#[derive(Clone, Copy)]
pub struct Occurrence {
    pub family: Family,
    pub centre: Point,
}

struct Row {
    subject: RowSubject,
    band: Rect,
    /// By rising index.
    occurrences: Vec<Occurrence>,
}

impl Row {
    fn new(subject: RowSubject, band: Rect, plot: &Plot, scale: f64) -> Self {
        let first_in = |(from, to)| {
            let family = subject.class()?.families(from..=to).next()?;
            Some(Occurrence { family, centre: Point::new(plot.x(family.index()), band.center().y) })
        };
        let stretches = plot.window.stretches(band.width() / (RESOLUTION * scale));
        Self { subject, band, occurrences: stretches.into_iter().filter_map(first_in).collect() }
    }
}

fn rows(scene: &Scene, plot: &Plot) -> Rc<Vec<Row>> {
    let scale = scene.theme.scale;
    let frame = plot.chart.frame;
    let subjects = subjects(scene);
    scene.work.memo((subjects.clone(), plot.window, frame, plot.bottom, scale), || {
        let row = |(position, subject)| {
            let top = plot.bottom + position as f64 * HEIGHT_OF_ROW * scale;
            let band = Rect::new(frame.x0, top, frame.x1, top + HEIGHT_OF_ROW * scale);
            Row::new(subject, band, plot, scale)
        };
        subjects.into_iter().enumerate().map(row).collect()
    })
}

/// What a click would select, if the point is in a row.
pub fn occurrence_at(scene: &Scene, plot: &Plot, point: Point) -> Option<Occurrence> {
    let rows = rows(scene, plot);
    let row = rows.iter().find(|row| row.band.contains(point))?;
    least(row.occurrences.iter().copied(), |occurrence| occurrence.centre.distance(point))
}

pub fn draw(scene: &Scene, plot: &Plot, figure: &mut Figure) {
    figure.unclip();
    for row in rows(scene, plot).iter() {
        if let Some(class) = row.subject.class() {
            draw_row(scene, row, class, figure);
        }
    }
    if let Some(pointed) = scene.pointer.and_then(|point| occurrence_at(scene, plot, point)) {
        let theme = scene.theme;
        figure.draw_as(Role::Aid, |figure| {
            figure.ring(pointed.centre, 11.0 * theme.scale, theme.pen(theme.ink, 1.5));
        });
    }
}

fn draw_row(scene: &Scene, row: &Row, class: SimilarityClass, figure: &mut Figure) {
    let theme = scene.theme;
    let scale = theme.scale;
    let whole = Rect { x0: CAPTION_X * scale / 2.0, x1: row.band.x1 + 8.0, ..row.band };
    let outline = rounded(whole.inflate(0.0, -2.0 * scale), 6.0 * scale);
    match row.subject {
        RowSubject::Selected(_) => figure.polygon(&outline, theme.tint(theme.faint, 0.12)),
        // The pen is that of the pinned class's ring in the other views.
        RowSubject::Pinned(_) => figure.outline(&outline, theme.pen(theme.cool, 1.25).dashed()),
    }

    let places: Vec<f64> = row.occurrences.iter().map(|occurrence| occurrence.centre.x).collect();
    for (position, occurrence) in row.occurrences.iter().enumerate() {
        // The size follows the neighbours' mean distance, so that it shrinks evenly along the row.
        let neighbours = &places[position.saturating_sub(2)..places.len().min(position + 3)];
        let room = match neighbours {
            [first, .., last] => (last - first) / (neighbours.len() - 1) as f64,
            _ => f64::INFINITY,
        };
        let radius = (0.6 * room).clamp(LEAST_RADIUS * scale, GREATEST_RADIUS * scale);
        let rhombus = Rhombus::new(occurrence.centre, radius, class.degrees(), theme);
        figure.polygon(&rhombus.corners(), rhombus.color);
    }
    write_caption(row, class, figure);
}

/// Writes the longest of the row's captions that ends before its first rhombus.
fn write_caption(row: &Row, class: SimilarityClass, figure: &mut Figure) {
    let theme = figure.theme;
    let sentence = if row.occurrences.is_empty() {
        format!("${class}$ has no index here")
    } else {
        format!("indices of ${class}$")
    };
    let (captions, color) = match row.subject {
        RowSubject::Selected(_) => ([sentence, format!("${class}$"), "class".into()], theme.accent),
        RowSubject::Pinned(_) => {
            let named = format!("pinned: ${class}$");
            ([format!("pinned: {sentence}"), named, "pinned".into()], theme.cool)
        }
    };
    let start = Point::new(CAPTION_X * theme.scale, row.band.center().y);
    let first_mark =
        row.occurrences.first().map(|first| first.centre.x - GREATEST_RADIUS * theme.scale);
    let room = first_mark.unwrap_or(row.band.x1) - start.x - 2.0;
    let [long, middling, short] = captions;
    let fits = |caption: &String| text_width(caption, theme.small_type()) <= room;
    let caption = [long, middling].into_iter().find(fits).unwrap_or(short);
    figure.write_clear(Text::new(start, caption, theme.small_type(), color).aligned(Align::Start));
}
