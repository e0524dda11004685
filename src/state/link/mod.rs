//! The state as the text after `#`. `docs/links.md` lists the keys, which are a lasting promise.

mod read;
mod repair;
mod write;

pub use read::{read, read_scene};
pub use repair::is_ours;
pub use write::{holds_lesson, write, write_scene, write_start};

use super::State;

/// The most characters in a link.
pub const MAX_LENGTH: usize = 4000;
/// The most in one that holds a lesson.
pub const MAX_LENGTH_WITH_OWN: usize = 32_000;

/// The keys that choose the selection, which [`read`] applies together.
const SELECTION_KEYS: [&str; 5] = ["basis", "find", "m", "n", "j"];

/// The keys that choose a place in a lesson, which a lesson's own scenes cannot have.
const LESSON_KEYS: [&str; 4] = ["own", "lesson", "step", "answer"];

/// Every key that a link may have.
fn key_names(state: &State) -> impl Iterator<Item = &'static str> {
    let listed = state.keys().filter(|key| key.write.is_some()).map(|key| key.name);
    SELECTION_KEYS.into_iter().chain(["member"]).chain(LESSON_KEYS).chain(listed)
}

#[cfg(test)]
mod tests;
