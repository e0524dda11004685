//! The parts of the page that a teacher can hide.

use itertools::Itertools;

use super::{Named, State, named};

named! {
    Part { Shape = "shape", Size = "size", Tools = "tools", Labels = "labels", Answers = "answers" }
}

/// A set of parts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Parts([bool; Part::ALL.len()]);

impl Parts {
    pub fn has(self, part: Part) -> bool {
        self.0[part as usize]
    }

    pub fn is_empty(self) -> bool {
        self == Self::default()
    }

    pub fn with(mut self, part: Part, is_in: bool) -> Self {
        self.0[part as usize] = is_in;
        self
    }

    /// Their names, with a separator between.
    pub fn names(self, separator: &str) -> String {
        Part::all().filter(|&part| self.has(part)).map(Part::name).join(separator)
    }

    /// The parts that a list names, and a message for each word that names none.
    pub fn read(list: &str) -> (Self, Vec<String>) {
        let mut parts = Self::default();
        let mut problems = Vec::new();
        for word in list.split([',', ';', ' ', '+']).filter(|word| !word.is_empty()) {
            match Part::from_name(word) {
                Ok(part) => parts = parts.with(part, true),
                Err(problem) => problems.push(problem),
            }
        }
        (parts, problems)
    }
}

impl State {
    /// The parts that are hidden, less the answers while they are revealed.
    pub fn hidden_now(&self) -> Parts {
        self.hidden.with(Part::Answers, self.can_reveal())
    }

    pub fn can_reveal(&self) -> bool {
        self.hidden.has(Part::Answers) && !self.is_revealed
    }

    pub fn set_hidden(&mut self, parts: Parts) {
        self.hidden = parts;
        self.is_revealed = false;
    }
}
