//! The library against brute force, published vectors and seeded properties.

mod angles;
mod brute;
mod conic;
mod index;
mod proof;
mod sublattice;
mod tree;
mod vectors;
