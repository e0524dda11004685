//! The strip under a drawing that says what its marks mean.

use kurbo::{Point, Rect, Size, Vec2};

use super::{Align, Color, Figure, Role, Stroke, Text, Theme, regular, text_width};

/// The sample beside a legend's words.
#[derive(Clone, Copy, Debug)]
pub enum Swatch {
    Dot(Color, f64),
    Ring(Color),
    DashedRing,
    /// The ring round the pinned class.
    Pinned,
    Diamond(Color),
    /// The rhombus of a class with this angle.
    Rhombus(f64),
    /// The scale of rhombi from 60° to 90°, with both ends named.
    Angles,
    Patch(Color),
    Line(Stroke),
    /// A scale bar of this length.
    Bar(f64),
    None,
}

pub type LegendEntry = (Swatch, String);

// Sizes in pixels. All but the first two grow with the theme's scale.
const MARGIN: f64 = 16.0;
const PADDING: f64 = 4.0;
const LINE_HEIGHT: f64 = 19.0;
const SWATCH_WIDTH: f64 = 14.0;
/// From a swatch to its words, and from those to the next entry.
const WORDS_GAP: f64 = 5.0;
const ENTRY_GAP: f64 = 12.0;
/// The width of each of the two numbers of [`Swatch::Angles`], and of each of its seven rhombi.
const ANGLE_NUMBER_WIDTH: f64 = 22.0;
const ANGLE_RHOMBUS_WIDTH: f64 = 13.0;

/// In an export, another typeface may make the words this much wider.
const WIDTH_ALLOWANCE: f64 = 1.05;

impl Swatch {
    /// Its width, and the space after it.
    fn widths(self, scale: f64) -> (f64, f64) {
        let width = match self {
            Self::None => return (0.0, 0.0),
            Self::Bar(length) => length,
            Self::Angles => (2.0 * ANGLE_NUMBER_WIDTH + 7.0 * ANGLE_RHOMBUS_WIDTH) * scale,
            _ => SWATCH_WIDTH * scale,
        };
        (width, WORDS_GAP * scale)
    }
}

/// Entries laid out along the bottom of a figure, in one row if they fit.
pub struct Legend {
    pub strip: Rect,
    /// Where each entry starts in the strip.
    places: Vec<Vec2>,
}

impl Legend {
    /// Where labels are left out, it is empty and takes no room.
    pub fn new(entries: &[LegendEntry], size: Size, theme: &Theme) -> Self {
        let entries = theme.keeps(Role::Label, entries).unwrap_or_default();
        let scale = theme.scale;
        let row_height = LINE_HEIGHT * scale;
        let padding = if entries.is_empty() { 0.0 } else { PADDING };
        let type_size = theme.small_type();
        let mut places = Vec::new();
        let mut rows = 0.0;
        let mut x = MARGIN;
        for (swatch, words) in entries {
            let (sample, space) = swatch.widths(scale);
            let width = sample + space + text_width(words, type_size);
            if places.is_empty() || x + width > size.width - MARGIN / 2.0 {
                x = MARGIN;
                rows += 1.0;
            }
            places.push(Vec2::new(x, padding + (rows - 0.5) * row_height));
            x += WIDTH_ALLOWANCE * width + ENTRY_GAP * scale;
        }
        let top = (size.height - rows * row_height - 2.0 * padding).floor();
        Self { strip: Rect::new(0.0, top, size.width, size.height), places }
    }
}

impl Figure {
    /// Draws a [`Legend`] on a clean strip. It comes after the drawing, and labels avoid it.
    pub fn legend(&mut self, entries: &[LegendEntry]) {
        let theme = self.theme;
        let Legend { strip, places } = Legend::new(entries, self.size, &theme);
        self.unclip();
        self.rectangle(strip, theme.background);
        self.reserve(strip);
        for ((swatch, words), place) in entries.iter().zip(places) {
            let (sample, space) = swatch.widths(theme.scale);
            let left = strip.origin() + place;
            self.swatch(*swatch, left, left + Vec2::new(sample, 0.0));
            if !words.is_empty() {
                let at = left + Vec2::new(sample + space, 0.0);
                self.caption(
                    Text::new(at, words, theme.small_type(), theme.muted),
                    strip.x1 - at.x,
                );
            }
        }
    }

    fn swatch(&mut self, swatch: Swatch, left: Point, right: Point) {
        let Theme { muted, scale, .. } = self.theme;
        let middle = left.midpoint(right);
        let up = Vec2::new(0.0, -5.0 * scale);
        let patch = Rect::from_points(left + up, right - up);
        match swatch {
            Swatch::Dot(color, radius) => self.disc(middle, radius * scale, color),
            Swatch::Ring(color) => self.ring(middle, 5.0 * scale, self.pen(color, 1.5)),
            Swatch::DashedRing => self.ring(middle, 5.5 * scale, self.pen(muted, 1.0).dashed()),
            Swatch::Pinned => self.ring(middle, 6.0 * scale, self.pinned_pen()),
            Swatch::Diamond(color) => self.polygon(&regular(middle, 5.0 * scale, 4), color),
            Swatch::Rhombus(degrees) => self.rhombus(middle, 7.5 * scale, degrees),
            Swatch::Angles => {
                for step in (-3..=3).map(f64::from) {
                    let at = middle + Vec2::new(step * ANGLE_RHOMBUS_WIDTH * scale, 0.0);
                    self.rhombus(at, 7.0 * scale, 75.0 + 5.0 * step);
                }
                let size = self.theme.small_type();
                self.write(Text::math(left, "60°", size, muted).aligned(Align::Start));
                self.write(Text::math(right, "90°", size, muted).aligned(Align::End));
            }
            Swatch::Patch(color) => self.rectangle(patch, color),
            Swatch::Line(stroke) => self.line(&[left, right], stroke),
            Swatch::Bar(_) => {
                let low = -up * 0.6;
                self.line(&[left + up, left + low, right + low, right + up], self.pen(muted, 1.0));
            }
            Swatch::None => {}
        }
    }
}
