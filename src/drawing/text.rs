//! Text, and labels that keep out of each other's way.

use std::f64::consts::TAU;

use kurbo::{Point, Rect, Size, Vec2};

use super::{Color, Figure, Mark, rounded};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Start,
    Middle,
    End,
}

/// One line, centred vertically on `at`.
#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    pub at: Point,
    pub text: String,
    pub size: f64,
    pub align: Align,
    pub color: Color,
    pub bold: bool,
}

impl Text {
    pub const FONT: &str = "Helvetica, Arial, 'Liberation Sans', sans-serif";

    pub fn new(at: Point, text: impl Into<String>, size: f64, color: Color) -> Self {
        Self { at, text: text.into(), size, align: Align::Middle, color, bold: false }
    }

    pub fn aligned(self, align: Align) -> Self {
        Self { align, ..self }
    }

    pub fn bold(self) -> Self {
        Self { bold: true, ..self }
    }

    pub fn width(&self) -> f64 {
        text_width(&self.text, self.size) * if self.bold { 1.07 } else { 1.0 }
    }

    pub fn baseline(&self) -> f64 {
        self.at.y + 0.35 * self.size
    }

    pub fn bounds(&self) -> Rect {
        let width = self.width();
        let centre = self.at + Vec2::new(width / 2.0 * (1.0 - f64::from(self.align as u8)), 0.0);
        Rect::from_center_size(centre, Size::new(width, self.size * 1.25))
    }
}

/// A slightly generous width for a line in [`Text::FONT`]. The canvas squeezes a line that would
/// be wider, so layout needs no browser and labels cannot collide in any font.
pub fn text_width(text: &str, size: f64) -> f64 {
    let em = |c: char| match c {
        ' ' | ',' | '.' | ':' | ';' | '/' | 'i' | 'j' | 'l' | 't' | 'f' | '’' | 'I' => 0.29,
        '(' | ')' | 'r' | '-' | '·' => 0.35,
        '⟨' | '⟩' | '°' | '²' | '³' | '¹' | '⁰'..='₉' => 0.42,
        'm' | 'w' | 'M' | 'W' | 'ω' | '%' | '∞' => 0.85,
        'A'..='Z' | 'Λ' | 'Ω' => 0.72,
        '0'..='9' | 'a'..='z' => 0.56,
        _ => 0.62,
    };
    size * text.chars().map(em).sum::<f64>()
}

impl Figure {
    /// The size of ordinary type.
    pub fn type_size(&self) -> f64 {
        13.0 * self.theme.scale
    }

    pub fn write(&mut self, text: Text) {
        if text.bounds().overlaps(self.clip) {
            self.marks.push(Mark::Text(text));
        }
    }

    /// Writes on a patch of background, which later labels avoid.
    pub fn write_clear(&mut self, text: Text) {
        let patch = text.bounds().inflate(3.0, 1.0);
        self.polygon(&rounded(patch, 4.0), self.theme.background.fade(0.88));
        self.reserve(patch);
        self.write(text);
    }

    /// Writes a line from a point rightwards, in smaller type if it would not fit the width.
    pub fn caption(&mut self, mut text: Text, width: f64) {
        text.size *= (width / text.width()).clamp(0.1, 1.0);
        self.write_clear(text.aligned(Align::Start));
    }

    /// Says in the middle of a frame why it is empty.
    pub fn notice(&mut self, frame: Rect, words: &str) {
        let mut text = Text::new(frame.center(), words, self.type_size(), self.theme.muted);
        text.size *= ((frame.width() - 12.0) / text.width()).clamp(0.1, 1.0);
        self.write_clear(text);
    }

    /// Labels the point `text.at`, from `gap` pixels away and as nearly as there is room in the
    /// given direction. Says whether there was room at all.
    pub fn label(&mut self, text: Text, direction: Vec2, gap: f64) -> bool {
        let size = text.bounds().inflate(3.0, 1.0).size();
        let turns = [0.0, 1.0, -1.0, 2.0, -2.0, 3.0, -3.0, 4.0, -4.0, 5.0, -5.0, 6.0];
        let place = turns.into_iter().find_map(|turn| {
            let along = Vec2::from_angle(direction.atan2() + turn * TAU / 12.0);
            let corner = along / along.x.abs().max(along.y.abs());
            let centre = text.at
                + along * gap
                + Vec2::new(corner.x * size.width, corner.y * size.height) / 2.0;
            self.is_free(Rect::from_center_size(centre, size)).then_some(centre)
        });
        place.map(|at| self.write_clear(Text { at, ..text })).is_some()
    }

    pub fn is_free(&self, rect: Rect) -> bool {
        self.clip.contains_rect(rect) && !self.taken.iter().any(|other| other.overlaps(rect))
    }
}
