//! Common shapes, as lists of points.

use std::f64::consts::TAU;

use kurbo::{Point, Rect, Vec2};

pub fn corners(rect: Rect) -> [Point; 4] {
    [(rect.x0, rect.y0), (rect.x1, rect.y0), (rect.x1, rect.y1), (rect.x0, rect.y1)]
        .map(Point::from)
}

/// Points along a circle, from an angle through a sweep. On screen, angles grow clockwise.
pub fn arc(centre: Point, radius: f64, start: f64, sweep: f64, steps: u32) -> Vec<Point> {
    curve(steps, &|t| centre + Vec2::from_angle(start + sweep * t) * radius)
}

/// Points of a curve, as its parameter goes from 0 to 1.
pub fn curve(steps: u32, point: &dyn Fn(f64) -> Point) -> Vec<Point> {
    (0..=steps).map(|step| point(f64::from(step) / f64::from(steps))).collect()
}

/// A regular polygon with a corner at the top.
pub fn regular(centre: Point, radius: f64, sides: u32) -> Vec<Point> {
    arc(centre, radius, -TAU / 4.0, TAU, sides)
}

pub fn rounded(rect: Rect, radius: f64) -> Vec<Point> {
    let centres = corners(rect.inflate(-radius, -radius)).into_iter().zip([2.0, 3.0, 0.0, 1.0]);
    centres
        .flat_map(|(centre, quarter)| arc(centre, radius, quarter * TAU / 4.0, TAU / 4.0, 4))
        .collect()
}
