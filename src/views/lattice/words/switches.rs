//! The Layers drawer.

use hexwell::math::Sublattice;
use maud::{Markup, Render, html};

use super::controls::members_checkbox;
use crate::{
    markup::{counted, fixed, int, prose, symbols, table},
    notation::number::superscript,
    state::{Named, ViewOptions},
    views::{
        common::Context,
        lattice::options::{Layer, MAX_SHELLS, Options},
    },
};

/// How many of the last shells the table lists.
const SHELL_ROWS: usize = 4;

pub fn layers(&Context { state, .. }: &Context) -> Markup {
    let options = Options::of(state);
    let switch = |layer: Layer, label: &str| {
        html! {
            label {
                input #{ "layer-" (layer.name()) } type="checkbox" data-do={ "layer=" (layer.name()) }
                    checked[options.has(layer)];
                " " span { (prose(label)) }
            }
        }
    };
    html! {
        (switch(Layer::Walk, "The walk to the tip of $u$"))
        (switch(Layer::Packing, "Circle packing"))
        (switch(Layer::Voronoi, "Voronoi cells"))
        (switch(Layer::Cosets, "Cosets, as radio channels"))
        (switch(Layer::Moire, "Moiré of two twisted sheets"))
        // That it is offered at all tells that the lattice is well-rounded.
        div.answer[!options.shows_members] { (members_checkbox(state, "all-members")) }
        (switch(Layer::Interference, "Interference"))
        @if options.has(Layer::Interference) {
            #interference {
                label {
                    "Shells "
                    input #shells type="range" min="1" max=(MAX_SHELLS) value=(options.shells) data-key="shells";
                }
                #shell-sums.answer { (shell_sums(state.selection.lattice, options.shells)) }
            }
        }
    }
}

/// The last few shells, each with the share of the whole sum that has been reached.
fn shell_sums(lattice: Sublattice, count: usize) -> Markup {
    let total = lattice.interference();
    let mut sum = 0.0;
    let mut rows = Vec::new();
    for (at, shell) in lattice.shells(count).into_iter().enumerate() {
        sum += f64::from(shell.count) / (shell.norm as f64).powi(2);
        if at + SHELL_ROWS >= count {
            let percent = fixed(100.0 * sum / total, 2);
            let bar = html! { (percent) "%" meter max="100" value=(percent) aria-hidden="true" {} };
            rows.push(vec![int(at + 1), int(shell.norm), int(shell.count), bar]);
        }
    }
    html! {
        (table("Shells", &["Shell", "Norm", "Points", "Sum so far"], &rows))
        p {
            "The sum over " (counted(count as u64, "shell", "shells")) " is " (small_number(sum, total))
            ". Over all it tends to " (symbols("E(2)")) " = " (small_number(total, total)) "."
        }
    }
}

/// A number, with the power of ten that suits the one it is compared with.
fn small_number(value: f64, compared: f64) -> Markup {
    let power = compared.log10().floor() as i32;
    if power >= -3 {
        return fixed(value, 6).render();
    }
    html! { (fixed(value / 10f64.powi(power), 4)) " × 10⁻" (superscript(power.unsigned_abs().into())) }
}
