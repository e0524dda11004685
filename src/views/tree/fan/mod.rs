//! The tree as a fan without end: every node is its class's rhombus, and subtrees shrink.

mod camera;
mod edges;
mod figure;
mod flight;
mod gestures;
mod labels;
mod nodes;
mod picture;
mod plan;
mod room;

pub use figure::draw;
pub use gestures::{class_at, respond};

#[cfg(test)]
mod tests;
