//! The paper's three questions about one index, and the census.

use maud::{Markup, html};

use super::{members::members, ranking::ranking};
use crate::{
    markup::{button, counted, fixed, int, note, table},
    state::values::basis_text,
    views::{
        Drawer, Words,
        common::{Context, IndexAnswers, correction},
    },
};

pub fn words(context: &Context) -> Words {
    let answers = IndexAnswers::of(context.state, context.work);
    Words {
        sentence: html! {
            p { "The well-rounded sublattices of index " (int(answers.index.value())) ": how many, and which is best." }
        },
        drawers: vec![Drawer::new("details", "Table", |context| {
            let answers = IndexAnswers::of(context.state, context.work);
            html! {
                (verdict(&answers))
                @if !answers.classes.is_empty() {
                    (ranking(context, &answers))
                    #members { (members(context.state)) }
                }
                (census(&answers))
            }
        })],
        ..Words::default()
    }
}

fn verdict(answers: &IndexAnswers) -> Markup {
    let index = answers.index.value();
    let Some(best) = answers.classes.first() else {
        return html! {
            p.verdict { strong { "None" } " has index " (int(index)) ": " (answers.reason()) "." }
            (answers.offers())
        };
    };
    let card = |question: &str, answer: Markup, detail: Markup| {
        html! { div { dt { (question) } dd { strong { (answer) } (detail) } } }
    };
    let winner = Some(answers.best_of_all);
    html! {
        dl.answers {
            (card(
                "How many?",
                counted(answers.classes.len() as u64, "class", "classes"),
                counted(answers.sublattice_count, "sublattice", "sublattices"),
            ))
            (card("Greatest minimum?", int(best.minimum()), html! { "class " (best.class()) }))
            (card(
                "Highest SNR?",
                html! { (fixed(best.snr(), 4)) " dB" },
                html! { "class " (best.class()) " again (Lemma 5.2)" },
            ))
        }
        (correction(index))
        @if let Some(winner) = winner.filter(|winner| winner.minimum() > best.minimum()) {
            (note(html! {
                "A sublattice that is not well-rounded beats them all, with minimum " (winner.minimum()) ". "
                (button(&format!("basis={}", basis_text(winner.minimal_basis())), "Show it"))
            }))
        }
    }
}

fn census(answers: &IndexAnswers) -> Markup {
    let (census, best) = (&answers.census, answers.best_of_all);
    let head = ["All", "Up to rotation", "Up to symmetry", "Up to isometry", "Greatest minimum"];
    let counts = [
        census.count(),
        census.up_to_rotation(),
        census.up_to_symmetry(),
        census.up_to_isometry(),
        best.minimum(),
    ];
    html! {
        h2 { "Census of all sublattices of this index" }
        (table("Census", &head, &[counts.map(int).into()]))
        p { "Rotation and symmetry are those of the hexagonal lattice; isometry is any motion of the plane." }
    }
}
