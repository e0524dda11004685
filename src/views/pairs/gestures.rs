use hexwell::math::SimilarityClass;
use kurbo::{Point, Vec2};

use super::{curves::Hits, map, options::Options, pair::Pair, tiles, wedge};
use crate::{
    drawing::{Camera, Gesture, Keystroke, Steering, Viewport},
    state::{Action, ViewOptions},
    views::common::{Scene, least},
};

/// From afar, a click within this many pixels of a mark picks it.
const REACH: f64 = 5.0;

fn aim(camera: Option<Camera>) -> Action {
    Options::look(move |options| options.camera = camera)
}

/// The pair that a click would pick.
pub fn pair_at(scene: &Scene, viewport: &Viewport, point: Point) -> Option<Pair> {
    let (m, n) = viewport.frame.contains(point).then(|| viewport.world(point))?;
    if tiles::shows_every_pair(viewport) {
        return Some(Pair(m.round() as u64, n.round() as u64))
            .filter(|pair| pair.0.min(pair.1) > 0);
    }
    let distance = |pair: &Pair| viewport.screen(pair.place()).distance(point);
    let reach = REACH * scene.theme.scale;
    let nearest = wedge::nearest_class((m, n)).map(Pair::from);
    let hits = Hits::of(scene.state, scene.work);
    let hit = least(hits.in_sight(viewport), |hit| hit.0.distance_squared(point))
        .map(|hit| hit.1.class().into());
    // A ringed hit hides its neighbours, but a dot among rhombi does not.
    let is_on_top = !hits.are_dots(viewport) || !tiles::shows_rhombi(viewport);
    [hit.filter(|_| is_on_top), nearest].into_iter().flatten().find(|pair| distance(pair) <= reach)
}

/// Whether a drag that starts here selects. Otherwise it pans.
pub fn selects_from(scene: &Scene, point: Point) -> bool {
    let viewport = map::shown(scene);
    let (m, n) = viewport.world(point);
    !Options::of(scene.state).pans
        && viewport.frame.contains(point)
        && n - 0.7 <= m
        && m <= 2.0 * n + 1.1
}

pub fn respond(scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
    let (selection, viewport) = (&scene.state.selection, map::shown(scene));
    let (frame, selected) = (viewport.frame, selection.pair().map(|(m, n)| Pair(m, n)));
    // The camera is held still, or the map would slide away from under the hand.
    let still = aim(Some(viewport.camera));
    let keeping_in_sight = |class: SimilarityClass| {
        let ((x, y), margin) = (Pair::from(class).place(), viewport.scale.min(20.0) * 0.9);
        let is_in_sight = frame.inflate(-margin, -margin).contains(viewport.screen((x, y)));
        let camera = if is_in_sight { viewport.camera } else { Camera { x, y, ..viewport.camera } };
        aim(Some(map::held(frame, camera).camera))
    };
    Some(match gesture {
        Gesture::Tap(at) => vec![pair_at(scene, &viewport, at)?.selecting(), still],
        Gesture::Drag(_, at) => {
            let at = Point::new(at.x.clamp(frame.x0, frame.x1), at.y.clamp(frame.y0, frame.y1));
            vec![Action::Class(wedge::nearest_class(viewport.world(at))?), still]
        }
        Gesture::Key(Keystroke::Arrow(right, up)) => {
            let class = match selected {
                Some(pair) => neighbour(pair, Vec2::new(right as f64, up as f64))
                    .or_else(|| pair.class().is_none().then(|| selection.nearest_class())),
                None => wedge::nearest_class(viewport.world(frame.center())),
            }?;
            vec![Action::Class(class), keeping_in_sight(class)]
        }
        Gesture::Key(Keystroke::Enter) => {
            let class = selected.and_then(Pair::repeats).or_else(|| {
                let Hits(hits) = &*Hits::of(scene.state, scene.work);
                let own = hits.iter().position(|hit| Some(hit.class()) == selection.class());
                Some(hits.get(own.map_or(0, |at| (at + 1) % hits.len()))?.class())
            })?;
            vec![Action::ClassAtIndex(class), keeping_in_sight(class)]
        }
        _ => {
            let focus = selected.map(|pair| viewport.screen(pair.place()));
            let focus = focus.filter(|&at| frame.contains(at)).unwrap_or(frame.center());
            let camera = match viewport.steer(gesture, focus) {
                Steering::Ignored => return None,
                Steering::Fitted => None,
                Steering::Moved(camera) => Some(map::held(frame, camera).camera),
            };
            vec![aim(camera)]
        }
    })
}

/// The next class in a direction. It keeps to the row or column unless that is a long way round.
fn neighbour(pair: Pair, direction: Vec2) -> Option<SimilarityClass> {
    let offset =
        |class: SimilarityClass| Vec2::from(Pair::from(class).place()) - Vec2::from(pair.place());
    let ahead = wedge::classes_near(pair).filter(|&class| offset(class).dot(direction) > 0.0);
    least(ahead, |&class| offset(class).dot(direction) + 3.5 * offset(class).cross(direction).abs())
}
