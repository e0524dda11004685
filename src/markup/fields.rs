//! Inputs. Their `data-key` is the command that their value is for.

use maud::{Markup, Render, html};

use super::offers;
use crate::state::{FieldKind, Session};

/// A text field. Fields with one `key` commit together, as a list of integers, and share an
/// [`error`] line. It shows `value` unless it holds text that is being typed or was refused.
pub fn field(session: &Session, key: &str, id: &str, label: &str, value: &str) -> Markup {
    let field_texts = session.field_texts();
    let is_wrong = field_texts.errors().any(|(field, _)| field.id == id);
    // m, n and J stand apart, so each has a line of its own.
    let owner = if matches!(FieldKind::from_key(key), FieldKind::Pair | FieldKind::Index) {
        id
    } else {
        key
    };
    let text = field_texts.text(id).unwrap_or(value);
    html! {
        input #(id) type="text" value=(text) data-key=(key)
            aria-label=(label) aria-describedby={ (owner) "-error" }
            aria-invalid=[is_wrong.then_some("true")] placeholder=[value.is_empty().then_some("none")]
            data-typing[field_texts.is_typing_in(id)]
            autocomplete="off" spellcheck="false";
    }
}

/// The line on which the fields with this key, or the field with this id, say what is wrong.
pub fn error(session: &Session, owner: &str) -> Markup {
    let mut errors = session.field_texts().errors();
    let kind = FieldKind::from_key(owner);
    let found = errors.find(|(field, _)| field.kind == kind || field.id == owner);
    html! {
        p.error #{ (owner) "-error" } {
            @if let Some((field, why)) = found {
                @match &field.offers()[..] {
                    [] => (why),
                    named => { "That is not one number. Did you mean: " (offers(session, named)) }
                }
            }
        }
    }
}

pub fn checkbox(key: &str, id: &str, is_on: bool, label: impl Render) -> Markup {
    html! { label { input #(id) type="checkbox" data-key=(key) checked[is_on]; " " (label) } }
}
