//! One visit to the page: the state, its undo, and what a link does not carry.

use super::{
    Action, Field, Slider, State,
    drafts::{self, Drafts},
    history::History,
    link,
    sliders::Ranges,
};
use crate::notation::find::{self, Found};

/// Whether an action stands alone or is part of a drag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pace {
    Step,
    /// The whole drag is one step of undo.
    Drag,
}

/// What an input did to the state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Change {
    None,
    /// It moved a camera, or went on with a drag.
    Adjustment,
    /// It began a new step, for undo and for the browser's history.
    Step,
}

pub struct Session {
    state: State,
    history: History,
    drafts: Drafts,
    ranges: Ranges,
    problems: Vec<String>,
    /// Whether a drag is under way that has had its step of undo.
    dragging: bool,
    playing: Option<String>,
    /// The text that Find has just selected by, and how it was read.
    found: Option<(String, Found)>,
}

impl Session {
    /// A visit that starts with a link, which is no step to undo.
    pub fn new(opening: &State, text: &str) -> Self {
        let (state, problems) = link::read(text, opening);
        let (history, drafts) = Default::default();
        let ranges = Ranges::new(&state);
        Self {
            state,
            history,
            drafts,
            ranges,
            problems,
            dragging: false,
            playing: None,
            found: None,
        }
    }

    pub fn state(&self) -> &State {
        &self.state
    }

    pub fn history(&self) -> &History {
        &self.history
    }

    pub fn drafts(&self) -> &Drafts {
        &self.drafts
    }

    pub fn ranges(&self) -> Ranges {
        self.ranges
    }

    /// Why the last link or action was refused, in whole or in part.
    pub fn problems(&self) -> &[String] {
        &self.problems
    }

    pub fn found(&self) -> Option<(&str, &Found)> {
        self.found.as_ref().map(|(text, found)| (&text[..], found))
    }

    /// The command that is being repeated by a Play button.
    pub fn playing(&self) -> Option<&str> {
        self.playing.as_deref()
    }

    /// Whether a drag has changed the state, and has not been let go.
    pub fn is_dragging(&self) -> bool {
        self.dragging
    }

    /// Applies all of the actions or none.
    pub fn act(&mut self, actions: Vec<Action>, pace: Pace) -> Change {
        let only_looks = actions.iter().all(|action| matches!(action, Action::Look(_)));
        match self.state.after(actions) {
            Ok(next) if only_looks => {
                self.state = next;
                Change::Adjustment
            }
            Ok(next) => self.enter(next, pace),
            Err(problem) => self.complain(problem),
        }
    }

    /// Moves a slider. Without a pointer on it, as with assistive tools, a nudge too small to reach
    /// another stop still goes to the next one.
    pub fn slide(&mut self, slider: Slider, position: u64, is_pressed: bool) -> Change {
        let [.., own] = self.ranges.positions(slider, &self.state);
        let change = self
            .act(self.ranges.stop(slider, &self.state, position).into_iter().collect(), Pace::Drag);
        if change != Change::None || is_pressed || position == own {
            return change;
        }
        self.act(slider.step(&self.state, position > own).into_iter().collect(), Pace::Drag)
    }

    pub fn complain(&mut self, problem: String) -> Change {
        self.problems = vec![problem];
        Change::None
    }

    /// Ends a drag, so that the next one is a new step of undo.
    pub fn release(&mut self) {
        self.dragging = false;
        // A drag in a figure can go further than any slider.
        self.ranges.digits = self.ranges.digits.max(self.state.index().ilog10() as usize / 2 + 1);
    }

    pub fn open(&mut self, text: &str) -> Change {
        let (state, problems) = link::read(text, &self.state);
        self.drafts.set_typing(None);
        let change = self.enter(state, Pace::Step);
        self.problems = problems;
        change
    }

    /// Redoes (`true`) or undoes.
    pub fn travel(&mut self, forwards: bool) -> Change {
        let travel = if forwards { History::redo } else { History::undo };
        travel(&mut self.history, &mut self.state);
        self.ranges = Ranges::new(&self.state);
        self.release();
        self.clear();
        Change::Step
    }

    pub fn type_in(&mut self, field: Field) -> Change {
        self.drafts.set_typing(Some(field));
        Change::None
    }

    /// Has every field show the state again.
    pub fn revert_fields(&mut self) -> Change {
        (self.drafts, self.found) = Default::default();
        Change::None
    }

    /// Applies a group of fields, of which one has been committed.
    pub fn commit(&mut self, group: &[Field], id: &str) -> Change {
        self.drafts.set_typing(None);
        let action = drafts::action(group, id);
        match action.and_then(|action| self.state.after([action]).map_err(|why| (id, why))) {
            Ok(next) => {
                let change = self.enter(next, Pace::Step);
                if let [Field { key, text, .. }] = group
                    && key == "find"
                {
                    self.found = find::read(text).ok().map(|found| (text.clone(), found));
                }
                change
            }
            Err((id, why)) => {
                self.problems.clear();
                self.drafts.refuse(group, id, &why);
                Change::None
            }
        }
    }

    /// Does as if the text had been typed into Find, and Enter pressed.
    pub fn find(&mut self, text: String) -> Change {
        self.commit(&[Field { id: "find".into(), key: "find".into(), text }], "find")
    }

    /// Starts repeating a command, unless it would change nothing. Any other action stops it.
    pub fn play(&mut self, command: Option<String>) -> Change {
        let goes_on = |command: &String| {
            let next = self.state.after([Action::Commands(command.clone())]);
            next.is_ok_and(|next| next != self.state)
        };
        self.playing = command.filter(goes_on);
        Change::None
    }

    /// Runs the playing command once. A whole play is one step of undo.
    pub fn play_on(&mut self) -> Change {
        let Some(command) = self.playing.take() else { return Change::None };
        if let Ok(next) = self.state.after([Action::Commands(command.clone())]) {
            self.ranges = Ranges::new(&next);
            self.state = next;
        }
        self.play(Some(command));
        Change::Adjustment
    }

    fn enter(&mut self, next: State, pace: Pace) -> Change {
        self.clear();
        let before = std::mem::replace(&mut self.state, next);
        if before == self.state {
            return Change::None;
        }
        self.ranges = match pace {
            Pace::Drag => self.ranges.holding(&self.state),
            Pace::Step => Ranges::new(&self.state),
        };
        if std::mem::replace(&mut self.dragging, pace == Pace::Drag) && pace == Pace::Drag {
            return Change::Adjustment;
        }
        // The theme and the embedding belong to the room, so undo passes over them.
        let before = State { theme: self.state.theme, embed: self.state.embed, ..before };
        if before != self.state {
            self.history.record(before);
        }
        Change::Step
    }

    fn clear(&mut self) {
        self.problems.clear();
        self.drafts.tidy();
        (self.playing, self.found) = (None, None);
    }
}
