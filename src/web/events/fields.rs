//! The text fields. They commit on Enter or on leaving, and are never rewritten while one types.

use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlInputElement};

use super::buttons;
use crate::{
    state::{Field, Session},
    web::{
        dom::{self, closest},
        message::Message,
        runner,
    },
};

const FIELD: &str = "[type=text][data-key]";

pub fn listen() {
    dom::listen(&dom::document(), "input", |event| {
        if let Some(input) = closest(event, FIELD) {
            let field = read(input.unchecked_into());
            runner::send(Message::edit(|session| session.type_in(field)));
        }
    });
    dom::listen(&dom::document(), "change focusout", |event| {
        if let Some(input) = closest(event, "[data-typing]") {
            commit(read(input.unchecked_into()));
        }
    });
}

fn read(input: HtmlInputElement) -> Field {
    let key = input.get_attribute("data-key").unwrap_or_default();
    Field { id: input.id(), key, text: input.value() }
}

fn commit(field: Field) {
    let group: Vec<_> =
        dom::select_all(FIELD).map(read).filter(|other| other.key == field.key).collect();
    runner::send(Message::edit(move |session| session.commit(&group, &field.id)));
}

/// A key in a text field; `Some` if it was used.
pub fn press(event: &Event, key: &str) -> Option<()> {
    let input = closest(event, FIELD)?;
    match key {
        "Enter" => commit(read(input.unchecked_into())),
        "Escape" => runner::send(Message::edit(Session::revert_fields)),
        "ArrowUp" | "ArrowDown" if !input.has_attribute("data-typing") => {
            let stepper = closest(event, "[data-stepper]")?.get_attribute("data-stepper")?;
            buttons::run(format!(
                "{}={stepper}",
                if key == "ArrowUp" { "next" } else { "previous" }
            ));
        }
        _ => return None,
    }
    Some(())
}
