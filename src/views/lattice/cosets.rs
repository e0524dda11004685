//! The cosets as radio channels: a numbered tile round each point of Λ.

use hexwell::math::ROW_HEIGHT;
use kurbo::{Point, Size};

use super::{
    options::{Layer, Options},
    points::Placed,
    pose::Shown,
};
use crate::{
    drawing::{
        Color, Figure, Glyph, LegendEntry, Spots, Swatch, Text, Theme, Viewport, text_width,
    },
    notation::number::spaced,
    state::ViewOptions,
    views::common::Scene,
};

/// After this many cosets the colours repeat, and only the numbers differ.
const HUES: u64 = 89;
/// More numbers than this cannot be written in a frame.
const MOST_NUMBERS: f64 = 700.0;

/// Whether tiles cover the plane.
pub fn are_drawn(scene: &Scene, viewport: &Viewport) -> bool {
    Options::of(scene.state).layers.has(Layer::Cosets)
        && viewport.scale >= 6.0
        && Placed::parent(viewport).grid.crowd(scene.size.to_rect()) <= 50_000.0
}

/// The width of the smallest tile that has room for its number.
pub fn least_numbered(theme: &Theme, size: Size, index: u64) -> f64 {
    let type_size = theme.least_type();
    let crowded = (size.area() / MOST_NUMBERS / ROW_HEIGHT).sqrt();
    (text_width(&index.to_string(), type_size) + 0.5 * type_size).max(1.5 * type_size).max(crowded)
}

/// Channel 1 is the selection, and has its colour. The others keep to quiet tones from rose through
/// sand to sage, and irrational steps set neighbouring numbers apart in hue and in depth.
fn color(theme: &Theme, coset: u64) -> Color {
    if coset == 0 {
        return theme.accent;
    }
    let [hue, depth] = [0.381_966, 0.414_214].map(|step| (coset as f64 * step).fract());
    theme.tint(Color::hue(0.95 + 0.55 * hue).mix(theme.faint, 0.68), 0.16 + 0.26 * depth)
}

/// Visits each tile in sight with its coset.
fn each(scene: &Scene, shown: &Shown, mut visit: impl FnMut(Point, u64)) {
    let (parent, reach) = (Placed::parent(&shown.viewport), 0.6 * shown.viewport.scale);
    let coset_of = scene.state.selection.lattice.coset_numbering();
    parent.grid.each(scene.size.to_rect().inflate(reach, reach), |at, place| {
        if let Some(point) = parent.exact(place) {
            visit(at, coset_of(point));
        }
    });
}

fn are_numbered(scene: &Scene, shown: &Shown) -> bool {
    let least = least_numbered(scene.theme, scene.size, scene.state.selection.lattice.index());
    shown.is_tiled && shown.viewport.scale >= least
}

pub fn draw(scene: &Scene, shown: &Shown, figure: &mut Figure) -> LegendEntry {
    if !shown.is_tiled {
        return (Swatch::None, "channels: zoom in".into());
    }
    let (theme, index, width) =
        (scene.theme, scene.state.selection.lattice.index(), shown.viewport.scale);
    let palette: Vec<_> = (0..index.min(HUES + 1)).map(|coset| color(theme, coset)).collect();
    let mut tiles = Vec::new();
    each(scene, shown, |at, coset| {
        let place = coset.checked_sub(1).map_or(0, |other| other % HUES + 1);
        tiles.push(([at.x as f32, at.y as f32], palette[place as usize]));
    });
    figure.stipple(Glyph::Hexagon(width / 2.0 - (width / 40.0).min(1.25)), Spots::List(tiles));
    let advice = if are_numbered(scene, shown) { "" } else { "; zoom in for numbers" };
    (Swatch::Patch(theme.accent), format!("channel 1 of {}{advice}", spaced(&index)))
}

/// Writes the numbers. It runs last, and leaves out those that a label or an arrow would cross.
pub fn number(scene: &Scene, shown: &Shown, figure: &mut Figure) {
    if !are_numbered(scene, shown) {
        return;
    }
    let (theme, index, width) =
        (scene.theme, scene.state.selection.lattice.index(), shown.viewport.scale);
    let fitting = 0.62 * width / text_width(&index.to_string(), 1.0);
    let size =
        fitting.min(0.46 * width).clamp(theme.least_type(), 2.5 * theme.least_type()).floor();
    let tips = shown.tips(shown.pose.working);
    let bottom = figure.size.height - 56.0 * theme.scale;
    each(scene, shown, |at, coset| {
        let color = if coset == 0 { theme.background } else { theme.ink };
        let text = Text { bold: coset == 0, ..Text::new(at, (coset + 1).to_string(), size, color) };
        let is_handle = at.y < bottom && tips.iter().any(|tip| tip.distance(at) < 1.0);
        if is_handle || figure.is_free(text.bounds().inflate(0.0, -0.18 * size)) {
            figure.write(text);
        }
    });
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use crate::{
        drawing::Mark,
        views::{Pane, tests::Stage},
    };

    #[test]
    fn a_projector_shows_every_number_of_a_small_index() {
        for index in [2, 7, 8, 15, 21, 35, 40] {
            let mut stage = Stage::new(&format!("J={index}&layers=cosets"));
            (stage.size, stage.theme.scale) = ((512.0, 490.0).into(), 1.4);
            let marks = stage.scene(Pane::Lattice).figure().marks;
            let numbers: BTreeSet<u64> = marks
                .iter()
                .filter_map(
                    |mark| if let Mark::Text(text) = mark { text.text.parse().ok() } else { None },
                )
                .collect();
            assert_eq!(numbers, (1..=index).collect());
        }
    }
}
