//! The answers that views need, worked out once and kept while they are wanted.
//!
//! Quick ones are made on first use, and long ones in short steps. Every answer carries what it is
//! about, so that a late one can never be shown for a newer selection.

use std::{any::Any, cell::RefCell, rc::Rc};

/// Long work under way.
pub trait Job {
    /// Does a few milliseconds of it, and says whether any is left.
    fn advance(&mut self) -> bool;

    /// The share that is done.
    fn progress(&self) -> f64;

    /// Hands its answer to [`Work::keep`].
    fn finish(self: Box<Self>, work: &Work);
}

/// Long work that a view asks for. Its name and size tell it from any other.
#[derive(Clone, Copy)]
pub struct Task {
    pub name: &'static str,
    pub size: u64,
    pub start: fn(size: u64, &Work) -> Box<dyn Job>,
}

impl PartialEq for Task {
    fn eq(&self, other: &Self) -> bool {
        (self.name, self.size) == (other.name, other.size)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Status {
    Done,
    /// With the share that is done.
    Running(f64),
    Cancelled,
}

/// It keeps one answer of each type.
#[derive(Default)]
pub struct Work {
    answers: RefCell<Vec<Rc<dyn Any>>>,
    running: Option<(Task, Box<dyn Job>)>,
    cancelled: Option<Task>,
}

impl Work {
    pub fn kept<T: Any>(&self) -> Option<Rc<T>> {
        self.answers.borrow().iter().find_map(|answer| answer.clone().downcast().ok())
    }

    pub fn keep<T: Any>(&self, answer: T) -> Rc<T> {
        self.forget::<T>();
        let answer = Rc::new(answer);
        self.answers.borrow_mut().push(answer.clone());
        answer
    }

    /// Frees an answer's memory, ahead of the work on its successor.
    pub fn forget<T: Any>(&self) {
        self.answers.borrow_mut().retain(|answer| !answer.is::<T>());
    }

    /// The value for a key, which is made again only when the key has changed.
    pub fn memo<K: Any + PartialEq, T: Any>(&self, key: K, make: impl FnOnce() -> T) -> Rc<T> {
        let kept = self.kept::<(K, Rc<T>)>().filter(|kept| kept.0 == key);
        kept.unwrap_or_else(|| self.keep((key, Rc::new(make())))).1.clone()
    }

    pub fn status(&self, wanted: Option<Task>) -> Status {
        match (wanted, &self.running) {
            (None, _) => Status::Done,
            _ if wanted == self.cancelled => Status::Cancelled,
            (Some(task), Some((running, job))) if task == *running => {
                Status::Running(job.progress())
            }
            _ => Status::Running(0.0),
        }
    }

    /// Stops the wanted task, or starts it again if it was stopped.
    pub fn toggle_cancelled(&mut self, wanted: Option<Task>) {
        self.cancelled = wanted.filter(|_| wanted != self.cancelled);
        self.running = None;
    }

    /// Does one step of the wanted task, drops any other, and says whether there was a step to do.
    pub fn advance(&mut self, wanted: Option<Task>) -> bool {
        let running = self.running.take().filter(|&(task, _)| Some(task) == wanted);
        self.cancelled.take_if(|&mut task| Some(task) != wanted);
        let Some(task) = wanted.filter(|_| self.cancelled.is_none()) else { return false };
        let mut job = running.map_or_else(|| (task.start)(task.size, self), |(_, job)| job);
        if job.advance() {
            self.running = Some((task, job));
        } else {
            job.finish(self);
        }
        true
    }
}
