//! The hands-on tools: layers, Gauss reduction and comparison.

use hexwell::math::{ReductionStep, Sublattice};
use maud::{Markup, Render, html};

use super::{
    compare::Similarity,
    options::{Layer, MAX_SHELLS, Options, working_basis},
};
use crate::{
    markup::{
        button, counted, error, field, fixed, icon_button, int, play_button, prose, symbols, table,
        term,
    },
    notation::number::{degrees, superscript, trimmed},
    state::{Named, State, ViewOptions, values::basis_text},
    views::common::{Context, Term},
};

pub fn layers(&Context { state, .. }: &Context) -> Markup {
    let options = Options::of(state);
    let switch = |layer: Layer, label: &str| {
        html! {
            label {
                input #{ "layer-" (layer.name()) } type="checkbox" data-do={ "layer=" (layer.name()) }
                    checked[options.layers.has(layer)];
                " " (label)
            }
        }
    };
    html! {
        (switch(Layer::Packing, "Circle packing"))
        (switch(Layer::Voronoi, "Voronoi cells"))
        (switch(Layer::Cosets, "Cosets, as radio channels"))
        (switch(Layer::Moire, "Twisted sheets, as a moiré"))
        (switch(Layer::Interference, "Interference"))
        @if options.layers.has(Layer::Interference) {
            #interference {
                label {
                    "Shells "
                    input #shells type="range" min="1" max=(MAX_SHELLS) value=(options.shells) data-key="shells";
                }
                #shell-sums { (shell_sums(state.selection.lattice, options.shells)) }
            }
        }
    }
}

/// The last few shells, each with the share of the whole sum that has been reached.
fn shell_sums(lattice: Sublattice, count: usize) -> Markup {
    let (total, mut sum) = (lattice.interference(), 0.0);
    let mut rows = Vec::new();
    for (at, shell) in lattice.shells(count).into_iter().enumerate() {
        sum += f64::from(shell.count) / (shell.norm as f64).powi(2);
        let percent = fixed(100.0 * sum / total, 2);
        let bar = html! { (percent) "%" meter max="100" value=(percent) aria-hidden="true" {} };
        if at + 4 >= count {
            rows.push(vec![int(at + 1), int(shell.norm), int(shell.count), bar]);
        }
    }
    let scientific = |value: f64| match total.log10().floor() as i32 {
        -3.. => fixed(value, 6).render(),
        power => {
            html! { (fixed(value / 10f64.powi(power), 4)) " × 10⁻" (superscript(power.unsigned_abs().into())) }
        }
    };
    html! {
        (table("Shells", &["Shell", "Norm", "Points", "Sum so far"], &rows))
        p {
            "The sum over " (counted(count as u64, "shell", "shells")) " is " (scientific(sum))
            ". Over all it tends to " (symbols("E(2)")) " = " (scientific(total)) "."
        }
    }
}

pub fn tools(context: &Context) -> Markup {
    let stepper = |name: &str, words: &str, what: &str| {
        html! {
            p.row.stepper {
                span { (words) }
                (icon_button(&format!("previous={name}"), "‹", &format!("Previous {what}")))
                (icon_button(&format!("next={name}"), "›", &format!("Next {what}")))
            }
        }
    };
    html! {
        section #basis { h3 { "Your own basis, and reduction" } (basis(context)) }
        section #compare { h3 { "Compare two lattices" } #comparison { (comparison(context.state)) } }
        section {
            h3 { "Go through them all" }
            (stepper("pair", "Every shape", "admissible pair"))
            (stepper("attained", "Every index that works", "index that works"))
        }
    }
}

fn basis(&Context { session, state, .. }: &Context) -> Markup {
    let is_reducing = Options::of(state).reduction.is_some();
    let [u, v] = if is_reducing { working_basis(state) } else { state.selection.lattice.basis() };
    let fields = [
        ("x", "₁", "x1", u.x),
        ("y", "₁", "y1", u.y),
        ("x", "₂", "x2", v.x),
        ("y", "₂", "y2", v.y),
    ];
    html! {
        p { "Drag the ringed tip of an arrow, or type two vectors " (symbols("x + yω")) "." }
        .fields.coordinates {
            @for (letter, number, id, value) in fields {
                label {
                    span { var { (letter) } (number) } " "
                    (field(session, "basis", id, &format!("{letter}{number}"), &value.to_string()))
                }
            }
        }
        (error(session, "basis"))
        p.row {
            (button("gauss=scramble", "Scramble"))
            (icon_button("gauss=previous", "‹", "Previous step of Gauss reduction"))
            (play_button(session, "play", "gauss=start", "gauss=next", "Play"))
            (icon_button("gauss=next", "›", "Next step of Gauss reduction"))
        }
        p #reduction aria-live="polite" { (reduction(state)) }
    }
}

fn reduction(state: &State) -> Markup {
    let steps = state.selection.lattice.reduction();
    let Some(done) = Options::of(state).reduction.filter(|_| !steps.is_empty()) else {
        return match steps.len() as u64 {
            0 => html! { "This basis is minimal already. Scramble it to see a reduction." },
            count => {
                html! { "This basis is " (counted(count, "step", "steps")) " from a minimal one." }
            }
        };
    };
    let [first, second] = working_basis(state).map(|vector| int(vector.norm()));
    html! {
        "Step " (done) " of " (steps.len()) ": "
        @match done.checked_sub(1).map(|last| steps[last].0) {
            None => "the basis as given",
            Some(ReductionStep::Swap) => (prose("$b₂$ is the shorter, so the two change places")),
            Some(ReductionStep::Negate) => (prose("$b₂$ is reversed, to make the angle acute")),
            Some(ReductionStep::Subtract(multiple)) => {
                (prose("$b₂$ becomes $b₂$ ")) (if multiple < 0 { "+ " } else { "− " })
                @if multiple.abs() > 1 { (int(multiple.abs())) }
                (prose("$b₁$, as short as it can get"))
            }
        }
        ". The norms are " (first) " and " (second) "."
        @if done == steps.len() { " " strong { "The basis is minimal." } }
    }
}

fn comparison(state: &State) -> Markup {
    let selected = state.selection.lattice;
    let pin = |label| button(&format!("pin={}", basis_text(selected.minimal_basis())), label);
    let Some(pinned) = Options::of(state).pinned else {
        return html! {
            p.row { (pin("Pin this lattice")) }
            p { "Pin this lattice, then choose another to lay over it." }
        };
    };
    type Fact = fn(&Sublattice) -> Markup;
    let facts: [(&str, Fact); 6] = [
        ("Index", |lattice| int(lattice.index())),
        ("Minimum", |lattice| int(lattice.minimum())),
        ("Class", |lattice| {
            lattice.class().map_or("none".into(), |class| class.to_string()).render()
        }),
        ("Angle", |lattice| degrees(lattice.form().degrees()).render()),
        ("Density", |lattice| html! { (fixed(100.0 * lattice.packing_density(), 2)) "%" }),
        ("SNR, dB", |lattice| fixed(lattice.snr(), 3).render()),
    ];
    let rows = facts.map(|(name, fact)| {
        let header = Term::from_name(name).map_or(name.render(), |named| term(named, name));
        vec![header, fact(&pinned), fact(&selected)]
    });
    html! {
        p.row { (pin("Pin this instead")) (button("pin=none", "Unpin")) }
        @match Similarity::between(&pinned, &selected) {
            _ if pinned == selected => p { "This is the pinned lattice. Choose another." },
            None => p { "They are not similar." },
            Some(Similarity { degrees: turn, scale, mirrored }) => {
                p {
                    "They are similar: " @if mirrored { "reflect, " }
                    "turn the pinned one " (trimmed(turn.abs(), 2)) "° " @if turn >= 0.0 { "anti" }
                    "clockwise, and scale it by " (trimmed(scale, if scale < 0.01 { 12 } else { 4 })) "."
                }
                p { button type="button" data-ui="cue:morph" { "Show the motion" } }
            }
        }
        (table("Comparison", &["Fact", "Pinned", "Selected"], &rows))
    }
}
