//! The Conic view's words: the solution, and how the paper's two forms are related.

use hexwell::math::{Conic, Place, SimilarityClass};
use maud::{Markup, html};

use super::{
    options::Options,
    solutions::{base_point, direction, equation, primitive, simple_directions},
};
use crate::{
    markup::{
        button, error, field, int, joined,
        math::{formula, matrix, mn},
        note, prose, symbols, table,
    },
    state::{
        ViewOptions,
        values::{basis_text, list},
    },
    views::{Drawer, Words, common::Context},
};

/// The conic that "Your own" starts from.
const FIRST_OWN: [i64; 4] = [1, 0, 3, 7];

pub fn words(context: &Context) -> Words {
    let options = Options::of(context.state);
    Words {
        sentence: html! { p { (prose(sentence(context))) } },
        controls: choice(options),
        drawers: vec![Drawer::new("details", "Details", details).wanted(!options.is_papers())],
        ..Words::default()
    }
}

fn sentence(&Context { state, work, .. }: &Context) -> &'static str {
    match Options::of(state).conic {
        conic if base_point(conic, work).is_err() => {
            "No point of this conic has fractions for coordinates, so there is none to draw a line from."
        }
        _ if direction(state).is_none() => {
            "Each rhombus on the ellipse is a class: click one to draw its line from the base point."
        }
        Conic::NORM_FORM => {
            "Drag the line: each slope $n/m$ meets the ellipse at a triangle with whole sides, and so at a class."
        }
        Conic::ANGLE_FORM => {
            "Drag the line: it meets the ellipse at a point whose coordinate $p/q$ is $cos θ$ for a class."
        }
        _ => {
            "Drag the line: if its slope is a fraction, it meets the conic again at a solution in whole numbers."
        }
    }
}

fn choice(options: &Options) -> Markup {
    let own = if options.is_papers() { FIRST_OWN } else { options.conic.coefficients() };
    let conics = [
        ("conic-norm", Conic::NORM_FORM.coefficients(), "Triples"),
        ("conic-angle", Conic::ANGLE_FORM.coefficients(), "Angles"),
        ("conic-own", own, "Your own"),
    ];
    html! {
        .choice role="group" aria-label="Conic" {
            @for (id, coefficients, label) in conics {
                button #(id) type="button" data-do={ "conic=" (list(coefficients)) }
                    aria-pressed=(options.conic.coefficients() == coefficients) { (label) }
            }
        }
    }
}

fn fields(&Context { session, state, .. }: &Context) -> Markup {
    let options = Options::of(state);
    let terms = [
        ("alpha", "α", "x", "² +"),
        ("beta", "β", "xy", " +"),
        ("gamma", "γ", "y", "² ="),
        ("delta", "δ", "z", "²"),
    ];
    html! {
        .fields.equation role="group" aria-label="The equation, which can be changed" {
            @for ((id, name, letters, after), value) in terms.into_iter().zip(options.conic.coefficients()) {
                span { (field(session, "conic", id, name, &value.to_string())) " " var { (letters) } (after) }
            }
        }
        (error(session, "conic"))
        @if !options.is_papers() {
            #line.fields {
                label {
                    span { "Line: " var { "m" } } " "
                    (field(session, "line", "line-m", "Line: m", &options.line.0.to_string()))
                }
                label { var { "n" } " " (field(session, "line", "line-n", "Line: n", &options.line.1.to_string())) }
            }
            (error(session, "line"))
        }
    }
}

fn tuple(values: [i128; 3]) -> Markup {
    html! { "(" (joined(values.map(int), ", ")) ")" }
}

fn details(context: &Context) -> Markup {
    html! { (fields(context)) (solution(context)) }
}

fn solution(&Context { state, work, .. }: &Context) -> Markup {
    let conic = Options::of(state).conic;
    let written = symbols(&equation(conic, ["x", "y", "z"]));
    let base = match base_point(conic, work) {
        Ok(base) => base,
        Err(place) => {
            return html! {
                p.verdict {
                    (written) " has " strong { "no solution" }
                    (prose(" in integers with $z ≠ 0$, so there is no base point: "))
                    @match place {
                        Place::Real => "its two sides have opposite signs.",
                        Place::Prime(prime) => { "it already fails modulo the powers of " (prime) "." }
                    }
                }
            };
        }
    };
    let solved = direction(state).and_then(|(m, n)| Some((m, n, conic.solution(base, m, n)?)));
    let Some((m, n, found)) = solved else {
        return html! {
            p { "The selection is not well-rounded, so it has no line. Click the conic to choose one." }
        };
    };
    html! {
        p {
            "From the base point " (tuple(base.map(i128::from))) " of " (written)
            (prose(", Lemma 2.1 with $(m, n)$ = (")) (int(m)) ", " (int(n)) ") gives " strong { (tuple(found)) }
            @if primitive(found) != found { ", a multiple of " (tuple(primitive(found))) }
            "."
        }
        @match (conic, state.selection.class()) {
            (Conic::NORM_FORM, Some(class)) => {
                (note(prose(
                    "This is the norm form, of the paper’s Figure 2, whose caption misprints the base point. \
                     The lemma gives $(b, a, c)$, with $a$ and $b$ the other way round from Corollary 4.1."
                )))
                (map(class))
            }
            (Conic::ANGLE_FORM, Some(class)) => { (omega(class)) (map(class)) }
            (Conic::NORM_FORM | Conic::ANGLE_FORM, None) => {}
            _ => (solutions(conic, base)),
        }
    }
}

fn solutions(conic: Conic, base: [i64; 3]) -> Markup {
    let row = |(m, n): (i64, i64)| {
        let found = conic.solution(base, m, n)?;
        let line = button(&format!("line={m},{n}"), html! { "(" (int(m)) ", " (int(n)) ")" });
        Some(vec![line, tuple(found), tuple(primitive(found))])
    };
    let rows: Vec<_> = simple_directions(conic).into_iter().filter_map(row).collect();
    table("Solutions", &["(m, n)", "Lemma 2.1’s (x, y, z)", "In lowest terms"], &rows)
}

fn map(class: SimilarityClass) -> Markup {
    let [a, b, c] = class.triple().upper().sides();
    let (p, q) = class.cosine();
    html! {
        h2 { "From the norm form to the angle form" }
        p {
            (prose("The map $T$ of Lemma 4.4 takes the upper triple $(a, b, c)$ to a solution $(p, r, q)$ of "))
            (prose("$p² + 3r² = q²$, and $cos θ = p/q$ = ")) (int(p)) "/" (int(q)) "."
        }
        (formula(html! {
            (matrix(&[-2, 1, 0, 0, 1, 0, 0, 0, 2].map(mn), 3))
            (matrix(&[a, b, c].map(mn), 1))
            " = "
            (matrix(&[b - 2 * a, b, 2 * c].map(mn), 1))
        }))
    }
}

fn omega(class: SimilarityClass) -> Markup {
    let [m, n] = <[u64; 2]>::from(class.angle_parameters()).map(u128::from);
    html! {
        p {
            (prose("This is the angle form, of the paper’s Figure 1, which has an $m$ and $n$ of its own. "))
            "From them Lemma 3.2 builds Ω, with index "
            (int(4 * m * n)) " and minimum " (int(m * m + 3 * n * n)) ". The smallest of that shape, Γ"
            (class) ", has index " (int(class.index())) " and minimum " (int(class.minimum())) ". "
            @match class.angle_sublattice() {
                Ok(omega) => (button(&format!("basis={}", basis_text(omega.basis())), "Select Ω")),
                Err(_) => "Its index is past the limit.",
            }
        }
    }
}
