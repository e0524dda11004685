//! The answers that the views need, worked out once and kept while they are wanted.
//!
//! Quick ones are made on first use. Long ones are made in short steps, and every result carries
//! what it is about, so that a late answer can never be shown for a newer selection.

mod index;
mod survey;

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use hexwell::math::{Census, Conic, Place, Shape, SurveyRun};

pub use index::IndexAnswers;
pub use survey::{Summary, SurveyAnswers};

use crate::state::{State, View};

/// Work on indices up to here takes a millisecond or two.
const BRIEF: u64 = 10_000;

/// The shapes of every sublattice of one index.
pub struct Shapes {
    pub index: u64,
    pub all: Vec<Shape>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Task {
    Shapes(u64),
    Survey(u64),
}

enum Job {
    Shapes(Box<dyn Iterator<Item = Shape>>, Shapes),
    Survey(SurveyRun),
    Summaries(SurveyAnswers),
}

/// How the long work for the view in sight stands.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Status {
    Done,
    /// With the share that is done.
    Running(f64),
    Cancelled,
}

type BasePoint = Result<[i64; 3], Place>;

#[derive(Default)]
pub struct Work {
    index: RefCell<Option<Rc<IndexAnswers>>>,
    base_point: Cell<Option<(Conic, BasePoint)>>,
    shapes: Option<Rc<Shapes>>,
    survey: Option<Rc<SurveyAnswers>>,
    running: Option<(Task, Job)>,
    cancelled: Option<Task>,
}

impl Work {
    pub fn index(&self, state: &State) -> Rc<IndexAnswers> {
        let mut kept = self.index.borrow_mut();
        kept.take_if(|answers| answers.index.value() != state.index());
        kept.get_or_insert_with(|| Rc::new(IndexAnswers::new(state.index()))).clone()
    }

    /// Works the index's answers out ahead of their use, if a view in sight is about them.
    pub fn prepare_index(&self, state: &State) {
        if state.shows(View::Index) || state.shows(View::Shapes) {
            self.index(state);
        }
    }

    /// The conic's base point. For the paper's own two it is the one in the paper's figure.
    pub fn base_point(&self, conic: Conic) -> BasePoint {
        let point = match self.base_point.get() {
            _ if conic == Conic::NORM_FORM => Ok([-1, -1, 1]),
            _ if conic == Conic::ANGLE_FORM => Ok([-1, 0, 1]),
            Some((kept, point)) if kept == conic => point,
            _ => conic.base_point(),
        };
        self.base_point.set(Some((conic, point)));
        point
    }

    pub fn shapes(&self, state: &State) -> Option<&Rc<Shapes>> {
        self.shapes.as_ref().filter(|shapes| shapes.index == state.index())
    }

    pub fn survey(&self, state: &State) -> Option<&Rc<SurveyAnswers>> {
        self.survey.as_ref().filter(|survey| survey.limit() >= state.range().1)
    }

    fn wanted(&self, state: &State) -> Option<Task> {
        if state.shows(View::Shapes) && self.shapes(state).is_none() {
            (state.index() <= hexwell::math::MAX_CENSUS).then(|| Task::Shapes(state.index()))
        } else if state.shows(View::Survey) && self.survey(state).is_none() {
            // The next power of ten, so that panning and zooming seldom start it again.
            Some(Task::Survey(
                10u64.pow(state.range().1.max(2).saturating_sub(1).ilog10() + 1).max(BRIEF),
            ))
        } else {
            None
        }
    }

    /// Whether work is wanted that is over too soon to show its progress.
    pub fn is_brief(&self, state: &State) -> bool {
        matches!(self.wanted(state), Some(Task::Shapes(..=BRIEF) | Task::Survey(..=BRIEF)))
    }

    pub fn status(&self, state: &State) -> Status {
        match (self.wanted(state), &self.running) {
            (None, _) => Status::Done,
            (task, _) if task == self.cancelled => Status::Cancelled,
            (Some(task), Some((running, job))) if task == *running => Status::Running(match job {
                Job::Shapes(_, shapes) => shapes.all.len() as f64 / shapes.all.capacity() as f64,
                Job::Survey(run) => 0.8 * run.progress(),
                Job::Summaries(answers) => 0.8 + 0.2 * answers.progress(),
            }),
            _ => Status::Running(0.0),
        }
    }

    /// Stops the running work, or starts again what was stopped.
    pub fn toggle_cancelled(&mut self, state: &State) {
        self.cancelled = self.wanted(state).filter(|&task| Some(task) != self.cancelled);
        self.running = None;
    }

    /// Does one short step of what the state needs, and says whether there was any to do.
    pub fn advance(&mut self, state: &State) -> bool {
        let wanted = self.wanted(state);
        let running = self.running.take().filter(|&(task, _)| Some(task) == wanted);
        self.cancelled.take_if(|&mut task| Some(task) != wanted);
        let Some(task) = wanted.filter(|_| self.cancelled.is_none()) else { return false };
        let job = running.map(|(_, job)| job).or_else(|| self.start(task));
        self.running = job.and_then(|job| self.step(job)).map(|job| (task, job));
        true
    }

    fn start(&mut self, task: Task) -> Option<Job> {
        Some(match task {
            Task::Shapes(index) => {
                self.shapes = None;
                let census = Census::new(index).ok()?;
                let all = Vec::with_capacity(census.up_to_rotation() as usize);
                Job::Shapes(Box::new(census.shapes()), Shapes { index, all })
            }
            Task::Survey(limit) => {
                self.survey = None;
                Job::Survey(SurveyRun::with_minima(limit).ok()?)
            }
        })
    }

    /// The job after one more step, or `None` once its result is stored.
    fn step(&mut self, mut job: Job) -> Option<Job> {
        const SHAPES_A_STEP: usize = 2000;
        let more = match &mut job {
            Job::Shapes(source, shapes) => {
                let before = shapes.all.len();
                source.take(SHAPES_A_STEP).for_each(|shape| shapes.all.push(shape));
                shapes.all.len() == before + SHAPES_A_STEP
            }
            Job::Survey(run) => run.advance(),
            Job::Summaries(answers) => answers.advance(),
        };
        match job {
            _ if more => return Some(job),
            Job::Survey(run) => return Some(Job::Summaries(SurveyAnswers::new(run.finish()))),
            Job::Shapes(_, shapes) => self.shapes = Some(Rc::new(shapes)),
            Job::Summaries(answers) => self.survey = Some(Rc::new(answers)),
        }
        None
    }
}

#[cfg(test)]
mod tests;
