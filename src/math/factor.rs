//! Prime factorisation of numbers up to 10¹⁸.

use num_integer::Integer;

use super::modular::Modulus;

const TRIAL_LIMIT: u64 = 128;

/// The primes of `n ≥ 1` with their exponents, rising.
pub(super) fn factor(mut n: u64) -> Vec<(u64, u32)> {
    let mut factors = Vec::new();
    let mut divisor = 2;
    while divisor < TRIAL_LIMIT && divisor * divisor <= n {
        while n.is_multiple_of(divisor) {
            n /= divisor;
            record(&mut factors, divisor);
        }
        divisor += 1 + divisor % 2;
    }
    split(n, &mut factors);
    factors
}

fn record(factors: &mut Vec<(u64, u32)>, prime: u64) {
    let at = factors.partition_point(|&(p, _)| p < prime);
    match factors.get_mut(at) {
        Some((p, exponent)) if *p == prime => *exponent += 1,
        _ => factors.insert(at, (prime, 1)),
    }
}

/// Records the primes of an `n` that trial division has left.
fn split(n: u64, factors: &mut Vec<(u64, u32)>) {
    if n == 1 {
        return;
    }
    if n < TRIAL_LIMIT * TRIAL_LIMIT || is_prime(Modulus::new(n)) {
        return record(factors, n);
    }
    let root = n.isqrt();
    let divisor = if root * root == n { root } else { rho(Modulus::new(n)) };
    split(divisor, factors);
    split(n / divisor, factors);
}

/// Miller–Rabin. The first nine primes as bases decide every n below 3.8·10¹⁸ (OEIS A014233).
fn is_prime(modulus: Modulus) -> bool {
    let twos = (modulus.n - 1).trailing_zeros();
    let minus_one = modulus.n - modulus.one;
    let bases = [2, 3, 5, 7, 11, 13, 17, 19, 23];
    let needed = if modulus.n < 25_326_001 { 3 } else { bases.len() };
    bases[..needed].iter().all(|&base| {
        let mut x = modulus.pow(modulus.residue(base), (modulus.n - 1) >> twos);
        x == modulus.one
            || (0..twos).any(|_| {
                let before = x;
                x = modulus.mul(x, x);
                before == minus_one
            })
    })
}

/// A proper divisor of a composite, by Brent's form of Pollard's rho.
fn rho(modulus: Modulus) -> u64 {
    const BATCH: u64 = 256;
    let n = modulus.n;
    let mut shift = 0;
    loop {
        shift += 1;
        let next = |y| modulus.mul_lazy(y, y) + shift;
        let (mut y, mut product, mut lap) = (2, 1, 1);
        let divisor = 'walk: loop {
            let x = y;
            for _ in 0..lap {
                y = next(y);
            }
            for _ in 0..u64::div_ceil(lap, BATCH) {
                let mut replay = y;
                for _ in 0..BATCH.min(lap) {
                    y = next(y);
                    product = modulus.mul_lazy(product, x.abs_diff(y));
                }
                // A batch can collect every prime at once, so a hit is replayed step by step.
                if product.gcd(&n) > 1 {
                    loop {
                        replay = next(replay);
                        let divisor = x.abs_diff(replay).gcd(&n);
                        if divisor > 1 {
                            break 'walk divisor;
                        }
                    }
                }
            }
            lap *= 2;
        };
        if divisor < n {
            return divisor;
        }
    }
}
