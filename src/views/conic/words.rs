//! The Conic view's words: the solution, and how the paper's two forms are related.

use hexwell::math::{Conic, Place, SimilarityClass, Triple};
use maud::{Markup, html};

use super::{
    lines::{LineDirection, base_point, is_papers, selected_direction, simple_directions},
    names::equation,
    options::Options,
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
    // The drawer has the fields of a conic of one's own.
    let details = Drawer::new("details", "Details", details).shows_givens();
    Words {
        sentence: html! { p { (prose(sentence(context))) } },
        controls: choice_of_conic(options),
        drawers: vec![details.wanted(!is_papers(options.conic))],
        ..Words::default()
    }
}

fn sentence(&Context { state, work, .. }: &Context) -> &'static str {
    match Options::of(state).conic {
        conic if base_point(conic, work).is_err() => {
            "No point of this conic has fractions for coordinates, so there is none to draw a line from."
        }
        _ if selected_direction(state).is_none() => {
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

fn choice_of_conic(options: &Options) -> Markup {
    let own = if is_papers(options.conic) { FIRST_OWN } else { options.conic.coefficients() };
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
        @if !is_papers(options.conic) {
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
    html! { (fields(context)) .answer { (solution(context)) } }
}

/// What Lemma 2.1 gives for a line, and that in lowest terms.
struct Solution {
    direction: LineDirection,
    raw: [i128; 3],
    primitive: [i128; 3],
}

impl Solution {
    fn new(conic: Conic, base: [i64; 3], direction: LineDirection) -> Option<Self> {
        let (m, n) = direction;
        Some(Self {
            direction,
            raw: conic.solution(base, m, n)?,
            primitive: conic.primitive_solution(base, m, n)?,
        })
    }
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
    let solved =
        selected_direction(state).and_then(|direction| Solution::new(conic, base, direction));
    let Some(Solution { direction: (m, n), raw, primitive }) = solved else {
        return html! {
            p { "The selection is not well-rounded, so it has no line. Click the conic to choose one." }
        };
    };
    html! {
        p {
            "From the base point " (tuple(base.map(i128::from))) " of " (written)
            (prose(", Lemma 2.1 with $(m, n)$ = (")) (int(m)) ", " (int(n)) ") gives " strong { (tuple(raw)) }
            @if primitive != raw { ", a multiple of " (tuple(primitive)) }
            "."
        }
        @match (conic, state.selection.class()) {
            (Conic::NORM_FORM, Some(class)) => {
                (note(prose(
                    "This is the norm form, of the paper’s Figure 2, whose caption misprints the base point. \
                     The lemma gives $(b, a, c)$, with $a$ and $b$ the other way round from Corollary 4.1."
                )))
                (map_to_angle_form(class))
            }
            (Conic::ANGLE_FORM, Some(class)) => { (omega(class)) (map_to_angle_form(class)) }
            (Conic::NORM_FORM | Conic::ANGLE_FORM, None) => {}
            _ => (simple_solutions(conic, base)),
        }
    }
}

fn simple_solutions(conic: Conic, base: [i64; 3]) -> Markup {
    let row = |(m, n): LineDirection| {
        let solution = Solution::new(conic, base, (m, n))?;
        let line = button(&format!("line={m},{n}"), html! { "(" (int(m)) ", " (int(n)) ")" });
        Some(vec![line, tuple(solution.raw), tuple(solution.primitive)])
    };
    let rows: Vec<_> = simple_directions(conic).into_iter().filter_map(row).collect();
    table("Solutions", &["(m, n)", "Lemma 2.1’s (x, y, z)", "In lowest terms"], &rows)
}

fn map_to_angle_form(class: SimilarityClass) -> Markup {
    let upper = class.triple().upper();
    let (p, q) = class.cosine();
    html! {
        h2 { "From the norm form to the angle form" }
        p {
            (prose("The map $T$ of Lemma 4.4 takes the upper triple $(a, b, c)$ to a solution $(p, r, q)$ of "))
            (prose("$p² + 3r² = q²$, and $cos θ = p/q$ = ")) (int(p)) "/" (int(q)) "."
        }
        (formula(html! {
            (matrix(&Triple::TO_ANGLE_FORM.as_flattened().iter().map(mn).collect::<Vec<_>>(), 3))
            (matrix(&upper.sides().map(mn), 1))
            " = "
            (matrix(&upper.to_angle_form().map(mn), 1))
        }))
    }
}

fn omega(class: SimilarityClass) -> Markup {
    let (index, minimum) = class.angle_sublattice_size();
    html! {
        p {
            (prose("This is the angle form, of the paper’s Figure 1, which has an $m$ and $n$ of its own. "))
            "From them Lemma 3.2 builds Ω, with index "
            (int(index)) " and minimum " (int(minimum)) ". The smallest of that shape, Γ"
            (class) ", has index " (int(class.index())) " and minimum " (int(class.minimum())) ". "
            @match class.angle_sublattice() {
                Ok(omega) => (button(&format!("basis={}", basis_text(omega.basis())), "Select Ω")),
                Err(_) => "Its index is past the limit.",
            }
        }
    }
}
