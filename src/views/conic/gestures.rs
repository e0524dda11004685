//! Turning the line.

use std::f64::consts::PI;

use hexwell::math::{Conic, Eisenstein, SQRT_3, SimilarityClass, Sublattice};
use kurbo::{Point, Vec2};

use super::{
    options::Options,
    plane::Plane,
    solutions::{direction, line_of, simple_directions},
};
use crate::{
    drawing::{Gesture, Handle, Keystroke, Steering},
    state::{Action, ViewOptions},
    views::common::{Highlight, Scene, least},
};

/// The line snaps to the simplest slope that passes within this many pixels of the pointer.
const SNAP: f64 = 4.0;
/// A marked point is picked from this many pixels away.
const POINT_REACH: f64 = 14.0;

pub fn handle_on(plane: &Plane, point: Point, reach: f64) -> Option<Handle> {
    let line = plane.line.filter(|_| plane.contains(point))?;
    if line.handle.is_some_and(|at| at.distance(point) <= reach + 12.0) {
        return Some(Handle::Point(0));
    }
    (line.along.cross(point - line.from).abs() <= reach).then_some(Handle::Area(0))
}

/// The line that a click here would choose.
pub fn line_at(plane: &Plane, point: Point) -> Option<(i64, i64)> {
    if !plane.contains(point) {
        return None;
    }
    let near = plane.marked().into_iter().filter(|marked| marked.at.distance(point) <= POINT_REACH);
    // A large rhombus is picked anywhere on it, and not only near its middle.
    let nearest = least(near, |marked| {
        marked.at.distance(point) - marked.class.map_or(0.0, |class| plane.radius(class, 1.0))
    });
    nearest.map(|marked| marked.line).or_else(|| aim(plane, point))
}

pub fn highlight_at(scene: &Scene, point: Point) -> Highlight {
    let plane = Plane::new(scene);
    let line = line_at(&plane, point).filter(|_| handle_on(&plane, point, 8.0).is_none());
    let class = line.and_then(|line| class_of(plane.conic, line));
    Highlight { preview: class.map(SimilarityClass::minimal_sublattice), ..Highlight::default() }
}

/// The class that a line stands for, on one of the paper's conics.
fn class_of(conic: Conic, (m, n): (i64, i64)) -> Option<SimilarityClass> {
    match conic {
        Conic::NORM_FORM => SimilarityClass::new(m as u64, n as u64).ok(),
        Conic::ANGLE_FORM if m * m >= 3 * n * n => {
            let omega = [Eisenstein::new(m + n, 2 * n), Eisenstein::new(m - n, -2 * n)];
            Sublattice::new(omega).ok()?.class()
        }
        _ => None,
    }
}

fn set_line(conic: Conic, (m, n): (i64, i64)) -> Action {
    let own = || Options::edit(move |options| options.line = if m < 0 { (-m, -n) } else { (m, n) });
    class_of(conic, (m, n)).map_or_else(own, Action::Class)
}

/// The simplest line that passes near a point. On the paper's conics it is held to the ratios that
/// stand for classes.
fn aim(plane: &Plane, point: Point) -> Option<(i64, i64)> {
    let offset = point - plane.base_on_screen()?;
    let (towards, tolerance) = (Vec2::new(offset.x, -offset.y), (SNAP / offset.length()).min(0.1));
    let held = |low: f64, high: f64| {
        let forwards = if towards.x < 0.0 { -towards } else { towards };
        Vec2::new(1.0, (forwards.y / forwards.x.max(1e-9)).clamp(1.0 / high, 1.0 / low))
    };
    let towards = match plane.conic {
        Conic::NORM_FORM => held(1.0, 2.0),
        Conic::ANGLE_FORM => held(SQRT_3, 3.0),
        _ => towards / towards.x.abs().max(towards.y.abs()),
    };
    let has_classes = line_of(plane.conic, SimilarityClass::HEXAGONAL).is_some();
    (1..=2000)
        .map(|size| (towards * f64::from(size)).round())
        .filter(|line| line.normalize().cross(towards.normalize()).abs() <= tolerance)
        .map(|line| (line.x as i64, line.y as i64))
        .find(|&line| !has_classes || class_of(plane.conic, line).is_some())
}

/// The next of the simple lines, anticlockwise if `way` is 1 and clockwise if it is −1.
fn turned(scene: &Scene, conic: Conic, way: i64) -> Option<(i64, i64)> {
    let tilt = |(m, n): (i64, i64)| (n as f64).atan2(m as f64);
    let from = direction(scene.state).map_or(0.0, tilt);
    let turn = |line: &(i64, i64)| ((tilt(*line) - from) * way as f64 - 1e-12).rem_euclid(PI);
    least(simple_directions(conic).into_iter(), turn)
}

pub fn respond(scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
    let plane = Plane::new(scene);
    let line = match gesture {
        Gesture::Tap(at) => line_at(&plane, at)?,
        Gesture::Drag(_, to) => aim(&plane, to)?,
        Gesture::Key(Keystroke::Arrow(right, up)) => turned(scene, plane.conic, up - right)?,
        _ => {
            let second = plane.line.and_then(|line| line.second).filter(|&at| plane.contains(at));
            let focus = second.unwrap_or(plane.viewport.frame.center());
            let camera = match plane.viewport.steer(gesture, focus) {
                Steering::Ignored => return None,
                Steering::Fitted => None,
                Steering::Moved(camera) => Some(camera),
            };
            return Some(vec![Options::look(move |options| options.camera = camera)]);
        }
    };
    Some(vec![set_line(plane.conic, line)])
}
