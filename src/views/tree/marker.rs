//! The movement of the selection's mark.

use hexwell::math::SimilarityClass;

use crate::drawing::Blend;

/// The mark, a share of the way between two classes. It glides between classes and not between
/// pixels, since the camera moves at the same time.
#[derive(Clone, PartialEq)]
pub struct Marker {
    pub from: SimilarityClass,
    pub to: SimilarityClass,
    pub share: f64,
}

impl Marker {
    pub fn resting_on(class: SimilarityClass) -> Self {
        Self { from: class, to: class, share: 1.0 }
    }
}

impl Blend for Marker {
    fn blend(&self, to: &Self, share: f64) -> Self {
        let nearer_end = if self.share < 0.5 { self.from } else { self.to };
        Self { from: nearer_end, to: to.to, share }
    }
}
