//! The few ways in which the page talks to the DOM.

use wasm_bindgen::{JsCast, prelude::Closure};
use web_sys::{
    AddEventListenerOptions, Document, Element, Event, EventTarget, HtmlElement, HtmlInputElement,
    Window,
};

use super::app::{self, App};

pub fn window() -> Window {
    web_sys::window().expect("the page runs in a window")
}

pub fn document() -> Document {
    window().document().expect("a window has a document")
}

pub fn root() -> Element {
    document().document_element().expect("a document has a root")
}

pub fn by_id(id: &str) -> HtmlElement {
    document()
        .get_element_by_id(id)
        .unwrap_or_else(|| panic!("the page has no #{id}"))
        .unchecked_into()
}

pub fn input(id: &str) -> HtmlInputElement {
    by_id(id).unchecked_into()
}

pub fn set_attribute(element: &Element, name: &str, value: &str) {
    element.set_attribute(name, value).expect("attribute names are fixed and valid");
}

pub fn select(within: &Element, selector: &str) -> Option<HtmlElement> {
    Some(within.query_selector(selector).ok()??.unchecked_into())
}

/// The event's target, or its nearest ancestor, that matches a selector.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

pub fn matches_media(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

/// A property of the root's computed style.
pub fn root_style(name: &str) -> String {
    let style = window().get_computed_style(&root()).ok().flatten();
    style.and_then(|style| style.get_property_value(name).ok()).unwrap_or_default()
}

/// Listens for the page's whole life, to each of the events named with spaces between them.
pub fn listen(target: &EventTarget, events: &str, handler: fn(&mut App, &Event)) {
    let closure = Closure::<dyn Fn(Event)>::new(move |event: Event| {
        app::soon(Box::new(move |app| handler(app, &event)))
    });
    let options = AddEventListenerOptions::new();
    options.set_passive(false);
    for event in events.split(' ') {
        let _ = target.add_event_listener_with_callback_and_add_event_listener_options(
            event,
            closure.as_ref().unchecked_ref(),
            &options,
        );
    }
    closure.forget();
}

/// Tells `www/start.js` that the program cannot go on.
pub fn fail(why: &str) {
    web_sys::console::error_1(&why.into());
    announce("hexwell-failure");
}

pub fn announce(event: &str) {
    if let Ok(event) = Event::new(event) {
        let _ = window().dispatch_event(&event);
    }
}
