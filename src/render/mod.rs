//! Figures to pixels, SVG and TikZ. `raster` and `vector` have no browser code.

pub mod backdrop;
pub mod canvas;
pub mod data;
mod format;
pub mod latex;
mod pen;
mod plot;
mod raster;
pub mod size;
mod vector;

pub use format::{FigureFormat, Format, TableFormat};
pub use vector::{svg, tikz};

/// A text in pieces, made on demand so that a long one need not hold up the page.
pub type Pieces = Box<dyn Iterator<Item = String>>;
