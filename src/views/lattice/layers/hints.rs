//! Where a tip could go: to make the lattice well-rounded, or to keep its shape.

use hexwell::math::Sublattice;

use super::{arrows::reserve_square, captions::Captions};
use crate::{
    drawing::{Figure, Glyph, MOUSE_REACH, Role, Spots, Swatch, regular},
    views::lattice::{
        mode::{Mode, keeping},
        options::Tip,
        screen::{Placed, Shown},
    },
};

/// With more points than this in sight, none is tried for a diamond.
const MOST_POINTS: f64 = 14_000.0;
/// Landing points closer than this many pixels are not drawn.
const FINEST_LANDINGS: f64 = 12.0;

/// Diamonds on the points at which the held tip makes the lattice well-rounded. They help a hand,
/// and they give a task's answer away.
pub fn diamonds(shown: &Shown, figure: &mut Figure, captions: &mut Captions) {
    let Mode::Holding(tip) = shown.mode else { return };
    let theme = figure.theme;
    let hexagonal = Placed::hexagonal(&shown.viewport);
    let is_too_fine = hexagonal.grid.crowd(shown.viewport.frame) > MOST_POINTS;
    let words = if is_too_fine { "hints: zoom in" } else { "makes it well-rounded" };
    let entry = theme.keeps(Role::Answer, (Swatch::Diamond(theme.warm), words.into()));
    captions.legend.extend(theme.keeps(Role::Aid, entry).flatten());
    if is_too_fine {
        return;
    }
    let fixed = shown.arrows.tip(tip.other());
    let works = |to| Sublattice::new([fixed, to]).is_ok_and(|lattice| lattice.is_well_rounded());
    let radius = (shown.viewport.scale * 0.3).min(6.5 * theme.scale);
    let draw = |figure: &mut Figure| {
        hexagonal.grid.each(figure.clip, |at, place| {
            if hexagonal.exact(place).is_some_and(works) {
                figure.polygon(&regular(at, radius, 4), theme.warm);
                reserve_square(figure, at, radius);
            }
        });
    };
    figure.draw_as(Role::Aid, |figure| figure.draw_as(Role::Answer, draw));
}

/// Rings on the landing points of the tip that is pointed at or held, or else of u.
pub fn landings(shown: &Shown, figure: &mut Figure, captions: &mut Captions) {
    let Mode::Keeping { class, held } = shown.mode else { return };
    let theme = figure.theme;
    let hovered = shown.scene.pointer.and_then(|at| shown.tip_at(at, MOUSE_REACH));
    let tip = hovered.or(held).unwrap_or(Tip::U);
    let Some(basis) = theme.keeps(Role::Aid, keeping::landings(class, tip)).flatten() else {
        return;
    };
    let grid = Placed::new(&shown.viewport, basis).grid;
    if grid.a.length() < FINEST_LANDINGS {
        captions.ask_to_zoom(shown.scene.theme, &format!("where ${}$ can land", tip.name()));
        return;
    }
    let color = shown.color_of(tip);
    let radius = (shown.dot_radius() + 3.5 * theme.scale).min(0.16 * grid.a.length());
    let mut spots = Vec::new();
    grid.each(figure.clip.inflate(radius, radius), |at, _| {
        let is_origin = at.distance(shown.origin()) <= 1.0;
        if !is_origin {
            spots.push(([at.x as f32, at.y as f32], color.fade(0.8)));
        }
    });
    let thickness = (0.25 * radius).clamp(1.0, 1.6 * theme.scale);
    figure.stipple(Glyph::Ring(radius, thickness), Spots::List(spots));
    captions.lie_on_rings = true;
    captions.explain(Swatch::Ring(color), format!("${}$ can land here", tip.name()));
}
