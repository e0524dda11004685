//! Opening and closing the dialogs. They close by script, as a sandboxed frame may forbid forms.

use std::cell::Cell;

use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlDialogElement};

use crate::web::{
    dom::{self, closest},
    export, runner, share,
};

thread_local! {
    static PRESS_WAS_OUTSIDE: Cell<bool> = const { Cell::new(false) };
}

pub fn listen() {
    // The backdrop's events have the dialog itself as their target. A drag that only ends there,
    // as in selecting the link, is no click on it.
    dom::listen(&dom::document(), "pointerdown click", |event| {
        let is_outside = closest(event, "dialog > *").is_none();
        if event.type_() == "pointerdown" {
            PRESS_WAS_OUTSIDE.set(is_outside);
        } else if is_outside && PRESS_WAS_OUTSIDE.get() {
            close(event);
        }
    });
}

pub fn show(name: &str) {
    let _ =
        dom::by_id(&format!("{name}-dialog")).unchecked_into::<HtmlDialogElement>().show_modal();
    match name {
        "share" => share::fill(&runner::read(|app| app.state().clone())),
        "export" => export::fill(),
        _ => {}
    }
}

/// Closes the dialog in which an event happened.
pub fn close(event: &Event) {
    if let Some(dialog) = closest(event, "dialog") {
        dialog.unchecked_into::<HtmlDialogElement>().close();
    }
}
