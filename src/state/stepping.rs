//! Previous and next.

use hexwell::math::Index;

use super::{Action, State, named};

named! {
    /// A sequence that can be stepped through.
    Stepper {
        M = "m", N = "n", Index = "J", AdmissiblePair = "pair", AttainedIndex = "attained",
        Member = "member", Lesson = "lesson"
    }
}

impl State {
    /// The action that one step comes to, or why there is no further step.
    pub(super) fn step(&self, stepper: Stepper, forwards: bool) -> Result<Action, String> {
        let moved = |value: u64| if forwards { Some(value + 1) } else { value.checked_sub(1) };
        let positive = |value: u64| moved(value).filter(|&value| value > 0);
        let (m, n) = self.selection.pair().unwrap_or((1, 1));
        // A step passes over the pair whose vectors are parallel.
        let past = |value: u64, parallel: &dyn Fn(u64) -> bool| {
            positive(value)
                .and_then(|next| if parallel(next) { positive(next) } else { Some(next) })
        };
        let (action, what) = match stepper {
            Stepper::M => (past(m, &|m| 2 * m == n).map(|m| Action::Pair(Some(m), Some(n))), "m"),
            Stepper::N => (past(n, &|n| 2 * m == n).map(|n| Action::Pair(Some(m), Some(n))), "n"),
            Stepper::Index => (positive(self.index()).map(Action::Index), "index"),
            Stepper::AdmissiblePair => {
                let class = self.selection.nearest_class();
                let next = match self.selection.class() {
                    None => Some(class),
                    _ if forwards => class.next(),
                    _ => class.previous(),
                };
                (next.map(Action::Class), "admissible pair")
            }
            Stepper::AttainedIndex => {
                let index = Index::new(self.index()).map_err(|error| error.to_string())?;
                let next = if forwards { index.next_attained() } else { index.previous_attained() };
                (next.map(Action::Index), "index that works")
            }
            Stepper::Member => {
                let around = self.selection.member.map(|(family, position)| {
                    let count = family.sublattice_count() as usize;
                    Action::Member((position + if forwards { 1 } else { count - 1 }) % count)
                });
                (around, "member")
            }
            Stepper::Lesson => {
                (self.lesson.and_then(|place| place.step(forwards)), "step of a lesson")
            }
        };
        action.ok_or_else(|| {
            format!(
                "There is no {} {what} within the limits.",
                if forwards { "next" } else { "previous" }
            )
        })
    }
}
