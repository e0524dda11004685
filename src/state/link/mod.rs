//! The state as the text after `#`. `docs/links.md` lists the keys, which are a lasting promise.

mod read;
mod repair;
mod write;

pub use read::read;
pub use repair::is_ours;
pub use write::write;

use super::State;

/// The most characters in a link.
pub const MAX_LENGTH: usize = 4000;

/// The keys that choose the selection, which [`read`] applies together.
const SELECTION_KEYS: [&str; 5] = ["basis", "find", "m", "n", "j"];

/// The keys of a lesson that only links have.
pub(super) const LESSON_KEYS: [&str; 1] = ["step"];

/// Every key that a link may have.
fn key_names(state: &State) -> impl Iterator<Item = &'static str> {
    let listed = state.keys().filter(|key| key.write.is_some()).map(|key| key.name);
    SELECTION_KEYS
        .into_iter()
        .chain(["member", "lesson", "answer"])
        .chain(LESSON_KEYS)
        .chain(listed)
}

#[cfg(test)]
mod tests;
