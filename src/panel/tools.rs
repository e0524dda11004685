//! The words of the hands-on tools: interference, Gauss reduction and comparison.

use hexwell::math::{ReductionStep, Sublattice};

use super::html::{button, counted, degrees, fixed, int, table};
use crate::{
    figure::lattice::Similarity,
    notation::number::trimmed,
    state::{Layer, State, link::basis_text},
};

/// The last few shells, each with the share of the whole sum that has been reached.
pub fn shell_sums(state: &State) -> String {
    if !state.layers.has(Layer::Interference) {
        return String::new();
    }
    let lattice = state.selection.lattice;
    let (total, mut sum) = (lattice.interference(), 0.0);
    let mut rows = Vec::new();
    for (at, shell) in lattice.shells(state.shells).into_iter().enumerate() {
        sum += f64::from(shell.count) / (shell.norm as f64).powi(2);
        let percent = fixed(100.0 * sum / total, 2);
        let bar = format!("<span class=\"bar\" style=\"--share:{percent}%\">{percent}%</span>");
        if at + 4 >= state.shells {
            rows.push(vec![(at + 1).to_string(), int(&shell.norm), shell.count.to_string(), bar]);
        }
    }
    let exponent = total.log10().floor();
    let scientific = |value: f64| match exponent as i32 {
        -3.. => fixed(value, 6),
        power => format!("{} × 10<sup>−{}</sup>", fixed(value / 10f64.powi(power), 4), -power),
    };
    format!(
        "{}<p>The sum over {} is {}. Over all it tends to E(2) = {}.</p>",
        table("Shells", &["Shell", "Norm", "Points", "Sum so far"], &rows),
        counted(state.shells as u64, "shell", "shells"),
        scientific(sum),
        scientific(total),
    )
}

pub fn reduction(state: &State) -> String {
    let steps = state.selection.lattice.reduction();
    let Some(done) = state.reduction.filter(|_| !steps.is_empty()) else {
        return match steps.len() {
            0 => "This basis is minimal already. Scramble it to see a reduction.".into(),
            count => format!(
                "This basis is {} from a minimal one.",
                counted(count as u64, "step", "steps")
            ),
        };
    };
    let what = match done.checked_sub(1).map(|last| steps[last].0) {
        None => "the basis as given".into(),
        Some(ReductionStep::Swap) => "b₂ is the shorter, so the two change places".into(),
        Some(ReductionStep::Negate) => "b₂ is reversed, to make the angle acute".into(),
        Some(ReductionStep::Subtract(multiple)) => {
            let times = if multiple.abs() == 1 { String::new() } else { int(&multiple.abs()) };
            format!(
                "b₂ becomes b₂ {} {times}b₁, as short as it can get",
                if multiple < 0 { "+" } else { "−" }
            )
        }
    };
    let [first, second] = state.working_basis().map(|vector| int(&vector.norm()));
    let end = if done == steps.len() { " <strong>The basis is minimal.</strong>" } else { "" };
    format!("Step {done} of {}: {what}. The norms are {first} and {second}.{end}", steps.len())
}

pub fn comparison(state: &State) -> String {
    let selected = state.selection.lattice;
    let pin = |label| button(&format!("pin={}", basis_text(selected.minimal_basis())), label);
    let Some(pinned) = state.pinned else {
        return format!(
            "<p class=\"row\">{}</p><p>Pin this lattice, then choose another to lay over it.</p>",
            pin("Pin this lattice")
        );
    };
    type Fact = fn(&Sublattice) -> String;
    let facts: [(&str, Fact); 6] = [
        ("Index", |lattice| int(&lattice.index())),
        ("Minimum", |lattice| int(&lattice.minimum())),
        ("Class", |lattice| lattice.class().map_or("none".into(), |class| class.to_string())),
        ("Angle", |lattice| degrees(lattice.form().degrees())),
        ("Density", |lattice| fixed(100.0 * lattice.packing_density(), 2) + "%"),
        ("SNR, dB", |lattice| fixed(lattice.snr(), 3)),
    ];
    let rows = facts.map(|(name, fact)| vec![name.into(), fact(&pinned), fact(&selected)]);
    let verdict = match Similarity::between(&pinned, &selected) {
        _ if pinned == selected => "<p>This is the pinned lattice. Choose another.</p>".into(),
        None => "<p>They are not similar.</p>".into(),
        Some(Similarity { degrees: turn, scale, mirrored }) => format!(
            "<p>They are similar: {}turn the pinned one {}° {}clockwise, and scale it by {}.</p><p><button type=\"button\" data-ui=\"morph\">Show the motion</button></p>",
            if mirrored { "reflect, " } else { "" },
            trimmed(turn.abs(), 2),
            if turn < 0.0 { "" } else { "anti" },
            trimmed(scale, if scale < 0.01 { 12 } else { 4 }),
        ),
    };
    let table = table("Comparison", &["Fact", "Pinned", "Selected"], &rows);
    format!(
        "<p class=\"row\">{}{}</p>{verdict}{table}",
        pin("Pin this instead"),
        button("pin=none", "Unpin")
    )
}
