//! Buttons.
//!
//! In the markup, `data-do` holds commands for the state, as in a link; `data-play` one to repeat
//! after them; and `data-ui` names something that is not state at all.

use web_sys::{Element, Event};

use super::{dialogs, pane_of};
use crate::{
    app::Message,
    drawing::Gesture,
    state::{Action, Commands, Direction, Pace, Session},
    views::Pane,
    web::{
        dom::{self, by_id, closest},
        runner, share, surface,
    },
};

pub const ZOOM_STEP: f64 = 1.5;

pub fn listen() {
    dom::listen(&dom::document(), "click", click);
}

pub fn act(action: Action) {
    runner::send(Message::action(action, Pace::Step));
}

fn click(event: &Event) {
    let Some(button) = closest(event, "[data-do], [data-ui]") else { return };
    if let Some(order) = button.get_attribute("data-ui") {
        obey(event, &order);
    } else {
        dialogs::close(event);
        press(&button);
    }
}

fn press(button: &Element) {
    let commands = |name| button.get_attribute(name).map(|text| Commands::parse(&text));
    let Some(start) = commands("data-do") else { return };
    let layout = || runner::read(|app| (app.state().lesson.is_some(), app.state().embed));
    let (was_in_lesson, was_embedded) = layout();
    match commands("data-play") {
        Some(step) => {
            let id = button.id();
            runner::send(Message::edit(|session| session.play(id, start, step)));
        }
        None => act(Action::Commands(start)),
    }
    let (is_in_lesson, is_embedded) = layout();
    if was_in_lesson && !is_in_lesson || was_embedded && !is_embedded {
        dom::focus(&surface::canvas(Pane::Lattice));
    } else if is_in_lesson && !was_in_lesson {
        let _ = by_id("lesson").focus();
    }
}

fn obey(event: &Event, order: &str) {
    let gesture = |gesture| runner::send(Message::Gesture(pane_of(event), gesture));
    match order.split_once(':').unwrap_or((order, "")) {
        ("undo", _) => runner::send(Message::edit(|session| session.travel(Direction::Backward))),
        ("redo", _) => runner::send(Message::edit(|session| session.travel(Direction::Forward))),
        ("drawer", id) => {
            runner::send(Message::Drawer(pane_of(event), id.into()));
            // On a phone it opens below the figure, out of sight.
            if by_id(id).get_bounding_client_rect().top()
                > by_id("inputs").get_bounding_client_rect().top() - 100.0
            {
                by_id(id).scroll_into_view();
            }
        }
        ("zoom", "in") => gesture(Gesture::Zoom(None, ZOOM_STEP)),
        ("zoom", "out") => gesture(Gesture::Zoom(None, ZOOM_STEP.recip())),
        ("zoom", _) => gesture(Gesture::Fit),
        ("pause", _) => runner::send(Message::edit(Session::pause)),
        ("cancel", _) => runner::send(Message::ToggleWork),
        ("dialog", name) => dialogs::show(name),
        ("close", _) => dialogs::close(event),
        ("find", text) => {
            let text = text.to_string();
            runner::send(Message::edit(|session| session.find(text)));
        }
        ("copy", id) => share::copy(dom::input(id).value(), id, "share-status"),
        ("fullscreen", _) => {
            dialogs::close(event);
            if dom::document().fullscreen_element().is_some() {
                dom::document().exit_fullscreen();
            } else if !dom::document().fullscreen_enabled()
                || dom::root().request_fullscreen().is_err()
            {
                runner::send(Message::edit(|session| {
                    session.complain(
                        "Full screen is not allowed here. Open the page in a tab of its own."
                            .into(),
                    )
                }));
            }
        }
        _ => {}
    }
}
