//! The Tools drawer: a basis of one's own, a comparison, and steppers through all classes.

use hexwell::math::{Similarity, Sublattice};
use maud::{Markup, Render, html};

use super::{
    controls::{mirror_button, turn_button},
    reduction,
};
use crate::{
    markup::{button, error, field, fixed, icon_button, int, symbols, table, term},
    notation::number::{degrees, trimmed},
    state::{State, ViewOptions, values::basis_text},
    views::{
        common::{Context, Term},
        lattice::{comparison::similarity, mode::Arrows, options::Options},
    },
};

pub fn tools(context: &Context) -> Markup {
    html! {
        section #basis {
            h3 { "Your own basis, and reduction" }
            (basis_fields(context))
            (reduction::controls(context, "play", "reduction"))
        }
        section #compare { h3 { "Compare two lattices" } #comparison { (comparison(context.state)) } }
        section {
            h3 { "Go through them all" }
            (stepper("pair", "Every shape", "admissible pair"))
            (stepper("attained", "Every index that works", "index that works"))
        }
    }
}

fn stepper(name: &str, words: &str, what: &str) -> Markup {
    html! {
        p.row.stepper {
            span { (words) }
            (icon_button(&format!("previous={name}"), "‹", &format!("Previous {what}")))
            (icon_button(&format!("next={name}"), "›", &format!("Next {what}")))
        }
    }
}

/// The coordinates of the arrows in the picture.
fn basis_fields(&Context { session, state, .. }: &Context) -> Markup {
    let [u, v] = Arrows::of(state).tips;
    let fields = [
        ("x", "₁", "x1", u.x),
        ("y", "₁", "y1", u.y),
        ("x", "₂", "x2", v.x),
        ("y", "₂", "y2", v.y),
    ];
    html! {
        p {
            "Drag the ringed tip of an arrow, or type "
            span.whole { (symbols("u = x₁ + y₁ω")) } " and " span.whole { (symbols("v = x₂ + y₂ω")) } "."
        }
        .fields.coordinates {
            @for (letter, number, id, value) in fields {
                label {
                    span { var { (letter) } (number) } " "
                    (field(session, "basis", id, &format!("{letter}{number}"), &value.to_string()))
                }
            }
        }
        (error(session, "basis"))
    }
}

fn comparison(state: &State) -> Markup {
    let selected = state.selection.lattice;
    let arrows = Arrows::of(state);
    let pin = |label| button(&format!("pin={}", basis_text(arrows.minimal)), label);
    let mirror = mirror_button(state, "mirror");
    let Some(pinned) = Options::of(state).pinned else {
        return html! {
            p.row { (pin("Pin this lattice")) (mirror) }
            p { "Pin this lattice, then choose another to lay over it." }
        };
    };
    html! {
        p.row {
            (button("pin=none", "Unpin"))
            @if pinned != selected { (pin("Pin this instead")) }
            (mirror)
        }
        .answer {
            @match similarity(&pinned, &arrows) {
                _ if pinned == selected => p { "This is the pinned lattice. Choose another." },
                None => p { "They are not similar." },
                Some(similarity) => { (about_similarity(similarity)) p { (turn_button(state, "turn-pinned")) } },
            }
            (side_by_side(&pinned, &selected))
        }
    }
}

fn about_similarity(similarity: Similarity) -> Markup {
    let direction = if similarity.degrees >= 0.0 { "anticlockwise" } else { "clockwise" };
    let places = if similarity.scale < 0.01 { 12 } else { 4 };
    html! {
        p {
            "They are similar: " @if similarity.is_mirrored { "reflect, " }
            "turn the pinned one " (trimmed(similarity.degrees.abs(), 2)) "° " (direction)
            ", and scale it by " (trimmed(similarity.scale, places)) "."
        }
    }
}

fn side_by_side(pinned: &Sublattice, selected: &Sublattice) -> Markup {
    let row =
        |name: Markup, fact: fn(&Sublattice) -> Markup| vec![name, fact(pinned), fact(selected)];
    let rows = [
        row(term(Term::Index, "Index"), |lattice| int(lattice.index())),
        row(term(Term::Minimum, "Minimum"), |lattice| int(lattice.minimum())),
        row("Class".render(), |lattice| match lattice.class() {
            Some(class) => class.to_string().render(),
            None => "none".render(),
        }),
        row(term(Term::Angle, "Angle"), |lattice| degrees(lattice.form().degrees()).render()),
        row(term(Term::Density, "Density"), |lattice| {
            html! { (fixed(100.0 * lattice.packing_density(), 2)) "%" }
        }),
        row("SNR, dB".render(), |lattice| fixed(lattice.snr(), 3).render()),
    ];
    table("Comparison", &["Fact", "Pinned", "Selected"], &rows)
}
