//! What stands in a tile: its name, and the rhombus of its closed end.

use hexwell::math::{Generator, Run, SimilarityClass};
use kurbo::{Point, Rect};

use super::pieces::Piece;
use crate::{
    drawing::{Figure, Rhombus, Text},
    notation::names::run_name,
    views::{common::Scene, tree::footer},
};

/// Draws as much as fits, clear of the selection's line at `marker`. Returns the name's place.
pub fn draw(
    scene: &Scene,
    figure: &mut Figure,
    piece: &Piece,
    cell: Rect,
    marker: Option<f64>,
) -> Option<Rect> {
    let (theme, word) = (scene.theme, piece.word.as_ref()?);
    let (last, radius) = (word.last()?.generator, (0.2 * cell.height()).min(9.0 * theme.scale));
    if cell.width() < 18.0 * theme.scale {
        return None;
    }
    let place = name(figure, word, cell, marker);

    let inset = (1.4 * radius + 2.0).min(cell.width() / 2.0);
    let (end, x) = if piece.span.closed < piece.span.open {
        (piece.left, cell.x0 + inset)
    } else {
        (piece.right, cell.x1 - inset)
    };
    let at = Point::new(x, cell.y1 - 1.3 * radius - 2.0);
    let berth = Rect::from_center_size(at, (2.4 * radius, 2.4 * radius));
    // A last factor of M₁ keeps the end of the tile above, whose rhombus is not repeated.
    let is_shown = (piece.span.depth == 1 || last != Generator::M1)
        && (-0.5..figure.clip.width()).contains(&end)
        && place.is_none_or(|place| !place.overlaps(berth));
    if let Some(class) = piece.span.tile.class().filter(|_| is_shown) {
        emblem(figure, at, radius, class);
        if class.at_index(scene.state.index()).is_some() {
            figure.ring(at, 1.15 * radius + 1.0, footer::member_pen(theme));
        }
    }
    place
}

/// A rhombus with a rim, as it lies on its own colour.
pub fn emblem(figure: &mut Figure, at: Point, radius: f64, class: SimilarityClass) {
    let rhombus = Rhombus::new(at, radius, class.degrees(), &figure.theme);
    figure.outline(&rhombus.corners(), figure.pen(figure.theme.background, 2.5));
    figure.polygon(&rhombus.corners(), rhombus.color);
}

/// Writes the tile's product, or failing that its last factor, on the wider side of the marker.
fn name(figure: &mut Figure, word: &[Run], cell: Rect, marker: Option<f64>) -> Option<Rect> {
    let theme = figure.theme;
    let room = match marker.filter(|x| (cell.x0..cell.x1).contains(x)) {
        Some(x) if x > cell.center().x => Rect { x1: x, ..cell },
        Some(x) => Rect { x0: x, ..cell },
        None => cell,
    };
    let rise = (cell.height() / 2.0 - theme.normal_type()).clamp(0.0, 9.0 * theme.scale);
    let (whole, last) = (product(word), format!("…{}", word.last()?.generator));
    let names =
        [(&whole, theme.normal_type()), (&whole, theme.least_type()), (&last, theme.least_type())];
    let mut texts = names
        .into_iter()
        .map(|(name, size)| Text::math(room.center() - (0.0, rise), name, size, theme.ink));
    let text = texts.find(|text| text.width() < room.width() - 4.0)?;
    let place = text.bounds();
    (figure.clip.contains_rect(place) && place.height() < cell.height()).then(|| {
        figure.write(text);
        place
    })
}

/// The factors side by side, with powers for those that repeat.
fn product(word: &[Run]) -> String {
    let runs = word.chunk_by(|a, b| a.generator == b.generator);
    runs.map(|runs| run_name(Run { length: runs.iter().map(|run| run.length).sum(), ..runs[0] }))
        .collect()
}
