//! State to the words, tables and control settings round the figures. No browser code.

mod conic;
mod facts;
mod html;
mod index;
mod lessons;
mod message;
mod qr;
mod survey;
mod tools;
mod views;

use hexwell::math::Conic;

pub use index::Window;
pub use lessons::menu as lesson_menu;
pub use qr::qr_code;

use crate::{
    state::{Layer, Named, Stage, State, ThemeName, View},
    work::{Status, Work},
};

/// What one element should show.
#[derive(Clone, Debug, PartialEq)]
pub enum Setting {
    /// Markup. Users' text in it has been escaped.
    Html(String),
    Attribute(&'static str, String),
    /// An attribute that is there or not, such as `hidden`.
    Flag(&'static str, bool),
    Checked(bool),
    /// A slider's position.
    Value(u64),
    /// Opens a `<details>` when this turns true, and leaves closing it to the user.
    Reveal(bool),
}

/// Everything that the page outside the figures depends on.
pub struct Context<'a> {
    pub state: &'a State,
    pub work: &'a Work,

    /// Why the last link or action was refused, in whole or in part.
    pub problems: &'a [String],
    /// The errors that stand beside fields.
    pub field_errors: Vec<String>,
    pub ranking: Window,
    pub playing: bool,
    pub can_undo: bool,
    pub can_redo: bool,
}

/// Settings by element id. The list always has the same elements in the same order.
pub type Settings = Vec<(String, Setting)>;

type Set<'a> = &'a mut dyn FnMut(&str, Setting);

fn hidden(hidden: bool) -> Setting {
    Setting::Flag("hidden", hidden)
}

pub fn settings(context: &Context) -> Settings {
    let mut all = Settings::new();
    for part in [controls, tools, lesson_and_stage, companion, long_work] {
        part(context, &mut |id, setting| all.push((id.into(), setting)));
    }
    all
}

fn controls(context: &Context, set: Set) {
    let (state, selection) = (context.state, &context.state.selection);
    set("app", Setting::Attribute("data-stage", state.stage.name().into()));
    set("app", Setting::Attribute("data-view", state.view.name().into()));
    set("app", Setting::Flag("data-embed", state.embed));
    set("undo", Setting::Attribute("aria-disabled", (!context.can_undo).to_string()));
    set("redo", Setting::Attribute("aria-disabled", (!context.can_redo).to_string()));
    let (m, n) = selection.pair().unwrap_or((1, 1));
    for (id, value) in [
        ("m-slider", m),
        ("n-slider", n),
        ("J-slider", state.index()),
        ("shells", state.shells as u64),
    ] {
        set(id, Setting::Value(value));
    }
    set("message", Setting::Html(message::html(context)));

    for (id, html) in facts::values(selection) {
        set(id, Setting::Html(html));
    }
    set(
        &format!("theme-{}", state.theme.map_or("system", ThemeName::name)),
        Setting::Checked(true),
    );
}

fn tools(context: &Context, set: Set) {
    let state = context.state;
    for &(layer, name) in Layer::ALL {
        set(&format!("layer-{name}"), Setting::Checked(state.layers.has(layer)));
    }
    set("layers", Setting::Reveal(state.layers != Default::default()));
    set("interference", hidden(!state.layers.has(Layer::Interference)));
    set("shell-sums", Setting::Html(tools::shell_sums(state)));
    set("basis", Setting::Reveal(state.reduction.is_some()));
    set("reduction", Setting::Html(tools::reduction(state)));
    set("play", Setting::Html(if context.playing { "Pause" } else { "Play" }.into()));
    set("compare", Setting::Reveal(state.pinned.is_some()));
    set("comparison", Setting::Html(tools::comparison(state)));
}

fn lesson_and_stage(&Context { state, .. }: &Context, set: Set) {
    set("lesson", hidden(state.lesson.is_none()));
    for (id, html) in lessons::step(state) {
        set(id, Setting::Html(html));
    }

    for (id, alone) in [("lattice-expand", Stage::Lattice), ("companion-expand", Stage::Companion)]
    {
        let (stage, label) = if state.stage == alone {
            (Stage::Both, "Show both panes")
        } else {
            (alone, "Give this pane the whole stage")
        };
        set(id, Setting::Attribute("data-do", format!("stage={}", stage.name())));
        set(id, Setting::Attribute("aria-label", label.into()));
        set(id, Setting::Attribute("title", label.into()));
    }
}

fn companion(context: &Context, set: Set) {
    let state = context.state;
    for &(view, name) in View::ALL {
        set(
            &format!("tab-{name}"),
            Setting::Attribute("aria-selected", (view == state.view).to_string()),
        );
        set(
            &format!("tab-{name}"),
            Setting::Attribute("tabindex", if view == state.view { "0" } else { "-1" }.into()),
        );
    }
    set("view", Setting::Attribute("aria-labelledby", format!("tab-{}", state.view.name())));
    let (lead, details) =
        if state.stage == Stage::Lattice { Default::default() } else { views::html(context) };
    set("lead", Setting::Html(lead));
    set("details", Setting::Html(details));
    let count = if state.shows(View::Index) { context.work.index(state).classes.len() } else { 0 };
    set("ranking", hidden(count == 0));
    set("ranking-table", Setting::Attribute("aria-rowcount", (count + 1).to_string()));
    set(
        "ranking-rows",
        Setting::Html(if count > 0 { index::rows(context) } else { String::new() }),
    );
    set("members", Setting::Html(if count > 0 { index::members(state) } else { String::new() }));
    set("shade", Setting::Checked(state.shade));
    set("line", hidden(state.conic_is_papers()));
    for (id, conic) in [("conic-norm", Conic::NORM_FORM), ("conic-angle", Conic::ANGLE_FORM)] {
        set(id, Setting::Attribute("aria-pressed", (state.conic == conic).to_string()));
    }
    set(&format!("filter-{}", state.filter.name()), Setting::Checked(true));
}

fn long_work(context: &Context, set: Set) {
    let status = context.work.status(context.state);
    let (words, button) = if status == Status::Cancelled {
        ("Cancelled", "Start again")
    } else {
        ("Working…", "Cancel")
    };
    set("work", hidden(status == Status::Done));
    set("work-words", Setting::Html(words.into()));
    set("cancel", Setting::Html(button.into()));
}
