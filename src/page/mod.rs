//! The markup round the views: controls, tabs, messages and lessons. No browser code.

mod controls;
mod lessons;
mod qr;

use maud::{Markup, html};

pub use qr::qr_code;

use crate::{
    markup::{button, icon, icon_button},
    state::{Named, Stage, State, ThemeName},
    views::{
        self, COMPANIONS, Pane, Words,
        common::{Context, Status},
    },
};

/// The contents of one element of `index.html`, by its id.
pub type Region = (&'static str, Markup);

/// The regions that never change.
pub fn fixed_regions() -> [Region; 2] {
    let keys = html! {
        @for about in views::all().map(|view| view.about()) {
            dt { (about.title) } dd { (about.keyboard) }
        }
    };
    [("lesson-menu", lessons::menu()), ("view-keys", keys)]
}

/// The regions that follow the state.
pub fn regions(context: &Context) -> Vec<Region> {
    let state = context.state;
    let lattice = views::LATTICE.words(context);
    let companion = Pane::Companion;
    let view = if companion.is_in_sight(state) {
        companion.view(state).words(context)
    } else {
        Words::default()
    };
    vec![
        ("history", history(context)),
        ("inputs", controls::controls(context)),
        ("message", message(context, lattice.sentence)),
        ("facts", lattice.details),
        ("lesson", lessons::step(state, lattice.controls)),
        ("lattice-stage", stage_button(state, Pane::Lattice)),
        ("tabs", tabs(state)),
        ("lead", view.sentence),
        ("view-controls", view.controls),
        ("details", view.details),
        ("work", work(context)),
        ("themes", themes(state)),
    ]
}

/// The attributes of `#app`, by which the styles lay it out. `None` is one that is absent.
pub fn attributes(state: &State) -> [(&'static str, Option<&'static str>); 4] {
    [
        ("data-stage", Some(state.stage.name())),
        ("data-view", Some(state.view)),
        ("data-embed", state.embed.then_some("")),
        ("data-zooms", Pane::Companion.view(state).about().zooms.then_some("")),
    ]
}

fn history(context: &Context) -> Markup {
    let history = context.session.history();
    html! {
        @for (id, label, is_possible) in [("undo", "Undo", history.can_undo()), ("redo", "Redo", history.can_redo())] {
            button.icon #(id) type="button" data-ui=(id) aria-label=(label) title=(label)
                aria-disabled=(!is_possible) { (icon("undo")) }
        }
    }
}

fn message(&Context { session, state, .. }: &Context, sentence: Markup) -> Markup {
    html! {
        @for problem in session.problems() { p.error { (problem) } }
        // These are in sight beside their fields. Here they are for screen readers to announce.
        @for (field, why) in session.drafts().errors() { p.unseen { (field.id) ": " (why) } }
        (sentence)
        @if !session.history().can_undo() && *state == state.opening() {
            p { "New here? " (button("lesson=1", "Take the first lesson")) }
        }
    }
}

fn stage_button(state: &State, pane: Pane) -> Markup {
    let (stage, label) = match state.stage {
        Stage::Both => (pane.name(), "Give this pane the whole stage"),
        _ => ("both", "Show both panes"),
    };
    html! { span #{ (pane.name()) "-expand" } { (icon_button(&format!("stage={stage}"), icon("expand"), label)) } }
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
        (stage_button(state, Pane::Companion))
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

fn themes(state: &State) -> Markup {
    let chosen = state.theme.map_or("system", ThemeName::name);
    html! {
        legend { "Theme" }
        @for label in ["System", "Light", "Dark", "Projector"] {
            @let name = label.to_ascii_lowercase();
            label {
                input #{ "theme-" (name) } type="radio" name="theme" value=(name) data-key="theme"
                    checked[name == chosen];
                " " (label)
            }
        }
    }
}
