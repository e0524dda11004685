//! Turning the line.

use std::f64::consts::PI;

use hexwell::math::{Conic, SQRT_3, SimilarityClass};
use kurbo::{Point, Vec2};

use super::{
    lines::{LineDirection, is_papers, selected_direction, simple_directions, tilt},
    options::Options,
    plane::{MarkedPoint, Plane},
};
use crate::{
    drawing::{Gesture, Handle, Keystroke, MOUSE_REACH, Steering},
    state::{Action, ViewOptions},
    views::common::{Highlight, Scene, least},
};

// Sizes in pixels.
/// The line snaps to the simplest slope that passes this near to the pointer.
const SNAP_REACH: f64 = 4.0;
/// A marked point is picked from this far away.
const POINT_REACH: f64 = 14.0;
/// The knob is taken from this much further away than the line is.
const KNOB_REACH: f64 = 12.0;
/// A mouse this near to the line is on it. It is less than a drag's reach, so that the points close
/// to the line can still be pointed at.
const HOVER_REACH: f64 = MOUSE_REACH / 2.0;

/// Close to the base point, the line still snaps by no more than this many radians.
const GREATEST_SNAP: f64 = 0.1;
/// The greatest size of an m or n that the line snaps to.
const GREATEST_SNAPPED: i32 = 2000;

pub fn handle_on(plane: &Plane, point: Point, reach: f64) -> Option<Handle> {
    let line = plane.line?;
    if !plane.contains(point) {
        None
    } else if line.handle.is_some_and(|at| at.distance(point) <= reach + KNOB_REACH) {
        Some(Handle::Point(0))
    } else {
        (line.along.cross(point - line.from).abs() <= reach).then_some(Handle::Area(0))
    }
}

/// Whether a mouse here is on the line or its knob.
pub fn is_on_line(plane: &Plane, point: Point) -> bool {
    handle_on(plane, point, HOVER_REACH).is_some()
}

/// The other line that a mouse here points at.
pub fn direction_pointed_at(plane: &Plane, point: Point) -> Option<LineDirection> {
    if is_on_line(plane, point) { None } else { direction_tapped(plane, point) }
}

fn direction_tapped(plane: &Plane, point: Point) -> Option<LineDirection> {
    if !plane.contains(point) {
        return None;
    }
    let marked = plane.marked_points();
    let near = marked.iter().filter(|marked| marked.at.distance(point) <= POINT_REACH);
    // A large rhombus is picked anywhere on it, and not only near its middle.
    let nearest = least(near, |marked| {
        marked.at.distance(point)
            - marked.class.map_or(0.0, |class| plane.rhombus_radius(class, 1.0))
    });
    nearest.map(|marked| marked.direction).or_else(|| simplest_direction_near(plane, point))
}

/// The line rests on a large rhombus for as many pixels of the drag as that is high, so that a thumb
/// can stop there. A drag further from the base point is finer.
fn direction_dragged(plane: &Plane, point: Point) -> Option<LineDirection> {
    let base = plane.base_on_screen()?;
    let holds_line = |marked: &MarkedPoint| {
        let radius = marked.class.map_or(0.0, |class| plane.rhombus_radius(class, 1.0));
        let distance = (marked.at - base).normalize().cross(point - base).abs();
        radius > SNAP_REACH && distance <= radius
    };
    let held = plane.marked_points().into_iter().find(holds_line);
    held.map(|marked| marked.direction).or_else(|| simplest_direction_near(plane, point))
}

pub fn highlight_at(scene: &Scene, point: Point) -> Highlight {
    let plane = Plane::new(scene);
    let class = direction_pointed_at(&plane, point).and_then(|line| plane.conic.class_of(line));
    Highlight { preview: class.map(SimilarityClass::minimal_sublattice), ..Highlight::default() }
}

fn select(conic: Conic, (m, n): LineDirection) -> Action {
    if let Some(class) = conic.class_of((m, n)) {
        return Action::Class(class);
    }
    let rightwards = if m < 0 { (-m, -n) } else { (m, n) };
    Options::edit(move |options| options.line = rightwards)
}

/// The simplest line that passes near a point. On the paper's conics it is held to the ratios that
/// stand for classes.
fn simplest_direction_near(plane: &Plane, point: Point) -> Option<LineDirection> {
    let offset = point - plane.base_on_screen()?;
    let tolerance = (SNAP_REACH / offset.length()).min(GREATEST_SNAP);
    let pointed = Vec2::new(offset.x, -offset.y);
    // The longer coordinate is 1, so that each multiple gives the next value of it.
    let wanted = match plane.conic {
        Conic::NORM_FORM => held_between(pointed, 1.0, 2.0),
        Conic::ANGLE_FORM => held_between(pointed, SQRT_3, 3.0),
        _ => pointed / pointed.x.abs().max(pointed.y.abs()),
    };
    (1..=GREATEST_SNAPPED)
        .map(|size| (wanted * f64::from(size)).round())
        .filter(|line| line.normalize().cross(wanted.normalize()).abs() <= tolerance)
        .map(|line| (line.x as i64, line.y as i64))
        .find(|&line| !is_papers(plane.conic) || plane.conic.class_of(line).is_some())
}

/// The direction (1, n/m) nearest to a vector or its opposite, of those with m/n in a range.
fn held_between(vector: Vec2, least_ratio: f64, greatest_ratio: f64) -> Vec2 {
    let rightwards = if vector.x < 0.0 { -vector } else { vector };
    // An upright vector gets a great slope, and the zero vector none.
    let slope = rightwards.y / rightwards.x.max(1e-9);
    Vec2::new(1.0, slope.clamp(greatest_ratio.recip(), least_ratio.recip()))
}

/// The next of the simple lines, anticlockwise if `sense` is 1 and clockwise if it is −1.
fn next_simple_direction(scene: &Scene, conic: Conic, sense: i64) -> Option<LineDirection> {
    let from = selected_direction(scene.state).map_or(0.0, tilt);
    // Taking off a little makes the present line the last of all, and not the first.
    let turn = |line: &LineDirection| ((tilt(*line) - from) * sense as f64 - 1e-12).rem_euclid(PI);
    least(simple_directions(conic).into_iter(), turn)
}

pub fn respond(scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
    let plane = Plane::new(scene);
    let direction = match gesture {
        Gesture::Tap(at) => direction_tapped(&plane, at)?,
        Gesture::Drag(_, to) => direction_dragged(&plane, to)?,
        Gesture::Key(Keystroke::Arrow(right, up)) => {
            next_simple_direction(scene, plane.conic, up - right)?
        }
        _ => return steer(&plane, gesture).map(|action| vec![action]),
    };
    Some(vec![select(plane.conic, direction)])
}

fn steer(plane: &Plane, gesture: Gesture) -> Option<Action> {
    let second = plane.line.and_then(|line| line.second).filter(|&at| plane.contains(at));
    let camera = match plane.viewport.steer_about(gesture, second) {
        Steering::Ignored => return None,
        Steering::Fitted => None,
        Steering::Moved(camera) => Some(camera),
    };
    Some(Options::look(move |options| options.camera = camera))
}
