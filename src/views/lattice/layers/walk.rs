//! The walk from the origin to the tip of u = x + yω: x steps along 1, then y steps along ω.

use hexwell::math::Eisenstein;
use kurbo::Point;

use super::captions::Captions;
use crate::{
    drawing::{Figure, Text},
    notation::number::spaced,
    views::lattice::{options::Tip, screen::Shown},
};

/// Each step has an arrow of its own if it is this many pixels long, and there are not too many.
const SHORTEST_STEP: f64 = 12.0;
const MOST_STEPS: u64 = 100;

/// One straight part of the walk.
struct Leg {
    from: Point,
    to: Point,
    steps: u64,
    heading: &'static str,
}

fn legs(shown: &Shown) -> impl Iterator<Item = Leg> {
    let tip = shown.arrows.tip(Tip::U);
    let corner = shown.viewport.screen(Eisenstein::new(tip.x, 0).to_plane());
    let along = Leg {
        from: shown.origin(),
        to: corner,
        steps: tip.x.unsigned_abs(),
        heading: if tip.x > 0 { "right" } else { "left" },
    };
    let slanted = Leg {
        from: corner,
        to: shown.viewport.screen(tip.to_plane()),
        steps: tip.y.unsigned_abs(),
        heading: if tip.y > 0 { "up-left" } else { "down-right" },
    };
    [along, slanted].into_iter().filter(|leg| leg.steps > 0)
}

pub fn steps(shown: &Shown, figure: &mut Figure, _: &mut Captions) {
    let pen = figure.pen(figure.theme.ink, 1.75);
    for leg in legs(shown) {
        let is_countable = shown.viewport.scale >= SHORTEST_STEP && leg.steps <= MOST_STEPS;
        let arrow_count = if is_countable { leg.steps } else { 1 };
        let after = |count: u64| leg.from.lerp(leg.to, count as f64 / arrow_count as f64);
        for done in 0..arrow_count {
            figure.arrow(after(done), after(done + 1), 3.0 * figure.theme.scale, pen);
        }
        figure.reserve_line(leg.from, leg.to);
    }
}

/// Says beside each leg how many steps it has, on the side away from u.
pub fn lengths(shown: &Shown, figure: &mut Figure, _: &mut Captions) {
    let theme = figure.theme;
    let middle_of_u = shown.origin().midpoint(shown.tip(Tip::U));
    for leg in legs(shown) {
        let middle = leg.from.midpoint(leg.to);
        let across = (leg.to - leg.from).turn_90();
        let outwards = if across.dot(middle - middle_of_u) < 0.0 { -across } else { across };
        let count = spaced(&leg.steps);
        let unit = if leg.steps == 1 { "step" } else { "steps" };
        let heading = leg.heading;
        for words in [format!("{count} {unit} {heading}"), format!("{count} {heading}"), count] {
            let text = Text::new(middle, words, theme.normal_type(), theme.ink);
            if figure.label(text, outwards, 8.0 * theme.scale) {
                break;
            }
        }
    }
}
