use hexwell::math::Eisenstein;
use kurbo::Point;

use super::{
    points::{Placed, pick},
    viewport,
};
use crate::{
    figure::{Gesture, Handle, Key, Scene, least},
    state::Action,
};

pub fn handle_at(scene: &Scene, point: Point, reach: f64) -> Option<Handle> {
    let (viewport, basis) = (viewport(scene), scene.state.working_basis());
    let distance = |which: &usize| viewport.screen(basis[*which].to_plane()).distance(point);
    least(0..2, distance).filter(|which| distance(which) <= reach).map(Handle::Vector)
}

pub fn respond(scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
    let (state, viewport) = (scene.state, viewport(scene));
    // The camera is held still, or the picture would slide away from under the vector.
    let move_vector = |which: usize, to: Eisenstein| {
        let mut basis = state.working_basis();
        basis[which] = to;
        vec![Action::Basis(basis), Action::Hold(Some(which)), Action::Camera(Some(viewport.camera))]
    };
    let shifted =
        |point: Eisenstein, right: i64, up: i64| Eisenstein::new(point.x + right, point.y + up);
    Some(match (gesture, state.held, state.probe) {
        (Gesture::Drag(Handle::Vector(which), to), ..) => {
            move_vector(which, Placed::parent(&viewport).nearest(to)?.0)
        }
        (Gesture::Tap(place), ..) => {
            vec![Action::Probe(pick(scene, &viewport, place)), Action::Hold(None)]
        }
        (Gesture::Key(Key::Char(digit @ ('1' | '2'))), ..) => {
            vec![Action::Hold(Some(usize::from(digit == '2'))), Action::Probe(None)]
        }
        (Gesture::Key(Key::Char('p')), ..) => {
            let middle = Placed::parent(&viewport).nearest(viewport.frame.center())?.0;
            vec![Action::Probe(Some(middle)), Action::Hold(None)]
        }
        (Gesture::Key(Key::Escape), Some(_), _) | (Gesture::Key(Key::Escape), _, Some(_)) => {
            vec![Action::Probe(None), Action::Hold(None)]
        }
        (Gesture::Key(Key::Arrow(right, up)), Some(which), _) => {
            // A step passes over a point that is in line with the other vector.
            let (basis, mut to) =
                (state.working_basis(), shifted(state.working_basis()[which], right, up));
            if hexwell::math::Sublattice::new([basis[1 - which], to]).is_err() {
                to = shifted(to, right, up);
            }
            let mut actions = move_vector(which, to);
            if !viewport.frame.inflate(-30.0, -50.0).contains(viewport.screen(to.to_plane())) {
                actions[2] = Action::Camera(None);
            }
            actions
        }
        (Gesture::Key(Key::Arrow(right, up)), None, Some(point)) => {
            let point = shifted(point, right, up);
            vec![Action::Probe(
                Some(point).filter(|p| p.x.abs().max(p.y.abs()) <= hexwell::math::MAX_INDEX as i64),
            )]
        }
        (Gesture::Key(Key::Arrow(right, up)), None, None) => {
            return respond(scene, Gesture::nudge(right, up));
        }
        _ => vec![Action::Camera(viewport.steer(gesture, viewport.frame.center())?)],
    })
}
