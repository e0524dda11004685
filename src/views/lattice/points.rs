//! The points themselves, at a cost that follows what is in sight.

use hexwell::math::{Eisenstein, Sublattice};
use kurbo::Point;

use super::{
    figure::length,
    options::{Layer, Options},
};
use crate::{
    drawing::{Color, Entry, Figure, Glyph, Grid, Spots, Swatch, Viewport},
    state::ViewOptions,
    views::common::{Scene, least},
};

const UNIT_BASIS: [Eisenstein; 2] = [Eisenstein::new(1, 0), Eisenstein::new(1, 1)];
/// Points closer than this many pixels are not told apart.
const FINEST: f64 = 3.0;

/// A lattice on screen that can name its points exactly.
pub struct Placed {
    pub grid: Grid,
    basis: [Eisenstein; 2],
    offset: (f64, f64),
}

impl Placed {
    pub fn new(viewport: &Viewport, basis: [Eisenstein; 2]) -> Self {
        let (grid, offset) = viewport.grid(basis.map(Eisenstein::to_plane));
        Self { grid, basis, offset }
    }

    pub fn parent(viewport: &Viewport) -> Self {
        Self::new(viewport, UNIT_BASIS)
    }

    pub fn exact(&self, (i, j): (f64, f64)) -> Option<Eisenstein> {
        let (i, j) = ((i + self.offset.0) as i64, (j + self.offset.1) as i64);
        // The layers ask for every point of Λ in sight, and those need no wide products.
        let point = if self.basis == UNIT_BASIS {
            Eisenstein::new(i.checked_add(j)?, j)
        } else {
            Eisenstein::combination(self.basis, i, j)?
        };
        (point.x.unsigned_abs().max(point.y.unsigned_abs()) <= hexwell::math::MAX_INDEX)
            .then_some(point)
    }

    /// The point nearest to a place, and how far away it is.
    pub fn nearest(&self, place: Point) -> Option<(Eisenstein, f64)> {
        let (i, j) = self.grid.locate(place);
        let around = (0..9).map(|k| (i + f64::from(k % 3 - 1), j + f64::from(k / 3 - 1)));
        let best = least(around, |&at| self.grid.point(at).distance(place))?;
        Some((self.exact(best)?, self.grid.point(best).distance(place)))
    }
}

/// Draws a grid. Points too close to tell apart merge into their rows, and rows into a wash.
pub fn field(figure: &mut Figure, grid: Grid, glyph: Glyph, color: Color) {
    if grid.row_gap() < FINEST {
        figure.rectangle(figure.clip, color.fade(0.25));
    } else if grid.a.length() < FINEST {
        let pen = figure.pen(color, (grid.row_gap() / 4.0).min(2.0));
        for (j, from, to) in grid.rows(figure.clip).filter(|row| row.1 < row.2) {
            figure.line(&[grid.point((from, j)), grid.point((to, j))], pen);
        }
    } else if figure.clip == figure.size.to_rect() {
        figure.stipple(glyph, Spots::Grid(grid, color));
    } else {
        let mut points = Vec::new();
        grid.each(figure.clip, |point, _| points.push(point));
        figure.scatter(points.len(), move |at| points[at], glyph.reach(), color);
    }
}

/// The hexagonal lattice, which fades out as it gets too fine. Says whether it can be seen.
pub fn parent(viewport: &Viewport, figure: &mut Figure) -> bool {
    let theme = figure.theme;
    let strength = ((viewport.scale - 3.0) / 4.0).min(1.0);
    if strength > 0.15 {
        let radius = (viewport.scale * 0.075).clamp(0.8, 2.2 * theme.scale);
        field(
            figure,
            Placed::parent(viewport).grid,
            Glyph::Disc(radius),
            theme.tint(theme.faint, strength),
        );
    }
    strength > 0.15
}

/// The radius of the selection's dots.
pub fn dot_radius(scene: &Scene, viewport: &Viewport) -> f64 {
    let spacing = length(scene.state.selection.lattice.minimal_basis()[0]) * viewport.scale;
    // A coset's number needs room under the dot.
    let most = if Options::of(scene.state).layers.has(Layer::Cosets) {
        (viewport.scale * 0.13).max(2.5)
    } else {
        f64::MAX
    };
    (spacing * 0.14).clamp(1.0, 5.0 * scene.theme.scale).min(most)
}

pub fn draw(scene: &Scene, viewport: &Viewport, figure: &mut Figure, legend: &mut Vec<Entry>) {
    let (theme, selection) = (scene.theme, &scene.state.selection);
    // At index 1 the sublattice covers every point.
    legend.push(if selection.lattice.index() == 1 || parent(viewport, figure) {
        (Swatch::Dot(theme.faint, 2.2), "hexagonal lattice".into())
    } else {
        (Swatch::None, "hexagonal lattice too fine to see".into())
    });
    legend.push((Swatch::Dot(theme.accent, 4.5), "sublattice".into()));
    let radius = dot_radius(scene, viewport);

    let smallest = selection.class().map(|class| (class, class.minimal_sublattice()));
    if let Some((class, smallest)) = smallest.filter(|(_, smallest)| *smallest != selection.lattice)
        && scene.state.view_name() == "index"
    {
        let grid = Placed::new(viewport, smallest.minimal_basis()).grid;
        let words = if class.index() == 1 {
            format!("Γ{class} is the hexagonal lattice")
        } else if grid.a.length() >= 9.0 {
            let ring = Glyph::Ring((grid.a.length() * 0.2).min(radius - 0.5), 1.1 * theme.scale);
            field(figure, grid, ring, theme.tint(theme.accent, 0.45));
            format!("Γ{class}")
        } else {
            format!("Γ{class}: zoom in")
        };
        let swatch = if class.index() == 1 {
            Swatch::None
        } else {
            Swatch::Ring(theme.tint(theme.accent, 0.45))
        };
        legend.push((swatch, words));
    }
    field(
        figure,
        Placed::new(viewport, selection.lattice.minimal_basis()).grid,
        Glyph::Disc(radius),
        theme.accent,
    );
}

/// The point that a click at this place means: a near one of the sublattice, or else of Λ.
pub fn pick(scene: &Scene, viewport: &Viewport, place: Point) -> Option<Eisenstein> {
    let own = Placed::new(viewport, scene.state.selection.lattice.minimal_basis()).nearest(place);
    let reach = if viewport.scale < 8.0 { 16.0 } else { viewport.scale.min(24.0) / 2.0 };
    let any = || {
        Placed::parent(viewport)
            .nearest(place)
            .filter(|&(_, far)| viewport.scale >= 4.0 && far < 20.0)
    };
    own.filter(|&(_, far)| far < reach).or_else(any).map(|(point, _)| point)
}

pub fn about(point: Eisenstein, lattice: &Sublattice) -> String {
    let place = if lattice.contains(point) { "in" } else { "not in" };
    format!("{point}, norm {}, {place} the sublattice", point.norm())
}

pub fn probe(scene: &Scene, viewport: &Viewport, figure: &mut Figure) {
    let hovered = scene.pointer.and_then(|place| pick(scene, viewport, place));
    let Some(point) = hovered.or(Options::of(scene.state).probe) else { return };
    let at = viewport.screen(point.to_plane());
    if figure.clip.contains(at) {
        figure.ring(at, 8.0 * scene.theme.scale, figure.pen(scene.theme.ink, 1.5));
        figure.tooltip = Some((at, about(point, &scene.state.selection.lattice)));
    }
}
