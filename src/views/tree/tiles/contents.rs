//! What stands in a tile: its name, and the rhombus of its closed end.

use hexwell::math::{Generator, Run, SimilarityClass};
use kurbo::{Point, Rect};

use super::pieces::Piece;
use crate::{
    drawing::{Figure, Rhombus, Role, Text},
    notation::names::run_name,
    views::{common::Scene, tree::footer},
};

// Sizes in pixels, before the theme's scale.
/// A narrower tile is left empty.
const NARROWEST_FILLED: f64 = 18.0;
const GREATEST_RHOMBUS_RADIUS: f64 = 9.0;
/// A name stands this far above the middle at most, to leave room for the rhombus.
const GREATEST_NAME_RISE: f64 = 9.0;

/// Draws as much as fits, clear of the selection's line at `marker_x`. Returns the name's place.
pub fn draw(
    scene: &Scene,
    figure: &mut Figure,
    piece: &Piece,
    cell: Rect,
    marker_x: Option<f64>,
) -> Option<Rect> {
    let factors = piece.factors.as_ref()?;
    let last_factor = factors.last()?.generator;
    if cell.width() < NARROWEST_FILLED * scene.theme.scale {
        return None;
    }
    let mut name_place = None;
    figure.draw_as(Role::Label, |figure| {
        name_place = write_name(figure, factors, wider_side(cell, marker_x));
    });
    // A last factor of M₁ keeps the end of the tile above, whose rhombus is not repeated.
    if piece.measured.depth == 1 || last_factor != Generator::M1 {
        draw_closed_end(scene, figure, piece, cell, name_place);
    }
    name_place
}

fn draw_closed_end(
    scene: &Scene,
    figure: &mut Figure,
    piece: &Piece,
    cell: Rect,
    name: Option<Rect>,
) {
    let radius = (0.2 * cell.height()).min(GREATEST_RHOMBUS_RADIUS * scene.theme.scale);
    let inset = (1.4 * radius + 2.0).min(cell.width() / 2.0);
    let is_closed_on_left = piece.measured.closed < piece.measured.open;
    let end = if is_closed_on_left { piece.left } else { piece.right };
    let x = if is_closed_on_left { cell.x0 + inset } else { cell.x1 - inset };
    let at = Point::new(x, cell.y1 - 1.3 * radius - 2.0);

    let place = Rect::from_center_size(at, (2.4 * radius, 2.4 * radius));
    let is_end_in_sight = (-0.5..figure.clip.width()).contains(&end);
    if !is_end_in_sight || name.is_some_and(|name| name.overlaps(place)) {
        return;
    }
    let Some(class) = piece.measured.tile.class() else { return };
    rimmed_rhombus(figure, at, radius, class);
    if class.at_index(scene.state.index()).is_some() {
        let pen = footer::member_pen(scene.theme);
        figure.draw_as(Role::Answer, |figure| figure.ring(at, 1.15 * radius + 1.0, pen));
    }
}

/// A rhombus with a rim, as it lies on its own colour.
pub fn rimmed_rhombus(figure: &mut Figure, at: Point, radius: f64, class: SimilarityClass) {
    let rhombus = Rhombus::new(at, radius, class.degrees(), &figure.theme);
    figure.outline(&rhombus.corners(), figure.pen(figure.theme.background, 2.5));
    figure.polygon(&rhombus.corners(), rhombus.color);
}

/// The larger part of a cell that an upright line may cut.
fn wider_side(cell: Rect, line_x: Option<f64>) -> Rect {
    match line_x {
        Some(x) if !(cell.x0..cell.x1).contains(&x) => cell,
        Some(x) if x > cell.center().x => Rect { x1: x, ..cell },
        Some(x) => Rect { x0: x, ..cell },
        None => cell,
    }
}

/// Writes the tile's product, or failing that its last factor, and returns its place.
fn write_name(figure: &mut Figure, factors: &[Run], room: Rect) -> Option<Rect> {
    let theme = figure.theme;
    let spare_height = room.height() / 2.0 - theme.normal_type();
    let at = room.center() - (0.0, spare_height.clamp(0.0, GREATEST_NAME_RISE * theme.scale));
    let whole = product_name(factors);
    let last = factors.last()?.generator;
    let names = [
        (whole.clone(), theme.normal_type()),
        (whole, theme.least_type()),
        (format!("…{last}"), theme.least_type()),
        // The row's caption says which step this is.
        (last.to_string(), theme.least_type()),
    ];
    let mut texts = names.into_iter().map(|(name, size)| Text::math(at, name, size, theme.ink));
    let text = texts.find(|text| text.width() < room.width() - 4.0)?;
    let place = text.bounds();
    if !figure.clip.contains_rect(place) || place.height() >= room.height() {
        return None;
    }
    figure.write(text);
    Some(place)
}

/// The factors side by side, with powers for those that repeat.
fn product_name(factors: &[Run]) -> String {
    let joined = |runs: &[Run]| Run { length: runs.iter().map(|run| run.length).sum(), ..runs[0] };
    factors.chunk_by(|a, b| a.generator == b.generator).map(joined).map(run_name).collect()
}
