//! The state as the text after `#`. `docs/links.md` lists the keys, which are a lasting promise.

mod read;
mod repair;
mod write;

pub use read::read;
pub use repair::is_ours;
pub use write::{basis_text, write};

/// The most characters in a link.
pub const MAX_LENGTH: usize = 4000;

/// The keys that choose the selection, which [`read`] applies together.
const SELECTION_KEYS: [&str; 4] = ["basis", "m", "n", "j"];
/// The keys that go before the selection: they choose one if the link has none.
const EARLY_KEYS: [&str; 2] = ["bound", "angle"];
/// The keys of a lesson, which go first of all.
const LESSON_KEYS: [&str; 3] = ["lesson", "step", "answer"];
/// The other keys, in the order in which they apply.
#[rustfmt::skip]
const LATE_KEYS: [&str; 26] = [
    "member", "asked", "companion", "view", "stage", "theme", "embed", "layers", "shells", "pin", "reduce",
    "hold", "point", "camera", "open", "closed", "tree", "domain", "arc", "shade", "conic", "line", "plane",
    "range", "filter", "table",
];

#[cfg(test)]
mod tests;
