//! What a lesson holds, and its limits. All of its text is plain, and may be anyone's.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::Task;

pub const MAX_STEPS: usize = 100;
pub const MAX_CHOICES: usize = 26;
/// The most characters in one text.
const MAX_TEXT: usize = 2000;

#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize, Serialize)]
pub struct Lesson {
    pub title: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub summary: Option<String>,
    /// What it takes from earlier lessons.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub needs: Option<String>,
    /// They are shared, so that undo keeps only the step that an edit has changed.
    pub steps: Vec<Rc<Step>>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Step {
    pub text: String,
    /// The link of the scene that the step opens with.
    pub scene: String,
    /// The names of the controls that its panel shows while the tools are hidden.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub tools: Vec<String>,
    /// Whether it goes on without first revealing the answers that its scene hides.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub skip_reveal: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub question: Option<Question>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub task: Option<Task>,
}

#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub struct Question {
    pub choices: Vec<String>,
    /// The right choice, counted from 1.
    pub right: usize,
    #[serde(default)]
    pub reveal: String,
    /// The link of the scene that shows the answer. Without one, the step's own shows its answers.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub scene: Option<String>,
}

impl Lesson {
    pub fn shown_title(&self) -> &str {
        if self.title.trim().is_empty() { "Untitled lesson" } else { &self.title }
    }

    /// Says which limit it passes, or what else keeps it from being played.
    pub(super) fn check(&self) -> Result<(), String> {
        check_length("title", &self.title)?;
        check_length("summary", self.summary.as_deref().unwrap_or_default())?;
        check_length("list of what it needs", self.needs.as_deref().unwrap_or_default())?;
        match self.steps.len() {
            0 => return Err("It has no steps.".into()),
            1..=MAX_STEPS => {}
            count => return Err(format!("It has {count} steps, and the limit is {MAX_STEPS}.")),
        }
        for (number, step) in (1..).zip(&self.steps) {
            step.check().map_err(|why| format!("In step {number}: {why}"))?;
        }
        Ok(())
    }
}

impl Step {
    fn check(&self) -> Result<(), String> {
        check_length("text", &self.text)?;
        if let Some(question) = &self.question {
            question.check()?;
        }
        if let Some(task) = &self.task {
            check_length("hint", &task.hint)?;
            check_length("text for a task that is done", &task.done)?;
            check_length("text for a wrong move", task.miss.as_deref().unwrap_or_default())?;
        }
        Ok(())
    }
}

impl Question {
    fn check(&self) -> Result<(), String> {
        let count = self.choices.len();
        if count > MAX_CHOICES {
            return Err(format!(
                "The question has {count} choices, and the limit is {MAX_CHOICES}."
            ));
        }
        if !(1..=count).contains(&self.right) {
            let right = self.right;
            return Err(format!("The right choice is number {right}, but there are {count}."));
        }
        self.choices.iter().try_for_each(|choice| check_length("choice", choice))?;
        check_length("explanation", &self.reveal)
    }
}

fn check_length(name: &str, text: &str) -> Result<(), String> {
    match text.chars().count() {
        0..=MAX_TEXT => Ok(()),
        length => Err(format!("The {name} has {length} characters, and the limit is 2,000.")),
    }
}
