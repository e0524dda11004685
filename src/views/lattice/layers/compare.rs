//! The pinned lattice and Γ beside the selection, and the turn that lays either on it.

use std::f64::consts::PI;

use hexwell::math::{Similarity, Sublattice};
use kurbo::Vec2;

use super::{
    captions::{Captions, answer_or},
    points::draw_grid,
};
use crate::{
    drawing::{Color, Figure, Glyph, Role, Swatch},
    notation::number::spaced,
    state::Origin,
    views::lattice::{
        comparison::{similar_lattice, similarity},
        mode::Mode,
        screen::{Basis, Shown, plane},
    },
};

/// The turn is a demonstration, and so slower than other movements. In milliseconds.
const TURN_DURATION: f64 = 1400.0;
/// Γ is left out when its points are fewer pixels apart.
const FINEST_SMALLEST: f64 = 9.0;
/// A lattice that is being mirrored is too flat for its points while its angle has a smaller sine.
const FLATTEST_SINE: f64 = 0.4;

pub fn other_lattices(shown: &Shown, figure: &mut Figure, captions: &mut Captions) {
    let theme = shown.scene.theme;
    let pinned = shown.options.pinned;
    let is_turned = f64::from(shown.options.is_turned);
    let share = shown.scene.motion.glide_for(TURN_DURATION, "turn", is_turned);
    let selection = &shown.scene.state.selection;
    let turning = if share > 0.0 { similar_lattice(shown.options, selection) } else { None };
    let basis_of = |lattice: Sublattice| {
        let at_rest = lattice.minimal_basis().map(plane);
        match similarity(&lattice, &shown.arrows) {
            Some(similarity) if turning == Some(lattice) => part_way(at_rest, similarity, share),
            _ => at_rest,
        }
    };

    if let Some(smallest) = turning
        && turning != pinned
    {
        rings(shown, figure, captions, basis_of(smallest), theme.cool);
        cell(shown, figure, basis_of(smallest), theme.cool);
        let words = answer_or(theme, name_of_smallest(shown), "smallest of this shape");
        captions.explain(Swatch::Ring(theme.cool), words);
    } else if pinned.is_none() {
        smallest_at_rest(shown, figure, captions);
    }
    if let Some(pinned) = pinned {
        rings(shown, figure, captions, basis_of(pinned), theme.cool);
        cell(shown, figure, basis_of(pinned), theme.cool);
        let words =
            answer_or(theme, format!("pinned, index {}", spaced(&pinned.index())), "pinned");
        captions.explain(Swatch::Ring(theme.cool), words);
    }
}

/// A minimal basis a share of the way through a similarity. A mirror flips it over its first vector.
fn part_way([u, v]: Basis, similarity: Similarity, share: f64) -> Basis {
    let along = u * (v.dot(u) / u.hypot2());
    let flip = if similarity.is_mirrored { (PI * share).cos() } else { 1.0 };
    let turn = Vec2::from_angle(similarity.degrees.to_radians() * share);
    let factor = similarity.scale.powf(share);
    [u, along + (v - along) * flip].map(|w| (w * turn.x + w.turn_90() * turn.y) * factor)
}

fn name_of_smallest(shown: &Shown) -> String {
    shown.scene.state.selection.class().map(|class| format!("$Γ{class}$")).unwrap_or_default()
}

/// Γ shows by itself while one goes through the larger members. That tells the class.
fn smallest_at_rest(shown: &Shown, figure: &mut Figure, captions: &mut Captions) {
    let theme = shown.scene.theme;
    let selection = &shown.scene.state.selection;
    let Some((family, position)) = theme.keeps(Role::Answer, selection.member).flatten() else {
        return;
    };
    let class = family.class();
    let is_keeping = matches!(shown.mode, Mode::Keeping { .. });
    let is_stepping =
        position > 0 && selection.origin == Origin::Member && !shown.options.shows_members;
    let spacing = (class.minimum() as f64).sqrt() * shown.viewport.scale;
    if family.scale() == 1 || !(is_keeping || is_stepping) || spacing < FINEST_SMALLEST {
        return;
    }
    let basis = class.minimal_sublattice().minimal_basis().map(plane);
    // The landing points are rings too, and Λ has its own dots.
    if is_keeping || class.index() == 1 {
        let outline = Swatch::Line(figure.pen(theme.muted, 1.5).dashed());
        captions.explain(outline, name_of_smallest(shown));
    } else {
        rings(shown, figure, captions, basis, theme.muted);
        captions.explain(Swatch::Ring(theme.muted), name_of_smallest(shown));
    }
    cell(shown, figure, basis, theme.muted);
}

/// Another lattice's points, as rings that are lighter the more there are.
fn rings(shown: &Shown, figure: &mut Figure, captions: &mut Captions, basis: Basis, color: Color) {
    let [u, v] = basis;
    if u.cross(v).abs() < FLATTEST_SINE * u.length() * v.length() {
        return;
    }
    let scale = figure.theme.scale;
    let (grid, _) = shown.viewport.grid(basis.map(Into::into));
    let spacing = grid.a.length();
    let radius = (shown.dot_radius() + 5.0 * scale).min(0.13 * spacing).max(1.5);
    let thickness = (0.25 * radius).clamp(1.0, 2.0 * scale);
    let opacity = (spacing / scale / 80.0).clamp(0.55, 1.0);
    draw_grid(figure, grid, Glyph::Ring(radius, thickness), color.fade(opacity));
    captions.lie_on_rings = true;
}

fn cell(shown: &Shown, figure: &mut Figure, basis: Basis, color: Color) {
    let corners = shown.cell_of(basis);
    figure.reserve_line(corners[1], corners[2]);
    figure.reserve_line(corners[2], corners[3]);
    figure.polygon(&corners, color.fade(0.1));
    figure.outline(&corners, figure.pen(color, 1.5).dashed());
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        state::{ViewOptions, tests::open},
        views::lattice::{mode::Arrows, options::Options},
    };

    #[test]
    fn the_turn_starts_on_the_other_cell_and_ends_on_the_one_in_sight() {
        let mut links: Vec<_> = (1..=6).map(|member| format!("J=56&member={member}")).collect();
        links.extend((1..=6).map(|member| format!("m=4&n=3&J=105&member={member}&members=1")));
        links.extend(["J=24&pin=1,3,3,1", "basis=3,1,0,2&pin=2,-1,-2,-2"].map(String::from));
        for link in links {
            let state = open(&link);
            let arrows = Arrows::of(&state);
            let other = similar_lattice(Options::of(&state), &state.selection).unwrap();
            let start = other.minimal_basis().map(plane);
            let at = |share| part_way(start, similarity(&other, &arrows).unwrap(), share);
            let is_among = |basis: Basis, w: Vec2| basis.iter().any(|b| (*b - w).length() < 1e-9);
            assert!(at(0.0).iter().all(|&w| is_among(start, w)), "{link}");
            assert!(at(1.0).iter().all(|&w| is_among(arrows.minimal.map(plane), w)), "{link}");
        }
    }
}
