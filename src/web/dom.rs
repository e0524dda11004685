//! The few ways in which the page talks to the DOM.

use wasm_bindgen::{JsCast, prelude::Closure};

use web_sys::{
    AddEventListenerOptions, Document, Element, Event, EventTarget, FocusOptions,
    HtmlDialogElement, HtmlElement, HtmlInputElement, ScrollIntoViewOptions, ScrollLogicalPosition,
    Window,
};

thread_local! {
    // Each lookup is several calls into JavaScript, and a frame makes dozens.
    static WINDOW: Window = web_sys::window().expect("the page runs in a window");
    static DOCUMENT: Document = window().document().expect("a window has a document");
}

pub fn window() -> Window {
    WINDOW.with(Window::clone)
}

pub fn document() -> Document {
    DOCUMENT.with(Document::clone)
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

/// Sets an attribute or takes it away, unless it is so already.
pub fn set_optional(element: &Element, name: &str, value: Option<&str>) {
    match value {
        _ if element.get_attribute(name).as_deref() == value => {}
        Some(value) => set_attribute(element, name, value),
        None => drop(element.remove_attribute(name)),
    }
}

pub fn set_style(element: &HtmlElement, name: &str, value: &str) {
    let _ = element.style().set_property(name, value);
}

pub fn set_text(element: &Element, text: &str) {
    if element.text_content().as_deref() != Some(text) {
        element.set_text_content(Some(text));
    }
}

/// Moves the focus without scrolling.
pub fn focus(element: &HtmlElement) {
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    let _ = element.focus_with_options(&options);
}

/// Scrolls no further than it takes to bring an element into sight.
pub fn scroll_into_sight(element: &Element) {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    element.scroll_into_view_with_scroll_into_view_options(&options);
}

/// Brings the element with this id into sight and gives it the focus, if there is one.
pub fn show_and_focus(id: &str) {
    if let Some(element) = document().get_element_by_id(id) {
        scroll_into_sight(&element);
        focus(element.unchecked_ref());
    }
}

pub fn show_dialog(id: &str) {
    let _ = by_id(id).unchecked_into::<HtmlDialogElement>().show_modal();
}

/// They close by script, as a sandboxed frame may forbid forms.
pub fn close_dialogs() {
    select_all::<HtmlDialogElement>("dialog[open]").for_each(|dialog| dialog.close());
}

pub fn create<T: JsCast>(tag: &str) -> T {
    document().create_element(tag).expect("tags are fixed and valid").unchecked_into()
}

pub fn select_all<T: JsCast>(selector: &str) -> impl Iterator<Item = T> {
    let found = document().query_selector_all(selector).expect("selectors are fixed and valid");
    (0..found.length()).filter_map(move |at| Some(found.item(at)?.unchecked_into()))
}

/// Whether the page is inside another, whose scrolling and history it must leave alone.
pub fn is_framed() -> bool {
    window().top().ok().flatten().is_some_and(|top| top != window())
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
pub fn listen(target: &EventTarget, events: &str, handler: fn(&Event)) {
    let listener = Closure::<dyn Fn(Event)>::new(move |event| handler(&event)).into_js_value();
    let options = AddEventListenerOptions::new();
    options.set_passive(false);
    for event in events.split(' ') {
        let _ = target.add_event_listener_with_callback_and_add_event_listener_options(
            event,
            listener.unchecked_ref(),
            &options,
        );
    }
}

/// Listens anywhere in the page to an event that does not bubble.
pub fn listen_captured(event: &str, handler: fn(&Event)) {
    let listener = Closure::<dyn Fn(Event)>::new(move |event| handler(&event)).into_js_value();
    let _ =
        document().add_event_listener_with_callback_and_bool(event, listener.unchecked_ref(), true);
}

pub fn listen_once(target: &EventTarget, event: &str, handler: fn()) {
    let options = AddEventListenerOptions::new();
    options.set_once(true);
    let _ = target.add_event_listener_with_callback_and_add_event_listener_options(
        event,
        Closure::once_into_js(handler).unchecked_ref(),
        &options,
    );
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
