//! Writes the panel's settings into the DOM, touching only what has changed.

use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, HtmlInputElement};

use super::{
    app::App,
    dom::{self, by_id, set_attribute},
    motion::Motion,
};
use crate::{
    drawing::Theme,
    figure::Pane,
    panel::{self, Context, Setting, Settings},
    state::{Named, ThemeName},
    work::Status,
};

const DARK: &str = "(prefers-color-scheme: dark)";

/// The bytes of markup that are written at once, unless one element has more. The rest waits for
/// a later task, since the browser lays out all that is new in one.
const BATCH: usize = 1500;

/// `index.html` has these folded: they do nothing yet, and the first layout is the dearest.
const FOLDED_AT_START: [&str; 4] = ["companion", "facts", "menu", "inputs"];
/// When the size of type changes, these are laid out again one at a time, the last one first.
const FOLDING: [&str; 7] = ["details", "members", "ranking", "lead", "facts", "menu", "inputs"];

#[derive(Default)]
pub struct Page {
    settings: Settings,
    /// For each setting, whether it is still to be written.
    due: Vec<bool>,
    /// The row of the ranked table to scroll to, once all is written.
    scroll_to: Option<usize>,
    /// The parts that wait for their turn to be laid out.
    folded: Vec<&'static str>,
    theme: Option<ThemeName>,
}

pub fn listen() {
    if let Ok(Some(query)) = dom::window().match_media(DARK) {
        dom::listen(&query, "change", |app, _| app.update_page());
    }
}

/// Moves the progress bar.
pub fn show_progress(status: Status) {
    let share = if let Status::Running(share) = status { share } else { 0.0 };
    set_attribute(&by_id("progress"), "value", &((100.0 * share) as u32).to_string());
}

impl App {
    pub fn update_page(&mut self) {
        self.update_theme();
        self.page.scroll_to = self.ranking.follow(&self.state, &self.work).or(self.page.scroll_to);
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
        let page = &mut self.page;
        let is_due = |(at, entry)| page.settings.get(at) != Some(entry) || page.due[at];
        page.due = settings.iter().enumerate().map(is_due).collect();
        page.settings = settings;
        page.write_some();
        if page.is_behind() {
            self.catch_up();
        }
        self.fields.show(&self.state);
        let _ = dom::root().toggle_attribute_with_force("data-framed", self.is_embedded());
    }

    fn update_theme(&mut self) {
        let system = || if dom::matches_media(DARK) { ThemeName::Dark } else { ThemeName::Light };
        let name = self.state.theme.unwrap_or_else(system);
        let before = self.page.theme.replace(name);
        if before != Some(name) {
            if before.is_none() {
                self.page.fold(&FOLDED_AT_START);
            } else if before == Some(ThemeName::Projector) || name == ThemeName::Projector {
                // Type and rows change their size, so all must be laid out and scrolled to anew.
                self.page.fold(&FOLDING);
                self.ranking.lose_place();
            }
            set_attribute(&dom::root(), "data-theme", name.name());
            self.theme = Theme::from_variables(&dom::root_style);
            Pane::BOTH.into_iter().for_each(|pane| self.redraw(pane));
        }
    }
}

impl Page {
    pub fn is_behind(&self) -> bool {
        self.due.contains(&true) || !self.folded.is_empty() || self.scroll_to.is_some()
    }

    fn fold(&mut self, ids: &[&'static str]) {
        for id in ids {
            set_attribute(&by_id(id), "data-folded", "");
            self.folded.push(id);
        }
    }

    /// Unfolds one part, or else writes one batch.
    pub fn catch_up_some(&mut self) {
        match self.folded.pop() {
            Some(id) => drop(by_id(id).remove_attribute("data-folded")),
            None => self.write_some(),
        }
    }

    /// Writes one batch of markup, and every setting that is only a few words or no markup at all.
    fn write_some(&mut self) {
        let mut written = 0;
        for ((id, setting), due) in self.settings.iter().zip(&mut self.due).filter(|entry| *entry.1)
        {
            let length = if let Setting::Html(html) = setting { html.len() } else { 0 };
            if written == 0 || length < 40 || written + length <= BATCH {
                apply(&by_id(id), setting);
                (*due, written) = (false, written + length);
            }
        }
        if !self.due.contains(&true)
            && self.folded.is_empty()
            && let Some(row) = self.scroll_to.take()
        {
            super::ranking::scroll_to(row);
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
    let [name, command] =
        ["name", "data-do"].map(|key| focused.get_attribute(key).unwrap_or_default());
    let kind = command.split('=').next().unwrap_or("");
    let successor =
        dom::select(element, &format!("button:is([name=\"{name}\"], [data-do=\"{command}\"])"))
            .or_else(|| {
                dom::select(element, &format!("button[data-do^=\"{kind}=\"]"))
                    .filter(|_| kind != "row")
            });
    let container =
        element.closest("[tabindex]").ok().flatten().map(JsCast::unchecked_into::<HtmlElement>);
    if let Some(target) = successor.or(container) {
        let options = web_sys::FocusOptions::new();
        options.set_prevent_scroll(true);
        let _ = target.focus_with_options(&options);
    }
}
