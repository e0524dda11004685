//! The points themselves, at a cost that follows what is in sight.

use super::captions::Captions;
use crate::{
    drawing::{Color, Figure, Glyph, Grid, Spots, Stroke, Swatch, Viewport},
    views::lattice::{
        options::Layer,
        screen::{Placed, Shown},
    },
};

/// Points closer than this many pixels are not told apart.
const FINEST: f64 = 3.0;

/// Whether a grid's points run together into rows that can still be told apart.
pub fn merges_into_rows(grid: Grid) -> bool {
    grid.a.length() < FINEST && grid.row_gap() >= FINEST
}

/// Draws a grid. Points too close to tell apart merge into their rows, and rows into a wash.
pub fn draw_grid(figure: &mut Figure, grid: Grid, glyph: Glyph, color: Color) {
    if grid.row_gap() < FINEST {
        figure.rectangle(figure.clip, color.fade(0.25));
    } else if merges_into_rows(grid) {
        let pen = figure.pen(color, (grid.row_gap() / 4.0).min(2.0));
        for (row, from, to) in grid.rows(figure.clip) {
            if from < to {
                figure.line(&[grid.point((from, row)), grid.point((to, row))], pen);
            }
        }
    } else {
        figure.stipple(glyph, Spots::Grid(grid, color));
    }
}

/// The lines that make the hexagonal lattice read as triangles, and the selection as its cells.
pub fn lines(shown: &Shown, figure: &mut Figure, _: &mut Captions) {
    let theme = figure.theme;
    let hairline = Stroke::solid(theme.faint.fade(0.28), 1.0);
    figure.triangle_lines(Placed::hexagonal(&shown.viewport).grid, hairline);
    let options = shown.options;
    let has_other_lines =
        options.has(Layer::Packing) || options.has(Layer::Voronoi) || options.shows_members;
    if !has_other_lines {
        figure.cell_lines(shown.grid, figure.pen(theme.accent.fade(0.3), 1.0));
    }
}

/// The opacity of the hexagonal lattice's dots, which fade out as they get too fine.
pub fn hexagonal_opacity(viewport: &Viewport) -> f64 {
    ((viewport.scale - FINEST - 0.5) / 5.0).min(1.0)
}

/// The dots of the hexagonal lattice.
pub fn hexagonal_lattice(viewport: &Viewport, figure: &mut Figure) {
    let opacity = hexagonal_opacity(viewport);
    if opacity > 0.0 {
        let radius = (viewport.scale * 0.07).clamp(0.8, 2.4 * figure.theme.scale);
        let color = figure.theme.faint.fade(opacity);
        draw_grid(figure, Placed::hexagonal(viewport).grid, Glyph::Disc(radius), color);
    }
}

pub fn backdrop(shown: &Shown, figure: &mut Figure, _: &mut Captions) {
    hexagonal_lattice(&shown.viewport, figure);
}

pub fn selection(shown: &Shown, figure: &mut Figure, captions: &mut Captions) {
    let color = figure.theme.accent;
    draw_grid(figure, shown.grid, Glyph::Disc(shown.dot_radius()), color);
    // Elsewhere these dots come first in the legend, and only where there is room.
    if shown.mode.is_twisting() {
        captions.explain(Swatch::Dot(color, 4.5), "sublattice");
    }
}
