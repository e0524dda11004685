//! The library against brute force, published vectors and seeded properties.

mod angles;
mod arc;
mod best;
mod brute;
mod conic;
mod conventions;
mod index;
mod interference;
mod path;
mod proof;
mod similarity;
mod sublattice;
mod tile;
mod total;
mod tree;
mod twist;
mod vectors;
mod wedge;
