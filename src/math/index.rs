use super::{Error, Family, MAX_INDEX, factor::factor, norms, splits};

/// An index J with its factorisation, from which the paper's three questions are answered.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Index {
    value: u64,
    factors: Vec<(u64, u32)>,
}

/// Why no well-rounded sublattice has a given index. In every case the index is not a norm.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Obstruction {
    /// Lemma 5.1 (1): the index is prime.
    Prime,
    /// Lemma 5.1 (2): it is pq for these odd primes, with q > 3p.
    DistantPrimes(u64, u64),
    /// Lemma 5.1 (3): it is twice this odd prime.
    TwicePrime(u64),
    /// The lemma does not apply, but no split J = k(2m − n)n works.
    NoSplit,
}

impl Index {
    /// Factors the index.
    ///
    /// # Errors
    /// If it is 0 or beyond [`MAX_INDEX`].
    pub fn new(value: u64) -> Result<Self, Error> {
        match value {
            0 => Err(Error::ZeroIndex),
            1..=MAX_INDEX => Ok(Self { value, factors: factor(value) }),
            _ => Err(Error::IndexTooLarge),
        }
    }

    /// The number J.
    pub fn value(&self) -> u64 {
        self.value
    }

    /// Its primes with their exponents, rising.
    pub fn factors(&self) -> &[(u64, u32)] {
        &self.factors
    }

    /// Whether J is a norm, so that an ideal has this index.
    pub fn is_ideal(&self) -> bool {
        norms::count(&self.factors) > 0
    }

    /// The classes that have members of this index, greatest minimum first. By Lemma 5.2 that is
    /// also highest SNR first.
    pub fn classes(&self) -> Vec<Family> {
        let mut families = self.unranked_classes();
        // No minimum exceeds the index.
        families.sort_by_cached_key(|family| self.value - family.minimum());
        families
    }

    /// The same classes in no particular order, which is quicker when only a few are wanted.
    pub fn unranked_classes(&self) -> Vec<Family> {
        splits::families(&self.factors)
    }

    /// The number of well-rounded sublattices of this index, in all its classes.
    pub fn sublattice_count(&self) -> u64 {
        self.unranked_classes().iter().map(Family::sublattice_count).sum()
    }

    /// Why there is no well-rounded sublattice of this index; `None` if there is one.
    pub fn obstruction(&self) -> Option<Obstruction> {
        (!self.is_attained()).then(|| match self.factors[..] {
            [(_, 1)] => Obstruction::Prime,
            [(2, 1), (p, 1)] => Obstruction::TwicePrime(p),
            [(p, 1), (q, 1)] if q > 3 * p => Obstruction::DistantPrimes(p, q),
            _ => Obstruction::NoSplit,
        })
    }

    /// The least greater index that has a well-rounded sublattice; `None` at the limit.
    pub fn next_attained(&self) -> Option<u64> {
        (self.value + 1..=MAX_INDEX).find(|&value| is_attained(value))
    }

    /// The greatest smaller index that has a well-rounded sublattice; `None` for 1.
    pub fn previous_attained(&self) -> Option<u64> {
        (1..self.value).rev().find(|&value| is_attained(value))
    }

    fn is_attained(&self) -> bool {
        self.is_ideal() || !self.unranked_classes().is_empty()
    }
}

fn is_attained(value: u64) -> bool {
    // Twice an odd number is neither a norm nor a norm times some n(2m − n).
    value % 4 != 2 && Index::new(value).is_ok_and(|index| index.is_attained())
}
