//! What all modes share: marking a point, picking a member, letting go, and moving the camera.

use hexwell::math::{Eisenstein, MAX_INDEX};
use kurbo::Point;

use super::actions::{aim, let_go, mark};
use crate::{
    drawing::{Gesture, Keystroke, Steering},
    state::Action,
    views::lattice::{
        mode::keeping,
        screen::{Placed, Shown, members},
    },
};

pub fn respond(shown: &Shown, gesture: Gesture) -> Option<Vec<Action>> {
    let marked = shown.options.marked;
    match gesture {
        Gesture::Tap(place) => Some(tap(shown, place)),
        Gesture::Key(Keystroke::Char('p')) => {
            let middle =
                Placed::hexagonal(&shown.viewport).nearest(shown.viewport.frame.center())?;
            Some(vec![mark(Some(middle)), let_go()])
        }
        Gesture::Key(Keystroke::Escape) if marked.is_some() || shown.mode.held().is_some() => {
            Some(vec![mark(None), let_go()])
        }
        Gesture::Key(Keystroke::Arrow(right, up)) => match marked {
            Some(point) => Some(vec![mark(shifted(point, right, up))]),
            None => steer(shown, Gesture::nudge(right, up)),
        },
        _ => steer(shown, gesture),
    }
}

fn tap(shown: &Shown, place: Point) -> Vec<Action> {
    match (members::at(shown, place), shown.scene.state.selection.class()) {
        (Some(member), Some(class)) => vec![keeping::select(class, member.alpha)],
        _ => vec![mark(shown.point_at(place)), let_go()],
    }
}

/// The next point, unless it is beyond the limit on coordinates.
fn shifted(point: Eisenstein, right: i64, up: i64) -> Option<Eisenstein> {
    let next = Eisenstein::new(point.x.checked_add(right)?, point.y.checked_add(up)?);
    (next.x.unsigned_abs().max(next.y.unsigned_abs()) <= MAX_INDEX).then_some(next)
}

fn steer(shown: &Shown, gesture: Gesture) -> Option<Vec<Action>> {
    match shown.viewport.steer(gesture, shown.viewport.frame.center()) {
        Steering::Ignored => None,
        Steering::Fitted => Some(vec![aim(None)]),
        Steering::Moved(camera) => Some(vec![aim(Some(camera))]),
    }
}
