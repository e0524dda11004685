//! What stands round the two figures.

use maud::{Markup, html};

use super::{Drawers, Region, display, search};
use crate::{
    markup::{button, icon, icon_button},
    state::{Part, Stage, State},
    views::{
        self, COMPANIONS, Pane, Words,
        common::{Context, Status},
    },
};

/// What the view in each pane has to say.
pub fn words(context: &Context, drawers: &mut Drawers) -> [Words; 2] {
    let state = context.state;
    Pane::BOTH.map(|pane| {
        // The lattice's sentence is the status line, which scripts read even while it is out of sight.
        let is_written = pane == Pane::Lattice || pane.is_in_sight(state);
        let mut words = if is_written { pane.view(state).words(context) } else { Words::default() };
        if state.hidden.has(Part::Tools) && !state.is_editing() {
            // A lesson's panel may show some of these, and an id must not stand twice.
            words.controls = Markup::default();
            words.drawers.clear();
        }
        drawers.follow(pane, &words.drawers, state.lesson.is_none() && !state.embed);
        words
    })
}

pub fn regions(
    context: &Context,
    [lattice, view]: [Words; 2],
    drawers: &Drawers,
    can_fit: [bool; 2],
) -> [Region; 13] {
    let state = context.state;
    let first_pane = if state.stage == Stage::Companion { Pane::Companion } else { Pane::Lattice };
    let head = |pane: Pane, title: &Markup, words: &Words| {
        html! {
            (title)
            .toggles #{ (pane.name()) "-toggles" } {
                @if !state.embed || pane == Pane::Companion { (drawers.buttons(pane, &words.drawers)) }
                @if state.embed && pane == first_pane {
                    (icon_button("embed=0", icon("menu"), "Show the menu and the facts"))
                }
            }
        }
    };
    let ways_back = |pane: Pane| html! { @if pane == first_pane { (display::ways_back(state)) } };
    let lead = html! {
        @if first_pane == Pane::Companion { (problems(context)) }
        .answer { (view.sentence) }
    };
    [
        ("lattice-head", head(Pane::Lattice, &lattice.heading, &lattice)),
        ("lattice-drawers", drawers.contents(Pane::Lattice, &lattice.drawers, context)),
        ("lattice-controls", lattice.controls),
        ("lattice-zoom", zoom(state, Pane::Lattice, can_fit)),
        ("lattice-ways-back", ways_back(Pane::Lattice)),
        ("message", message(context, &lattice.sentence)),
        ("companion-head", head(Pane::Companion, &tabs(state), &view)),
        ("companion-drawers", drawers.contents(Pane::Companion, &view.drawers, context)),
        ("view-controls", view.controls),
        ("companion-zoom", zoom(state, Pane::Companion, can_fit)),
        ("companion-ways-back", ways_back(Pane::Companion)),
        ("lead", lead),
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
fn zoom(state: &State, pane: Pane, can_fit: [bool; 2]) -> Markup {
    let (stage, symbol, label) = match state.stage {
        Stage::Both => (pane.name(), "expand", "Give this pane the whole stage"),
        _ => ("both", "split", "Show both panes"),
    };
    html! {
        @if pane.view(state).about().zooms {
            (zoom_button("fit", "Fit", can_fit[pane as usize]))
            (zoom_button("out", "Zoom out", true))
            (zoom_button("in", "Zoom in", true))
        }
        button.icon.quiet #{ (pane.name()) "-expand" } type="button" data-do={ "stage=" (stage) }
            aria-label=(label) title=(label) { (icon(symbol)) }
    }
}

fn zoom_button(name: &str, label: &str, is_possible: bool) -> Markup {
    html! {
        button.icon.quiet type="button" data-ui={ "zoom:" (name) } aria-label=(label) title=(label)
            aria-disabled=[(!is_possible).then_some("true")] { (icon(name)) }
    }
}

fn problems(context: &Context) -> Markup {
    html! { @for problem in context.session.problems() { p.error { (problem) } } }
}

fn message(context: &Context, sentence: &Markup) -> Markup {
    let session = context.session;
    html! {
        (problems(context))
        // These are in sight beside their fields. Here they are for screen readers to announce.
        @for (field, why) in session.field_texts().errors() { p.unseen { (field.id) ": " (why) } }
        .answer { (search::notice(session)) (sentence) }
        @if context.state.is_untouched() {
            p.welcome { "New here? " (button("lesson=1", "Take the first lesson")) }
        }
    }
}

fn work(&Context { state, work, .. }: &Context) -> Markup {
    let (words, label, share) = match work.status(views::wanted_job(state, work)) {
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
