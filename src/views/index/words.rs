//! The answers to the paper's three questions about one index, and the controls.

use hexwell::math::Obstruction;
use maud::{Markup, html};

use super::{
    census::census,
    members,
    options::{Options, Presentation},
    ranking::ranking,
};
use crate::{
    markup::{choice, class_button, counted, fixed, int, prose, term},
    state::{State, ViewOptions},
    views::{
        Drawer, Words,
        common::{Context, IndexAnswers, Term, correction},
    },
};

/// Indices that Lemma 5.1 rules out, and that the list after it lacks.
const MISSING_FROM_PAPER: [u64; 2] = [51, 58];

pub fn words(context: &Context) -> Words {
    Words {
        controls: controls(context.state),
        sentence: sentence(&IndexAnswers::of(context.state, context.work)),
        drawers: vec![Drawer::new("details", "Table", details)],
        ..Words::default()
    }
}

fn controls(state: &State) -> Markup {
    let choices = [(Presentation::Gallery, "Gallery"), (Presentation::Chart, "Chart")];
    html! {
        #index-controls {
            // Without answers there is only the gallery.
            .answer { (choice("Picture", "classes", &choices, Options::of(state).presentation)) }
            (members::stepper(state))
        }
    }
}

fn sentence(answers: &IndexAnswers) -> Markup {
    let count = answers.classes.len() as u64;
    html! {
        p {
            (term(Term::Index, html! { "Index " (int(answers.index.value())) })) " has "
            @if let Some(best) = answers.classes.first() {
                strong { (counted(count, "class", "classes")) } " with "
                (counted(answers.sublattice_count, "well-rounded sublattice", "well-rounded sublattices"))
                @if count == 1 { ": the class " } @else { ", and the best class is " }
                span.whole { (class_button("row", best.class(), best.class().to_string())) "." }
            } @else {
                strong { "no well-rounded sublattice" } ", and the best of the others has minimum "
                (int(answers.best_of_all.minimum())) "."
            }
        }
    }
}

fn details(context: &Context) -> Markup {
    let answers = IndexAnswers::of(context.state, context.work);
    html! {
        @if let Some(best) = answers.classes.first() {
            (ranking(context, &answers))
            p {
                "Of these, " (best.class()) " has the greatest minimum, " (int(best.minimum()))
                ", and so by Lemma 5.2 the highest SNR, " (fixed(best.snr(), 4)) "\u{a0}dB."
            }
            (correction(answers.index.value()))
            #members { (members::lemma(context.state)) }
        } @else {
            (why_none(&answers))
        }
        (census(context, &answers))
    }
}

fn why_none(answers: &IndexAnswers) -> Markup {
    let index = answers.index.value();
    html! {
        h2 { "Why no class has this index" }
        p {
            (int(index)) (prose(" is not a norm $x² − xy + y²$, and "))
            @match answers.index.obstruction() {
                Some(Obstruction::Prime) => "it is prime (Lemma 5.1, case 1).",
                Some(Obstruction::DistantPrimes(p, q)) => {
                    "it is " (int(p)) " · " (int(q)) ", where one odd prime is more than three "
                    "times the other (Lemma 5.1, case 2)."
                }
                Some(Obstruction::TwicePrime(p)) => { "it is twice the odd prime " (int(p)) " (Lemma 5.1, case 3)." }
                _ => (prose(
                    "no split $J = k(2m − n)n$ has a norm $k$ and an admissible pair. Lemma 5.1 \
                     does not cover this case."
                )),
            }
            @if MISSING_FROM_PAPER.contains(&index) { " The paper’s list after the lemma leaves it out." }
        }
        (answers.offers())
    }
}
