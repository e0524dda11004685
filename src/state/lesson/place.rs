//! Where one is in a lesson, and how one goes on from there.

use std::rc::Rc;

use super::{Lesson, Step, built_in, file};
use crate::state::{Action, Direction, Part, Parts, Stage, State, link};

/// One of the drafts that have been opened during this visit, counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DraftId(pub usize);

/// Whose lesson it is, which decides what its link holds and where it leads at its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Provenance {
    /// One of Hexwell's, counted from 0.
    BuiltIn(usize),
    /// It came in a link or a file.
    Sent,
    /// It is part of this copy of the page.
    Enclosed,
    /// A draft that is open in the editor.
    Edited(DraftId),
    /// A draft that its author is playing.
    Presented(DraftId),
}

/// A step of a lesson, and the answer given to its question; both counted from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    pub lesson: Rc<Lesson>,
    pub provenance: Provenance,
    pub step: usize,
    /// One past the last choice reveals the answer without a guess.
    pub answer: Option<usize>,
    /// Why parts of the step's scene could not be used.
    pub problems: Vec<String>,
}

/// What going on from a place does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Onward {
    AnswerQuestion,
    RevealAnswers,
    NextStep,
    NextLesson(usize),
    Finish,
}

impl Place {
    pub fn start(lesson: Rc<Lesson>, provenance: Provenance) -> Self {
        Self { lesson, provenance, step: 0, answer: None, problems: Vec::new() }
    }

    pub fn start_of_built_in(number: usize) -> Result<Self, String> {
        let all = built_in();
        let lesson =
            all.get(number).ok_or_else(|| format!("There are only {} lessons.", all.len()))?;
        Ok(Self::start(lesson.clone(), Provenance::BuiltIn(number)))
    }

    pub fn at_step(&self, step: usize) -> Self {
        Self { step, ..Self::start(self.lesson.clone(), self.provenance) }
    }

    pub fn current(&self) -> &Step {
        &self.lesson.steps[self.step]
    }

    pub fn draft(&self) -> Option<DraftId> {
        match self.provenance {
            Provenance::Edited(draft) | Provenance::Presented(draft) => Some(draft),
            Provenance::BuiltIn(_) | Provenance::Sent | Provenance::Enclosed => None,
        }
    }

    /// Changes the lesson, unless it could then not be saved and opened again.
    pub fn amend(&mut self, change: impl FnOnce(&mut Lesson)) -> Result<(), String> {
        let mut lesson = Lesson::clone(&self.lesson);
        change(&mut lesson);
        file::check(&lesson).map_err(|why| format!("The lesson cannot take that. {why}"))?;
        self.lesson = Rc::new(lesson);
        Ok(())
    }

    pub fn amend_step(&mut self, change: impl FnOnce(&mut Step)) -> Result<(), String> {
        let step = self.step;
        self.amend(|lesson| change(Rc::make_mut(&mut lesson.steps[step])))
    }

    /// What is still hidden is shown first, so that a clicker can reveal it.
    pub fn onward(&self, state: &State) -> Onward {
        let step = self.current();
        let is_plain = step.question.is_none() && step.task.is_none();
        if step.question.is_some() && self.answer.is_none() {
            Onward::AnswerQuestion
        } else if is_plain && !step.skip_reveal && state.can_reveal() {
            Onward::RevealAnswers
        } else if self.step + 1 < self.lesson.steps.len() {
            Onward::NextStep
        } else {
            match self.provenance {
                Provenance::BuiltIn(number) if number + 1 < built_in().len() => {
                    Onward::NextLesson(number + 1)
                }
                _ => Onward::Finish,
            }
        }
    }

    /// The step before, which may be the last one of the built-in lesson before.
    pub fn previous(&self) -> Option<Self> {
        if self.step > 0 {
            return Some(self.at_step(self.step - 1));
        }
        let Provenance::BuiltIn(number) = self.provenance else { return None };
        let earlier = Self::start_of_built_in(number.checked_sub(1)?).ok()?;
        Some(earlier.at_step(earlier.lesson.steps.len() - 1))
    }

    pub(in crate::state) fn go(&self, state: &State, direction: Direction) -> Option<Action> {
        if direction == Direction::Backward {
            return self.previous().map(Action::Lesson);
        }
        Some(match self.onward(state) {
            Onward::AnswerQuestion => Action::Answer(usize::MAX),
            Onward::RevealAnswers => Action::Reveal,
            Onward::NextStep => Action::Lesson(self.at_step(self.step + 1)),
            Onward::NextLesson(number) => Action::Lesson(Self::start_of_built_in(number).ok()?),
            Onward::Finish => Action::LeaveLesson,
        })
    }
}

impl State {
    pub fn is_editing(&self) -> bool {
        self.place_in_editor().is_some()
    }

    pub fn place_in_editor(&self) -> Option<&Place> {
        self.lesson.as_ref().filter(|place| matches!(place.provenance, Provenance::Edited(_)))
    }

    pub fn place_in_player(&self) -> Option<&Place> {
        self.lesson.as_ref().filter(|place| !matches!(place.provenance, Provenance::Edited(_)))
    }

    pub fn edited_place(&mut self) -> Result<&mut Place, String> {
        match &mut self.lesson {
            Some(place @ Place { provenance: Provenance::Edited(_), .. }) => Ok(place),
            _ => Err("The editor is not open.".into()),
        }
    }

    /// The state at a place in a lesson, with the scene of its step or of its answer.
    pub fn at(&self, mut place: Place) -> Result<Self, String> {
        let count = place.lesson.steps.len();
        let step = place.lesson.steps.get(place.step);
        let step = step.ok_or_else(|| format!("This lesson has only {count} steps."))?;
        let answered = if place.answer.is_some() { step.question.as_ref() } else { None };
        let answer_scene = answered.and_then(|question| question.scene.as_ref());
        let (mut state, problems) = link::read_scene(answer_scene.unwrap_or(&step.scene), self);
        if answered.is_some() && answer_scene.is_none() {
            state.hidden = state.hidden.with(Part::Answers, false);
        }
        place.problems = problems;
        state.lesson = Some(place);
        Ok(state.in_room_of(self))
    }

    pub(in crate::state) fn answer(&mut self, choice: usize) -> Result<(), String> {
        let asked = self
            .lesson
            .as_ref()
            .and_then(|place| Some((place, place.current().question.as_ref()?)));
        let (place, question) = asked.ok_or("There is no question to answer.")?;
        let answer = Some(choice.min(question.choices.len()));
        *self = self.at(Place { answer, ..place.clone() })?;
        Ok(())
    }

    /// An author goes back to the editor. Anyone else gets the whole page, as a newcomer would not
    /// know to look for what a step has hidden.
    pub(in crate::state) fn leave_lesson(&mut self) -> Result<(), String> {
        match self.lesson.take() {
            Some(Place { provenance: Provenance::Presented(draft), lesson, step, .. }) => {
                *self = self.at(Place::start(lesson, Provenance::Edited(draft)).at_step(step))?;
            }
            _ => {
                self.stage = Stage::Both;
                self.set_hidden(Parts::default());
            }
        }
        Ok(())
    }

    /// In the editor, whatever has been done to the picture since `before` becomes the step's scene.
    pub(in crate::state) fn keep_picture_as_scene(&mut self, before: &Self) -> Result<(), String> {
        if !self.is_editing() || self.lesson != before.lesson {
            return Ok(());
        }
        let scene = link::write_scene(self);
        if scene == link::write_scene(before) {
            return Ok(());
        }
        let place = self.edited_place()?;
        let is_answer = place.answer.is_some();
        place.problems.clear();
        place.amend_step(|step| match &mut step.question {
            Some(question) if is_answer => question.scene = Some(scene),
            _ => step.scene = scene,
        })
    }
}
