use super::State;

const DEPTH: usize = 200;

/// Undo and redo. The theme and the embedding belong to the room, so undo leaves them alone.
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

    pub fn undo(&mut self, state: &mut State) {
        travel(&mut self.past, &mut self.future, state);
    }

    pub fn redo(&mut self, state: &mut State) {
        travel(&mut self.future, &mut self.past, state);
    }
}

fn travel(from: &mut Vec<State>, to: &mut Vec<State>, state: &mut State) {
    if let Some(next) = from.pop() {
        let next = State { theme: state.theme, embed: state.embed, ..next };
        to.push(std::mem::replace(state, next));
    }
}
