//! The one mode that the pane is in, and the pair of arrows that it shows.
//!
//! [`Mode::of`] is the only place where options and selection are weighed against each other.
//! The layers, the gestures and the words all match on its result.

mod arrows;
mod current;
pub mod keeping;
pub mod reducing;
pub mod twisting;

pub use arrows::Arrows;
pub use current::Mode;
