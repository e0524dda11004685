//! Which numbers are norms of Eisenstein integers, and of which.

use super::{Eisenstein, factor::factor_if, modular::Modulus, reduction::reduce};

/// The number of Eisenstein integers of norm pᵉ, up to units.
pub(super) fn count_of_prime_power(prime: u64, exponent: u32) -> u32 {
    match prime % 3 {
        0 => 1,
        1 => exponent + 1,
        _ => 1 - exponent % 2,
    }
}

/// The number r(k) of Eisenstein integers of norm k up to units, from k's factors.
pub(super) fn count(factors: &[(u64, u32)]) -> u64 {
    factors.iter().map(|&(p, e)| u64::from(count_of_prime_power(p, e))).product()
}

/// The Eisenstein integers of norm k that lie at an angle in [0°, 60°), by rising angle.
pub(super) fn elements(factors: &[(u64, u32)]) -> Vec<Eisenstein> {
    let mut found = vec![Eisenstein::new(1, 0)];
    for &(prime, exponent) in factors {
        let choices = of_prime_power(prime, exponent);
        found = found.iter().flat_map(|a| choices.iter().map(|&b| a.times(b))).collect();
    }
    for element in &mut found {
        while !element.is_in_first_sector() {
            *element = element.turned();
        }
    }
    found.sort_by_cached_key(|element| element.y.unsigned_abs());
    found
}

/// The same for a k that is not factored yet, and may be 0. Most numbers show that they are no
/// norm long before they are factored in full.
pub(super) fn of_norm(k: u64) -> Vec<Eisenstein> {
    if k == 0 {
        return vec![Eisenstein::default()];
    }
    let factors = factor_if(k, |part| part % 3 != 2).filter(|factors| count(factors) > 0);
    factors.map_or_else(Vec::new, |factors| elements(&factors))
}

fn of_prime_power(prime: u64, exponent: u32) -> Vec<Eisenstein> {
    let power = |base: Eisenstein, e: u32| (0..e).fold(Eisenstein::new(1, 0), |a, _| a.times(base));
    match prime % 3 {
        0 => vec![power(Eisenstein::new(2, 1), exponent)],
        1 => {
            let pi = prime_above(prime);
            (0..=exponent)
                .map(|e| power(pi, e).times(power(pi.conjugate(), exponent - e)))
                .collect()
        }
        _ if exponent % 2 == 1 => Vec::new(),
        _ => vec![Eisenstein::new(prime.pow(exponent / 2) as i64, 0)],
    }
}

/// An element of norm p ≡ 1 mod 3: the shortest vector of the ideal (p, ω − w), where w is a cube
/// root of unity modulo p.
fn prime_above(prime: u64) -> Eisenstein {
    let modulus = Modulus::new(prime);
    let root = (2..)
        .map(|base| modulus.value(modulus.pow(modulus.residue(base), (prime - 1) / 3)))
        .find(|&root| root != 1)
        .expect("two thirds of all residues are not cubes");
    reduce([Eisenstein::new(prime as i64, 0), Eisenstein::new(-(root as i64), 1)], |_, _| {})[0]
}
