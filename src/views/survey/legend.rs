//! The key to each chart.

use super::{
    options::{Options, Quantity, shows_spread},
    style::SeriesStyle,
};
use crate::{
    drawing::{LegendEntry, Role, Swatch},
    state::ViewOptions,
    views::common::Scene,
};

/// A pane narrower than this, before scaling, gets the short words.
const WIDE_PANE: f64 = 560.0;
/// [`growth_law`](hexwell::math::growth_law), with its constants rounded.
const LAW: &str = "growth law: $0.2271 J$ (ln $J − 1$) $+ 0.4915 J$";

pub fn entries(scene: &Scene, has_mean: bool) -> Vec<LegendEntry> {
    let style = SeriesStyle::new(scene.theme);
    let is_wide = scene.size.width > WIDE_PANE * scene.theme.scale;
    let entry = |swatch: Swatch, long: &str, short: &str| -> Option<LegendEntry> {
        Some((swatch, if is_wide { long } else { short }.into()))
    };
    let answer = |entry: Option<LegendEntry>| scene.theme.keeps(Role::Answer, entry).flatten();
    let mean = |words: &str| {
        if has_mean { answer(entry(Swatch::Line(style.mean), words, "mean")) } else { None }
    };
    let ideal = |swatch| answer(entry(swatch, "ideal: a hexagonal sublattice fits", "ideal"));
    let best_class = answer(entry(Swatch::Angles, "best class, sampled where crowded", ""));
    let band = entry(Swatch::Patch(style.band), "full range", "range");

    let entries = match Options::of(scene.state).quantity {
        Quantity::Classes if shows_spread(scene.state) => vec![
            entry(Swatch::Dot(style.disc, 6.0), "larger where more common", "how common"),
            answer(entry(Swatch::Dot(style.ideal, 4.5), "the ideal among them", "ideal")),
            mean("mean of those with a class"),
        ],
        Quantity::Classes => vec![
            ideal(Swatch::Rhombus(60.0)),
            answer(entry(Swatch::Patch(style.other), "not ideal", "not ideal")),
            mean("mean of those with a class"),
        ],
        Quantity::Total => vec![
            entry(Swatch::Line(style.line), "exact count", "count"),
            answer(entry(Swatch::Line(style.law), LAW, "growth law")),
        ],
        Quantity::Minimum => vec![best_class, band, mean("mean if not ideal")],
        Quantity::Snr => vec![best_class, band],
        Quantity::Share => vec![
            entry(Swatch::Line(style.line), "with a class", "with a class"),
            ideal(Swatch::Line(style.ideal_line)),
        ],
        Quantity::Best => vec![
            entry(Swatch::Line(style.line), "how often, up to $J$", "how often"),
            entry(Swatch::Patch(style.other), "how much smaller its minimum is", "by how much"),
            mean("mean loss"),
        ],
    };
    entries.into_iter().flatten().collect()
}
