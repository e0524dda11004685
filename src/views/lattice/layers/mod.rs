//! The figure, as one list of layers from the bottom up. Each mode draws those that apply to it.

mod arrows;
mod captions;
mod compare;
mod cosets;
mod handles;
mod highlights;
mod hints;
mod labels;
mod legend;
mod marker;
mod members;
mod moire;
mod points;
mod signals;
mod walk;

use super::{mode::Mode, options::Layer, screen::Shown};
use crate::{drawing::Figure, state::Named, views::common::Term};
use captions::Captions;
pub use highlights::highlight_at;
pub use marker::about_point;
pub use points::hexagonal_lattice;

type Condition = fn(&Shown) -> bool;
type Draw = fn(&Shown, &mut Figure, &mut Captions);

const LAYERS: &[(Condition, Draw)] = &[
    (|shown| shown.options.has(Layer::Cosets), cosets::hexagons),
    (has_packing, signals::packing),
    (|shown| shown.options.has(Layer::Voronoi), signals::voronoi),
    (|shown| shown.options.has(Layer::Interference), signals::interference),
    (has_backdrop, points::lines),
    (is_twisting, moire::sheets),
    (|shown| shown.options.shows_members, members::cells),
    (has_arrows, arrows::cell),
    (has_backdrop, points::backdrop),
    (always, compare::other_lattices),
    (|shown| matches!(shown.mode, Mode::Keeping { .. }), hints::landings),
    (|shown| shown.options.has(Layer::Walk), walk::steps),
    (has_dots, points::selection),
    (always, highlights::draw),
    // Among hexagons, the circle would run through the numbers.
    (|shown| has_arrows(shown) && !shown.has_hexagons, arrows::shortest_vectors),
    (|shown| matches!(shown.mode, Mode::Holding(_)), hints::diamonds),
    (has_angle, arrows::angle),
    (has_arrows, arrows::arrows),
    (|shown| !is_twisting(shown), handles::rings),
    (is_twisting, moire::handle),
    // Text comes last, the most needed first, and keeps clear of all that is there.
    (always, legend::draw),
    (|shown| shown.options.shows_members, members::numbers),
    (has_angle, labels::angle),
    (has_arrows, labels::keep_clear),
    (|shown| shown.options.has(Layer::Walk), walk::lengths),
    (has_arrows, labels::arrows),
    (always, labels::note),
    (|shown| shown.has_hexagons, cosets::numbers),
    (|shown| !is_twisting(shown), handles::invitation),
    (always, marker::draw),
];

pub fn draw(shown: &Shown, figure: &mut Figure) {
    let mut captions = Captions::default();
    for (applies, draw) in LAYERS {
        if applies(shown) {
            draw(shown, figure, &mut captions);
        }
    }
}

fn always(_: &Shown) -> bool {
    true
}

fn is_twisting(shown: &Shown) -> bool {
    shown.mode.is_twisting()
}

fn has_packing(shown: &Shown) -> bool {
    shown.options.has(Layer::Packing) || shown.scene.lit.term == Some(Term::Density)
}

/// The sheets and the cosets each show the hexagonal lattice in a way of their own.
fn has_backdrop(shown: &Shown) -> bool {
    !is_twisting(shown) && !shown.has_hexagons
}

/// The selection stays out of the moiré, where it would be taken for the shared lattice, unless
/// something else in sight is about it.
fn has_dots(shown: &Shown) -> bool {
    let is_other_layer =
        |&(layer, _): &(Layer, _)| layer != Layer::Moire && shown.options.has(layer);
    let is_compared = shown.options.pinned.is_some() || shown.options.is_turned;
    !shown.has_hexagons
        && (has_arrows(shown) || is_compared || Layer::ALL.iter().any(is_other_layer))
}

/// So do its cell and arrows.
fn has_arrows(shown: &Shown) -> bool {
    !is_twisting(shown)
        || shown.scene.lit.term.is_some()
        || shown.options.shows_members
        || shown.options.has(Layer::Walk)
}

/// The angle's mark gives way to the cosets' numbers, and to the points that the index counts.
fn has_angle(shown: &Shown) -> bool {
    has_arrows(shown)
        && shown.pose.angle_opacity > 0.0
        && !shown.has_hexagons
        && shown.scene.lit.term != Some(Term::Index)
}
