//! The Conic view's words: the solution, and how the paper's two forms are related.

use hexwell::math::{Conic, Place, SimilarityClass};

use super::{
    Context,
    html::{button, formula, int, matrix, mn, note, table},
};
use crate::{
    figure::conic::{direction, equation, primitive, simple_directions},
    state::link::basis_text,
};

fn tuple(values: [i128; 3]) -> String {
    format!("({})", values.map(|value| int(&value)).join(", "))
}

fn column(values: [i128; 3]) -> String {
    matrix(&values.map(|value| mn(&value)), 1)
}

pub fn details(context: &Context) -> String {
    let (state, conic) = (context.state, context.state.conic);
    let written = equation(conic, ["x", "y", "z"]);
    let base = match context.work.base_point(conic) {
        Ok(base) => base,
        Err(place) => {
            let why = match place {
                Place::Real => "its two sides have opposite signs".into(),
                Place::Prime(prime) => format!("it already fails modulo the powers of {prime}"),
            };
            return format!(
                "<p class=\"verdict\">{written} has <strong>no solution</strong> in integers with z ≠ 0, so there is no base point: {why}.</p>"
            );
        }
    };
    let solution = |(m, n): (i64, i64)| conic.solution(base, m, n);
    let Some((line, found)) = direction(state).and_then(|line| Some((line, solution(line)?)))
    else {
        return "<p>The selection is not well-rounded, so it has no line. Click the conic to choose one.</p>".into();
    };
    let reduced = if primitive(found) == found {
        String::new()
    } else {
        format!(", a multiple of {}", tuple(primitive(found)))
    };
    let html = format!(
        "<p>From the base point {} of {written}, Lemma 2.1 with (m, n) = ({}, {}) gives <strong>{}</strong>{reduced}.</p>",
        tuple(base.map(i128::from)),
        int(&line.0),
        int(&line.1),
        tuple(found),
    );
    html + &match (conic, state.selection.class()) {
        (Conic::NORM_FORM, Some(class)) => {
            note(
                "That is (b, a, c): the lemma has a and b the other way round from Corollary 4.1. The caption of the paper’s Figure 2 misprints the base point.",
            ) + &map(class)
        }
        (Conic::ANGLE_FORM, Some(class)) => omega(class) + &map(class),
        (Conic::NORM_FORM | Conic::ANGLE_FORM, None) => String::new(),
        _ => {
            // Spacing the digits of so many numbers would take the browser long to lay out.
            let plain = |[x, y, z]: [i128; 3]| format!("({x}, {y}, {z})").replace('-', "−");
            let row = |(m, n): (i64, i64)| {
                let found = solution((m, n))?;
                Some(vec![
                    button(&format!("line={m},{n}"), &format!("({}, {})", int(&m), int(&n))),
                    plain(found),
                    plain(primitive(found)),
                ])
            };
            let rows: Vec<_> = simple_directions(conic).into_iter().filter_map(row).collect();
            table("Solutions", &["(m, n)", "Lemma 2.1’s (x, y, z)", "In lowest terms"], &rows)
        }
    }
}

fn map(class: SimilarityClass) -> String {
    let [a, b, c] = class.triple().upper().sides().map(i128::from);
    let (p, q) = class.cosine();
    let t = matrix(&[-2, 1, 0, 0, 1, 0, 0, 0, 2].map(|entry| mn(&entry)), 3);
    format!(
        "<h2>From the norm form to the angle form</h2><p>The map T of Lemma 4.4 takes the upper triple (a, b, c) to a solution (p, r, q) of p² + 3r² = q², and cos θ = p/q = {}/{}.</p>{}",
        int(&p),
        int(&q),
        formula(&format!("{t}{}<mo>=</mo>{}", column([a, b, c]), column([b - 2 * a, b, 2 * c]))),
    )
}

fn omega(class: SimilarityClass) -> String {
    let (m, n) = class.angle_parameters();
    let (m, n) = (u128::from(m), u128::from(n));
    let show = class.angle_sublattice().map_or("Its index is past the limit.".into(), |omega| {
        button(&format!("basis={}", basis_text(omega.basis())), "Select Ω")
    });
    format!(
        "<p>These m and n are the angle form’s own. From them Lemma 3.2 builds Ω, with index {} and minimum {}. The smallest of that shape, Γ{class}, has index {} and minimum {}. {show}</p>",
        int(&(4 * m * n)),
        int(&(m * m + 3 * n * n)),
        int(&class.index()),
        int(&class.minimum()),
    )
}
