//! The long work: the survey, and the comparison with the best of all sublattices.

use std::rc::Rc;

use hexwell::math::{GreatestMinima, SurveyRun, greatest_minima};

use super::{
    answers::{Shortfalls, SurveyAnswers},
    options::{Options, Quantity, range},
};
use crate::{
    state::{State, ViewOptions},
    views::common::{Job, Results, Task, Work},
};

/// A survey up to here takes a millisecond or two.
const LEAST_LIMIT: u64 = 10_000;
/// The comparison takes about a second up to here, and ten times as long up to 10⁷.
pub const MAX_COMPARED: u64 = 1_000_000;
const COMPARED_A_STEP: usize = 1000;

/// A survey that covers the state's range, once it is worked out.
pub fn survey(state: &State, work: &Work) -> Option<Rc<SurveyAnswers>> {
    work.results.get::<SurveyAnswers>().filter(|survey| survey.limit() >= range(state).1)
}

/// Likewise the comparison, as far as it goes.
pub fn shortfalls(state: &State, work: &Work) -> Option<Rc<Shortfalls>> {
    work.results
        .get::<Shortfalls>()
        .filter(|found| found.limit() >= range(state).1.min(MAX_COMPARED))
}

/// The last answers stay until the next are ready, so that a zoom out never blanks the chart.
pub fn task(state: &State, work: &Work) -> Option<Task> {
    // The next power of ten, so that panning and zooming seldom start it again.
    let size = 10u64.pow((range(state).1.max(LEAST_LIMIT) - 1).ilog10() + 1);
    if survey(state, work).is_none() {
        return Some(Task { name: "survey", size, start: start_survey });
    }
    let is_wanted =
        Options::of(state).quantity == Quantity::Best && shortfalls(state, work).is_none();
    is_wanted.then_some(Task { name: "best", size: size.min(MAX_COMPARED), start: start_comparing })
}

fn start_survey(limit: u64, _: &mut Results) -> Box<dyn Job> {
    let run = SurveyRun::with_minima(limit).expect("the range is within the limit");
    Box::new(Surveying { run: Some(run), answers: None })
}

struct Surveying {
    run: Option<SurveyRun>,
    answers: Option<SurveyAnswers>,
}

impl Job for Surveying {
    fn advance(&mut self) -> bool {
        if let Some(run) = self.run.take_if(|run| !run.advance()) {
            self.answers = Some(SurveyAnswers::new(run.finish()));
        }
        self.answers.as_mut().is_none_or(SurveyAnswers::advance)
    }

    fn progress(&self) -> f64 {
        0.8 * self.run.as_ref().map_or(1.0, SurveyRun::progress)
            + 0.2 * self.answers.as_ref().map_or(0.0, SurveyAnswers::progress)
    }

    fn finish(self: Box<Self>, results: &mut Results) {
        if let Some(answers) = self.answers {
            results.keep(answers);
        }
    }
}

fn start_comparing(limit: u64, _: &mut Results) -> Box<dyn Job> {
    let minima = greatest_minima(limit).expect("the range is within the limit");
    Box::new(Comparing { minima, limit, found: Shortfalls::with_capacity(limit) })
}

struct Comparing<I> {
    minima: I,
    limit: u64,
    found: Shortfalls,
}

impl<I: Iterator<Item = GreatestMinima>> Job for Comparing<I> {
    fn advance(&mut self) -> bool {
        self.found.extend(self.minima.by_ref().take(COMPARED_A_STEP));
        self.found.limit() < self.limit
    }

    fn progress(&self) -> f64 {
        self.found.limit() as f64 / self.limit as f64
    }

    fn finish(self: Box<Self>, results: &mut Results) {
        results.keep(self.found);
    }
}
