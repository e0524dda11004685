//! The two charts together: their places, the legend, the tooltip and the description.

use kurbo::Rect;

use super::{
    arc_chart::{self, ArcChart},
    domain,
    domain_map::DomainMap,
    options::Options,
    words::about,
};
use crate::{
    drawing::{Chart, Figure, LegendEntry, Role, Swatch},
    notation::number::trimmed,
    state::ViewOptions,
    views::common::Scene,
};

/// A pane narrower than this, before scaling, gets the short legend.
const WIDE_PANE: f64 = 560.0;
/// In a pane this many times as wide as it is high, the charts stand side by side.
const SIDE_BY_SIDE: f64 = 1.45;
/// The domain's share of the width where they do, and of the height where they do not.
const DOMAIN_WIDTH: f64 = 0.52;
const DOMAIN_HEIGHT: f64 = 0.62;
/// Side by side, the margins of the two charts overlap by this many pixels.
const SHARED_MARGIN: f64 = 12.0;

fn legend(scene: &Scene) -> Vec<LegendEntry> {
    let theme = scene.theme;
    let is_wide = scene.size.width > WIDE_PANE * theme.scale;
    let dot_meaning = if is_wide { "sublattices of one shape" } else { "sublattice" };
    let mut legend = vec![(Swatch::Dot(theme.muted, 3.0), dot_meaning.into())];
    let class_swatch = if is_wide { Swatch::Angles } else { Swatch::Rhombus(75.0) };
    legend.extend(theme.keeps(Role::Answer, (class_swatch, "well-rounded".into())));
    if Options::of(scene.state).shade {
        let shade = (Swatch::Patch(theme.cool.fade(0.4)), "higher SNR".into());
        legend.extend(theme.keeps(Role::Answer, shade));
    }
    legend
}

/// The domain and the unrolled arc, as they are in this frame.
pub fn charts(scene: &Scene) -> (DomainMap, ArcChart) {
    let whole = scene.above_legend(&legend(scene));
    let parts = if whole.width() > SIDE_BY_SIDE * whole.height() {
        let cut = whole.width() * DOMAIN_WIDTH;
        [Rect { x1: cut + SHARED_MARGIN, ..whole }, Rect { x0: cut, ..whole }]
    } else {
        let cut = whole.height() * DOMAIN_HEIGHT;
        [Rect { y1: cut, ..whole }, Rect { y0: cut, ..whole }]
    };
    let [domain, arc] = parts.map(|part| Chart::frame_in(part, scene.theme));
    (DomainMap::new(scene, domain), ArcChart::new(scene, arc))
}

pub fn draw(scene: &Scene, figure: &mut Figure) {
    let options = Options::of(scene.state);
    let (domain, arc) = charts(scene);
    scene.motion.subject((scene.state.index(), options.shade));
    domain::draw(scene, &domain, figure);
    arc_chart::draw(scene, &arc, figure);
    figure.legend(&legend(scene));
    if figure.tooltip.is_none() {
        figure.tooltip = scene.pointer.zip(scene.lit.preview.as_ref().map(about));
    }

    figure.givens = format!(
        "The shapes of the sublattices of index {}, and the classes from {}° to {}°.",
        scene.state.index(),
        trimmed(options.arc.low, 3),
        trimmed(options.arc.high, 3),
    );
    let lattice = scene.state.selection.lattice;
    let (x, y) = lattice.tau();
    figure.description = format!(
        "{} The selection has minimum {} and the shape τ = {} + {}i, {} the well-rounded arc.",
        figure.givens,
        lattice.minimum(),
        trimmed(x, 3),
        trimmed(y, 3),
        if lattice.is_well_rounded() { "on" } else { "off" },
    );
}
