//! Keeping the shape: one tip carries the other, through the members α·Γ of the class.

use hexwell::math::{Eisenstein, SimilarityClass};
use kurbo::{Point, Vec2};

use super::actions::{aim, hold, let_go, tip_of_handle, tip_of_key};
use crate::{
    drawing::{Camera, Gesture, Keystroke},
    state::Action,
    views::{
        common::least,
        lattice::{
            mode::keeping::{landings, select, smallest_arrow},
            options::Tip,
            screen::{Placed, Shown, plane},
        },
    },
};

pub fn respond(
    shown: &Shown,
    class: SimilarityClass,
    held: Option<Tip>,
    gesture: Gesture,
) -> Option<Vec<Action>> {
    let alpha = shown.arrows.alpha?;
    match gesture {
        Gesture::Drag(handle, place) => {
            let tip = tip_of_handle(handle)?;
            let alpha = nearest(shown, class, tip, place).unwrap_or(alpha);
            Some(vec![select(class, alpha), hold(tip), aim(Some(shown.viewport.camera))])
        }
        Gesture::Drop(_) => Some(vec![let_go(), aim(camera_for(shown, class, alpha))]),
        Gesture::Key(Keystroke::Char(key)) => {
            Some(vec![select(class, alpha), hold(tip_of_key(key)?)])
        }
        Gesture::Key(Keystroke::Arrow(right, up)) => {
            let tip = held?;
            let alpha = stepped(smallest_arrow(class, tip), alpha, right, up)?;
            Some(vec![select(class, alpha), hold(tip), aim(camera_for(shown, class, alpha))])
        }
        _ => None,
    }
}

/// The user's camera, for as long as the cell of α·Γ sits well in it.
fn camera_for(shown: &Shown, class: SimilarityClass, alpha: Eisenstein) -> Option<Camera> {
    let far_corner = shown.cell_of(class.multiple(alpha).ok()?.basis().map(plane))[2];
    let frame = shown.viewport.frame;
    let is_inside = frame.inflate(-20.0, -40.0).contains(far_corner);
    let is_large = far_corner.distance(shown.origin()) > frame.size().min_side() / 6.0;
    if is_inside && is_large { shown.options.camera } else { None }
}

/// The α that brings a tip nearest to a place. Near the origin there is none.
fn nearest(shown: &Shown, class: SimilarityClass, tip: Tip, place: Point) -> Option<Eisenstein> {
    let landing = Placed::new(&shown.viewport, landings(class, tip)?).nearest(place)?;
    landing.checked_div(smallest_arrow(class, tip)).filter(|alpha| alpha.norm() > 0)
}

/// The α that moves α·`arrow` to its next landing point in an arrow key's direction.
fn stepped(arrow: Eisenstein, alpha: Eisenstein, right: i64, up: i64) -> Option<Eisenstein> {
    // Opposite keys go by the same unit, so that one undoes the other.
    let axis = Vec2::new(right.abs() as f64, up.abs() as f64);
    let progress = |unit| arrow.checked_mul(unit).map_or(0.0, |step| plane(step).dot(axis));
    let unit = least(Eisenstein::UNITS.into_iter(), |&unit| -progress(unit))?;
    let ahead = |steps: i64| Eisenstein::combination([alpha, unit], 1, steps * (right + up));
    // A step passes over the origin.
    if ahead(1)?.norm() > 0 { ahead(1) } else { ahead(2) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        drawing::Handle,
        state::link,
        views::{Pane, lattice::mode::Arrows, tests::Stage},
    };

    #[test]
    fn a_tip_lands_just_where_a_similar_lattice_has_it_and_stays_under_the_hand() {
        let mut stage = Stage::new("m=4&n=3&keep=1&camera=0,0,16");
        let class = stage.state.selection.class();
        let [u, v] = Arrows::of(&stage.state).tips.map(plane);
        let viewport = Shown::new(&stage.scene(Pane::Lattice)).viewport;
        let mut landed = 0;
        let points = (-9..=9).flat_map(|x| (-9..=9).map(move |y| Eisenstein::new(x, y)));
        for point in points.filter(|point| point.norm() > 0) {
            let drag = Gesture::Drag(Handle::Point(0), viewport.screen(point.to_plane()));
            stage.perform(Pane::Lattice, drag);
            // The other tip, turned and scaled alike, must fall on a point of Λ.
            let angle = plane(point).atan2() - u.atan2() + v.atan2();
            let other = viewport.screen((Vec2::from_angle(angle) * plane(point).length()).into());
            let can_land = Placed::hexagonal(&viewport).nearest_within(other, 1e-6).is_some();
            assert_eq!(Arrows::of(&stage.state).tips[0] == point, can_land, "{point}");
            assert_eq!(stage.state.selection.class(), class);
            assert!(link::write(&stage.state).starts_with("m=4&n=3&J="));
            landed += usize::from(can_land);
        }
        assert!(landed > 20);
    }

    #[test]
    fn the_arrow_keys_move_the_tip_their_way_and_back() {
        let mut stage = Stage::new("J=56&keep=1&hold=2");
        let tip = |stage: &Stage| plane(Arrows::of(&stage.state).tips[1]);
        let start = tip(&stage);
        for (right, up) in [(1, 0), (0, 1), (-1, 0), (0, -1)] {
            let before = tip(&stage);
            stage.perform(Pane::Lattice, Gesture::Key(Keystroke::Arrow(right, up)));
            assert!((tip(&stage) - before).dot(Vec2::new(right as f64, up as f64)) > 2.0);
        }
        assert_eq!(tip(&stage), start);
    }
}
