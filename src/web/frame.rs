//! What is drawn when. Only a change asks for a frame, so an idle page draws nothing.
//!
//! After a change, the page catches up in short tasks: the words, the layout, each figure, and any
//! long work. The pane of a drag is drawn in the frames instead, and `pacer` says when the rest may
//! follow.

use wasm_bindgen_futures::spawn_local;

use super::{
    app::{self, App},
    pacer::{Drag, Pacer},
    page,
    pane::Surface,
    schedule::{self, SLICE, now},
};
use crate::figure::Pane;

/// Up to here an index has too few classes, and too few digits, to take any time.
const QUICK_INDEX: u64 = 10u64.pow(12);

#[derive(Default)]
pub struct Frames {
    pub pacer: Pacer,
    requested: bool,
    catching_up: bool,
    /// Whether the words, and whether the panes' sizes, may be out of date.
    words_stale: bool,
    sizes_stale: bool,
    /// How many calls of [`with_frames`] are under way.
    wakers: u32,
}

impl Frames {
    pub fn dragged(&self) -> Option<Pane> {
        self.pacer.drag.map(|drag| drag.pane)
    }
}

impl App {
    pub fn redraw(&mut self, pane: Pane) {
        self.surfaces[pane as usize].invalidate();
        self.request_frame();
    }

    pub fn request_frame(&mut self) {
        if !std::mem::replace(&mut self.frames.requested, true) {
            schedule::next_frame(|app| {
                app.frames.requested = false;
                app.move_on();
                app.frame();
            });
        }
    }

    /// Has everything brought up to date. The words go first, and at once unless they wait on the
    /// classes of a huge index.
    pub fn show_step(&mut self) {
        (self.frames.pacer.drag, self.frames.words_stale) = (None, true);
        self.surfaces.iter_mut().for_each(Surface::invalidate);
        if self.state.index() <= QUICK_INDEX {
            self.refresh();
        }
        self.catch_up();
    }

    /// Notes one change of a drag in a pane. A pan or a zoom has no followers.
    pub fn show_slide(&mut self, pane: Pane, has_followers: bool) {
        if self.frames.dragged().is_some_and(|dragged| dragged != pane) {
            self.finish_slide();
        }
        self.frames.pacer.note_move(pane, has_followers, now());
        self.redraw(pane);
    }

    /// Makes up for whatever a drag has given up.
    pub fn finish_slide(&mut self) {
        match self.frames.pacer.drag.take() {
            Some(Drag { has_followers: true, .. }) => self.show_step(),
            Some(Drag { pane, .. }) => self.redraw(pane),
            None => {}
        }
    }

    fn frame(&mut self) {
        match self.frames.pacer.drag {
            Some(drag) if self.surfaces[drag.pane as usize].stale || !drag.is_resting(now()) => {
                self.drag_frame(drag.pane)
            }
            Some(_) => self.finish_slide(),
            None if self.frames.catching_up => {}
            None => {
                if schedule::slice(SLICE, &mut || self.draw_some()) {
                    self.catch_up();
                }
            }
        }
        if self.frames.dragged().is_some() || self.frames.wakers > 0 {
            self.request_frame();
        }
    }

    fn drag_frame(&mut self, pane: Pane) {
        self.frames.pacer.note_frame(now());
        if self.surfaces[pane as usize].stale {
            // Of a huge crowd of dots, those that one slice gathers must do.
            self.prepare(pane);
            self.paint(pane);
            self.fields.show(&self.state);
        }
        if !self.frames.catching_up && self.frames.pacer.gives_turn(now()) {
            self.frames.words_stale = true;
            self.surfaces[1 - pane as usize].invalidate();
            self.catch_up();
        }
    }

    pub fn catch_up(&mut self) {
        if !std::mem::replace(&mut self.frames.catching_up, true) {
            spawn_local(async {
                schedule::pause().await;
                while app::with(App::catch_up_some) {
                    schedule::pause().await;
                }
            });
        }
    }

    fn catch_up_some(&mut self) -> bool {
        let start = now();
        self.frames.catching_up = self.draw_some() || self.work_some(SLICE);
        self.frames.pacer.charge(now() - start);
        self.frames.catching_up
    }

    /// Brings one stale thing up to date, and says whether there was one.
    pub fn draw_some(&mut self) -> bool {
        let waits = |&pane: &Pane| {
            self.surfaces[pane as usize].stale && self.frames.dragged() != Some(pane)
        };
        let (stale, start) = (Pane::BOTH.into_iter().find(waits), now());
        // In each case, what was slow to work out is shown in the next task.
        if self.frames.words_stale {
            self.work.prepare_index(&self.state);
            if now() - start < SLICE / 2.0 {
                self.refresh();
            }
        } else if std::mem::take(&mut self.frames.sizes_stale) {
            self.measure();
        } else if self.page.is_behind() {
            self.page.catch_up_some();
            // Measuring lays it out now, and so spares the next frame.
            self.measure();
        } else if let Some(pane) = stale {
            if self.prepare(pane) && now() - start < SLICE / 2.0 {
                self.paint(pane);
            }
        } else {
            return false;
        }
        true
    }

    /// Does some of the long work, and says whether there was any.
    fn work_some(&mut self, milliseconds: f64) -> bool {
        if !self.work.advance(&self.state) {
            return false;
        }
        if !schedule::slice(milliseconds, &mut || self.work.advance(&self.state)) {
            self.frames.words_stale = true;
            self.redraw(Pane::Companion);
        }
        page::show_progress(self.work.status(&self.state));
        true
    }

    /// Updates the words. Brief work is done first, so that no progress bar flickers.
    pub fn refresh(&mut self) {
        if self.work.is_brief(&self.state) {
            self.work_some(f64::INFINITY);
        }
        (self.frames.words_stale, self.frames.sizes_stale) = (false, true);
        self.update_page();
        self.catch_up();
    }
}

/// Waits until the long work for the view in sight is over, and the page is drawn. It does not
/// wait for frames, which a tab in the background never gets.
pub async fn settled() {
    app::with(|app| {
        app.finish_slide();
        app.catch_up();
    });
    while app::with(|app| app.frames.catching_up) {
        schedule::pause().await;
    }
}

/// Keeps frames coming while it waits. Without them, Chromium does its own idle work, such as the
/// encoding of a PNG, in tasks of 50 ms.
pub async fn with_frames<T>(work: impl Future<Output = T>) -> T {
    app::with(|app| {
        app.frames.wakers += 1;
        app.request_frame();
    });
    let outcome = work.await;
    app::with(|app| app.frames.wakers -= 1);
    outcome
}
