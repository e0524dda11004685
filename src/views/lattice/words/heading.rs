//! The name of the selection, and its three chief facts.

use maud::{Markup, html};

use crate::{
    markup::{int, symbols, term},
    notation::number::degrees,
    state::State,
    views::{common::Term, lattice::mode::Arrows},
};

/// Where room is short the facts drop out from the end, so θ, which no field shows, comes first.
pub fn heading(state: &State) -> Markup {
    let lattice = state.selection.lattice;
    let class = state.selection.class();
    let mut facts = Vec::new();
    // Beside arrows at another angle, θ is of use only as the name of a class.
    if class.is_some() || Arrows::of(state).are_minimal() {
        facts.push(term(
            Term::Angle,
            html! { var { "θ" } " = " (degrees(lattice.form().degrees())) },
        ));
    }
    facts.push(term(Term::Index, html! { "index " (int(lattice.index())) }));
    facts.push(html! {
        span title="The squared length of the shortest vectors" {
            (term(Term::Minimum, html! { "minimum " (int(lattice.minimum())) }))
        }
    });
    html! {
        h2 #lattice-title {
            @match class {
                Some(class) if lattice == class.minimal_sublattice() => (symbols(&format!("Γ{class}"))),
                Some(class) => span.math { "Class " (class) },
                None => span.math { "Not well-rounded" },
            }
        }
        " "
        p #lattice-summary {
            @for (at, fact) in facts.into_iter().enumerate() {
                span { @if at > 0 { " · " } (fact) }
            }
        }
    }
}
