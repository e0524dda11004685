//! All sublattices of the index, well-rounded or not: how many, and which is best.

use hexwell::math::Sublattice;
use maud::{Markup, html};

use crate::{
    markup::{button, fixed, int, joined},
    state::values::basis_text,
    views::common::{IndexAnswers, Work},
};

/// `None` where the index is too large for the search.
struct HighestSnr(Option<Sublattice>);

pub fn census(answers: &IndexAnswers, work: &Work) -> Markup {
    let (census, best) = (&answers.census, answers.best_of_all);
    let by_snr = work.memo(answers.index.value(), || HighestSnr(census.best_by_snr().ok()));
    let counts = [
        ("All", census.count()),
        ("Up to rotation", census.up_to_rotation()),
        ("Up to symmetry", census.up_to_symmetry()),
        ("Up to isometry", census.up_to_isometry()),
    ];
    let beats_classes = answers.classes.first().is_some_and(|top| top.minimum() < best.minimum());
    html! {
        h2 { "Census of all sublattices of this index" }
        dl #census { @for (name, count) in counts { div { dt { (name) } dd { (int(count)) } } } }
        p { "Rotation and symmetry are those of the hexagonal lattice; isometry is any motion of the plane." }
        p #best-minimum {
            strong { "Greatest minimum. " }
            @if beats_classes { "A sublattice that is not well-rounded beats them all, with " }
            @else if best.is_well_rounded() { "The best well-rounded sublattice is the best of all, with " }
            @else { "The best sublattice is not well-rounded, and has " }
            (facts(best, "Show it"))
        }
        p #best-snr {
            strong { "Highest SNR. " }
            @match by_snr.0 {
                None => "It is searched for up to the index 10⁶.",
                Some(other) if other.form() == best.form() => "The same sublattice has it.",
                Some(other) => { "Here another sublattice has it, with " (facts(other, "Show that one")) }
            }
        }
    }
}

fn facts(lattice: Sublattice, label: &str) -> Markup {
    let form = lattice.form();
    html! {
        "minimum " (int(lattice.minimum())) ", the form (" (joined([form.a, form.b, form.c].map(int), ", "))
        ") and an SNR of " (fixed(lattice.snr(), 4)) "\u{a0}dB. "
        (button(&format!("basis={}", basis_text(lattice.minimal_basis())), label))
    }
}
