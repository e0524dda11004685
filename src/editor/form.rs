//! The chosen step's fields: its text, what it shows, and its question or task.

use maud::{Markup, html};

use super::goal::{self, Goal};
use crate::{
    markup::prose,
    state::{
        Named, Part, State,
        lesson::{MAX_CHOICES, Place, Question, Step, Task},
    },
    views::{Words, common::Context},
};

pub fn form(context: &Context, place: &Place, words: &[Words]) -> Markup {
    let state = context.state;
    let step = place.current();
    let is_plain = step.question.is_none() && step.task.is_none();
    html! {
        (text_area("text", "Text of the step", "What to say. Put mathematics between $…$.", &step.text))
        @for problem in &place.problems { p.error { (problem) } }
        (shown_parts(state))
        @if state.hidden.has(Part::Tools) { (tools(context, step, words)) }
        @if is_plain && state.hidden.has(Part::Answers) {
            label {
                input type="checkbox" data-edit="toggle-reveal" checked[!step.skip_reveal];
                " Reveal the answers before going on"
            }
        }
        @if let Some(asked) = &step.question { (question(asked, place)) }
        @if let Some(set) = &step.task { (task(set, state)) }
        @if is_plain {
            .row {
                button type="button" data-edit="add-question" { "+ Question" }
                button type="button" data-edit="goal:any" { "+ Task" }
            }
        }
    }
}

/// Its mathematics is shown under it, as it will be set.
fn text_area(slot: &str, label: &str, placeholder: &str, text: &str) -> Markup {
    html! {
        textarea #{ "editor-" (slot) } dir="auto" rows="2" data-text=(slot) data-value=(text)
            aria-label=(label) placeholder=(placeholder) {}
        @if text.matches('$').count() > 1 { p.preview.written dir="auto" { (prose(text)) } }
    }
}

fn shown_parts(state: &State) -> Markup {
    let title = |part: Part| match part {
        Part::Shape => "m, n",
        Part::Size => "J",
        Part::Tools | Part::Labels | Part::Answers => part.name(),
    };
    html! {
        .chips role="group" aria-label="What the step shows" {
            "Shows"
            @for part in Part::all() {
                button type="button" data-do={ "toggle=" (part.name()) }
                    aria-pressed=(!state.hidden.has(part)) { (title(part)) }
            }
        }
    }
}

/// Single tools that can stay, in the step's own panel. One that could do nothing there is empty.
fn tools(context: &Context, step: &Step, words: &[Words]) -> Markup {
    let is_kept = |name: &str| step.tools.iter().any(|tool| tool == name);
    let offered = words.iter().flat_map(|words| words.tools);
    let names: Vec<&str> = offered
        .filter(|tool| is_kept(tool.name) || !(tool.markup)(context).0.is_empty())
        .map(|tool| tool.name)
        .collect();
    html! {
        @if !names.is_empty() {
            details {
                summary { "Keep single tools" @if !step.tools.is_empty() { ": " (step.tools.join(", ")) } }
                .chips role="group" aria-label="Tools that the step keeps" {
                    @for name in names {
                        button type="button" data-edit={ "toggle-tool:" (name) } aria-pressed=(is_kept(name)) { (name) }
                    }
                }
            }
        }
    }
}

fn section_head(title: &str, removal: &str) -> Markup {
    html! {
        .section-head {
            h3 { (title) }
            button.quiet type="button" data-edit=(removal) aria-label={ "Remove the " (title.to_ascii_lowercase()) } { "Remove" }
        }
    }
}

fn question(question: &Question, place: &Place) -> Markup {
    let count = question.choices.len();
    html! {
        (section_head("Question", "remove-question"))
        #editor-choices role="radiogroup" aria-label="Choices, and the right one" {
            @for (number, choice) in (1..).zip(&question.choices) {
                .choice-row {
                    input type="radio" name="editor-right" data-edit={ "right:" (number) } checked[number == question.right]
                        aria-label={ "Choice " (number) " is right" } title="The right choice";
                    input #{ "editor-choice-" (number) } type="text" dir="auto" data-text={ "choice-" (number) } data-value=(choice)
                        aria-label={ "Choice " (number) } placeholder={ "Choice " (number) } autocomplete="off";
                    @if count > 2 {
                        button.icon.quiet type="button" data-edit={ "remove-choice:" (number) }
                            aria-label={ "Remove choice " (number) } { "×" }
                    }
                }
            }
        }
        .row {
            @if count < MAX_CHOICES { button type="button" data-edit="add-choice" { "+ Choice" } }
            span.muted { "The dot marks the right one." }
        }
        (text_area("reveal", "Explanation", "Why that is so, shown with the answer", &question.reveal))
        .row {
            "Picture of the"
            .choice role="group" aria-label="The picture to edit" {
                button type="button" data-edit="show-question" aria-pressed=(place.answer.is_none()) { "question" }
                button type="button" data-edit="show-answer" aria-pressed=(place.answer.is_some()) { "answer" }
            }
        }
    }
}

fn task(task: &Task, state: &State) -> Markup {
    let own_conditions =
        Task { hint: String::new(), miss: None, done: String::new(), ..task.clone() };
    let goals = Goal::all().filter_map(|goal| Some((goal, goal.conditions(&state.selection)?)));
    html! {
        (section_head("Task", "remove-task"))
        p { "The goal is " strong { (goal::describe(task)) } ". Pick another from the picture:" }
        .row role="group" aria-label="Goals" {
            @for (goal, conditions) in goals {
                button type="button" data-edit={ "goal:" (goal.name()) }
                    aria-pressed=(conditions == own_conditions) { (goal.title()) }
            }
        }
        @if task.is_met_by(&state.selection) {
            p.note { "The picture meets the goal already. Now move it to where the class is to start." }
        }
        (text_area("hint", "Hint", "A hint, behind a button", &task.hint))
        (text_area("done", "Text when it is done", "What to say when it is done", &task.done))
    }
}
