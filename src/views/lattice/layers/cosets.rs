//! The cosets as radio channels: a numbered hexagon round each point of Λ.

use kurbo::Point;

use super::captions::{Captions, answer_or};
use crate::{
    drawing::{Color, Figure, Glyph, Role, Spots, Swatch, Text, Theme, text_width},
    notation::number::spaced,
    views::lattice::screen::{Placed, Shown, framing::least_numbered_hexagon},
};

/// After this many cosets the colours repeat, and only the numbers differ.
const HUES: u64 = 89;
/// The fractional parts of φ⁻² and √2. Irrational steps set neighbouring numbers far apart.
const HUE_STEP: f64 = 0.381_966;
const DEPTH_STEP: f64 = 0.414_214;
/// The most that the legend takes of the height, in pixels before the theme's scale.
const LEGEND_HEIGHT: f64 = 56.0;

/// Channel 1 is the selection, and has its colour. The others keep to quiet tones from rose through
/// sand to sage.
fn color(theme: &Theme, coset: u64) -> Color {
    if coset == 0 {
        return theme.accent;
    }
    let hue = (coset as f64 * HUE_STEP).fract();
    let depth = (coset as f64 * DEPTH_STEP).fract();
    theme.tint(Color::hue(0.95 + 0.55 * hue).mix(theme.faint, 0.68), 0.16 + 0.26 * depth)
}

/// Visits the centre of each hexagon in sight with its coset.
fn each_hexagon(shown: &Shown, mut visit: impl FnMut(Point, u64)) {
    let hexagonal = Placed::hexagonal(&shown.viewport);
    let reach = 0.6 * shown.viewport.scale;
    let coset_of = shown.scene.state.selection.lattice.coset_numbering();
    hexagonal.grid.each(shown.viewport.frame.inflate(reach, reach), |at, place| {
        if let Some(point) = hexagonal.exact(place) {
            visit(at, coset_of(point));
        }
    });
}

fn have_room_for_numbers(shown: &Shown) -> bool {
    let index = shown.scene.state.selection.lattice.index();
    shown.viewport.scale >= least_numbered_hexagon(shown.scene.theme, shown.scene.size, index)
}

pub fn hexagons(shown: &Shown, figure: &mut Figure, captions: &mut Captions) {
    if !shown.has_hexagons {
        captions.ask_to_zoom(shown.scene.theme, "channels");
        return;
    }
    let theme = shown.scene.theme;
    let index = shown.scene.state.selection.lattice.index();
    let palette: Vec<_> = (0..index.min(HUES + 1)).map(|coset| color(theme, coset)).collect();
    let mut spots = Vec::new();
    each_hexagon(shown, |at, coset| {
        let place = if coset == 0 { 0 } else { (coset - 1) % HUES + 1 };
        spots.push(([at.x as f32, at.y as f32], palette[place as usize]));
    });
    let width = shown.viewport.scale;
    let gap = (width / 40.0).min(1.25);
    figure.stipple(Glyph::Hexagon(width / 2.0 - gap), Spots::List(spots));

    let mut words = answer_or(theme, format!("channel 1 of {}", spaced(&index)), "channel 1");
    if !have_room_for_numbers(shown) {
        words += theme.keeps(Role::Aid, "; zoom in for numbers").unwrap_or_default();
    }
    captions.explain(Swatch::Patch(theme.accent), words);
}

/// Writes the numbers, but for those that a label or an arrow would cross.
pub fn numbers(shown: &Shown, figure: &mut Figure, _: &mut Captions) {
    if !have_room_for_numbers(shown) {
        return;
    }
    let theme = shown.scene.theme;
    let width = shown.viewport.scale;
    let longest = shown.scene.state.selection.lattice.index().to_string();
    let fitting = (0.62 * width / text_width(&longest, 1.0)).min(0.46 * width);
    let size = fitting.clamp(theme.least_type(), 2.5 * theme.least_type()).floor();
    let tips = shown.tips();
    let bottom = figure.size.height - LEGEND_HEIGHT * theme.scale;
    each_hexagon(shown, |at, coset| {
        let number = (coset + 1).to_string();
        let text = match coset {
            0 => Text::new(at, number, size, theme.background).bold(),
            _ => Text::new(at, number, size, theme.ink),
        };
        // A tip's ring has taken the room of its number, and leaves it in plain sight.
        let is_tip = at.y < bottom && tips.iter().any(|tip| tip.distance(at) < 1.0);
        if is_tip || figure.is_free(text.bounds().inflate(0.0, -0.18 * size)) {
            figure.write(text);
        }
    });
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use crate::views::{Pane, lattice::tests::texts, tests::Stage};

    #[test]
    fn a_projector_shows_every_number_of_a_small_index() {
        for index in [2, 7, 8, 15, 21, 35, 40] {
            let mut stage = Stage::new(&format!("J={index}&layers=cosets"));
            stage.size = (512.0, 490.0).into();
            stage.theme.scale = 1.4;
            let texts = texts(&stage.scene(Pane::Lattice).figure());
            let numbers: BTreeSet<u64> =
                texts.iter().filter_map(|text| text.parse().ok()).collect();
            assert_eq!(numbers, (1..=index).collect());
        }
    }
}
