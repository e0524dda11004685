//! The wedge n ≤ m ≤ 2n, and the classes in it.

use std::{f64::consts::PI, ops::RangeInclusive};

use hexwell::math::{Index, MAX_INDEX, SimilarityClass};
use kurbo::{Point, Rect};

use super::pair::Pair;
use crate::{
    drawing::{Viewport, World, clip},
    views::common::least,
};

/// The ratio m/n = (1 + √3)/2 of the square lattice. It is irrational, so no pair has it.
pub const SQUARE: f64 = 1.366_025_403_784_438_6;

/// The share of pairs that are admissible: 6/π² are coprime, and 3 divides a quarter of their sums.
const DENSITY: f64 = 4.5 / (PI * PI);

/// How far a search for a class looks, in m and in n.
const REACH: i64 = 8;

/// The angle θ of the pairs with this ratio m/n.
pub fn degrees(ratio: f64) -> f64 {
    let cosine = (ratio * ratio - ratio - 0.5).abs() / (ratio * ratio - ratio + 1.0);
    cosine.acos().to_degrees()
}

/// The pairs under a rectangle of pixels, with m as x and n as y.
pub fn window(viewport: &Viewport, Rect { x0, y0, x1, y1 }: Rect) -> Rect {
    Rect::from_points(viewport.world(Point::new(x0, y0)), viewport.world(Point::new(x1, y1)))
}

/// The ends of the line with this ratio m/n, at the sides of the frame.
pub fn ray(viewport: &Viewport, ratio: f64) -> [Point; 2] {
    let Rect { x0, x1, .. } = window(viewport, viewport.frame);
    [x0, x1].map(|m| viewport.screen((m.max(0.0), m.max(0.0) / ratio)))
}

/// The polygon in sight between two such lines.
pub fn sector(viewport: &Viewport, from: f64, to: f64) -> Vec<Point> {
    let ([a, b], [c, d]) = (ray(viewport, from), ray(viewport, to));
    clip::polygon(&[a, b, d, c], viewport.frame)
}

/// About how many classes are in sight.
pub fn count(viewport: &Viewport) -> f64 {
    let corners = sector(viewport, 1.0, 2.0);
    let fan = corners.windows(2).map(|side| (side[0] - corners[0]).cross(side[1] - corners[0]));
    DENSITY * fan.sum::<f64>().abs() / 2.0 / viewport.scale.powi(2)
}

/// Each n of the wedge within a window, with its values of m.
pub fn rows(window: Rect) -> impl Iterator<Item = (u64, RangeInclusive<u64>)> {
    let (left, right) = (window.x0.ceil() as u64, window.x1 as u64);
    let bottom = (window.y0.ceil() as u64).max(left.div_ceil(2)).max(1);
    (bottom..=right.min(window.y1 as u64)).map(move |n| (n, left.max(n)..=right.min(2 * n)))
}

/// Those m of a row that are admissible with its n, whatever their index. Striking out multiples is
/// many times quicker than a gcd for each.
pub fn admissible(n: u64, row: RangeInclusive<u64>) -> Vec<u64> {
    let first = *row.start();
    let mut kept: Vec<u64> = row.collect();
    let mut strike = |start: u64, step: u64| {
        let mut at = start;
        while at < kept.len() as u64 {
            kept[at as usize] = 0;
            at += step;
        }
    };
    strike((3 - (first + n) % 3) % 3, 3);
    for &(prime, _) in Index::new(n).iter().flat_map(Index::factors) {
        strike((prime - first % prime) % prime, prime);
    }
    kept.retain(|&m| m > 0);
    kept
}

/// The greatest m whose index with this n is within the limit.
pub fn last_within_limit(n: u64) -> u64 {
    (MAX_INDEX / n + n) / 2
}

/// The classes a few steps from a pair.
pub fn classes_near(Pair(m, n): Pair) -> impl Iterator<Item = SimilarityClass> {
    let near = |value: u64| (-REACH..=REACH).filter_map(move |by| value.checked_add_signed(by));
    near(n).flat_map(move |n| near(m).filter_map(move |m| Pair(m, n).class()))
}

/// The class nearest to a place, or one on the rim if the place is past the wedge or the limit.
pub fn nearest_class((m, n): World) -> Option<SimilarityClass> {
    let foot = |ratio: f64| {
        let n = (ratio * m + n) / (ratio * ratio + 1.0);
        (ratio * n, n)
    };
    let place = match () {
        () if m < n => foot(1.0),
        () if m > 2.0 * n => foot(2.0),
        () => (m, n),
    };
    let n = (place.1 as u64).clamp(1, MAX_INDEX.isqrt());
    let start = Pair((place.0 as u64).min(last_within_limit(n)), n);
    least(classes_near(start), |&class| {
        Point::from(Pair::from(class).place()).distance(place.into())
    })
}
