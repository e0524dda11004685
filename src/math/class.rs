use std::fmt;

use num_integer::Integer;

use super::{Eisenstein, Error, MAX_INDEX, SQRT_3, Sublattice, Triple};

/// The first condition of Theorem 1.1 that a pair (m, n) fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// m/n is not between 1 and 2.
    OutOfRange,
    /// m and n share this factor.
    CommonFactor(u64),
    /// 3 divides m + n.
    SumDivisibleByThree,
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::OutOfRange => f.write_str("m/n must be between 1 and 2 (n ≤ m ≤ 2n)"),
            Self::CommonFactor(g) => write!(f, "m and n must be coprime, but their gcd is {g}"),
            Self::SumDivisibleByThree => f.write_str("3 divides m + n"),
        }
    }
}

/// A similarity class of well-rounded sublattices, named by its admissible pair (Theorem 1.1):
/// gcd(m, n) = 1, n ≤ m ≤ 2n and 3 ∤ m + n.
///
/// ```
/// use hexwell::math::SimilarityClass;
///
/// let class = SimilarityClass::new(3, 2)?;
/// assert_eq!((class.index(), class.minimum(), class.cosine()), (8, 7, (1, 7)));
/// assert!(SimilarityClass::new(5, 4).is_err());
/// # Ok::<(), hexwell::math::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SimilarityClass {
    m: u64,
    n: u64,
}

impl SimilarityClass {
    /// The class (1, 1) of Λ itself, whose members are the ideals.
    pub const HEXAGONAL: Self = Self { m: 1, n: 1 };

    /// The class of an admissible pair.
    ///
    /// # Errors
    /// If the pair is not admissible, or the index of Γ(m, n) is beyond [`MAX_INDEX`].
    pub fn new(m: u64, n: u64) -> Result<Self, Error> {
        let flaw = if n == 0 || m < n || m - n > n {
            Flaw::OutOfRange
        } else if m.gcd(&n) > 1 {
            Flaw::CommonFactor(m.gcd(&n))
        } else if (m % 3 + n % 3).is_multiple_of(3) {
            Flaw::SumDivisibleByThree
        } else if m > MAX_INDEX || n.saturating_mul(2 * m - n) > MAX_INDEX {
            return Err(Error::IndexTooLarge);
        } else {
            return Ok(Self { m, n });
        };
        Err(Error::NotAdmissible(flaw))
    }

    pub(super) fn unchecked(m: u64, n: u64) -> Self {
        Self { m, n }
    }

    /// The class of a ratio m/n in [1, 2], admissible or not (Lemma 4.3).
    pub(super) fn of_ratio(m: u64, n: u64) -> Self {
        let g = m.gcd(&n);
        match (m / g, n / g) {
            (m, n) if (m + n) % 3 == 0 => Self { m: (m + n) / 3, n: (2 * m - n) / 3 },
            (m, n) => Self { m, n },
        }
    }

    /// The admissible pair (m, n).
    pub fn pair(self) -> (u64, u64) {
        (self.m, self.n)
    }

    /// The class's smallest member Γ(m, n).
    pub fn minimal_sublattice(self) -> Sublattice {
        Sublattice::from_pair(self.m, self.n).expect("a class has an index within the limit")
    }

    /// The index b = n(2m − n) of Γ(m, n), the least in the class.
    pub fn index(self) -> u64 {
        self.n * (2 * self.m - self.n)
    }

    /// The minimum c = m² − mn + n² of Γ(m, n).
    pub fn minimum(self) -> u64 {
        self.m * (self.m - self.n) + self.n * self.n
    }

    /// The triple (m(2n − m), b, c) of Corollary 4.1. It may be the upper or the lower one.
    pub fn triple(self) -> Triple {
        Triple::unchecked([self.m * (2 * self.n - self.m), self.index(), self.minimum()])
    }

    /// The primitive solution `[p, r, q]` of p² + 3r² = q² with cos θ = p/q and sin θ = √3·r/q
    /// (Lemmas 3.1 and 4.4).
    pub fn angle_triple(self) -> [u64; 3] {
        let common_factor = 2 - self.index() % 2;
        self.triple().to_angle_form().map(|side| side / common_factor)
    }

    /// cos θ as a fraction in lowest terms.
    pub fn cosine(self) -> (u64, u64) {
        let [p, _, q] = self.angle_triple();
        (p, q)
    }

    /// The angle θ in degrees, from 60 up to but never exactly 90.
    pub fn degrees(self) -> f64 {
        let [p, r, _] = self.angle_triple();
        (SQRT_3 * r as f64).atan2(p as f64).to_degrees().clamp(60.0, 90f64.next_down())
    }

    /// The angle form's own coprime parameters (m, n), with √3 < m/n ≤ 3 (Lemma 3.2).
    pub fn angle_parameters(self) -> (u64, u64) {
        let [p, r, q] = self.angle_triple();
        let g = r.gcd(&(p + q));
        ((p + q) / g, r / g)
    }

    /// Lemma 3.2's member Ω of the class, which is often larger than Γ(m, n).
    ///
    /// # Errors
    /// If its index, four times the product of the angle parameters, is beyond [`MAX_INDEX`].
    pub fn angle_sublattice(self) -> Result<Sublattice, Error> {
        let (m, n) = self.angle_parameters();
        let (m, n) = (m as i64, n as i64);
        Sublattice::new([Eisenstein::new(m + n, 2 * n), Eisenstein::new(m - n, -2 * n)])
    }

    /// The index and the minimum of [Ω](Self::angle_sublattice), even where it is beyond the limit.
    pub fn angle_sublattice_size(self) -> (u128, u128) {
        let (m, n) = self.angle_parameters();
        let (m, n) = (u128::from(m), u128::from(n));
        (4 * m * n, m * m + 3 * n * n)
    }

    /// The next class by rising n, then m; `None` at the limit.
    pub fn next(self) -> Option<Self> {
        let in_row = |n: u64, from: u64| {
            let last = (2 * n).min((MAX_INDEX / n + n) / 2);
            (from..=last).find_map(|m| Self::new(m, n).ok())
        };
        in_row(self.n, self.m + 1)
            .or_else(|| (self.n + 1..=MAX_INDEX.isqrt()).find_map(|n| in_row(n, n)))
    }

    /// The class before this one in the order of [`next`](Self::next); `None` for (1, 1).
    pub fn previous(self) -> Option<Self> {
        (1..=self.n).rev().find_map(|n| {
            let last = if n == self.n { self.m - 1 } else { (2 * n).min((MAX_INDEX / n + n) / 2) };
            (n..=last).rev().find_map(|m| Self::new(m, n).ok())
        })
    }
}

impl fmt::Display for SimilarityClass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}, {})", self.m, self.n)
    }
}
