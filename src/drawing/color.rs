//! Colours with opacity.

use std::fmt;

/// Red, green, blue and opacity.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Color(pub [u8; 4]);

impl Color {
    /// The opaque colour `0xrrggbb`.
    pub const fn rgb(hex: u32) -> Self {
        Self((hex << 8 | 0xff).to_be_bytes())
    }

    /// Reads `#rrggbb` or `#rgb`.
    pub(super) fn parse(text: &str) -> Option<Self> {
        let hex = text.trim().strip_prefix('#')?;
        let value = u32::from_str_radix(hex, 16).ok()?;
        match hex.len() {
            6 => Some(Self::rgb(value)),
            3 => {
                // Each digit stands for itself twice.
                let channel = |shift: u32| (value >> shift & 0xf) as u8 * 0x11;
                Some(Self([channel(8), channel(4), channel(0), u8::MAX]))
            }
            _ => None,
        }
    }

    /// A fully saturated colour; the hue is in turns.
    pub fn hue(turns: f64) -> Self {
        let channel =
            |shift: f64| (((turns + shift).fract() * 6.0 - 3.0).abs() - 1.0).clamp(0.0, 1.0);
        Self(
            [channel(0.0), channel(2.0 / 3.0), channel(1.0 / 3.0), 1.0]
                .map(|share| (share * 255.0) as u8),
        )
    }

    pub fn opacity(self) -> f64 {
        f64::from(self.0[3]) / 255.0
    }

    pub fn is_opaque(self) -> bool {
        self.0[3] == u8::MAX
    }

    pub fn fade(mut self, opacity: f64) -> Self {
        self.0[3] = (f64::from(self.0[3]) * opacity).round() as u8;
        self
    }

    /// The colour a `share` of the way to another.
    pub fn mix(self, other: Self, share: f64) -> Self {
        // Adding a half rounds, and is quicker than `round` for the many marks of a crowd.
        Self([0, 1, 2, 3].map(|i| {
            (f64::from(self.0[i]) * (1.0 - share) + f64::from(other.0[i]) * share + 0.5) as u8
        }))
    }
}

/// `#rrggbb`; with `{:#}`, the opacity too.
impl fmt::Display for Color {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let value = u32::from_be_bytes(self.0);
        if f.alternate() { write!(f, "#{value:08x}") } else { write!(f, "#{:06x}", value >> 8) }
    }
}
