//! Prime factorisation of numbers up to 4·10¹⁸.

use num_integer::Integer;

use super::modular::Modulus;

const TRIAL_LIMIT: u64 = 128;
/// A gcd costs as much as some dozens of rho's steps, so it is taken once for a batch of them, and
/// the shortest laps are left out.
const BATCH: u64 = 256;
const FIRST_LAP: u64 = 16;

/// The primes of `n ≥ 1` with their exponents, rising.
pub(super) fn factor(n: u64) -> Vec<(u64, u32)> {
    factor_if(n, |_| true).expect("every part is accepted")
}

/// The same, but it gives up if `accept` refuses a part. A part is a divisor of n that is coprime
/// to its cofactor, and only those met on the way are offered.
pub(super) fn factor_if(mut n: u64, accept: impl Fn(u64) -> bool) -> Option<Vec<(u64, u32)>> {
    let mut factors = Vec::new();
    let mut divisor = 2;
    while divisor < TRIAL_LIMIT && divisor * divisor <= n {
        if n.is_multiple_of(divisor) {
            let mut exponent = 0;
            while n.is_multiple_of(divisor) {
                n /= divisor;
                exponent += 1;
            }
            if !accept(divisor.pow(exponent)) {
                return None;
            }
            factors.push((divisor, exponent));
        }
        divisor += 1 + divisor % 2;
    }
    // Each piece that is left to split, and whether it is a part.
    let mut pieces = vec![(n, true)];
    while let Some((piece, is_part)) = pieces.pop() {
        if is_part && !accept(piece) {
            return None;
        }
        match proper_divisor(piece) {
            Some(divisor) => {
                let other = piece / divisor;
                let are_parts = is_part && divisor.gcd(&other) == 1;
                pieces.extend([(other, are_parts), (divisor, are_parts)]);
            }
            None if piece > 1 => record(&mut factors, piece),
            None => {}
        }
    }
    Some(factors)
}

fn record(factors: &mut Vec<(u64, u32)>, prime: u64) {
    let at = factors.partition_point(|&(p, _)| p < prime);
    match factors.get_mut(at) {
        Some((p, exponent)) if *p == prime => *exponent += 1,
        _ => factors.insert(at, (prime, 1)),
    }
}

/// A proper divisor of an `n` that trial division has left, unless it is 1 or a prime.
fn proper_divisor(n: u64) -> Option<u64> {
    if n < TRIAL_LIMIT * TRIAL_LIMIT || is_prime(Modulus::new(n)) {
        return None;
    }
    Some(fermat(n).unwrap_or_else(|| rho(Modulus::new(n))))
}

/// The smaller factor of an odd composite a² − b², if its two factors are so close that a is the
/// first whole number from √n on. Rho is slowest on just these.
fn fermat(n: u64) -> Option<u64> {
    let a = (n - 1).isqrt() + 1;
    let b = (a * a - n).isqrt();
    (a * a - b * b == n).then_some(a - b)
}

/// Miller–Rabin, with bases that are known to decide every n of their range: those of Pomerance,
/// Selfridge and Wagstaff, of Jaeschke, and of Sinclair, which reach 2⁶⁴. Each base is below n.
fn is_prime(modulus: Modulus) -> bool {
    let twos = (modulus.n - 1).trailing_zeros();
    let minus_one = modulus.n - modulus.one;
    let bases: &[u64] = match modulus.n {
        ..1_373_653 => &[2, 3],
        1_373_653..4_759_123_141 => &[2, 7, 61],
        _ => &[2, 325, 9375, 28_178, 450_775, 9_780_504, 1_795_265_022],
    };
    bases.iter().all(|&base| {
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
    let mut divisors = (1..).map(|shift| walk(modulus, shift));
    divisors.find(|&divisor| divisor < modulus.n).expect("the shifts do not run out")
}

/// Follows y ↦ y² + shift until it comes round modulo some primes of n, and returns what those
/// contribute to n. That is all of n if it comes round for all of them at one step.
fn walk(modulus: Modulus, shift: u64) -> u64 {
    let n = modulus.n;
    let mut y = 2;
    let mut product = 1;
    let mut lap = FIRST_LAP;
    loop {
        let x = y;
        for _ in 0..lap {
            y = modulus.mul_lazy(y, y) + shift;
        }
        for _ in 0..lap.div_ceil(BATCH) {
            let start_of_batch = y;
            for _ in 0..BATCH.min(lap) {
                y = modulus.mul_lazy(y, y) + shift;
                product = modulus.mul_lazy(product, x.abs_diff(y));
            }
            match product.gcd(&n) {
                1 => {}
                divisor if divisor < n => return divisor,
                _ => return replay(modulus, shift, x, start_of_batch),
            }
        }
        lap *= 2;
    }
}

/// Goes step by step through a batch that has collected every prime, to the first that it met.
fn replay(modulus: Modulus, shift: u64, x: u64, mut y: u64) -> u64 {
    loop {
        y = modulus.mul_lazy(y, y) + shift;
        let divisor = x.abs_diff(y).gcd(&modulus.n);
        if divisor > 1 {
            return divisor;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_past_the_index_limit_are_factored() {
        // The least strong pseudoprime to all of the first nine prime bases (OEIS A014233).
        assert_eq!(
            factor(3_825_123_056_546_413_051),
            [(149_491, 1), (747_451, 1), (34_233_211, 1)]
        );
        let is_prime = |&n: &u64| (2..=n.isqrt()).all(|d| !n.is_multiple_of(d));
        let primes: Vec<u64> = (0..2_000_000_000).rev().filter(is_prime).take(12).collect();
        for pair in primes.windows(2) {
            assert_eq!(factor(pair[0] * pair[1]), [(pair[1], 1), (pair[0], 1)]);
            assert_eq!(factor(pair[0] * pair[0]), [(pair[0], 2)]);
        }
        // Factors this far apart are left to rho.
        for far in (0..1_900_000_000).rev().filter(is_prime).take(4) {
            assert_eq!(fermat(far * primes[0]), None);
            assert_eq!(factor(far * primes[0]), [(far, 1), (primes[0], 1)]);
        }
        assert_eq!(factor((1 << 61) - 1), [((1 << 61) - 1, 1)]);
    }
}
