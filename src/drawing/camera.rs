//! Where a figure is looked at.

use crate::notation::number;

/// Where a figure is looked at: its centre, and half of the shorter side, in the figure's own
/// units. Neither depends on the size of the window, so a link can carry them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    pub x: f64,
    pub y: f64,
    pub radius: f64,
}

impl Camera {
    /// The least radius that a link can carry.
    pub const LEAST_RADIUS: f64 = 1e-9;

    /// Reads `x,y,radius`.
    pub fn parse(text: &str) -> Result<Self, String> {
        match number::decimals(text)? {
            [x, y, radius] if radius >= Self::LEAST_RADIUS => Ok(Self { x, y, radius }),
            _ => Err("the radius must be positive.".into()),
        }
    }

    /// Writes `x,y,radius` to a hundredth of a pixel or better.
    pub fn text(self) -> String {
        let places = (5.0 - self.radius.log10().floor()).clamp(0.0, 15.0) as usize;
        [self.x, self.y, self.radius].map(|value| number::trimmed(value, places)).join(",")
    }
}
