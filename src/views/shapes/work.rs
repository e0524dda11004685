//! The long work: listing the shape of every sublattice of the index.

use std::rc::Rc;

use hexwell::math::{Census, MAX_CENSUS, Shape};

use crate::{
    state::State,
    views::common::{Job, Task, Work},
};

const SHAPES_A_STEP: usize = 2000;

pub struct AllShapes {
    index: u64,
    pub all: Vec<Shape>,
}

impl AllShapes {
    /// The shapes of the state's index, once they are worked out.
    pub fn of(state: &State, work: &Work) -> Option<Rc<Self>> {
        work.kept::<Self>().filter(|shapes| shapes.index == state.index())
    }
}

pub fn task(state: &State, work: &Work) -> Option<Task> {
    let is_wanted = state.index() <= MAX_CENSUS && AllShapes::of(state, work).is_none();
    is_wanted.then_some(Task { name: "shapes", size: state.index(), start })
}

fn start(index: u64, work: &Work) -> Box<dyn Job> {
    work.forget::<AllShapes>();
    let census = Census::new(index).expect("the task is within the limit");
    let all = Vec::with_capacity(census.up_to_rotation() as usize);
    Box::new(Listing { source: census.shapes(), found: AllShapes { index, all } })
}

struct Listing<I> {
    source: I,
    found: AllShapes,
}

impl<I: Iterator<Item = Shape>> Job for Listing<I> {
    fn advance(&mut self) -> bool {
        let before = self.found.all.len();
        self.source.by_ref().take(SHAPES_A_STEP).for_each(|shape| self.found.all.push(shape));
        self.found.all.len() == before + SHAPES_A_STEP
    }

    fn progress(&self) -> f64 {
        self.found.all.len() as f64 / self.found.all.capacity() as f64
    }

    fn finish(self: Box<Self>, work: &Work) {
        work.keep(self.found);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{state::tests::open, views::common::Status};

    #[test]
    fn a_slow_answer_is_dropped_when_the_selection_moves_on() {
        let (slow, quick) = (open("J=720720&view=shapes"), open("J=7&view=shapes"));
        let mut work = Work::default();
        assert!(work.advance(task(&slow, &work)));
        assert!(matches!(work.status(task(&slow, &work)), Status::Running(share) if share > 0.0));
        while work.advance(task(&quick, &work)) {}
        assert_eq!(AllShapes::of(&quick, &work).unwrap().all.len(), 4);
        assert!(AllShapes::of(&slow, &work).is_none());
    }
}
