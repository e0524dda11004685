//! What is drawn when. Only a change asks for a frame, so an idle page draws nothing.
//!
//! After a step, the page catches up in short tasks: the words, the layout, each figure, and any
//! long work. During a drag, the pane that moves is drawn in every frame. A machine too slow for
//! everything gives up two things until the drag rests: the words and the other pane lag behind,
//! and a dense screen is drawn at half its resolution.

use wasm_bindgen_futures::spawn_local;

use super::{
    app::{self, App},
    pane::Surface,
    schedule::{self, SLICE, now},
};
use crate::figure::Pane;

/// Words that cost less than this many milliseconds keep up with every frame of a drag.
const CHEAP: f64 = 2.0;
/// A drag that has sent nothing for this long is resting.
const REST: f64 = 90.0;
/// The longest that the words lag behind a drag whose frames are on time.
const LONGEST_LAG: f64 = 1000.0;
/// A frame that comes this long after the last has missed a beat at 60 Hz.
const LATE: f64 = 26.0;

/// Up to here an index has too few classes to take any time.
const QUICK_INDEX: u64 = 10u64.pow(12);

/// A drag, a pinch or a turn of the wheel that has not come to rest.
#[derive(Clone, Copy)]
struct Drag {
    pane: Pane,
    /// The times of its last change, of its last frame, and of the last update of the words.
    moved: f64,
    framed: f64,
    followed: f64,
    /// Whether it has changed more than its own pane since then.
    has_followers: bool,
    /// Rises by 1 with each late frame, and fades.
    lateness: f64,
    coarse: bool,
}

#[derive(Default)]
pub struct Frames {
    requested: bool,
    catching_up: bool,
    /// Whether the words, and whether the panes' sizes, may be out of date.
    words_stale: bool,
    sizes_stale: bool,
    drag: Option<Drag>,
    /// What the words last cost during a drag, layout included.
    words_cost: f64,
    was_coarse: bool,
}

impl Frames {
    pub fn is_dragging(&self) -> bool {
        self.drag.is_some()
    }

    /// The pixel ratio at which to draw a pane on a screen of this ratio.
    pub fn ratio(&self, pane: Pane, screen: f64) -> f64 {
        let coarse = self.drag.is_some_and(|drag| drag.coarse && drag.pane == pane);
        if coarse && screen >= 1.5 { screen / 2.0 } else { screen }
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
        (self.frames.drag, self.frames.words_stale) = (None, true);
        self.surfaces.iter_mut().for_each(Surface::invalidate);
        if self.state.index() <= QUICK_INDEX {
            self.refresh();
        }
        self.catch_up();
    }

    fn catch_up(&mut self) {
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
        // A drag draws in its own frames.
        let drew = self.frames.drag.is_none() && self.draw_some();
        self.frames.catching_up = drew || self.work_some(SLICE);
        self.frames.catching_up
    }

    /// Does some of the long work, and says whether there was any.
    fn work_some(&mut self, milliseconds: f64) -> bool {
        if !self.work.advance(&self.state) {
            return false;
        }
        if schedule::slice(milliseconds, &mut || self.work.advance(&self.state)) {
            // The progress bar moves once a frame.
            self.request_frame();
        } else {
            self.frames.words_stale = true;
            self.redraw(Pane::Companion);
        }
        true
    }

    /// Notes one change of a drag in a pane. A pan or a zoom has no followers.
    pub fn show_slide(&mut self, pane: Pane, has_followers: bool) {
        if self.frames.drag.is_some_and(|drag| drag.pane != pane) {
            self.finish_slide();
        }
        let moved = now();
        let fresh = Drag {
            pane,
            moved,
            framed: f64::MAX,
            followed: moved,
            has_followers,
            // After a drag that was too slow, one late frame is evidence enough.
            lateness: if self.frames.was_coarse { 1.0 } else { 0.0 },
            coarse: false,
        };
        let drag = self.frames.drag.get_or_insert(fresh);
        (drag.moved, drag.has_followers) = (moved, drag.has_followers || has_followers);
        self.redraw(pane);
    }

    /// Makes up for whatever a drag has given up.
    pub fn finish_slide(&mut self) {
        match self.frames.drag.take() {
            Some(Drag { has_followers: true, .. }) => self.show_step(),
            Some(Drag { pane, .. }) => self.redraw(pane),
            None => {}
        }
    }

    fn frame(&mut self) {
        let start = now();
        match self.frames.drag {
            Some(drag) if self.surfaces[drag.pane as usize].stale || start - drag.moved < REST => {
                self.drag_frame(drag, start)
            }
            Some(_) => self.finish_slide(),
            None if self.frames.catching_up => self.update_page(),
            None => while now() - start < SLICE && self.draw_some() {},
        }
        let Frames { words_stale, sizes_stale, drag, .. } = self.frames;
        if words_stale
            || sizes_stale
            || drag.is_some()
            || self.surfaces.iter().any(|surface| surface.stale)
        {
            self.request_frame();
        }
    }

    fn drag_frame(&mut self, mut drag: Drag, start: f64) {
        drag.lateness = 0.9 * drag.lateness + f64::from(start - drag.framed > LATE);
        (drag.coarse, drag.framed) = (drag.coarse || drag.lateness > 1.1, start);
        self.frames.was_coarse = drag.coarse;
        self.frames.drag = Some(drag);
        self.draw_pane(drag.pane);
        self.fields.show(&self.state);
        let keeps_up = |cost: f64| cost < CHEAP && drag.lateness < 0.01;
        let due =
            keeps_up(self.frames.words_cost) || !drag.coarse && start - drag.followed > LONGEST_LAG;
        if due && (drag.has_followers || self.frames.words_stale) {
            let before = now();
            self.refresh();
            self.measure();
            self.frames.words_cost = now() - before;
            let cheap = keeps_up(self.frames.words_cost);
            self.frames.drag = Some(Drag { followed: start, has_followers: !cheap, ..drag });
            if cheap {
                let other = Pane::BOTH[1 - drag.pane as usize];
                self.redraw(other);
                self.draw_pane(other);
            }
        }
    }

    /// Brings one stale thing up to date, and says whether there was one.
    pub fn draw_some(&mut self) -> bool {
        if self.frames.words_stale {
            self.refresh();
        } else if std::mem::take(&mut self.frames.sizes_stale) {
            self.measure();
        } else if let Some(pane) =
            Pane::BOTH.into_iter().find(|&pane| self.surfaces[pane as usize].stale)
        {
            // A figure that was slow to make is painted in the next task.
            let start = now();
            self.prepare(pane);
            if now() - start < SLICE {
                self.draw_pane(pane);
            }
        } else {
            return false;
        }
        true
    }

    /// Updates the words, after a start on any long work: most of it ends there, and then no
    /// progress bar flickers.
    pub fn refresh(&mut self) {
        if self.work_some(SLICE / 2.0) {
            self.catch_up();
        }
        (self.frames.words_stale, self.frames.sizes_stale) = (false, true);
        self.update_page();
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
