//! The figure's camera, its order of drawing, and its description.

use hexwell::math::{Eisenstein, Sublattice};
use kurbo::{Point, Rect};

use super::{
    basis, compare, layers,
    options::{Options, working_basis},
    points,
};
use crate::{
    drawing::{Camera, Entry, Figure, Swatch, Text, Viewport},
    notation::number::{decade, degrees, short, spaced, trimmed},
    state::{Origin, State, ViewOptions},
    views::common::Scene,
};

pub fn length(vector: Eisenstein) -> f64 {
    (vector.norm() as f64).sqrt()
}

/// The camera that frames the minimal basis, with a few cells round it.
fn fit(state: &State) -> Camera {
    let reach = |lattice: Sublattice| length(lattice.minimal_basis()[1]);
    let longest = |basis: [Eisenstein; 2]| length(basis[0]).max(length(basis[1]));
    let own = reach(state.selection.lattice);
    // A very long basis is let go, unless it is being reduced.
    let most = if Options::of(state).reduction.is_some() { f64::MAX } else { 10.0 * own };
    let basis = longest(working_basis(state)).min(most);
    let pinned = Options::of(state).pinned.map_or(0.0, reach).min(4.0 * own);
    Camera { x: 0.0, y: 0.0, radius: (2.3 * own.max(pinned)).max(1.25 * basis).max(3.6) }
}

pub fn viewport(scene: &Scene) -> Viewport {
    let fit = fit(scene.state);
    let far = (500.0 * fit.radius).min(1e18);
    let camera = Options::of(scene.state).camera.unwrap_or(fit);
    Viewport::new(
        scene.size.to_rect(),
        camera,
        (1.0, 70.0 * fit.radius),
        Rect::new(-far, -far, far, far),
    )
}

pub fn draw(scene: &Scene, figure: &mut Figure) {
    let viewport = viewport(scene);
    let mut legend: Vec<Entry> = Vec::new();
    let mut extras = Vec::new();
    layers::under_points(scene, &viewport, figure, &mut extras);
    points::draw(scene, &viewport, figure, &mut legend);
    compare::draw(scene, &viewport, figure, &mut extras);
    layers::over_points(scene, &viewport, figure, &mut extras);
    basis::draw(scene, &viewport, figure, &mut legend);
    legend.append(&mut extras);
    legend.push(scale_bar(&viewport));
    figure.legend(&legend);
    caption(scene.state, figure);
    basis::label(scene, &viewport, figure);
    points::probe(scene, &viewport, figure);
    figure.description = description(scene.state);
}

fn scale_bar(viewport: &Viewport) -> Entry {
    let most = 82.0 / viewport.scale;
    let power = decade(most);
    let length = [5.0, 2.0].into_iter().find(|m| m * power <= most).unwrap_or(1.0) * power;
    let words = if length < 1.0 { trimmed(length, 3) } else { short(length) };
    (Swatch::Bar(length * viewport.scale), format!("length {words}"))
}

fn caption(state: &State, figure: &mut Figure) {
    let (selection, theme) = (&state.selection, figure.theme);
    let (index, form) = (spaced(&selection.lattice.index()), selection.lattice.form());
    let (title, detail, color) = match selection.class() {
        Some(class) => {
            let smallest = selection.origin == Origin::Member
                && selection.lattice == class.minimal_sublattice();
            let (p, q) = class.cosine();
            let title = format!("{}{class}, index {index}", if smallest { "Γ" } else { "Class " });
            let relation = if q == 2 { "=" } else { "≈" };
            (
                title,
                format!("θ {relation} {}, cos θ = {p}/{q}", degrees(form.degrees())),
                theme.accent,
            )
        }
        None => {
            let lengths = format!("squared lengths {} and {}", spaced(&form.a), spaced(&form.c));
            (format!("Not well-rounded, index {index}"), lengths, theme.warm)
        }
    };
    let (detail, ink) = match state.asked {
        Some(_) => ("The last picture: the index that you set has none.".into(), theme.warm),
        None => (detail, theme.ink),
    };
    // The pane's buttons stand at the top right.
    let width = figure.size.width - 30.0 - 38.0 * theme.scale;
    figure.reserve(Rect::new(width + 16.0, 0.0, figure.size.width, 168.0 * theme.scale));
    figure.caption(
        Text::new(Point::new(14.0, 20.0 * theme.scale), title, 16.0 * theme.scale, color).bold(),
        width,
    );
    figure.caption(
        Text::new(Point::new(14.0, 40.0 * theme.scale), detail, figure.type_size(), ink),
        width,
    );
}

fn description(state: &State) -> String {
    let lattice = state.selection.lattice;
    let [u, v] = lattice.minimal_basis();
    let mut words = format!(
        "A sublattice of index {} that is {}well-rounded. Its minimal basis is u = {u} and v = {v}, at {}, and it has {} shortest vectors.",
        lattice.index(),
        if lattice.is_well_rounded() { "" } else { "not " },
        degrees(lattice.form().degrees()),
        lattice.minimal_vectors().len(),
    );
    if let Some(held) = Options::of(state).held {
        words += &format!(" The arrow keys move the vector {}.", working_basis(state)[held]);
    }
    if let Some(point) = Options::of(state).probe {
        words += &format!(" Marked point: {}.", points::about(point, &lattice));
    }
    words
}
