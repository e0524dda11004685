//! The arrows u and v with their cell and angle, and the circle of shortest vectors.

use kurbo::{Point, Rect};

use super::captions::Captions;
use crate::{
    drawing::{Figure, Role},
    views::lattice::{options::Tip, screen::Shown},
};

/// The greatest radius of the angle's mark, in pixels before the theme's scale.
pub const ANGLE_RADIUS: f64 = 44.0;
/// On a smaller circle, in pixels, the shortest vectors are not picked out.
const LEAST_LIT_CIRCLE: f64 = 14.0;

/// Keeps labels off the square of this side round a point.
pub fn reserve_square(figure: &mut Figure, centre: Point, side: f64) {
    figure.reserve(Rect::from_center_size(centre, (side, side)));
}

/// The cell has its class's colour, unless it lies on coloured hexagons.
pub fn cell(shown: &Shown, figure: &mut Figure, _: &mut Captions) {
    if shown.has_hexagons {
        figure.outline(&shown.cell(), figure.pen(figure.theme.accent.fade(0.45), 1.25));
    } else {
        figure.polygon(&shown.cell(), shown.pose.cell_color.fade(0.36));
        figure.outline(&shown.cell(), figure.pen(shown.pose.cell_color, 1.25));
    }
}

/// The circle, and larger dots on it. They glow where the arrows do not show them.
pub fn shortest_vectors(shown: &Shown, figure: &mut Figure, _: &mut Captions) {
    let theme = figure.theme;
    let origin = shown.origin();
    let radius = shown.spacing();
    figure.ring(origin, radius, figure.pen(theme.muted, 1.25).dashed());
    if radius <= LEAST_LIT_CIRCLE {
        return;
    }
    let dot = shown.lit_dot_radius();
    let candidates = [shown.grid.a, shown.grid.b, shown.grid.b - shown.grid.a];
    for vector in candidates.into_iter().filter(|vector| vector.length() < radius + 1e-6) {
        for at in [origin + vector, origin - vector] {
            if shown.arrows.are_too_long() {
                figure.disc(at, 2.0 * dot, theme.accent.fade(0.25));
            }
            figure.disc(at, dot, theme.accent);
            reserve_square(figure, at, 2.0 * dot);
        }
    }
}

pub fn angle(shown: &Shown, figure: &mut Figure, _: &mut Captions) {
    let rim = shown.angle_arc(ANGLE_RADIUS * figure.theme.scale);
    figure.line(&rim, figure.pen(figure.theme.ink.fade(shown.pose.angle_opacity), 1.5));
}

pub fn arrows(shown: &Shown, figure: &mut Figure, _: &mut Captions) {
    let origin = shown.origin();
    let width = (shown.spacing() / 40.0 / figure.theme.scale).clamp(1.5, 3.0);
    for tip in Tip::BOTH {
        let pen = figure.pen(shown.color_of(tip), width);
        figure.arrow(origin, shown.tip(tip), shown.lit_dot_radius() + 1.0, pen);
        figure.reserve_line(origin, shown.tip(tip));
    }
    if shown.arrows.make_thin_rhombus() && shown.has_arrived {
        figure.draw_as(Role::Answer, |figure| mark_as_equal(shown, figure));
    }
    let dot = shown.dot_radius();
    let origin_radius = if shown.has_hexagons { 0.5 * dot } else { dot };
    figure.disc(origin, origin_radius.max(2.0), figure.theme.ink);
    reserve_square(figure, origin, 2.0 * dot);
}

/// A stroke across each arrow, as school geometry marks equal lengths that no circle shows.
fn mark_as_equal(shown: &Shown, figure: &mut Figure) {
    let origin = shown.origin();
    let half_length = 6.0 * figure.theme.scale;
    for tip in Tip::BOTH {
        let arrow = shown.tip(tip) - origin;
        if arrow.length() > 6.0 * half_length {
            let middle = origin + arrow * 0.6;
            let across = arrow.normalize().turn_90() * half_length;
            figure.line(&[middle - across, middle + across], figure.pen(shown.color_of(tip), 2.0));
        }
    }
}
