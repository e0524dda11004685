//! Exact mathematics, one concept a file.
//!
//! The hexagonal lattice Λ is the ring of [`Eisenstein`] integers. Every decision is made in
//! integers; floats appear only in angles, densities and the signal-to-noise ratio.

mod angles;
pub mod arc;
mod best;
mod census;
mod class;
mod conic;
mod eisenstein;
mod embedding;
mod error;
mod factor;
mod family;
mod form;
mod hilbert;
mod index;
mod interference;
mod minima;
mod modular;
mod norms;
mod path;
mod reduction;
mod ring;
mod search;
mod shape;
mod sieve;
mod similarity;
mod splits;
mod sublattice;
mod survey;
mod tile;
mod total;
mod tree;
mod triple;
mod twist;
pub mod wedge;

pub use angles::{classes_between, nearest_class, simplest_class};
pub use census::Census;
pub use class::{Flaw, SimilarityClass};
pub use conic::Conic;
pub use eisenstein::Eisenstein;
pub use embedding::FormFlaw;
pub use error::Error;
pub use family::{Family, Rotation};
pub use form::Form;
pub use hilbert::Place;
pub use index::{Index, Obstruction};
pub use interference::{Shell, snr_of_shape};
pub use minima::{GreatestMinima, greatest_minima};
pub use path::TreePath;
pub use reduction::{ReductionStep, reduce_in_plane};
pub use shape::Shape;
pub use similarity::Similarity;
pub use sublattice::Sublattice;
pub use survey::{Survey, SurveyRun};
pub use tile::Tile;
pub use total::{growth_law, sublattice_counts};
pub use tree::{Generator, Run};
pub use triple::Triple;

/// The greatest index of a sublattice, and the greatest size of a basis coordinate.
pub const MAX_INDEX: u64 = 1_000_000_000_000_000_000;
/// The greatest index for which a [`Census`] lists its shapes and finds the highest SNR.
pub const MAX_CENSUS: u64 = 1_000_000;
/// The greatest index that a [`Survey`] reaches.
pub const MAX_SURVEY: u64 = 10_000_000;
/// The greatest size of a [`Conic`]'s coefficient.
pub const MAX_COEFFICIENT: i64 = 1000;
/// The greatest index bound of a search by angle. Past it, classes lie closer together than a
/// float can tell.
pub const MAX_ANGLE_BOUND: u64 = 1_000_000_000_000;

/// √3, which the standard library has only as an unstable constant.
pub const SQRT_3: f64 = 1.732_050_807_568_877_2;
/// √3/2: the distance between neighbouring rows of Λ, and so also the area of its cell and sin 60°.
pub const ROW_HEIGHT: f64 = SQRT_3 / 2.0;
