//! How one sublattice is turned, scaled and mirrored into another.

use super::{Eisenstein, Error, SQRT_3, SimilarityClass, Sublattice};

/// A map of the plane that keeps the origin and all angles.
///
/// ```
/// let class = hexwell::math::SimilarityClass::new(3, 2)?;
/// let larger = class.at_index(24).unwrap().member(0).unwrap();
/// let similarity = class.minimal_sublattice().similarity_to(&larger).unwrap();
/// assert_eq!(format!("{:.1} {:.3}", similarity.degrees, similarity.scale), "30.0 1.732");
/// # Ok::<(), hexwell::math::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Similarity {
    /// Whether it starts with a reflection, in the line of the first vector of the minimal basis.
    pub is_mirrored: bool,
    /// The anticlockwise turn, from −180° to 180°.
    pub degrees: f64,
    /// The factor on lengths.
    pub scale: f64,
}

impl Sublattice {
    /// A similarity that takes this sublattice to another, if they are similar. It reflects only
    /// if it must. Where it can, it takes the cell of one minimal basis to that of the other.
    pub fn similarity_to(&self, other: &Self) -> Option<Similarity> {
        if !self.form().is_similar_to(other.form()) {
            return None;
        }
        let [u, v] = self.minimal_basis();
        let is_turned_copy = |[p, q]: &[Eisenstein; 2]| p.cross(*q).signum() == u.cross(v).signum();
        let turned_copy = other.congruent_bases().into_iter().find(is_turned_copy);
        let [image, _] = turned_copy.unwrap_or(other.minimal_basis());
        let sine = SQRT_3 * u.cross(image) as f64;
        let cosine = u.twice_dot(image) as f64;
        Some(Similarity {
            is_mirrored: turned_copy.is_none(),
            degrees: sine.atan2(cosine).to_degrees(),
            scale: (other.index() as f64 / self.index() as f64).sqrt(),
        })
    }

    /// The mirror image in the real axis, with the mirror image of the given basis.
    ///
    /// # Errors
    /// If a coordinate of that basis is beyond [`MAX_INDEX`](super::MAX_INDEX).
    pub fn mirrored(&self) -> Result<Self, Error> {
        Self::new(self.basis().map(Eisenstein::conjugate))
    }

    /// The minimal basis, and its images under those reflections that keep the sublattice.
    fn congruent_bases(&self) -> Vec<[Eisenstein; 2]> {
        let [u, v] = self.minimal_basis();
        let form = self.form();
        let mut bases = vec![[u, v]];
        if form.a == form.c {
            bases.push([v, u]);
        }
        if form.b == 0 {
            bases.push([u, v.negated()]);
        }
        if form.b == form.a {
            bases.push([u, u.minus(v)]);
        }
        bases
    }
}

impl SimilarityClass {
    /// The member α·Γ(m, n), given by α times the minimal basis of Γ(m, n).
    ///
    /// # Errors
    /// If α is 0, or a coordinate or the index is beyond [`MAX_INDEX`](super::MAX_INDEX).
    pub fn multiple(self, alpha: Eisenstein) -> Result<Sublattice, Error> {
        let [u, v] = self.minimal_sublattice().minimal_basis();
        let times_alpha = |w: Eisenstein| w.checked_mul(alpha).ok_or(Error::CoordinateTooLarge);
        Sublattice::new([times_alpha(u)?, times_alpha(v)?])
    }
}
