use std::fmt;

use num_integer::Integer;

use super::{Eisenstein, Error, MAX_INDEX, SimilarityClass};

/// A primitive Eisenstein triple: a² − ab + b² = c² with a ≤ b and no common factor. These are
/// the sides of a triangle with 60° between a and b.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Triple([u64; 3]);

impl Triple {
    /// The map T of Lemma 4.4, by rows. It takes the norm form to the angle form.
    pub const TO_ANGLE_FORM: [[i64; 3]; 3] = [[-2, 1, 0], [0, 1, 0], [0, 0, 2]];

    /// The triple (a, b, c).
    ///
    /// # Errors
    /// If it is not a primitive Eisenstein triple, or b is beyond [`MAX_INDEX`].
    pub fn new(a: u64, b: u64, c: u64) -> Result<Self, Error> {
        if b > MAX_INDEX {
            return Err(Error::IndexTooLarge);
        }
        let norm = || Eisenstein::new(a as i64, b as i64).norm();
        if a > b || a.gcd(&b) != 1 || norm() != u128::from(c).pow(2) {
            return Err(Error::NotATriple);
        }
        Ok(Self([a, b, c]))
    }

    pub(super) fn unchecked(sides: [u64; 3]) -> Self {
        Self(sides)
    }

    /// The numbers `[a, b, c]`.
    pub fn sides(self) -> [u64; 3] {
        self.0
    }

    /// The associated triple (b − a, b, c), which names the same class.
    pub fn associate(self) -> Self {
        let [a, b, c] = self.0;
        Self([b - a, b, c])
    }

    /// The one of this triple and its associate that has 2a < b.
    pub fn upper(self) -> Self {
        if 2 * self.0[0] < self.0[1] { self } else { self.associate() }
    }

    /// The image of the upper triple under [T](Self::TO_ANGLE_FORM): a solution `[p, r, q]` of
    /// p² + 3r² = q², which may have the common factor 2.
    pub fn to_angle_form(self) -> [u64; 3] {
        let [a, b, c] = self.upper().0;
        [b - 2 * a, b, 2 * c]
    }

    /// The similarity class that the triple names (Corollary 4.5).
    pub fn class(self) -> SimilarityClass {
        // b + c = m(m + n) and a + c = n(m + n), up to a common factor.
        let [a, b, c] = self.0;
        SimilarityClass::of_ratio(b + c, a + c)
    }
}

impl fmt::Display for Triple {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [a, b, c] = self.0;
        write!(f, "⟨{a}, {b}, {c}⟩")
    }
}
