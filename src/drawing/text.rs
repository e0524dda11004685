//! A line of words and mathematics.

use kurbo::{Point, Rect, Size};

use super::{Color, Face};

/// Names that stay upright in mathematics.
pub const UPRIGHT_NAMES: [&str; 15] = [
    "cos", "sin", "tan", "arg", "gcd", "det", "exp", "log", "min", "max", "mod", "Re", "Im", "SNR",
    "dB",
];

/// In ems: the height of a line, and how far below its middle the baseline is.
const LINE_HEIGHT: f64 = 1.25;
const BASELINE_DROP: f64 = 0.35;

/// Unicode's raised and lowered characters, each with the ordinary ones that they stand for.
const SCRIPTS: [(Level, &str, &str); 2] = [
    (Level::Raised, "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵈᵉⁱʲᵏᵐⁿᵗᵘ", "0123456789+−()deijkmntu"),
    (Level::Lowered, "₀₁₂₃₄₅₆₇₈₉₊₋ₕᵢⱼₖₘₙ", "0123456789+−hijkmn"),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Start,
    Middle,
    End,
}

/// Where characters stand: on the baseline, or as a superscript or a subscript.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Base,
    Raised,
    Lowered,
}

impl Level {
    /// The size of the type and the height of its baseline, in ems of the line.
    pub fn size_and_rise(self) -> (f64, f64) {
        match self {
            Self::Base => (1.0, 0.0),
            Self::Raised => (0.76, 0.36),
            Self::Lowered => (0.76, -0.18),
        }
    }
}

/// A stretch of a line in one style.
#[derive(Clone, Debug, PartialEq)]
pub struct TextRun {
    /// As it reads when copied: `10⁶` has the runs `10` and `⁶`.
    pub words: String,
    /// As it is set at its level: `6`.
    pub glyphs: String,
    pub face: Face,
    pub level: Level,
    /// In ems of the line.
    pub width: f64,
}

/// One line, centred vertically on `at`.
#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    pub at: Point,
    /// Words, with mathematics between dollar signs.
    pub text: String,
    pub size: f64,
    pub align: Align,
    pub color: Color,
    /// Words are then semibold. Mathematics has one weight.
    pub bold: bool,
    /// Whether a rim of the background's colour parts it from what lies below.
    pub halo: bool,
}

impl Text {
    /// Words, in which a part between dollar signs is mathematics: `"3 divides $m + n$"`.
    pub fn new(at: Point, text: impl Into<String>, size: f64, color: Color) -> Self {
        Self { at, text: text.into(), size, align: Align::Middle, color, bold: false, halo: false }
    }

    /// Mathematics, written in Unicode: `"u = 5 + 2ω"`, `"M₁⁴"`.
    pub fn math(at: Point, text: impl AsRef<str>, size: f64, color: Color) -> Self {
        Self::new(at, format!("${}$", text.as_ref()), size, color)
    }

    pub fn aligned(self, align: Align) -> Self {
        Self { align, ..self }
    }

    pub fn bold(self) -> Self {
        Self { bold: true, ..self }
    }

    /// The line as it reads, without dollar signs.
    #[cfg(test)]
    pub fn words(&self) -> String {
        self.runs().into_iter().map(|run| run.words).collect()
    }

    pub fn runs(&self) -> Vec<TextRun> {
        let mut runs: Vec<TextRun> = Vec::new();
        typeset(&self.text, self.bold, |letter| match runs.last_mut() {
            Some(run) if (run.face, run.level) == (letter.face, letter.level) => {
                run.words.push(letter.read);
                run.glyphs.push(letter.glyph);
                run.width += letter.width;
            }
            _ => {
                let Letter { read, glyph, face, level, width } = letter;
                runs.push(TextRun { words: read.into(), glyphs: glyph.into(), face, level, width });
            }
        });
        runs
    }

    pub fn width(&self) -> f64 {
        self.size * ems(&self.text, self.bold)
    }

    pub fn baseline(&self) -> f64 {
        self.at.y + BASELINE_DROP * self.size
    }

    /// The width of the stroke that makes the halo, half of which shows.
    pub fn halo_width(&self) -> f64 {
        2.0 + 0.2 * self.size
    }

    pub fn bounds(&self) -> Rect {
        let size = Size::new(self.width(), LINE_HEIGHT * self.size);
        let before = match self.align {
            Align::Start => 0.0,
            Align::Middle => size.width / 2.0,
            Align::End => size.width,
        };
        Rect::from_origin_size((self.at.x - before, self.at.y - size.height / 2.0), size)
    }
}

/// The width of a line as [`Text::new`] reads it. The canvas squeezes a line that a fallback font
/// would make wider, so labels cannot collide.
pub fn text_width(text: &str, size: f64) -> f64 {
    size * ems(text, false)
}

fn ems(text: &str, bold: bool) -> f64 {
    let mut sum = 0.0;
    typeset(text, bold, |letter| sum += letter.width);
    sum
}

/// One character of a [`TextRun`].
struct Letter {
    /// As it reads when copied, and as it is set.
    read: char,
    glyph: char,
    face: Face,
    level: Level,
    width: f64,
}

/// Visits each character of a line, with the face and level at which it is set.
fn typeset(text: &str, bold: bool, mut visit: impl FnMut(Letter)) {
    for (position, part) in text.split('$').enumerate() {
        let math = position % 2 == 1;
        // Up to this byte, the letters belong to a name that stays upright.
        let mut name_end = 0;
        for (at, c) in part.char_indices() {
            if math
                && let Some(name) = UPRIGHT_NAMES.iter().find(|name| part[at..].starts_with(*name))
            {
                name_end = at + name.len();
            }
            let read = if math && c == '-' { '−' } else { c };
            let (level, glyph) = script(read).unwrap_or((Level::Base, read));
            let face = match glyph {
                'α'..='ω' => Face::Italic,
                'a'..='z' | 'A'..='Z' if math && at >= name_end => Face::Italic,
                // The text face has no capital Greek and few signs.
                '−' if !math => Face::Text,
                'Α'..='Ω' | '‖' | '\u{2100}'.. => Face::Upright,
                _ if math => Face::Upright,
                _ => Face::Text,
            };
            let width = face.advance(glyph, bold) * level.size_and_rise().0;
            visit(Letter { read, glyph, face, level, width });
        }
    }
}

/// The level of a raised or lowered character, and the ordinary one that it stands for.
fn script(c: char) -> Option<(Level, char)> {
    if c.is_ascii() {
        return None;
    }
    SCRIPTS.iter().find_map(|(level, small, plain)| {
        let position = small.chars().position(|small| small == c)?;
        Some((*level, plain.chars().nth(position)?))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn variables_are_italic_and_all_else_is_upright() {
        let text = Text::new(Point::ZERO, "a $cos θ = Γm₁₂ - 10⁶$", 10.0, Color::default());
        let runs = text.runs();
        let found: Vec<_> = runs.iter().map(|run| (&*run.glyphs, run.face, run.level)).collect();
        let expected = [
            ("a ", Face::Text, Level::Base),
            ("cos ", Face::Upright, Level::Base),
            ("θ", Face::Italic, Level::Base),
            (" = Γ", Face::Upright, Level::Base),
            ("m", Face::Italic, Level::Base),
            ("12", Face::Upright, Level::Lowered),
            (" − 10", Face::Upright, Level::Base),
            ("6", Face::Upright, Level::Raised),
        ];
        assert_eq!(found, expected);
        assert_eq!(text.words(), "a cos θ = Γm₁₂ − 10⁶");
        assert!((runs.iter().map(|run| 10.0 * run.width).sum::<f64>() - text.width()).abs() < 1e-9);
    }
}
