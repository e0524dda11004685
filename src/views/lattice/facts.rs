//! The list of facts about the selection, each with its explanation.

use hexwell::math::Form;
use maud::{Markup, html};

use crate::{
    markup::{
        fixed, int, joined,
        math::{matrix, mn},
        symbols, term,
    },
    notation::number::degrees,
    state::{Named, Selection},
    views::common::Term,
};

/// Longer numbers are written as text, which can wrap where MathML cannot.
const LONGEST_IN_MATHML: u128 = 9_999_999;

fn fact(id: &str, name: &str, value: Markup, meaning: Markup) -> Markup {
    html! {
        details.fact {
            summary data-term=[Term::from_name(id).ok().map(Named::name)] { span { (name) } span #{ "fact-" (id) } { (value) } }
            p { (meaning) }
        }
    }
}

pub fn facts(selection: &Selection) -> Markup {
    let lattice = selection.lattice;
    let [u, v] = lattice.minimal_basis();
    html! {
        (fact("index", "Index", int(lattice.index()), html! {
            "The sublattice keeps one point of the hexagonal lattice in every " var { "J" }
            ". Its cell is " var { "J" } " times as large."
        }))
        (fact("minimum", "Minimum (length²)", int(lattice.minimum()), html! {
            "The squared length, or norm, of a shortest vector. Neighbours in the hexagonal lattice are 1 apart."
        }))
        (fact("angle", "Angle", angle(selection), html! {
            "The angle θ between the two vectors of a minimal basis, from 60° to 90°. Well-rounded lattices have "
            "the same shape exactly when they have the same θ; all those of one shape form a class."
        }))
        (fact("triples", "Triple pair", triples(selection), html! {
            "The two triples (" var { "a" } ", " var { "b" } ", " var { "c" } ") with "
            var { "a" } "² − " var { "ab" } " + " var { "b" } "² = " var { "c" } "² that name the class. "
            "Its smallest member has index " var { "b" } " and minimum " var { "c" } "."
        }))
        (fact("basis", "Basis", html! { span.whole.term data-term="u" { (u) "," } " " span.whole.term data-term="v" { (v) } }, html! {
            "The shortest two vectors " (term(Term::U, symbols("u"))) ", " (term(Term::V, symbols("v"))) " that reach every point. "
            var { "x" } " + " var { "y" } "ω means " var { "x" } " steps to the right, then "
            var { "y" } " steps in the direction of 120°."
        }))
        (fact("gram", "Gram matrix", gram(lattice.form()), html! {
            "The inner products " var { "u" } "·" var { "u" } ", " var { "u" } "·" var { "v" } " and "
            var { "v" } "·" var { "v" } ". The diagonal entries are equal exactly when the lattice is well-rounded."
        }))
        (fact("density", "Packing density", html! { (fixed(100.0 * lattice.packing_density(), 2)) "%" }, html! {
            "The share of the plane covered by equal discs on the points, as large as they can be without "
            "overlapping. The most possible is 90.69%."
        }))
        (fact("snr", "SNR", html! { (fixed(lattice.snr(), 4)) " dB" }, html! {
            "The signal-to-noise ratio, if every other point is a transmitter that interferes with the origin: "
            "10 log₁₀(1 / 9" var { "E" } "), where " var { "E" } " sums ‖" var { "x" } "‖⁻⁴ over them. Higher is better."
        }))
    }
}

fn angle(selection: &Selection) -> Markup {
    html! {
        (degrees(selection.lattice.form().degrees()))
        @if let Some((p, q)) = selection.class().map(|class| class.cosine()) {
            @if u128::from(q) <= LONGEST_IN_MATHML {
                ", " (symbols(&format!("cos θ = {p}/{q}")))
            } @else {
                br; "cos θ = " (int(p)) " / " (int(q))
            }
        }
    }
}

fn triples(selection: &Selection) -> Markup {
    let Some(upper) = selection.class().map(|class| class.triple().upper()) else {
        return html! { "none" };
    };
    let both = [upper, upper.associate()]
        .map(|triple| html! { span.whole { "(" (joined(triple.sides().map(int), ", ")) ")" } });
    joined(both, " ")
}

fn gram(form: Form) -> Markup {
    let (half, is_whole) = (form.b / 2, form.b.is_multiple_of(2));
    if form.c > LONGEST_IN_MATHML {
        let half = if is_whole {
            int(half)
        } else {
            html! { (int(form.b)) "/2" }
        };
        let products = [("u·u", int(form.a)), ("u·v", half), ("v·v", int(form.c))];
        return joined(
            products.map(|(name, value)| html! { span.whole { (name) " = " (value) } }),
            " ",
        );
    }
    let half = if is_whole {
        mn(half)
    } else {
        html! { (form.b) "/2" }
    };
    matrix(&[mn(form.a), half.clone(), half, mn(form.c)], 2)
}
