//! The pinned lattice, and the motion that takes it to a similar selection.

use std::f64::consts::LN_10;

use hexwell::math::{Eisenstein, Sublattice};
use kurbo::Vec2;

use super::{
    options::Options,
    points::{dot_radius, field},
    pose::Shown,
};
use crate::{
    drawing::{Entry, Figure, Glyph, Swatch, World},
    state::ViewOptions,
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

pub fn draw(scene: &Scene, shown: &Shown, figure: &mut Figure, legend: &mut Vec<Entry>) {
    let Some(pinned) = Options::of(scene.state).pinned else { return };
    let (viewport, color) = (&shown.viewport, scene.theme.cool);
    let moving = scene
        .motion
        .cue("morph", 1800.0, 1200.0)
        .and_then(|share| basis_at(&pinned, &scene.state.selection.lattice, share));
    let grid = viewport.grid(moving.unwrap_or(pinned.minimal_basis().map(Eisenstein::to_plane))).0;
    let radius = (dot_radius(scene, shown) + 4.0).min(grid.a.length() * 0.22).max(1.0);
    field(figure, grid, Glyph::Ring(radius, (1.75 * scene.theme.scale).min(radius / 2.0)), color);
    let origin = viewport.screen((0.0, 0.0));
    let cell = [origin, origin + grid.a, origin + grid.a + grid.b, origin + grid.b];
    figure.outline(&cell, figure.pen(color, 1.5).dashed());
    legend.push((Swatch::Ring(color), format!("pinned, index {}", pinned.index())));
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
                let y = y / 0.75_f64.sqrt();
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
