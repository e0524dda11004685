//! The rings that invite a drag, and the place of a newcomer's "Drag me".

use kurbo::{Point, Rect, Vec2};

use super::{arrows::reserve_square, captions::Captions};
use crate::{
    drawing::{Figure, MOUSE_REACH, Mark, Role},
    views::lattice::{mode::Mode, options::Tip, screen::Shown},
};

/// An arrow of fewer pixels gets no ring, which would cover it.
const SHORTEST_RINGED: f64 = 20.0;

/// A ring round each tip. It grows under the pointer, and is thick while its tip is held.
pub fn rings(shown: &Shown, figure: &mut Figure, _: &mut Captions) {
    let hovered = shown.scene.pointer.and_then(|at| shown.tip_at(at, MOUSE_REACH));
    for tip in Tip::BOTH {
        let at = shown.tip(tip);
        let is_held = shown.mode.held() == Some(tip);
        let growth = shown.scene.motion.glide(tip.name(), f64::from(hovered == Some(tip)));
        if !is_held && at.distance(shown.origin()) <= SHORTEST_RINGED {
            continue;
        }
        // A tip among hints has their colour.
        let color =
            if shown.mode == Mode::Holding(tip) { figure.theme.warm } else { shown.color_of(tip) };
        let radius = shown.handle_radius() * (1.0 + 0.4 * growth);
        let width = if is_held { 2.5 } else { 1.5 + growth };
        figure.draw_as(Role::Aid, |figure| {
            figure.disc(at, radius, color.fade(0.12));
            figure.ring(at, radius, figure.pen(color, width));
        });
        reserve_square(figure, at, 1.4 * shown.handle_radius());
    }
}

/// The room that the page's "Drag me" takes above a tip.
pub fn bubble(tip: Point, scale: f64) -> Rect {
    Rect::from_center_size(tip - Vec2::new(0.0, 36.0 * scale), (76.0 * scale, 28.0 * scale))
}

/// "Drag me" goes on the held tip, or else on one where it covers no label.
pub fn invitation(shown: &Shown, figure: &mut Figure, _: &mut Captions) {
    if shown.scene.lit.term.is_some() {
        return;
    }
    let has_room = |&tip: &Point| {
        let bubble = bubble(tip, figure.theme.scale);
        let is_covered = |mark: &Mark| match mark {
            Mark::Text(label) => label.halo && label.bounds().overlaps(bubble),
            _ => false,
        };
        tip.distance(shown.origin()) > SHORTEST_RINGED
            && figure.clip.contains_rect(bubble)
            && !figure.marks.iter().any(is_covered)
    };
    figure.hint = match shown.mode.held() {
        Some(tip) => Some(shown.tip(tip)).filter(|&at| figure.clip.contains(at)),
        None => shown.tips().into_iter().find(has_room),
    };
}
