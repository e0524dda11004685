//! All sublattices of the index, well-rounded or not: how many, and which is best.

use hexwell::math::Sublattice;
use maud::{Markup, html};

use crate::{
    markup::{button, fixed, int, joined},
    state::values::basis_text,
    views::common::{Context, IndexAnswers},
};

pub fn census(context: &Context, answers: &IndexAnswers) -> Markup {
    let census = &answers.census;
    let best = answers.best_of_all;
    // There is none where the index is too large for the search.
    let by_snr = *context.work.memo(answers.index.value(), || census.best_by_snr().ok());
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
            (facts(context, best, "Show this sublattice"))
        }
        p #best-snr {
            strong { "Highest SNR. " }
            @match by_snr {
                None => "It is searched for up to the index 10⁶.",
                Some(other) if other.form() == best.form() => "The same sublattice has it.",
                Some(other) => { "Here another sublattice has it, with " (facts(context, other, "Show that sublattice")) }
            }
        }
    }
}

/// A sublattice's numbers, and a button that selects it unless it is selected.
fn facts(context: &Context, lattice: Sublattice, label: &str) -> Markup {
    let is_selected = context.state.selection.lattice == lattice;
    let form = lattice.form();
    html! {
        "minimum " (int(lattice.minimum())) ", the form (" (joined([form.a, form.b, form.c].map(int), ", "))
        ") and an SNR of " (fixed(lattice.snr(), 4)) "\u{a0}dB. "
        @if !is_selected {
            (button(&format!("basis={}", basis_text(lattice.minimal_basis())), label))
        }
    }
}
