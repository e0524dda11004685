//! The page outside the canvases: it writes the regions whose markup has changed, and the theme.

use super::{
    dom::{self, by_id, set_attribute},
    long_list::LongList,
    patch,
};
use crate::{
    drawing::Theme,
    page::{self, Drawers},
    state::{Named, Session, State, ThemeName},
    views::{
        self, Pane,
        common::{Context, Term, Work},
    },
};

pub const DARK: &str = "(prefers-color-scheme: dark)";

#[derive(Default)]
pub struct Words {
    is_fresh: bool,
    /// Each region's markup as last written.
    written: Vec<Option<String>>,
    theme: Option<ThemeName>,
    drawers: Drawers,
    list: LongList,
    was_dragging: bool,
}

impl Words {
    pub fn new() -> Self {
        dom::adopt_styles(&String::from_iter(views::all().map(|view| view.about().stylesheet)));
        for (id, markup) in page::fixed_regions() {
            patch::children(&by_id(id), &markup.0);
        }
        Self::default()
    }

    pub fn is_stale(&self) -> bool {
        !self.is_fresh
    }

    pub fn invalidate(&mut self) {
        self.is_fresh = false;
    }

    pub fn forget_theme(&mut self) {
        self.theme = None;
        self.invalidate();
    }

    pub fn toggle_drawer(&mut self, pane: Pane, id: String) {
        self.drawers.toggle(pane, id);
        self.invalidate();
    }

    pub fn light_up(&self, term: Option<Term>) {
        dom::set_optional(&by_id("app"), "data-lit", term.map(Named::name));
    }

    /// Returns the figures' theme if that has changed.
    pub fn write(&mut self, session: &Session, work: &Work) -> Option<Theme> {
        let (state, app) = (session.state(), by_id("app"));
        self.is_fresh = true;
        let theme = self.write_theme(state);
        for (name, value) in page::attributes(state) {
            dom::set_optional(&app, name, value);
        }
        dom::set_optional(
            &dom::root(),
            "data-framed",
            (state.embed || dom::is_framed()).then_some(""),
        );
        dom::set_optional(&by_id("view"), "aria-labelledby", Some(&format!("tab-{}", state.view)));
        self.announce(session);
        self.write_regions(session, work);
        if self.list.follow() {
            self.write_regions(session, work);
        }
        patch::sync_inputs();
        theme
    }

    /// A screen reader hears nothing of a drag until it ends, and then the result once.
    fn announce(&mut self, session: &Session) {
        let (message, is_dragging) = (by_id("message"), session.is_dragging());
        dom::set_optional(&message, "aria-live", Some(if is_dragging { "off" } else { "polite" }));
        if std::mem::replace(&mut self.was_dragging, is_dragging) && !is_dragging {
            // Only what is written anew is read out.
            message.set_text_content(None);
            self.written.clear();
        }
        let title = page::title(session.state());
        if !is_dragging && dom::document().title() != title {
            dom::document().set_title(&title);
        }
    }

    fn write_regions(&mut self, session: &Session, work: &Work) {
        let context =
            Context { session, state: session.state(), work, top_row: self.list.top_row() };
        let regions = page::regions(&context, &mut self.drawers);
        self.written.resize(regions.len(), None);
        for ((id, markup), written) in regions.into_iter().zip(&mut self.written) {
            if written.as_ref() != Some(&markup.0) {
                patch::children(&by_id(id), &markup.0);
                *written = Some(markup.0);
            }
        }
    }

    fn write_theme(&mut self, state: &State) -> Option<Theme> {
        let system = || if dom::matches_media(DARK) { ThemeName::Dark } else { ThemeName::Light };
        let name = state.theme.unwrap_or_else(system);
        (self.theme.replace(name) != Some(name)).then(|| {
            set_attribute(&dom::root(), "data-theme", name.name());
            Theme::from_variables(&dom::root_style)
        })
    }
}
