//! The angles under the tiles.

use kurbo::Point;

use super::placed::PlacedTiles;
use crate::{
    drawing::{Figure, Role, Text, text_width},
    notation::number::{decade, fixed, superscript, trimmed},
};

/// In a range of fewer degrees, the ticks' numbers would have too many digits to compare.
const NARROWEST_WITH_TICKS: f64 = 1e-7;
const MOST_TICKS: u32 = 10;

// Sizes in pixels, before the theme's scale.
const RHOMBUS_RADIUS: f64 = 6.5;
/// How far below the tiles the middle of each part of the axis is.
const RHOMBUS_DROP: f64 = 11.0;
const ARROW_DROP: f64 = 12.0;
const NUMBER_DROP: f64 = 29.0;

pub fn draw(tiles: &PlacedTiles, figure: &mut Figure) {
    let range = 2.0 * tiles.camera.radius;
    if range < NARROWEST_WITH_TICKS {
        figure.draw_as(Role::Label, |figure| draw_width(tiles, range, figure));
    } else {
        draw_ticks(tiles, range, figure);
    }
}

/// Says how many degrees are in sight, under an arrow to either side.
fn draw_width(tiles: &PlacedTiles, range: f64, figure: &mut Figure) {
    let theme = figure.theme;
    let frame = tiles.frame;
    let middle = Point::new(frame.center().x, frame.y1 + ARROW_DROP * theme.scale);
    for x in [frame.x0, frame.x1] {
        figure.arrow(middle, Point { x, ..middle }, 0.0, theme.pen(theme.muted, 1.0));
    }
    let exponent = -range.log10().floor();
    let mantissa = trimmed(range * 10f64.powf(exponent), 1);
    let mut words = format!("${mantissa}×10⁻{}$ of a degree", superscript(exponent as u64));
    // A view this narrow is of one class, whose angle this is.
    let angle = format!(", near ${}°$", trimmed(tiles.degrees_at(middle.x), 9));
    words.extend(theme.keeps(Role::Answer, angle));
    let at = Point::new(middle.x, frame.y1 + NUMBER_DROP * theme.scale - 2.0);
    figure.write_if_free(Text::new(at, words, theme.small_type(), theme.muted));
}

/// Each tick is the rhombus of its angle.
fn draw_ticks(tiles: &PlacedTiles, range: f64, figure: &mut Figure) {
    let theme = figure.theme;
    let frame = tiles.frame;
    let step = tick_step(range, frame.width(), theme.small_type());
    let low = tiles.degrees_at(frame.x0);
    // A tick on the frame's very edge must survive rounding.
    let first = (low / step - 1e-3).ceil();
    for count in 0..MOST_TICKS {
        let angle = (first + f64::from(count)) * step;
        let x = frame.x0 + (angle - low) / range * frame.width();
        if tiles.has_x(x) {
            let below = |drop: f64| Point::new(x, frame.y1 + drop * theme.scale);
            figure.rhombus(below(RHOMBUS_DROP), RHOMBUS_RADIUS * theme.scale, angle);
            let name = tick_name(angle, step);
            figure.write_if_free(Text::math(
                below(NUMBER_DROP),
                name,
                theme.small_type(),
                theme.muted,
            ));
        }
    }
}

/// The finest round step whose ticks leave room for their numbers.
fn tick_step(range: f64, pixels: f64, type_size: f64) -> f64 {
    let has_room = |&step: &f64| {
        let needed = text_width(&tick_name(60.0, step), type_size) + 1.5 * type_size;
        step / range * pixels > needed.max(pixels / f64::from(MOST_TICKS - 1))
    };
    let steps = [0.1, 0.2, 0.5].map(|factor| factor * decade(range));
    steps.into_iter().find(has_room).unwrap_or(decade(range))
}

/// An angle with as many decimals as the step has.
fn tick_name(angle: f64, step: f64) -> String {
    let places = (-step.log10() - 1e-9).ceil().max(0.0) as usize;
    format!("{}°", fixed(angle, places))
}
