//! The angles under the tiles.

use kurbo::Point;

use super::picture::Picture;
use crate::{
    drawing::{Figure, Text, text_width},
    notation::number::{decade, fixed, superscript, trimmed},
};

/// In a range of fewer degrees, the ticks' numbers would have too many digits to compare.
const FINEST: f64 = 1e-7;

pub fn draw(picture: &Picture, figure: &mut Figure) {
    let (theme, frame, range) = (figure.theme, picture.frame, 2.0 * picture.shot.radius);
    let (size, y) = (theme.small_type(), frame.y1 + 29.0 * theme.scale);
    if range < FINEST {
        let exponent = -range.log10().floor();
        let width = format!(
            "{}×10⁻{}",
            trimmed(range * 10f64.powf(exponent), 1),
            superscript(exponent as u64)
        );
        let words = format!(
            "${width}$ of a degree, near ${}°$",
            trimmed(picture.degrees_at(frame.center().x), 9)
        );
        let [left, right] =
            [frame.x0, frame.x1].map(|x| Point::new(x, frame.y1 + 12.0 * theme.scale));
        for end in [left, right] {
            figure.arrow(left.midpoint(right), end, 0.0, theme.pen(theme.muted, 1.0));
        }
        figure.write_if_free(Text::new(
            Point::new(frame.center().x, y - 2.0),
            words,
            size,
            theme.muted,
        ));
        return;
    }
    let places = |step: f64| (-step.log10() - 1e-9).ceil().max(0.0) as usize;
    let has_room = |&step: &f64| {
        let width = text_width(&format!("{}°", fixed(60.0, places(step))), size);
        step / range * frame.width() > (width + 1.5 * size).max(frame.width() / 9.0)
    };
    let steps = [0.1, 0.2, 0.5, 1.0].map(|factor| factor * decade(range));
    let step = steps.into_iter().find(has_room).unwrap_or(decade(range));
    let low = picture.degrees_at(frame.x0);
    let first = (low / step - 1e-3).ceil();
    for value in (0..10).map(|count| (first + f64::from(count)) * step) {
        let x = frame.x0 + (value - low) / range * frame.width();
        if picture.has_x(x) {
            figure.rhombus(Point::new(x, frame.y1 + 11.0 * theme.scale), 6.5 * theme.scale, value);
            let words = format!("{}°", fixed(value, places(step)));
            figure.write_if_free(Text::math(Point::new(x, y), words, size, theme.muted));
        }
    }
}
