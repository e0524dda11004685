//! The chart of minimum against angle.

use std::rc::Rc;

use hexwell::math::arc;
use kurbo::{Point, Rect, Vec2};

use super::entry::Entries;
use crate::{
    drawing::{Axis, Chart, Figure, LegendEntry, Rhombus, Role, Series, Swatch, Text, World},
    notation::number::spaced,
    views::{
        common::{Scene, least},
        pinned_class,
    },
};

/// The ends of the upright axis. Every class lies between √3/2 and 1.
const LEAST_RATIO: f64 = 0.845;
const GREATEST_RATIO: f64 = 1.02;
/// Of classes whose angles are closer than this many degrees, only the first is drawn.
const RESOLUTION: f64 = 0.01;
/// Of more classes than this, only the selected one is named.
const MOST_NAMED: usize = 12;

/// A class that the chart can tell from its neighbours.
struct ClassMark {
    /// Among the entries.
    position: usize,
    /// Its angle, and its minimum ÷ J.
    place: World,
}

fn place_of(entries: &Entries, position: usize) -> World {
    let entry = entries.get(position);
    (entry.degrees(), entry.minimum() as f64 / entries.index() as f64)
}

fn class_marks(scene: &Scene, entries: &Entries) -> Rc<Vec<ClassMark>> {
    scene.work.memo(entries.index(), || {
        let mark = |position| ClassMark { position, place: place_of(entries, position) };
        let mut marks: Vec<_> = (entries.first_class..entries.count()).map(mark).collect();
        marks.dedup_by(|next, kept| next.place.0 - kept.place.0 < RESOLUTION);
        marks
    })
}

fn best_ratio(entries: &Entries) -> f64 {
    entries.answers.best_of_all.minimum() as f64 / entries.index() as f64
}

fn legend(scene: &Scene, entries: &Entries) -> [LegendEntry; 2] {
    let theme = scene.theme;
    let mut best = format!("best of all: {}", spaced(&entries.answers.best_of_all.minimum()));
    if best_ratio(entries) < LEAST_RATIO {
        best += ", off the chart";
    }
    [
        (Swatch::Rhombus(75.0), "class".into()),
        (Swatch::Line(theme.pen(theme.cool, 1.25).dashed()), best),
    ]
}

fn empty_chart(scene: &Scene, entries: &Entries) -> Chart {
    let scale = scene.theme.scale;
    let frame = Chart::frame_in(scene.above_legend(&legend(scene, entries)), scene.theme);
    let x = Axis::across(59.0, 92.0, frame.width(), scale, 5.0, "°");
    let y = Axis::round(LEAST_RATIO, GREATEST_RATIO, frame.height() / (25.0 * scale), 0.05, "");
    Chart::new(frame, x, y).titled("$θ$", "minimum ÷ $J$")
}

/// The position of the class whose rhombus is nearest to a point of the plotting area.
pub fn entry_at(scene: &Scene, entries: &Entries, point: Point) -> Option<usize> {
    let chart = empty_chart(scene, entries);
    if !chart.frame.contains(point) {
        return None;
    }
    let marks = class_marks(scene, entries);
    let nearest = least(marks.iter(), |mark| chart.screen(mark.place).distance(point))?;
    Some(nearest.position)
}

pub fn draw(scene: &Scene, entries: &Entries, figure: &mut Figure) {
    let theme = scene.theme;
    scene.motion.subject(("chart", entries.index()));
    let mut chart = empty_chart(scene, entries);
    let curve = (60..=90).map(f64::from).map(|degrees| (degrees, arc::ratio_at(degrees)));
    chart.series.push(Series::Line(curve.collect(), theme.pen(theme.faint, 1.0)));
    figure.chart(&chart, "");
    let best_line = [chart.x.from, chart.x.to].map(|x| chart.screen((x, best_ratio(entries))));
    figure.line(&best_line, theme.pen(theme.cool, 1.25).dashed());
    figure.reserve_line(best_line[0], best_line[1]);

    draw_classes(scene, entries, &chart, figure);
    if entries.answers.classes.is_empty() {
        figure.notice(chart.frame, "No class has this index");
    }
    figure.legend(&legend(scene, entries));
}

fn draw_classes(scene: &Scene, entries: &Entries, chart: &Chart, figure: &mut Figure) {
    let theme = scene.theme;
    let marks = class_marks(scene, entries);
    let centre_of = |position: usize| chart.screen(place_of(entries, position));
    let is_class = |position: &usize| *position >= entries.first_class;
    let radius = (60.0 / (marks.len() as f64).sqrt()).clamp(3.0, 11.0) * theme.scale;
    let rhombus =
        |mark: &ClassMark| Rhombus::new(chart.screen(mark.place), radius, mark.place.0, theme);
    figure.rhombi(marks.iter().map(rhombus));

    let selected = entries.selected.filter(is_class);
    let selected_place = selected.map(|position| Point::from(place_of(entries, position)));
    let marked_radius = match scene.motion.glide("ring", selected_place) {
        Some(place) => figure.selection_ring(chart.screen(place.into()), radius),
        None => radius,
    };
    let named = if marks.len() <= MOST_NAMED { &marks[..] } else { &[] };
    for mark in named {
        let size = (1.4 * radius, 2.0 * radius);
        figure.reserve(Rect::from_center_size(chart.screen(mark.place), size));
    }
    let pinned = pinned_class(scene.state).and_then(|class| entries.position_of_class(class));
    if let Some(position) = pinned {
        figure.pinned(centre_of(position), radius);
    }

    // The selected class is named first, while there is still room beside it.
    let others = named.iter().map(|mark| mark.position).filter(|&other| Some(other) != selected);
    for position in selected.into_iter().chain(others) {
        let color = if Some(position) == selected { theme.accent } else { theme.muted };
        let name = entries.get(position).name();
        let text = Text::math(centre_of(position), name, theme.normal_type(), color);
        // The pinned mark's ring lies outside the selection's.
        let gap =
            if Some(position) == pinned { 16.0 * theme.scale + radius } else { marked_radius };
        figure.label(text, Vec2::new(1.0, -1.0), gap + 2.0);
    }

    let pointed = scene.lit.preview.and_then(|lattice| entries.position(lattice));
    if let Some(position) = pointed.filter(is_class) {
        let centre = centre_of(position);
        figure.draw_as(Role::Aid, |figure| {
            figure.ring(centre, 1.2 * radius + 3.0, theme.pen(theme.ink, 1.5));
        });
        if scene.pointer.is_some() {
            figure.tooltip = Some((centre, entries.get(position).about()));
        }
    }
}
