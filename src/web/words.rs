//! The page outside the canvases: it writes the regions whose markup has changed, and the theme.

use super::{
    dom::{self, by_id, set_attribute},
    long_list::LongList,
    patch,
};
use crate::{
    app::App,
    drawing::Theme,
    page,
    state::{Named, Session, State, ThemeName},
};

pub const DARK: &str = "(prefers-color-scheme: dark)";

#[derive(Default)]
pub struct PageWriter {
    /// Each region's markup as last written.
    written: Vec<Option<String>>,
    theme: Option<ThemeName>,

    list: LongList,
    was_dragging: bool,
}

impl PageWriter {
    pub fn new() -> Self {
        for (id, markup) in page::fixed_regions() {
            patch::children(&by_id(id), &markup.0);
        }
        Self::default()
    }

    pub fn forget_theme(&mut self) {
        self.theme = None;
    }

    pub fn write(&mut self, app: &mut App) {
        if let Some(theme) = self.write_theme(app.state()) {
            app.set_theme(theme);
        }
        let state = app.state();
        for (name, value) in page::layout_attributes(state) {
            dom::set_optional(&by_id("app"), name, value.as_deref());
        }
        for (name, value) in page::hiding_attributes(app.session()) {
            dom::set_optional(&dom::root(), name, value.as_deref());
        }
        // The status line still speaks while it takes no room, but is then no stop for Tab.
        let is_folded = state.can_reveal() && !state.is_editing();
        dom::set_optional(&by_id("message"), "tabindex", Some(if is_folded { "-1" } else { "0" }));
        dom::set_optional(
            &dom::root(),
            "data-framed",
            (state.embed || dom::is_framed()).then_some(""),
        );
        dom::set_optional(&by_id("view"), "aria-labelledby", Some(&format!("tab-{}", state.view)));
        self.announce(app.session());
        self.write_regions(app);
        if self.list.follow() {
            self.write_regions(app);
        }
        patch::sync_inputs();
    }

    /// A screen reader hears nothing of a drag until it ends, and then the result once.
    fn announce(&mut self, session: &Session) {
        let message = by_id("message");
        let is_dragging = session.is_dragging();
        dom::set_optional(&message, "aria-live", Some(if is_dragging { "off" } else { "polite" }));
        let has_drag_ended = self.was_dragging && !is_dragging;
        self.was_dragging = is_dragging;
        if has_drag_ended {
            // Only what is written anew is read out.
            message.set_text_content(None);
            self.written.clear();
        }
        let title = page::title(session.state());
        if !is_dragging && dom::document().title() != title {
            dom::document().set_title(&title);
        }
    }

    fn write_regions(&mut self, app: &mut App) {
        let regions = app.regions(self.list.top_row());
        self.written.resize(regions.len(), None);
        for ((id, markup), written) in regions.into_iter().zip(&mut self.written) {
            if written.as_ref() != Some(&markup.0) {
                patch::children(&by_id(id), &markup.0);
                *written = Some(markup.0);
            }
        }
    }

    /// Gives the figures' theme if it has changed.
    fn write_theme(&mut self, state: &State) -> Option<Theme> {
        let system = || if dom::matches_media(DARK) { ThemeName::Dark } else { ThemeName::Light };
        let name = state.theme.unwrap_or_else(system);
        (self.theme.replace(name) != Some(name)).then(|| {
            set_attribute(&dom::root(), "data-theme", name.name());
            Theme::from_variables(&dom::root_style)
        })
    }
}
