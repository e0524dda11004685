//! The figure's order of drawing, its legend and its description.

use super::{
    basis, compare, cosets, highlights, keep, labels, layers, members,
    moire::{self, Sheet},
    multiplier::{multiplier, named_basis},
    options::{Layer, Options, working_basis},
    points,
    pose::Shown,
    twist::{twist_text, twisted_class},
};
use crate::{
    drawing::{Figure, Legend, LegendEntry, Swatch, Viewport},
    notation::number::{decade, degrees, short, trimmed},
    state::{State, ViewOptions},
    views::common::Scene,
};

/// In pixels.
const LONGEST_BAR: f64 = 70.0;

pub fn draw(scene: &Scene, figure: &mut Figure) {
    let shown = Shown::new(scene);
    name_subject(scene);
    match twisted_class(scene.state) {
        Some(class) => draw_twisted(scene, &shown, Sheet::new(scene, class), figure),
        None => draw_plain(scene, &shown, figure),
    }
    points::probe(scene, &shown, figure);
    figure.description = description(scene.state);
}

/// What cannot glide, and so dissolves when it changes.
fn name_subject(scene: &Scene) {
    let (state, options) = (scene.state, Options::of(scene.state));
    let cosets = options.layers.has(Layer::Cosets).then(|| state.selection.lattice.hermite_basis());
    let pair = state.selection.class().map(|class| class.pair());
    let members = options.shows_members.then_some((pair, state.selection.lattice.index()));
    let modes = (twisted_class(state).is_some(), options.keeps_shape);
    scene.motion.subject((
        options.layers,
        cosets,
        members,
        modes,
        options.pinned.map(|pinned| pinned.basis()),
    ));
}

fn draw_plain(scene: &Scene, shown: &Shown, figure: &mut Figure) {
    let mut legend = Vec::new();
    layers::draw(scene, shown, figure, &mut legend);
    if !shown.is_tiled {
        points::lines(scene, shown, figure);
    }
    members::draw(scene, shown, figure, &mut legend);
    basis::cell(shown, figure);
    let is_parent_seen = shown.is_tiled || points::parent(&shown.viewport, figure);
    compare::draw(scene, shown, figure, &mut legend);
    keep::draw(scene, shown, figure, &mut legend);
    if !shown.is_tiled {
        points::sublattice(scene, shown, figure);
    }
    let note = highlights::draw(scene, shown, figure);
    basis::draw(scene, shown, figure, &mut legend);
    let ordinary = ordinary_keys(scene, shown, legend.len(), is_parent_seen);
    draw_legend(scene, shown, figure, [ordinary, legend].concat());
    members::label(scene, shown, figure);
    labels::draw(scene, shown, figure);
    highlights::write(note, figure);
    labels::clear_rings(figure);
    cosets::number(scene, shown, figure);
    figure.hint = labels::hint(shown, figure).filter(|_| scene.lit.term.is_none());
}

/// The selection itself stays out of the moiré, where it would be taken for the shared lattice,
/// unless another layer or a highlight is about it.
fn draw_twisted(scene: &Scene, shown: &Shown, sheet: Sheet, figure: &mut Figure) {
    let (options, mut legend) = (Options::of(scene.state), Vec::new());
    layers::draw(scene, shown, figure, &mut legend);
    moire::draw(scene, shown, sheet, figure, &mut legend);
    compare::draw(scene, shown, figure, &mut legend);
    let is_lit = scene.lit.term.is_some();
    let has_selection = is_lit || !options.layers.is_only(Layer::Moire) || options.pinned.is_some();
    if is_lit {
        basis::cell(shown, figure);
    }
    if has_selection && !shown.is_tiled {
        points::sublattice(scene, shown, figure);
        legend.push((Swatch::Dot(scene.theme.accent, 4.5), "sublattice".into()));
    }
    let note = match scene.lit.preview.and_then(|lattice| lattice.class()) {
        Some(class) => Some(moire::preview(scene, shown, class, figure)),
        None => highlights::draw(scene, shown, figure),
    };
    if is_lit {
        basis::draw(scene, shown, figure, &mut legend);
    }
    moire::handle(scene, shown, sheet, figure);
    draw_legend(scene, shown, figure, legend);
    if is_lit {
        labels::draw(scene, shown, figure);
    }
    highlights::write(note, figure);
}

/// As many of the ordinary keys as there is room for beside those of the layers.
fn ordinary_keys(
    scene: &Scene,
    shown: &Shown,
    layers: usize,
    is_parent_seen: bool,
) -> Vec<LegendEntry> {
    let (theme, room) = (scene.theme, scene.size / scene.theme.scale);
    let mut keys = Vec::new();
    if room.height >= 280.0 && room.width >= 340.0 + 200.0 * layers as f64 && !shown.is_tiled {
        if shown.grid.a.length() < points::FINEST && shown.grid.row_gap() >= points::FINEST {
            return vec![(
                Swatch::Line(theme.pen(theme.accent, 2.0)),
                "rows of points, too close to tell apart".into(),
            )];
        }
        keys.push((Swatch::Dot(theme.accent, 4.5), "sublattice".into()));
        keys.push(if is_parent_seen {
            (Swatch::Dot(theme.faint, 2.2), "hexagonal lattice".into())
        } else {
            (Swatch::None, "hexagonal lattice too fine to see".into())
        });
        if room.width >= 600.0 && layers == 0 {
            let count = scene.state.selection.lattice.minimal_vectors().len();
            keys.push((Swatch::DashedRing, format!("{count} shortest vectors")));
        }
    }
    keys
}

/// The keys, and the scale bar. Only a tall pane can spare it a row to itself.
fn draw_legend(scene: &Scene, shown: &Shown, figure: &mut Figure, keys: Vec<LegendEntry>) {
    let height = |keys: &[LegendEntry]| Legend::new(keys, scene.size, scene.theme).strip.height();
    let (bar, words) = scale_bar(&shown.viewport);
    // The longest bar decides, or it would come and go in a zoom.
    let with = |bar| [&keys[..], &[(bar, words.clone())]].concat();
    let fits_in = keys.is_empty() || height(&with(Swatch::Bar(LONGEST_BAR))) == height(&keys);
    if scene.size.height / scene.theme.scale >= if fits_in { 280.0 } else { 500.0 } {
        figure.legend(&with(bar));
    } else if !keys.is_empty() {
        figure.legend(&keys);
    }
}

fn scale_bar(viewport: &Viewport) -> LegendEntry {
    let most = LONGEST_BAR / viewport.scale;
    let power = decade(most);
    let length = [5.0, 2.0].into_iter().find(|m| m * power <= most).unwrap_or(1.0) * power;
    let words = if length < 1.0 { trimmed(length, 3) } else { short(length) };
    (Swatch::Bar(length * viewport.scale), format!("length {words}"))
}

fn description(state: &State) -> String {
    let (lattice, options) = (state.selection.lattice, Options::of(state));
    let [u, v] = named_basis(state);
    let mut words = format!(
        "A sublattice of index {} that is {}well-rounded. Its minimal basis is u = {u} and v = {v}, at {}, and it has {} shortest vectors.",
        lattice.index(),
        if lattice.is_well_rounded() { "" } else { "not " },
        degrees(lattice.form().degrees()),
        lattice.minimal_vectors().len(),
    );
    if let Some(alpha) = multiplier(state) {
        words += &format!(
            " It is α times the smallest of its class, with α = {alpha} of norm {}.",
            alpha.norm()
        );
    }
    if let Some(class) = twisted_class(state) {
        words += &format!(
            " Two hexagonal sheets are shown, twisted by {}; they share 1 point in {}.",
            twist_text(class),
            class.minimum(),
        );
    }
    if let Some(held) = options.held {
        words += &format!(" The arrow keys move the vector {}.", working_basis(state)[held]);
    }
    if let Some(point) = options.probe {
        words += &format!(" Marked point: {}.", points::about(point, &lattice));
    }
    words
}
