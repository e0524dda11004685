//! The long work: listing the shape of every sublattice of the index.

use std::rc::Rc;

use hexwell::math::{Census, MAX_CENSUS, Shape};

use super::shape_grid::{CELLS, ShapeGrid, cell_of};
use crate::{
    state::State,
    views::common::{Job, JobRequest, Results, Work},
};

const SHAPES_A_STEP: usize = 2000;
/// Room for the shapes of any index up to the limit, of which 997920 has the most.
const MOST_SHAPES: usize = 1_500_000;
/// A longer list than this gets all that room at once, so that it never has to move and leave a gap.
const MANY_SHAPES: usize = MOST_SHAPES / 16;

/// The shapes of the state's index, once they are worked out.
pub fn shape_grid(state: &State, work: &Work) -> Option<Rc<ShapeGrid>> {
    work.results.get::<ShapeGrid>().filter(|grid| grid.index == state.index())
}

pub fn wanted_job(state: &State, work: &Work) -> Option<JobRequest> {
    let is_wanted = state.index() <= MAX_CENSUS && shape_grid(state, work).is_none();
    is_wanted.then_some(JobRequest { name: "shapes", size: state.index(), start })
}

fn start(index: u64, results: &mut Results) -> Box<dyn Job> {
    // WebAssembly never gives memory back, so the last grid's is used again.
    let last = results.take::<ShapeGrid>();
    let mut shapes = last.and_then(Rc::into_inner).map_or_else(Vec::new, |last| last.shapes);
    shapes.clear();
    let census = Census::new(index).expect("the request is within the limit");
    if census.up_to_rotation() as usize > MANY_SHAPES {
        shapes.reserve_exact(MOST_SHAPES);
    }
    Box::new(Sorting {
        counting: census.shapes(),
        placing: census.shapes(),
        grid: ShapeGrid { index, shapes, starts: vec![0; CELLS + 1] },
        visits: 0,
        most_visits: 2 * census.up_to_rotation(),
    })
}

/// A counting sort. It lists the shapes twice, and so needs no second copy of them.
struct Sorting<I> {
    counting: I,
    placing: I,
    grid: ShapeGrid,
    visits: u64,
    most_visits: u64,
}

impl<I: Iterator<Item = Shape>> Job for Sorting<I> {
    fn advance(&mut self) -> bool {
        let ShapeGrid { index, shapes, starts } = &mut self.grid;
        let before = self.visits;
        for shape in self.counting.by_ref().take(SHAPES_A_STEP) {
            starts[cell_of(shape.tau(*index))] += 1;
            self.visits += 1;
        }
        if self.visits > before {
            return true;
        }
        for shape in self.placing.by_ref().take(SHAPES_A_STEP) {
            if shapes.is_empty() {
                // Each entry becomes the end of its cell, and comes down to the start as that fills.
                for cell in 1..=CELLS {
                    starts[cell] += starts[cell - 1];
                }
                shapes.resize(starts[CELLS] as usize, shape);
            }
            let start = &mut starts[cell_of(shape.tau(*index))];
            *start -= 1;
            shapes[*start as usize] = shape;
            self.visits += 1;
        }
        self.visits > before
    }

    fn progress(&self) -> f64 {
        self.visits as f64 / self.most_visits as f64
    }

    fn finish(self: Box<Self>, results: &mut Results) {
        results.keep(self.grid);
    }
}
