//! The two charts together: their places, the legend, the tooltip and the description.

use kurbo::Rect;

use super::{
    arc::{self, Unrolled},
    domain,
    options::Options,
    region::Region,
    words::about,
};
use crate::{
    drawing::{Chart, Figure, LegendEntry, Swatch},
    notation::number::trimmed,
    state::ViewOptions,
    views::common::Scene,
};

fn legend(scene: &Scene) -> Vec<LegendEntry> {
    let theme = scene.theme;
    let is_wide = scene.size.width > 560.0 * theme.scale;
    let mut legend = vec![
        (
            Swatch::Dot(theme.muted, 3.0),
            if is_wide { "sublattices of one shape" } else { "sublattice" }.into(),
        ),
        (if is_wide { Swatch::Angles } else { Swatch::Rhombus(75.0) }, "well-rounded".into()),
    ];
    if Options::of(scene.state).shade {
        legend.push((Swatch::Patch(theme.cool.fade(0.4)), "higher SNR".into()));
    }
    legend
}

/// The domain and the unrolled arc, as they are in this frame.
pub fn charts(scene: &Scene) -> (Region, Unrolled) {
    let whole = scene.above_legend(&legend(scene));
    let parts = if whole.width() > 1.45 * whole.height() {
        let cut = whole.width() * 0.52;
        [Rect { x1: cut + 12.0, ..whole }, Rect { x0: cut, ..whole }]
    } else {
        let cut = whole.height() * 0.62;
        [Rect { y1: cut, ..whole }, Rect { y0: cut, ..whole }]
    };
    let [domain, arc] = parts.map(|part| Chart::frame_in(part, scene.theme.scale));
    (Region::new(scene, domain), Unrolled::new(scene, arc))
}

pub fn draw(scene: &Scene, figure: &mut Figure) {
    let (options, (region, arc)) = (Options::of(scene.state), charts(scene));
    scene.motion.subject((scene.state.index(), options.shade));
    domain::draw(scene, &region, figure);
    arc::draw(scene, &arc, figure);
    figure.legend(&legend(scene));
    if figure.tooltip.is_none() {
        figure.tooltip = scene.pointer.zip(scene.lit.preview.as_ref().map(about));
    }

    let lattice = scene.state.selection.lattice;
    let ((low, high), (x, y)) = (options.arc, lattice.tau());
    let [low, high, x, y] = [low, high, x, y].map(|value| trimmed(value, 3));
    figure.description = format!(
        "The shapes of the sublattices of index {}, and the classes from {low}° to {high}°. The selection has minimum {} and the shape τ = {x} + {y}i, {} the well-rounded arc.",
        scene.state.index(),
        lattice.minimum(),
        if lattice.is_well_rounded() { "on" } else { "off" },
    );
}
