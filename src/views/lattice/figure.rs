//! The figure's order of drawing, its legend and its description.

use super::{
    basis, compare, highlights, layers,
    options::{Layer, Options, working_basis},
    points,
    pose::Shown,
};
use crate::{
    drawing::{Entry, Figure, Swatch, Viewport},
    notation::number::{decade, degrees, short, trimmed},
    state::{State, ViewOptions},
    views::common::Scene,
};

pub fn draw(scene: &Scene, figure: &mut Figure) {
    let (shown, options) = (Shown::new(scene), Options::of(scene.state));
    let cosets =
        options.layers.has(Layer::Cosets).then(|| scene.state.selection.lattice.hermite_basis());
    scene.motion.subject((options.layers, cosets, options.pinned.map(|pinned| pinned.basis())));
    let mut legend: Vec<Entry> = Vec::new();
    let is_tiled = layers::under_points(scene, &shown, figure, &mut legend);
    if !is_tiled {
        points::lines(&shown, figure);
    }
    basis::cell(&shown, figure, is_tiled);
    let is_parent_seen = is_tiled || points::parent(&shown.viewport, figure);
    points::ghost(scene, &shown, figure, &mut legend);
    compare::draw(scene, &shown, figure, &mut legend);
    points::sublattice(scene, &shown, figure);
    layers::over_points(scene, &shown, figure, &mut legend);
    let note = highlights::draw(scene, &shown, figure);
    basis::draw(scene, &shown, figure, &mut legend);
    draw_legend(scene, &shown.viewport, figure, legend, is_parent_seen);
    if let Some(note) = note {
        figure.label(note.text, note.direction, note.gap);
    }
    basis::label(scene, &shown, figure);
    points::probe(scene, &shown, figure);
    figure.description = description(scene.state);
}

/// The layers' keys, and as many of the ordinary ones as there is room for.
fn draw_legend(
    scene: &Scene,
    viewport: &Viewport,
    figure: &mut Figure,
    layers: Vec<Entry>,
    is_parent_seen: bool,
) {
    let (theme, room) = (scene.theme, scene.size / scene.theme.scale);
    let mut legend = Vec::new();
    if room.height >= 280.0 && room.width >= 340.0 + 200.0 * layers.len() as f64 {
        legend.push((Swatch::Dot(theme.accent, 4.5), "sublattice".into()));
        legend.push(if is_parent_seen {
            (Swatch::Dot(theme.faint, 2.2), "hexagonal lattice".into())
        } else {
            (Swatch::None, "hexagonal lattice too fine to see".into())
        });
        if room.width >= 600.0 && layers.is_empty() {
            let count = scene.state.selection.lattice.minimal_vectors().len();
            legend.push((Swatch::DashedRing, format!("{count} shortest vectors")));
        }
    }
    legend.extend(layers);
    if room.height >= 280.0 {
        legend.push(scale_bar(viewport));
    }
    if !legend.is_empty() {
        figure.legend(&legend);
    }
}

fn scale_bar(viewport: &Viewport) -> Entry {
    let most = 70.0 / viewport.scale;
    let power = decade(most);
    let length = [5.0, 2.0].into_iter().find(|m| m * power <= most).unwrap_or(1.0) * power;
    let words = if length < 1.0 { trimmed(length, 3) } else { short(length) };
    (Swatch::Bar(length * viewport.scale), format!("length {words}"))
}

fn description(state: &State) -> String {
    let (lattice, options) = (state.selection.lattice, Options::of(state));
    let [u, v] = lattice.minimal_basis();
    let mut words = format!(
        "A sublattice of index {} that is {}well-rounded. Its minimal basis is u = {u} and v = {v}, at {}, and it has {} shortest vectors.",
        lattice.index(),
        if lattice.is_well_rounded() { "" } else { "not " },
        degrees(lattice.form().degrees()),
        lattice.minimal_vectors().len(),
    );
    if let Some(held) = options.held {
        words += &format!(" The arrow keys move the vector {}.", working_basis(state)[held]);
    }
    if let Some(point) = options.probe {
        words += &format!(" Marked point: {}.", points::about(point, &lattice));
    }
    words
}
