//! The names of the arrows and of the angle, and a highlight's note.

use kurbo::{Point, Vec2};

use super::{
    arrows::{ANGLE_RADIUS, reserve_square},
    captions::{Captions, Note},
    handles::bubble,
};
use crate::{
    drawing::{Figure, Role, Text, rounded},
    views::lattice::{mode::Mode, options::Tip, screen::Shown},
};

/// Labels avoid dots that are this many pixels apart. Among closer ones none would fit.
const LEAST_AVOIDED_SPACING: f64 = 48.0;
/// An arrow of fewer pixels has no name.
const SHORTEST_NAMED: f64 = 14.0;
/// An arrow with a greater norm has too many digits to be written out.
const GREATEST_WRITTEN_NORM: u128 = 10_000_000_000;

fn type_size(shown: &Shown) -> f64 {
    let theme = shown.scene.theme;
    let is_roomy = shown.scene.size.min_side() > 380.0 * theme.scale;
    if is_roomy || shown.has_hexagons { theme.large_type() } else { theme.normal_type() }
}

/// θ stands on the line that halves the angle, or not at all.
pub fn angle(shown: &Shown, figure: &mut Figure, _: &mut Captions) {
    let rim = shown.angle_arc(ANGLE_RADIUS * figure.theme.scale);
    let middle = rim[rim.len() / 2] - shown.origin();
    if shown.pose.angle_opacity <= 0.5 || middle.length() <= 12.0 {
        return;
    }
    let size = type_size(shown);
    for gap in [0.75, 1.25, 1.75] {
        let at = shown.origin() + middle + middle.normalize() * gap * size;
        let theta = Text::math(at, "θ", size, figure.theme.ink);
        if figure.is_free(theta.bounds().inflate(0.0, -0.2 * size)) {
            figure.reserve(theta.bounds());
            figure.write(theta);
            return;
        }
    }
}

/// Keeps later labels off the selection's dots, and from under "Drag me".
pub fn keep_clear(shown: &Shown, figure: &mut Figure, _: &mut Captions) {
    if shown.spacing() > LEAST_AVOIDED_SPACING * figure.theme.scale && !shown.has_hexagons {
        let side = 2.0 * shown.dot_radius();
        shown.grid.each(figure.clip, |at, _| reserve_square(figure, at, side));
    }
    if let Mode::Holding(tip) = shown.mode
        && !shown.has_hexagons
    {
        figure.reserve(bubble(shown.tip(tip), figure.theme.scale));
    }
}

pub fn arrows(shown: &Shown, figure: &mut Figure, captions: &mut Captions) {
    for tip in Tip::BOTH {
        name_arrow(shown, figure, tip, captions.lie_on_rings);
    }
}

fn name_arrow(shown: &Shown, figure: &mut Figure, tip: Tip, needs_plate: bool) {
    let at = shown.tip(tip);
    if at.distance(shown.origin()) <= SHORTEST_NAMED || !figure.clip.contains(at) {
        return;
    }
    let outwards = |tip: Tip| {
        let arrow = shown.tip(tip) - shown.origin();
        arrow / arrow.length().max(1.0)
    };
    // It stands outside the cell.
    let direction = outwards(tip) * 0.7 - outwards(tip.other()) * 0.6;
    let gap = shown.handle_radius() + 3.0;
    let size = type_size(shown);
    let mut write = |words: &str, gap: f64| {
        let text = Text::math(at, words, size, shown.color_of(tip));
        if needs_plate {
            label_on_plate(figure, text, direction, gap)
        } else {
            figure.label(text, direction, gap)
        }
    };
    // Among hints or hexagons there is room for the name alone.
    let is_crowded = shown.has_hexagons || matches!(shown.mode, Mode::Holding(_));
    let vector = shown.arrows.tip(tip);
    let can_be_written_out = !is_crowded && vector.norm() < GREATEST_WRITTEN_NORM;
    if can_be_written_out && write(&format!("{} = {vector}", tip.name()), gap) {
        return;
    }
    // Lessons call the arrows by name, so the name goes further off before it is given up.
    for further in [0.0, 0.25, 0.5, 0.75, 1.0] {
        if write(tip.name(), gap + further * size) {
            return;
        }
    }
}

/// Like [`Figure::label`], on a plate that covers what lies between the letters.
fn label_on_plate(figure: &mut Figure, text: Text, direction: Vec2, gap: f64) -> bool {
    let size = text.bounds().inflate(2.0, 0.0).size();
    let Some(place) = figure.free_places_round(text.at, size, direction, gap).next() else {
        return false;
    };
    let plate = rounded(place.inflate(2.0, 0.0), 0.3 * text.size);
    figure.draw_as(Role::Label, |figure| figure.polygon(&plate, figure.theme.background.fade(0.9)));
    figure.write_clear(Text { at: place.center(), ..text });
    true
}

/// Writes the note by its point, or further off if that is crowded, or else along the top.
pub fn note(_: &Shown, figure: &mut Figure, captions: &mut Captions) {
    let Some(Note { text, direction }) = captions.note.take() else { return };
    figure.draw_as(Role::Answer, |figure| {
        if figure.label_from_any(text.clone(), direction, &[10.0, 34.0]) {
            return;
        }
        let top = Point::new(figure.size.width / 2.0, 0.0);
        figure.label(Text { at: top, ..text }, Vec2::new(0.0, 1.0), 6.0);
    });
}
