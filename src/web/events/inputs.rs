//! Sliders, check boxes and radio buttons.
//!
//! In the markup, `data-slider` marks the slider of m, n or J, and `data-key` makes any other
//! input's value a command.

use std::cell::Cell;

use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlInputElement};

use crate::{
    app::Message,
    state::{Action, Commands, Direction, Named, Pace, Slider, Stepper},
    web::{
        dom::{self, closest},
        runner,
    },
};

thread_local! {
    static IS_PRESSED: Cell<bool> = const { Cell::new(false) };
}

pub fn listen() {
    let document = dom::document();
    dom::listen(&document, "input", input);
    dom::listen(&document, "pointerdown pointerup pointercancel change", |event| {
        IS_PRESSED.set(event.type_() == "pointerdown");
        if closest(event, "[type=range]").is_some() {
            runner::send(Message::Release);
        }
    });
}

fn slider_of(event: &Event) -> Option<Slider> {
    Slider::from_name(&closest(event, "[data-slider]")?.get_attribute("data-slider")?).ok()
}

fn input(event: &Event) {
    let Some(input) = closest(event, "[data-slider], [data-key]:not([type=text])") else { return };
    let input: HtmlInputElement = input.unchecked_into();
    if let Some(slider) = slider_of(event) {
        let (position, is_pressed) = (input.value_as_number() as u64, IS_PRESSED.get());
        return runner::post(Message::edit(move |session| {
            session.slide(slider, position, is_pressed)
        }));
    }
    let (kind, key) = (input.type_(), input.get_attribute("data-key").unwrap_or_default());
    let value = if kind == "checkbox" { input.checked().to_string() } else { input.value() };
    let action = Action::Commands(Commands::one(&key, &value));
    if kind == "range" {
        runner::post(Message::action(action, Pace::Drag));
    } else {
        runner::send(Message::action(action, Pace::Step));
    }
}

/// An arrow key on the slider of m, n or J goes to its next stop.
pub fn step(event: &Event, direction: Direction) -> Option<()> {
    let stepper = match slider_of(event)? {
        Slider::M => Stepper::M,
        Slider::N => Stepper::N,
        Slider::Index => Stepper::AttainedIndex,
    };
    runner::send(Message::action(Action::Step(stepper, direction), Pace::Step));
    Some(())
}
