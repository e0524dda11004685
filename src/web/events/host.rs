//! A page inside another, such as a deck of slides, hands the keyboard back after a click.

use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlElement, MouseEvent};

use crate::web::{
    dom::{self, closest},
    runner,
};

pub fn listen() {
    if dom::is_framed() {
        // At the window it comes after every other listener, which may have moved the focus.
        dom::listen(&dom::window(), "click", hand_back_keyboard);
    }
}

fn hand_back_keyboard(event: &Event) {
    // A click that the keyboard has made counts no presses, and its user wants to stay.
    let is_by_pointer = event.unchecked_ref::<MouseEvent>().detail() > 0;
    let needs_keys = closest(event, "[type=text], textarea").is_some()
        || dom::select_all::<HtmlElement>("dialog[open], [type=text]:focus").next().is_some()
        || runner::read(|app| app.state().lesson.is_some());
    if !is_by_pointer || needs_keys {
        return;
    }
    if let Some(focused) = dom::document().active_element() {
        let _ = focused.unchecked_into::<HtmlElement>().blur();
    }
    if let Ok(Some(host)) = dom::window().parent() {
        let _ = host.focus();
    }
}
