//! The diamonds that show where a held tip makes the lattice well-rounded.

use hexwell::math::{Eisenstein, Sublattice};
use kurbo::{Point, Rect};

use super::{
    keep::kept_class,
    options::{Options, working_basis},
    points::Placed,
};
use crate::{
    drawing::{Figure, LegendEntry, Swatch, Viewport, regular},
    state::{State, ViewOptions},
};

/// With more points than this in sight, none is tried.
const MOST_POINTS: f64 = 14_000.0;
/// How far from a hint a tap still counts, in pixels.
const REACH: f64 = 20.0;

/// The tip that is held, and the test of a point for it.
fn held(state: &State) -> Option<(usize, impl Fn(Eisenstein) -> bool)> {
    let which = Options::of(state).held.filter(|_| kept_class(state).is_none())?;
    let fixed = working_basis(state)[1 - which];
    Some((which, move |to| Sublattice::new([fixed, to]).is_ok_and(|it| it.is_well_rounded())))
}

fn parent(viewport: &Viewport) -> Option<Placed> {
    Some(Placed::parent(viewport)).filter(|parent| parent.grid.crowd(viewport.frame) <= MOST_POINTS)
}

pub fn draw(
    state: &State,
    viewport: &Viewport,
    figure: &mut Figure,
    legend: &mut Vec<LegendEntry>,
) {
    let Some((_, is_hint)) = held(state) else { return };
    let (color, radius) = (figure.theme.warm, (viewport.scale * 0.3).min(6.5 * figure.theme.scale));
    let Some(parent) = parent(viewport) else {
        return legend.push((Swatch::Diamond(color), "hints: zoom in".into()));
    };
    parent.grid.each(figure.clip, |at, place| {
        if parent.exact(place).is_some_and(&is_hint) {
            figure.polygon(&regular(at, radius, 4), color);
            figure.reserve(Rect::from_center_size(at, (radius, radius)));
        }
    });
    legend.push((Swatch::Diamond(color), "makes it well-rounded".into()));
}

/// The held tip, and the hint at a place.
pub fn hint_at(state: &State, viewport: &Viewport, place: Point) -> Option<(usize, Eisenstein)> {
    let (which, is_hint) = held(state)?;
    let (point, distance) = parent(viewport)?.nearest(place)?;
    (distance < REACH && is_hint(point)).then_some((which, point))
}

#[cfg(test)]
mod tests {
    use super::{super::pose::Shown, *};
    use crate::{
        drawing::Gesture,
        views::{Pane, tests::Stage},
    };

    fn tapped(point: Eisenstein) -> State {
        let mut stage = Stage::new("basis=3,1,0,2&hold=2&camera=0,0,6");
        let place = Shown::new(&stage.scene(Pane::Lattice)).viewport.screen(point.to_plane());
        stage.perform(Pane::Lattice, Gesture::Tap(place));
        stage.state
    }

    #[test]
    fn a_tap_on_a_hint_moves_the_tip_there_and_any_other_tap_marks_its_point() {
        let (hint, other) = (Eisenstein::new(1, 3), Eisenstein::new(0, 3));
        let state = tapped(hint);
        assert_eq!(working_basis(&state), [Eisenstein::new(3, 1), hint]);
        assert_eq!((Options::of(&state).held, Options::of(&state).probe), (None, None));
        let state = tapped(other);
        assert_eq!((state.index(), Options::of(&state).probe), (6, Some(other)));
    }
}
