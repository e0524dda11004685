//! The editor's listeners, and the teacher's part of the Lessons dialog.
//!
//! In the markup, `data-edit` names an [`Edit`], `data-text` a [`TextSlot`], and `data-lesson` an
//! [`Order`].

mod files;
mod worksheet;

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlInputElement};

pub use files::has_offline_page;
pub use worksheet::open_sheet;

use super::{
    dom::{self, by_id, closest},
    patch, runner,
};
use crate::{
    app::Message,
    editor::{self, Edit, Order, TextSlot},
    state::{
        Action, Pace,
        lesson::{self, DraftId, Lesson, Place, Provenance},
    },
};

pub fn listen() {
    let document = dom::document();
    dom::listen(&document, "click", |event| {
        if let Some(edit) = attribute(event, "data-edit").and_then(|text| Edit::parse(&text)) {
            apply(edit);
        } else if let Some(order) =
            attribute(event, "data-lesson").and_then(|text| Order::parse(&text))
        {
            carry_out(order);
        }
    });
    dom::listen(&by_id("editor"), "input", type_text);
    // Each visit to a field is a step of undo.
    dom::listen(&by_id("editor"), "focusin", |_| runner::post(Message::Release));
    // Scrolling brings other thumbnails into sight.
    dom::listen_captured("scroll", |_| {
        if by_id("editor").has_child_nodes() {
            runner::post(Message::Tick);
        }
    });
    files::listen();
    worksheet::listen();
}

/// Brings the Lessons dialog up to date.
pub fn fill_library() {
    let markup =
        runner::with_drafts(|drafts, app| editor::library(app.state(), drafts, has_offline_page()));
    patch::children(&by_id("library"), &markup.0);
}

fn attribute(event: &Event, name: &str) -> Option<String> {
    closest(event, &format!("[{name}]"))?.get_attribute(name)
}

fn apply(edit: Edit) {
    let next_focus = edit.next_focus();
    let may_leave_sight = matches!(edit, Edit::MoveStep(_) | Edit::SetGoal(_));
    runner::send(Message::action(edit.action(), Pace::Step));
    if let Some(id) = next_focus {
        dom::show_and_focus(id);
    } else if may_leave_sight {
        dom::scroll_into_sight(&by_id("editor-step"));
    }
}

fn type_text(event: &Event) {
    let Some(field) = closest(event, "[data-text]") else { return };
    if let Some(slot) = field.get_attribute("data-text").and_then(|text| TextSlot::parse(&text)) {
        runner::send(Message::action(slot.write(value_of(field)), Pace::Typing));
    }
}

/// A text area has the same `value` as an input.
fn value_of(field: Element) -> String {
    field.unchecked_into::<HtmlInputElement>().value()
}

fn carry_out(order: Order) {
    let state = runner::read(|app| app.state().clone());
    let open_lesson = state.lesson.as_ref().map(|place| place.lesson.clone());
    match (order, open_lesson) {
        (Order::New, _) => begin(Rc::new(editor::new_lesson(&state))),
        (Order::CopyBuiltIn(number), _) => {
            if let Some(lesson) = lesson::built_in().get(number) {
                begin(lesson.clone());
            }
        }
        (Order::Resume(key), _) => match runner::with_drafts(|drafts, _| drafts.resume(key)) {
            Some((draft, lesson)) => open_editor(draft, lesson),
            // Another tab has deleted it.
            None => fill_library(),
        },
        (Order::Discard(key), _) => {
            runner::with_drafts(|drafts, _| drafts.discard(key));
            fill_library();
        }
        (Order::Restore, _) => {
            runner::with_drafts(|drafts, _| drafts.restore());
            fill_library();
        }
        (Order::Open, _) => by_id("lesson-file").click(),
        (Order::Print, _) => drop(dom::window().print()),
        (Order::Copy, Some(lesson)) => begin(lesson),
        (Order::Save, Some(lesson)) => files::save(lesson),
        (Order::OfflinePage, Some(lesson)) => files::save_offline_page(lesson),
        (Order::Worksheet, Some(_)) => worksheet::show(),
        (Order::Copy | Order::Save | Order::OfflinePage | Order::Worksheet, None) => {}
    }
}

/// Opens a lesson in the editor, as a new draft.
fn begin(lesson: Rc<Lesson>) {
    let draft = runner::with_drafts(|drafts, _| drafts.begin(lesson.clone()));
    open_editor(draft, lesson);
}

fn open_editor(draft: DraftId, lesson: Rc<Lesson>) {
    dom::close_dialogs();
    let first_field = if lesson.title.is_empty() { "editor-title" } else { "editor-step" };
    let place = Place::start(lesson, Provenance::Edited(draft));
    runner::send(Message::action(Action::Lesson(place), Pace::Step));
    dom::show_and_focus(first_field);
}
