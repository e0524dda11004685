//! Play buttons, which repeat a command.

use super::{Change, Pace, Session};
use crate::state::{Action, Commands, State, sliders::Ranges};

/// Commands that a Play button repeats.
pub struct Playback {
    /// The button's id.
    button: String,
    step: Commands,
    /// Whether the play has had its one step of undo.
    is_recorded: bool,
}

impl Session {
    pub fn is_playing(&self) -> bool {
        self.playback.is_some()
    }

    /// Whether the Play button with this id is at work.
    pub fn is_played_by(&self, button: &str) -> bool {
        self.playback.as_ref().is_some_and(|playback| playback.button == button)
    }

    /// Runs `start`, and then repeats `step` for as long as that changes something. Any other
    /// action stops it.
    pub fn play(&mut self, button: String, start: Commands, step: Commands) -> Change {
        let change = self.act(vec![Action::Commands(start)], Pace::Step);
        self.go_on_with(Playback { button, step, is_recorded: change == Change::Step });
        change
    }

    pub fn pause(&mut self) -> Change {
        self.playback = None;
        Change::None
    }

    /// Takes the next step of a play. A whole play is one step of undo.
    pub fn play_on(&mut self) -> Change {
        let Some(playback) = self.playback.take() else { return Change::None };
        let Some(next) = self.after_step_of(&playback) else { return Change::None };
        self.ranges = Ranges::new(&next);
        let before = std::mem::replace(&mut self.state, next);
        let change = if playback.is_recorded {
            Change::Adjustment
        } else {
            self.history.record(before);
            Change::Step
        };
        self.go_on_with(Playback { is_recorded: true, ..playback });
        change
    }

    fn go_on_with(&mut self, playback: Playback) {
        if self.after_step_of(&playback).is_some() {
            self.playback = Some(playback);
        }
    }

    /// The state after a play's next step, unless that would change nothing.
    fn after_step_of(&self, playback: &Playback) -> Option<State> {
        let next = self.state.after([Action::Commands(playback.step.clone())]).ok()?;
        (next != self.state).then_some(next)
    }
}
