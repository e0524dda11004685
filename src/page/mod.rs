//! The markup round the views: controls, tabs, drawers, messages and lessons. No browser code.

mod controls;
mod display;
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
    editor::{self, Keeping},
    markup::icon,
    state::{
        Named, Part, Session, State,
        lesson::{Place, Provenance},
    },
    views::{self, Pane, common::Context},
};

/// The contents of one element of `index.html`, by its id.
pub type Region = (&'static str, Markup);

/// The name of an attribute, and its value unless it is absent.
pub type Attribute = (&'static str, Option<String>);

/// The regions that never change.
pub fn fixed_regions() -> [Region; 2] {
    let keys = html! {
        @for about in views::all().map(|view| view.about()) {
            dt { (about.title) } dd { ((about.keyboard)()) }
        }
    };
    [("lesson-menu", lessons::menu()), ("view-keys", keys)]
}

/// The regions that follow the state. `can_fit` says which panes' figures are not fitted already.
pub fn regions(
    context: &Context,
    drawers: &mut Drawers,
    can_fit: [bool; 2],
    keeping: Keeping,
) -> Vec<Region> {
    let words = panes::words(context, drawers);
    let mut regions = vec![
        ("history", history(context)),
        ("search", search::search(context.session)),
        ("lesson", lessons::player(context, &words)),
        ("editor", editor::panel(context, &words, keeping)),
        ("inputs", controls::controls(context)),
        ("themes", display::themes(context.state)),
        ("parts", display::parts(context.state)),
    ];
    regions.extend(panes::regions(context, words, drawers, can_fit));
    regions
}

/// The attributes of `#app`, by which the styles lay it out.
pub fn layout_attributes(state: &State) -> [Attribute; 5] {
    let lesson = state.lesson.as_ref().map(|place| match place.provenance {
        Provenance::BuiltIn(_) => "built-in",
        Provenance::Edited(_) => "edited",
        Provenance::Sent | Provenance::Enclosed | Provenance::Presented(_) => "own",
    });
    [
        ("data-stage", Some(state.stage.name().into())),
        ("data-view", Some(state.view.into())),
        ("data-panel", lesson.map(String::from)),
        ("data-embed", state.embed.then(String::new)),
        ("data-zooms", Pane::Companion.view(state).about().zooms.then(String::new)),
    ]
}

/// The attributes of the root, by which the styles hide parts, or in the editor dim them.
pub fn hiding_attributes(session: &Session) -> [Attribute; 3] {
    let state = session.state();
    let names = state.hidden_now().names(" ");
    let is_editing = state.is_editing();
    // A drag hides revealed answers at once, but the figure takes their room only at its end.
    let has_room = !is_editing && session.state_at_rest().can_reveal();
    [
        ("data-hide", (!is_editing).then(|| names.clone())),
        ("data-dim", is_editing.then_some(names)),
        ("data-without-answers", has_room.then(String::new)),
    ]
}

/// The document's title, which tells one bookmark from another.
pub fn title(state: &State) -> String {
    let pane = if Pane::Companion.is_in_sight(state) { Pane::Companion } else { Pane::Lattice };
    let place = match &state.lesson {
        Some(Place { provenance: Provenance::BuiltIn(number), step, .. }) => {
            format!("Lesson {}, step {}", number + 1, step + 1)
        }
        Some(place) => {
            return format!("{}, step {} · Hexwell", place.lesson.shown_title(), place.step + 1);
        }
        None => pane.view(state).about().title.into(),
    };
    if state.hidden_now().has(Part::Answers) {
        return format!("{place} · Hexwell");
    }
    let name =
        state.selection.class().map_or("Sublattice".into(), |class| format!("Class {class}"));
    format!("{name}, index {} · {place} · Hexwell", state.index())
}

fn history(context: &Context) -> Markup {
    let history = context.session.history();
    let button = |id: &str, label: &str, is_possible: bool| {
        html! {
            button.icon.quiet #(id) type="button" data-ui=(id) aria-label=(label) title=(label)
                aria-disabled=(!is_possible) { (icon("undo")) }
        }
    };
    html! { (button("undo", "Undo", history.can_undo())) (button("redo", "Redo", history.can_redo())) }
}
