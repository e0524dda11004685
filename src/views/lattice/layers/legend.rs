//! The legend: the ordinary marks as far as there is room, what the layers have left, and a scale.

use super::{
    captions::{Captions, answer_or},
    points::{hexagonal_opacity, merges_into_rows},
};
use crate::{
    drawing::{Figure, Legend, LegendEntry, Swatch, Viewport, round_at_most},
    notation::number::{short, trimmed},
    views::lattice::screen::Shown,
};

/// In pixels.
const LONGEST_BAR: f64 = 70.0;
/// The heights, before the theme's scale, at which a pane can spare a row for the ordinary marks,
/// and another for the scale alone.
const HEIGHT_FOR_ONE_ROW: f64 = 280.0;
const HEIGHT_FOR_OWN_ROW: f64 = 500.0;
/// The widths that the two lattices' entries take, that of a layer, and all three ordinary ones.
const WIDTH_FOR_LATTICES: f64 = 340.0;
const WIDTH_PER_LAYER: f64 = 200.0;
const WIDTH_FOR_CIRCLE: f64 = 600.0;

pub fn draw(shown: &Shown, figure: &mut Figure, captions: &mut Captions) {
    let scene = shown.scene;
    let mut entries = ordinary_entries(shown, captions.legend.len());
    entries.append(&mut captions.legend);

    let (bar, words) = scale_bar(&shown.viewport);
    let height =
        |entries: &[LegendEntry]| Legend::new(entries, scene.size, scene.theme).strip.height();
    // The longest bar decides, or the scale would come and go in a zoom.
    let with_longest = [&entries[..], &[(Swatch::Bar(LONGEST_BAR), words.clone())]].concat();
    let shares_a_row = entries.is_empty() || height(&with_longest) == height(&entries);
    let needed = if shares_a_row { HEIGHT_FOR_ONE_ROW } else { HEIGHT_FOR_OWN_ROW };
    if scene.size.height / scene.theme.scale >= needed {
        entries.push((bar, words));
    }
    if !entries.is_empty() {
        figure.legend(&entries);
    }
}

fn ordinary_entries(shown: &Shown, layer_count: usize) -> Vec<LegendEntry> {
    let theme = shown.scene.theme;
    let room = shown.scene.size / theme.scale;
    let has_room = room.height >= HEIGHT_FOR_ONE_ROW
        && room.width >= WIDTH_FOR_LATTICES + WIDTH_PER_LAYER * layer_count as f64;
    if !has_room || shown.has_hexagons || shown.mode.is_twisting() {
        return Vec::new();
    }
    if merges_into_rows(shown.grid) {
        let line = Swatch::Line(theme.pen(theme.accent, 2.0));
        return vec![(line, "rows of points, too close to tell apart".into())];
    }
    let mut entries = vec![(Swatch::Dot(theme.accent, 4.5), "sublattice".into())];
    if hexagonal_opacity(&shown.viewport) > 0.25 {
        entries.push((Swatch::Dot(theme.faint, 2.2), "hexagonal lattice".into()));
    } else {
        entries.push((Swatch::None, "hexagonal lattice too fine to see".into()));
    }
    if room.width >= WIDTH_FOR_CIRCLE && layer_count == 0 {
        let count = shown.scene.state.selection.lattice.minimal_vectors().len();
        let words = answer_or(theme, format!("{count} shortest vectors"), "shortest vectors");
        entries.push((Swatch::DashedRing, words));
    }
    entries
}

fn scale_bar(viewport: &Viewport) -> LegendEntry {
    let length = round_at_most(LONGEST_BAR / viewport.scale);
    let words = if length < 1.0 { trimmed(length, 3) } else { short(length) };
    (Swatch::Bar(length * viewport.scale), format!("length {words}"))
}
