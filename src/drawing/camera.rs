//! Where a figure is looked at.

use crate::notation::number;

const DIGITS_OF_RADIUS: f64 = 6.0;
/// Any further digits could change each time that a link is read and written again.
const RELIABLE_DIGITS: f64 = f64::DIGITS as f64;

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

    /// Writes `x,y,radius` to a hundredth of a pixel or better, as far as floats have such digits.
    pub fn text(self) -> String {
        // The decimal places at which a number has so many significant digits.
        let places_for = |digits: f64, value: f64| digits - 1.0 - value.abs().log10().floor();
        let written = |value: f64| {
            let places =
                places_for(DIGITS_OF_RADIUS, self.radius).min(places_for(RELIABLE_DIGITS, value));
            number::trimmed(value, places.clamp(0.0, RELIABLE_DIGITS) as usize)
        };
        [self.x, self.y, self.radius].map(written).join(",")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_camera_that_is_read_back_is_written_as_before() {
        let mut rng = fastrand::Rng::with_seed(9);
        for _ in 0..5000 {
            let [x, y, radius] = [(); 3].map(|()| 10f64.powf(rng.f64() * 20.0 - 8.0));
            let text = Camera { x, y: -y, radius }.text();
            assert_eq!(Camera::parse(&text).unwrap().text(), text);
        }
    }
}
