//! Keeping the shape: one tip carries the other, through the members α·Γ of the class.

use hexwell::math::{Eisenstein, Error, SimilarityClass, Sublattice};
use kurbo::{Point, Vec2};

use super::{
    gestures::tip_at,
    multiplier::{SIXTH, basis_of, multiplier, quotient},
    options::Options,
    points::{Placed, dot_radius},
    pose::{Shown, plane},
};
use crate::{
    drawing::{Figure, Glyph, LegendEntry, MOUSE_REACH, Spots, Swatch, Viewport},
    state::{Action, Origin, State, ViewOptions},
    views::common::{Scene, least},
};

/// The class that the tips keep to. A free drag that passes over a well-rounded lattice stays free.
pub fn kept_class(state: &State) -> Option<SimilarityClass> {
    let options = Options::of(state);
    let is_free = options.held.is_some() && state.selection.origin == Origin::Hand;
    state
        .selection
        .class()
        .filter(|_| options.keeps_shape && options.reduction.is_none() && !is_free)
}

/// Selects α·Γ, with α times the basis of Γ as its arrows.
pub fn select(class: SimilarityClass, alpha: Eisenstein) -> Action {
    Action::Edit(Box::new(move |state| {
        let lattice =
            basis_of(class, alpha).ok_or(Error::CoordinateTooLarge).and_then(Sublattice::new);
        state.apply(Action::Lattice(lattice.map_err(|error| error.to_string())?))?;
        Options::set(state, |options| options.alpha = Some(alpha))
    }))
}

/// Where a tip can land: on the multiples of its own vector in Γ.
fn landings(viewport: &Viewport, class: SimilarityClass, which: usize) -> Placed {
    let tip = class.minimal_sublattice().minimal_basis()[which];
    Placed::new(viewport, [tip, Eisenstein::new(tip.x - tip.y, tip.x)])
}

/// The α that brings a tip nearest to a place. Near the origin there is none.
pub fn nearest(
    viewport: &Viewport,
    class: SimilarityClass,
    which: usize,
    place: Point,
) -> Option<Eisenstein> {
    let (tip, _) = landings(viewport, class, which).nearest(place)?;
    quotient(tip, class.minimal_sublattice().minimal_basis()[which])
        .filter(|alpha| alpha.norm() > 0)
}

/// The α that moves a tip to its next landing point in an arrow key's direction.
pub fn stepped(state: &State, which: usize, right: i64, up: i64) -> Option<Eisenstein> {
    let (class, alpha) = (kept_class(state)?, multiplier(state)?);
    let axis = Vec2::new(right.abs() as f64, up.abs() as f64);
    let units = std::iter::successors(Some(SIXTH), |unit| unit.checked_mul(SIXTH)).take(6);
    let tip = class.minimal_sublattice().minimal_basis()[which];
    let unit =
        least(units, |&unit| tip.checked_mul(unit).map_or(0.0, |step| -plane(step).dot(axis)))?;
    // A step passes over the origin.
    let mut ahead =
        (1..=2).filter_map(|steps| Eisenstein::combination([alpha, unit], 1, steps * (right + up)));
    ahead.find(|alpha| alpha.norm() > 0)
}

/// Rings on the landing points of the tip that is held or pointed at, or else of u.
pub fn draw(scene: &Scene, shown: &Shown, figure: &mut Figure, legend: &mut Vec<LegendEntry>) {
    let Some(class) = kept_class(scene.state) else { return };
    let hovered = scene.pointer.and_then(|at| tip_at(shown, at, MOUSE_REACH));
    let which = hovered.or(Options::of(scene.state).held).unwrap_or(0);
    let (theme, grid) = (scene.theme, landings(&shown.viewport, class, which).grid);
    let (name, color) = [("u", theme.u), ("v", theme.v)][which];
    if grid.a.length() < 12.0 {
        return legend.push((Swatch::None, format!("where ${name}$ can land: zoom in")));
    }
    let radius = (dot_radius(scene, shown) + 3.5 * theme.scale).min(0.16 * grid.a.length());
    let glyph = Glyph::Ring(radius, (0.25 * radius).clamp(1.0, 1.6 * theme.scale));
    let mut spots = Vec::new();
    grid.each(figure.clip.inflate(radius, radius), |at, _| {
        if at.distance(shown.origin()) > 1.0 {
            spots.push(([at.x as f32, at.y as f32], color.fade(0.8)));
        }
    });
    figure.stipple(glyph, Spots::List(spots));
    legend.push((Swatch::Ring(color), format!("${name}$ can land here")));
}

#[cfg(test)]
mod tests {
    use super::{super::multiplier::named_basis, *};
    use crate::{
        drawing::{Gesture, Handle, Keystroke},
        state::link,
        views::{Pane, tests::Stage},
    };

    #[test]
    fn a_tip_lands_just_where_a_similar_lattice_has_it_and_stays_under_the_hand() {
        let mut stage = Stage::new("m=4&n=3&keep=1&camera=0,0,16");
        let (class, start) = (stage.state.selection.class(), named_basis(&stage.state).map(plane));
        let viewport = Shown::new(&stage.scene(Pane::Lattice)).viewport;
        let mut landed = 0;
        for (x, y) in (-9..=9).flat_map(|x| (-9..=9).map(move |y| (x, y))).filter(|&p| p != (0, 0))
        {
            let point = Eisenstein::new(x, y);
            let drag = Gesture::Drag(Handle::Point(0), viewport.screen(point.to_plane()));
            stage.perform(Pane::Lattice, drag);
            // The other tip, turned and scaled alike, must fall on a point of Λ.
            let other =
                Vec2::from_angle(plane(point).atan2() - start[0].atan2() + start[1].atan2())
                    * plane(point).length();
            let can_land =
                Placed::parent(&viewport).nearest(viewport.screen(other.into())).unwrap().1 < 1e-6;
            assert_eq!(named_basis(&stage.state)[0] == point, can_land, "{point}");
            assert_eq!(stage.state.selection.class(), class);
            assert!(link::write(&stage.state).starts_with("m=4&n=3&J="));
            landed += usize::from(can_land);
        }
        assert!(landed > 20);
    }

    #[test]
    fn the_arrow_keys_move_the_tip_their_way_and_back() {
        let mut stage = Stage::new("J=56&keep=1&hold=2");
        let tip = |stage: &Stage| plane(named_basis(&stage.state)[1]);
        let start = tip(&stage);
        for (right, up) in [(1, 0), (0, 1), (-1, 0), (0, -1)] {
            let before = tip(&stage);
            stage.perform(Pane::Lattice, Gesture::Key(Keystroke::Arrow(right, up)));
            assert!((tip(&stage) - before).dot(Vec2::new(right as f64, up as f64)) > 2.0);
        }
        assert_eq!(tip(&stage), start);
    }
}
