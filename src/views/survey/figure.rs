//! One chart over a range of indices, and on it the selection and what is pointed at.

use std::rc::Rc;

use hexwell::math::{Census, Index};
use kurbo::{Point, Vec2};

use super::{
    axes::loss,
    gestures::index_at,
    legend,
    options::{Quantity, range},
    plot::Plot,
    series,
    work::{MAX_COMPARED, shortfalls, survey},
};
use crate::{
    drawing::{Figure, Stroke, Text},
    notation::number::{fixed, spaced, trimmed},
    state::Named,
    views::common::Scene,
};

/// Tells one laying out of the chart from the next.
struct Layout(Rc<Plot>);

impl PartialEq for Layout {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

pub fn draw(scene: &Scene, figure: &mut Figure) {
    let (plot, theme) = (Plot::of(scene), scene.theme);
    scene.motion.subject(plot.quantity.name());
    figure.lay_on(scene.work.memo((Layout(plot.clone()), *theme, scene.size), || {
        let mut backdrop = Figure::new(scene.size, theme);
        series::draw(&plot, &mut backdrop);
        backdrop.legend(&legend::entries(scene, series::means(&plot).len() > 1));
        backdrop
    }));
    figure.clip = plot.chart.frame;

    if let Some(index) = scene.lit.preview.map(|lattice| lattice.index()) {
        upright(&plot, plot.x(index), figure.pen(theme.ink, 1.0).dashed(), figure);
        if let Some(dot) = plot.dot(index) {
            figure.ring(dot.at, 9.0 * theme.scale, figure.pen(theme.ink, 1.5));
        }
    }
    selection(scene, &plot, figure);
    if plot.quantity == Quantity::Best && range(scene.state).1 > MAX_COMPARED {
        let at = Point::new(plot.chart.frame.x1, plot.chart.frame.center().y);
        let words = Text::new(at, "compared up to 10⁶", theme.small_type(), theme.muted);
        figure.label(words, Vec2::new(-1.0, 0.0), 4.0);
    }
    figure.description = description(scene, plot.quantity);
    figure.tooltip =
        scene.pointer.and_then(|at| Some((at, about(index_at(&plot, at)?, plot.quantity)?)));
}

fn upright(plot: &Plot, x: f64, pen: Stroke, figure: &mut Figure) {
    let ends = [plot.chart.frame.y0, plot.chart.frame.y1].map(|y| Point::new(x, y));
    figure.line(&ends, pen);
    figure.reserve_line(ends[0], ends[1]);
}

fn selection(scene: &Scene, plot: &Plot, figure: &mut Figure) {
    let (theme, index, frame) = (scene.theme, scene.state.index(), plot.chart.frame);
    let shown = scene.motion.glide("index", (index as f64).ln()).exp();
    let x = plot.chart.screen((shown, 1.0)).x;
    upright(plot, x, figure.pen(theme.accent, 1.75), figure);
    let dot = plot.dot(index).map(|dot| ((dot.at.y - frame.y0) / frame.height(), dot.degrees));
    if let Some((down, degrees)) = scene.motion.glide("dot", dot) {
        let at = Point::new(x, frame.y0 + down * frame.height());
        figure.disc(at, 13.0 * theme.scale, theme.background);
        figure.rhombus(at, 8.0 * theme.scale, degrees);
        figure.selection_ring(at, 8.0 * theme.scale);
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

/// What the chart says of one index, exactly.
fn about(index: u64, quantity: Quantity) -> Option<String> {
    let classes = Index::new(index).ok()?.classes();
    let name = format!("J = {}", spaced(&index));
    let Some(best) = classes.first() else { return Some(format!("{name}: no class")) };
    let (minimum, ratio) = (best.minimum(), best.minimum() as f64 / index as f64);
    let words = match quantity {
        Quantity::Classes | Quantity::Share => {
            let ideal = if minimum == index { ", ideal" } else { "" };
            format!(
                "{} {}{ideal}",
                classes.len(),
                if classes.len() == 1 { "class" } else { "classes" }
            )
        }
        Quantity::Minimum => format!("minimum {}, in the class {}", spaced(&minimum), best.class()),
        Quantity::Snr if minimum == index => "ideal, so nothing is lost".into(),
        Quantity::Snr => {
            let places = (2.0 - loss(ratio).log10().floor()).clamp(0.0, 12.0) as usize;
            format!("the class {} loses {} dB", best.class(), fixed(loss(ratio), places))
        }
        Quantity::Best => match Census::new(index).ok()?.best().minimum() {
            overall if overall == minimum => format!("nothing beats the minimum {minimum}"),
            overall => format!("minimum {minimum}, against {overall} for the best of all"),
        },
    };
    Some(format!("{name}: {words}"))
}

fn description(scene: &Scene, quantity: Quantity) -> String {
    let (from, to) = range(scene.state);
    let mut words = format!("A chart over the indices {from} to {to}, on a logarithmic axis.");
    if let Some(survey) = survey(scene.state, scene.work) {
        let all = survey.summary(from, to);
        words += &format!(
            " {} of them have a class, of which {} are ideal. The most classes at one index is {}.",
            all.classes().count,
            all.ideal.count,
            all.classes().most,
        );
    }
    let compared = shortfalls(scene.state, scene.work)
        .filter(|_| quantity == Quantity::Best && from <= MAX_COMPARED);
    if let Some(shortfalls) = compared {
        let (last, lost) = (to.min(MAX_COMPARED), shortfalls.tally(from, to.min(MAX_COMPARED)));
        words += &format!(
            " Up to {last}, the best well-rounded sublattice loses at {} of them, by {}% at most.",
            lost.count,
            trimmed(lost.most.into(), 1),
        );
    }
    words + &format!(" Selected: J = {}.", scene.state.index())
}
