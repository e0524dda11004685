//! The wedge n ≤ m ≤ 2n, in which Theorem 1.1 finds the admissible pairs.

use std::{f64::consts::PI, ops::RangeInclusive};

use super::{MAX_INDEX, SQRT_3, factor::factor};

/// The ratio m/n = (1 + √3)/2 of the square lattice. It is irrational, so no pair has it.
pub const SQUARE_RATIO: f64 = (1.0 + SQRT_3) / 2.0;

/// The share of the wedge's pairs that are admissible: 6/π² are coprime, and 3 divides a quarter
/// of their sums.
pub const DENSITY: f64 = 4.5 / (PI * PI);

/// The angle θ in degrees of the pairs with a ratio m/n from 1 to 2. It is good enough to draw;
/// [`SimilarityClass::degrees`](super::SimilarityClass::degrees) keeps every digit.
pub fn degrees(ratio: f64) -> f64 {
    let cosine = (ratio * ratio - ratio - 0.5).abs() / (ratio * ratio - ratio + 1.0);
    cosine.acos().to_degrees()
}

/// The greatest m for which the index n(2m − n) is within [`MAX_INDEX`]. It may lie outside the
/// wedge.
pub fn last_within_limit(n: u32) -> u64 {
    let n = u64::from(n);
    MAX_INDEX.checked_div(n).map_or(u64::MAX, |most| (most + n) / 2)
}

/// Those m of a range that are admissible with n, in order, whatever their index. It sieves, which
/// is many times quicker than a gcd for each, and needs memory for the part of the range that
/// lies in the wedge.
///
/// ```
/// assert_eq!(hexwell::math::wedge::admissible(5, 1..=100), [6, 8, 9]);
/// ```
pub fn admissible(n: u32, range: RangeInclusive<u64>) -> Vec<u64> {
    /// Stands in the place of an m that is struck out.
    const STRUCK: u64 = 0;

    if n == 0 {
        return Vec::new();
    }
    let n = u64::from(n);
    let first = (*range.start()).clamp(n, 2 * n + 1);
    let last = (*range.end()).min(2 * n);
    let mut kept: Vec<u64> = (first..=last).collect();
    // Strikes out each m for which the divisor divides m + shift.
    let mut strike = |divisor: u64, shift: u64| {
        let mut at = (divisor - (first + shift) % divisor) % divisor;
        while at < kept.len() as u64 {
            kept[at as usize] = STRUCK;
            at += divisor;
        }
    };
    strike(3, n);
    for (prime, _) in factor(n) {
        strike(prime, 0);
    }
    kept.retain(|&m| m != STRUCK);
    kept
}
