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

/// The neighbours on both sides of a ratio, by Stern–Brocot descent taken in runs.
fn bracket(ratio: f64, bound: u64) -> [Fraction; 2] {
    let (mut left, mut right) = ((1, 1), (2, 1));
    loop {
        let fits = |f: Fraction, on_left: bool| within(f, bound) && (value(f) <= ratio) == on_left;
        let rise = last_where(|k| fits(plus(left, k, right), true));
        left = plus(left, rise, right);
        let fall = last_where(|k| fits(plus(right, k, left), false));
        right = plus(right, fall, left);
        if rise + fall == 0 {
            return [left, right];
        }
    }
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
