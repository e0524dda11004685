//! Lessons: Hexwell's eight in `www/lessons.json`, and anyone's own. They are one type, and
//! `docs/teaching.md` gives its format.

mod content;
pub mod file;
pub mod packed;
mod place;
mod task;

use std::rc::Rc;

pub use content::{Lesson, MAX_CHOICES, MAX_STEPS, Question, Step};
pub use place::{DraftId, Onward, Place, Provenance};
pub use task::Task;

thread_local! {
    static BUILT_IN: Rc<[Rc<Lesson>]> = file::parse::<Vec<Rc<Lesson>>>(include_str!("../../../www/lessons.json"))
        .expect("the tests read it too")
        .into();
}

pub fn built_in() -> Rc<[Rc<Lesson>]> {
    BUILT_IN.with(Rc::clone)
}

#[cfg(test)]
pub mod tests;
