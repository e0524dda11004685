//! The list of facts about the selection, each with its explanation.

use hexwell::math::Form;
use maud::{Markup, html};

use super::{multiplier::named_basis, twist::twist_text};
use crate::{
    markup::{
        fixed, int, joined,
        math::{matrix, mn},
        prose, symbols, term,
    },
    notation::number::degrees,
    state::{Named, Selection, State},
    views::common::Term,
};

/// Longer numbers are written so that they can wrap, which a matrix cannot.
const LONGEST_UNBROKEN: u128 = 9_999_999;

pub fn facts(state: &State, are_explained: bool) -> Markup {
    let fact = |id: &str, name: &str, value: Markup, meaning: Markup| {
        html! {
            details.fact {
                summary data-term=[Term::from_name(id).ok().map(Named::name)] { span { (name) } span #{ "fact-" (id) } { (value) } }
                @if are_explained { p { (meaning) } }
            }
        }
    };
    let (selection, lattice) = (&state.selection, state.selection.lattice);
    let [u, v] = named_basis(state);
    let [u_name, v_name, theta] = [(Term::U, "u"), (Term::V, "v"), (Term::Angle, "θ")]
        .map(|(name, letter)| term(name, symbols(letter)));
    let index = term(Term::Index, symbols("J"));
    html! {
        (fact("index", "Index", int(lattice.index()), html! {
            "The sublattice keeps one point of the hexagonal lattice in every " (index) ". Its cell is " (index) " times as large."
        }))
        (fact("minimum", "Minimum (length²)", int(lattice.minimum()), html! {
            "The squared length, or norm, of a " (term(Term::Minimum, "shortest vector")) ". Neighbours in the hexagonal lattice are 1 apart."
        }))
        (fact("angle", "Angle", angle(selection), html! {
            "The angle " (theta) " between the two vectors of a minimal basis, from 60° to 90°. Well-rounded lattices have "
            "the same shape exactly when they have the same " (theta) "; all those of one shape form a class."
        }))
        (fact("twist", "Twist", twist(selection), html! {
            (prose("Turn a second hexagonal lattice by $φ$ = ")) (theta) " − 60°, and the two share a hexagonal lattice. "
            (prose("It keeps one point in every $c$, the minimum of $Γ$. The moiré layer shows it."))
        }))
        (fact("triples", "Triple pair", triples(selection), html! {
            (prose("The two triples $(a, b, c)$ with $a² − ab + b² = c²$ that name the class. "))
            (prose("Its smallest member has index $b$ and minimum $c$."))
        }))
        (fact("basis", "Basis", html! { span.whole.term data-term="u" { (symbols(&format!("{u},"))) } " " span.whole.term data-term="v" { (symbols(&v.to_string())) } }, html! {
            "The shortest two vectors " (u_name) ", " (v_name) " that reach every point. "
            (prose("$x + yω$ means $x$ steps to the right, then $y$ steps in the direction of 120°."))
        }))
        (fact("gram", "Gram matrix", gram(lattice.form()), html! {
            "The inner products " (u_name) "·" (u_name) ", " (u_name) "·" (v_name) " and " (v_name) "·" (v_name)
            ". The diagonal entries are equal exactly when the lattice is well-rounded."
        }))
        (fact("density", "Packing density", html! { (fixed(100.0 * lattice.packing_density(), 2)) "%" }, html! {
            "The share of the plane covered by " (term(Term::Density, "equal discs")) " on the points, as large as they can be without "
            "overlapping. The most possible is 90.69%."
        }))
        (fact("snr", "SNR", html! { (fixed(lattice.snr(), 4)) " dB" }, html! {
            "The signal-to-noise ratio, if every other point is a transmitter that interferes with the origin: "
            (prose("$10 log₁₀(1 / 9E)$, where $E$ sums $‖x‖⁻⁴$ over them. Higher is better."))
        }))
    }
}

fn angle(selection: &Selection) -> Markup {
    html! {
        (degrees(selection.lattice.form().degrees()))
        @if let Some((p, q)) = selection.class().map(|class| class.cosine()) {
            @if u128::from(q) <= LONGEST_UNBROKEN {
                ", " (symbols(&format!("cos θ = {p}/{q}")))
            } @else {
                br; (symbols("cos θ = ")) (int(p)) " / " (int(q))
            }
        }
    }
}

/// It copies with its name, without which Find would read it as θ.
fn twist(selection: &Selection) -> Markup {
    match selection.class() {
        Some(class) => html! { span.copied { "twist " } (twist_text(class)) },
        None => html! { "none" },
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
    if form.c > LONGEST_UNBROKEN {
        let half = if is_whole {
            int(half)
        } else {
            html! { (int(form.b)) "/2" }
        };
        let products = [("u·u", int(form.a)), ("u·v", half), ("v·v", int(form.c))];
        return joined(
            products.map(|(name, value)| html! { span.whole { (symbols(name)) " = " (value) } }),
            " ",
        );
    }
    let half = if is_whole {
        mn(half)
    } else {
        html! { (form.b) "/2" }
    };
    // Without the word, Find would read a copy as a basis.
    html! { span.copied { "Gram " } (matrix(&[mn(form.a), half.clone(), half, mn(form.c)], 2)) }
}
