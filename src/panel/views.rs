//! Each view's opening sentence and the words under its figure.

use hexwell::math::SimilarityClass;

use super::{
    Context, conic,
    html::{class_button, fixed, int},
    index, survey,
};
use crate::{
    notation::number::trimmed,
    state::{State, View},
};

/// What stands above the figure, and what stands below.
pub fn html(context: &Context) -> (String, String) {
    let state = context.state;
    let lead = |sentence: &str| format!("<p>{sentence}</p>");
    match state.view {
        View::Tree => (
            lead(
                "Each well-rounded shape is one triple of whole numbers, and five matrices grow every triple from the root.",
            ),
            path(state),
        ),
        View::Index => {
            let sentence = format!(
                "The well-rounded sublattices of index {}: how many, and which is best.",
                int(&state.index())
            );
            (lead(&sentence) + &index::answers(context), index::census(context))
        }
        View::Shapes => (
            lead(
                "Every lattice shape is one point of this region, and the well-rounded shapes lie on its arc from 60° to 90°.",
            ),
            shapes(state),
        ),
        View::Conic => (
            lead(
                "The line that m/n gives meets the conic at the base point and at one more, which is a solution in whole numbers.",
            ),
            conic::details(context),
        ),
        View::Survey => (
            lead("How the answers change across a range of indices; zoom in, and click to set J."),
            survey::table(context),
        ),
    }
}

fn path(state: &State) -> String {
    let Some(selected) = state.selection.class() else {
        return format!(
            "<p class=\"row path\">Not well-rounded, so it has no node. {}</p>",
            class_button("class", SimilarityClass::HEXAGONAL, "Go to the root")
        );
    };
    let mut class = SimilarityClass::HEXAGONAL;
    let mut html = format!(
        "<p class=\"row path\">Path to {selected}: {}",
        class_button("class", class, "root")
    );
    for run in selected.path() {
        class = class.descendant(run).unwrap_or(class);
        let power =
            if run.length > 1 { format!("<sup>{}</sup>", run.length) } else { String::new() };
        html += &class_button("class", class, &format!("{}{power}", run.generator));
    }
    html + "</p>"
}

fn shapes(state: &State) -> String {
    let mut html = String::new();
    if let Some((asked, class)) = state.angle.zip(state.selection.class()) {
        let places = 4 + state.bound.ilog10() as usize * 2 / 3;
        html += &format!(
            "<p>Nearest to {}° with an index up to {}: the class <strong>{class}</strong>, at {}°.</p>",
            trimmed(asked, 9),
            int(&state.bound),
            fixed(class.degrees(), places),
        );
    }
    html += "<p>A lattice’s shape is τ = v/u for its minimal basis. Sublattices of one shape share a point: click it again for the next. \
        Zoom in on the arc for more classes. No class has 90°, since √3 is irrational (Remark 1.1).</p>";
    if state.shade {
        html += "<p>The shading steps at 0.02, 0.05, 0.1, 0.15, 0.3, 1 and 3 dB below the hexagonal shape, at equal index. \
            Along the arc the SNR only falls from 60° to 90°, as the minimum does: that is Lemma 5.2.</p>";
    }
    html
}
