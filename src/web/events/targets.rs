//! What the pointer or the focus is on, outside the canvases.

use web_sys::Event;

use crate::{
    app::{Message, PointedAt},
    state::{Commands, Named},
    views::common::Term,
    web::{
        dom::{self, closest},
        runner,
    },
};

pub fn listen() {
    let document = dom::document();
    dom::listen(&document, "pointerover focusin", |event| {
        runner::post(Message::PointedAt(target(event)))
    });
    dom::listen(&document, "pointerout focusout", |_| {
        runner::post(Message::PointedAt(PointedAt::default()))
    });
    // What a button has selected needs no preview, and the next thing that it would is a surprise.
    dom::listen(&document, "click", |event| {
        runner::post(Message::PointedAt(PointedAt { commands: None, ..target(event) }));
    });
}

fn target(event: &Event) -> PointedAt {
    let attribute = |selector, name| closest(event, selector)?.get_attribute(name);
    PointedAt {
        term: attribute("[data-term]", "data-term").and_then(|name| Term::from_name(&name).ok()),
        commands: attribute(":is(#view, #message, #search) [data-do]", "data-do")
            .map(|text| Commands::parse(&text)),
    }
}
