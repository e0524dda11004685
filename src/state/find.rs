//! What Find selects.

use super::{
    Action,
    values::{basis_text, class_text},
};
use crate::notation::{
    find::{self, Found, Refusal, Target},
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
    action_of(&find::read(text), text)
}

/// The action for a text that has been read. A refusal lists the offers, since a link and a script
/// have no buttons for them.
pub fn action_of(found: &Found, text: &str) -> Result<Action, String> {
    let offers: Vec<_> = found
        .offers
        .iter()
        .map(|offer| format!("{}, {}", offer.reading.words, offer.convention))
        .collect();
    let offers = offers.join("; or ");
    match &found.reading {
        Ok(reading) => Ok(selecting(reading.target)),
        Err(Refusal::Ambiguous) => {
            Err(format!("{} is ambiguous: it could be {offers}.", quoted(text)))
        }
        Err(refusal) if offers.is_empty() => Err(refusal.to_string()),
        Err(refusal) => Err(format!("{refusal} It could be {offers}.")),
    }
}

pub fn selecting(target: Target) -> Action {
    match target {
        Target::Index(index) => Action::Index(index),
        Target::Pair(m, n) => Action::Pair(Some(m), Some(n)),
        Target::Class(class) => Action::Class(class),
        Target::Basis(basis) => Action::Span(basis),
    }
}
