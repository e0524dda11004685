//! What stands round the two figures.

use maud::{Markup, html};

use super::{Drawers, Region, search};
use crate::{
    markup::{button, icon, icon_button},
    state::{Stage, State},
    views::{
        self, COMPANIONS, Pane, Words,
        common::{Context, Status},
    },
};

pub fn regions(context: &Context, drawers: &mut Drawers) -> [Region; 11] {
    let state = context.state;
    let [lattice, view] = Pane::BOTH.map(|pane| {
        let is_written = pane == Pane::Lattice || pane.is_in_sight(state);
        let words = if is_written { pane.view(state).words(context) } else { Words::default() };
        drawers.follow(pane, &words.drawers, state.lesson.is_none() && !state.embed);
        words
    });
    let head = |pane: Pane, title: &Markup, words: &Words| {
        let has_menu_button =
            state.embed && (pane == Pane::Lattice || state.stage == Stage::Companion);
        html! {
            (title)
            .toggles #{ (pane.name()) "-toggles" } {
                @if !state.embed || pane == Pane::Companion { (drawers.buttons(pane, &words.drawers)) }
                @if has_menu_button { (icon_button("embed=0", icon("menu"), "Show the menu and the facts")) }
            }
        }
    };
    [
        ("lattice-head", head(Pane::Lattice, &lattice.heading, &lattice)),
        ("lattice-drawers", drawers.contents(Pane::Lattice, &lattice.drawers, context)),
        ("lattice-controls", lattice.controls),
        ("lattice-zoom", zoom(state, Pane::Lattice)),
        ("message", message(context, &lattice.sentence)),
        ("companion-head", head(Pane::Companion, &tabs(state), &view)),
        ("companion-drawers", drawers.contents(Pane::Companion, &view.drawers, context)),
        ("view-controls", view.controls),
        ("companion-zoom", zoom(state, Pane::Companion)),
        ("lead", view.sentence),
        ("work", work(context)),
    ]
}

fn tabs(state: &State) -> Markup {
    html! {
        div role="tablist" aria-label="Views" {
            @for about in COMPANIONS.iter().map(|view| view.about()) {
                @let is_shown = about.name == state.view;
                button #{ "tab-" (about.name) } type="button" role="tab" aria-controls="view"
                    aria-selected=(is_shown) tabindex=(if is_shown { 0 } else { -1 })
                    data-do={ "view=" (about.name) } { (about.title) }
            }
        }
    }
}

/// The buttons that every figure has.
fn zoom(state: &State, pane: Pane) -> Markup {
    let (stage, symbol, label) = match state.stage {
        Stage::Both => (pane.name(), "expand", "Give this pane the whole stage"),
        _ => ("both", "split", "Show both panes"),
    };
    html! {
        @if pane.view(state).about().zooms {
            @for (order, label) in [("out", "Zoom out"), ("in", "Zoom in"), ("fit", "Fit")] {
                button.icon.quiet type="button" data-ui={ "zoom:" (order) } aria-label=(label) title=(label) {
                    (icon(order))
                }
            }
        }
        button.icon.quiet #{ (pane.name()) "-expand" } type="button" data-do={ "stage=" (stage) }
            aria-label=(label) title=(label) { (icon(symbol)) }
    }
}

fn message(&Context { session, state, .. }: &Context, sentence: &Markup) -> Markup {
    html! {
        @for problem in session.problems() { p.error { (problem) } }
        // These are in sight beside their fields. Here they are for screen readers to announce.
        @for (field, why) in session.drafts().errors() { p.unseen { (field.id) ": " (why) } }
        (search::notice(session))
        (sentence)
        // A look at the other tabs does not end the welcome.
        @if *state == state.opening().with_view(state.view) {
            p.welcome { "New here? " (button("lesson=1", "Take the first lesson")) }
        }
    }
}

fn work(&Context { state, work, .. }: &Context) -> Markup {
    let (words, label, share) = match work.status(views::task(state, work)) {
        Status::Done => return Markup::default(),
        Status::Running(share) => ("Working…", "Cancel", share),
        Status::Cancelled => ("Cancelled", "Start again", 0.0),
    };
    html! {
        span #work-words role="status" { (words) }
        progress #progress max="100" value=((100.0 * share) as u32) aria-label="Progress" {}
        button #cancel type="button" data-ui="cancel" { (label) }
    }
}
