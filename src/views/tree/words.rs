use hexwell::math::SimilarityClass;
use maud::{Markup, html};

use crate::{markup::class_button, state::State, views::Words};

pub fn words(state: &State) -> Words {
    Words {
        sentence: html! {
            p {
                "Each well-rounded shape is one triple of whole numbers, and five matrices grow "
                "every triple from the root."
            }
        },
        controls: html! { p.row.path { (path(state)) } },
        ..Words::default()
    }
}

fn path(state: &State) -> Markup {
    let root = SimilarityClass::HEXAGONAL;
    let Some(selected) = state.selection.class() else {
        return html! {
            "Not well-rounded, so it has no node. " (class_button("class", root, "Go to the root"))
        };
    };
    let stops = selected.path().into_iter().scan(root, |class, run| {
        *class = class.descendant(run)?;
        Some((*class, run))
    });
    html! {
        "Path to " (selected) ": " (class_button("class", root, "root"))
        @for (class, run) in stops {
            (class_button("class", class, html! {
                (run.generator) @if run.length > 1 { sup { (run.length) } }
            }))
        }
    }
}
