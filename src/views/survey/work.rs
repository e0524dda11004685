//! The long work: the survey itself, and then its summaries.

use std::rc::Rc;

use hexwell::math::SurveyRun;

use super::{options::range, summary::SurveyAnswers};
use crate::{
    state::State,
    views::common::{Job, Task, Work},
};

/// A survey up to here takes a millisecond or two.
const LEAST_LIMIT: u64 = 10_000;

/// A survey that covers the state's range, once it is worked out.
pub fn survey(state: &State, work: &Work) -> Option<Rc<SurveyAnswers>> {
    work.kept::<SurveyAnswers>().filter(|survey| survey.limit() >= range(state).1)
}

pub fn task(state: &State, work: &Work) -> Option<Task> {
    // The next power of ten, so that panning and zooming seldom start it again.
    let size = 10u64.pow((range(state).1.max(LEAST_LIMIT) - 1).ilog10() + 1);
    survey(state, work).is_none().then_some(Task { name: "survey", size, start })
}

fn start(limit: u64, work: &Work) -> Box<dyn Job> {
    work.forget::<SurveyAnswers>();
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

    fn finish(self: Box<Self>, work: &Work) {
        if let Some(answers) = self.answers {
            work.keep(answers);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{super::summary::Summary, *};
    use crate::{state::tests::open, views::common::Status};

    #[test]
    fn cancelled_work_waits_until_it_is_resumed() {
        let (state, mut work) = (open("view=survey&range=1,50000"), Work::default());
        let wanted = task(&state, &work);
        work.advance(wanted);
        work.toggle_cancelled(wanted);
        assert!(!work.advance(wanted) && work.status(wanted) == Status::Cancelled);
        work.toggle_cancelled(wanted);
        while work.advance(task(&state, &work)) {}
        assert_eq!(work.status(task(&state, &work)), Status::Done);
    }

    #[test]
    fn block_summaries_equal_the_sum_of_single_indices() {
        let (state, mut work) = (open("view=survey"), Work::default());
        while work.advance(task(&state, &work)) {}
        let survey = survey(&state, &work).unwrap();
        let mut rng = fastrand::Rng::with_seed(12);
        for _ in 0..300 {
            let from = rng.u64(1..=10_000);
            let to = rng.u64(from..=10_000);
            let singles = (from..=to).fold(Summary::EMPTY, |sum, j| sum.join(survey.summary(j, j)));
            assert_eq!(survey.summary(from, to), singles);
        }
        assert_eq!(survey.summary(1, 100).attained.iter().sum::<u32>(), 52);
    }
}
