use std::fmt;

use super::Stroke;

/// Red, green, blue and opacity.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Color(pub [u8; 4]);

impl Color {
    /// Reads `#rrggbb` or `#rgb`.
    fn parse(text: &str) -> Option<Self> {
        let hex = text.trim().strip_prefix('#')?;
        let value = u32::from_str_radix(hex, 16).ok()?;
        let channel = |at: u32| {
            if hex.len() == 3 { (value >> (4 * at) & 15) * 17 } else { value >> (8 * at) }
        };
        Some(Self([channel(2), channel(1), channel(0), 255].map(|channel| channel as u8)))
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

    pub fn fade(mut self, opacity: f64) -> Self {
        self.0[3] = (f64::from(self.0[3]) * opacity).round() as u8;
        self
    }

    /// The colour a `share` of the way to another.
    pub fn mix(self, other: Self, share: f64) -> Self {
        Self([0, 1, 2, 3].map(|i| {
            (f64::from(self.0[i]) * (1.0 - share) + f64::from(other.0[i]) * share).round() as u8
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

/// The page's own CSS variables, so that page and figures share one theme.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Theme {
    pub background: Color,
    pub ink: Color,
    pub muted: Color,
    /// The parent lattice, and other things that stay in the background.
    pub faint: Color,
    /// The selection, and nothing else.
    pub accent: Color,
    /// Angles, and what is well-rounded or ideal.
    pub warm: Color,
    /// What is compared with the selection.
    pub cool: Color,
    /// The factor on type, dots and strokes.
    pub scale: f64,
}

impl Theme {
    pub fn from_variables(variable: &dyn Fn(&str) -> String) -> Self {
        let color = |name| Color::parse(&variable(name)).unwrap_or(Color([128, 128, 128, 255]));
        Self {
            background: color("--paper"),
            ink: color("--ink"),
            muted: color("--muted"),
            faint: color("--faint"),
            accent: color("--accent"),
            warm: color("--warm"),
            cool: color("--cool"),
            scale: crate::notation::number::decimal(&variable("--scale")).unwrap_or(1.0),
        }
    }

    /// A solid stroke, thickened by the scale.
    pub fn pen(&self, color: Color, width: f64) -> Stroke {
        Stroke { color, width: width * self.scale, dashed: false }
    }

    /// A colour thinned with the background.
    pub fn tint(&self, color: Color, strength: f64) -> Color {
        self.background.mix(color, strength)
    }
}
