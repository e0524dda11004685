//! The app, and the parts of the browser that show it.

use super::{
    address::Address,
    dom, overlay,
    schedule::{self, now},
    surface::{self, Surface},
    words::Words,
};
use crate::{
    app::{App, Message},
    render::backdrop,
    state::Named,
    views::Pane,
};

pub struct Shell {
    pub app: App,
    address: Address,
    words: Words,
    surfaces: [Surface; 2],
    pub drawn_at: f64,
}

impl Shell {
    pub fn new() -> Self {
        let mut address = Address::default();
        let app = App::new(&address.take_change().unwrap_or_default());
        Self { app, address, words: Words::new(), surfaces: Default::default(), drawn_at: 0.0 }
    }

    /// Applies the messages, and brings the address and the words up to date.
    pub fn update(&mut self, messages: Vec<Message>) {
        for message in messages {
            let ends_drag = message.ends_drag();
            let change = self.app.handle(message, now());
            self.address.note(self.app.state(), change);
            if ends_drag {
                self.address.write();
            }
        }
        for pane in Pane::BOTH {
            let held = self.app.holds_pointers(pane).then_some("");
            dom::set_optional(&surface::canvas(pane), "data-held", held);
        }
        if self.app.take_stale_words() {
            // Work that one slice finishes needs no progress bar.
            self.work_some();
            self.words.write(&mut self.app);
        }
    }

    /// Draws the panes that have changed, and says whether another frame is needed.
    pub fn draw(&mut self) -> bool {
        self.drawn_at = now();
        dom::set_optional(&dom::by_id("app"), "data-lit", self.app.light_up().map(Named::name));
        // A tab in the background gets no frames to glide in.
        let is_reduced =
            dom::matches_media("(prefers-reduced-motion: reduce)") || dom::document().hidden();
        let pictures = Pane::BOTH.map(|pane| {
            Some((pane, self.app.picture(pane, surface::size(pane), self.drawn_at, is_reduced)?))
        });
        for (pane, picture) in pictures.iter().flatten() {
            self.surfaces[*pane as usize].paint(&surface::canvas(*pane), picture);
        }
        // These come last: after a change to the page, measuring or painting lays it out again.
        for (pane, picture) in pictures.iter().flatten() {
            dom::set_optional(&surface::canvas(*pane), "data-over", picture.cursor);
            overlay::show(*pane, &picture.figure, self.app.session());
        }
        self.address.catch_up() || self.app.is_moving()
    }

    pub fn work_some(&mut self) {
        schedule::slice(&mut || self.app.work_step());
    }

    /// Opens the link in the address bar, if someone else has changed it.
    pub fn follow_address(&mut self) {
        if let Some(link) = self.address.take_change() {
            self.app.handle(Message::edit(move |session| session.open(&link)), now());
        }
    }

    /// Starts afresh, after the system's theme, the pixel ratio or a canvas has changed.
    pub fn repaint(&mut self) {
        backdrop::forget();
        self.surfaces = Default::default();
        self.words.forget_theme();
        self.app.invalidate();
    }
}
