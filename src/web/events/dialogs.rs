//! Opening and closing the dialogs.

use std::cell::Cell;

use crate::{
    state::{Named, named},
    web::{
        dom::{self, by_id, closest},
        editor, export, runner, share,
    },
};

named! {
    /// The dialogs of the menu. Each has the id `NAME-dialog`.
    Dialog { Lessons = "lessons", Share = "share", Export = "export", Display = "display", Help = "help" }
}

thread_local! {
    static PRESS_WAS_OUTSIDE: Cell<bool> = const { Cell::new(false) };
}

pub fn listen() {
    // The backdrop's events have the dialog itself as their target. A drag that only ends there,
    // as in selecting the link, is no click on it.
    dom::listen(&dom::document(), "pointerdown click", |event| {
        let is_outside =
            closest(event, "dialog").is_some() && closest(event, "dialog > *").is_none();
        if event.type_() == "pointerdown" {
            PRESS_WAS_OUTSIDE.set(is_outside);
        } else if is_outside && PRESS_WAS_OUTSIDE.get() {
            dom::close_dialogs();
        }
    });
}

pub fn show(dialog: Dialog) {
    dom::show_dialog(&format!("{}-dialog", dialog.name()));
    match dialog {
        Dialog::Lessons => {
            dom::set_text(&by_id("lessons-status"), "");
            editor::fill_library();
        }
        Dialog::Share => share::fill(&runner::read(|app| app.state().clone())),
        Dialog::Export => export::fill(),
        // An iPhone has no full screen, and a frame may not be allowed it.
        Dialog::Display => by_id("fullscreen").set_hidden(!dom::document().fullscreen_enabled()),
        Dialog::Help => {}
    }
}
