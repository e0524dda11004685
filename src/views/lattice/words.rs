//! The heading, one plain sentence with the way out of any dead end, and the drawers.

use hexwell::math::Flaw;
use maud::{Markup, html};

use super::{
    facts::facts,
    options::{Layer, Options},
    tools,
};
use crate::{
    markup::{class_button, int, symbols, term},
    notation::number::degrees,
    state::{Origin, Selection, ViewOptions},
    views::{
        Drawer, Words,
        common::{Context, IndexAnswers, Term},
    },
};

pub fn words(context: &Context) -> Words {
    let (selection, options) = (&context.state.selection, Options::of(context.state));
    Words {
        heading: heading(selection),
        sentence: sentence(context),
        controls: html! {
            @if options.pinned.is_some_and(|pinned| pinned.form().is_similar_to(selection.lattice.form())) {
                button type="button" data-ui="cue:morph" { "Turn the rings into the dots" }
            }
        },
        drawers: vec![
            Drawer::new("layers", "Layers", |context| tools::layers(context.state))
                .wanted(options.layers.has(Layer::Interference)),
            Drawer::new("facts", "Facts", |context| facts(&context.state.selection)),
            Drawer::new("tools", "Tools", tools::tools).wanted(options.reduction.is_some()),
        ],
    }
}

fn heading(selection: &Selection) -> Markup {
    let lattice = selection.lattice;
    html! {
        h2 #lattice-title {
            @match selection.class() {
                Some(class) if lattice == class.minimal_sublattice() => (symbols(&format!("Γ{class}"))),
                Some(class) => span.math { "Class " (class) },
                None => span.math { "Not well-rounded" },
            }
        }
        " "
        p #lattice-summary {
            span { (term(Term::Index, html! { "index " (int(lattice.index())) })) }
            span { " · " (term(Term::Minimum, html! { "minimum " (int(lattice.minimum())) })) }
            span { " · " (term(Term::Angle, html! { var { "θ" } " = " (degrees(lattice.form().degrees())) })) }
        }
    }
}

fn sentence(&Context { state, work, .. }: &Context) -> Markup {
    let selection = &state.selection;
    let index = selection.lattice.index();
    let [u, v] = [(Term::U, "u"), (Term::V, "v")].map(|(name, letter)| term(name, symbols(letter)));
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
    let with_index = term(Term::Index, html! { "index " (int(index)) });
    match (selection.origin, selection.class()) {
        _ if state.asked.is_some() => no_class("This link keeps the last picture."),
        (Origin::Census, _) => no_class("This is the best of the others."),
        (Origin::Pair(m, n, flaw), class) => html! {
            p {
                "(" (m) ", " (n) ") is " strong { "not admissible" } ": " (flaw)
                @if flaw == Flaw::SumDivisibleByThree { " = " (m + n) }
                @if let Some(class) = class { ". It repeats the class " (class) "." }
                @else { ". It is not well-rounded." }
            }
            @let offered = selection.nearest_class();
            p { (class_button("class", offered, html! { "Use " (offered) })) }
        },
        (Origin::Member, Some(_)) if index == 1 => html! {
            p {
                "This is the hexagonal lattice itself. It is " strong { "well-rounded" } ": "
                (u) " and " (v) " are two of its six shortest vectors."
            }
        },
        (Origin::Member, Some(_)) => html! {
            p {
                "It keeps " (term(Term::Index, html! { b { "1 point in " (int(index)) } })) " and is "
                strong { "well-rounded" } ": " (u) " and " (v) " are both shortest, so its tile is a rhombus."
            }
        },
        (_, Some(class)) => html! {
            p {
                "This basis gives a " strong { "well-rounded" } " sublattice of " (with_index)
                ", in the class " (class) "."
            }
        },
        (_, None) => html! {
            p {
                "This sublattice of " (with_index) " is " strong { "not well-rounded" } ": its "
                (term(Term::Minimum, "shortest vectors")) " lie on one line."
            }
        },
    }
}
