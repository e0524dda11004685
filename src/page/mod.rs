//! The markup round the views: controls, tabs, drawers, messages and lessons. No browser code.

mod controls;
mod drawers;
mod export;
mod handout;
mod lessons;
mod panes;
mod qr;
mod search;

use maud::{Markup, html};

pub use drawers::Drawers;
pub use export::export_dialog;
pub use handout::handout;
pub use qr::qr_code;

use crate::{
    markup::icon,
    state::{Named, State, ThemeName},
    views::{self, Pane, common::Context},
};

/// The contents of one element of `index.html`, by its id.
pub type Region = (&'static str, Markup);

/// The regions that never change.
pub fn fixed_regions() -> [Region; 2] {
    let keys = html! {
        @for about in views::all().map(|view| view.about()) {
            dt { (about.title) } dd { ((about.keyboard)()) }
        }
    };
    [("lesson-menu", lessons::menu()), ("view-keys", keys)]
}

/// The regions that follow the state.
pub fn regions(context: &Context, drawers: &mut Drawers) -> Vec<Region> {
    let mut regions = vec![
        ("history", history(context)),
        ("search", search::search(context.session)),
        ("lesson", lessons::step(context.state)),
        ("inputs", controls::controls(context)),
        ("themes", themes(context.state)),
    ];
    regions.extend(panes::regions(context, drawers));
    regions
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

/// The document's title, which tells one bookmark from another.
pub fn title(state: &State) -> String {
    let name =
        state.selection.class().map_or("Sublattice".into(), |class| format!("Class {class}"));
    let pane = if Pane::Companion.is_in_sight(state) { Pane::Companion } else { Pane::Lattice };
    let place = match state.lesson {
        Some(place) => format!("Lesson {}, step {}", place.lesson + 1, place.step + 1),
        None => pane.view(state).about().title.into(),
    };
    format!("{name}, index {} · {place} · Hexwell", state.index())
}

fn history(context: &Context) -> Markup {
    let history = context.session.history();
    html! {
        @for (id, label, is_possible) in [("undo", "Undo", history.can_undo()), ("redo", "Redo", history.can_redo())] {
            button.icon.quiet #(id) type="button" data-ui=(id) aria-label=(label) title=(label)
                aria-disabled=(!is_possible) { (icon("undo")) }
        }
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
