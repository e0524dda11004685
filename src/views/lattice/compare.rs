//! The pinned lattice and the ghost of Γ, and the motion that takes either to a similar selection.

use std::f64::consts::LN_10;

use hexwell::math::{Eisenstein, ROW_HEIGHT, Sublattice};
use kurbo::Vec2;

use super::{
    options::Options,
    points::{dot_radius, field},
    pose::Shown,
};
use crate::{
    drawing::{Color, Figure, Glyph, LegendEntry, Swatch, World},
    notation::number::spaced,
    state::{Origin, State, ViewOptions},
    views::common::Scene,
};

/// The least turn, and the scaling, that take one lattice to a similar one.
#[derive(Clone, Copy, Debug)]
pub struct Similarity {
    /// Anticlockwise.
    pub degrees: f64,
    pub scale: f64,
    /// Whether it takes a reflection first.
    pub mirrored: bool,
}

/// The shortest vector u for which the lattice is u·⟨1, τ⟩.
fn leading_vector(lattice: &Sublattice) -> Vec2 {
    let [u, v] = lattice.minimal_basis().map(|w| Vec2::from(w.to_plane()));
    if lattice.is_well_rounded() && u.cross(v) < 0.0 { v } else { u }
}

impl Similarity {
    pub fn between(from: &Sublattice, to: &Sublattice) -> Option<Self> {
        from.form().is_similar_to(to.form()).then(|| {
            let (start, end) = (leading_vector(from), leading_vector(to));
            let period = if to.minimal_vectors().len() == 6 { 60.0 } else { 180.0 };
            let turn = start.cross(end).atan2(start.dot(end)).to_degrees();
            Self {
                degrees: turn - period * (turn / period).round(),
                scale: end.length() / start.length(),
                mirrored: from.tau().0 * to.tau().0 < 0.0,
            }
        })
    }
}

/// The pinned lattice's basis, part of the way to the selection's.
fn basis_at(pinned: &Sublattice, selected: &Sublattice, share: f64) -> Option<[World; 2]> {
    let similarity = Similarity::between(pinned, selected)?;
    let start = leading_vector(pinned);
    let u = Vec2::from_angle(start.atan2() + similarity.degrees.to_radians() * share)
        * start.length()
        * (similarity.scale.log10() * LN_10 * share).exp();
    let (x, y) = selected.tau();
    Some([u.into(), (u * x + u.turn_90() * y).into()])
}

/// The lattice that can be turned onto the selection: the pinned one if it is similar, or else Γ.
pub fn turning(state: &State) -> Option<Sublattice> {
    let selected = state.selection.lattice;
    let smallest = state.selection.class().map(|class| class.minimal_sublattice());
    let mut candidates = Options::of(state).pinned.into_iter().chain(smallest);
    candidates.find(|other| *other != selected && other.form().is_similar_to(selected.form()))
}

/// Γ, while members are being compared. `true` if its points are wanted as well as its cell.
fn ghost(state: &State) -> Option<(Sublattice, bool)> {
    let (options, (family, position)) = (Options::of(state), state.selection.member?);
    let is_stepping = position > 0 && state.selection.origin == Origin::Member;
    let has_other_marks = options.keeps_shape || options.shows_members;
    let is_wanted = family.scale() > 1 && (options.keeps_shape || is_stepping && !has_other_marks);
    is_wanted.then(|| {
        (family.class().minimal_sublattice(), !has_other_marks && family.class().index() > 1)
    })
}

pub fn draw(scene: &Scene, shown: &Shown, figure: &mut Figure, legend: &mut Vec<LegendEntry>) {
    let (state, theme, pinned) = (scene.state, scene.theme, Options::of(scene.state).pinned);
    let turned = turning(state);
    let moving = turned.and_then(|from| {
        basis_at(&from, &state.selection.lattice, scene.motion.cue("morph", 1800.0, 1200.0)?)
    });
    let at_rest = |lattice: Sublattice| lattice.minimal_basis().map(Eisenstein::to_plane);
    let name = || state.selection.class().map_or(String::new(), |class| format!("$Γ{class}$"));
    if let Some(basis) = moving.filter(|_| turned != pinned) {
        overlay(scene, shown, figure, basis, theme.cool, true);
        legend.push((Swatch::Ring(theme.cool), name()));
    } else if let Some((smallest, has_points)) = ghost(state).filter(|_| pinned.is_none()) {
        let (color, spacing) =
            (theme.muted, (smallest.minimum() as f64).sqrt() * shown.viewport.scale);
        if spacing >= 9.0 {
            overlay(scene, shown, figure, at_rest(smallest), color, has_points);
            let outline = Swatch::Line(figure.pen(color, 1.5).dashed());
            legend.push((if has_points { Swatch::Ring(color) } else { outline }, name()));
        }
    }
    if let Some(lattice) = pinned {
        let basis = moving.filter(|_| turned == pinned).unwrap_or(at_rest(lattice));
        overlay(scene, shown, figure, basis, theme.cool, true);
        legend.push((
            Swatch::Ring(theme.cool),
            format!("pinned, index {}", spaced(&lattice.index())),
        ));
    }
}

/// Another lattice's cell, and its points as rings, which are lighter the more there are.
fn overlay(
    scene: &Scene,
    shown: &Shown,
    figure: &mut Figure,
    basis: [World; 2],
    color: Color,
    has_points: bool,
) {
    let (grid, scale) = (shown.viewport.grid(basis).0, scene.theme.scale);
    if has_points {
        let radius = (dot_radius(scene, shown) + 5.0 * scale).min(grid.a.length() * 0.13).max(1.5);
        let strength = (grid.a.length() / scale / 80.0).clamp(0.55, 1.0);
        field(
            figure,
            grid,
            Glyph::Ring(radius, (0.25 * radius).clamp(1.0, 2.0 * scale)),
            color.fade(strength),
        );
    }
    let origin = shown.origin();
    let cell = [origin, origin + grid.a, origin + grid.a + grid.b, origin + grid.b];
    figure.reserve_line(cell[1], cell[2]);
    figure.reserve_line(cell[2], cell[3]);
    figure.polygon(&cell, color.fade(0.1));
    figure.outline(&cell, figure.pen(color, 1.5).dashed());
}

#[cfg(test)]
mod tests {
    use hexwell::math::Census;

    use super::*;

    #[test]
    fn the_motion_ends_on_the_selection_and_starts_on_the_pinned_lattice_unless_mirrored() {
        let all = |index| {
            let census = Census::new(index).unwrap();
            census.shapes().flat_map(|shape| census.sublattices(shape)).collect::<Vec<_>>()
        };
        let holds = |lattice: &Sublattice, basis: [World; 2]| {
            basis.into_iter().all(|(x, y)| {
                let y = y / ROW_HEIGHT;
                let point = Eisenstein::new((x + y / 2.0).round() as i64, y.round() as i64);
                (point.to_plane().0 - x).abs() + (point.y as f64 - y).abs() < 1e-9
                    && lattice.contains(point)
            })
        };
        let mut pairs = 0;
        for from in [1, 6, 8, 15].into_iter().flat_map(all) {
            for to in all(from.index() * 7) {
                let Some(similarity) = Similarity::between(&from, &to) else { continue };
                assert!(holds(&to, basis_at(&from, &to, 1.0).unwrap()));
                assert_eq!(holds(&from, basis_at(&from, &to, 0.0).unwrap()), !similarity.mirrored);
                pairs += 1;
            }
        }
        assert!(pairs > 100);
    }
}
