//! The parts of the running page, and what each message does to them.

use super::{
    address::Address,
    dom,
    message::{Edit, Message, Pointer, Target},
    schedule::{self, now},
    surface::Surface,
    words::Words,
};
use crate::{
    drawing::{Gesture, Motion, Report, Theme},
    state::{Action, Change, Pace, Session, State},
    views::{
        self, Pane,
        common::{Context, Highlight, Scene, Status, Work},
    },
};

/// Milliseconds between the steps of a Play button.
const PLAY_INTERVAL: f64 = 1100.0;

pub struct App {
    session: Session,
    work: Work,
    address: Address,
    words: Words,
    surfaces: [Surface; 2],
    theme: Theme,
    /// What the pointer or the focus is on outside the canvases, and what is lit as a result.
    target: Target,
    highlight: Highlight,
    /// When a Play button last took a step, and when the last frame was drawn.
    played_at: f64,
    drawn_at: f64,
}

impl App {
    pub fn new() -> Self {
        let mut address = Address::default();
        let session =
            Session::new(&views::opening_state(), &address.take_change().unwrap_or_default());
        let (work, theme, target, highlight, played_at, drawn_at) = Default::default();
        let (words, surfaces) = (Words::new(), Pane::BOTH.map(Surface::new));
        Self {
            session,
            work,
            address,
            words,
            surfaces,
            theme,
            target,
            highlight,
            played_at,
            drawn_at,
        }
    }

    pub fn state(&self) -> &State {
        self.session.state()
    }

    pub fn context(&self) -> Context<'_> {
        Context { session: &self.session, state: self.state(), work: &self.work, top_row: 0 }
    }

    /// A pane's scene as it is on screen.
    pub fn scene(&self, pane: Pane) -> Scene<'_> {
        self.surfaces[pane as usize].scene(self.state(), &self.work, &self.theme)
    }

    /// Applies the messages, and brings the words up to date.
    pub fn update(&mut self, messages: Vec<Message>) {
        messages.into_iter().for_each(|message| self.handle(message));
        if self.words.is_stale() {
            // Work that one slice finishes needs no progress bar.
            self.work_some();
            if let Some(theme) = self.words.write(&self.session, &self.work) {
                self.theme = theme;
                self.surfaces.iter_mut().for_each(Surface::jump);
            }
        }
    }

    /// Draws the panes that have changed, and says whether another frame is needed.
    pub fn draw(&mut self) -> bool {
        self.drawn_at = now();
        self.light_up();
        for surface in &mut self.surfaces {
            surface.draw(&self.session, &self.work, &self.theme, self.highlight, self.drawn_at);
        }
        let is_address_behind = self.address.catch_up();
        is_address_behind
            || self.session.playing().is_some()
            || self.motions().any(Motion::is_moving)
    }

    pub fn is_gliding(&self) -> bool {
        self.motions().any(Motion::is_gliding)
    }

    pub fn since_drawn(&self) -> f64 {
        now() - self.drawn_at
    }

    pub fn has_work(&self) -> bool {
        matches!(self.work.status(views::task(self.state(), &self.work)), Status::Running(_))
    }

    /// Does one slice of the long work.
    pub fn work_some(&mut self) {
        let had_work = self.has_work();
        let (state, work) = (self.session.state(), &mut self.work);
        if !schedule::slice(&mut || work.advance(views::task(state, work))) && had_work {
            self.invalidate();
        }
    }

    fn motions(&self) -> impl Iterator<Item = &Motion> {
        Pane::BOTH.into_iter().map(|pane| self.scene(pane).motion)
    }

    fn handle(&mut self, message: Message) {
        match message {
            Message::Edit(edit) => self.edit(edit),
            Message::AddressChanged => {
                if let Some(link) = self.address.take_change() {
                    self.session.open(&link);
                    self.invalidate();
                }
            }
            Message::Release => self.release(),
            Message::Pointer(pane, pointer) => self.point(pane, pointer),
            Message::Gesture(pane, gesture) => self.gesture(pane, gesture),
            Message::Hover(pane, at) => self.surfaces[pane as usize].hover(at),
            Message::Target(target) => self.target = target,
            Message::Drawer(pane, id) => self.words.toggle_drawer(pane, id),
            Message::Cue(name) => self.surfaces.iter_mut().for_each(|pane| pane.cue(Some(&name))),
            Message::ToggleWork => {
                self.work.toggle_cancelled(views::task(self.session.state(), &self.work));
                self.words.invalidate();
            }
            Message::Reword => self.words.invalidate(),
            Message::Repaint => {
                self.words.forget_theme();
                self.surfaces.iter_mut().for_each(Surface::forget_picture);
            }
            Message::Tick
                if self.session.playing().is_some() && now() > self.played_at + PLAY_INTERVAL =>
            {
                self.edit(Box::new(Session::play_on));
            }
            Message::Tick => {}
        }
    }

    fn edit(&mut self, edit: Edit) {
        let change = edit(&mut self.session);
        self.played_at = now();
        self.words.invalidate();
        if change == Change::None {
            return;
        }
        self.address.note(self.session.state(), change);
        for surface in &mut self.surfaces {
            surface.cue(None);
            if self.session.is_dragging() {
                surface.jump();
            }
        }
    }

    fn point(&mut self, pane: Pane, pointer: Pointer) {
        let handle = pointer.grab(&self.scene(pane));
        let is_embedded = self.state().embed || dom::is_framed();
        for gesture in self.surfaces[pane as usize].report(pointer, handle, is_embedded) {
            self.gesture(pane, gesture);
        }
        if !matches!(pointer.report, Report::Move(_)) {
            self.release();
        }
    }

    fn gesture(&mut self, pane: Pane, gesture: Gesture) {
        let gesture = self.surfaces[pane as usize].with_unused_pan(gesture);
        // A pointer acts on what is on screen, and a key or a button on where that is heading.
        let (shown, at_rest) = (self.scene(pane), Motion::default());
        let scene = if gesture.is_pointed() { shown } else { Scene { motion: &at_rest, ..shown } };
        let (actions, surface) = (scene.respond(gesture), &mut self.surfaces[pane as usize]);
        let Some(actions) = actions else { return surface.leave_unused(gesture) };
        let pace = if gesture.follows_hand() { Pace::Drag } else { Pace::Step };
        if pace == Pace::Drag {
            surface.jump()
        } else {
            surface.invalidate()
        }
        if actions.iter().all(|action| matches!(action, Action::Look(_))) {
            // The other pane is spared a new figure.
            let change = self.session.act(actions, pace);
            self.address.note(self.session.state(), change);
            self.words.invalidate();
        } else {
            self.edit(Box::new(move |session| session.act(actions, pace)));
        }
    }

    fn release(&mut self) {
        if self.session.is_dragging() {
            self.invalidate();
        }
        self.session.release();
        self.address.write();
    }

    fn light_up(&mut self) {
        let hovered = Pane::BOTH.into_iter().find_map(|pane| self.scene(pane).highlight());
        let mut highlight = hovered.unwrap_or_else(|| self.target.highlight(self.state()));
        highlight.preview.take_if(|preview| *preview == self.state().selection.lattice);
        if std::mem::replace(&mut self.highlight, highlight) != highlight {
            self.words.light_up(highlight.term);
            self.surfaces.iter_mut().for_each(Surface::invalidate);
        }
    }

    fn invalidate(&mut self) {
        self.words.invalidate();
        self.surfaces.iter_mut().for_each(Surface::invalidate);
    }
}
