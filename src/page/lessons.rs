//! The panel that plays a lesson, and the list of the built-in ones.

use maud::{Markup, html};

use super::display::show_everything;
use crate::{
    markup::{button, icon_button, prose},
    state::{
        Part, Selection, State,
        lesson::{self, Onward, Place, Provenance, Question, Task},
        link,
    },
    views::{Words, common::Context},
};

pub fn menu() -> Markup {
    html! {
        @for (number, lesson) in (1..).zip(lesson::built_in().iter()) {
            .entry {
                (button(&format!("lesson={number}"), html! {
                    strong { (number) ". " (lesson.title) }
                    span { (prose(lesson.summary.as_deref().unwrap_or_default())) }
                }))
                button.quiet type="button" data-lesson={ "copy-built-in:" (number) }
                    aria-label={ "Edit a copy of lesson " (number) } { "Edit a copy" }
            }
        }
    }
}

/// The step under way, if one is being played. `words` are those of the views in sight.
pub fn player(context: &Context, words: &[Words]) -> Markup {
    let state = context.state;
    let Some(place) = state.place_in_player() else {
        return Markup::default();
    };
    let step = place.current();
    // The panel waits for the end of a drag, as a change in its height may move the figure.
    let at_rest = context.session.state_at_rest();
    let start = context.work.memo(place.clone(), || state.at(place.clone()));
    let start = start.as_ref().as_ref().unwrap_or(state);
    let has_strayed = link::write_scene(at_rest) != link::write_scene(start);
    html! {
        (heading(place))
        (navigation(place, state))
        #lesson-body aria-live="polite" {
            @if let (0, Some(needs)) = (place.step, &place.lesson.needs) {
                p.needs.written dir="auto" { (prose(needs)) }
            }
            p.written dir="auto" { (prose(&step.text)) }
            @for problem in &place.problems {
                p.error { "Step " (place.step + 1) " has a fault in its scene. " (problem) }
            }
            (borrowed_tools(context, place, words))
            @if let Some(asked) = &step.question { (question(asked, place.answer)) }
            @if let Some(set) = &step.task { (task(set, place, &start.selection, &at_rest.selection)) }
            // In a task it keeps its place from the start, so that a first move does not shift the figure.
            @if has_strayed || step.task.is_some() {
                button #start-again type="button" data-do={ "step=" (place.step + 1) }
                    aria-disabled=[(!has_strayed).then_some("true")] { "Start again" }
            }
        }
        (show_everything(state))
    }
}

fn heading(place: &Place) -> Markup {
    let owner = match place.provenance {
        Provenance::BuiltIn(_) => None,
        Provenance::Sent | Provenance::Enclosed => Some("by its sender, not by Hexwell"),
        Provenance::Edited(_) | Provenance::Presented(_) => Some("your own lesson"),
    };
    html! {
        h2 #lesson-title {
            @if let Provenance::BuiltIn(number) = place.provenance { (number + 1) ". " }
            bdi { (prose(place.lesson.shown_title())) } " "
            small {
                span { "step " (place.step + 1) " of " (place.lesson.steps.len()) }
                @if let Some(owner) = owner { " · " span { (owner) } }
            }
        }
    }
}

fn navigation(place: &Place, state: &State) -> Markup {
    let onward = match place.onward(state) {
        Onward::AnswerQuestion | Onward::RevealAnswers => "Reveal",
        Onward::NextStep => "Next",
        Onward::NextLesson(_) => "Next lesson",
        Onward::Finish => "Finish",
    };
    let way_out = if place.draft().is_some() { "Back to the editor" } else { "Leave the lesson" };
    html! {
        .row {
            // It keeps its place at the first step, so that Next stays under the pointer.
            button #lesson-back type="button" data-do="previous=lesson"
                aria-disabled=[place.previous().is_none().then_some("true")] { "Back" }
            button.primary #lesson-next type="button" data-do="next=lesson" { (onward) }
            (icon_button("lesson=none", "×", way_out))
        }
    }
}

/// The controls that a step needs, while those under the figures are hidden.
fn borrowed_tools(context: &Context, place: &Place, words: &[Words]) -> Markup {
    let wanted = &place.current().tools;
    let offered = words.iter().flat_map(|words| words.tools);
    html! {
        @if context.state.hidden.has(Part::Tools) && !wanted.is_empty() {
            #lesson-tools .row {
                @for tool in offered.filter(|tool| wanted.iter().any(|name| name == tool.name)) {
                    ((tool.markup)(context))
                }
            }
        }
    }
}

fn question(question: &Question, answer: Option<usize>) -> Markup {
    let Some(answer) = answer else {
        return html! {
            .row.choices {
                "Predict: "
                @for (number, choice) in (1..).zip(&question.choices) {
                    button.written type="button" dir="auto" data-do={ "answer=" (number) } {
                        @if choice.trim().is_empty() { "Choice " (number) } @else { (prose(choice)) }
                    }
                }
            }
        };
    };
    let (kind, verdict) = match answer + 1 {
        chosen if chosen == question.right => ("success", "✓ Right"),
        chosen if chosen <= question.choices.len() => ("surprise", "Not quite. The answer"),
        _ => ("", "The answer"),
    };
    html! {
        p class=(kind) {
            strong { (verdict) ": " bdi.written { (prose(&question.choices[question.right - 1])) } }
        }
        p.written dir="auto" { (prose(&question.reveal)) }
    }
}

fn task(task: &Task, place: &Place, start: &Selection, selection: &Selection) -> Markup {
    let response = task.response_to(selection);
    html! {
        #task-response {
            @match &response {
                None => p.success { strong { "✓ Done." } " " bdi.written { (prose(&task.done)) } },
                Some(_) if selection == start => {},
                Some(words) => p.surprise { strong { "Not yet." } " " bdi.written { (prose(words)) } },
            }
        }
        @if response.is_some() && !task.hint.trim().is_empty() {
            // With an id of its own, it is closed again at the next task.
            details.task-hint #{ "hint-" (place.step + 1) } {
                summary { "Hint" }
                p.written dir="auto" { (prose(&task.hint)) }
            }
        }
    }
}
