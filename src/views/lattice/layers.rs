//! The optional layers. Each says in the legend when it is too fine to draw.

use kurbo::{Point, Rect, Vec2};

use super::{
    options::{Layer, Options},
    points::Placed,
    pose::Shown,
};
use crate::{
    drawing::{Color, Entry, Figure, Glyph, Grid, Spots, Swatch, Text, Viewport, text_width},
    notation::number::fixed,
    state::ViewOptions,
    views::common::{Scene, Term},
};

/// After this many cosets the colours repeat, and only the numbers differ.
const HUES: u64 = 89;

fn too_fine(what: &str) -> Entry {
    (Swatch::None, format!("{what}: zoom in"))
}

/// Says whether the cosets' tiles have covered the plane.
pub fn under_points(
    scene: &Scene,
    shown: &Shown,
    figure: &mut Figure,
    legend: &mut Vec<Entry>,
) -> bool {
    let layers = Options::of(scene.state).layers;
    let tiles = layers.has(Layer::Cosets).then(|| cosets(scene, &shown.viewport, figure));
    let is_tiled = matches!(tiles, Some(Some(_)));
    legend.extend(tiles.map(|entry| entry.unwrap_or_else(|| too_fine("channels"))));
    if layers.has(Layer::Packing) {
        legend.push(packing(scene, shown.grid, figure, is_tiled));
    } else if scene.lit.term == Some(Term::Density) {
        packing(scene, shown.grid, figure, is_tiled);
    }
    is_tiled
}

pub fn over_points(scene: &Scene, shown: &Shown, figure: &mut Figure, legend: &mut Vec<Entry>) {
    let layers = Options::of(scene.state).layers;
    if layers.has(Layer::Voronoi) {
        legend.push(voronoi(shown.grid, figure));
    }
    if layers.has(Layer::Interference) {
        legend.push(interference(scene, shown, figure));
    }
}

fn packing(scene: &Scene, grid: Grid, figure: &mut Figure, is_tiled: bool) -> Entry {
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

/// A tile round each point of Λ, with its coset's colour and number. `None` if they are too small.
fn cosets(scene: &Scene, viewport: &Viewport, figure: &mut Figure) -> Option<Entry> {
    let (theme, lattice) = (scene.theme, scene.state.selection.lattice);
    let parent = Placed::parent(viewport);
    if viewport.scale < 6.0 || parent.grid.crowd(figure.clip) > 50_000.0 {
        return None;
    }
    let glyph = Glyph::Hexagon(viewport.scale / 2.0 - (viewport.scale / 40.0).min(1.25));
    let size = (viewport.scale * 0.36).clamp(theme.least_type(), 2.0 * theme.least_type());
    let is_numbered =
        text_width(&lattice.index().to_string(), size).max(1.6 * size) < viewport.scale * 0.75;
    let coset_of = lattice.coset_numbering();
    // Steps of the golden angle keep the hues of neighbouring numbers far apart.
    let hue = |coset: u64| theme.tint(Color::hue(coset as f64 * 0.381_966 + 0.62), 0.26);
    let palette: Vec<_> = (0..lattice.index().min(HUES)).map(hue).collect();
    let own = theme.tint(theme.accent, 0.5);
    let mut cells = Vec::new();
    parent.grid.each(figure.clip.inflate(glyph.reach(), glyph.reach()), |at, place| {
        let Some(coset) = parent.exact(place).map(&coset_of) else { return };
        cells.push((
            [at.x as f32, at.y as f32],
            if coset == 0 { own } else { palette[(coset % HUES) as usize] },
        ));
        // The sublattice's own tiles have its dots in their middle.
        let drop = if coset == 0 { viewport.scale * 0.12 + size * 0.45 } else { 0.0 };
        let number = Text::new(at + Vec2::new(0.0, drop), (coset + 1).to_string(), size, theme.ink);
        if is_numbered {
            figure.write(Text { bold: coset == 0, ..number });
        }
    });
    figure.stipple(glyph, Spots::List(cells));
    let advice = if is_numbered { "" } else { "; zoom in for numbers" };
    Some((Swatch::Patch(own), format!("channel 1 of {}{advice}", lattice.index())))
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
fn interference(scene: &Scene, shown: &Shown, figure: &mut Figure) -> Entry {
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
            let opacity = if distance <= summed * (1.0 + 1e-9) { 0.36 } else { 0.14 };
            figure.disc(at, 0.4 * nearest * (nearest / distance).powi(2), theme.warm.fade(opacity));
        }
    });
    figure.ring(origin, summed, figure.pen(theme.warm, 1.0));
    (Swatch::Dot(theme.warm.fade(0.5), 6.0), "area: interference, summed up to the ring".into())
}
