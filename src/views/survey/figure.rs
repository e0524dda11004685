//! One chart over a range of indices, and on it the selection and what is pointed at.

use std::rc::Rc;

use kurbo::{Point, Vec2};

use super::{
    class_rows, legend, notes,
    options::{Quantity, range},
    plot::Plot,
    series,
    work::MAX_COMPARED,
};
use crate::{
    drawing::{Figure, Role, Stroke, Text},
    notation::number::spaced,
    state::Named,
    views::common::Scene,
};

/// The radius of the selected index's rhombus in a chart of points, before scaling.
const SELECTED_RADIUS: f64 = 8.0;

/// A plot as a key of the cache. It equals only itself, so its size costs nothing.
struct PlotIdentity(Rc<Plot>);

impl PartialEq for PlotIdentity {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

pub fn draw(scene: &Scene, figure: &mut Figure) {
    let theme = scene.theme;
    let plot = Plot::of(scene);
    scene.motion.subject((plot.quantity.name(), plot.shows_spread));
    let key = (PlotIdentity(plot.clone()), scene.size);
    figure.lay_on(scene.work.memo(key, || backdrop(scene, &plot)));
    class_rows::draw(scene, &plot, figure);
    figure.clip = plot.chart.frame;

    if let Some(lattice) = scene.lit.preview {
        figure.draw_as(Role::Aid, |figure| draw_preview(&plot, lattice.index(), figure));
    }
    draw_selection(scene, &plot, figure);
    if plot.quantity == Quantity::Best && range(scene.state).1 > MAX_COMPARED {
        let at = Point::new(plot.chart.frame.x1, plot.chart.frame.center().y);
        let words = Text::new(at, "compared up to 10⁶", theme.small_type(), theme.muted);
        figure.label(words, Vec2::new(-1.0, 0.0), 4.0);
    }
    figure.givens = notes::givens(scene);
    figure.description = notes::description(scene, &plot);
    figure.tooltip = scene.pointer.and_then(|at| Some((at, notes::tooltip(scene, &plot, at)?)));
}

/// All that stays still while the selection moves.
fn backdrop(scene: &Scene, plot: &Plot) -> Figure {
    let mut figure = Figure::new(scene.size, scene.theme);
    series::draw(plot, &mut figure);
    let has_mean = series::means(plot).len() > 1;
    figure.legend(&legend::entries(scene, has_mean));
    figure
}

fn draw_upright(plot: &Plot, x: f64, pen: Stroke, figure: &mut Figure) {
    let ends = [plot.chart.frame.y0, plot.chart.frame.y1].map(|y| Point::new(x, y));
    figure.line(&ends, pen);
    figure.reserve_line(ends[0], ends[1]);
}

fn draw_preview(plot: &Plot, index: u64, figure: &mut Figure) {
    let theme = figure.theme;
    draw_upright(plot, plot.x(index), theme.pen(theme.ink, 1.0).dashed(), figure);
    if let Some(dot) = plot.dot(index) {
        figure.ring(dot.at, 9.0 * theme.scale, theme.pen(theme.ink, 1.5));
    }
}

fn draw_selection(scene: &Scene, plot: &Plot, figure: &mut Figure) {
    let theme = scene.theme;
    let index = scene.state.index();
    let frame = plot.chart.frame;
    let shown = scene.motion.glide("index", (index as f64).ln()).exp();
    let x = plot.chart.screen((shown, 1.0)).x;
    draw_upright(plot, x, theme.pen(theme.accent, 1.75), figure);

    // Heights glide as shares of the frame, and so keep their place while it is resized.
    let share_down = |point: Point| (point.y - frame.y0) / frame.height();
    let on_upright = |share: f64| Point::new(x, frame.y0 + share * frame.height());
    let dot = plot.dot(index).map(|dot| (share_down(dot.at), dot.degrees));
    if let Some((share, degrees)) = scene.motion.glide("dot", dot) {
        let centre = on_upright(share);
        figure.disc(centre, 13.0 * theme.scale, theme.background);
        figure.rhombus(centre, SELECTED_RADIUS * theme.scale, degrees);
        figure.selection_ring(centre, SELECTED_RADIUS * theme.scale);
    }
    // A logarithmic axis has no place for a count of zero.
    let count = plot.count(index).filter(|&count| count > 0);
    let count = count.map(|count| share_down(plot.chart.screen((shown, count as f64))));
    if let Some(share) = scene.motion.glide("count", count) {
        figure.selected(on_upright(share));
    }

    let words = match format!("$J = {}$", spaced(&index)) {
        name if x < frame.x0 => format!("← {name}"),
        name if x > frame.x1 => format!("{name} →"),
        name => name,
    };
    // The charts of points have their ideals and their worst classes along the top.
    let drop = if plot.quantity.has_dots() { 0.12 * frame.height() } else { 0.0 };
    let at = Point::new(x.clamp(frame.x0, frame.x1), frame.y0 + drop + theme.normal_type());
    let name = Text::new(at, words, theme.normal_type(), theme.accent);
    figure.label(name, Vec2::new(1.0, 0.0), 6.0);
}
