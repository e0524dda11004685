use kurbo::{Point, Rect, Size, Vec2};

use super::{Align, Color, Figure, Stroke, Text, regular, text_width};

/// The sample beside a legend's words.
#[derive(Clone, Copy, Debug)]
pub enum Swatch {
    Dot(Color, f64),
    Ring(Color),
    DashedRing,
    Diamond(Color),
    Patch(Color),
    Line(Stroke),
    /// A scale bar of this length.
    Bar(f64),
    Selected,
    None,
}

pub type Entry = (Swatch, String);

const TYPE_SIZE: f64 = 12.0;

/// Entries laid out in rows along the bottom of a figure.
pub struct Legend {
    pub strip: Rect,
    /// For each entry, where it starts in the strip, and the width of its swatch.
    places: Vec<(Vec2, f64)>,
}

impl Legend {
    /// The page may have the figure's zoom buttons at the right of the rows.
    pub fn new(entries: &[Entry], size: Size, scale: f64, beside_buttons: bool) -> Self {
        let right = size.width - if beside_buttons { 100.0 * scale + 26.0 } else { 4.0 };
        let (row_height, margin) = (18.0 * scale, 12.0);
        let mut cursor = Vec2::new(margin, 5.0 + row_height / 2.0);
        let mut places = Vec::new();
        for (swatch, words) in entries {
            let sample = match swatch {
                Swatch::Bar(length) => *length,
                Swatch::None => 0.0,
                _ => 14.0 * scale,
            };
            let width = sample + 5.0 + text_width(words, TYPE_SIZE * scale);
            if cursor.x > margin && cursor.x + width > right {
                cursor = Vec2::new(margin, cursor.y + row_height);
            }
            places.push((cursor, sample));
            cursor.x += width + 12.0;
        }
        let height = cursor.y + row_height / 2.0 + 5.0;
        Self { strip: Rect::new(0.0, size.height - height, size.width, size.height), places }
    }
}

impl Figure {
    /// Draws a [`Legend`] over whatever is there.
    pub fn legend(&mut self, entries: &[Entry], beside_buttons: bool) {
        let theme = self.theme;
        let Legend { strip, places } = Legend::new(entries, self.size, theme.scale, beside_buttons);
        self.unclip();
        self.rectangle(strip, theme.background);
        self.reserve(strip);
        for ((swatch, words), (place, sample)) in entries.iter().zip(places) {
            let left = strip.origin() + place;
            let right = left + Vec2::new(sample, 0.0);
            self.swatch(*swatch, left, right);
            let text =
                Text::new(right + Vec2::new(5.0, 0.0), words, TYPE_SIZE * theme.scale, theme.muted);
            self.write(text.aligned(Align::Start));
        }
    }

    fn swatch(&mut self, swatch: Swatch, left: Point, right: Point) {
        let (middle, scale) = (left.midpoint(right), self.theme.scale);
        let up = Vec2::new(0.0, -5.0 * scale);
        match swatch {
            Swatch::Dot(color, radius) => self.disc(middle, radius * scale, color),
            Swatch::Ring(color) => self.ring(middle, 5.0 * scale, self.pen(color, 1.5)),
            Swatch::DashedRing => {
                self.ring(middle, 5.5 * scale, self.pen(self.theme.muted, 1.0).dashed())
            }
            Swatch::Diamond(color) => self.polygon(&regular(middle, 5.0 * scale, 4), color),
            Swatch::Patch(color) => self.rectangle(Rect::from_points(left + up, right - up), color),
            Swatch::Line(stroke) => self.line(&[left, right], stroke),
            Swatch::Bar(_) => {
                let low = -up * 0.6;
                self.line(
                    &[left + up, left + low, right + low, right + up],
                    self.pen(self.theme.muted, 1.0),
                );
            }
            Swatch::Selected => {
                self.disc(middle, 3.0 * scale, self.theme.accent);
                self.ring(middle, 5.5 * scale, self.pen(self.theme.accent, 1.25));
            }
            Swatch::None => {}
        }
    }
}
