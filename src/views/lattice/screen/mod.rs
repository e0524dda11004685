//! Where things stand on screen in one frame, for the layers to draw and the gestures to hit.

pub mod framing;
mod glide;
pub mod members;
mod placed;
mod pose;
mod sheet;
mod shown;

pub use placed::Placed;
pub use pose::{Basis, plane};
pub use sheet::Sheet;
pub use shown::Shown;
