use super::{Error, Index, MAX_CENSUS, Shape, Sublattice, norms, shape};

/// All sublattices of one index, well-rounded or not: the question of Bernstein, Sloane and Wright.
///
/// The counts come from the factorisation alone; `docs/mathematics.md` derives them.
///
/// ```
/// use hexwell::math::Census;
///
/// let census = Census::new(42)?;
/// assert_eq!((census.count(), census.up_to_symmetry(), census.up_to_isometry()), (96, 18, 17));
/// # Ok::<(), hexwell::math::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Census(Index);

impl Census {
    /// The census of an index.
    ///
    /// # Errors
    /// If it is 0 or beyond [`MAX_CENSUS`].
    pub fn new(index: u64) -> Result<Self, Error> {
        if index > MAX_CENSUS {
            return Err(Error::CensusTooLarge);
        }
        Index::new(index).map(Self)
    }

    /// The number σ(J) of sublattices.
    pub fn count(&self) -> u64 {
        self.0.factors().iter().map(|&(p, e)| (p.pow(e + 1) - 1) / (p - 1)).product()
    }

    /// Their number up to the rotations of Λ.
    pub fn up_to_rotation(&self) -> u64 {
        // Burnside's lemma: the turns by 60° and 120° fix exactly the ideals.
        (self.count() + 2 * norms::count(self.0.factors())) / 3
    }

    /// Their number up to the rotations and reflections of Λ.
    pub fn up_to_symmetry(&self) -> u64 {
        let fixed = |&(p, e): &(u64, u32)| u64::from(if p == 2 { 2 * e - 1 } else { e + 1 });
        (self.up_to_rotation() + self.0.factors().iter().map(fixed).product::<u64>()) / 2
    }

    /// Their number up to any isometry of the plane: the number of distinct forms.
    pub fn up_to_isometry(&self) -> u64 {
        // Each conductor f with J/f a norm, as (f, f·Π(1 − χ(p)/p), its odd primes other than 3).
        let mut conductors = vec![(1, 1, 0)];
        for &(p, e) in self.0.factors() {
            let mut grown = Vec::new();
            for in_f in (0..=e).filter(|in_f| norms::count_of_prime_power(p, e - in_f) > 0) {
                let units =
                    if in_f == 0 { 1 } else { p.pow(in_f - 1) * [p, p - 1, p + 1][p as usize % 3] };
                for &(f, before, odd) in &conductors {
                    grown.push((
                        f * p.pow(in_f),
                        before * units,
                        odd + u32::from(in_f > 0 && p > 3),
                    ));
                }
            }
            conductors = grown;
        }
        let forms = |(f, units, odd): (u64, u64, u32)| {
            let class_number = if f == 1 { 1 } else { units / 3 };
            let ambiguous = 1 << (odd + f.trailing_zeros().clamp(1, 3) - 1);
            (class_number + ambiguous) / 2
        };
        conductors.into_iter().map(forms).sum()
    }

    /// A sublattice with the greatest minimum, and of those the highest SNR.
    pub fn best(&self) -> Sublattice {
        // No minimum exceeds J, and the best is close to it, so search ever wider rings below J.
        let index = self.0.value();
        (4..)
            .map(|doublings| index.saturating_sub(1 << doublings).max(1)..=index)
            .find_map(|ring| shape::with_minimum_in(index, ring).max_by_key(|shape| shape.rank()))
            .map(|shape| shape.sublattices(index)[0])
            .expect("the widest ring holds every sublattice")
    }

    /// The shape of every sublattice, lazily. A shape may come more than once, but there are no
    /// more items than [`up_to_rotation`](Self::up_to_rotation).
    pub fn shapes(&self) -> impl Iterator<Item = Shape> + use<> {
        shape::with_minimum_in(self.0.value(), 1..=self.0.value())
    }

    /// The sublattices that have one of this census's [`shapes`](Self::shapes).
    pub fn sublattices(&self, shape: Shape) -> Vec<Sublattice> {
        shape.sublattices(self.0.value())
    }
}
