//! The list of facts about the selection, each with its explanation.

use hexwell::math::{Form, MAX_INDEX, Sublattice};
use maud::{Markup, html};

use crate::{
    markup::{
        fixed, int, joined,
        math::{matrix, mn},
        prose, symbols, term,
    },
    notation::number::degrees,
    state::{Named, Selection, State},
    views::{
        common::{Context, Term},
        lattice::mode::{Arrows, twisting::twist_text},
    },
};

/// Longer numbers are written so that they can wrap, which a matrix cannot.
const LONGEST_UNBROKEN: u128 = 9_999_999;
/// How many of a class's indices are listed, and how many if they are longer than that.
const LISTED_INDICES: usize = 8;
const LISTED_LONG_INDICES: usize = 3;

struct Fact {
    /// Its element is `fact-` and this.
    id: &'static str,
    name: &'static str,
    /// What it lights up in the figure.
    term: Option<Term>,
    value: Markup,
    meaning: fn() -> Markup,
}

pub fn explained(context: &Context) -> Markup {
    html! {
        @for fact in facts(context.state) {
            details.fact {
                summary data-term=[fact.term.map(Named::name)] { span { (fact.name) } (value(&fact)) }
                p { ((fact.meaning)()) }
            }
        }
        (indices(&context.state.selection))
    }
}

/// The values alone, for scripts to read while the drawer is closed.
pub fn bare(context: &Context) -> Markup {
    html! { @for fact in facts(context.state) { (value(&fact)) } }
}

fn value(fact: &Fact) -> Markup {
    html! { span #{ "fact-" (fact.id) } { (fact.value) } }
}

fn facts(state: &State) -> [Fact; 9] {
    let selection = &state.selection;
    let lattice = selection.lattice;
    let arrows = Arrows::of(state);
    [
        Fact {
            id: "index",
            name: "Index",
            term: Some(Term::Index),
            value: int(lattice.index()),
            meaning: || {
                let index = term(Term::Index, symbols("J"));
                html! {
                    "The sublattice keeps one point of the hexagonal lattice in every " (index) ". Its cell is " (index) " times as large."
                }
            },
        },
        Fact {
            id: "minimum",
            name: "Minimum (length²)",
            term: Some(Term::Minimum),
            value: int(lattice.minimum()),
            meaning: || {
                html! {
                    "The squared length, or norm, of a " (term(Term::Minimum, "shortest vector")) ". "
                    (prose("Neighbours in the hexagonal lattice are 1 apart, and $x + yω$ has the norm $x² − xy + y²$."))
                }
            },
        },
        Fact {
            id: "angle",
            name: "Angle",
            term: Some(Term::Angle),
            value: angle(selection),
            meaning: || {
                let theta = term(Term::Angle, symbols("θ"));
                html! {
                    "The angle " (theta) " between the two vectors of a minimal basis, from 60° to 90°. Well-rounded lattices have "
                    "the same shape exactly when they have the same " (theta) "; all those of one shape form a class."
                }
            },
        },
        Fact {
            id: "twist",
            name: "Twist",
            term: None,
            value: twist(selection),
            meaning: || {
                html! {
                    (prose("Turn a second hexagonal lattice by $φ$ = ")) (term(Term::Angle, symbols("θ")))
                    " − 60°, and the two share a hexagonal lattice. "
                    (prose("It keeps one point in every $c$, the minimum of $Γ$. The moiré layer shows it."))
                }
            },
        },
        Fact {
            id: "triples",
            name: "Triple pair",
            term: None,
            value: triples(selection),
            meaning: || {
                html! {
                    (prose("The two triples $(a, b, c)$ with $a² − ab + b² = c²$ that name the class. "))
                    (prose("Its smallest member has index $b$ and minimum $c$."))
                }
            },
        },
        Fact {
            id: "basis",
            name: "Minimal basis",
            term: None,
            value: minimal_basis(&arrows),
            meaning: || {
                html! {
                    "The shortest two vectors that reach every point. "
                    (prose("$x + yω$ means $x$ steps to the right, then $y$ steps in the direction of 120°."))
                }
            },
        },
        Fact {
            id: "gram",
            name: "Gram matrix",
            term: None,
            value: gram(&lattice, &arrows),
            meaning: || {
                html! {
                    "The inner products of the minimal basis, with the shorter vector first. "
                    "The diagonal entries are equal exactly when the lattice is well-rounded."
                }
            },
        },
        Fact {
            id: "density",
            name: "Packing density",
            term: Some(Term::Density),
            value: html! { (fixed(100.0 * lattice.packing_density(), 2)) "%" },
            meaning: || {
                html! {
                    "The share of the plane covered by " (term(Term::Density, "equal discs")) " on the points, as large as they can be without "
                    "overlapping. The most possible is 90.69%."
                }
            },
        },
        Fact {
            id: "snr",
            name: "SNR",
            term: None,
            value: html! { (fixed(lattice.snr(), 4)) " dB" },
            meaning: || {
                html! {
                    "The signal-to-noise ratio, if every other point is a transmitter that interferes with the origin: "
                    (prose("$10 log₁₀(1 / 9E)$, where $E$ sums $‖x‖⁻⁴$ over them. Higher is better."))
                }
            },
        },
    ]
}

/// The first indices at which the class occurs, as buttons, and the rule for all of them.
fn indices(selection: &Selection) -> Markup {
    let Some(class) = selection.class() else { return Markup::default() };
    let is_long = u128::from(class.index()) > LONGEST_UNBROKEN;
    let count = if is_long { LISTED_LONG_INDICES } else { LISTED_INDICES };
    let listed = class.families(1..=MAX_INDEX).take(count).map(|family| family.index());
    html! {
        #class-indices.fact {
            p { "Indices at which this class occurs" }
            .row role="group" aria-label="The first indices of this class" {
                @for index in listed {
                    button type="button" data-do={ "j=" (index) } aria-pressed=(index == selection.lattice.index()) {
                        (int(index))
                    }
                }
                span { "…" }
            }
            p {
                "They are " @if class.index() > 1 { (int(class.index())) " times " }
                (prose("the norms $x² − xy + y²$: 1, 3, 4, 7, 9, 12, 13 and so on."))
            }
        }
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

/// A vector that is one of the arrows lights that arrow up.
fn minimal_basis(arrows: &Arrows) -> Markup {
    let vector = |at: usize, after: &str| {
        let vector = arrows.minimal[at];
        let arrow = arrows.tips.iter().position(|&tip| tip == vector);
        let lit = arrow.map(|at| [Term::U, Term::V][at].name());
        html! { span.whole.term[lit.is_some()] data-term=[lit] { (symbols(&format!("{vector}{after}"))) } }
    };
    html! { (vector(0, ",")) " " (vector(1, "")) }
}

fn gram(lattice: &Sublattice, arrows: &Arrows) -> Markup {
    let Form { a, b, c, .. } = lattice.form();
    let half_of_b = |write: fn(u128) -> Markup| {
        if b.is_multiple_of(2) {
            write(b / 2)
        } else {
            html! { (write(b)) "/2" }
        }
    };
    if c <= LONGEST_UNBROKEN {
        // Without the word, Find would read a copy as a basis.
        return html! { span.copied { "Gram " } (matrix(&[mn(a), half_of_b(mn), half_of_b(mn), mn(c)], 2)) };
    }
    let half = half_of_b(int);
    if arrows.tips != arrows.minimal {
        return html! { span.copied { "Gram " } "[[" (int(a)) ", " (half) "], [" (half) ", " (int(c)) "]]" };
    }
    let products = [("u·u", int(a)), ("u·v", half), ("v·v", int(c))];
    joined(
        products.map(|(name, value)| html! { span.whole { (symbols(name)) " = " (value) } }),
        " ",
    )
}
