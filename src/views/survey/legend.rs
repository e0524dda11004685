//! The key to each chart.

use super::{
    options::{Options, Quantity},
    series::Style,
};
use crate::{
    drawing::{LegendEntry, Swatch},
    state::ViewOptions,
    views::common::Scene,
};

pub fn entries(scene: &Scene, has_mean: bool) -> Vec<LegendEntry> {
    let style = Style::new(scene.theme);
    let is_wide = scene.size.width > 560.0 * scene.theme.scale;
    let worded = |long, short| if is_wide { long } else { short };
    let classes = (Swatch::Angles, worded("best class, sampled where crowded", ""));
    let band = (Swatch::Patch(style.band), worded("full range", "range"));
    let entries = match Options::of(scene.state).quantity {
        Quantity::Classes => vec![
            (Swatch::Rhombus(60.0), worded("ideal: a hexagonal sublattice fits", "ideal")),
            (Swatch::Patch(style.other), "not ideal"),
            (Swatch::Line(style.mean), worded("mean of those with a class", "mean")),
        ],
        Quantity::Minimum => {
            vec![classes, band, (Swatch::Line(style.mean), worded("mean if not ideal", "mean"))]
        }
        Quantity::Snr => vec![classes, band],
        Quantity::Share => vec![
            (Swatch::Line(style.line), "with a class"),
            (Swatch::Line(style.ideal_line), worded("ideal: a hexagonal sublattice fits", "ideal")),
        ],
        Quantity::Best => vec![
            (Swatch::Line(style.line), worded("how often, up to $J$", "how often")),
            (Swatch::Patch(style.other), worded("how much smaller its minimum is", "by how much")),
            (Swatch::Line(style.mean), worded("mean loss", "mean")),
        ],
    };
    let is_drawn =
        |swatch: &Swatch| has_mean || !matches!(swatch, Swatch::Line(pen) if *pen == style.mean);
    entries
        .into_iter()
        .filter(|(swatch, _)| is_drawn(swatch))
        .map(|(swatch, words)| (swatch, words.into()))
        .collect()
}
