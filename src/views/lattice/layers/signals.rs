//! The points as transmitters: their discs, the cells that they serve, and their interference.

use kurbo::{Rect, Vec2};

use super::captions::{Captions, answer_or};
use crate::{
    drawing::{Figure, Glyph, Spots, Swatch},
    notation::number::fixed,
    views::{
        common::Term,
        lattice::{options::Layer, screen::Shown},
    },
};

/// The least distances between points, in pixels, at which discs and the other layers are drawn.
const FINEST_PACKING: f64 = 5.0;
const FINEST: f64 = 8.0;
const MOST_VORONOI_CELLS: f64 = 4000.0;

/// It is also drawn, with no word in the legend, while the density is pointed at.
pub fn packing(shown: &Shown, figure: &mut Figure, captions: &mut Captions) {
    let theme = shown.scene.theme;
    let is_explained = shown.options.has(Layer::Packing);
    if shown.spacing() < FINEST_PACKING {
        if is_explained {
            captions.ask_to_zoom(shown.scene.theme, "packing");
        }
        return;
    }
    let radius = shown.spacing() / 2.0;
    if !shown.has_hexagons {
        let strength = if shown.scene.lit.term == Some(Term::Density) { 0.2 } else { 0.1 };
        let fill = theme.tint(theme.accent, strength);
        figure.stipple(Glyph::Disc(radius), Spots::Grid(shown.grid, fill));
    }
    let rim = theme.tint(theme.accent, 0.55);
    figure.stipple(Glyph::Ring(radius, theme.scale), Spots::Grid(shown.grid, rim));
    if is_explained {
        let density = fixed(100.0 * shown.scene.state.selection.lattice.packing_density(), 2);
        let words = answer_or(theme, format!("packing, density {density}%"), "packing");
        captions.explain(Swatch::Ring(rim), words);
    }
}

/// The centre of the circle through the origin and two other points.
fn circumcentre(p: Vec2, q: Vec2) -> Vec2 {
    (p * q.hypot2() - q * p.hypot2()).turn_90() / (2.0 * p.cross(q))
}

pub fn voronoi(shown: &Shown, figure: &mut Figure, captions: &mut Captions) {
    let a = shown.grid.a;
    let b = shown.grid.b;
    // Each cell draws three of its sides, and its neighbours the rest.
    let half_rim =
        [circumcentre(a, b), circumcentre(b, b - a), circumcentre(b - a, -a), -circumcentre(a, b)];
    let reach = half_rim[0].length();
    let area = figure.clip.inflate(reach, reach);
    if shown.spacing() < FINEST || shown.grid.crowd(area) > MOST_VORONOI_CELLS {
        captions.explain(Swatch::None, "Voronoi cells: too many at this zoom");
        return;
    }
    // A canvas draws a line of one pixel several times sooner than a wider one.
    let pen = figure.pen(figure.theme.cool, 1.0);
    shown.grid.each(area, |at, _| figure.line(&half_rim.map(|corner| at + corner), pen));
    captions.explain(Swatch::Line(pen), "Voronoi cells");
}

/// A disc's area is the point's weight ‖x‖⁻⁴. The shells in the sum are the darker ones.
pub fn interference(shown: &Shown, figure: &mut Figure, captions: &mut Captions) {
    let nearest = shown.spacing();
    if nearest < FINEST {
        captions.ask_to_zoom(shown.scene.theme, "interference");
        return;
    }
    let color = figure.theme.warm;
    let origin = shown.origin();
    let lattice = shown.scene.state.selection.lattice;
    let last_norm = lattice.shells(shown.options.shells).last().map_or(0, |shell| shell.norm);
    let summed_radius = nearest * (last_norm as f64 / lattice.minimum() as f64).sqrt();
    // Beyond this, a disc is smaller than a pixel or a thousandth of the largest.
    let reach = nearest * (0.8 * nearest).sqrt().min(12.0);
    let area = Rect::from_center_size(origin, (2.0 * reach, 2.0 * reach))
        .intersect(figure.clip.inflate(nearest, nearest));
    shown.grid.each(area, |at, _| {
        let distance = at.distance(origin);
        if distance > nearest / 2.0 {
            let opacity = if distance <= summed_radius * (1.0 + 1e-9) { 0.3 } else { 0.14 };
            figure.disc(at, 0.4 * nearest * (nearest / distance).powi(2), color.fade(opacity));
        }
    });
    figure.ring(origin, summed_radius, figure.pen(color, 1.0));
    captions
        .explain(Swatch::Dot(color.fade(0.5), 6.0), "area: interference, summed up to the ring");
}
