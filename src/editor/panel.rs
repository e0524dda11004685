//! The editor's panel: the title, the list of steps, and what can be done with the whole lesson.

use maud::{Markup, html};

use super::{Keeping, StorageFault, form};
use crate::{
    markup::{icon_button, prose},
    state::{
        State,
        lesson::{MAX_STEPS, Place, Step},
    },
    views::{Words, common::Context},
};

/// More of a step's text would not fit into its row.
const LONGEST_EXCERPT: usize = 90;

/// `words` are those of the views in sight.
pub fn panel(context: &Context, words: &[Words], keeping: Keeping) -> Markup {
    let state = context.state;
    let Some(place) = state.place_in_editor() else {
        return Markup::default();
    };
    let steps = &place.lesson.steps;
    html! {
        .top {
            h2.unseen { "Your lesson" }
            input #editor-title type="text" dir="auto" data-text="title" data-value=(place.lesson.title)
                aria-label="Title" placeholder="Title" autocomplete="off";
            (icon_button("lesson=none", "×", "Close the editor"))
        }
        #editor-steps {
            ol {
                @for (position, step) in steps.iter().enumerate() {
                    @if position == place.step {
                        li #editor-step tabindex="-1" aria-current="step" {
                            .summary { (number_and_picture(position)) (arrangement(place)) }
                            (form::form(context, place, words))
                        }
                    } @else {
                        li { (row(position, step)) }
                    }
                }
            }
            @if steps.len() < MAX_STEPS {
                button #editor-add type="button" data-edit="add-step" { "+ Add a step" }
            }
        }
        .bottom {
            .row {
                button.primary #editor-present type="button" data-edit="present" { "Present" }
                button type="button" data-ui="dialog:share" { "Link" }
                button type="button" data-lesson="save" { "Save" }
                button type="button" data-lesson="open" { "Open" }
                button type="button" data-lesson="worksheet" { "Worksheet" }
            }
            #editor-status role="status" {
                @for problem in context.session.problems() { p.error { (problem) } }
                @match context.session.notice() {
                    Some(notice) => p { (notice) },
                    None => (status(place, state, keeping)),
                }
            }
        }
    }
}

/// `web/thumbnails.rs` paints the canvas.
fn number_and_picture(position: usize) -> Markup {
    html! {
        span.number { span.unseen { "Step " } (position + 1) }
        canvas data-thumbnail=(position) width="192" height="144" aria-hidden="true" {}
    }
}

/// The start of a text, which does not end in the middle of a formula.
fn excerpt(text: &str) -> String {
    let Some((end, _)) = text.char_indices().nth(LONGEST_EXCERPT) else { return text.into() };
    let start = &text[..end];
    let is_in_formula = start.matches('$').count() % 2 == 1;
    match start.rsplit_once('$') {
        Some((before, _)) if is_in_formula => format!("{before}…"),
        _ => format!("{start}…"),
    }
}

fn row(position: usize, step: &Step) -> Markup {
    let excerpt = excerpt(&step.text);
    html! {
        button.summary type="button" data-edit={ "choose:" (position + 1) } {
            (number_and_picture(position))
            span.excerpt dir="auto" {
                @if step.question.is_some() { small { "Question" } " " }
                @if step.task.is_some() { small { "Task" } " " }
                @if excerpt.trim().is_empty() { span.muted { "No text" } } @else { (prose(&excerpt)) }
            }
        }
    }
}

/// At either end an arrow keeps its place, so that the other stays under the pointer.
fn arrangement(place: &Place) -> Markup {
    let count = place.lesson.steps.len();
    let arrow = |name: &str, symbol: &str, is_possible: bool| {
        html! {
            button.icon type="button" data-edit=(name) aria-label={ "Move the step " (name) }
                title={ "Move the step " (name) } aria-disabled=[(!is_possible).then_some("true")] { (symbol) }
        }
    };
    html! {
        @if count > 1 {
            .row {
                (arrow("up", "↑", place.step > 0))
                (arrow("down", "↓", place.step + 1 < count))
                button type="button" data-edit="delete-step" { "Delete" }
            }
        }
    }
}

fn status(place: &Place, state: &State, keeping: Keeping) -> Markup {
    let step = place.step + 1;
    html! {
        @match keeping {
            Keeping::Kept => p.muted {
                "What you do to the picture is " @if place.answer.is_some() { "the answer of " }
                "step " (step) ". "
                @if !state.hidden.is_empty() { "The class will not see the grey parts. " }
                "A draft is kept on this device."
            },
            Keeping::KeptApart => p.note {
                "Another tab changed this draft too. Both versions are kept, under Lessons."
            },
            Keeping::Failed(fault) => p.error {
                @match fault {
                    StorageFault::Refused => "This browser refuses storage, so no draft is kept. ",
                    StorageFault::Full => "This browser’s storage is full, so the draft is not kept. ",
                }
                button type="button" data-lesson="save" { "Save it as a file" }
            },
        }
    }
}
