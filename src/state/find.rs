//! What Find selects.

use hexwell::math::Sublattice;

use super::{
    Action, State,
    values::{self, basis_text, class_text},
};
use crate::notation::{
    find::{self, Found, Target},
    number::quoted,
};

/// The commands that select a target.
pub fn commands(target: Target) -> String {
    match target {
        Target::Index(index) => format!("j={index}"),
        Target::Pair(m, n) => format!("pair={m},{n}"),
        Target::Class(class) => format!("class={}", class_text(class)),
        Target::Basis(basis) => format!("span={}", basis_text(basis)),
    }
}

pub(super) fn select(state: &mut State, text: &str) -> Result<(), String> {
    match find::read(text)? {
        Found::One { reading, .. } => state.apply(Action::Commands(commands(reading.target))),
        Found::Ambiguous(readings) => {
            let words: Vec<_> = readings.into_iter().map(|reading| reading.words).collect();
            Err(format!("{} is ambiguous: it could be {}.", quoted(text), words.join("; or ")))
        }
    }
}

/// Selects a basis. If it is the very basis of a class's member, the selection is that member.
pub(super) fn select_span(state: &mut State, text: &str) -> Result<(), String> {
    let basis = values::basis(text)?;
    state.apply(Action::Lattice(Sublattice::new(basis).map_err(|error| error.to_string())?))?;
    if state.selection.lattice.basis() == basis {
        Ok(())
    } else {
        state.apply(Action::Basis(basis))
    }
}
