//! The page outside the canvases: it writes the regions whose markup has changed, and the theme.

use super::{
    dom::{self, by_id, set_attribute},
    long_list::LongList,
    patch,
};
use crate::{
    drawing::Theme,
    page,
    state::{Named, Session, State, ThemeName},
    views::{
        self,
        common::{Context, Work},
    },
};

pub const DARK: &str = "(prefers-color-scheme: dark)";

#[derive(Default)]
pub struct Words {
    is_fresh: bool,
    /// Each region's markup as last written.
    written: Vec<String>,
    theme: Option<ThemeName>,
    list: LongList,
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
        set_attribute(&by_id("view"), "aria-labelledby", &format!("tab-{}", state.view));
        self.write_regions(session, work);
        if self.list.follow() {
            self.write_regions(session, work);
        }
        patch::sync_inputs();
        theme
    }

    fn write_regions(&mut self, session: &Session, work: &Work) {
        let top_row = self.list.top_row();
        let regions = page::regions(&Context { session, state: session.state(), work, top_row });
        self.written.resize(regions.len(), "unwritten".into());
        for ((id, markup), written) in regions.into_iter().zip(&mut self.written) {
            if markup.0 != *written {
                patch::children(&by_id(id), &markup.0);
                *written = markup.0;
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
