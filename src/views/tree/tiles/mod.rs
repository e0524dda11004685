//! The proof that the tree is complete, as a picture: five tiles cover all angles, and each holds
//! five more.

mod axis;
mod camera;
mod contents;
mod figure;
mod gestures;
mod measured;
mod pieces;
mod placed;

pub use figure::draw;
pub use gestures::{class_at, respond};

#[cfg(test)]
mod tests;
