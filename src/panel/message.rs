//! The status line: one plain sentence on what is shown, and the way out of any dead end.

use hexwell::math::{Flaw, Obstruction};

use super::{
    Context,
    html::{button, class_button, degrees, escape, int},
};
use crate::{
    state::{Origin, State},
    work::IndexAnswers,
};

pub fn html(context: &Context) -> String {
    let mut html = String::new();
    for problem in context.problems {
        html += &format!("<p class=\"error\">{}</p>", escape(problem));
    }
    // These are in sight beside their fields. Here they are for screen readers to announce.
    for error in &context.field_errors {
        html += &format!("<p class=\"unseen\">{}</p>", escape(error));
    }
    html += &sentence(context);
    if !context.can_undo && *context.state == State::default() {
        html += "<p>New here? <button type=\"button\" data-do=\"lesson=1\">Take the first lesson</button></p>";
    }
    html
}

fn sentence(context: &Context) -> String {
    let selection = &context.state.selection;
    let (lattice, index) = (selection.lattice, int(&selection.lattice.index()));
    let angle = degrees(lattice.form().degrees());
    let verdict = selection.class().map_or("is not well-rounded".into(), |class| {
        format!("is well-rounded, in the class {class}")
    });
    match (selection.origin, selection.class()) {
        _ if context.state.asked.is_some() => {
            no_class(&context.work.index(context.state), "Past 10⁶ the other sublattices are not searched, so the last picture stays.")
        }
        (Origin::Census, _) => no_class(&context.work.index(context.state), "Shown is the best sublattice of this index, which is not well-rounded."),
        (Origin::Pair(m, n, flaw), _) => {
            let offered = selection.nearest_class();
            let why = if flaw == Flaw::SumDivisibleByThree { format!("{flaw} = {}", m + n) } else { flaw.to_string() };
            let offer = class_button("class", offered, &format!("Use {offered}"));
            format!("<p>({m}, {n}) is <strong>not admissible</strong>: {why}. What is drawn for it {verdict}.</p><p>{offer}</p>")
        }
        (Origin::Member, Some(_)) if lattice.index() == 1 => {
            "<p>This is the hexagonal lattice itself: it is <strong>well-rounded</strong>, with six shortest vectors 60° apart.</p>".into()
        }
        (Origin::Member, Some(_)) => format!(
            "<p>This sublattice keeps 1 point in {index} and is <strong>well-rounded</strong>: its shortest vectors point in more than one direction, {angle} apart.</p>"
        ),
        (_, Some(class)) => format!("<p>This basis gives a <strong>well-rounded</strong> sublattice of index {index}, in the class {class}.</p>"),
        (_, None) => format!(
            "<p>This sublattice of index {index} is <strong>not well-rounded</strong>: its shortest vectors lie on one line.</p>"
        ),
    }
}

fn no_class(answers: &IndexAnswers, picture: &str) -> String {
    format!(
        "<p><strong>No well-rounded sublattice</strong> has index {}: {}. {picture}</p>{}",
        int(&answers.index.value()),
        reason(answers),
        offers(answers),
    )
}

/// Why an index has no class, as the end of a sentence.
pub fn reason(answers: &IndexAnswers) -> String {
    match answers.index.obstruction() {
        Some(Obstruction::Prime) => {
            "it is a prime that leaves 2 when divided by 3 (Lemma 5.1, case 1)".into()
        }
        Some(Obstruction::DistantPrimes(p, q)) => {
            format!(
                "it is not a norm x² − xy + y², and of its two primes {} is more than three times {} (Lemma 5.1, case 2)",
                int(&q),
                int(&p)
            )
        }
        Some(Obstruction::TwicePrime(p)) => {
            format!("it is twice the odd prime {} (Lemma 5.1, case 3)", int(&p))
        }
        _ => "no split J = k(2m − n)n has (m, n) admissible and k a norm x² − xy + y²".into(),
    }
}

pub fn offers(answers: &IndexAnswers) -> String {
    let buttons: String = answers
        .neighbours
        .iter()
        .map(|index| button(&format!("j={index}"), &format!("J = {}", int(index))))
        .collect();
    format!("<p class=\"row\">Nearest that work: {buttons}</p>")
}
