//! The running page, apart from the browser: what each message does, and what a frame shows.

mod message;
mod pane;
mod pointing;

use kurbo::Size;

pub use message::{Message, PointedAt, Pointer, PointerKind};
pub use pane::PaneFrame;

use crate::{
    drawing::{Gesture, Motion, Theme},
    editor::Keeping,
    page::{self, Drawers, Region},
    state::{Change, Session, State},
    views::{
        self, Pane,
        common::{Context, Highlight, Scene, Status, Term, Work},
    },
};
use pane::PaneState;

/// Milliseconds between the steps of a Play button.
const PLAY_INTERVAL: f64 = 1100.0;

pub struct App {
    session: Session,
    work: Work,
    theme: Theme,
    panes: [PaneState; 2],
    drawers: Drawers,
    /// What the pointer or the focus is on outside the canvases, and what is lit as a result.
    target: PointedAt,
    highlight: Highlight,
    words_are_stale: bool,
    /// When the session last had an input, from which a Play button counts.
    edited_at: f64,
    /// The pen that is down on a figure. A hand then rests on the screen, so touches are ignored.
    pen: Option<i32>,
    /// How the draft in the editor is being kept.
    keeping: Keeping,
}

impl App {
    /// A page that opens with this link, where `opening` is its state without one.
    pub fn new(opening: &State, link: &str) -> Self {
        Self {
            session: Session::new(opening, link),
            work: Work::default(),
            theme: Theme::default(),
            panes: Default::default(),
            drawers: Drawers::default(),
            target: PointedAt::default(),
            highlight: Highlight::default(),
            words_are_stale: true,
            edited_at: 0.0,
            pen: None,
            keeping: Keeping::default(),
        }
    }

    pub fn session(&self) -> &Session {
        &self.session
    }

    pub fn state(&self) -> &State {
        self.session.state()
    }

    pub fn context(&self) -> Context<'_> {
        Context { session: &self.session, state: self.state(), work: &self.work, top_row: 0 }
    }

    /// A pane's scene as it is on screen, with nothing lit.
    pub fn scene(&self, pane: Pane) -> Scene<'_> {
        self.panes[pane as usize].scene(pane, self.state(), &self.work, &self.theme)
    }

    /// Applies a message at a time in milliseconds, and says what that means for the address bar.
    pub fn handle(&mut self, message: Message, now: f64) -> Change {
        match message {
            Message::Edit(edit) => return self.edit(edit, now),
            Message::Pointer(pane, pointer) => return self.point(pane, pointer, now),
            Message::Gesture(pane, gesture) => return self.gesture(pane, gesture, now),
            Message::Tick if self.session.is_playing() && now > self.edited_at + PLAY_INTERVAL => {
                return self.edit(Session::play_on, now);
            }
            Message::Tick => {}
            Message::Release => self.release(),
            Message::Hover(pane, at) => self.panes[pane as usize].hover(at),
            Message::PointedAt(target) => self.target = target,
            Message::Drawer(pane, id) => {
                self.drawers.toggle(pane, id);
                self.words_are_stale = true;
            }
            Message::ToggleWork => {
                self.work.toggle_cancelled(views::wanted_job(self.session.state(), &self.work));
                self.invalidate();
            }
            Message::Reword => self.words_are_stale = true,
        }
        Change::None
    }

    pub fn set_theme(&mut self, theme: Theme) {
        self.theme = Theme { omissions: views::omissions(self.state()), ..theme };
        self.panes.iter_mut().for_each(PaneState::jump);
    }

    /// Whether the words need writing, which the caller then does.
    pub fn take_stale_words(&mut self) -> bool {
        if self.words_are_stale {
            // The words and both panes are about to ask again for all that they still need.
            self.work.cache.sweep();
        }
        std::mem::take(&mut self.words_are_stale)
    }

    pub fn regions(&mut self, top_row: usize) -> Vec<Region> {
        let can_fit = Pane::BOTH.map(|pane| self.can_fit(pane));
        let state = self.session.state();
        let context = Context { session: &self.session, state, work: &self.work, top_row };
        page::regions(&context, &mut self.drawers, can_fit, self.keeping)
    }

    /// Whether a pane's Fit button would change anything.
    fn can_fit(&self, pane: Pane) -> bool {
        let state = self.state();
        if !pane.is_in_sight(state) || !state.has_own_options(pane.view(state).about().name) {
            return false;
        }
        let scene = Scene { motion: &Motion::default(), ..self.scene(pane) };
        // Before the first frame the pane has no size, and so no response.
        let Some(actions) = scene.respond(Gesture::Fit) else { return !scene.has_room() };
        state.after(actions).is_ok_and(|fitted| fitted != *state)
    }

    pub fn set_keeping(&mut self, keeping: Keeping) {
        self.words_are_stale |= keeping != self.keeping;
        self.keeping = keeping;
    }

    /// Works out what is pointed at, ahead of a frame's pictures, and gives the term to light.
    pub fn light_up(&mut self) -> Option<Term> {
        let hovered = Pane::BOTH.into_iter().find_map(|pane| self.scene(pane).highlight());
        let mut highlight = hovered.unwrap_or_else(|| self.target.highlight(self.state()));
        highlight.preview.take_if(|preview| *preview == self.state().selection.lattice);
        if highlight != self.highlight {
            self.highlight = highlight;
            self.panes.iter_mut().for_each(PaneState::invalidate);
        }
        highlight.term
    }

    /// A pane's picture for the frame at this time, unless nothing about it has changed.
    pub fn picture(
        &mut self,
        pane: Pane,
        size: Size,
        now: f64,
        is_reduced: bool,
    ) -> Option<PaneFrame> {
        let state = self.session.state();
        let at_rest = Motion::default();
        let scene = Scene {
            view: pane.view(state),
            state,
            work: &self.work,
            theme: &self.theme,
            motion: &at_rest,
            lit: self.highlight,
            size,
            pointer: None,
        };
        self.panes[pane as usize].picture(scene, self.session.is_dragging(), now, is_reduced)
    }

    /// Whether the last frame needs another after it.
    pub fn is_moving(&self) -> bool {
        self.session.is_playing() || self.is_gliding()
    }

    /// Whether the last frame was not the final picture.
    pub fn is_gliding(&self) -> bool {
        self.motions().any(Motion::is_gliding)
    }

    pub fn has_work(&self) -> bool {
        matches!(self.work.status(views::wanted_job(self.state(), &self.work)), Status::Running(_))
    }

    /// Does one step of the long work, and says whether any is left.
    pub fn work_step(&mut self) -> bool {
        let has_worked = self.work.advance(views::wanted_job(self.session.state(), &self.work));
        let has_more = has_worked && self.has_work();
        if has_worked && !has_more {
            self.invalidate();
        }
        has_more
    }

    /// Has the words and both panes made anew.
    pub fn invalidate(&mut self) {
        self.words_are_stale = true;
        self.panes.iter_mut().for_each(PaneState::invalidate);
    }

    fn motions(&self) -> impl Iterator<Item = &Motion> {
        Pane::BOTH.into_iter().map(|pane| self.scene(pane).motion)
    }

    fn edit(&mut self, edit: impl FnOnce(&mut Session) -> Change, now: f64) -> Change {
        let change = edit(&mut self.session);
        self.edited_at = now;
        self.words_are_stale = true;
        self.theme.omissions = views::omissions(self.state());
        if change != Change::None {
            for pane in &mut self.panes {
                pane.invalidate();
                if self.session.is_dragging() {
                    pane.jump();
                }
            }
        }
        change
    }
}

#[cfg(test)]
mod tests;
