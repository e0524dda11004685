use super::{Error, Index, MAX_CENSUS, Shape, Sublattice, best, norms, shape};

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
    /// If it is 0 or beyond [`MAX_INDEX`](super::MAX_INDEX).
    pub fn new(index: u64) -> Result<Self, Error> {
        Index::new(index).map(Self)
    }

    /// The number σ(J) of sublattices. It is below 7·10¹⁸.
    pub fn count(&self) -> u64 {
        self.0.factors().iter().map(|&(p, e)| (0..=e).map(|i| p.pow(i)).sum::<u64>()).product()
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
        // Over the conductors f with J/f a norm, both sums are products of one term a prime: three
        // times the class numbers, f·Π(1 − χ(p)/p), and the numbers of ambiguous classes.
        let (mut thrice_classes, mut ambiguous) = (1, 1);
        for &(p, e) in self.0.factors() {
            let in_f = || (0..=e).filter(move |i| norms::count_of_prime_power(p, e - i) > 0);
            let units = |i: u32| match i {
                0 => 1,
                _ => p.pow(i - 1) * [p, p - 1, p + 1][(p % 3) as usize],
            };
            let genera = |i: u32| match (p, i) {
                (_, 0) | (3, _) | (2, 1) => 1,
                (2, 3..) => 4,
                _ => 2,
            };
            thrice_classes *= in_f().map(units).sum::<u64>();
            ambiguous *= in_f().map(genera).sum::<u64>();
        }
        // The conductor 1 has one class, and was counted as a third of one.
        (thrice_classes.div_ceil(3) + ambiguous) / 2
    }

    /// A sublattice with the greatest minimum, and of those the highest SNR. It takes about as long
    /// as factoring a few numbers of the index's size.
    pub fn best(&self) -> Sublattice {
        best::by_minimum(&self.0)
    }

    /// A sublattice with the highest SNR. It is [`best`](Self::best) unless it beats that one.
    ///
    /// # Errors
    /// If the index is beyond [`MAX_CENSUS`], where floats soon cannot tell the rivals apart.
    pub fn best_by_snr(&self) -> Result<Sublattice, Error> {
        if self.0.value() > MAX_CENSUS {
            return Err(Error::CensusTooLarge);
        }
        Ok(best::by_snr(&self.0))
    }

    /// The shape of every sublattice, lazily. A shape may come more than once, but there are no
    /// more items than [`up_to_rotation`](Self::up_to_rotation). Beyond [`MAX_CENSUS`] there are none.
    pub fn shapes(&self) -> impl Iterator<Item = Shape> + use<> {
        self.small_index().into_iter().flat_map(shape::all)
    }

    /// The sublattices that have one of this census's [`shapes`](Self::shapes), and so none beyond
    /// [`MAX_CENSUS`].
    pub fn sublattices(&self, shape: Shape) -> Vec<Sublattice> {
        self.small_index().map_or_else(Vec::new, |index| shape.sublattices(index))
    }

    fn small_index(&self) -> Option<u64> {
        Some(self.0.value()).filter(|&index| index <= MAX_CENSUS)
    }
}
