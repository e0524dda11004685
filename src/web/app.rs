//! The one shared handle, and the way from an action to the state.

use std::cell::RefCell;

use wasm_bindgen_futures::spawn_local;

use super::{
    address::{Address, Entry},
    dom,
    fields::Fields,
    frame::Frames,
    motion::Motion,
    page::Page,
    pane::Surface,
    ranking::Ranking,
};
use crate::{
    drawing::Theme,
    figure::Pane,
    render::fonts::Fonts,
    state::{Action, History, Stage, State, link},
    work::Work,
};

thread_local! {
    static APP: RefCell<App> = RefCell::default();
}

/// Runs with the app. It must not be called from a listener; those use [`soon`].
pub fn with<T>(action: impl FnOnce(&mut App) -> T) -> T {
    APP.with_borrow_mut(action)
}

/// Something to do with the app, once.
pub type Errand = Box<dyn FnOnce(&mut App)>;

/// Runs with the app now, or just after the current use of it: moving the focus or closing a
/// dialog fires events at once. If it is never given back, an exception has cut a use short.
pub fn soon(action: Errand) {
    let is_free = || APP.with(|app| app.try_borrow_mut().is_ok());
    if is_free() {
        return with(action);
    }
    spawn_local(async move {
        if is_free() {
            with(action)
        } else {
            dom::fail("Hexwell has stopped after an earlier error.")
        }
    });
}

/// Whether a change stands alone or is part of a drag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pace {
    /// It is one step of undo, and one entry in the browser's history.
    Step,
    /// The whole drag is one step of undo, and no entry.
    Slide,
}

#[derive(Default)]
pub struct App {
    pub state: State,
    pub history: History,
    pub work: Work,
    pub theme: Theme,
    pub fonts: Fonts,
    /// Why the last link or action was refused.
    pub problems: Vec<String>,
    pub surfaces: [Surface; 2],
    pub fields: Fields,
    pub page: Page,
    pub frames: Frames,
    pub ranking: Ranking,
    pub address: Address,
    pub motion: Option<Motion>,
    /// Whether the drag under way has had its step of undo.
    sliding: bool,
}

impl App {
    /// Applies all of the actions or none. A refusal is shown in the status line.
    pub fn act(&mut self, actions: Vec<Action>, pace: Pace, source: Option<Pane>) {
        if let Err(problem) = self.try_act(actions, pace, source) {
            self.complain(problem);
        }
    }

    pub fn complain(&mut self, problem: String) {
        self.problems = vec![problem];
        self.update_page();
    }

    /// Applies all of the actions or none. `source` is the pane whose gesture made them.
    pub fn try_act(
        &mut self,
        actions: Vec<Action>,
        pace: Pace,
        source: Option<Pane>,
    ) -> Result<(), String> {
        let only_looks = actions.iter().all(Action::only_looks);
        let mut next = self.state.clone();
        actions.into_iter().try_for_each(|action| next.apply(action))?;
        match source {
            Some(pane) if only_looks => {
                self.state = next;
                self.show_slide(pane, false);
                self.note_address(Entry::Same);
            }
            _ => {
                self.enter(next, Vec::new(), pace);
                self.changed(pace, source);
                self.note_address(if pace == Pace::Step { Entry::New } else { Entry::Same });
            }
        }
        Ok(())
    }

    /// Applies a link's state.
    pub fn open(&mut self, text: &str) {
        let (state, problems) = link::read(text, &self.state);
        self.fields.forget_typing();
        self.enter(state, problems, Pace::Step);
        self.changed(Pace::Step, None);
        self.note_address(Entry::New);
    }

    /// Ends a drag: the next is a new step of undo, and the address catches up at once.
    pub fn end_slide(&mut self) {
        self.sliding = false;
        self.address.write();
        self.finish_slide();
    }

    pub fn travel(&mut self, forwards: bool) {
        if forwards {
            self.history.redo(&mut self.state)
        } else {
            self.history.undo(&mut self.state)
        }
        self.problems.clear();
        self.sliding = false;
        self.changed(Pace::Step, None);
        // With a new entry, Back would go forwards.
        self.note_address(Entry::Same);
        self.address.write();
    }

    fn enter(&mut self, next: State, problems: Vec<String>, pace: Pace) {
        let before = std::mem::replace(&mut self.state, next);
        let same_room = State { theme: self.state.theme, ..before };
        if same_room != self.state {
            if pace == Pace::Step || !self.sliding {
                self.history.record(same_room);
            }
            self.sliding = pace == Pace::Slide;
        }
        self.problems = problems;
    }

    /// `source` is the pane in which a drag is happening.
    fn changed(&mut self, pace: Pace, source: Option<Pane>) {
        self.motion = None;
        self.fields.clear_errors();
        match pace {
            Pace::Step => self.show_step(),
            Pace::Slide => {
                // A slider moves the lattice, if that is in sight.
                let shown = if self.state.stage == Stage::Companion {
                    Pane::Companion
                } else {
                    Pane::Lattice
                };
                self.show_slide(source.unwrap_or(shown), true);
            }
        }
    }
}
