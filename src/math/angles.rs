//! Finding classes by their angle.
//!
//! As m/n runs from 1 to 2, θ rises from 60° to 90° and falls back, so an angle has two ratios.
//! Round each, the fractions with n(2m − n) under a bound form a Farey-like sequence.

use super::{Error, MAX_ANGLE_BOUND, SQRT_3, SimilarityClass, search::last_where};

type Fraction = (i64, i64);

/// The ratios m/n whose angle is `degrees`, on the rising and the falling side.
fn ratios(degrees: f64) -> [f64; 2] {
    [degrees - 60.0, 120.0 - degrees].map(|twice| {
        let (sin, cos) = (twice / 2.0).to_radians().sin_cos();
        (SQRT_3 * cos + sin) / (SQRT_3 * cos - sin)
    })
}

fn value((m, n): Fraction) -> f64 {
    m as f64 / n as f64
}

fn within((m, n): Fraction, bound: u64) -> bool {
    (n.max(0) * (2 * m - n).max(0)) as u64 <= bound
}

fn plus(a: Fraction, k: u64, b: Fraction) -> Fraction {
    (a.0 + k as i64 * b.0, a.1 + k as i64 * b.1)
}

/// Stern–Brocot descent from 1/1 and 2/1, taken in runs. Each end moves inwards over the fractions
/// that pass its test, so the mediant of the two that are returned passes neither.
fn descend(
    is_left: impl Fn(Fraction) -> bool,
    is_right: impl Fn(Fraction) -> bool,
) -> [Fraction; 2] {
    // Along a long run a test in floats wavers, so the fractions that are tried decide where the run
    // ends. Stored links depend on its being counted from the mediant.
    let run = |from: Fraction, towards: Fraction, passes: &dyn Fn(Fraction) -> bool| {
        let mediant = plus(from, 1, towards);
        if passes(mediant) { 1 + last_where(|k| passes(plus(mediant, k, towards))) } else { 0 }
    };
    let mut left = (1, 1);
    let mut right = (2, 1);
    loop {
        let rise = run(left, right, &is_left);
        left = plus(left, rise, right);
        let fall = run(right, left, &is_right);
        right = plus(right, fall, left);
        if rise + fall == 0 {
            return [left, right];
        }
    }
}

/// The neighbours on both sides of a ratio, among the fractions within the bound.
fn bracket(ratio: f64, bound: u64) -> [Fraction; 2] {
    descend(|f| within(f, bound) && value(f) <= ratio, |f| within(f, bound) && value(f) > ratio)
}

/// The angle of a ratio on the rising side, which goes on rising past 90°. With `sign` −1 it is
/// that of the falling side. It is worked out from integers, since m/n as a float is too coarse.
fn unfolded_degrees((m, n): Fraction, sign: i128) -> f64 {
    let (m, n) = (i128::from(m), i128::from(n));
    let a = m * (2 * n - m);
    let b = n * (2 * m - n);
    (SQRT_3 * b as f64).atan2((sign * (2 * a - b)) as f64).to_degrees()
}

/// The class of least index with an angle from `low` to `high` degrees, if there is one within
/// [`MAX_INDEX`](super::MAX_INDEX). The ends may lie outside [60°, 90°].
///
/// ```
/// let class = hexwell::math::simplest_class(73.15, 73.25);
/// assert_eq!(class.map(|class| class.pair()), Some((5, 3)));
/// ```
pub fn simplest_class(low: f64, high: f64) -> Option<SimilarityClass> {
    /// No ratio m/n with a greater m has a class within the limit.
    const LARGEST_M: i64 = 4_000_000_000;
    if !(low <= high && low < 90.0 && high >= 60.0) {
        return None;
    }
    if low <= 60.0 {
        return Some(SimilarityClass::HEXAGONAL);
    }
    // Past 90°, a ratio belongs to the other side.
    let high = high.min(90.0);
    let is_below = |f: Fraction, sign| f.0 <= LARGEST_M && unfolded_degrees(f, sign) < low;
    let is_above = |f: Fraction, sign| f.0 <= LARGEST_M && unfolded_degrees(f, sign) > high;
    let rising = descend(|f| is_below(f, 1), |f| is_above(f, 1));
    let falling = descend(|f| is_above(f, -1), |f| is_below(f, -1));
    // On each side, the first ratio in range has the least n and the least 2m − n.
    [rising, falling]
        .into_iter()
        .map(|[left, right]| plus(left, 1, right))
        .filter(|&(m, _)| m <= LARGEST_M)
        .filter_map(|(m, n)| {
            let (m, n) = SimilarityClass::of_ratio(m as u64, n as u64).pair();
            SimilarityClass::new(m, n).ok()
        })
        .min_by_key(|class| class.index())
}

/// Checks the input. The bound is raised to 3, which admits the fraction 2/1 and no new class.
fn checked_bound(angles: &[f64], bound: u64) -> Result<u64, Error> {
    match bound {
        _ if !angles.iter().all(|angle| (60.0..=90.0).contains(angle)) => {
            Err(Error::AngleOutOfRange)
        }
        0 => Err(Error::ZeroIndex),
        1..=MAX_ANGLE_BOUND => Ok(bound.max(3)),
        _ => Err(Error::BoundTooLarge),
    }
}

/// The class whose angle is nearest to `degrees`, among those with a member of index ≤ `bound`.
///
/// # Errors
/// If the angle is outside [60°, 90°], or the bound is 0 or beyond [`MAX_ANGLE_BOUND`].
pub fn nearest_class(degrees: f64, bound: u64) -> Result<SimilarityClass, Error> {
    let bound = checked_bound(&[degrees], bound)?;
    let distance = |class: SimilarityClass| (class.degrees() - degrees).abs();
    Ok(ratios(degrees)
        .into_iter()
        .flat_map(|ratio| bracket(ratio, bound))
        .map(|(m, n)| SimilarityClass::of_ratio(m as u64, n as u64))
        .fold(SimilarityClass::HEXAGONAL, |a, b| if distance(b) < distance(a) { b } else { a }))
}

/// The classes with an angle from `low` to `high` degrees and a member of index ≤ `bound`, lazily
/// and in no particular order. There are about bound · (high − low) / 200 of them.
///
/// # Errors
/// As for [`nearest_class`].
pub fn classes_between(
    low: f64,
    high: f64,
    bound: u64,
) -> Result<impl Iterator<Item = SimilarityClass>, Error> {
    let bound = checked_bound(&[low, high], bound)?;
    let (from, to) = (ratios(low), ratios(high));
    let side = move |(start, end): (f64, f64)| {
        let successor = move |&[before, at]: &[Fraction; 2]| {
            let back = (-before.0, -before.1);
            (at != (2, 1))
                .then(|| [at, plus(back, last_where(|k| within(plus(back, k, at), bound)), at)])
        };
        // A fraction just outside the range belongs to the other side, or to neither.
        std::iter::successors(Some(bracket(start, bound)), successor)
            .map(|[fraction, _]| fraction)
            .take_while(move |&fraction| value(fraction) <= end + 1e-15)
            .filter(move |&fraction| value(fraction) >= start - 1e-15)
    };
    Ok([(from[0], to[0]), (to[1], from[1])]
        .into_iter()
        .flat_map(side)
        .filter_map(|(m, n)| SimilarityClass::new(m as u64, n as u64).ok()))
}
