//! Lessons as files: opened, dropped on the page, saved, and enclosed in the offline page.

use std::{cell::RefCell, rc::Rc};

use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{DragEvent, Event, File, Response};

use super::begin;
use crate::{
    app::Message,
    editor::{self, offline},
    notation::number::quoted,
    state::{
        Action, Pace,
        lesson::{Lesson, Place, Provenance, file},
    },
    web::{
        dom::{self, by_id},
        download, runner,
    },
};

thread_local! {
    /// The lessons that have been saved as files, and so are safe even without a draft.
    static SAVED: RefCell<Vec<Rc<Lesson>>> = RefCell::default();
}

pub fn listen() {
    dom::listen(&by_id("lesson-file"), "change", |_| {
        let input = dom::input("lesson-file");
        if let Some(chosen) = input.files().and_then(|files| files.get(0)) {
            spawn_local(open(chosen));
        }
        // The same file can then be chosen again.
        input.set_value("");
    });
    dom::listen(&dom::document(), "dragover drop", drag);
    dom::listen(&dom::window(), "beforeunload", |event| {
        if has_unsaved_work() {
            event.prevent_default();
        }
    });
}

fn has_unsaved_work() -> bool {
    runner::with_drafts(|drafts, _| {
        SAVED.with_borrow(|saved| drafts.unkept_lessons().any(|lesson| !saved.contains(lesson)))
    })
}

fn drag(event: &Event) {
    let Some(data) = event.unchecked_ref::<DragEvent>().data_transfer() else { return };
    if !data.types().includes(&"Files".into(), 0) {
        return;
    }
    // The browser would leave the page to show the file.
    event.prevent_default();
    if event.type_() == "drop"
        && let Some(dropped) = data.files().and_then(|files| files.get(0))
    {
        spawn_local(open(dropped));
    }
}

/// In the editor a file becomes a new draft. Anywhere else it is played.
async fn open(chosen: File) {
    let outcome = read(&chosen).await;
    dom::close_dialogs();
    match outcome {
        Ok(lesson) if runner::read(|app| app.state().is_editing()) => begin(Rc::new(lesson)),
        Ok(lesson) => {
            let place = Place::start(Rc::new(lesson), Provenance::Sent);
            runner::send(Message::action(Action::Lesson(place), Pace::Step));
            dom::show_and_focus("lesson");
        }
        Err(why) => {
            let problem = format!("{} could not be opened. {why}", quoted(&chosen.name()));
            runner::send(Message::edit(|session| session.complain(problem)));
        }
    }
}

async fn read(chosen: &File) -> Result<Lesson, String> {
    if chosen.size() > file::MAX_FILE as f64 {
        return Err(file::TOO_LARGE.into());
    }
    let buffer = JsFuture::from(chosen.array_buffer()).await;
    file::read(&Uint8Array::new(&buffer.map_err(|_| "The browser cannot read it.")?).to_vec())
}

pub fn save(lesson: Rc<Lesson>) {
    let name = format!("{}.json", editor::file_stem(&lesson));
    tell(download::offer(&file::write(&lesson).into(), &name));
    SAVED.with_borrow_mut(|saved| saved.push(lesson));
}

/// Whether this copy of the page has the single file within reach. One built by plain Trunk has not.
pub fn has_offline_page() -> bool {
    !by_id("offline").hidden() || dom::document().get_element_by_id("pristine-page").is_some()
}

pub fn save_offline_page(lesson: Rc<Lesson>) {
    tell("Working…".into());
    spawn_local(async move {
        let page = single_file().await.and_then(|page| offline::enclose(&page, &lesson));
        tell(match page {
            Some(page) => {
                download::offer(&page.into(), &format!("{}.html", editor::file_stem(&lesson)))
            }
            None => {
                "The offline page needs hexwell.html, which could not be fetched from this site."
                    .into()
            }
        });
    });
}

/// The text of `hexwell.html`. That page keeps a copy of itself, and a hosted one has it beside it.
async fn single_file() -> Option<String> {
    if let Some(copy) = dom::document().get_element_by_id("pristine-page") {
        return copy.text_content();
    }
    let response = JsFuture::from(dom::window().fetch_with_str("hexwell.html")).await.ok()?;
    let response: Response = response.unchecked_into();
    let text = JsFuture::from(response.text().ok()?).await.ok()?.as_string()?;
    // Some hosts answer every unknown address with a page of their own.
    (response.ok() && text.contains("pristine-page")).then_some(text)
}

/// Writes the status line of the open dialog, or else that of the page.
fn tell(words: String) {
    match dom::select_all::<web_sys::Element>("dialog[open] .content > [role=status]").next() {
        Some(status) => dom::set_text(&status, &words),
        None => runner::send(Message::edit(|session| session.tell(words))),
    }
}
