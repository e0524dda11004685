//! Undo and redo.

use super::{Direction, State};

const DEPTH: usize = 200;

/// The states before and after the current one.
#[derive(Default)]
pub struct History {
    past: Vec<State>,
    future: Vec<State>,
}

impl History {
    /// Notes the state before a change.
    pub fn record(&mut self, before: State) {
        if self.past.len() == DEPTH {
            self.past.remove(0);
        }
        self.past.push(before);
        self.future.clear();
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// Undoes or redoes one step, if there is one.
    pub fn travel(&mut self, direction: Direction, state: &mut State) {
        let (from, to) = match direction {
            Direction::Backward => (&mut self.past, &mut self.future),
            Direction::Forward => (&mut self.future, &mut self.past),
        };
        if let Some(next) = from.pop() {
            let next = next.in_room_of(state);
            to.push(std::mem::replace(state, next));
        }
    }
}
