//! The app, and the parts of the browser that show it.

use std::rc::Rc;

use super::{
    address::{Address, DraftMark},
    dom, overlay,
    schedule::{self, now},
    storage::{self, DraftStorage},
    surface::{self, Surface},
    thumbnails::Thumbnails,
    words::PageWriter,
};
use crate::{
    app::{App, Message},
    editor::{Drafts, offline},
    render::backdrop,
    state::{
        Named,
        lesson::{Place, Provenance, file},
    },
    views::{self, Pane},
};

pub struct Shell {
    pub app: App,
    pub drafts: Drafts,
    address: Address,
    words: PageWriter,
    surfaces: [Surface; 2],
    thumbnails: Thumbnails,
    pub drawn_at: f64,
}

impl Shell {
    pub fn new() -> Self {
        let enclosed = dom::document().get_element_by_id(offline::ELEMENT);
        let enclosed = enclosed.and_then(|element| element.text_content());
        let enclosed = enclosed.map(|text| file::read_json(&text)).transpose();
        let mut opening = views::opening_state();
        opening.theme = storage::theme();
        opening.enclosed = enclosed.clone().unwrap_or_default().map(Rc::new);

        let mut address = Address::default();
        let (link, mark) = address.take_change().unwrap_or_default();
        let mut shell = Self {
            app: App::new(&opening, &link),
            drafts: Drafts::new(Box::new(DraftStorage)),
            address,
            words: PageWriter::new(),
            surfaces: Default::default(),
            thumbnails: Thumbnails::default(),
            drawn_at: 0.0,
        };
        if let Err(why) = enclosed {
            let problem = format!("The lesson in this page could not be opened. {why}");
            shell.app.handle(Message::edit(|session| session.complain(problem)), now());
        }
        shell.follow_mark(DraftMark::before_reload().or(mark));
        shell
    }

    /// Applies the messages, and brings storage, the address and the words up to date.
    pub fn update(&mut self, messages: Vec<Message>) {
        for message in messages {
            let ends_drag = message.ends_drag();
            let theme_before = self.app.session().chosen_theme();
            let change = self.app.handle(message, now());
            if self.app.session().chosen_theme() != theme_before {
                storage::keep_theme(self.app.session().chosen_theme());
            }
            let mark = self.keep_draft();
            self.address.note(self.app.state(), mark, change);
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
        let has_thumbnails_left = self.thumbnails.paint_next(&self.app);
        self.address.catch_up() || self.app.is_moving() || has_thumbnails_left
    }

    pub fn work_some(&mut self) {
        schedule::slice(&mut || self.app.work_step());
    }

    /// Opens the link in the address bar, if someone else has changed it.
    pub fn follow_address(&mut self) {
        if let Some((link, mark)) = self.address.take_change() {
            self.app.handle(Message::edit(move |session| session.open(&link)), now());
            self.follow_mark(mark);
        }
    }

    /// Stores the open draft, if there is one, and gives its mark for the browser's history.
    fn keep_draft(&mut self) -> Option<DraftMark> {
        let state = self.app.session().state_at_rest();
        let place = state.lesson.as_ref()?;
        let draft = place.draft()?;
        let keeping = self.drafts.keep(draft, &place.lesson);
        let key = self.drafts.stored_key(draft);
        let mark = DraftMark { key, step: place.step, is_editing: state.is_editing() };
        self.app.set_keeping(keeping);
        Some(mark)
    }

    fn follow_mark(&mut self, mark: Option<DraftMark>) {
        if let Some(mark) = mark {
            self.resume_draft(mark);
        }
        let mark = self.keep_draft();
        self.address.remember(mark);
    }

    /// Turns the lesson of a marked address back into its draft. Storage has the newer version, if it
    /// has one at all.
    fn resume_draft(&mut self, mark: DraftMark) {
        let linked = self.app.state().lesson.as_ref().map(|place| place.lesson.clone());
        let stored = mark.key.and_then(|key| self.drafts.resume(key));
        let resumed =
            stored.or_else(|| linked.map(|lesson| (self.drafts.begin(lesson.clone()), lesson)));
        let Some((draft, lesson)) = resumed else { return };
        let provenance =
            if mark.is_editing { Provenance::Edited(draft) } else { Provenance::Presented(draft) };
        let step = mark.step.min(lesson.steps.len() - 1);
        let place = Place::start(lesson, provenance).at_step(step);
        self.app.handle(Message::edit(|session| session.resume(place)), now());
    }

    /// Starts afresh, after the system's theme, the pixel ratio or a canvas has changed.
    pub fn repaint(&mut self) {
        backdrop::forget();
        self.surfaces = Default::default();
        self.thumbnails = Thumbnails::default();
        self.words.forget_theme();
        self.app.invalidate();
    }
}
