//! The Worksheet dialog. While it is open, printing the page prints its sheet.

use std::cell::Cell;

use kurbo::Size;
use wasm_bindgen_futures::spawn_local;
use web_sys::{Element, HtmlCanvasElement};

use crate::{
    drawing::Theme,
    editor::worksheet::{self, Item},
    render::canvas,
    state::{State, lesson::Place},
    views::common::{Work, still_figure},
    web::{
        dom::{self, by_id},
        runner, schedule,
    },
};

/// The layout of a picture. It is printed about 85 mm wide.
const SIZE: Size = Size::new(420.0, 350.0);
const PIXEL_RATIO: f64 = 2.0;

thread_local! {
    /// The number of the latest sheet. The work on an earlier one stops.
    static LATEST: Cell<u32> = const { Cell::new(0) };
}

pub fn listen() {
    dom::listen(&by_id("worksheet-answers"), "change", |_| fill());
    dom::listen(&by_id("worksheet-dialog"), "close", |_| {
        if open_sheet().is_none() {
            LATEST.set(LATEST.get().wrapping_add(1));
            by_id("worksheet").set_text_content(None);
        }
    });
}

pub fn show() {
    dom::close_dialogs();
    dom::show_dialog("worksheet-dialog");
    fill();
}

/// The sheet, if its dialog is open.
pub fn open_sheet() -> Option<Element> {
    by_id("worksheet-dialog").has_attribute("open").then(|| by_id("worksheet").into())
}

fn fill() {
    LATEST.set(LATEST.get().wrapping_add(1));
    let state = runner::read(|app| app.state().clone());
    let Some(place) = state.lesson.clone() else { return };
    let has_answers = dom::input("worksheet-answers").checked();
    by_id("worksheet").set_inner_html(&worksheet::frame(&place.lesson, has_answers).0);
    by_id("worksheet-print").set_hidden(true);
    spawn_local(add_steps(LATEST.get(), state, place, has_answers));
}

/// Each step has a task of its own, so that a long lesson does not hold up the page.
async fn add_steps(number: u32, page: State, place: Place, has_answers: bool) {
    let count = place.lesson.steps.len();
    let mut work = Work::default();
    for step in 0..count {
        dom::set_text(
            &by_id("worksheet-status"),
            &format!("Drawing step {} of {count}…", step + 1),
        );
        let Ok(item) = Item::new(&page, place.at_step(step), has_answers) else { continue };
        let state = &item.state;
        let mut pictures = Vec::new();
        for pane in item.panes() {
            schedule::run(&mut || work.advance(pane.view(state).wanted_job(state, &work))).await;
            let figure = still_figure(state, pane, &work, &Theme::paper(1.0), SIZE);
            // A hundred canvases would take more memory than a phone allows, and images do not.
            let canvas: HtmlCanvasElement = dom::create("canvas");
            canvas::paint(&figure, &canvas, PIXEL_RATIO);
            schedule::pause().await;
            pictures.push((canvas.to_data_url().unwrap_or_default(), figure.description));
        }
        if LATEST.get() != number {
            return;
        }
        let _ = by_id("worksheet-steps")
            .insert_adjacent_html("beforeend", &item.markup(&pictures, &work).0);
    }
    dom::set_text(&by_id("worksheet-status"), "");
    by_id("worksheet-print").set_hidden(false);
}
