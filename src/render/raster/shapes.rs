//! Lines, polygons, circles and rhombi as anti-aliased pixels.

use std::{f64::consts::TAU, ops::Range};

use kurbo::{PathEl, Point, TranslateScale, Vec2};
use wide::f32x4;

use super::band::{Band, Coverage, Ink, saturate};
use crate::drawing::{Color, Mark, Paint, Stroke, arc};

/// A greater ring is drawn as a polygon's outline, so that its hollow costs nothing.
const LARGEST_SHADED_RING: f64 = 40.0;

/// Half the width of the narrowest row of a disc whose middle is worth filling apart from its rim.
const NARROWEST_FILLED: f64 = 8.0;

/// The places within a pixel at which a hairline is told apart.
const PHASES: usize = 16;

/// Draws a path or a circle.
pub fn mark(band: &mut Band, mark: &Mark, to_band: TranslateScale) {
    let scaled = |stroke: &Stroke| Stroke { width: stroke.width * to_band.scale, ..*stroke };
    match mark {
        Mark::Path(points, paint) => {
            let points = points.iter().map(|&point| to_band * point);
            match paint {
                Paint::Fill(color) => polygon(band, &points.collect::<Vec<_>>(), *color),
                Paint::Stroke(stroke) => polyline(band, points, scaled(stroke)),
            }
        }
        Mark::Circle(centre, radius, paint) => {
            let (centre, radius) = (to_band * *centre, radius * to_band.scale);
            match paint {
                Paint::Fill(color) => annulus(band, centre, (-1.0, radius), *color),
                Paint::Stroke(stroke) if stroke.dashed || radius > LARGEST_SHADED_RING => {
                    let steps = 12 + (8.0 * radius.sqrt()) as u32;
                    polyline(
                        band,
                        arc(centre, radius, 0.0, TAU, steps).into_iter(),
                        scaled(stroke),
                    );
                }
                Paint::Stroke(stroke) => {
                    let half = scaled(stroke).width / 2.0;
                    annulus(band, centre, (radius - half, radius + half), stroke.color);
                }
            }
        }
        Mark::Text(_) | Mark::Chart(_) => {}
    }
}

/// How much of a pixel at this offset from a stripe's middle the stripe covers.
#[inline(always)]
fn stripe(offset: f32x4, half_width: f32) -> f32x4 {
    saturate(half_width + 0.5 - offset.abs()).fast_min(f32x4::splat(2.0 * half_width))
}

fn polyline(band: &mut Band, mut points: impl Iterator<Item = Point>, stroke: Stroke) {
    let Some(mut last) = points.next() else { return };
    let Some(dashes) = stroke.dashes() else {
        // Segments overlap a little, which closes the joints. More would show in translucent ink.
        let overlap = if stroke.color.is_opaque() { 0.25 * stroke.width } else { 0.12 };
        for point in points {
            segment(band, std::mem::replace(&mut last, point), point, overlap, stroke);
        }
        return;
    };
    let path = std::iter::once(PathEl::MoveTo(last)).chain(points.map(PathEl::LineTo));
    for element in kurbo::dash(path, 0.0, &dashes) {
        if let PathEl::LineTo(point) = element {
            segment(band, last, point, 0.0, stroke);
        }
        last = element.end_point().unwrap_or(last);
    }
}

/// A segment, lengthened by `overlap` at each end.
fn segment(band: &mut Band, from: Point, to: Point, overlap: f64, stroke: Stroke) {
    let reach = stroke.width / 2.0 + overlap + 0.75;
    let rows = band.rows_between(from.y.min(to.y) - reach, from.y.max(to.y) + reach);
    if rows.is_empty() || from == to {
        return;
    }
    let (middle, length, ink) = (from.midpoint(to), from.distance(to), Ink::new(stroke.color));
    let [along_x, along_y] = [to.x - from.x, to.y - from.y].map(|step| (step / length) as f32);
    let (half_length, half_width) = ((length / 2.0 + overlap) as f32, stroke.width as f32 / 2.0);
    let (centre_x, extent) = (middle.x as f32, ((to.x - from.x).abs() / 2.0 + reach) as f32);
    // In each row, only a stretch round the line's crossing is near enough.
    let level = along_y.abs() < 1e-4;
    let (slope, spread) =
        if level { (0.0, extent) } else { (along_x / along_y, (half_width + 0.5) / along_y.abs()) };
    let clear_of_ends = band
        .rows_between(from.y.min(to.y) + 2.0 * reach + 1.0, from.y.max(to.y) - 2.0 * reach - 1.0);
    let is_hairline = !level && spread <= 2.0 && clear_of_ends.len() > PHASES;
    let done = if is_hairline { clear_of_ends } else { rows.end..rows.end };
    if is_hairline {
        let run = (to.x - from.x) / (to.y - from.y);
        let x = middle.x + run * (f64::from(done.start) + 0.5 - middle.y);
        hairline(band, done.clone(), (x, run), spread, ink, |dx| stripe(dx * along_y, half_width));
    }
    for y in (rows.start..done.start).chain(done.end..rows.end) {
        let dy = (f64::from(y) + 0.5 - middle.y) as f32;
        if level && dy.abs() >= half_width + 0.5 {
            continue;
        }
        let (left, right) = ((slope * dy - spread).max(-extent), (slope * dy + spread).min(extent));
        band.shade(y, centre_x + left..centre_x + right, ink, |x| {
            let dx = x - centre_x;
            stripe(dx * along_y - dy * along_x, half_width)
                * stripe(dx * along_x + dy * along_y, half_length)
        });
    }
}

/// The middle of a long, steep line that is at most one quad wide, as most grid lines are. It
/// crosses the first row at `x`, and moves by `run` with each. Its quads are worked out only once.
fn hairline(
    band: &mut Band,
    rows: Range<i32>,
    (x, run): (f64, f64),
    spread: f32,
    ink: Ink,
    cover: impl Fn(f32x4) -> f32x4,
) {
    const UNIT: i32 = 1 << 16;
    let quads: [Coverage; PHASES] = std::array::from_fn(|phase| {
        let first = 1.0 - spread - (phase as f32 + 0.5) / PHASES as f32;
        Coverage::of_shares(cover(f32x4::new([0.0, 1.0, 2.0, 3.0]) + first))
    });
    let [mut left, step] =
        [x - f64::from(spread) + 0.5, run].map(|value| (value * f64::from(UNIT)).round() as i32);
    for y in rows {
        band.touch(
            left >> 16,
            y,
            ink,
            quads[(left & (UNIT - 1)) as usize * PHASES / UNIT as usize],
        );
        left = left.saturating_add(step);
    }
}

/// What lies between two circles.
fn annulus(band: &mut Band, centre: Point, (inner, outer): (f64, f64), color: Color) {
    let (ink, reach) = (Ink::new(color), outer + 0.5);
    for y in band.rows_between(centre.y - reach, centre.y + reach) {
        let dy = f64::from(y) + 0.5 - centre.y;
        let half = (reach * reach - dy * dy).max(0.0).sqrt();
        let cover = |x: f32x4| {
            let dx = x - centre.x as f32;
            let distance = (dx * dx + (dy * dy) as f32).sqrt();
            saturate(reach as f32 - distance) - saturate(inner as f32 + 0.5 - distance)
        };
        let mut left = (centre.x - half).max(0.0) as i32;
        if inner < 0.0 && half > NARROWEST_FILLED {
            // Inside its rim a disc is wholly covered, and needs no distances. The rim is shaded
            // in whole quads, and no pixel may be inked twice.
            let core = ((outer - 0.5).powi(2) - dy * dy).max(0.0).sqrt();
            let rim = ((centre.x - core).ceil() as i32 - left).max(0) as u32;
            let core_start = left + rim.next_multiple_of(4) as i32;
            band.shade(y, left as f32..core_start as f32, ink, cover);
            left = band.fill(y, core_start..(centre.x + core) as i32, ink);
        }
        band.shade(y, left as f32..(centre.x + half) as f32, ink, cover);
    }
}

/// A rhombus with its diagonals along the axes.
#[inline]
pub fn rhombus(band: &mut Band, centre: Point, half: Vec2, color: Color) {
    let rows = band.rows_between(centre.y - half.y - 0.5, centre.y + half.y + 0.5);
    if rows.is_empty() || half.x <= 0.0 {
        return;
    }
    let side = half.hypot2().sqrt();
    let [normal_x, normal_y, apothem] =
        [half.y, half.x, half.x * half.y].map(|value| (value / side) as f32);
    // The smoothing would give a rhombus within a pixel far more than its share of ink.
    let strength = (2.0 * apothem).min(1.0);
    let (ink, centre_x, widening) = (Ink::new(color), centre.x as f32, normal_x.recip());
    for y in rows {
        let depth = apothem + 0.5 - (f64::from(y) + 0.5 - centre.y).abs() as f32 * normal_y;
        let reach = depth * widening;
        band.shade(y, centre_x - reach..centre_x + reach, ink, |x| {
            (depth - (x - centre_x).abs() * normal_x) * strength
        });
    }
}

/// Each edge changes the coverage of all that lies right of it. A row's coverage is the running
/// sum of those changes.
fn polygon(band: &mut Band, corners: &[Point], color: Color) {
    let heights = corners.iter().map(|corner| corner.y);
    let (top, bottom) = (heights.clone().fold(f64::MAX, f64::min), heights.fold(0.0, f64::max));
    let (ink, mut changes) = (Ink::new(color), Vec::new());
    for y in band.rows_between(top, bottom) {
        changes.clear();
        for (&from, &to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
            add_changes(&mut changes, from, to, y.into());
        }
        changes.sort_unstable_by_key(|&(x, _)| x);
        let mut sum = 0.0;
        for pair in changes.windows(2) {
            sum += pair[0].1;
            let ((from, _), (to, _), share) = (pair[0], pair[1], sum.abs().min(1.0) as f32);
            let from = if share > 0.999 { band.fill(y, from..to, ink) } else { from };
            let xs = from as f32..to as f32;
            band.shade(y, xs.clone(), ink, |x| saturate((xs.end - x) * 2.0) * share);
        }
    }
}

/// The changes that an edge makes in the row from `top` down, each with its column.
fn add_changes(changes: &mut Vec<(i32, f64)>, from: Point, to: Point, top: f64) {
    let [start, end] = [from.y, to.y].map(|y| y.clamp(top, top + 1.0));
    if start == end {
        return;
    }
    let [a, b] = [start, end].map(|y| from.x + (y - from.y) / (to.y - from.y) * (to.x - from.x));
    let (left, right) = (a.min(b), a.max(b));
    for column in left.floor() as i32..=right.floor() as i32 {
        let x = f64::from(column);
        let (enters, leaves) = (left.max(x), right.min(x + 1.0));
        let share = if right > left { (leaves - enters) / (right - left) } else { 1.0 };
        let (drop, passed) = ((end - start) * share, (enters + leaves) / 2.0 - x);
        changes.extend([(column, drop * (1.0 - passed)), (column + 1, drop * passed)]);
    }
}
