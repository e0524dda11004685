//! The teacher's part of the Lessons dialog: the open lesson, and the drafts.

use maud::{Markup, html};

use super::Drafts;
use crate::{
    markup::{button, counted, prose},
    state::{
        State,
        lesson::{Lesson, Place, Provenance},
    },
};

pub fn library(state: &State, drafts: &Drafts, has_offline_page: bool) -> Markup {
    let listed = drafts.list();
    html! {
        p.row {
            button.primary type="button" data-lesson="new" { "Make your own" }
            button type="button" data-lesson="open" { "Open a file" }
        }
        @if let Some(place) = &state.lesson { (open_lesson(place, has_offline_page)) }
        @if let Some(lesson) = &state.enclosed {
            h3 { "In this page" }
            .entry { (button("lesson=own", summary(lesson))) }
        }
        @if !listed.is_empty() || drafts.discarded().is_some() {
            h3 { "Your drafts" }
        }
        @for (key, lesson) in &listed {
            .entry {
                button type="button" data-lesson={ "resume:" (key.0) } { (summary(lesson)) }
                button.quiet type="button" data-lesson={ "discard:" (key.0) }
                    aria-label={ "Delete the draft " (lesson.shown_title()) } { "Delete" }
            }
        }
        @if let Some(lesson) = drafts.discarded() {
            p.row role="status" {
                span { "Deleted " bdi { (prose(lesson.shown_title())) } "." }
                button type="button" data-lesson="restore" { "Bring it back" }
            }
        }
    }
}

fn open_lesson(place: &Place, has_offline_page: bool) -> Markup {
    html! {
        h3 { "Open now: " bdi { (prose(place.lesson.shown_title())) } }
        p.row {
            @if !matches!(place.provenance, Provenance::Edited(_)) {
                button type="button" data-lesson="copy" { "Edit a copy" }
            }
            button type="button" data-lesson="save" { "Save" }
            button type="button" data-lesson="worksheet" { "Worksheet" }
            @if has_offline_page { button type="button" data-lesson="offline" { "Offline page" } }
        }
    }
}

fn summary(lesson: &Lesson) -> Markup {
    html! {
        strong dir="auto" { (prose(lesson.shown_title())) }
        span { (counted(lesson.steps.len() as u64, "step", "steps")) }
    }
}
