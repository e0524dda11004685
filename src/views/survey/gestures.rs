//! Picking an index, and moving along the axis.

use hexwell::math::{Census, Index, MAX_SURVEY};
use kurbo::Point;

use super::{
    options::{Options, window},
    plot::{Column, Plot},
    window::Window,
};
use crate::{
    drawing::{Gesture, Keystroke, MOUSE_REACH},
    state::{Action, Direction, Stepper, ViewOptions},
    views::common::{Highlight, Scene, least},
};

/// A point is picked from this many pixels away.
const DOT_REACH: f64 = MOUSE_REACH;
/// A bar is picked before a gap that is up to this many pixels nearer.
const BAR_PULL: f64 = 1.5;

fn look_at(window: Window) -> Action {
    Options::look(move |options| options.set_window(window))
}

/// The index that a click here would select: a point's, a bar's, or the peak of a crowded pixel.
pub fn index_at(plot: &Plot, point: Point) -> Option<u64> {
    if !plot.chart.frame.inflate(4.0, 12.0).contains(point) {
        return None;
    }
    let near = plot.dots.iter().filter(|dot| dot.at.distance_squared(point) <= DOT_REACH.powi(2));
    if let Some(dot) = least(near, |dot| dot.at.distance(point)) {
        return Some(dot.index);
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
    let height = |from: u64, to: u64| match (&plot.shortfalls, &plot.survey) {
        (Some(shortfalls), _) => shortfalls.tally(from, to).most,
        (None, survey) => survey.as_ref().map_or(0.0, |all| all.summary(from, to).classes().most),
    };
    let (mut from, mut to, top) = (column.from, column.to, height(column.from, column.to));
    while from < to {
        let middle = from.midpoint(to);
        if height(from, middle) == top { to = middle } else { from = middle + 1 }
    }
    from
}

/// The charts are about an index's best class, so that is what a click selects.
fn select(index: u64) -> Vec<Action> {
    let best = Index::new(index).ok().and_then(|index| Some(index.classes().first()?.class()));
    [Action::Index(index)].into_iter().chain(best.map(Action::ClassAtIndex)).collect()
}

pub fn highlight_at(scene: &Scene, point: Point) -> Highlight {
    let preview = index_at(&Plot::of(scene), point).and_then(|index| {
        match Index::new(index).ok()?.classes().first() {
            Some(best) => best.member(0),
            None => Some(Census::new(index).ok()?.best()),
        }
    });
    Highlight { preview, ..Highlight::default() }
}

pub fn respond(scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
    let (plot, selected) = (Plot::of(scene), scene.state.index());
    let share = |x: f64| (x - plot.chart.frame.x0) / plot.chart.frame.width();
    Some(vec![match gesture {
        Gesture::Tap(point) => {
            // Without a range of its own, the chart would follow the new index.
            let mut actions = select(index_at(&plot, point)?);
            actions.push(look_at(window(scene.state)));
            return Some(actions);
        }
        Gesture::Pan(_, by) => look_at(plot.window.panned(-by.x / plot.chart.frame.width())),
        Gesture::Zoom(about, factor) => {
            let own = Some(share(plot.x(selected))).filter(|own| (0.0..=1.0).contains(own));
            let focus = about.map(|point| share(point.x)).or(own).unwrap_or(0.5);
            look_at(plot.window.zoomed(focus.clamp(0.0, 1.0), factor))
        }
        Gesture::Fit => look_at(Window::round((1, (2 * selected).clamp(200, MAX_SURVEY)))),
        Gesture::Key(Keystroke::Arrow(0, up)) => {
            return respond(scene, Gesture::Zoom(None, 2f64.powi(up as i32)));
        }
        Gesture::Key(Keystroke::Arrow(right, _)) => {
            Action::Step(Stepper::AttainedIndex, Direction::forward_if(right > 0))
        }
        _ => return None,
    }])
}
