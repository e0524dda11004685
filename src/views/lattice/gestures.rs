//! What the hand and the keys do to the lattice.

use hexwell::math::Eisenstein;
use kurbo::Point;

use super::{
    hints::hint_at,
    keep::{self, kept_class},
    members,
    moire::Sheet,
    multiplier::{basis_of, multiplier},
    options::{Options, working_basis},
    points::{Placed, pick},
    pose::Shown,
    twist::{self, twisted_class},
};
use crate::{
    drawing::{Camera, Gesture, Handle, Keystroke, Steering, Viewport},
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

pub fn handle_at(scene: &Scene, point: Point, reach: f64) -> Option<Handle> {
    let shown = Shown::new(scene);
    let Some(class) = twisted_class(scene.state) else {
        return tip_at(&shown, point, reach).map(Handle::Point);
    };
    let knob = Sheet::new(scene, class).knob(scene, &shown);
    (knob.distance(point) <= reach.max(20.0 * scene.theme.scale)).then_some(twist::HANDLE)
}

pub fn respond(scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
    let shown = Shown::new(scene);
    let special = match (twisted_class(scene.state), gesture) {
        (Some(class), _) => twist::respond(class, shown.origin(), shown.viewport.camera, gesture),
        (None, Gesture::Tap(place)) => members::at(scene, &shown, place).and_then(|member| {
            Some(vec![keep::select(scene.state.selection.class()?, member.alpha)])
        }),
        (None, _) => keeping_shape(scene, &shown, gesture),
    };
    special.or_else(|| freely(scene, shown.viewport, gesture))
}

/// The gestures that mean something else while the shape is kept.
fn keeping_shape(scene: &Scene, shown: &Shown, gesture: Gesture) -> Option<Vec<Action>> {
    let (state, viewport, class) = (scene.state, &shown.viewport, kept_class(scene.state)?);
    let carry =
        |which, alpha, camera| vec![keep::select(class, alpha), hold(Some(which)), aim(camera)];
    // The camera is let go once the cell no longer sits well in it.
    let camera_for = |alpha| {
        let corner = Eisenstein::combination(basis_of(class, alpha)?, 1, 1)?;
        let (at, frame) = (viewport.screen(corner.to_plane()), viewport.frame);
        let is_good = frame.inflate(-20.0, -40.0).contains(at)
            && at.distance(shown.origin()) > frame.size().min_side() / 6.0;
        Options::of(state).camera.filter(|_| is_good)
    };
    Some(match (gesture, Options::of(state).held) {
        (Gesture::Drag(Handle::Point(which @ 0..2), to), _) => {
            let alpha = keep::nearest(viewport, class, which, to).or_else(|| multiplier(state))?;
            carry(which, alpha, Some(viewport.camera))
        }
        (Gesture::Drop(_), _) => vec![hold(None), aim(camera_for(multiplier(state)?))],
        (Gesture::Key(Keystroke::Char(digit @ ('1' | '2'))), _) => {
            let which = usize::from(digit == '2');
            vec![keep::select(class, multiplier(state)?), hold(Some(which)), probe(None)]
        }
        (Gesture::Key(Keystroke::Arrow(right, up)), Some(which)) => {
            let alpha = keep::stepped(state, which, right, up)?;
            carry(which, alpha, camera_for(alpha))
        }
        _ => return None,
    })
}

fn freely(scene: &Scene, viewport: Viewport, gesture: Gesture) -> Option<Vec<Action>> {
    let state = scene.state;
    // The camera is held still, or the picture would slide away from under the vector.
    let move_vector = |which: usize, to: Eisenstein| {
        let mut basis = working_basis(state);
        basis[which] = to;
        vec![Action::Basis(basis), hold(Some(which)), aim(Some(viewport.camera))]
    };
    let shifted =
        |point: Eisenstein, right: i64, up: i64| Eisenstein::new(point.x + right, point.y + up);
    Some(match (gesture, Options::of(state).held, Options::of(state).probe) {
        (Gesture::Drag(Handle::Point(which @ 0..2), to), ..) => {
            move_vector(which, Placed::parent(&viewport).nearest(to)?.0)
        }
        // The hints have done their work.
        (Gesture::Drop(_), ..) if state.selection.class().is_some() => vec![hold(None)],
        (Gesture::Tap(place), ..) => {
            let mut actions = match hint_at(state, &viewport, place) {
                Some((which, to)) => move_vector(which, to),
                None => vec![probe(pick(scene, &viewport, place))],
            };
            actions.push(hold(None));
            actions
        }
        (Gesture::Key(Keystroke::Char(digit @ ('1' | '2'))), ..) => {
            vec![hold(Some(usize::from(digit == '2'))), probe(None)]
        }
        (Gesture::Key(Keystroke::Char('p')), ..) => {
            let middle = Placed::parent(&viewport).nearest(viewport.frame.center())?.0;
            vec![probe(Some(middle)), hold(None)]
        }
        (Gesture::Key(Keystroke::Escape), Some(_), _)
        | (Gesture::Key(Keystroke::Escape), _, Some(_)) => {
            vec![probe(None), hold(None)]
        }
        (Gesture::Key(Keystroke::Arrow(right, up)), Some(which), _) => {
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
        (Gesture::Key(Keystroke::Arrow(right, up)), None, Some(point)) => {
            let point = shifted(point, right, up);
            vec![probe(
                Some(point).filter(|p| p.x.abs().max(p.y.abs()) <= hexwell::math::MAX_INDEX as i64),
            )]
        }
        (Gesture::Key(Keystroke::Arrow(right, up)), None, None) => {
            return respond(scene, Gesture::nudge(right, up));
        }
        _ => match viewport.steer(gesture, viewport.frame.center()) {
            Steering::Ignored => return None,
            Steering::Fitted => vec![aim(None)],
            Steering::Moved(camera) => vec![aim(Some(camera))],
        },
    })
}
