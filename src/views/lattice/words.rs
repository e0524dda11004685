//! One plain sentence on what is shown, with the way out of any dead end; and the facts and tools.

use hexwell::math::Flaw;
use maud::{Markup, html};

use super::{facts::facts, options::Options, tools};
use crate::{
    markup::{class_button, int},
    notation::number::degrees,
    state::{Origin, ViewOptions},
    views::{
        Words,
        common::{Context, IndexAnswers},
    },
};

pub fn words(context: &Context) -> Words {
    let (state, options) = (context.state, Options::of(context.state));
    let form = state.selection.lattice.form();
    Words {
        sentence: sentence(context),
        controls: html! {
            @if options.pinned.is_some_and(|pinned| pinned.form().is_similar_to(form)) {
                p { button type="button" data-ui="cue:morph" { "Turn the rings into the dots" } }
            }
        },
        details: html! {
            (facts(&state.selection))
            details.tool #layers data-reveal[options.layers != Default::default()] {
                summary { "Layers" }
                (tools::layers(state))
            }
            details.tool #basis data-reveal[options.reduction.is_some()] {
                summary { "Your own basis, and reduction" }
                (tools::basis(context))
            }
            details.tool #compare data-reveal[options.pinned.is_some()] {
                summary { "Compare two lattices" }
                #comparison tabindex="-1" { (tools::comparison(state)) }
            }
        },
    }
}

fn sentence(&Context { state, work, .. }: &Context) -> Markup {
    let selection = &state.selection;
    let (lattice, index) = (selection.lattice, int(selection.lattice.index()));
    let no_class = |picture: &str| {
        let answers = IndexAnswers::of(state, work);
        html! {
            p {
                strong { "No well-rounded sublattice" } " has index " (int(state.index())) ": "
                (answers.reason()) ". " (picture)
            }
            (answers.offers())
        }
    };
    match (selection.origin, selection.class()) {
        _ if state.asked.is_some() => {
            no_class("Past 10⁶ the other sublattices are not searched, so the last picture stays.")
        }
        (Origin::Census, _) => {
            no_class("Shown is the best sublattice of this index, which is not well-rounded.")
        }
        (Origin::Pair(m, n, flaw), class) => html! {
            p {
                "(" (m) ", " (n) ") is " strong { "not admissible" } ": " (flaw)
                @if flaw == Flaw::SumDivisibleByThree { " = " (m + n) }
                ". What is drawn for it "
                @if let Some(class) = class { "is well-rounded, in the class " (class) "." }
                @else { "is not well-rounded." }
            }
            @let offered = selection.nearest_class();
            p { (class_button("class", offered, html! { "Use " (offered) })) }
        },
        (Origin::Member, Some(_)) if lattice.index() == 1 => html! {
            p {
                "This is the hexagonal lattice itself: it is " strong { "well-rounded" }
                ", with six shortest vectors 60° apart."
            }
        },
        (Origin::Member, Some(_)) => html! {
            p {
                "This sublattice keeps 1 point in " (index) " and is " strong { "well-rounded" }
                ": its shortest vectors point in more than one direction, "
                (degrees(lattice.form().degrees())) " apart."
            }
        },
        (_, Some(class)) => html! {
            p {
                "This basis gives a " strong { "well-rounded" } " sublattice of index " (index)
                ", in the class " (class) "."
            }
        },
        (_, None) => html! {
            p {
                "This sublattice of index " (index) " is " strong { "not well-rounded" }
                ": its shortest vectors lie on one line."
            }
        },
    }
}
