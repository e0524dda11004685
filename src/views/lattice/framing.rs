//! The camera that fits what the pane shows.

use hexwell::math::Sublattice;
use kurbo::Rect;

use super::{
    cosets,
    keep::kept_class,
    moire,
    options::{Layer, Options, working_basis},
    pose::plane,
    twist::twisted_class,
};
use crate::{
    drawing::{Camera, Viewport},
    state::ViewOptions,
    views::common::Scene,
};

/// The viewport once every movement is over.
pub fn viewport(scene: &Scene) -> Viewport {
    let twisted = twisted_class(scene.state);
    let radius = twisted.map_or_else(|| fit(scene), |class| moire::fit(class, scene.size));
    let widest = if twisted.is_some() { moire::widest(scene.size) } else { 130.0 * radius };
    let far = (900.0 * radius).min(1e18);
    let camera = Options::of(scene.state).camera.unwrap_or(Camera { x: 0.0, y: 0.0, radius });
    Viewport::new(scene.size.to_rect(), camera, (1.0, widest), Rect::new(-far, -far, far, far))
}

/// The radius at which the circle of the shortest vectors is half the shorter side, unless a cell,
/// a basis or a layer needs another.
fn fit(scene: &Scene) -> f64 {
    let (state, options, lattice) =
        (scene.state, Options::of(scene.state), scene.state.selection.lattice);
    let reach = |lattice: Sublattice| {
        let [u, v] = lattice.minimal_basis().map(plane);
        (2.0 * u.length()).max(1.15 * (u + v).length())
    };
    let [u, v] = lattice.minimal_basis().map(plane);
    let mut own = reach(lattice);
    if options.layers.has(Layer::Cosets) {
        // The camera comes closer for the tiles' numbers, as long as u and v stay in sight.
        let tile = cosets::least_numbered(scene.theme, scene.size, lattice.index());
        let (numbered, closest) = (0.499 * scene.size.min_side() / tile, 1.1 * v.length() + 1.0);
        own = if numbered >= closest {
            own.min(numbered).min(1.15 * (u + v).length() + 0.5).max(closest)
        } else {
            own
        };
    } else if options.layers.has(Layer::Interference) {
        let last = lattice.shells(options.shells).last().map_or(0, |shell| shell.norm);
        own = own.max(1.2 * (last as f64).sqrt());
    }
    if let Some(class) = kept_class(state) {
        // There is room to grow, up to the landing points of norm 7.
        own = own.max(3.1 * (class.minimum() as f64).sqrt());
    }
    if options.shows_members && state.selection.member.is_some() {
        // The cells point every way, so they and their numbers must clear the legend too.
        let half = scene.size.min_side() / 2.0;
        own = own.max((u + v).length() * half / (half - 52.0 * scene.theme.scale).max(0.55 * half));
    }
    // A very long basis is let go, unless it is being reduced.
    let most = if options.reduction.is_some() { f64::MAX } else { 6.0 * own };
    let longest = working_basis(state).map(|vector| plane(vector).length());
    let pinned = options.pinned.map_or(0.0, reach).min(4.0 * own);
    own.max(pinned).max((1.25 * longest[0].max(longest[1])).min(most))
}
