//! The ring on the point that the mouse is over or that is marked, with its tooltip.

use hexwell::math::{Eisenstein, Sublattice};

use super::captions::Captions;
use crate::{
    drawing::{Figure, MOUSE_REACH, Role},
    views::lattice::screen::{Shown, members},
};

pub fn about_point(point: Eisenstein, lattice: &Sublattice) -> String {
    let place = if lattice.contains(point) { "in" } else { "not in" };
    format!("{point}, norm {}, {place} the sublattice", point.norm())
}

pub fn draw(shown: &Shown, figure: &mut Figure, _: &mut Captions) {
    let Some(point) = hovered(shown).or(shown.options.marked) else { return };
    let at = shown.viewport.screen(point.to_plane());
    if figure.clip.contains(at) {
        figure.draw_as(Role::Aid, |figure| {
            figure.ring(at, 10.0 * figure.theme.scale, figure.pen(figure.theme.ink, 1.5));
        });
        figure.tooltip = Some((at, about_point(point, &shown.scene.state.selection.lattice)));
    }
}

fn hovered(shown: &Shown) -> Option<Eisenstein> {
    let place = shown.scene.pointer?;
    // A tip has its label already, and a member its preview.
    let is_taken =
        shown.tip_at(place, MOUSE_REACH).is_some() || members::at(shown, place).is_some();
    if is_taken || !shown.has_arrived || shown.mode.is_twisting() {
        return None;
    }
    shown.point_at(place)
}
