//! The parts of the running page, and what each message does to them.

use kurbo::Point;

use super::{
    address::Address,
    dom,
    schedule::{self, now},
    surface::{Pointer, Surface},
    words::Words,
};
use crate::{
    drawing::{Gesture, Theme},
    state::{Action, Change, Field, Pace, Session, State},
    views::{
        self, Pane,
        common::{Scene, Status, Work},
    },
};

/// Milliseconds between the steps of a Play button.
const PLAY_INTERVAL: f64 = 1100.0;

pub enum Message {
    Act(Action, Pace),
    /// A slider has been let go.
    Release,
    Open(String),
    AddressChanged,
    /// Redo (`true`) or undo.
    Travel(bool),
    Complain(String),
    Typed(Field),
    /// The fields that commit together, and the id of the one in which that was asked for.
    Commit(Vec<Field>, String),
    RevertFields,
    /// Starts repeating a command, or stops.
    Play(Option<String>),
    /// Starts a figure's demonstration of this name.
    Cue(String),
    ToggleWork,
    Pointer(Pane, Pointer),
    Hover(Pane, Option<Point>),
    Gesture(Pane, Gesture),
    /// Long work has got further, or a list has been scrolled.
    Progress,
    /// The window, the system's theme or a canvas has changed.
    Repaint,
    /// Time has passed.
    Tick,
}

pub struct App {
    session: Session,
    work: Work,
    address: Address,
    words: Words,
    surfaces: [Surface; 2],
    theme: Theme,
    /// When a Play button last took a step, and when the last frame was drawn.
    played_at: f64,
    drawn_at: f64,
}

impl App {
    pub fn new() -> Self {
        let mut address = Address::default();
        let link = address.take_change().unwrap_or_default();
        Self {
            session: Session::new(&views::opening_state(), &link),
            work: Work::default(),
            address,
            words: Words::new(),
            surfaces: Pane::BOTH.map(Surface::new),
            theme: Theme::default(),
            played_at: 0.0,
            drawn_at: 0.0,
        }
    }

    pub fn state(&self) -> &State {
        self.session.state()
    }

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
            }
        }
    }

    /// Draws the panes that have changed, and says whether another frame is needed.
    pub fn draw(&mut self) -> bool {
        self.drawn_at = now();
        for surface in &mut self.surfaces {
            surface.draw(self.session.state(), &self.work, &self.theme, self.drawn_at);
        }
        let is_address_behind = self.address.catch_up();
        is_address_behind
            || self.session.playing().is_some()
            || self.surfaces.iter().any(Surface::is_moving)
    }

    pub fn is_gliding(&self) -> bool {
        false
    }

    pub fn since_drawn(&self) -> f64 {
        now() - self.drawn_at
    }

    pub fn has_work(&self) -> bool {
        matches!(self.work.status(views::task(self.state(), &self.work)), Status::Running(_))
    }

    pub fn work_some(&mut self) {
        let had_work = self.has_work();
        let (state, work) = (self.session.state(), &mut self.work);
        if !schedule::slice(&mut || work.advance(views::task(state, work))) && had_work {
            self.invalidate();
        }
    }

    fn handle(&mut self, message: Message) {
        let session = &mut self.session;
        let change = match message {
            Message::Act(action, pace) => session.act(vec![action], pace),
            Message::Open(link) => session.open(&link),
            Message::Travel(forwards) => session.travel(forwards),
            Message::Complain(problem) => session.complain(problem),
            Message::Commit(group, id) => session.commit(&group, &id),
            Message::Tick
                if session.playing().is_some() && now() > self.played_at + PLAY_INTERVAL =>
            {
                self.played_at = now();
                session.play_on()
            }
            Message::Tick => return,
            Message::Gesture(pane, gesture) => return self.gesture(pane, gesture),
            Message::Pointer(pane, pointer) => return self.point(pane, pointer),
            Message::Hover(pane, at) => return self.surfaces[pane as usize].hover(at),
            Message::Release => return self.release(),
            Message::AddressChanged => {
                let Some(link) = self.address.take_change() else { return };
                session.open(&link);
                return self.invalidate();
            }
            other => return self.handle_stateless(other),
        };
        self.changed(change);
    }

    /// Handles a message that leaves the state as it is.
    fn handle_stateless(&mut self, message: Message) {
        match message {
            Message::Typed(field) => self.session.type_in(field),
            Message::RevertFields => self.session.revert_fields(),
            Message::Play(command) => {
                self.played_at = now();
                self.session.play(command);
            }
            Message::Cue(name) => self.surfaces.iter_mut().for_each(|pane| pane.cue(Some(&name))),
            Message::ToggleWork => {
                self.work.toggle_cancelled(views::task(self.session.state(), &self.work));
            }
            Message::Repaint => self.invalidate(),
            _ => {}
        }
        self.words.invalidate();
    }

    fn point(&mut self, pane: Pane, pointer: Pointer) {
        let (state, surface) = (self.session.state(), &mut self.surfaces[pane as usize]);
        let handle = pointer.grab(&surface.scene(state, &self.work, &self.theme));
        for gesture in surface.report(pointer, handle, dom::is_framed() || state.embed) {
            self.gesture(pane, gesture);
        }
        if pointer.is_press_or_release() {
            self.release();
        }
    }

    fn gesture(&mut self, pane: Pane, gesture: Gesture) {
        let gesture = self.surfaces[pane as usize].with_unused_pan(gesture);
        let Some(actions) = self.scene(pane).respond(gesture) else {
            return self.surfaces[pane as usize].leave_unused(gesture);
        };
        let is_drag = matches!(gesture, Gesture::Drag(..) | Gesture::Pan(..) | Gesture::Zoom(..));
        let pace = if is_drag { Pace::Drag } else { Pace::Step };
        let only_looks = actions.iter().all(|action| matches!(action, Action::Look(_)));
        let change = self.session.act(actions, pace);
        if only_looks {
            self.address.note(self.session.state(), change);
            self.surfaces[pane as usize].invalidate();
        } else {
            self.changed(change);
        }
    }

    fn release(&mut self) {
        self.session.release();
        self.address.write();
    }

    fn changed(&mut self, change: Change) {
        let is_dragging = self.session.is_dragging();
        self.address
            .note(self.session.state(), if is_dragging { Change::Adjustment } else { change });
        self.surfaces.iter_mut().for_each(|surface| surface.cue(None));
        self.invalidate();
    }

    fn invalidate(&mut self) {
        self.words.invalidate();
        self.surfaces.iter_mut().for_each(Surface::invalidate);
    }
}
