//! What taps, drags and keys do on the map.

use hexwell::math::SimilarityClass;
use kurbo::{Point, Vec2};

use super::{curves::Hits, map, options::Options, pair::Pair, points, region};
use crate::{
    drawing::{Camera, Gesture, Keystroke, Role, Steering, Viewport, clip},
    state::{Action, ViewOptions},
    views::common::{Scene, least},
};

/// From afar, a click within this many pixels of a mark picks it.
const SMALL_MARK_REACH: f64 = 5.0;
/// A drag selects from this far outside the wedge, in m, which takes in the rhombi on its edges.
const SLACK_LEFT_OF_WEDGE: f64 = 0.7;
const SLACK_RIGHT_OF_WEDGE: f64 = 1.1;
/// The camera follows a key to a class that is nearer to the rim than a row, or this many pixels.
const GREATEST_RIM: f64 = 20.0;
/// For an arrow key, a step aside counts as this many steps ahead.
const COST_OF_STEP_ASIDE: f64 = 3.5;

fn aim(camera: Option<Camera>) -> Action {
    Options::look(move |options| options.camera = camera)
}

/// The pair that a click would pick.
pub fn pair_at(scene: &Scene, viewport: &Viewport, point: Point) -> Option<Pair> {
    if !viewport.frame.contains(point) {
        return None;
    }
    let (m, n) = viewport.world(point);
    if points::shows_every_pair(viewport) {
        let pair = Pair { m: m.round() as u64, n: n.round() as u64 };
        return (pair.m > 0 && pair.n > 0).then_some(pair);
    }
    let is_within_reach = |class: &SimilarityClass| {
        let at = viewport.screen(Pair::from(*class).place());
        at.distance(point) <= SMALL_MARK_REACH * scene.theme.scale
    };
    let hit = hit_on_top(scene, viewport, point).filter(is_within_reach);
    hit.or_else(|| region::nearest_class((m, n)).filter(is_within_reach)).map(Pair::from)
}

/// The nearest hit, if hits are drawn so as to hide their neighbours. A dot among rhombi is not.
fn hit_on_top(scene: &Scene, viewport: &Viewport, point: Point) -> Option<SimilarityClass> {
    let hits = scene.theme.keeps(Role::Answer, Hits::of(scene.state, scene.work))?;
    if hits.are_dots(viewport) && points::shows_rhombi(viewport) {
        return None;
    }
    least(hits.in_sight(viewport), |(at, _)| at.distance_squared(point)).map(|(_, hit)| hit.class())
}

/// Whether a drag that starts here selects. Otherwise it pans.
pub fn selects_from(scene: &Scene, point: Point) -> bool {
    let viewport = map::shown(scene);
    let (m, n) = viewport.world(point);
    let left = region::UPPER_EDGE * n - SLACK_LEFT_OF_WEDGE;
    let right = region::LOWER_EDGE * n + SLACK_RIGHT_OF_WEDGE;
    !Options::of(scene.state).pans && viewport.frame.contains(point) && (left..=right).contains(&m)
}

pub fn respond(scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
    let viewport = map::shown(scene);
    // The camera is held still, or the map would slide away from under the hand.
    let hold_still = aim(Some(viewport.camera));
    let actions = match gesture {
        Gesture::Tap(at) => vec![pair_at(scene, &viewport, at)?.selecting(), hold_still],
        Gesture::Drag(_, at) => {
            let place = viewport.world(clip::nearest(at, viewport.frame));
            vec![Action::Class(region::nearest_class(place)?), hold_still]
        }
        Gesture::Key(Keystroke::Arrow(right, up)) => {
            let class = after_arrow(scene, &viewport, Vec2::new(right as f64, up as f64))?;
            vec![Action::Class(class), keep_in_sight(class, &viewport)]
        }
        Gesture::Key(Keystroke::Enter) => {
            let class = after_enter(scene)?;
            vec![Action::ClassAtIndex(class), keep_in_sight(class, &viewport)]
        }
        _ => {
            let focus = Pair::of(&scene.state.selection).map(|pair| viewport.screen(pair.place()));
            match viewport.steer_about(gesture, focus) {
                Steering::Ignored => return None,
                Steering::Fitted => vec![aim(None)],
                Steering::Moved(camera) => {
                    vec![aim(Some(map::within_limits(viewport.frame, camera).camera))]
                }
            }
        }
    };
    Some(actions)
}

fn keep_in_sight(class: SimilarityClass, viewport: &Viewport) -> Action {
    let (x, y) = Pair::from(class).place();
    let rim = 0.9 * viewport.scale.min(GREATEST_RIM);
    let is_in_sight = viewport.frame.inflate(-rim, -rim).contains(viewport.screen((x, y)));
    let camera = if is_in_sight { viewport.camera } else { Camera { x, y, ..viewport.camera } };
    aim(Some(map::within_limits(viewport.frame, camera).camera))
}

fn after_arrow(scene: &Scene, viewport: &Viewport, direction: Vec2) -> Option<SimilarityClass> {
    let selection = &scene.state.selection;
    let Some(pair) = Pair::of(selection) else {
        return region::nearest_class(viewport.world(viewport.frame.center()));
    };
    match neighbour(pair, direction) {
        // From far outside the wedge, any arrow leads back into it.
        None if pair.class().is_none() => Some(selection.nearest_class()),
        neighbour => neighbour,
    }
}

/// The class that the selected pair repeats, or else the next that a curve hits.
fn after_enter(scene: &Scene) -> Option<SimilarityClass> {
    let selection = &scene.state.selection;
    if let Some(repeated) = Pair::of(selection).and_then(Pair::repeats) {
        return Some(repeated);
    }
    let hits = Hits::of(scene.state, scene.work);
    let own = hits.families.iter().position(|hit| Some(hit.class()) == selection.class());
    let next = own.map_or(0, |at| (at + 1) % hits.families.len());
    hits.families.get(next).map(|hit| hit.class())
}

/// The next class in a direction. It keeps to the row or column unless that is a long way round.
fn neighbour(pair: Pair, direction: Vec2) -> Option<SimilarityClass> {
    let offset =
        |class: SimilarityClass| Vec2::from(Pair::from(class).place()) - Vec2::from(pair.place());
    let ahead = region::classes_near(pair).filter(|&class| offset(class).dot(direction) > 0.0);
    least(ahead, |&class| {
        offset(class).dot(direction) + COST_OF_STEP_ASIDE * offset(class).cross(direction).abs()
    })
}
