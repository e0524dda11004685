//! The single controls, and the row of them under the figure. One that can do nothing is empty.

use maud::{Markup, html};

use crate::{
    markup::{checkbox, icon_button},
    state::{Direction, State, ViewOptions, values::class_text},
    views::lattice::{
        comparison::similar_lattice,
        mode::{Mode, twisting},
        options::{Options, Tool},
    },
};

pub fn row(state: &State) -> Markup {
    let options = Options::of(state);
    let mode = Mode::of(state);
    let keeps_shape = options.tool() == Tool::KeepShape;
    // That these two are offered at all tells that the lattice is well-rounded, or similar.
    let keep = html! { span.answer[!keeps_shape] { (keep_switch(state, "keep")) } };
    let turn = html! { span.answer[!options.is_turned] { (turn_button(state, "turn")) } };
    html! {
        @match mode {
            Mode::Free | Mode::Keeping { .. } | Mode::Reducing(_) => { (keep) (turn) },
            Mode::Holding(tip) => {
                @if keeps_shape { (keep) }
                @if options.is_turned { (turn) } @else {
                    span { button #let-go type="button" data-do="hold=none" { "Let go of " var { (tip.name()) } } }
                }
            },
            Mode::Twisting(_) => { (twist_stepper(state)) @if options.is_turned { (turn) } },
        }
    }
}

pub fn keep_switch(state: &State, id: &str) -> Markup {
    let is_on = Options::of(state).tool() == Tool::KeepShape;
    let mut switched_on = state.clone();
    Options::of_mut(&mut switched_on).take_up(Tool::KeepShape);
    html! {
        @if is_on || switched_on.kept_class().is_some() {
            label title="A dragged tip carries the other with it, and J steps through the sizes of this shape" {
                input #(id) type="checkbox" role="switch" data-key="keep" checked[is_on];
                span { "Keep " span.roomy { "the " } "shape" }
            }
        }
    }
}

/// It stays pressed, and the other lattice turned, until it is pressed again.
pub fn turn_button(state: &State, id: &str) -> Markup {
    let options = Options::of(state);
    let Some(other) = similar_lattice(options, &state.selection) else { return Markup::default() };
    let (name, meaning) = if options.pinned == Some(other) {
        ("pinned", "Turn and scale the pinned lattice until it lies on this one")
    } else {
        ("smallest", "Turn and scale the smallest lattice of this shape until it lies on this one")
    };
    html! {
        button #(id) type="button" data-do={ "turn=" (u8::from(!options.is_turned)) }
            aria-pressed=(options.is_turned) title=(meaning) {
            "Turn " span.roomy { "the " } (name) span.roomy { " one" } " onto this"
        }
    }
}

pub fn members_checkbox(state: &State, id: &str) -> Markup {
    let is_on = Options::of(state).shows_members;
    html! {
        @if is_on || state.selection.class().is_some() {
            (checkbox("members", id, is_on, "All of this shape and size"))
        }
    }
}

pub fn twist_stepper(state: &State) -> Markup {
    let Mode::Twisting(class) = Mode::of(state) else { return Markup::default() };
    let step = |direction, symbol, label| {
        let next = twisting::next(class, direction).unwrap_or(class);
        icon_button(&format!("class={}", class_text(next)), symbol, label)
    };
    html! {
        span.twist {
            "Twist"
            (step(Direction::Backward, "−", "Less twist"))
            (step(Direction::Forward, "+", "More twist"))
        }
    }
}

pub fn mirror_button(state: &State, id: &str) -> Markup {
    let lattice = state.selection.lattice;
    html! {
        @if lattice.mirrored().is_ok_and(|image| image != lattice) {
            button #(id) type="button" data-do="mirror=1" title="Pin this lattice, and select its mirror image" {
                "Show its mirror image"
            }
        }
    }
}
