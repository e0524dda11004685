use hexwell::math::MAX_SURVEY;
use kurbo::Point;

use super::{
    figure::{frame, index_axis},
    options::{Options, range},
    summary::SurveyAnswers,
    work::survey,
};
use crate::{
    drawing::{Chart, Gesture, Key},
    state::{Action, Stepper, ViewOptions},
    views::common::Scene,
};

fn show(from: u64, to: u64) -> Action {
    Options::edit(move |options| options.set_range(from, to))
}

/// The index under a point, not yet rounded.
fn index_at(scene: &Scene, point: Point) -> f64 {
    Chart::new(frame(scene, 0), index_axis(scene), index_axis(scene)).x_at(point)
}

/// The index with the most classes in the pixel under a point.
pub fn peak_at(scene: &Scene, survey: &SurveyAnswers, point: Point) -> Option<u64> {
    let (frame, (first, last)) = (frame(scene, 0), range(scene.state));
    if !(frame.x0..=frame.x1).contains(&point.x) {
        return None;
    }
    let (middle, half) =
        (index_at(scene, point), ((last - first + 1) as f64 / frame.width()).floor());
    let [from, to] =
        [middle - half, middle + half].map(|index| (index.round() as u64).clamp(first, last));
    (from..=to).rev().max_by_key(|&index| survey.class_count(index))
}

pub fn respond(scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
    let (first, last) = range(scene.state);
    let (left, length) = (first as f64 - 0.5, (last - first + 1) as f64);
    let range = |left: f64, length: f64| {
        let length = (length.round() as u64).clamp(1, MAX_SURVEY);
        let from = ((left + 0.5).round() as u64).clamp(1, MAX_SURVEY - length + 1);
        show(from, from + length - 1)
    };
    let selected = scene.state.index();
    Some(vec![match gesture {
        Gesture::Tap(point) => {
            let index = peak_at(scene, &*survey(scene.state, scene.work)?, point)?;
            return Some(vec![show(first, last), Action::Index(index)]);
        }
        Gesture::Pan(from, by) => {
            // A drag of less than one index goes unused, and is added to the next.
            let shift = -by.x * length / frame(scene, 0).width();
            let shift = if from.is_some() { shift.trunc() } else { shift.round() };
            range(left + if shift == 0.0 { return None } else { shift }, length)
        }
        Gesture::Zoom(about, factor) => {
            let inside = if (first..=last).contains(&selected) {
                selected as f64
            } else {
                left + length / 2.0
            };
            let focus =
                about.map_or(inside, |point| index_at(scene, point)).clamp(left, left + length);
            let zoomed = if factor > 1.0 {
                (length / factor).floor().max(length.min(10.0))
            } else {
                (length / factor).ceil()
            };
            range(focus - (focus - left) * zoomed / length, zoomed)
        }
        Gesture::Fit => show(1, (2 * selected).clamp(200, MAX_SURVEY)),
        Gesture::Key(Key::Arrow(0, up)) => {
            return respond(scene, Gesture::Zoom(None, 2f64.powi(up as i32)));
        }
        Gesture::Key(Key::Arrow(right, _)) => Action::Step(Stepper::AttainedIndex, right > 0),
        _ => return None,
    }])
}
