//! The ways to write J = k·n·t with k a norm, t = 2m − n, and (m, n) admissible.
//!
//! Each prime power of J gives part to k, and the rest whole to n or to t (2 also leaves one factor
//! on the other side). A rich J has millions of such choices, and few have n ≤ t ≤ 3n. So the
//! primes are dealt into two halves, and only pairs of halves whose ratios t/n fit are tried.

use super::{Family, SimilarityClass, norms};

#[derive(Clone, Copy)]
struct Split {
    k: u64,
    n: u64,
    t: u64,
    /// r(k).
    multipliers: u32,
    /// t/n.
    ratio: f64,
}

impl Split {
    const ONE: Self = Self { k: 1, n: 1, t: 1, multipliers: 1, ratio: 1.0 };

    /// The search does little else, and a build for size would leave it a call.
    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        Self {
            k: self.k * other.k,
            n: self.n * other.n,
            t: self.t * other.t,
            multipliers: self.multipliers * other.multipliers,
            ratio: self.ratio * other.ratio,
        }
    }
}

fn of_prime_power(prime: u64, exponent: u32) -> Vec<Split> {
    let mut splits = Vec::new();
    for in_k in 0..=exponent {
        let (k, rest) = (prime.pow(in_k), prime.pow(exponent - in_k));
        let multipliers = norms::count_of_prime_power(prime, in_k);
        // m + n = (t + 3n)/2, so 3 must not divide t. If n is even then m is odd, so that one of
        // n and t is twice an odd number, and the other a multiple of 4.
        let sides: &[(u64, u64)] = match (prime, rest) {
            _ if multipliers == 0 => &[],
            (_, 1) | (3, _) => &[(rest, 1)],
            (2, 2 | 4) => &[],
            (2, _) => &[(2, rest / 2), (rest / 2, 2)],
            _ => &[(rest, 1), (1, rest)],
        };
        for &(n, t) in sides {
            splits.push(Split { k, n, t, multipliers, ratio: t as f64 / n as f64 });
        }
    }
    splits
}

/// Each of one list times each of the other.
fn products(left: &[Split], right: &[Split]) -> Vec<Split> {
    let mut products = Vec::with_capacity(left.len() * right.len());
    for a in left {
        products.extend(right.iter().map(|b| a.times(b)));
    }
    products
}

/// One family for each class that has members of the index with these factors, in no order.
pub(super) fn families(factors: &[(u64, u32)]) -> Vec<Family> {
    let mut halves = [vec![Split::ONE], vec![Split::ONE]];
    for &(prime, exponent) in factors {
        let choices = of_prime_power(prime, exponent);
        let half = &mut halves[usize::from(halves[1].len() < halves[0].len())];
        *half = products(half, &choices);
    }
    let [left, mut right] = halves;
    // The bits of positive floats are in the same order as they are.
    right.sort_by_cached_key(|split| split.ratio.to_bits());

    let mut found = Vec::new();
    for a in &left {
        // The floats only narrow the search, with slack. The integers decide.
        let first = right.partition_point(|b| a.ratio * b.ratio < 0.999_999);
        for b in &right[first..] {
            let Split { k, n, t, multipliers, ratio } = a.times(b);
            if ratio > 3.000_001 {
                break;
            }
            if n <= t && t <= 3 * n {
                let class = SimilarityClass::unchecked((n + t) / 2, n);
                found.push(Family::unchecked(class, k, multipliers));
            }
        }
    }
    found
}
