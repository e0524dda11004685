//! The long work: the survey, the running total, and the comparison with the best of all.

use std::rc::Rc;

use hexwell::math::{GreatestMinima, SurveyRun, greatest_minima, sublattice_counts};

use super::{
    answers::{Shortfalls, SurveyAnswers},
    options::{Options, Quantity, next_power_of_ten, range},
    totals::Totals,
};
use crate::{
    state::{State, ViewOptions},
    views::common::{Job, JobRequest, Results, Work},
};

/// A survey up to here takes a millisecond or two.
const LEAST_LIMIT: u64 = 10_000;
/// The comparison takes about a second up to here, and ten times as long up to 10⁷.
pub const MAX_COMPARED: u64 = 1_000_000;
const COMPARED_A_STEP: usize = 1000;
const COUNTED_A_STEP: usize = 50_000;
/// The share of a survey's time that goes into sieving. The rest goes into summing up.
const SIEVING_SHARE: f64 = 0.7;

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

/// Likewise the running total.
pub fn totals(state: &State, work: &Work) -> Option<Rc<Totals>> {
    work.results.get::<Totals>().filter(|totals| totals.limit() >= range(state).1)
}

/// The last answers stay until the next are ready, so that a zoom out never blanks the chart.
pub fn wanted_job(state: &State, work: &Work) -> Option<JobRequest> {
    // The next power of ten, so that panning and zooming seldom start it again.
    let size = next_power_of_ten(range(state).1.max(LEAST_LIMIT));
    if survey(state, work).is_none() {
        return Some(JobRequest { name: "survey", size, start: start_survey });
    }
    match Options::of(state).quantity {
        Quantity::Best if shortfalls(state, work).is_none() => {
            Some(JobRequest { name: "best", size: size.min(MAX_COMPARED), start: start_comparing })
        }
        Quantity::Total if totals(state, work).is_none() => {
            Some(JobRequest { name: "total", size, start: start_counting })
        }
        _ => None,
    }
}

fn start_survey(limit: u64, _: &mut Results) -> Box<dyn Job> {
    let run = SurveyRun::with_minima(limit).expect("the range is within the limit");
    Box::new(Surveying { run: Some(run), answers: None })
}

/// It runs the sieve, and then sums up what that found.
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
        let sieved = self.run.as_ref().map_or(1.0, SurveyRun::progress);
        let summed = self.answers.as_ref().map_or(0.0, SurveyAnswers::progress);
        SIEVING_SHARE * sieved + (1.0 - SIEVING_SHARE) * summed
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

fn start_counting(limit: u64, _: &mut Results) -> Box<dyn Job> {
    let counts = sublattice_counts(limit).expect("the range is within the limit");
    Box::new(Counting { counts, limit, totals: Totals::with_capacity(limit) })
}

struct Counting<I> {
    counts: I,
    limit: u64,
    totals: Totals,
}

impl<I: Iterator<Item = u32>> Job for Counting<I> {
    fn advance(&mut self) -> bool {
        self.totals.extend(self.counts.by_ref().take(COUNTED_A_STEP));
        self.totals.limit() < self.limit
    }

    fn progress(&self) -> f64 {
        self.totals.limit() as f64 / self.limit as f64
    }

    fn finish(self: Box<Self>, results: &mut Results) {
        results.keep(self.totals);
    }
}
