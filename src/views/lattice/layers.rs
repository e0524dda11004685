//! The optional layers. Each says in the legend when it is too fine to draw.

use hexwell::math::Eisenstein;
use kurbo::{Point, Rect, Vec2};

use super::{
    figure::length,
    options::{Layer, Options},
    points::Placed,
};
use crate::{
    drawing::{Color, Entry, Figure, Glyph, Grid, Spots, Swatch, Text, Viewport, text_width},
    notation::number::fixed,
    state::ViewOptions,
    views::common::Scene,
};

/// After this many cosets the colours repeat, and only the numbers differ.
const HUES: u64 = 89;

fn too_fine(what: &str) -> Entry {
    (Swatch::None, format!("{what}: zoom in"))
}

fn grid(scene: &Scene, viewport: &Viewport) -> Grid {
    Placed::new(viewport, scene.state.selection.lattice.minimal_basis()).grid
}

pub fn under_points(
    scene: &Scene,
    viewport: &Viewport,
    figure: &mut Figure,
    legend: &mut Vec<Entry>,
) {
    if Options::of(scene.state).layers.has(Layer::Cosets) {
        legend.push(cosets(scene, viewport, figure));
    }
    if Options::of(scene.state).layers.has(Layer::Packing) {
        legend.push(packing(scene, grid(scene, viewport), figure));
    }
}

pub fn over_points(
    scene: &Scene,
    viewport: &Viewport,
    figure: &mut Figure,
    legend: &mut Vec<Entry>,
) {
    if Options::of(scene.state).layers.has(Layer::Voronoi) {
        legend.push(voronoi(grid(scene, viewport), figure));
    }
    if Options::of(scene.state).layers.has(Layer::Interference) {
        legend.push(interference(scene, viewport, figure));
    }
}

fn packing(scene: &Scene, grid: Grid, figure: &mut Figure) -> Entry {
    let (radius, theme) = (grid.a.length() / 2.0, scene.theme);
    if radius < 2.5 {
        return too_fine("packing");
    }
    let rim = theme.tint(theme.accent, 0.55);
    // Over the cosets, the discs are left empty.
    let discs =
        figure.ground.is_empty().then(|| (Glyph::Disc(radius), theme.tint(theme.accent, 0.1)));
    for (glyph, color) in discs.into_iter().chain([(Glyph::Ring(radius, theme.scale), rim)]) {
        figure.stipple(glyph, Spots::Grid(grid, color));
    }
    (
        Swatch::Ring(rim),
        format!(
            "packing, density {}%",
            fixed(100.0 * scene.state.selection.lattice.packing_density(), 2)
        ),
    )
}

fn cosets(scene: &Scene, viewport: &Viewport, figure: &mut Figure) -> Entry {
    let (theme, lattice) = (scene.theme, scene.state.selection.lattice);
    let parent = Placed::parent(viewport);
    if viewport.scale < 6.0 || parent.grid.crowd(figure.clip) > 50_000.0 {
        return too_fine("channels");
    }
    let glyph = Glyph::Hexagon(viewport.scale / 2.0 - (viewport.scale / 40.0).min(0.75));
    let size = (viewport.scale * 0.36).clamp(9.0, figure.type_size());
    let numbered = viewport.scale >= 23.0
        && parent.grid.crowd(figure.clip) < 3000.0
        && text_width(&lattice.index().to_string(), size) < viewport.scale * 0.7;
    let coset_of = lattice.coset_numbering();
    // Steps of the golden angle keep the hues of neighbouring numbers far apart.
    let hue = |coset: u64| theme.tint(Color::hue(coset as f64 * 0.381_966 + 0.62), 0.17);
    let palette: Vec<_> = (0..lattice.index().min(HUES)).map(hue).collect();
    let own = theme.tint(theme.accent, 0.42);
    let mut cells = Vec::new();
    parent.grid.each(figure.clip.inflate(glyph.reach(), glyph.reach()), |at, place| {
        let Some(coset) = parent.exact(place).map(&coset_of) else { return };
        let color = if coset == 0 { own } else { palette[(coset % HUES) as usize] };
        cells.push(([at.x as f32, at.y as f32], color));
        if numbered {
            let below = at + Vec2::new(0.0, (viewport.scale * 0.33).min(size + 4.0));
            figure.write(Text::new(below, (coset + 1).to_string(), size, theme.ink));
        }
    });
    figure.stipple(glyph, Spots::List(cells));
    let words = format!(
        "channel 1 of {}{}",
        lattice.index(),
        if numbered { "" } else { "; zoom in for numbers" }
    );
    (Swatch::Patch(own), words)
}

fn voronoi(grid: Grid, figure: &mut Figure) -> Entry {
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
fn interference(scene: &Scene, viewport: &Viewport, figure: &mut Figure) -> Entry {
    let (theme, lattice) = (scene.theme, scene.state.selection.lattice);
    let placed = Placed::new(viewport, lattice.minimal_basis());
    let nearest = length(lattice.minimal_basis()[0]) * viewport.scale;
    if nearest < 8.0 {
        return too_fine("interference");
    }
    let summed =
        lattice.shells(Options::of(scene.state).shells).last().map_or(0, |shell| shell.norm);
    let origin: Point = viewport.screen((0.0, 0.0));
    // Beyond this, a disc is smaller than a pixel or a thousandth of the largest.
    let reach = nearest * (0.8 * nearest).sqrt().min(12.0);
    let area = Rect::from_center_size(origin, (2.0 * reach, 2.0 * reach))
        .intersect(figure.clip.inflate(nearest, nearest));
    placed.grid.each(area, |at, place| {
        if let Some(norm @ 1..) = placed.exact(place).map(Eisenstein::norm) {
            let radius = 0.4 * nearest * lattice.minimum() as f64 / norm as f64;
            figure.disc(at, radius, theme.warm.fade(if norm <= summed { 0.42 } else { 0.16 }));
        }
    });
    figure.ring(origin, (summed as f64).sqrt() * viewport.scale, figure.pen(theme.warm, 1.0));
    (Swatch::Dot(theme.warm.fade(0.5), 6.0), "area: interference, summed up to the ring".into())
}
