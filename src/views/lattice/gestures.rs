use hexwell::math::Eisenstein;
use kurbo::Point;

use super::{
    options::{Options, working_basis},
    points::{Placed, pick},
    pose::Shown,
};
use crate::{
    drawing::{Camera, Gesture, Handle, Key},
    state::{Action, ViewOptions},
    views::common::{Scene, least},
};

fn aim(camera: Option<Camera>) -> Action {
    Options::look(move |options| options.camera = camera)
}

fn hold(vector: Option<usize>) -> Action {
    Options::look(move |options| options.hold(vector))
}

fn probe(point: Option<Eisenstein>) -> Action {
    Options::look(move |options| options.probe = point)
}

/// Which of the two tips that can be dragged is within reach of a point.
pub fn tip_at(shown: &Shown, point: Point, reach: f64) -> Option<usize> {
    let distance = |which: &usize| shown.tips(shown.pose.working)[*which].distance(point);
    least(0..2, distance).filter(|which| distance(which) <= reach)
}

pub fn respond(scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
    let (state, viewport) = (scene.state, Shown::new(scene).viewport);
    // The camera is held still, or the picture would slide away from under the vector.
    let move_vector = |which: usize, to: Eisenstein| {
        let mut basis = working_basis(state);
        basis[which] = to;
        vec![Action::Basis(basis), hold(Some(which)), aim(Some(viewport.camera))]
    };
    let shifted =
        |point: Eisenstein, right: i64, up: i64| Eisenstein::new(point.x + right, point.y + up);
    Some(match (gesture, Options::of(state).held, Options::of(state).probe) {
        (Gesture::Drag(Handle::Point(which), to), ..) => {
            move_vector(which, Placed::parent(&viewport).nearest(to)?.0)
        }
        // The hints have done their work.
        (Gesture::Drop(_), ..) if state.selection.class().is_some() => vec![hold(None)],
        (Gesture::Tap(place), ..) => {
            vec![probe(pick(scene, &viewport, place)), hold(None)]
        }
        (Gesture::Key(Key::Char(digit @ ('1' | '2'))), ..) => {
            vec![hold(Some(usize::from(digit == '2'))), probe(None)]
        }
        (Gesture::Key(Key::Char('p')), ..) => {
            let middle = Placed::parent(&viewport).nearest(viewport.frame.center())?.0;
            vec![probe(Some(middle)), hold(None)]
        }
        (Gesture::Key(Key::Escape), Some(_), _) | (Gesture::Key(Key::Escape), _, Some(_)) => {
            vec![probe(None), hold(None)]
        }
        (Gesture::Key(Key::Arrow(right, up)), Some(which), _) => {
            // A step passes over a point that is in line with the other vector.
            let (basis, mut to) =
                (working_basis(state), shifted(working_basis(state)[which], right, up));
            if hexwell::math::Sublattice::new([basis[1 - which], to]).is_err() {
                to = shifted(to, right, up);
            }
            let mut actions = move_vector(which, to);
            if !viewport.frame.inflate(-30.0, -50.0).contains(viewport.screen(to.to_plane())) {
                actions[2] = aim(None);
            }
            actions
        }
        (Gesture::Key(Key::Arrow(right, up)), None, Some(point)) => {
            let point = shifted(point, right, up);
            vec![probe(
                Some(point).filter(|p| p.x.abs().max(p.y.abs()) <= hexwell::math::MAX_INDEX as i64),
            )]
        }
        (Gesture::Key(Key::Arrow(right, up)), None, None) => {
            return respond(scene, Gesture::nudge(right, up));
        }
        _ => vec![aim(viewport.steer(gesture, viewport.frame.center())?)],
    })
}
