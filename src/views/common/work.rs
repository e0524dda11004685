//! What views have worked out: quick values in a cache, and the results of long jobs.
//!
//! A job runs in short steps. Its result carries what it is about, so that a late one can never be
//! shown for a newer selection.

use std::{any::Any, rc::Rc};

use super::cache::Cache;

/// Long work under way.
pub trait Job {
    /// Does a few milliseconds of it, and says whether any is left.
    fn advance(&mut self) -> bool;

    /// The share that is done.
    fn progress(&self) -> f64;

    /// Hands its result to [`Results::keep`].
    fn finish(self: Box<Self>, results: &mut Results);
}

/// Long work that a view asks for. Its name and size tell it from any other.
#[derive(Clone, Copy)]
pub struct JobRequest {
    pub name: &'static str,
    pub size: u64,
    pub start: fn(size: u64, &mut Results) -> Box<dyn Job>,
}

impl PartialEq for JobRequest {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && self.size == other.size
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Status {
    Done,
    /// With the share that is done.
    Running(f64),
    Cancelled,
}

/// The latest result of each kind of job, found by its type. Results take seconds to make again, so
/// they stay while their view is out of sight.
#[derive(Default)]
pub struct Results(Vec<Rc<dyn Any>>);

impl Results {
    pub fn get<T: Any>(&self) -> Option<Rc<T>> {
        self.0.iter().find_map(|result| result.clone().downcast().ok())
    }

    pub fn keep<T: Any>(&mut self, result: T) {
        self.take::<T>();
        self.0.push(Rc::new(result));
    }

    /// Removes a result, so that the job for its successor can use the memory again.
    pub fn take<T: Any>(&mut self) -> Option<Rc<T>> {
        let position = self.0.iter().position(|result| result.is::<T>())?;
        self.0.swap_remove(position).downcast().ok()
    }
}

#[derive(Default)]
pub struct Work {
    pub cache: Cache,
    pub results: Results,
    running: Option<(JobRequest, Box<dyn Job>)>,
    cancelled: Option<JobRequest>,
}

impl Work {
    /// Short for the cache's [`memo`](Cache::memo).
    #[track_caller]
    pub fn memo<K: Any + PartialEq, T: Any>(&self, key: K, make: impl FnOnce() -> T) -> Rc<T> {
        self.cache.memo(key, make)
    }

    pub fn status(&self, wanted: Option<JobRequest>) -> Status {
        let Some(request) = wanted else { return Status::Done };
        if self.cancelled == Some(request) {
            return Status::Cancelled;
        }
        match &self.running {
            Some((running, job)) if *running == request => Status::Running(job.progress()),
            _ => Status::Running(0.0),
        }
    }

    /// Stops the wanted request, or starts it again if it was stopped.
    pub fn toggle_cancelled(&mut self, wanted: Option<JobRequest>) {
        self.cancelled = if self.cancelled == wanted { None } else { wanted };
        self.running = None;
    }

    /// Does one step of the wanted request, drops any other, and says whether there was a step to do.
    pub fn advance(&mut self, wanted: Option<JobRequest>) -> bool {
        self.running.take_if(|(request, _)| Some(*request) != wanted);
        self.cancelled.take_if(|request| Some(*request) != wanted);
        let Some(request) = wanted else { return false };
        if self.cancelled.is_some() {
            return false;
        }
        let mut job = match self.running.take() {
            Some((_, job)) => job,
            None => (request.start)(request.size, &mut self.results),
        };
        if job.advance() {
            self.running = Some((request, job));
        } else {
            job.finish(&mut self.results);
        }
        true
    }
}
