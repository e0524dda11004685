//! The buttons of Gauss reduction, and what its last step did to the arrows in the picture.

use hexwell::math::ReductionStep;
use maud::{Markup, html};

use crate::{
    markup::{answer, button, counted, icon_button, int, play_button, symbols},
    views::{
        common::Context,
        lattice::mode::{
            Arrows, Mode,
            reducing::{self, ShownStep},
        },
    },
};

pub fn controls(
    &Context { session, state, .. }: &Context,
    play_id: &str,
    status_id: &str,
) -> Markup {
    let arrows = Arrows::of(state);
    let (start, done) = match Mode::of(state) {
        Mode::Reducing(done) => (state.selection.handles(), Some(done)),
        _ => (arrows.tips, None),
    };
    let steps = reducing::steps(start);
    html! {
        p.row {
            (button("gauss=scramble", "Scramble"))
            @if !steps.is_empty() {
                (icon_button("gauss=previous", "‹", "Previous step of Gauss reduction"))
                (play_button(session, play_id, "gauss=start", "gauss=next", "Play"))
                (icon_button("gauss=next", "›", "Next step of Gauss reduction"))
            }
        }
        p #(status_id) aria-live="polite" {
            @match done {
                _ if steps.is_empty() => (answer("This basis is minimal already. Scramble it to see a reduction.")),
                None => (answer(html! {
                    "This basis is " (counted(steps.len() as u64, "step", "steps")) " from a minimal one."
                })),
                Some(done) => (progress(&steps, done, &arrows)),
            }
        }
    }
}

fn progress(steps: &[ShownStep], done: usize, arrows: &Arrows) -> Markup {
    let [first, second] = arrows.tips.map(|vector| int(vector.norm()));
    html! {
        "Step " (done) (answer(html! { " of " (steps.len()) })) ": "
        @match steps.iter().take(done).next_back() {
            None => "the basis as given",
            Some(step) => (about_step(step)),
        }
        "."
        (answer(html! {
            " The norms are " (first) " and " (second) "."
            @if done >= steps.len() { " " strong { "The basis is minimal." } }
        }))
    }
}

fn about_step(step: &ShownStep) -> Markup {
    let changed = symbols(step.tip.name());
    let other = symbols(step.tip.other().name());
    html! {
        @match step.change {
            ReductionStep::Swap => { (other) " is the shorter, so " (changed) " is the next to be shortened" },
            ReductionStep::Negate => { (changed) " is reversed, to make the angle acute" },
            ReductionStep::Subtract(multiple) => {
                (changed) " becomes " (changed) (if multiple < 0 { " + " } else { " − " })
                @if multiple.abs() > 1 { (int(multiple.abs())) }
                (other) ", as short as it can get"
            },
        }
    }
}
