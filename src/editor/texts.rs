//! The texts that an author types. The markup names them in `data-text`.

use crate::state::{
    Action,
    lesson::{Lesson, Step},
    values::position,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TextSlot {
    Title,
    /// This one and the rest belong to the chosen step.
    Text,
    /// Counted from 0.
    Choice(usize),
    Reveal,
    Hint,
    Done,
}

impl TextSlot {
    pub fn parse(text: &str) -> Option<Self> {
        Some(match text.split_once('-').unwrap_or((text, "")) {
            ("title", "") => Self::Title,
            ("text", "") => Self::Text,
            ("choice", number) => Self::Choice(position(number).ok()?),
            ("reveal", "") => Self::Reveal,
            ("hint", "") => Self::Hint,
            ("done", "") => Self::Done,
            _ => return None,
        })
    }

    /// The action that puts a text here.
    pub fn write(self, text: String) -> Action {
        Action::Edit(Box::new(move |state| {
            let place = state.edited_place()?;
            let step = place.step;
            place.amend(|lesson| {
                if let Some(slot) = self.find_in(lesson, step) {
                    *slot = text;
                }
            })
        }))
    }

    fn find_in(self, lesson: &mut Lesson, step: usize) -> Option<&mut String> {
        let step: &mut Step = std::rc::Rc::make_mut(&mut lesson.steps[step]);
        Some(match self {
            Self::Title => &mut lesson.title,
            Self::Text => &mut step.text,
            Self::Choice(position) => step.question.as_mut()?.choices.get_mut(position)?,
            Self::Reveal => &mut step.question.as_mut()?.reveal,
            Self::Hint => &mut step.task.as_mut()?.hint,
            Self::Done => &mut step.task.as_mut()?.done,
        })
    }
}
