use maud::{Markup, html};

use crate::{
    markup::{button, icon_button, prose},
    state::{
        State,
        lesson::{self, Question, Task},
    },
};

pub fn menu() -> Markup {
    html! {
        @for (number, lesson) in (1..).zip(lesson::all()) {
            (button(&format!("lesson={number}"), html! {
                strong { (number) ". " (lesson.title) } span { (lesson.summary) }
            }))
        }
    }
}

/// The step under way, if there is one.
pub fn step(state: &State) -> Markup {
    let Some(place) = state.lesson else { return Markup::default() };
    let (lesson, step) = place.content();
    let next = if step.question.is_some() && place.answer.is_none() {
        "Reveal"
    } else if place.step + 1 < lesson.steps.len() {
        "Next"
    } else if place.lesson + 1 < lesson::all().len() {
        "Next lesson"
    } else {
        "Finish"
    };
    html! {
        h2 #lesson-title {
            (place.lesson + 1) ". " (lesson.title) " "
            span { "step " (place.step + 1) " of " (lesson.steps.len()) }
        }
        .row {
            (button("previous=lesson", "Back"))
            button.primary #lesson-next type="button" data-do="next=lesson" { (next) }
            (icon_button("lesson=none", "×", "Leave the lesson"))
        }
        #lesson-body aria-live="polite" {
            p { (prose(&step.text)) }
            @if let Some(asked) = &step.question { (question(asked, place.answer)) }
            @if let Some(set) = &step.task { (task(set, set.is_met_by(&state.selection))) }
        }
    }
}

fn question(question: &Question, answer: Option<usize>) -> Markup {
    let Some(answer) = answer else {
        return html! {
            p.row {
                "Predict: "
                @for (number, choice) in (1..).zip(&question.choices) {
                    (button(&format!("answer={number}"), choice))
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
            strong { (verdict) ": " (question.choices[question.right - 1]) "." } " " (prose(&question.reveal))
        }
    }
}

fn task(task: &Task, is_done: bool) -> Markup {
    let (hint, done) = (("pending", "Hint:", &task.hint), ("success", "✓ Done.", &task.done));
    let ((kind, label, words), other) = if is_done { (done, hint) } else { (hint, done) };
    html! {
        p.task.(kind) data-other={ (other.1) " " (other.2.replace('$', "")) } { span { strong { (label) } " " (prose(words)) } }
    }
}
