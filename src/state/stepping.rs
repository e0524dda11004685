//! Previous and next.

use hexwell::math::MAX_INDEX;

use super::{Action, Direction, Slider, State, named};

named! {
    /// A sequence that can be stepped through.
    Stepper {
        M = "m", N = "n", Index = "J", AdmissiblePair = "pair", AttainedIndex = "attained",
        Member = "member", Lesson = "lesson"
    }
}

impl State {
    /// The action that one step comes to; `None` at the end of the sequence.
    pub(super) fn step(&self, stepper: Stepper, direction: Direction) -> Option<Action> {
        match stepper {
            Stepper::M => Slider::M.step(self, direction),
            Stepper::N => Slider::N.step(self, direction),
            Stepper::AttainedIndex => Slider::Index.step(self, direction),
            Stepper::Index if self.kept_class().is_some() => Slider::Index.step(self, direction),
            // It goes by one, so that students can see which indices fail.
            Stepper::Index => {
                let next = self.index().checked_add_signed(direction.sign())?;
                (1..=MAX_INDEX).contains(&next).then_some(Action::Index(next))
            }
            Stepper::AdmissiblePair => {
                let class = match (self.selection.class(), direction) {
                    (None, _) => self.selection.nearest_class(),
                    (Some(class), Direction::Forward) => class.next()?,
                    (Some(class), Direction::Backward) => class.previous()?,
                };
                Some(Action::Class(class))
            }
            Stepper::Member => {
                let (family, position) = self.selection.member?;
                let count = family.sublattice_count() as i64;
                let next = (position as i64 + direction.sign()).rem_euclid(count);
                Some(Action::Member(next as usize))
            }
            Stepper::Lesson => self.lesson.as_ref()?.go(self, direction),
        }
    }
}
