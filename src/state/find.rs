//! What Find selects.

use super::{
    Action,
    values::{basis_text, class_text},
};
use crate::notation::{
    find::{self, Found, Target},
    number::quoted,
};

/// The commands of a button that selects a target.
pub fn commands(target: Target) -> String {
    match target {
        Target::Index(index) => format!("j={index}"),
        Target::Pair(m, n) => format!("pair={m},{n}"),
        Target::Class(class) => format!("class={}", class_text(class)),
        Target::Basis(basis) => format!("span={}", basis_text(basis)),
    }
}

/// The action that selects what a text names.
pub fn action(text: &str) -> Result<Action, String> {
    match find::read(text)? {
        Found::One { reading, .. } => Ok(selecting(reading.target)),
        Found::Ambiguous(readings) => {
            let words: Vec<_> = readings.into_iter().map(|reading| reading.words).collect();
            Err(format!("{} is ambiguous: it could be {}.", quoted(text), words.join("; or ")))
        }
    }
}

fn selecting(target: Target) -> Action {
    match target {
        Target::Index(index) => Action::Index(index),
        Target::Pair(m, n) => Action::Pair(Some(m), Some(n)),
        Target::Class(class) => Action::Class(class),
        Target::Basis(basis) => Action::Span(basis),
    }
}
