use std::ops::RangeInclusive;

use num_integer::Integer;

use super::{
    Eisenstein, MAX_INDEX, SQRT_3, SimilarityClass, Sublattice, factor::factor, norms, snr_of_shape,
};

/// The members of one similarity class that have one index: α·Γ(m, n) for every Eisenstein
/// integer α of one norm k.
///
/// ```
/// use hexwell::math::SimilarityClass;
///
/// let family = SimilarityClass::new(3, 2)?.at_index(56).unwrap();
/// assert_eq!((family.scale(), family.minimum(), family.sublattice_count()), (7, 49, 6));
/// # Ok::<(), hexwell::math::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Family {
    class: SimilarityClass,
    scale: u64,
    minimum: u64,
    multipliers: u32,
}

/// The rotation A in √k·A·Γ, by Lemma 4.8's primitive solution of p² + 3r² = dq².
///
/// It is the paper's A₁(p, r, q, d) if u = 0 in k = 3ᵘj²d, and B₁(p, r, q, d) if u = 1. No member
/// needs a reflection, since Γ is its own mirror image. q divides 2j.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Rotation {
    pub p: i64,
    pub r: i64,
    pub q: u64,
    pub d: u64,
}

impl SimilarityClass {
    /// The members of this index, if there are any and it is within the limit (Corollary 4.9).
    pub fn at_index(self, index: u64) -> Option<Family> {
        if !(1..=MAX_INDEX).contains(&index) || !index.is_multiple_of(self.index()) {
            return None;
        }
        let scale = index / self.index();
        let multipliers = norms::count(&factor(scale)) as u32;
        (multipliers > 0).then(|| Family::unchecked(self, scale, multipliers))
    }

    /// The class's members at each index in a range at which it occurs, by rising index and lazily.
    /// Those indices are k·b, for the index b of Γ(m, n) and each norm k = 1, 3, 4, 7, 9, ….
    ///
    /// ```
    /// let class = hexwell::math::SimilarityClass::new(3, 2)?;
    /// assert!(class.families(1..=60).map(|family| family.index()).eq([8, 24, 32, 56]));
    /// # Ok::<(), hexwell::math::Error>(())
    /// ```
    pub fn families(self, indices: RangeInclusive<u64>) -> impl DoubleEndedIterator<Item = Family> {
        let least = self.index();
        let scales = u64::div_ceil(*indices.start(), least)..=MAX_INDEX.min(*indices.end()) / least;
        scales.filter_map(move |scale| self.at_index(scale * least))
    }
}

impl Family {
    pub(super) fn unchecked(class: SimilarityClass, scale: u64, multipliers: u32) -> Self {
        Self { class, scale, minimum: scale * class.minimum(), multipliers }
    }

    /// The class.
    pub fn class(&self) -> SimilarityClass {
        self.class
    }

    /// The factor k by which index and minimum exceed those of Γ(m, n).
    pub fn scale(&self) -> u64 {
        self.scale
    }

    /// `(u, j, d)` with k = 3ᵘj²d, u ≤ 1, and d a product of distinct primes ≡ 1 mod 3.
    pub fn scale_parts(&self) -> (u32, u64, u64) {
        factor(self.scale).into_iter().fold((0, 1, 1), |(u, j, d), (prime, exponent)| {
            let j = j * prime.pow(exponent / 2);
            if prime == 3 { (exponent % 2, j, d) } else { (u, j, d * prime.pow(exponent % 2)) }
        })
    }

    /// The index of every member.
    pub fn index(&self) -> u64 {
        self.scale * self.class.index()
    }

    /// The minimum of every member.
    pub fn minimum(&self) -> u64 {
        self.minimum
    }

    /// The SNR of every member, in dB.
    pub fn snr(&self) -> f64 {
        let [p, r, q] = self.class.angle_triple().map(|side| side as f64);
        snr_of_shape(self.index() as f64, p / q, SQRT_3 * r / q)
    }

    /// The number of members.
    pub fn sublattice_count(&self) -> u64 {
        u64::from(self.multipliers) * self.turns()
    }

    /// The members in a fixed order, by rising angle of α.
    pub fn members(&self) -> impl Iterator<Item = Sublattice> + use<> {
        let basis = self.class.minimal_sublattice().basis();
        self.multipliers().into_iter().map(move |alpha| span(basis, alpha))
    }

    /// For each of the [`members`](Self::members), the α of least angle for which it is α·Γ(m, n).
    pub fn multipliers(&self) -> Vec<Eisenstein> {
        let mut all = norms::elements(&factor(self.scale));
        for i in 0..all.len() * (self.turns() as usize - 1) {
            all.push(all[i].turned());
        }
        all
    }

    /// The member at a position of [`members`](Self::members).
    pub fn member(&self, position: usize) -> Option<Sublattice> {
        Some(span(self.class.minimal_sublattice().basis(), *self.multipliers().get(position)?))
    }

    /// Where a sublattice stands in [`members`](Self::members), if it is one of them.
    pub fn position(&self, lattice: &Sublattice) -> Option<usize> {
        if lattice.index() != self.index() {
            return None;
        }
        let basis = self.class.minimal_sublattice().basis();
        let shortest = lattice.minimal_vectors();
        self.multipliers()
            .into_iter()
            .position(|alpha| basis.iter().all(|w| shortest.contains(&w.times(alpha))))
    }

    /// The rotation that gives the member at a position.
    pub fn rotation(&self, position: usize) -> Option<Rotation> {
        let Eisenstein { x, y } = *self.multipliers().get(position)?;
        let (u, j, d) = self.scale_parts();
        let (p, r) = if u == 0 { (2 * x - y, y) } else { (y, (2 * x - y) / 3) };
        let g = p.gcd(&r).gcd(&(2 * j as i64));
        Some(Rotation { p: p / g, r: r / g, q: 2 * j / g as u64, d })
    }

    /// Turning by 60° fixes an ideal, and moves every other member.
    fn turns(&self) -> u64 {
        if self.class == SimilarityClass::HEXAGONAL { 1 } else { 3 }
    }
}

fn span(basis: [Eisenstein; 2], alpha: Eisenstein) -> Sublattice {
    Sublattice::new(basis.map(|w| w.times(alpha))).expect("a family's index is within the limit")
}
