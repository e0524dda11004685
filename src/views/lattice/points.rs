//! The points themselves, at a cost that follows what is in sight.

use hexwell::math::{Eisenstein, Sublattice};
use kurbo::Point;

use super::{
    gestures::handle_at,
    members,
    options::{Layer, Options},
    pose::Shown,
    twist::twisted_class,
};
use crate::{
    drawing::{Color, Figure, Glyph, Grid, MOUSE_REACH, Spots, Stroke, Viewport},
    state::ViewOptions,
    views::common::{Scene, least},
};

const UNIT_BASIS: [Eisenstein; 2] = [Eisenstein::new(1, 0), Eisenstein::new(1, 1)];
/// Points closer than this many pixels are not told apart.
pub const FINEST: f64 = 3.0;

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
    } else {
        figure.stipple(glyph, Spots::Grid(grid, color));
    }
}

/// The lines that make the hexagonal lattice read as triangles, and the selection as its cells.
pub fn lines(scene: &Scene, shown: &Shown, figure: &mut Figure) {
    let theme = figure.theme;
    figure.triangle_lines(
        Placed::parent(&shown.viewport).grid,
        Stroke::solid(theme.faint.fade(0.28), 1.0),
    );
    // Discs, Voronoi cells and other members bring lines enough of their own.
    let options = Options::of(scene.state);
    if !(options.layers.has(Layer::Packing)
        || options.layers.has(Layer::Voronoi)
        || options.shows_members)
    {
        figure.cell_lines(shown.grid, figure.pen(theme.accent.fade(0.3), 1.0));
    }
}

/// The hexagonal lattice, which fades out as it gets too fine. Says whether it can be seen.
pub fn parent(viewport: &Viewport, figure: &mut Figure) -> bool {
    let (theme, strength) = (figure.theme, ((viewport.scale - FINEST - 0.5) / 5.0).min(1.0));
    if strength > 0.0 {
        let radius = (viewport.scale * 0.07).clamp(0.8, 2.4 * theme.scale);
        field(
            figure,
            Placed::parent(viewport).grid,
            Glyph::Disc(radius),
            theme.faint.fade(strength),
        );
    }
    strength > 0.25
}

/// The radius of the selection's dots.
pub fn dot_radius(scene: &Scene, shown: &Shown) -> f64 {
    // Channel 1's tiles stand in for the dots, and the arrows stop short of their numbers.
    if shown.is_tiled {
        return (0.27 * shown.viewport.scale).min(12.0 * scene.theme.scale);
    }
    let spacing = shown.grid.a.length();
    (spacing * 0.14)
        .min((0.55 * (spacing * scene.theme.scale).sqrt()).min(6.5 * scene.theme.scale))
        .max(1.0)
}

pub fn sublattice(scene: &Scene, shown: &Shown, figure: &mut Figure) {
    field(figure, shown.grid, Glyph::Disc(dot_radius(scene, shown)), scene.theme.accent);
}

/// The point that a click at this place means: a near one of the sublattice, or else of Λ.
pub fn pick(scene: &Scene, viewport: &Viewport, place: Point) -> Option<Eisenstein> {
    let own = Placed::new(viewport, scene.state.selection.lattice.minimal_basis()).nearest(place);
    let reach = if viewport.scale < 8.0 { MOUSE_REACH } else { viewport.scale.min(24.0) / 2.0 };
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

pub fn probe(scene: &Scene, shown: &Shown, figure: &mut Figure) {
    let viewport = &shown.viewport;
    // A handle has its label already.
    let hovered = scene
        .pointer
        .filter(|&at| shown.is_selection && handle_at(scene, at, MOUSE_REACH).is_none())
        .filter(|&at| {
            twisted_class(scene.state).is_none() && members::at(scene, shown, at).is_none()
        })
        .and_then(|place| pick(scene, viewport, place));
    let Some(point) = hovered.or(Options::of(scene.state).probe) else { return };
    let at = viewport.screen(point.to_plane());
    if figure.clip.contains(at) {
        figure.ring(at, 10.0 * scene.theme.scale, figure.pen(scene.theme.ink, 1.5));
        figure.tooltip = Some((at, about(point, &scene.state.selection.lattice)));
    }
}
