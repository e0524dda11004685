//! A lesson on paper: each step's picture, text and choices, with room to write or with the answers.

use maud::{Markup, html};

use super::goal;
use crate::{
    markup::prose,
    state::{
        Part, Session, State,
        lesson::{Lesson, Place, Question},
        link,
    },
    views::{
        Pane,
        common::{Context, Work},
    },
};

const WRITING_LINES: usize = 5;

/// One step as the sheet shows it.
pub struct Item {
    place: Place,
    /// What its pictures show.
    pub state: State,
    has_answers: bool,
}

impl Item {
    pub fn new(page: &State, mut place: Place, has_answers: bool) -> Result<Self, String> {
        if has_answers && place.current().question.is_some() {
            place.answer = Some(0);
        }
        let mut state = page.at(place.clone())?;
        if has_answers && is_revealed_in_class(&place) {
            state.set_hidden(state.hidden.with(Part::Answers, false));
        }
        Ok(Self { place, state, has_answers })
    }

    pub fn panes(&self) -> impl Iterator<Item = Pane> {
        Pane::BOTH.into_iter().filter(|pane| pane.is_in_sight(&self.state))
    }

    /// `pictures` are the addresses and the descriptions of its images.
    pub fn markup(&self, pictures: &[(String, String)], work: &Work) -> Markup {
        let step = self.place.current();
        html! {
            li {
                .pictures { @for (address, description) in pictures { img src=(address) alt=(description); } }
                .words {
                    h4 { "Step " (self.place.step + 1) }
                    p.written dir="auto" { (prose(&step.text)) }
                    @if let Some(question) = &step.question { (self.choices(question)) }
                    @if self.has_answers { .key { (self.answers(work)) } } @else { .writing-room { @for _ in 0..WRITING_LINES { div {} } } }
                }
            }
        }
    }

    fn choices(&self, question: &Question) -> Markup {
        html! {
            @for (number, choice) in (1..).zip(&question.choices) {
                @let is_ticked = self.has_answers && number == question.right;
                p.option { span.box { @if is_ticked { "✓" } } bdi.written { (prose(choice)) } }
            }
        }
    }

    fn answers(&self, work: &Work) -> Markup {
        let step = self.place.current();
        html! {
            @if let Some(question) = &step.question { p.written dir="auto" { (prose(&question.reveal)) } }
            @if let Some(task) = &step.task {
                p { "The goal is " (goal::describe(task)) "." }
                p.written dir="auto" { (prose(&task.done)) }
            }
            @if is_revealed_in_class(&self.place) && self.hides_answers() { (self.sentences(work)) }
        }
    }

    fn hides_answers(&self) -> bool {
        self.state.at(self.place.clone()).is_ok_and(|state| state.hidden.has(Part::Answers))
    }

    /// What the page itself says once the answers are revealed.
    fn sentences(&self, work: &Work) -> Markup {
        let session = Session::new(&self.state.opening(), &link::write_scene(&self.state));
        let context = Context { session: &session, state: session.state(), work, top_row: 0 };
        html! { @for pane in self.panes() { div inert { (pane.view(context.state).words(&context).sentence) } } }
    }
}

fn is_revealed_in_class(place: &Place) -> bool {
    let step = place.current();
    step.question.is_none() && step.task.is_none() && !step.skip_reveal
}

/// The head of the sheet, and the empty list of its steps.
pub fn frame(lesson: &Lesson, has_answers: bool) -> Markup {
    html! {
        .sheet-head {
            h3 { bdi { (prose(lesson.shown_title())) } }
            @if has_answers { strong { "With the answers" } } @else { span.name { "Name" } }
        }
        ol #worksheet-steps {}
    }
}
