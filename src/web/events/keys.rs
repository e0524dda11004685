//! The keyboard. The help dialog lists these keys.

use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlElement, KeyboardEvent};

use super::{
    buttons,
    dialogs::{self, Dialog},
    fields, inputs, pane_of,
};
use crate::{
    app::Message,
    drawing::{Gesture, Keystroke},
    state::{Action, Direction, State, Stepper},
    web::{
        dom::{self, closest},
        long_list, runner,
    },
};

pub fn listen() {
    dom::listen(&dom::document(), "keydown", |event| {
        if event.dyn_ref().and_then(press).is_some() {
            event.prevent_default();
        }
    });
}

/// An arrow key as a step right and a step up.
fn arrow(name: &str) -> Option<(i64, i64)> {
    Some(match name {
        "ArrowLeft" => (-1, 0),
        "ArrowRight" => (1, 0),
        "ArrowUp" => (0, 1),
        "ArrowDown" => (0, -1),
        _ => return None,
    })
}

/// The key's name. On a layout without Latin letters, a letter goes by its place on the keyboard.
fn latin_name(event: &KeyboardEvent) -> String {
    let (name, code) = (event.key(), event.code());
    let is_foreign =
        name.parse::<char>().is_ok_and(|letter| letter.is_alphabetic() && !letter.is_ascii());
    match code.strip_prefix("Key") {
        Some(letter) if is_foreign => letter.to_ascii_lowercase(),
        _ => name,
    }
}

/// `Some` if the key was used.
fn press(event: &KeyboardEvent) -> Option<()> {
    let name = latin_name(event);
    let within = |selector| closest(event, selector).is_some();
    if event.alt_key() || event.is_composing() || within("dialog") {
        return None;
    }
    if event.ctrl_key() || event.meta_key() {
        // A field with unsent text keeps its own undo.
        let (undo, redo) = (name.eq_ignore_ascii_case("z"), name.eq_ignore_ascii_case("y"));
        let direction = Direction::forward_if(redo || event.shift_key());
        return ((undo || redo) && !within("[data-typing]"))
            .then(|| runner::send(Message::edit(move |session| session.travel(direction))));
    }
    if let Some(command) =
        closest(event, "[data-list]").and_then(|list| long_list::press(&list, &name))
    {
        buttons::act(Action::Commands(command));
        return Some(());
    }
    if let Some(action) = clicker_action(event, &name) {
        buttons::act(action);
    } else if within("input[type=text], textarea") {
        fields::press(event, &name)?;
    } else if within("[data-slider]") && name.starts_with("Arrow") {
        inputs::step(event, Direction::forward_if(name == "ArrowRight" || name == "ArrowUp"))?;
    } else if name == "?" {
        dialogs::show(Dialog::Help);
    } else if name == "/" {
        dom::by_id("find").focus().ok()?;
        dom::input("find").select();
    } else if within("[role=tab]") {
        next_tab(event, sideways(&name)?.sign())?;
    } else {
        // Only the keyboard has a figure describe itself aloud; the status line says the rest.
        let description = closest(event, ".figure > canvas")?.next_element_sibling()?;
        dom::set_attribute(&description, "aria-live", "polite");
        runner::send(Message::Gesture(pane_of(event), gesture(&name, event.shift_key())?));
    }
    Some(())
}

fn sideways(name: &str) -> Option<Direction> {
    match name {
        "ArrowRight" => Some(Direction::Forward),
        "ArrowLeft" => Some(Direction::Backward),
        _ => None,
    }
}

/// What a clicker does: it goes through a lesson, or reveals hidden answers. Some clickers send Page
/// Down and Page Up, and others the arrows.
fn clicker_action(event: &KeyboardEvent, name: &str) -> Option<Action> {
    let direction = match name {
        "PageDown" => Direction::Forward,
        "PageUp" => Direction::Backward,
        _ => sideways(name)?,
    };
    runner::read(|app| {
        let state = app.state();
        if state.is_editing() || sideways(name).is_some() && has_use_for_arrows(event, state) {
            None
        } else if state.lesson.is_some() {
            Some(Action::Step(Stepper::Lesson, direction))
        } else {
            (direction == Direction::Forward && state.can_reveal()).then_some(Action::Reveal)
        }
    })
}

/// A figure that was only clicked leaves the arrows to the clicker, unless a task is waiting on it.
fn has_use_for_arrows(event: &KeyboardEvent, state: &State) -> bool {
    let task = state.lesson.as_ref().and_then(|place| place.current().task.as_ref());
    let has_open_task = task.is_some_and(|task| !task.is_met_by(&state.selection));
    if closest(event, "canvas[data-clicked]").is_some() {
        return has_open_task || event.shift_key();
    }
    closest(event, "input, canvas, [role=tab], .scroll").is_some()
}

fn next_tab(event: &Event, step: i64) -> Option<()> {
    let tabs: Vec<HtmlElement> = dom::select_all("[role=tab]").collect();
    let own = closest(event, "[role=tab]")?;
    let at = tabs.iter().position(|tab| **tab == own)? as i64;
    let next = &tabs[(at + step).rem_euclid(tabs.len() as i64) as usize];
    next.click();
    next.focus().ok()
}

fn gesture(name: &str, shift: bool) -> Option<Gesture> {
    Some(match (name, arrow(name)) {
        (_, Some((right, up))) if shift => Gesture::nudge(right, up),
        (_, Some((right, up))) => Gesture::Key(Keystroke::Arrow(right, up)),
        ("+" | "=", _) => Gesture::Zoom(None, buttons::ZOOM_STEP),
        ("-" | "_", _) => Gesture::Zoom(None, buttons::ZOOM_STEP.recip()),
        ("0" | "Home", _) => Gesture::Fit,
        ("Enter" | " ", _) => Gesture::Key(Keystroke::Enter),
        ("PageDown", _) => Gesture::Key(Keystroke::Page(1)),
        ("PageUp", _) => Gesture::Key(Keystroke::Page(-1)),
        ("End", _) => Gesture::Key(Keystroke::End),
        ("Escape", _) => Gesture::Key(Keystroke::Escape),
        _ => Gesture::Key(Keystroke::Char(name.parse::<char>().ok()?.to_ascii_lowercase())),
    })
}
