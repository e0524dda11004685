//! The part of the wedge n ≤ m ≤ 2n that is in sight, and the classes in it.

use std::ops::RangeInclusive;

use hexwell::math::{MAX_INDEX, SimilarityClass, wedge};
use kurbo::{Point, Rect};

use super::pair::Pair;
use crate::{
    drawing::{Viewport, World, clip},
    views::common::least,
};

/// The ratios m/n of the wedge's two edges.
pub const UPPER_EDGE: f64 = 1.0;
pub const LOWER_EDGE: f64 = 2.0;

/// How far a search for a class looks, in m and in n.
const SEARCH_RADIUS: i64 = 8;

pub fn is_in_wedge((m, n): World) -> bool {
    (UPPER_EDGE * n..=LOWER_EDGE * n).contains(&m)
}

/// The pairs under a rectangle of pixels, with m as x and n as y.
pub fn window(viewport: &Viewport, Rect { x0, y0, x1, y1 }: Rect) -> Rect {
    Rect::from_points(viewport.world(Point::new(x0, y0)), viewport.world(Point::new(x1, y1)))
}

/// The pairs under the whole frame.
pub fn in_sight(viewport: &Viewport) -> Rect {
    window(viewport, viewport.frame)
}

/// The ends of the line with this ratio m/n, at the sides of the frame.
pub fn ray(viewport: &Viewport, ratio: f64) -> [Point; 2] {
    let Rect { x0, x1, .. } = in_sight(viewport);
    [x0, x1].map(|m| viewport.screen((m.max(0.0), m.max(0.0) / ratio)))
}

/// The polygon in sight between two such lines.
pub fn sector(viewport: &Viewport, from: f64, to: f64) -> Vec<Point> {
    let [upper_left, upper_right] = ray(viewport, from);
    let [lower_left, lower_right] = ray(viewport, to);
    clip::polygon(&[upper_left, upper_right, lower_right, lower_left], viewport.frame)
}

/// About how many classes are in sight.
pub fn class_count(viewport: &Viewport) -> f64 {
    let corners = sector(viewport, UPPER_EDGE, LOWER_EDGE);
    let triangle = |side: &[Point]| (side[0] - corners[0]).cross(side[1] - corners[0]) / 2.0;
    let pixels = corners.windows(2).map(triangle).sum::<f64>().abs();
    wedge::DENSITY * pixels / viewport.scale.powi(2)
}

/// The positive integers between two numbers.
pub fn integers(from: f64, to: f64) -> RangeInclusive<u64> {
    (from.ceil() as u64).max(1)..=to as u64
}

/// Each n of the wedge within a window, with its admissible m there, whatever their index.
pub fn rows(window: Rect) -> impl Iterator<Item = (u32, Vec<u64>)> {
    let bottom = window.y0.max(window.x0 / LOWER_EDGE).max(1.0).ceil() as u32;
    let top = window.y1.min(window.x1 / UPPER_EDGE) as u32;
    (bottom..=top).map(move |n| (n, wedge::admissible(n, integers(window.x0, window.x1))))
}

/// The classes in a window, by rising n and then m.
pub fn classes(window: Rect) -> impl Iterator<Item = SimilarityClass> {
    rows(window)
        .flat_map(|(n, row)| row.into_iter().filter_map(move |m| Pair { m, n: n.into() }.class()))
}

/// The classes a few steps from a pair.
pub fn classes_near(pair: Pair) -> impl Iterator<Item = SimilarityClass> {
    let near = |value: u64| {
        (-SEARCH_RADIUS..=SEARCH_RADIUS).filter_map(move |by| value.checked_add_signed(by))
    };
    near(pair.n).flat_map(move |n| near(pair.m).filter_map(move |m| Pair { m, n }.class()))
}

/// The class nearest to a place, or one on the rim if the place is past the wedge or the limit.
pub fn nearest_class(place: World) -> Option<SimilarityClass> {
    let (m, n) = nearest_in_wedge(place);
    let row = (n as u32).clamp(1, MAX_INDEX.isqrt() as u32);
    let start = Pair { m: (m as u64).min(wedge::last_within_limit(row)), n: row.into() };
    least(classes_near(start), |&class| {
        Point::from(Pair::from(class).place()).distance(Point::new(m, n))
    })
}

fn nearest_in_wedge((m, n): World) -> World {
    if is_in_wedge((m, n)) {
        return (m, n);
    }
    let edge = if m < UPPER_EDGE * n { UPPER_EDGE } else { LOWER_EDGE };
    let foot = (edge * m + n) / (edge * edge + 1.0);
    (edge * foot, foot)
}
