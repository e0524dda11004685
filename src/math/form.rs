use num_integer::Integer;

use super::Eisenstein;

/// The reduced form Ax² + Bxy + Cy² of a sublattice, with 0 ≤ B ≤ A ≤ C.
///
/// Two sublattices are congruent exactly when their forms are equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Form {
    /// The norm of a shortest vector u: the minimum.
    pub a: u128,
    /// Twice the inner product of the minimal basis u, v.
    pub b: u128,
    /// The norm of v.
    pub c: u128,
}

impl Form {
    pub(super) fn of([u, v]: [Eisenstein; 2]) -> Self {
        Self { a: u.norm(), b: u.twice_dot(v).unsigned_abs(), c: v.norm() }
    }

    /// Whether one lattice is a rotated or reflected, and scaled, copy of the other.
    pub fn is_similar_to(self, other: Self) -> bool {
        self.primitive() == other.primitive()
    }

    /// The angle between the vectors of the minimal basis, from 60° to 90°. It is exactly 90 only
    /// if B = 0.
    pub fn degrees(self) -> f64 {
        let cosine = self.b as f64 / (2.0 * (self.a as f64 * self.c as f64).sqrt());
        let degrees = (1.0 - cosine * cosine).sqrt().atan2(cosine).to_degrees();
        if self.b == 0 { 90.0 } else { degrees.clamp(60.0, 90f64.next_down()) }
    }

    fn primitive(self) -> [u128; 3] {
        let content = self.a.gcd(&self.b).gcd(&self.c);
        [self.a / content, self.b / content, self.c / content]
    }
}
