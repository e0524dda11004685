//! Labels that keep out of each other's way.

use std::f64::consts::TAU;

use kurbo::{Point, Rect, Size, Vec2};

use super::{Align, Figure, Mark, Text, clip, text_width};

/// The distance between baselines, in ems.
const LEADING: f64 = 1.35;
/// The directions in which a label is tried, in twelfths of a turn from the one that is wanted.
const TURNS: [f64; 12] = [0.0, 1.0, -1.0, 2.0, -2.0, 3.0, -3.0, 4.0, -4.0, 5.0, -5.0, 6.0];

// Sizes in pixels.
/// What stays free on either side of a label, and of a notice.
const LABEL_MARGIN: f64 = 2.0;
const NOTICE_MARGIN: f64 = 12.0;
/// A line is reserved as small squares this far apart, which is less than any label is high.
const RESERVATION_STEP: f64 = 6.0;
const RESERVATION_SIZE: Size = Size::new(2.0, 2.0);

impl Figure {
    /// The text, enlarged to the theme's least size if it is smaller.
    fn legible(&self, text: Text) -> Text {
        Text { size: text.size.max(self.theme.least_type()), ..text }
    }

    /// Writes a line just as it is, whatever is there.
    pub fn write(&mut self, text: Text) {
        let Some(text) = self.theme.lettered(self.legible(text)) else { return };
        if text.bounds().overlaps(self.clip) {
            self.marks.push(Mark::Text(text));
        }
    }

    /// Writes a line with a halo. Later labels avoid it.
    pub fn write_clear(&mut self, text: Text) {
        let text = self.legible(Text { halo: true, ..text });
        self.reserve(room(&text));
        self.write(text);
    }

    /// Writes a line with a halo if its place is free, and says whether it was.
    pub fn write_if_free(&mut self, text: Text) -> bool {
        let text = self.legible(text);
        let free = self.is_free(room(&text));
        if free {
            self.write_clear(text);
        }
        free
    }

    /// Writes a line from a point rightwards, cut short if it would not fit the width.
    pub fn caption(&mut self, text: Text, width: f64) {
        self.write_clear(cut(self.legible(text), width).aligned(Align::Start));
    }

    /// Writes in as many lines of this width as it takes, downwards, and returns their height.
    pub fn paragraph(&mut self, text: Text, width: f64) -> f64 {
        let text = self.legible(text);
        let mut height = 0.0;
        for line in wrap(&text.text, text.size, width) {
            let at = text.at + Vec2::new(0.0, height);
            self.write_clear(cut(Text { at, text: line, ..text }, width));
            height += LEADING * text.size;
        }
        height
    }

    /// Says in the middle of a frame why it is empty.
    pub fn notice(&mut self, frame: Rect, words: &str) {
        let size = self.theme.normal_type();
        let width = frame.width() - 2.0 * NOTICE_MARGIN;
        let rise = (wrap(words, size, width).len() - 1) as f64 * LEADING * size / 2.0;
        let at = frame.center() - Vec2::new(0.0, rise);
        self.paragraph(Text::new(at, words, size, self.theme.muted), width);
    }

    /// Labels the point `text.at`, from `gap` pixels away and as nearly as there is room in the
    /// given direction. Says whether there was room at all.
    pub fn label(&mut self, text: Text, direction: Vec2, gap: f64) -> bool {
        self.label_from_any(text, direction, &[gap])
    }

    /// The same, from the first of several distances at which there is room.
    pub fn label_from_any(&mut self, text: Text, direction: Vec2, gaps: &[f64]) -> bool {
        let text = self.legible(text).aligned(Align::Middle);
        let size = room(&text).size();
        let first_free = |&gap: &f64| self.free_places_round(text.at, size, direction, gap).next();
        let Some(place) = gaps.iter().find_map(first_free) else { return false };
        self.write_clear(Text { at: place.center(), ..text });
        true
    }

    /// The free places for a label, `gap` pixels from a point, starting with the nearest to a
    /// direction. A view that has a measure of its own for a good place chooses among these.
    pub fn free_places_round(
        &self,
        point: Point,
        size: Size,
        direction: Vec2,
        gap: f64,
    ) -> impl Iterator<Item = Rect> {
        let places = TURNS.into_iter().map(move |turn| {
            let along = Vec2::from_angle(direction.atan2() + turn * TAU / 12.0);
            // From the label's rim to its middle, as shares of its width and height.
            let inwards = along / along.x.abs().max(along.y.abs()) / 2.0;
            let offset = along * gap + Vec2::new(inwards.x * size.width, inwards.y * size.height);
            Rect::from_center_size(point + offset, size)
        });
        places.filter(|&place| self.is_free(place))
    }

    /// Keeps labels off a rectangle.
    pub fn reserve(&mut self, rect: Rect) {
        self.taken.take(rect);
    }

    /// Keeps labels off the text so far, even that which was written without reserving its place.
    pub(super) fn reserve_all_text(&mut self) {
        for mark in &self.marks {
            if let Mark::Text(text) = mark {
                self.taken.take(room(text));
            }
        }
    }

    /// Lets labels into a rectangle again, once what was there has been painted over.
    pub fn vacate(&mut self, rect: Rect) {
        self.taken.release(rect);
    }

    /// Keeps labels off the part of a segment that is in sight.
    pub fn reserve_line(&mut self, from: Point, to: Point) {
        let Some((from, to)) = clip::segment(from, to, self.clip) else { return };
        let steps = (from.distance(to) / RESERVATION_STEP).ceil().max(1.0);
        for step in 0..=steps as u32 {
            let at = from.lerp(to, f64::from(step) / steps);
            self.reserve(Rect::from_center_size(at, RESERVATION_SIZE));
        }
    }

    pub fn is_free(&self, rect: Rect) -> bool {
        self.clip.contains_rect(rect) && self.taken.is_free(rect)
    }
}

/// The place that a label needs.
fn room(text: &Text) -> Rect {
    text.bounds().inflate(LABEL_MARGIN, 0.0)
}

/// The text, or as much of it as fits before an ellipsis.
fn cut(mut text: Text, width: f64) -> Text {
    let mut kept = text.text.clone();
    while text.width() > width && kept.pop().is_some() {
        text.text = format!("{}…", kept.trim_end());
    }
    text
}

/// Breaks at spaces between words, but not within mathematics.
fn wrap(text: &str, size: f64, width: f64) -> Vec<String> {
    let mut is_in_math = false;
    let words = text.split(|c| {
        if c == '$' {
            is_in_math = !is_in_math;
        }
        c == ' ' && !is_in_math
    });
    let mut lines: Vec<String> = Vec::new();
    for word in words {
        match lines.last_mut() {
            Some(line) if text_width(&format!("{line} {word}"), size) <= width => {
                line.extend([" ", word]);
            }
            _ => lines.push(word.into()),
        }
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::drawing::Theme;

    #[test]
    fn a_narrow_place_wraps_or_cuts_and_never_shrinks() {
        let mut figure = Figure::new((170.0, 300.0).into(), &Theme::paper(1.4));
        figure.notice(figure.clip, "Here 3 divides $m + n$ and so on");
        figure.caption(Text::new(Point::ZERO, "A title that is long", 5.0, figure.theme.ink), 95.0);
        let lines = figure.marks.iter().map(|mark| match mark {
            Mark::Text(text) if text.size >= 16.0 => text.words(),
            _ => panic!("{mark:?}"),
        });
        assert_eq!(
            lines.collect::<Vec<_>>(),
            ["Here 3 divides", "m + n and so on", "A title that…"]
        );
    }
}
