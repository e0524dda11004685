//! Listeners. They turn events into messages, and know the page only by its markup.

mod buttons;
mod dialogs;
mod fields;
mod host;
mod inputs;
mod keys;
mod pointer;
mod targets;

use wasm_bindgen::{JsCast, prelude::Closure};
use web_sys::{Event, ResizeObserver};

use super::{
    dom::{self, window},
    runner,
    shell::Shell,
    surface, words,
};
use crate::{app::Message, views::Pane};

pub fn listen() {
    buttons::listen();
    dialogs::listen();
    fields::listen();
    host::listen();
    inputs::listen();
    keys::listen();
    targets::listen();
    pointer::listen();
    dom::listen(&window(), "popstate hashchange", |_| runner::notify(Shell::follow_address));
    dom::listen_captured("contextrestored", repaint);
    dom::listen_captured("scroll", |event| {
        if dom::closest(event, "[data-list]").is_some() {
            runner::send(Message::Reword);
        }
    });
    if let Ok(Some(query)) = window().match_media(words::DARK) {
        dom::listen(&query, "change", repaint);
    }
    watch_sizes();
    watch_pixel_ratio();
}

fn repaint(_: &Event) {
    runner::notify(Shell::repaint);
}

/// The pane in which an event happened.
fn pane_of(event: &Event) -> Pane {
    if dom::closest(event, "#lattice").is_some() { Pane::Lattice } else { Pane::Companion }
}

fn watch_sizes() {
    // A frame measures the panes for itself.
    let resized = Closure::<dyn Fn()>::new(|| runner::post(Message::Tick)).into_js_value();
    let observer = ResizeObserver::new(resized.unchecked_ref()).expect("ResizeObserver exists");
    Pane::BOTH.into_iter().for_each(|pane| observer.observe(&surface::holder(pane)));
}

/// A move to another screen changes the ratio and nothing else.
fn watch_pixel_ratio() {
    let query = format!("(resolution: {}dppx)", window().device_pixel_ratio());
    if let Ok(Some(query)) = window().match_media(&query) {
        dom::listen_once(&query, "change", || {
            runner::notify(Shell::repaint);
            watch_pixel_ratio();
        });
    }
}
