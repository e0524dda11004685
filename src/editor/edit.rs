//! What the editor's buttons do to a lesson. The markup names these in `data-edit`.

use std::rc::Rc;

use super::goal::Goal;
use crate::state::{
    Action, Direction, Named, Part, State,
    lesson::{Place, Provenance, Question, Step, Task},
    link,
    values::position,
};

/// Positions are counted from 0.
#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    ChooseStep(usize),
    /// After the chosen one, with the picture as it is.
    AddStep,
    MoveStep(Direction),
    DeleteStep,
    AddQuestion,
    RemoveQuestion,
    AddChoice,
    RemoveChoice(usize),
    MarkRight(usize),
    ShowQuestion,
    ShowAnswer,
    /// It also makes the step a task.
    SetGoal(Goal),
    RemoveTask,
    ToggleReveal,
    ToggleTool(String),
    Present,
}

impl Edit {
    pub fn parse(text: &str) -> Option<Self> {
        Some(match text.split_once(':').unwrap_or((text, "")) {
            ("choose", number) => Self::ChooseStep(position(number).ok()?),
            ("add-step", "") => Self::AddStep,
            ("up", "") => Self::MoveStep(Direction::Backward),
            ("down", "") => Self::MoveStep(Direction::Forward),
            ("delete-step", "") => Self::DeleteStep,
            ("add-question", "") => Self::AddQuestion,
            ("remove-question", "") => Self::RemoveQuestion,
            ("add-choice", "") => Self::AddChoice,
            ("remove-choice", number) => Self::RemoveChoice(position(number).ok()?),
            ("right", number) => Self::MarkRight(position(number).ok()?),
            ("show-question", "") => Self::ShowQuestion,
            ("show-answer", "") => Self::ShowAnswer,
            ("goal", name) => Self::SetGoal(Goal::from_name(name).ok()?),
            ("remove-task", "") => Self::RemoveTask,
            ("toggle-reveal", "") => Self::ToggleReveal,
            ("toggle-tool", name) => Self::ToggleTool(name.into()),
            ("present", "") => Self::Present,
            _ => return None,
        })
    }

    /// The id of the element that the author needs next, if that is not the button itself.
    pub fn next_focus(&self) -> Option<&'static str> {
        match self {
            Self::AddStep => Some("editor-text"),
            Self::AddQuestion => Some("editor-choice-1"),
            Self::ChooseStep(_) | Self::DeleteStep | Self::RemoveQuestion | Self::RemoveTask => {
                Some("editor-step")
            }
            Self::Present => Some("lesson"),
            _ => None,
        }
    }

    pub fn action(self) -> Action {
        Action::Edit(Box::new(|state| {
            let place = state.edited_place()?.clone();
            let place = self.apply(place, state)?;
            *state = state.at(place)?;
            Ok(())
        }))
    }

    /// The place to show afterwards, in the changed lesson.
    fn apply(self, mut place: Place, state: &State) -> Result<Place, String> {
        match self {
            Self::ChooseStep(step) => return Ok(place.at_step(step)),
            Self::AddStep => return add_step(place, state),
            Self::MoveStep(direction) => return move_step(place, direction),
            Self::DeleteStep => return delete_step(place),
            Self::Present => {
                let draft = place.draft().ok_or("No draft is open.")?;
                return Ok(Place::start(place.lesson, Provenance::Presented(draft)));
            }
            Self::ShowQuestion => place.answer = None,
            Self::ShowAnswer => {
                place.answer = place.current().question.as_ref().map(|_| 0);
            }
            Self::AddQuestion => place.amend_step(|step| add_question(step, state))?,
            Self::RemoveQuestion => {
                place.answer = None;
                place.amend_step(|step| step.question = None)?;
            }
            Self::AddChoice => {
                amend_question(&mut place, |question| question.choices.push(String::new()))?
            }
            Self::RemoveChoice(choice) => {
                amend_question(&mut place, |question| remove_choice(question, choice))?
            }
            Self::MarkRight(choice) => {
                amend_question(&mut place, |question| question.right = choice + 1)?
            }
            Self::SetGoal(goal) => {
                let conditions = goal.conditions(&state.selection);
                let conditions =
                    conditions.ok_or("No well-rounded lattice would meet that goal.")?;
                place.amend_step(|step| set_goal(step, conditions, state))?;
            }
            Self::RemoveTask => place.amend_step(|step| step.task = None)?,
            Self::ToggleReveal => place.amend_step(|step| step.skip_reveal = !step.skip_reveal)?,
            Self::ToggleTool(name) => place.amend_step(|step| toggle_tool(step, name))?,
        }
        Ok(place)
    }
}

#[derive(PartialEq)]
enum Answers {
    Shown,
    Hidden,
}

fn scene_of(state: &State, answers: Answers) -> String {
    let mut picture = state.clone();
    picture.set_hidden(state.hidden.with(Part::Answers, answers == Answers::Hidden));
    link::write_scene(&picture)
}

fn add_step(mut place: Place, state: &State) -> Result<Place, String> {
    let at = place.step + 1;
    // The answers were hidden for the sake of a question or a task, and the new step is neither.
    let is_asking = place.current().question.is_some() || place.current().task.is_some();
    let scene = if is_asking { scene_of(state, Answers::Shown) } else { link::write_scene(state) };
    let step = Step { scene, ..Step::default() };
    place.amend(|lesson| lesson.steps.insert(at, Rc::new(step)))?;
    Ok(place.at_step(at))
}

fn move_step(mut place: Place, direction: Direction) -> Result<Place, String> {
    let from = place.step;
    let to = from.checked_add_signed(direction.sign() as isize);
    let Some(to) = to.filter(|&to| to < place.lesson.steps.len()) else { return Ok(place) };
    place.amend(|lesson| lesson.steps.swap(from, to))?;
    Ok(place.at_step(to))
}

fn delete_step(mut place: Place) -> Result<Place, String> {
    let at = place.step;
    place.amend(|lesson| drop(lesson.steps.remove(at)))?;
    Ok(place.at_step(at.min(place.lesson.steps.len() - 1)))
}

/// A question must not show its answer, so the step begins by hiding the answers.
fn add_question(step: &mut Step, state: &State) {
    step.scene = scene_of(state, Answers::Hidden);
    step.question = Some(Question {
        choices: vec![String::new(); 2],
        right: 1,
        reveal: String::new(),
        scene: None,
    });
}

fn amend_question(place: &mut Place, change: impl FnOnce(&mut Question)) -> Result<(), String> {
    place.amend_step(|step| {
        if let Some(question) = &mut step.question {
            change(question);
        }
    })
}

/// The right choice stays the right one. If it is the one that goes, the first takes over.
fn remove_choice(question: &mut Question, choice: usize) {
    if choice >= question.choices.len() {
        return;
    }
    question.choices.remove(choice);
    if choice + 1 == question.right {
        question.right = 1;
    } else if choice < question.right {
        question.right -= 1;
    }
}

/// The author's own words stay. A response to wrong moves was written for the old goal, and goes.
fn set_goal(step: &mut Step, conditions: Task, state: &State) {
    if step.task.is_none() && step.question.is_none() {
        step.scene = scene_of(state, Answers::Hidden);
    }
    let Task { hint, done, .. } = step.task.take().unwrap_or_default();
    step.task = Some(Task { hint, done, ..conditions });
}

fn toggle_tool(step: &mut Step, name: String) {
    if step.tools.contains(&name) {
        step.tools.retain(|tool| *tool != name);
    } else {
        step.tools.push(name);
    }
}
