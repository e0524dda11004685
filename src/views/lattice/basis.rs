//! The cell, the circle of minimal vectors, the arrows and the angle between them.

use hexwell::math::{Eisenstein, Sublattice};
use kurbo::{Rect, Vec2};

use super::{
    figure::length,
    options::{Options, working_basis},
    points::{Placed, dot_radius},
};
use crate::{
    drawing::{Entry, Figure, Swatch, Text, Viewport, arc, regular},
    state::ViewOptions,
    views::common::Scene,
};

fn is_minimal(scene: &Scene) -> bool {
    let minimal = scene.state.selection.lattice.minimal_basis();
    working_basis(scene.state).iter().all(|vector| minimal.contains(vector))
}

/// Whether the working basis has arrows of its own, b₁ and b₂.
fn has_own_basis(scene: &Scene) -> bool {
    Options::of(scene.state).held.is_some() || !is_minimal(scene)
}

/// Whether the minimal basis has arrows. It gives way to a basis that is being dragged or reduced.
fn shows_minimal(scene: &Scene) -> bool {
    Options::of(scene.state).held.is_none()
        && (Options::of(scene.state).reduction.is_none() || is_minimal(scene))
}

/// The radius of the angle's arc, and the directions in which it starts and ends.
fn wedge(scene: &Scene, viewport: &Viewport) -> (f64, Vec2, Vec2) {
    let [u, v] =
        scene.state.selection.lattice.minimal_basis().map(|w| viewport.vector(w.to_plane()));
    ((u.length() * 0.3).min(34.0 * scene.theme.scale), u.normalize(), v.normalize())
}

pub fn draw(scene: &Scene, viewport: &Viewport, figure: &mut Figure, legend: &mut Vec<Entry>) {
    let (theme, state, lattice) = (scene.theme, scene.state, scene.state.selection.lattice);
    let tip = |vector: Eisenstein| viewport.screen(vector.to_plane());
    let origin = tip(Eisenstein::default());
    let dot = dot_radius(scene, viewport);
    let (minimal, working) = (lattice.minimal_basis(), working_basis(state));

    let [u, v] = if shows_minimal(scene) { minimal } else { working }.map(tip);
    figure.polygon(&[origin, u, u + (v - origin), v], theme.accent.fade(0.13));
    figure.line(&[u, u + (v - origin), v], figure.pen(theme.accent.fade(0.5), 1.0));
    let (radius, dashes) =
        (length(minimal[0]) * viewport.scale, figure.pen(theme.muted, 1.0).dashed());
    figure.ring(origin, radius, dashes);
    if radius > 14.0 {
        for vector in lattice.minimal_vectors() {
            if !(shows_minimal(scene) && minimal.contains(&vector)) {
                figure.line(&[origin, tip(vector)], figure.pen(theme.accent.fade(0.55), 1.0));
            }
            figure.disc(tip(vector), dot + 1.5, theme.accent);
        }
    }
    legend.push((
        Swatch::DashedRing,
        format!("{} shortest vectors", lattice.minimal_vectors().len()),
    ));
    legend.push((Swatch::Patch(theme.tint(theme.accent, 0.2)), "cell".into()));

    if let Some(held) = Options::of(state).held {
        let words = if hints(viewport, figure, working[1 - held]) {
            "makes it well-rounded"
        } else {
            "hints: zoom in"
        };
        legend.push((Swatch::Diamond(theme.warm), words.into()));
    }
    if has_own_basis(scene) {
        let pen = figure.pen(theme.cool, 2.0);
        for vector in working {
            figure.arrow(origin, tip(vector), dot, pen);
        }
        legend.push((Swatch::Line(pen), "basis b₁, b₂".into()));
    }
    if shows_minimal(scene) {
        let (radius, from, to) = wedge(scene, viewport);
        let rim = arc(origin, radius, from.atan2(), from.cross(to).atan2(from.dot(to)), 16);
        figure.polygon(&[&rim[..], &[origin]].concat(), theme.warm.fade(0.22));
        figure.line(&rim, figure.pen(theme.warm, 1.75));
        for vector in minimal {
            figure.arrow(origin, tip(vector), dot + 1.0, figure.pen(theme.ink, 2.25));
        }
    }
    figure.disc(origin, dot.max(2.0), theme.ink);
    // A ring invites a drag.
    for (which, at) in working.map(tip).into_iter().enumerate() {
        match Options::of(state).held {
            Some(held) if held == which => figure.ring(at, dot + 7.0, figure.pen(theme.warm, 2.5)),
            None if at.distance(origin) > 20.0 => {
                figure.ring(at, dot + 7.0, figure.pen(theme.accent.fade(0.4), 1.25))
            }
            _ => {}
        }
    }
}

/// Marks every point in sight that spans a well-rounded lattice with the fixed vector, unless
/// there are too many to try. Says whether it did.
fn hints(viewport: &Viewport, figure: &mut Figure, fixed: Eisenstein) -> bool {
    const MOST: f64 = 14_000.0;
    let parent = Placed::parent(viewport);
    if parent.grid.crowd(figure.clip) > MOST {
        return false;
    }
    let radius = (viewport.scale * 0.3).min(5.5 * figure.theme.scale);
    parent.grid.each(figure.clip, |at, place| {
        let lattice = parent.exact(place).and_then(|point| Sublattice::new([fixed, point]).ok());
        if lattice.is_some_and(|lattice| lattice.is_well_rounded()) {
            figure.polygon(&regular(at, radius, 4), figure.theme.warm);
            figure.reserve(Rect::from_center_size(at, (radius, radius)));
        }
    });
    true
}

/// Names the arrows and the angle. It runs last, to keep clear of everything else.
pub fn label(scene: &Scene, viewport: &Viewport, figure: &mut Figure) {
    let (theme, state) = (scene.theme, scene.state);
    let origin = viewport.screen((0.0, 0.0));
    let (size, gap) = (14.0 * theme.scale, dot_radius(scene, viewport) + 10.0);
    let mut named: Vec<(Eisenstein, String, _)> = Vec::new();
    if shows_minimal(scene) {
        named.extend(
            state
                .selection
                .lattice
                .minimal_basis()
                .into_iter()
                .zip(["u", "v"])
                .map(|(w, name)| (w, name.into(), theme.ink)),
        );
    }
    if has_own_basis(scene) {
        for (vector, name) in working_basis(state).into_iter().zip(["b₁", "b₂"]) {
            match named.iter_mut().find(|(other, ..)| *other == vector) {
                Some((_, both, _)) => *both = format!("{both} = {name}"),
                None => named.push((vector, name.into(), theme.cool)),
            }
        }
    }
    for (vector, ..) in &named {
        figure.reserve_line(origin, viewport.screen(vector.to_plane()));
    }
    let (radius, from, to) = wedge(scene, viewport);
    if shows_minimal(scene) && radius > 9.0 {
        let at = origin + (from + to).normalize() * (radius + 0.75 * size);
        let theta = Text::new(at, "θ", size * 1.1, theme.warm).bold();
        figure.reserve(theta.bounds());
        figure.write(theta);
    }
    for (vector, name, color) in named {
        let tip = viewport.screen(vector.to_plane());
        if tip.distance(origin) > 14.0 && figure.clip.contains(tip) {
            let mut put =
                |words: String| figure.label(Text::new(tip, words, size, color), tip - origin, gap);
            // Among the hints there is room for the name alone.
            let in_full = Options::of(state).held.is_none() && vector.norm() < 10u128.pow(10);
            if !(in_full && put(format!("{name} = {vector}"))) {
                put(name);
            }
        }
    }
}
