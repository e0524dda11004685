//! The colours and type sizes of figures.

use super::{Color, Omissions, Stroke};

/// The colours of 60°, 65°, …, 90°. Each is darker than the last, so the order needs no hue.
const ANGLE_COLORS: [u32; 7] =
    [0xf0c648, 0xf9a54a, 0xf4835f, 0xe2687a, 0xc35694, 0x9c49a4, 0x6d3fab];
const DEGREES_A_COLOR: f64 = 5.0;

/// The browsers' usual default font size, in pixels.
const USUAL_FONT_SIZE: f64 = 16.0;

/// The page's own CSS variables, so that page and figures share one theme.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Theme {
    pub background: Color,
    pub ink: Color,
    pub muted: Color,
    /// The parent lattice, and other things that stay in the background. Too pale for text.
    pub faint: Color,
    /// The selection, and nothing else.
    pub accent: Color,
    /// The first vector of the minimal basis.
    pub u: Color,
    /// The second.
    pub v: Color,
    /// What is well-rounded or ideal.
    pub warm: Color,
    /// What is compared with the selection.
    pub cool: Color,
    /// The factor on type, dots and strokes. It grows with the user's default font size.
    pub scale: f64,
    /// What figures leave out. It is here so that a picture that is kept for one theme follows it.
    pub omissions: Omissions,
}

impl Theme {
    /// Reads the computed style of the page's root.
    pub fn from_variables(variable: &dyn Fn(&str) -> String) -> Self {
        let color = |name| Color::parse(&variable(name)).unwrap_or(Color::rgb(0x808080));
        let number =
            |name| crate::notation::number::decimal(variable(name).trim_end_matches("px")).ok();
        let enlargement = number("font-size").map_or(1.0, |size| size / USUAL_FONT_SIZE);
        Self {
            background: color("--paper"),
            ink: color("--ink"),
            muted: color("--muted"),
            faint: color("--faint"),
            accent: color("--accent"),
            u: color("--u"),
            v: color("--v"),
            warm: color("--warm"),
            cool: color("--cool"),
            scale: number("--scale").unwrap_or(1.0).max(enlargement),
            omissions: Omissions::default(),
        }
    }

    /// Colours for print: white paper, and greys that survive a press.
    pub fn paper(scale: f64) -> Self {
        Self {
            background: Color::rgb(0xffffff),
            ink: Color::rgb(0x000000),
            muted: Color::rgb(0x474c58),
            faint: Color::rgb(0x999792),
            accent: Color::rgb(0x2350d8),
            u: Color::rgb(0xb3420c),
            v: Color::rgb(0x0b7a67),
            warm: Color::rgb(0x8f5c00),
            cool: Color::rgb(0x0b6c8a),
            scale,
            omissions: Omissions::default(),
        }
    }

    /// The colour of the classes with this angle, from 60° to 90°.
    pub fn angle_color(&self, degrees: f64) -> Color {
        let last = ANGLE_COLORS.len() - 1;
        let place = ((degrees - 60.0) / DEGREES_A_COLOR).clamp(0.0, last as f64);
        let below = (place as usize).min(last - 1);
        let [from, to] = [below, below + 1].map(|stop| Color::rgb(ANGLE_COLORS[stop]));
        let color = from.mix(to, place - below as f64);
        // On dark paper the violet end would sink in.
        if self.is_dark() { color.mix(Color::rgb(0xffffff), 0.03 * place) } else { color }
    }

    fn is_dark(&self) -> bool {
        // Green carries most of a colour's brightness.
        let Color([_, green, ..]) = self.background;
        green < 128
    }

    /// A solid stroke, thickened by the scale.
    pub fn pen(&self, color: Color, width: f64) -> Stroke {
        Stroke::solid(color, width * self.scale)
    }

    /// A colour thinned with the background.
    pub fn tint(&self, color: Color, strength: f64) -> Color {
        self.background.mix(color, strength)
    }

    /// The size below which no label is drawn.
    pub fn least_type(&self) -> f64 {
        (12.0 * self.scale).round()
    }

    /// The size of ticks and legends.
    pub fn small_type(&self) -> f64 {
        13.0 * self.scale
    }

    /// The size of ordinary labels.
    pub fn normal_type(&self) -> f64 {
        (15.0 * self.scale).round()
    }

    /// The size of the few names that a figure is about.
    pub fn large_type(&self) -> f64 {
        (20.0 * self.scale).round()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A theme of the page's style sheet.
    fn theme(name: &str, font_size: &str) -> Theme {
        let sheet = include_str!("../../www/styles/themes.css");
        let rule = &sheet[sheet.find(name).unwrap()..];
        Theme::from_variables(&|variable| {
            let value = |css: &str| {
                let declarations = css.split_once('}')?.0;
                Some(declarations.split_once(&format!("{variable}:"))?.1.split_once(';')?.0.into())
            };
            if variable == "font-size" {
                font_size.into()
            } else {
                value(rule).or(value(sheet)).unwrap()
            }
        })
    }

    fn all() -> [Theme; 4] {
        let [light, dark, projector] =
            [":root", "\"dark\"", "\"projector\""].map(|name| theme(name, "16px"));
        [light, dark, projector, Theme::paper(1.0)]
    }

    /// As WCAG defines it, with the weights of red, green and blue given.
    fn luminance(color: Color, weights: [f64; 3]) -> f64 {
        let linear = |c: f64| if c < 0.04045 { c / 12.92 } else { ((c + 0.055) / 1.055).powf(2.4) };
        (0..3).map(|at| weights[at] * linear(f64::from(color.0[at]) / 255.0)).sum()
    }

    const SIGHT: [f64; 3] = [0.2126, 0.7152, 0.0722];

    fn contrast(a: Color, b: Color) -> f64 {
        let ratio = (luminance(a, SIGHT) + 0.05) / (luminance(b, SIGHT) + 0.05);
        ratio.max(ratio.recip())
    }

    #[test]
    fn every_text_colour_has_aa_contrast() {
        for Theme { background, ink, muted, accent, u, v, warm, cool, .. } in all() {
            for color in [ink, muted, accent, u, v, warm, cool] {
                assert!(contrast(color, background) >= 4.5, "{color} on {background}");
            }
        }
    }

    #[test]
    fn angles_darken_steadily_even_for_eyes_without_red_or_green() {
        for theme in all() {
            for weights in [SIGHT, [0.1, 0.8, 0.1], [0.3, 0.65, 0.05]] {
                let light = |degrees: u8| luminance(theme.angle_color(degrees.into()), weights);
                assert!((60..90).all(|degrees| light(degrees) > light(degrees + 1)));
            }
            assert!(contrast(theme.angle_color(60.0), theme.angle_color(90.0)) > 2.5);
            assert!(contrast(theme.angle_color(90.0), theme.background) > 3.0);
        }
    }

    #[test]
    fn type_follows_the_projector_and_the_default_font_size() {
        assert_eq!(theme(":root", "9px").least_type(), 12.0);
        assert_eq!(theme(":root", "32px").least_type(), 24.0);
        assert_eq!(theme("\"projector\"", "20px").least_type(), 17.0);
    }
}
