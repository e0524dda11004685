//! The top sheet of the moiré, and its handle.

use hexwell::math::SimilarityClass;
use kurbo::{Point, Vec2};

use super::shown::Shown;
use crate::drawing::{Blend, Grid};

/// The top sheet's angle, and the class whose shared points it is leaving or nearing.
#[derive(Clone, Copy, PartialEq)]
pub struct Sheet {
    pub degrees: f64,
    pub class: SimilarityClass,
}

impl Blend for Sheet {
    fn blend(&self, to: &Self, share: f64) -> Self {
        let class = if share < 0.5 { self.class } else { to.class };
        Self { degrees: self.degrees.blend(&to.degrees, share), class }
    }
}

impl Sheet {
    pub fn settled(class: SimilarityClass) -> Self {
        Self { degrees: class.twist_degrees(), class }
    }

    /// The sheet as it is in this frame. An export shows the class, wherever the hand is.
    pub fn now(shown: &Shown, class: SimilarityClass) -> Self {
        let motion = shown.scene.motion;
        let target = match shown.options.free_twist {
            Some(degrees) if motion.is_on_screen() => Self { degrees, class },
            _ => Self::settled(class),
        };
        motion.glide("twist", target)
    }

    pub fn grid(self, shown: &Shown) -> Grid {
        let side = |degrees: f64| Vec2::from_angle((self.degrees + degrees).to_radians()).into();
        shown.viewport.grid([side(0.0), side(60.0)]).0
    }

    /// How well the class's shared points coincide just now, from 0 to 1.
    pub fn coincidence(self) -> f64 {
        let turn = (self.degrees - self.class.twist_degrees()).to_radians().abs();
        let gap_at_nearest = turn * (self.class.minimum() as f64).sqrt();
        (1.0 - 4.0 * gap_at_nearest).max(0.0)
    }

    /// The distance of the handle from the origin, in pixels.
    pub fn arm_length(shown: &Shown) -> f64 {
        let size = shown.scene.size;
        (0.5 * size.width - 42.0 * shown.scene.theme.scale).min(0.7 * size.height)
    }

    pub fn handle(self, shown: &Shown) -> Point {
        shown.origin() + Vec2::from_angle(-self.degrees.to_radians()) * Self::arm_length(shown)
    }

    /// Whether a pointer with this reach is on the handle, which is larger than a mouse's reach.
    pub fn is_handle_at(self, shown: &Shown, place: Point, reach: f64) -> bool {
        self.handle(shown).distance(place) <= reach.max(20.0 * shown.scene.theme.scale)
    }
}
