//! The strip of m, n and J.

use maud::{Markup, html};

use crate::{
    markup::{error, field, icon_button, symbols},
    state::{Named, Part, Slider, values::optional},
    views::common::Context,
};

pub fn controls(context: &Context) -> Markup {
    html! {
        (control(context, Slider::M, "pair", Some("Shape")))
        (control(context, Slider::N, "pair", None))
        (control(context, Slider::Index, "j", Some("Size")))
    }
}

fn control(context: &Context, slider: Slider, key: &str, meaning: Option<&str>) -> Markup {
    let Context { session, state, .. } = *context;
    let (name, value) = (slider.name(), optional(slider.value(state)));
    let track = session.ranges().track(slider, state);
    let digits = session.ranges().digits * if slider == Slider::Index { 2 } else { 1 };
    let width = digits.max(session.field_texts().text(name).map_or(0, str::len));
    let part = if slider == Slider::Index { Part::Size } else { Part::Shape };
    let partner_note = (slider != Slider::Index)
        .then_some("Not every pair is a shape, so m and n move each other where they must");
    html! {
        .control data-stepper=(name) data-part=(part.name()) title=[partner_note] {
            label for=(name) { @if let Some(meaning) = meaning { span.meaning { (meaning) } } (symbols(name)) }
            .spinner {
                (icon_button(&format!("previous={name}"), "−", &format!("Decrease {name}")))
                .sized { span aria-hidden="true" { ("0".repeat(width.min(19))) } (field(session, key, name, name, &value)) }
                (icon_button(&format!("next={name}"), "+", &format!("Increase {name}")))
            }
            input #{ (name) "-slider" } type="range" min=(track.first) max=(track.last) value=(track.thumb)
                data-slider=(name) aria-label={ "Slider for " (name) }
                aria-valuetext=(if value.is_empty() { "none" } else { &value });
            (error(session, name))
        }
    }
}
