//! The optional layers. Each says in the legend when it is too fine to draw.

use kurbo::{Point, Rect, Vec2};

use super::{
    cosets,
    options::{Layer, Options},
    pose::Shown,
};
use crate::{
    drawing::{Figure, Glyph, Grid, LegendEntry, Spots, Swatch},
    notation::number::fixed,
    state::ViewOptions,
    views::common::{Scene, Term},
};

fn too_fine(what: &str) -> LegendEntry {
    (Swatch::None, format!("{what}: zoom in"))
}

pub fn draw(scene: &Scene, shown: &Shown, figure: &mut Figure, legend: &mut Vec<LegendEntry>) {
    let layers = Options::of(scene.state).layers;
    if layers.has(Layer::Cosets) {
        legend.push(cosets::draw(scene, shown, figure));
    }
    if layers.has(Layer::Packing) {
        legend.push(packing(scene, shown.grid, figure, shown.is_tiled));
    } else if scene.lit.term == Some(Term::Density) {
        packing(scene, shown.grid, figure, shown.is_tiled);
    }
    if layers.has(Layer::Voronoi) {
        legend.push(voronoi(shown.grid, figure));
    }
    if layers.has(Layer::Interference) {
        legend.push(interference(scene, shown, figure));
    }
}

fn packing(scene: &Scene, grid: Grid, figure: &mut Figure, is_tiled: bool) -> LegendEntry {
    let (radius, theme) = (grid.a.length() / 2.0, scene.theme);
    if radius < 2.5 {
        return too_fine("packing");
    }
    let strength = if scene.lit.term == Some(Term::Density) { 0.2 } else { 0.1 };
    if !is_tiled {
        figure.stipple(Glyph::Disc(radius), Spots::Grid(grid, theme.tint(theme.accent, strength)));
    }
    let rim = theme.tint(theme.accent, 0.55);
    figure.stipple(Glyph::Ring(radius, theme.scale), Spots::Grid(grid, rim));
    let density = fixed(100.0 * scene.state.selection.lattice.packing_density(), 2);
    (Swatch::Ring(rim), format!("packing, density {density}%"))
}

fn voronoi(grid: Grid, figure: &mut Figure) -> LegendEntry {
    // The corners are the centres of the circles through the origin and two neighbours.
    let corner =
        |p: Vec2, q: Vec2| (p * q.hypot2() - q * p.hypot2()).turn_90() / (2.0 * p.cross(q));
    let (a, b) = (grid.a, grid.b);
    let half = [corner(a, b), corner(b, b - a), corner(b - a, -a), -corner(a, b)];
    let reach = half[0].length();
    let area = figure.clip.inflate(reach, reach);
    if a.length() < 8.0 || grid.crowd(area) > 4000.0 {
        return (Swatch::None, "Voronoi cells: too many at this zoom".into());
    }
    // A canvas draws a line of one pixel several times sooner than a wider one.
    let pen = figure.pen(figure.theme.cool, 1.0);
    grid.each(area, |at, _| figure.line(&half.map(|corner| at + corner), pen));
    (Swatch::Line(pen), "Voronoi cells".into())
}

/// A disc's area is the point's weight ‖x‖⁻⁴. The shells in the sum are the darker ones.
fn interference(scene: &Scene, shown: &Shown, figure: &mut Figure) -> LegendEntry {
    let (theme, lattice, nearest) =
        (scene.theme, scene.state.selection.lattice, shown.grid.a.length());
    if nearest < 8.0 {
        return too_fine("interference");
    }
    let last_norm =
        lattice.shells(Options::of(scene.state).shells).last().map_or(0, |shell| shell.norm);
    let summed = nearest * (last_norm as f64 / lattice.minimum() as f64).sqrt();
    // Beyond this, a disc is smaller than a pixel or a thousandth of the largest.
    let (origin, reach): (Point, _) = (shown.origin(), nearest * (0.8 * nearest).sqrt().min(12.0));
    let area = Rect::from_center_size(origin, (2.0 * reach, 2.0 * reach))
        .intersect(figure.clip.inflate(nearest, nearest));
    shown.grid.each(area, |at, _| {
        let distance = at.distance(origin);
        if distance > nearest / 2.0 {
            let opacity = if distance <= summed * (1.0 + 1e-9) { 0.3 } else { 0.14 };
            figure.disc(at, 0.4 * nearest * (nearest / distance).powi(2), theme.warm.fade(opacity));
        }
    });
    figure.ring(origin, summed, figure.pen(theme.warm, 1.0));
    (Swatch::Dot(theme.warm.fade(0.5), 6.0), "area: interference, summed up to the ring".into())
}
