//! Previous and next.

use hexwell::math::MAX_INDEX;

use super::{Action, Slider, State, named};

named! {
    /// A sequence that can be stepped through.
    Stepper {
        M = "m", N = "n", Index = "J", AdmissiblePair = "pair", AttainedIndex = "attained",
        Member = "member", Lesson = "lesson"
    }
}

impl State {
    /// The action that one step comes to; `None` at the end of the sequence.
    pub(super) fn step(&self, stepper: Stepper, forwards: bool) -> Option<Action> {
        match stepper {
            Stepper::M => Slider::M.step(self, forwards),
            Stepper::N => Slider::N.step(self, forwards),
            Stepper::AttainedIndex => Slider::Index.step(self, forwards),
            Stepper::Index if self.kept_class().is_some() => Slider::Index.step(self, forwards),
            // It goes by one, so that students can see which indices fail.
            Stepper::Index => {
                let next = if forwards { self.index() + 1 } else { self.index() - 1 };
                (1..=MAX_INDEX).contains(&next).then_some(Action::Index(next))
            }
            Stepper::AdmissiblePair => match self.selection.class() {
                None => Some(self.selection.nearest_class()),
                Some(class) if forwards => class.next(),
                Some(class) => class.previous(),
            }
            .map(Action::Class),
            Stepper::Member => self.selection.member.map(|(family, position)| {
                let count = family.sublattice_count() as usize;
                Action::Member((position + if forwards { 1 } else { count - 1 }) % count)
            }),
            Stepper::Lesson => self.lesson?.step(forwards),
        }
    }
}
