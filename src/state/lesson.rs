//! Guided lessons. Their content is `www/lessons.json`, whose format `docs/teaching.md` gives.

use std::sync::LazyLock;

use hexwell::math::Index;
use serde::Deserialize;

use super::{Action, Selection, State, link};

static LESSONS: LazyLock<Vec<Lesson>> = LazyLock::new(|| {
    serde_json::from_str(include_str!("../../www/lessons.json")).expect("the tests read it too")
});

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Lesson {
    pub title: String,
    pub summary: String,
    pub steps: Vec<Step>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Step {
    pub text: String,
    /// The link of the scene that the step opens with.
    pub scene: String,
    pub question: Option<Question>,
    pub task: Option<Task>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Question {
    pub choices: Vec<String>,
    /// The right choice, counted from 1.
    pub right: usize,
    pub reveal: String,
    /// The link of the scene that shows the answer.
    pub scene: String,
}

/// A task is done when the selection meets every condition that is given, and is well-rounded.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Task {
    pub index: Option<u32>,
    /// The least index of the class.
    pub least: Option<u32>,

    /// Whether no class of the index has a greater minimum.
    pub best: Option<bool>,
    /// The generators on the path from the root, as in `"451"`.
    pub path: Option<String>,
    pub hint: String,
    pub done: String,
}

impl Task {
    pub fn is_met_by(&self, selection: &Selection) -> bool {
        let Some((family, _)) = selection.member else { return false };
        let class = family.class();
        let is_best = || Index::new(family.index()).is_ok_and(|index| index.classes()[0] == family);
        let follows = |path: &str| {
            let runs = class.path().into_iter();
            runs.flat_map(|run| (0..run.length).map(move |_| b'0' + run.generator.number()))
                .eq(path.bytes())
        };
        self.index.is_none_or(|index| family.index() == u64::from(index))
            && self.least.is_none_or(|least| class.index() == u64::from(least))
            && self.best.is_none_or(|wanted| is_best() == wanted)
            && self.path.as_deref().is_none_or(follows)
    }
}

pub fn all() -> &'static [Lesson] {
    &LESSONS
}

/// A step of a lesson, and the answer given to its question; all counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub lesson: usize,
    pub step: usize,
    pub answer: Option<usize>,
}

impl Place {
    pub fn content(self) -> (&'static Lesson, &'static Step) {
        let lesson = &all()[self.lesson];
        (lesson, &lesson.steps[self.step])
    }

    /// The next or the previous step. An open question is answered first, so that a clicker can
    /// reveal it. The last step leads to the next lesson, and the last lesson out.
    pub(super) fn step(self, forwards: bool) -> Option<Action> {
        let (lesson, step) = self.content();
        let to = match (forwards, &step.question) {
            (true, Some(question)) if self.answer.is_none() => {
                return Some(Action::Answer(question.choices.len()));
            }
            (true, _) if self.step + 1 < lesson.steps.len() => Some((self.lesson, self.step + 1)),
            (true, _) => (self.lesson + 1 < all().len()).then_some((self.lesson + 1, 0)),
            (false, _) if self.step > 0 => Some((self.lesson, self.step - 1)),
            (false, _) if self.lesson > 0 => {
                Some((self.lesson - 1, all()[self.lesson - 1].steps.len() - 1))
            }
            (false, _) => Some((0, 0)),
        };
        Some(Action::Lesson(to))
    }
}

pub(super) fn enter(state: &State, lesson: usize, step: usize) -> Result<State, String> {
    let steps =
        &all().get(lesson).ok_or_else(|| format!("There are only {} lessons.", all().len()))?.steps;
    let found =
        steps.get(step).ok_or_else(|| format!("This lesson has only {} steps.", steps.len()))?;
    Ok(staged(state, &found.scene, Place { lesson, step, answer: None }))
}

/// A choice past the last one reveals the answer without a guess.
pub(super) fn answer(state: &State, choice: usize) -> Result<State, String> {
    let asked = state.lesson.and_then(|place| Some((place, place.content().1.question.as_ref()?)));
    let (place, question) = asked.ok_or("There is no question to answer.")?;
    let answer = Some(choice.min(question.choices.len()));
    Ok(staged(state, &question.scene, Place { answer, ..place }))
}

fn staged(state: &State, scene: &str, place: Place) -> State {
    State {
        theme: state.theme,
        embed: state.embed,
        lesson: Some(place),
        ..link::read(scene, state).0
    }
}
