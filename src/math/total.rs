//! How many well-rounded sublattices each index has, for many indices at once, and how the running
//! total grows.
//!
//! A member of a class other than (1, 1) is α·Γ(m, n). Write α = g·β, with g the greatest integer
//! that divides α and that 3 does not divide, and move g into the pair as the sieve does. Then each
//! β of norm k, up to units, gives three sublattices for each of the sieve's products k·n·t.

use std::{f64::consts::PI, ops::Range};

use super::{
    Error, SQRT_3, ring,
    sieve::{LEAST_PRODUCT, Sieve},
    survey::checked_limit,
};

/// The indices that are counted at a time.
const BLOCK: usize = 1 << 16;
/// Turning by 60° takes a well-rounded sublattice that is no ideal through this many positions.
const TURNS: u32 = 3;
/// The coefficient of the growth law's linear term.
const LINEAR_TERM: f64 = 0.4915;

/// The number of well-rounded sublattices of each index from 1 to `limit`, exactly, in order and
/// lazily. No item takes more than a few milliseconds.
///
/// ```
/// let counts: Vec<u32> = hexwell::math::sublattice_counts(10)?.collect();
/// assert_eq!(counts, [1, 0, 1, 1, 0, 0, 2, 3, 1, 0]);
/// # Ok::<(), hexwell::math::Error>(())
/// ```
///
/// # Errors
/// If the limit is 0 or beyond [`MAX_SURVEY`](super::MAX_SURVEY).
pub fn sublattice_counts(limit: u64) -> Result<impl Iterator<Item = u32>, Error> {
    let limit = checked_limit(limit)?;
    let multipliers = reduced_multiplier_counts(limit / LEAST_PRODUCT);
    let scales = (0..).zip(&multipliers).filter(|(_, count)| **count > 0).map(|(norm, _)| norm);
    let mut sieve = Sieve::with_scales(limit, scales.collect());
    Ok((0..limit).step_by(BLOCK).flat_map(move |_| {
        let block = sieve.block(BLOCK);
        let mut counts: Vec<u32> = ideal_counts(block.clone()).into_iter().map(u32::from).collect();
        sieve.advance(BLOCK, |product| {
            counts[product.index() - block.start] += TURNS * u32::from(multipliers[product.scale]);
        });
        counts
    }))
}

/// About how many well-rounded sublattices have an index of at most x, for x ≥ 1:
/// (3√3·ln 3 / 8π)·x·(ln x − 1) + 0.4915·x.
///
/// The constants are checked against counts up to 10⁷, and are not proved here.
pub fn growth_law(x: f64) -> f64 {
    let leading_term = 3.0 * SQRT_3 * 3f64.ln() / (8.0 * PI);
    x * (leading_term * (x.ln() - 1.0) + LINEAR_TERM)
}

/// r(k) for each k of a range: the Eisenstein integers of norm k up to units. Up to
/// [`MAX_SURVEY`](super::MAX_SURVEY) it is at most 48.
fn ideal_counts(norms: Range<usize>) -> Vec<u8> {
    let least = norms.start;
    let mut counts = vec![0; norms.len()];
    ring::for_each_point(norms, |x, y, norm| {
        let is_on_a_mirror = y == 0 || x == 2 * y;
        counts[norm - least] += if is_on_a_mirror { 1 } else { 2 };
    });
    counts
}

/// Entry k is the number of β of norm k, up to units, that no integer divides but a power of 3.
fn reduced_multiplier_counts(most: usize) -> Vec<u8> {
    let mut counts = ideal_counts(0..most + 1);
    counts[0] = 0;
    // By the time a norm is reached, all multiples g·β have been taken out of its own count.
    for norm in 1..=most / 4 {
        let reduced = counts[norm];
        if reduced > 0 {
            for g in (2..=(most / norm).isqrt()).filter(|g| g % 3 != 0) {
                counts[g * g * norm] -= reduced;
            }
        }
    }
    counts
}
