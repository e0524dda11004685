//! The text fields. They commit on Enter or on leaving, and are never rewritten while one types.

use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Event, HtmlInputElement, InputEvent};

use super::buttons;
use crate::{
    app::Message,
    state::{Action, Direction, Field, FieldKind, Named, Session, Stepper},
    web::{
        dom::{self, closest},
        runner,
    },
};

const FIELD: &str = "[type=text][data-key]";

pub fn listen() {
    let document = dom::document();
    dom::listen(&document, "input", |event| {
        if let Some(field) = field_of(event, FIELD) {
            runner::send(Message::edit(|session| session.type_in(field)));
        }
    });
    // Find waits for Enter, since leaving it is how one gives up.
    dom::listen(&document, "change focusout", |event| {
        if let Some(field) = field_of(event, "[data-typing]:not(#find)") {
            commit(field);
        }
    });
    dom::listen(&document, "paste beforeinput", |event| {
        if take_over_insertion(event).is_some() {
            event.prevent_default();
        }
    });
    dom::listen(&dom::by_id("search"), "click", |event| {
        if closest(event, "#find-dismiss").is_some() {
            runner::send(Message::edit(Session::revert_fields));
        }
    });
    // Safari gives a button no focus, and Find's list would close before the click. After it, it should.
    dom::listen(&dom::by_id("search"), "mousedown click", |event| match closest(event, "button") {
        Some(_) if event.type_() == "click" => drop(dom::by_id("find").blur()),
        Some(_) => event.prevent_default(),
        None => {}
    });
}

fn read(input: HtmlInputElement) -> Field {
    let key = input.get_attribute("data-key").unwrap_or_default();
    Field { id: input.id(), kind: FieldKind::from_key(&key), text: input.value() }
}

fn field_of(event: &Event, selector: &str) -> Option<Field> {
    Some(read(closest(event, selector)?.unchecked_into()))
}

fn commit(field: Field) {
    let group: Vec<_> =
        dom::select_all(FIELD).map(read).filter(|other| other.kind == field.kind).collect();
    runner::send(Message::edit(move |session| session.commit(&group, &field)));
}

/// The text that is about to be pasted or dropped, or put in with line breaks in some other way,
/// such as from a phone's clipboard keyboard.
fn inserted_text(event: &Event) -> Option<String> {
    if let Some(paste) = event.dyn_ref::<ClipboardEvent>() {
        return paste.clipboard_data()?.get_data("text/plain").ok();
    }
    let insertion = event.dyn_ref::<InputEvent>()?;
    let text =
        insertion.data().or_else(|| insertion.data_transfer()?.get_data("text/plain").ok())?;
    (insertion.input_type() == "insertFromDrop" || has_line_break(&text)).then_some(text)
}

fn has_line_break(text: &str) -> bool {
    text.trim().contains(['\n', '\r'])
}

/// Takes over a text whose line breaks the browser would lose, or that names a lattice and is no
/// number. The second is committed at once, so that its reading is offered.
fn take_over_insertion(event: &Event) -> Option<()> {
    let input: HtmlInputElement = closest(event, FIELD)?.unchecked_into();
    let inserted = inserted_text(event)?;
    let text = Field::on_one_line(&inserted);
    let names_lattice = !Field { text: text.clone(), ..read(input.clone()) }.offers().is_empty();
    if names_lattice {
        input.set_value(&text);
        commit(read(input));
    } else if has_line_break(&inserted) {
        let cursor = input.selection_start().ok()?? + text.encode_utf16().count() as u32;
        input.set_range_text(&text).ok()?;
        input.set_selection_range(cursor, cursor).ok()?;
        runner::send(Message::edit(|session| session.type_in(read(input))));
    } else {
        return None;
    }
    Some(())
}

/// A key in a text field; `Some` if it was used.
pub fn press(event: &Event, key: &str) -> Option<()> {
    let field = field_of(event, FIELD)?;
    match key {
        "Enter" => {
            commit(field);
            // A phone's keyboard would hide what has been found.
            if dom::matches_media("(pointer: coarse)")
                && closest(event, "#find:not([aria-invalid])").is_some()
            {
                dom::by_id("find").blur().ok()?;
            }
        }
        "Escape" if field.kind == FieldKind::Find && field.text.is_empty() => {
            dom::by_id("find").blur().ok()?
        }
        "Escape" => runner::send(Message::edit(Session::revert_fields)),
        "ArrowUp" | "ArrowDown" if closest(event, "[data-typing]").is_none() => {
            let stepper = closest(event, "[data-stepper]")?.get_attribute("data-stepper")?;
            let direction = Direction::forward_if(key == "ArrowUp");
            buttons::act(Action::Step(Stepper::from_name(&stepper).ok()?, direction));
        }
        _ => return None,
    }
    Some(())
}
