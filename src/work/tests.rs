use super::*;
use crate::state::tests::open;

#[test]
fn a_slow_answer_is_dropped_when_the_selection_moves_on() {
    let (slow, quick) = (open("J=720720&view=shapes"), open("J=7&view=shapes"));
    let mut work = Work::default();
    assert!(
        work.advance(&slow) && matches!(work.status(&slow), Status::Running(share) if share > 0.0)
    );
    while work.advance(&quick) {}
    assert_eq!(work.shapes(&quick).unwrap().all.len(), 4);
    assert!(work.shapes(&slow).is_none());
}

#[test]
fn cancelled_work_waits_until_it_is_resumed() {
    let (state, mut work) = (open("view=survey&range=1,50000"), Work::default());
    work.advance(&state);
    work.toggle_cancelled(&state);
    assert!(!work.advance(&state) && work.status(&state) == Status::Cancelled);
    work.toggle_cancelled(&state);
    while work.advance(&state) {}
    assert_eq!(work.status(&state), Status::Done);
}

#[test]
fn block_summaries_equal_the_sum_of_single_indices() {
    let (state, mut work) = (open("view=survey"), Work::default());
    while work.advance(&state) {}
    let survey = work.survey(&state).unwrap();
    let mut rng = fastrand::Rng::with_seed(12);
    for _ in 0..300 {
        let from = rng.u64(1..=10_000);
        let to = rng.u64(from..=10_000);
        let singles = (from..=to).fold(Summary::EMPTY, |sum, j| sum.join(survey.summary(j, j)));
        assert_eq!(survey.summary(from, to), singles);
    }
    assert_eq!(survey.summary(1, 100).attained.iter().sum::<u32>(), 52);
}
