//! The sentence, the search by angle, and the drawer.

use hexwell::math::{MAX_CENSUS, Sublattice};
use maud::{Markup, html};

use super::{
    options::{ANGLE_PLACES, Options},
    shading::LOSSES,
};
use crate::{
    markup::{checkbox, error, field, fixed, int, joined, prose, symbols},
    notation::number::{degrees, spaced, trimmed},
    state::{ViewOptions, values::optional},
    views::{
        Drawer, Words,
        common::{Context, IndexAnswers},
    },
};

pub fn words(context: &Context) -> Words {
    Words {
        sentence: html! {
            p {
                @if context.state.index() > MAX_CENSUS {
                    @let classes = IndexAnswers::of(context.state, context.work).classes.len();
                    "Past index 10⁶ there are too many shapes to plot, so these are the "
                    "well-rounded ones (" (int(classes)) "), the best of all and the selection."
                } @else {
                    "Each point of the region is a shape of cell, and the well-rounded ones lie on "
                    "its arc."
                }
            }
        },
        controls: controls(context),
        drawers: vec![Drawer::new("details", "Details", details)],
        ..Words::default()
    }
}

fn controls(&Context { session, state, .. }: &Context) -> Markup {
    let options = Options::of(state);
    let class = state.selection.class();
    let own_angle = || class.map(|class| trimmed(class.degrees(), 4));
    let angle =
        optional(options.angle.map(|degrees| trimmed(degrees, ANGLE_PLACES)).or_else(own_angle));
    html! {
        // The field shows the selection's angle, and the shading is an answer too.
        #angle-row.answer {
            label {
                span { span.spare { "Go to the angle " } (symbols("θ")) }
                (field(session, "angle", "angle", "Go to the angle θ, in degrees", &angle)) "°"
            }
            (checkbox("shade", "shade", options.shade, html! { span { span.spare { "Shade by " } "SNR" } }))
        }
        (error(session, "angle"))
    }
}

fn details(&Context { session, state, .. }: &Context) -> Markup {
    let options = Options::of(state);
    let class = state.selection.class();
    // The greater the bound, the closer the class comes, and the more places tell it from the angle.
    let places = 4 + options.bound.ilog10() as usize * 2 / 3;
    html! {
        .fields {
            label.wide {
                "An angle finds the nearest class with an index up to "
                (field(session, "bound", "bound", "index up to", &options.bound.to_string()))
            }
        }
        (error(session, "bound"))
        @if let Some((asked, class)) = options.angle.zip(class) {
            p {
                "Nearest to " (trimmed(asked, ANGLE_PLACES)) "° with an index up to " (int(options.bound))
                ": the class " strong { (class) } ", at "
                (fixed(class.degrees(), places)) "°."
            }
        }
        p {
            (prose("A lattice’s shape is the complex number $τ = v/u$ for its minimal basis. "))
            "The region is the modular fundamental domain, stretched to fit and squeezed towards "
            "the top. Sublattices of one shape share a point: click it again for the next."
        }
        p { "Zoom in on the arc for more classes. No class has 90°, since √3 is irrational (Remark 1.1)." }
        @if options.shade {
            p {
                @let [smaller @ .., greatest] = LOSSES.map(|decibels| trimmed(decibels, 2));
                "The shading steps at " (joined(smaller, ", ")) " and " (greatest)
                " dB below the hexagonal "
                "shape, at equal index. Along the arc the SNR only falls from 60° to 90°, as the "
                "minimum does: that is Lemma 5.2."
            }
        }
    }
}

/// The note on a sublattice that is pointed at.
pub fn about(lattice: &Sublattice) -> String {
    let index = spaced(&lattice.index());
    let minimum = spaced(&lattice.minimum());
    match lattice.class() {
        Some(class) => {
            format!("{class} at {}: index {index}, minimum {minimum}", degrees(class.degrees()))
        }
        None => format!("Not well-rounded: minimum {minimum}"),
    }
}
