//! Buttons, sliders and check boxes.
//!
//! In the markup, `data-do` holds commands for the state, as in a link; `data-key` makes an
//! input's value a command; `data-show` names an element to scroll to afterwards; and `data-ui`
//! names something that is not state at all.

use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlDialogElement, HtmlInputElement};

use super::{
    app::{App, Pace},
    dom::{self, by_id, closest},
    download, pane, share,
};
use crate::{
    export::latex,
    figure::{Gesture, Pane},
    state::Action,
};

pub const ZOOM_STEP: f64 = 1.5;

pub fn listen() {
    let document = dom::document();
    dom::listen(&document, "click", click);
    dom::listen(&document, "input", |app, event| {
        let Some(input) =
            closest(event, "[data-key]").map(JsCast::unchecked_into::<HtmlInputElement>)
        else {
            return;
        };
        let kind = input.type_();
        let value = if kind == "checkbox" { input.checked().to_string() } else { input.value() };
        let command = format!("{}={value}", input.get_attribute("data-key").unwrap_or_default());
        run(app, &command, if kind == "range" { Pace::Slide } else { Pace::Step });
    });
    dom::listen(&document, "change", |app, event| {
        if closest(event, "[type=range]").is_some() {
            app.end_slide();
        }
    });
}

fn run(app: &mut App, commands: &str, pace: Pace) {
    let pairs = commands.split('&').map(|command| command.split_once('=').unwrap_or((command, "")));
    match pairs.map(|(key, value)| Action::parse(key, value)).collect() {
        Ok(actions) => app.act(actions, pace, None),
        Err(problem) => app.complain(problem),
    }
}

fn click(app: &mut App, event: &Event) {
    let close = |dialog: web_sys::Element| dialog.unchecked_into::<HtmlDialogElement>().close();
    // A click on the backdrop has the dialog itself as its target.
    if let Some(dialog) =
        closest(event, "dialog").filter(|_| closest(event, "dialog > *").is_none())
    {
        return close(dialog);
    }
    let Some(button) = closest(event, "[data-do], [data-ui]") else { return };
    if let Some(commands) = button.get_attribute("data-do") {
        closest(event, "dialog").map(close);
        run(app, &commands, Pace::Step);
        if let Some(id) = button.get_attribute("data-show") {
            by_id(&id).scroll_into_view();
        }
        if commands.contains("lesson") && app.state.lesson.is_none() {
            let _ = pane::canvas_of(Pane::Lattice).focus();
        } else if commands.starts_with("lesson=") {
            let _ = by_id("lesson").focus();
        }
        return;
    }
    let order = button.get_attribute("data-ui").unwrap_or_default();
    let (verb, object) = order.split_once(':').unwrap_or((&order, ""));
    match verb {
        "undo" | "redo" => app.travel(verb == "redo"),
        "zoom" => {
            let factor = if object == "in" { ZOOM_STEP } else { ZOOM_STEP.recip() };
            app.gesture(
                pane::of_event(event),
                if object == "fit" { Gesture::Fit } else { Gesture::Zoom(None, factor) },
            );
        }
        "play" => app.play_reduction(),
        "morph" => app.start_morph(),
        "cancel" => {
            app.work.toggle_cancelled(&app.state);
            app.refresh();
        }
        "dialog" => show_dialog(app, object),
        "fullscreen" => {
            closest(event, "dialog").map(close);
            if dom::document().fullscreen_element().is_some() {
                dom::document().exit_fullscreen();
            } else if dom::root().request_fullscreen().is_err() {
                app.complain("This browser does not allow full screen here.".into());
            }
        }
        "copy" => share::copy(dom::input(object).value(), object, "share-status"),
        "latex" => match latex::snippet(object, &app.state.selection) {
            Ok(text) => share::copy(text, "export-text", "export-status"),
            Err(problem) => by_id("export-status").set_text_content(Some(&problem)),
        },
        "export" => {
            let pane = if dom::input("export-companion").checked() {
                Pane::Companion
            } else {
                Pane::Lattice
            };
            download::save(object.into(), pane);
        }
        _ => {}
    }
}

pub fn show_dialog(app: &App, name: &str) {
    let _ = by_id(&format!("{name}-dialog")).unchecked_into::<HtmlDialogElement>().show_modal();
    match name {
        "share" => share::fill(&app.state),
        "export" => {
            by_id("export-status").set_text_content(None);
            by_id("export-text").set_hidden(true);
            let view = by_id(&format!("tab-{}", crate::state::Named::name(app.state.view)));
            by_id("export-view").set_text_content(view.text_content().as_deref());
        }
        _ => {}
    }
}
