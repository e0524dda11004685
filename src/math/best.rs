//! The best of all sublattices of one index. `docs/mathematics.md` proves the bounds.
//!
//! With ζ = 1 + ω, a basis (u, v) of index J has the defect β = ζu − v, which is zero if the
//! lattice is hexagonal, and α = √−3·u − β has the norm 3J + N(β). A good lattice has a small
//! defect, so the search tries N(β) = 0, 1, 2, … and recovers u and v from α and β.

use std::cmp::Reverse;

use super::{Eisenstein, Index, SQRT_3, Sublattice, norms, search::last_where, snr_of_shape};

/// More than the rounding error of an SNR, in dB.
const SNR_SLACK: f64 = 1e-11;

/// A minimal basis in which v lies anticlockwise from u. Every sublattice or its mirror image has one.
#[derive(Clone, Copy)]
pub(super) struct Candidate {
    basis: [Eisenstein; 2],
    pub minimum: u64,
    twice_dot: u64,
}

impl Candidate {
    /// The basis with this α and β, if it lies in Λ and is minimal.
    fn new(alpha: Eisenstein, beta: Eisenstein) -> Option<Self> {
        let (x, y) = (alpha.x + beta.x, alpha.y + beta.y);
        if (x + y) % 3 != 0 {
            return None;
        }
        let u = Eisenstein::new((2 * y - x) / 3, (y - 2 * x) / 3);
        let v = u.turned().minus(beta);
        let (a, c, third) = (u.small_norm(), v.small_norm(), v.minus(u).small_norm());
        (a <= c && c <= third && third <= a + c).then(|| Self {
            basis: [u, v],
            minimum: a,
            twice_dot: a + c - third,
        })
    }

    /// The same, turned so that u lies at an angle in [0°, 60°).
    fn upright(mut self) -> Self {
        while !self.basis[0].is_in_first_sector() {
            self.basis = self.basis.map(Eisenstein::turned);
        }
        self
    }

    /// Greater for the greater minimum, then the higher SNR, then the lesser angle of an upright u.
    /// That leaves no tie, and links depend on the choice.
    fn rank(self) -> impl Ord {
        (self.minimum, self.twice_dot, Reverse(self.basis[0].y))
    }

    fn snr(self, index: u64) -> f64 {
        snr_of(index, self.minimum, self.twice_dot)
    }

    fn sublattice(self) -> Sublattice {
        Sublattice::new(self.basis).expect("a candidate has the index that was searched")
    }
}

fn snr_of(index: u64, minimum: u64, twice_dot: u64) -> f64 {
    let (index, half) = (index as f64, 0.5 / minimum as f64);
    snr_of_shape(index, twice_dot as f64 * half, SQRT_3 * index * half)
}

/// A bound on N(β) for the minimal bases of index J whose minimum is at least `minimum`.
fn greatest_defect(index: u64, minimum: u64) -> u128 {
    let (j, a) = (u128::from(index), u128::from(minimum));
    // The norms of u, v and v − u add up to 3J + 2N(β).
    let sum = match (4 * a * a).checked_sub(3 * j * j) {
        Some(square) => 4 * a - square.isqrt(),
        None => 2 * a + 3 * j * j / (2 * a),
    };
    (sum - 3 * j) / 2
}

/// Shows `judge` the candidates of an index, up to rotation, by rising defect. It answers with the
/// least minimum that is still of interest, and the search ends when none can reach that.
/// `of_norm` gives the elements of a norm up to units.
pub(super) fn search<Elements: AsRef<[Eisenstein]>>(
    index: u64,
    of_norm: impl Fn(u64) -> Elements,
    mut judge: impl FnMut(Candidate) -> u64,
) {
    let mut needed = 1;
    let mut last = u128::MAX;
    for defect in 0u64.. {
        if u128::from(defect) > last {
            return;
        }
        let betas = of_norm(defect);
        if betas.as_ref().is_empty() {
            continue;
        }
        let mut improved = false;
        for &alpha in of_norm(3 * index + defect).as_ref() {
            for beta in betas.as_ref() {
                for &beta in &beta.associates() {
                    if let Some(found) = Candidate::new(alpha, beta)
                        && found.minimum >= needed
                    {
                        needed = judge(found);
                        improved = true;
                    }
                }
            }
        }
        if improved {
            last = greatest_defect(index, needed);
        }
    }
}

/// The candidate that is greatest by `key`, given the least minimum of any that could equal one.
fn winner<Key: PartialOrd>(
    index: &Index,
    key: impl Fn(Candidate) -> Key,
    least_rival: impl Fn(Candidate) -> u64,
) -> Sublattice {
    let mut record: Option<Candidate> = None;
    let of_norm = |norm: u64| {
        // The index is factored already, and three times it is a norm only if it is one itself.
        let is_ruled_out = norm == 3 * index.value() && !index.is_ideal();
        if is_ruled_out { Vec::new() } else { norms::of_norm(norm) }
    };
    search(index.value(), of_norm, |found| {
        let found = found.upright();
        let best = record.filter(|&record| key(record) >= key(found)).unwrap_or(found);
        least_rival(*record.insert(best))
    });
    record.expect("the search goes on until it has a candidate").sublattice()
}

pub(super) fn by_minimum(index: &Index) -> Sublattice {
    winner(index, Candidate::rank, |record| record.minimum)
}

pub(super) fn by_snr(factored: &Index) -> Sublattice {
    let index = factored.value();
    // Of the lattices with one minimum A, that with 2u·v = A has the highest SNR, which rises with A.
    let least_rival = |record: Candidate| {
        let floor = record.snr(index) - SNR_SLACK;
        1 + last_where(|a| a < record.minimum && snr_of(index, a, a) < floor)
    };
    winner(factored, |candidate| (candidate.snr(index), candidate.rank()), least_rival)
}
