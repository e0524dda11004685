use hexwell::math::{Conic, Eisenstein, SimilarityClass, Sublattice};
use kurbo::{Point, Vec2};

use super::{
    figure::{affine, base, viewport},
    options::Options,
    solutions::{direction, simple_directions},
};
use crate::{
    drawing::{Gesture, Handle, Key},
    state::{Action, ViewOptions},
    views::common::{Scene, least},
};

fn base_on_screen(scene: &Scene) -> Option<Point> {
    Some(viewport(scene).screen(affine(base(scene)?.map(i128::from))?))
}

fn vector((m, n): (i64, i64)) -> Vec2 {
    Vec2::new(m as f64, n as f64).normalize()
}

pub fn handle_at(scene: &Scene, point: Point, reach: f64) -> Option<Handle> {
    let viewport = viewport(scene);
    let along = viewport.vector(vector(direction(scene.state)?).into()).normalize();
    (viewport.frame.contains(point) && along.cross(point - base_on_screen(scene)?).abs() <= reach)
        .then_some(Handle::Area(0))
}

/// The action that sets the line (m, n); `None` if on this conic it stands for no class.
fn set_line(conic: Conic, (m, n): (i64, i64)) -> Option<Action> {
    match conic {
        Conic::NORM_FORM => SimilarityClass::new(m as u64, n as u64).ok().map(Action::Class),
        Conic::ANGLE_FORM if m * m < 3 * n * n => None,
        Conic::ANGLE_FORM => {
            let omega =
                Sublattice::new([Eisenstein::new(m + n, 2 * n), Eisenstein::new(m - n, -2 * n)]);
            omega.ok()?.class().map(Action::Class)
        }
        _ => {
            Some(Options::edit(move |options| options.line = if m < 0 { (-m, -n) } else { (m, n) }))
        }
    }
}

/// The simplest line within an angle of a direction. On the paper's conics the direction is first
/// held to the ratios that stand for classes.
fn aim(conic: Conic, towards: Vec2, tolerance: f64) -> Option<Action> {
    let held = |low: f64, high: f64| {
        let forwards = if towards.x < 0.0 { -towards } else { towards };
        Vec2::new(1.0, (forwards.y / forwards.x.max(1e-9)).clamp(1.0 / high, 1.0 / low))
    };
    let towards = match conic {
        Conic::NORM_FORM => held(1.0, 2.0),
        Conic::ANGLE_FORM => held(3f64.sqrt(), 3.0),
        _ => towards / towards.x.abs().max(towards.y.abs()),
    };
    (1..=2000).find_map(|size| {
        let rounded = (towards * f64::from(size)).round();
        let close = rounded.normalize().cross(towards.normalize()).abs() <= tolerance;
        close.then(|| set_line(conic, (rounded.x as i64, rounded.y as i64)))?
    })
}

pub fn respond(scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
    let (conic, viewport) = (Options::of(scene.state).conic, viewport(scene));
    Some(vec![match gesture {
        Gesture::Tap(to) if !viewport.frame.contains(to) => return None,
        Gesture::Tap(to) | Gesture::Drag(_, to) => {
            let offset = to - base_on_screen(scene)?;
            aim(conic, Vec2::new(offset.x, -offset.y), (2.5 / offset.length()).min(0.1))?
        }
        Gesture::Key(Key::Arrow(right, up)) => {
            // Up and left turn the line anticlockwise, to the next of the dots.
            let from = direction(scene.state).map_or(Vec2::new(1.0, 0.0), vector);
            let turn = |line: &(i64, i64)| {
                let angle =
                    from.cross(vector(*line)).atan2(from.dot(vector(*line))) * (up - right) as f64;
                (angle - 1e-12).rem_euclid(std::f64::consts::PI)
            };
            set_line(conic, least(simple_directions(conic).into_iter(), turn)?)?
        }
        _ => {
            let camera = viewport.steer(gesture, viewport.frame.center())?;
            Options::look(move |options| options.camera = camera)
        }
    }])
}
