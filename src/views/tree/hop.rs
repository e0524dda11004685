use hexwell::math::SimilarityClass;

use crate::drawing::Blend;

/// The way of the selection's mark between two classes, wherever the camera has them just now.
#[derive(Clone, PartialEq)]
pub struct Hop {
    pub from: SimilarityClass,
    pub to: SimilarityClass,
    pub share: f64,
}

impl Hop {
    pub fn resting(class: SimilarityClass) -> Self {
        Self { from: class, to: class, share: 1.0 }
    }
}

impl Blend for Hop {
    fn blend(&self, to: &Self, share: f64) -> Self {
        Self { from: if self.share < 0.5 { self.from } else { self.to }, to: to.to, share }
    }
}
