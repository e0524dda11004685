//! Moving one tip by itself: the free, holding and reducing modes.

use hexwell::math::{Eisenstein, Sublattice};
use kurbo::Point;

use super::actions::{aim, hold, let_go, tip_of_handle, tip_of_key};
use crate::{
    drawing::{Camera, Gesture, Keystroke},
    state::Action,
    views::lattice::{
        options::Tip,
        screen::{Placed, Shown},
    },
};

/// The camera is fitted anew when a key moves a tip this near to a side, or to the top or bottom.
const EDGE: (f64, f64) = (30.0, 50.0);

/// A drag or a key takes hold of a tip.
pub fn take_hold(shown: &Shown, gesture: Gesture) -> Option<Vec<Action>> {
    match gesture {
        Gesture::Drag(handle, place) => {
            let to = Placed::hexagonal(&shown.viewport).nearest(place)?;
            // The camera is held still, or the picture would slide away from under the hand.
            Some(move_tip(shown, tip_of_handle(handle)?, to, Some(shown.viewport.camera)))
        }
        Gesture::Key(Keystroke::Char(key)) => Some(vec![hold(tip_of_key(key)?)]),
        _ => None,
    }
}

pub fn while_holding(shown: &Shown, tip: Tip, gesture: Gesture) -> Option<Vec<Action>> {
    match gesture {
        // The hints have done their work.
        Gesture::Drop(_) if shown.scene.state.selection.class().is_some() => Some(vec![let_go()]),
        Gesture::Tap(place) => Some(tap(shown, tip, place)),
        Gesture::Key(Keystroke::Arrow(right, up)) => Some(step(shown, tip, right, up)),
        _ => take_hold(shown, gesture),
    }
}

fn move_tip(shown: &Shown, tip: Tip, to: Eisenstein, camera: Option<Camera>) -> Vec<Action> {
    let mut basis = shown.arrows.tips;
    basis[tip.index()] = to;
    vec![Action::Basis(basis), hold(tip), aim(camera)]
}

/// A tap on a dot does what a drag to it would, whether or not a hint marks it. A tap on the other
/// tip takes hold of that one, and any other tap leaves all as it is.
fn tap(shown: &Shown, tip: Tip, place: Point) -> Vec<Action> {
    let other = shown.arrows.tip(tip.other());
    let Some(to) = shown.any_point_at(place) else { return vec![hold(tip)] };
    if to == other {
        return vec![hold(tip.other())];
    }
    let mut actions = move_tip(shown, tip, to, Some(shown.viewport.camera));
    if Sublattice::new([other, to]).is_ok_and(|lattice| lattice.is_well_rounded()) {
        actions.push(let_go());
    }
    actions
}

fn step(shown: &Shown, tip: Tip, right: i64, up: i64) -> Vec<Action> {
    let from = shown.arrows.tip(tip);
    let ahead = |steps: i64| Eisenstein::new(from.x + steps * right, from.y + steps * up);
    // A step passes over a point that is in line with the other arrow.
    let is_usable = Sublattice::new([shown.arrows.tip(tip.other()), ahead(1)]).is_ok();
    let to = if is_usable { ahead(1) } else { ahead(2) };
    let viewport = &shown.viewport;
    let inner = viewport.frame.inflate(-EDGE.0, -EDGE.1);
    let is_in_sight = inner.contains(viewport.screen(to.to_plane()));
    move_tip(shown, tip, to, is_in_sight.then_some(viewport.camera))
}
