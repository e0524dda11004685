//! Writes the panel's settings into the DOM, touching only what has changed.

use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, HtmlInputElement};

use super::{
    app::App,
    dom::{self, by_id, set_attribute},
    motion::Motion,
};
use crate::{
    figure::{Pane, drawing::Theme},
    panel::{self, Context, Setting, Settings},
    state::{Named, ThemeName},
};

const DARK: &str = "(prefers-color-scheme: dark)";

#[derive(Default)]
pub struct Page {
    shown: Settings,
    theme: Option<ThemeName>,
}

pub fn listen() {
    if let Ok(Some(query)) = dom::window().match_media(DARK) {
        dom::listen(&query, "change", |app, _| app.update_page());
    }
}

impl App {
    pub fn update_page(&mut self) {
        self.update_theme();
        let scroll_to = self.ranking.follow(&self.state, &self.work);
        let settings = panel::settings(&Context {
            state: &self.state,
            work: &self.work,

            problems: &self.problems,
            field_errors: self.fields.errors(),
            ranking: self.ranking.window,
            playing: matches!(self.motion, Some(Motion::Reduction(_))),
            can_undo: self.history.can_undo(),
            can_redo: self.history.can_redo(),
        });
        for (at, entry) in settings.iter().enumerate() {
            if self.page.shown.get(at) != Some(entry) {
                apply(&by_id(&entry.0), &entry.1);
            }
        }
        self.page.shown = settings;
        self.fields.show(&self.state);
        if let Some(row) = scroll_to {
            super::ranking::scroll_to(row);
        }
        let _ = dom::root().toggle_attribute_with_force("data-framed", self.is_embedded());
    }

    fn update_theme(&mut self) {
        let system = || if dom::matches_media(DARK) { ThemeName::Dark } else { ThemeName::Light };
        let name = self.state.theme.unwrap_or_else(system);
        if self.page.theme.replace(name) != Some(name) {
            set_attribute(&dom::root(), "data-theme", name.name());
            self.theme = Theme::from_variables(&dom::root_style);
            Pane::BOTH.into_iter().for_each(|pane| self.redraw(pane));
        }
    }
}

fn apply(element: &HtmlElement, setting: &Setting) {
    let input: &HtmlInputElement = element.unchecked_ref();
    match setting {
        Setting::Html(html) => replace_keeping_focus(element, html),
        Setting::Attribute(name, value) => set_attribute(element, name, value),
        Setting::Flag(name, on) => drop(element.toggle_attribute_with_force(name, *on)),
        Setting::Checked(on) => input.set_checked(*on),
        Setting::Value(value) => input.set_value(&value.to_string()),
        Setting::Reveal(true) => set_attribute(element, "open", ""),
        Setting::Reveal(false) => {}
    }
}

/// If the focus was inside, it goes to the same button again, to one of its kind, or to the
/// container, so that a keyboard user keeps their place.
fn replace_keeping_focus(element: &HtmlElement, html: &str) {
    let focused = dom::document()
        .active_element()
        .filter(|active| element.contains(Some(active)) && *active != **element);
    element.set_inner_html(html);
    let Some(focused) = focused else { return };
    let command = focused.get_attribute("data-do").unwrap_or_default();
    let kind = command.split('=').next().unwrap_or("");
    let successor = dom::select(element, &format!("button[data-do=\"{command}\"]")).or_else(|| {
        dom::select(element, &format!("button[data-do^=\"{kind}=\"]")).filter(|_| kind != "row")
    });
    let container =
        element.closest("[tabindex]").ok().flatten().map(JsCast::unchecked_into::<HtmlElement>);
    if let Some(target) = successor.or(container) {
        let options = web_sys::FocusOptions::new();
        options.set_prevent_scroll(true);
        let _ = target.focus_with_options(&options);
    }
}
