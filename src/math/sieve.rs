//! The classes of every index up to a limit, a block of indices at a time.
//!
//! A class other than (1, 1) has the index J = k·n·t, where t = 2m − n and k is a norm. Write
//! k = g²d with 3 ∤ g and g as great as can be, and move g into n and t. Then each class of each
//! index is one product d·n·t with n < t < 3n, t ≡ n mod 2 and 3 ∤ t, and no gcd is needed.

use std::ops::Range;

use super::ring;

/// The least product n·t.
pub(super) const LEAST_PRODUCT: usize = 8;
/// Pairs up to this product n·t run through the scales; for the rest, scales run through the pairs.
/// Either way a block needs only some thousands of runs.
const SMALL_PRODUCT: usize = 1 << 15;

/// The scale d and the pair (n, t) of one class at one index.
#[derive(Clone, Copy)]
pub(super) struct Product {
    pub scale: usize,
    n: usize,
    t: usize,
}

impl Product {
    pub fn index(self) -> usize {
        self.scale * self.n * self.t
    }

    pub fn minimum(self) -> usize {
        self.scale * ((self.t * self.t + 3 * self.n * self.n) / 4)
    }
}

#[derive(Clone, Debug)]
pub(super) struct Sieve {
    limit: usize,
    /// The first index of the next block.
    start: usize,
    /// Rising.
    scales: Vec<u32>,
    /// Each small pair (n, t), with the position of its next scale.
    small_pairs: Vec<(usize, usize, usize)>,
}

impl Sieve {
    pub fn new(limit: usize) -> Self {
        Self::with_scales(limit, scales(limit / LEAST_PRODUCT))
    }

    /// A sieve whose products have other scales than the norms d. They must rise.
    pub fn with_scales(limit: usize, scales: Vec<u32>) -> Self {
        let mut small_pairs = Vec::new();
        for_each_pair(1..limit.min(SMALL_PRODUCT) + 1, |n, t| small_pairs.push((n, t, 0)));
        Self { limit, start: 1, scales, small_pairs }
    }

    /// The next `length` indices, or as many as the limit leaves.
    pub fn block(&self, length: usize) -> Range<usize> {
        self.start..(self.start + length).min(self.limit + 1)
    }

    /// Visits each class but (1, 1) of each index in that [`block`](Self::block), and moves past it.
    pub fn advance(&mut self, length: usize, mut visit: impl FnMut(Product)) {
        let Range { start, end } = self.block(length);
        self.start = end;
        for (n, t, next) in &mut self.small_pairs {
            let last = (end - 1) / (*n * *t);
            for &scale in self.scales[*next..].iter().take_while(|&&d| d as usize <= last) {
                visit(Product { scale: scale as usize, n: *n, t: *t });
                *next += 1;
            }
        }
        for scale in self.scales.iter().map(|&d| d as usize) {
            let products = start.div_ceil(scale).max(SMALL_PRODUCT + 1)..end.div_ceil(scale);
            if products.end <= SMALL_PRODUCT {
                break;
            }
            for_each_pair(products, |n, t| visit(Product { scale, n, t }));
        }
    }
}

/// Visits the pairs (n, t) whose product is in the range.
fn for_each_pair(products: Range<usize>, mut visit: impl FnMut(usize, usize)) {
    for n in (products.start / 3).isqrt().max(1)..products.end.isqrt() + 1 {
        let first = products.start.div_ceil(n).max(n + 1);
        let mut t = first + (first + n) % 2;
        t += if t % 3 == 0 { 2 } else { 0 };
        // Steps of 2 and 4 in turn keep the parity and miss the multiples of 3.
        let mut step = if t % 3 == 1 { 4 } else { 2 };
        let end = products.end.min(3 * n * n);
        while n * t < end {
            visit(n, t);
            t += step;
            step = 6 - step;
        }
    }
}

/// The norms d that no square divides but a power of 9, rising.
fn scales(most: usize) -> Vec<u32> {
    let mut is_scale = vec![false; most + 1];
    ring::for_each_point(1..most + 1, |_, _, norm| is_scale[norm] = true);
    for g in (2..=most.isqrt()).filter(|g| g % 3 != 0) {
        is_scale.iter_mut().step_by(g * g).for_each(|entry| *entry = false);
    }
    (0..).zip(is_scale).filter_map(|(d, keep)| keep.then_some(d)).collect()
}

/// Visits the ideal indices of a block, some of them more than once.
pub(super) fn for_each_ideal(block: Range<usize>, mut visit: impl FnMut(usize)) {
    ring::for_each_point(block, |_, _, norm| visit(norm));
}
