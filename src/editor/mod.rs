//! The editor of a teacher's own lesson. No browser code: `web/editor` has that.
//!
//! The lesson that is being edited is part of the state, so Undo covers it. Whatever is done to the
//! picture becomes the chosen step's scene by itself, in `state/lesson/place.rs`.

mod drafts;
mod edit;
mod form;
mod goal;
mod library;
pub mod offline;
mod order;
mod panel;
mod texts;
pub mod worksheet;

use std::rc::Rc;

pub use drafts::{DraftKey, Drafts, Keeping, Storage, StorageFault};
pub use edit::Edit;
pub use library::library;
pub use order::Order;
pub use panel::panel;
pub use texts::TextSlot;

use crate::state::{
    State,
    lesson::{Lesson, Step},
    link,
};

/// A lesson of one step, which shows the current picture.
pub fn new_lesson(state: &State) -> Lesson {
    let step = Step { scene: link::write_scene(state), ..Step::default() };
    Lesson { steps: vec![Rc::new(step)], ..Lesson::default() }
}

/// The start of a file's name, made of the title's letters and digits.
pub fn file_stem(lesson: &Lesson) -> String {
    const LONGEST: usize = 60;
    let title: String = lesson.title.to_ascii_lowercase().chars().take(LONGEST).collect();
    let is_gap = |character: char| {
        character.is_ascii() && !character.is_ascii_alphanumeric() || character.is_whitespace()
    };
    let words: Vec<_> = title.split(is_gap).filter(|word| !word.is_empty()).collect();
    if words.is_empty() { "lesson".into() } else { words.join("-") }
}

#[cfg(test)]
mod tests;
