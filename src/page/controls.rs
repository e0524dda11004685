//! The controls for m, n and J.

use maud::{Markup, html};

use crate::{
    markup::{error, field, icon_button},
    state::values::optional,
    views::common::Context,
};

pub fn controls(&Context { session, state, .. }: &Context) -> Markup {
    let control = |key: &str, name: &str, value: Option<u64>, most: u64| {
        html! {
            .control data-stepper=(name) {
                label for=(name) { var { (name) } }
                (icon_button(&format!("previous={name}"), "−", &format!("Decrease {name}")))
                (field(session, key, name, name, &optional(value)))
                (icon_button(&format!("next={name}"), "+", &format!("Increase {name}")))
                input #{ (name) "-slider" } type="range" min="1" max=(most) value=(value.unwrap_or(1).min(most))
                    data-key=(name.to_ascii_lowercase()) aria-label={ "Slider for " (name) };
                (error(session, name))
            }
        }
    };
    let (m, n) = state.selection.pair().unzip();
    html! {
        (control("pair", "m", m, 30))
        (control("pair", "n", n, 20))
        .stepper {
            span { "Shape: admissible pairs (" var { "m" } ", " var { "n" } ")" }
            (icon_button("previous=pair", "‹", "Previous admissible pair"))
            (icon_button("next=pair", "›", "Next admissible pair"))
        }
        (control("j", "J", Some(state.index()), 200))
        .stepper {
            span { "Size: indices " var { "J" } " that work" }
            (icon_button("previous=attained", "‹", "Previous index that works"))
            (icon_button("next=attained", "›", "Next index that works"))
        }
    }
}
