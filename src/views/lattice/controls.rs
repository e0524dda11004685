//! The row under the figure. Its `.long` and `.roomy` parts show only where there is room.

use hexwell::math::SimilarityClass;
use maud::{Markup, Render, html};

use super::{
    compare::turning,
    options::{Layer, Options},
    twist::{self, twisted_class},
};
use crate::{
    markup::{icon_button, int, symbols},
    state::{State, ViewOptions, values::class_text},
};

pub fn controls(state: &State) -> Markup {
    let has_moire = Options::of(state).layers.has(Layer::Moire);
    html! {
        .mode {
            @match twisted_class(state) {
                Some(class) => (twisting(class)),
                None if has_moire => {},
                None => (similarity(state)),
            }
        }
        label.roomy[!has_moire] {
            input #moire type="checkbox" role="switch" data-do="layer=moire" checked[has_moire];
            "Moiré"
        }
    }
}

fn long(words: impl Render) -> Markup {
    html! { span.long { (words) } }
}

fn twisting(class: SimilarityClass) -> Markup {
    let step = |is_more, symbol, label| {
        let next = twist::next(class, is_more).unwrap_or(class);
        icon_button(&format!("class={}", class_text(next)), symbol, label)
    };
    html! { "Twist" (step(false, "−", "Less twist")) (step(true, "+", "More twist")) }
}

fn similarity(state: &State) -> Markup {
    let options = Options::of(state);
    let count = state.selection.member.map(|(family, _)| family.sublattice_count());
    let turned = turning(state);
    let is_pinned = turned.is_some() && turned == options.pinned;
    let meaning = match turned {
        Some(_) if is_pinned => "Turn and scale the pinned lattice onto this one",
        Some(_) => "Turn and scale Γ, the smallest member of the class, onto this one",
        None => "Choose a larger member of a class, to see Γ turned and scaled onto it",
    };
    html! {
        label title="A dragged tip carries the other with it, and J steps through the sizes of this shape" {
            input #keep type="checkbox" role="switch" data-key="keep" checked[options.keeps_shape];
            span { "Keep " span.roomy { "the " } "shape" }
        }
        button #all-members type="button" data-do={ "members=" (u8::from(!options.shows_members)) }
            aria-pressed=(options.shows_members) title="Show all members of this class and index" {
            "All" (long(html! {
                @match count { Some(count @ 2..) => { " " (int(count)) }, _ => {} }
                span.roomy { " members" }
            }))
        }
        button #turn type="button" data-ui="cue:morph" aria-disabled=[turned.is_none().then_some("true")] title=(meaning) {
            "Turn" (long(html! { @if is_pinned { " pinned" } @else { " " (symbols("Γ")) } span.roomy { " onto it" } }))
        }
    }
}
