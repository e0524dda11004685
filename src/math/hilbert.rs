//! Local solvability of X² = aY² + bZ², which by Hasse and Minkowski decides it in integers.

use super::{factor::factor, modular::Modulus};

/// Where an equation has no solution but zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// Among the real numbers.
    Real,
    /// Modulo the high powers of this prime.
    Prime(u64),
}

/// A place at which the Hilbert symbol of the nonzero a and b is −1, if there is one.
pub(super) fn obstruction(a: i64, b: i64) -> Option<Place> {
    if a < 0 && b < 0 {
        return Some(Place::Real);
    }
    // Obstructions come in pairs (Hilbert reciprocity), so the prime 2 is never the only one.
    factor((a * b).unsigned_abs())
        .into_iter()
        .map(|(prime, _)| prime)
        .find(|&prime| prime > 2 && symbol_is_negative(a, b, prime))
        .map(Place::Prime)
}

fn symbol_is_negative(a: i64, b: i64, prime: u64) -> bool {
    let p = prime as i64;
    let odd_power_and_unit = |mut value: i64| {
        let mut odd = false;
        while value % p == 0 {
            value /= p;
            odd = !odd;
        }
        (odd, value)
    };
    let modulus = Modulus::new(prime);
    let non_residue = |unit: i64| {
        modulus.pow(modulus.residue(unit.rem_euclid(p) as u64), prime / 2) != modulus.one
    };
    let ((a_odd, a_unit), (b_odd, b_unit)) = (odd_power_and_unit(a), odd_power_and_unit(b));
    (a_odd && b_odd && non_residue(-1))
        ^ (b_odd && non_residue(a_unit))
        ^ (a_odd && non_residue(b_unit))
}
