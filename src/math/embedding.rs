//! From a quadratic form back to a sublattice.

use super::{Eisenstein, MAX_INDEX, SimilarityClass, Sublattice, reduction::reduce_form};

/// Why no sublattice has a quadratic form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FormFlaw {
    /// It is not positive definite.
    NotPositive,
    /// 4AC − B² is not three times a square, as it is for every sublattice.
    Discriminant,
    /// No point whose norm is this minimum can be completed to a basis with the form.
    Minimum(u64),
    /// The index would be beyond [`MAX_INDEX`], or a coefficient is beyond 5·10³⁷.
    TooLarge,
}

impl Sublattice {
    /// A sublattice with the form Ax² + Bxy + Cy², given as `[A, B, C]` and reduced or not. The
    /// form fixes it only up to isometry.
    ///
    /// ```
    /// let lattice = hexwell::math::Sublattice::with_form([19, 49, 49]).unwrap();
    /// assert_eq!((lattice.index(), lattice.minimum()), (21, 19));
    /// ```
    ///
    /// # Errors
    /// If there is none within the limit.
    pub fn with_form(form: [i128; 3]) -> Result<Self, FormFlaw> {
        if form.iter().any(|coefficient| coefficient.unsigned_abs() > i128::MAX as u128 / 3) {
            return Err(FormFlaw::TooLarge);
        }
        let [a, b, c] = reduce_form(form).ok_or(FormFlaw::NotPositive)?;
        let four_ac = a.checked_mul(c).and_then(|ac| ac.checked_mul(4));
        let discriminant = four_ac.ok_or(FormFlaw::TooLarge)? - b * b;
        let index = (discriminant / 3).isqrt();
        if 3 * index * index != discriminant {
            return Err(FormFlaw::Discriminant);
        }
        if index > MAX_INDEX.into() {
            return Err(FormFlaw::TooLarge);
        }
        embedded(a, b, index).ok_or(FormFlaw::Minimum(a as u64))
    }
}

/// Tries each u of norm A, for which v = u·(B + J√−3) / 2A must be a point of the lattice too.
fn embedded(a: i128, b: i128, index: i128) -> Option<Sublattice> {
    let ideals = SimilarityClass::HEXAGONAL.at_index(a as u64)?;
    ideals.members().find_map(|ideal| {
        let u = ideal.basis()[0];
        let (x, y) = u.wide();
        let vx = x * b + (x - 2 * y) * index;
        let vy = y * b + (2 * x - y) * index;
        if vx % (2 * a) != 0 || vy % (2 * a) != 0 {
            return None;
        }
        Sublattice::new([u, Eisenstein::narrow(vx / (2 * a), vy / (2 * a))?]).ok()
    })
}
