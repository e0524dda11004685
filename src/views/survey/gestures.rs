//! Picking an index, and moving along the axis.

use hexwell::math::{Census, Family, Index, MAX_SURVEY};
use kurbo::Point;

use super::{
    class_rows::occurrence_at,
    options::{Options, SHORTEST_RANGE, window},
    plot::{Column, Plot},
    spread::Disc,
    tally::Tally,
    window::IndexWindow,
};
use crate::{
    drawing::{Gesture, Keystroke, MOUSE_REACH},
    state::{Action, Direction, Stepper, ViewOptions},
    views::common::{Highlight, Scene, least},
};

/// A bar is picked before a gap that is up to this many pixels nearer.
const BAR_PULL: f64 = 1.5;
/// A click this many pixels beside the chart, or above or below it, still picks.
const REACH_BESIDE: f64 = 4.0;
const REACH_ABOVE: f64 = 12.0;

fn look_at(window: IndexWindow) -> Action {
    Options::look(move |options| options.set_window(window))
}

/// The item that is nearest to a point, if it is within the mouse's reach.
fn nearest<T>(items: &[T], point: Point, place: impl Fn(&T) -> Point) -> Option<&T> {
    let is_near = |item: &&T| place(item).distance_squared(point) <= MOUSE_REACH.powi(2);
    least(items.iter().filter(is_near), |item| place(item).distance(point))
}

pub fn disc_at(plot: &Plot, point: Point) -> Option<&Disc> {
    nearest(&plot.discs, point, |disc| disc.centre)
}

/// The index that a click here would select: a point's, the first of a disc's, a bar's, or the peak
/// of a crowded pixel.
pub fn index_at(plot: &Plot, point: Point) -> Option<u64> {
    if !plot.chart.frame.inflate(REACH_BESIDE, REACH_ABOVE).contains(point) {
        return None;
    }
    if let Some(dot) = nearest(&plot.dots, point, |dot| dot.at) {
        return Some(dot.index);
    }
    if let Some(disc) = disc_at(plot, point) {
        return plot.survey.as_ref()?.first_with(disc.classes, disc.from, disc.to);
    }
    let column = least(plot.columns.iter(), |column| {
        let bar =
            if plot.shortfalls.is_some() { column.shortfalls } else { column.summary.classes() };
        (column.x - point.x).abs() + if bar.count == 0 { BAR_PULL } else { 0.0 }
    })?;
    Some(peak_of(plot, column))
}

/// The first index of a column at which its bar has its full height.
fn peak_of(plot: &Plot, column: &Column) -> u64 {
    let bar = |from: u64, to: u64| match (&plot.shortfalls, &plot.survey) {
        (Some(shortfalls), _) => shortfalls.tally(from, to),
        (None, Some(survey)) => survey.summary(from, to).classes(),
        (None, None) => Tally::default(),
    };
    let Column { mut from, mut to, .. } = *column;
    let peak = bar(from, to).most;
    while from < to {
        let middle = from.midpoint(to);
        if bar(from, middle).most == peak {
            to = middle;
        } else {
            from = middle + 1;
        }
    }
    from
}

/// An index, and the class that is meant there if it has any.
struct Pick {
    index: u64,
    family: Option<Family>,
}

/// A row's mark means that row's class. The charts are about an index's best class.
fn pick_at(scene: &Scene, plot: &Plot, point: Point) -> Option<Pick> {
    if let Some(occurrence) = occurrence_at(scene, plot, point) {
        return Some(Pick { index: occurrence.family.index(), family: Some(occurrence.family) });
    }
    let index = index_at(plot, point)?;
    Some(Pick { index, family: Index::new(index).ok()?.classes().first().copied() })
}

pub fn highlight_at(scene: &Scene, point: Point) -> Highlight {
    let preview = pick_at(scene, &Plot::of(scene), point).and_then(|pick| match pick.family {
        Some(family) => family.member(0),
        None => Some(Census::new(pick.index).ok()?.best()),
    });
    Highlight { preview, ..Highlight::default() }
}

pub fn respond(scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
    let plot = Plot::of(scene);
    let frame = plot.chart.frame;
    let selected = scene.state.index();
    let action = match gesture {
        Gesture::Tap(point) => {
            let pick = pick_at(scene, &plot, point)?;
            let mut actions = vec![Action::Index(pick.index)];
            actions.extend(pick.family.map(|family| Action::ClassAtIndex(family.class())));
            // Without a range of its own, the chart would follow the new index.
            actions.push(look_at(window(scene.state)));
            return Some(actions);
        }
        Gesture::Pan(_, by) => look_at(plot.window.panned(-by.x / frame.width())),
        Gesture::Zoom(about, factor) => zoom(&plot, selected, about, factor),
        Gesture::Fit => {
            let last = (2 * selected).clamp(SHORTEST_RANGE, MAX_SURVEY);
            look_at(IndexWindow::of_indices(1, last))
        }
        Gesture::Key(Keystroke::Arrow(0, up)) => zoom(&plot, selected, None, 2f64.powi(up as i32)),
        Gesture::Key(Keystroke::Arrow(right, _)) => {
            Action::Step(Stepper::AttainedIndex, Direction::forward_if(right > 0))
        }
        Gesture::Drag(..) | Gesture::Drop(_) | Gesture::Key(_) => return None,
    };
    Some(vec![action])
}

/// Zooms about a point, or else about the selected index if that is in sight.
fn zoom(plot: &Plot, selected: u64, about: Option<Point>, factor: f64) -> Action {
    let frame = plot.chart.frame;
    let x = match about {
        Some(point) => point.x,
        None if (frame.x0..=frame.x1).contains(&plot.x(selected)) => plot.x(selected),
        None => frame.center().x,
    };
    let share = ((x - frame.x0) / frame.width()).clamp(0.0, 1.0);
    look_at(plot.window.zoomed(share, factor))
}
