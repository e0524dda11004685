//! The tree as a fan without end: every node is its class's rhombus, and subtrees shrink.
//!
//! The root's two children are the *trunks*, and their ten children the *hubs*. Those levels are
//! fitted to the pane, and each hub bears a self-similar fan. A node's *arm* is the distance to its
//! children, and so the measure of its size. Edges too short to carry a name are *twigs*.

mod camera;
mod edges;
mod figure;
mod flight;
mod gestures;
mod labels;
mod nodes;
mod obstacles;
mod placed;
mod pose;
mod top;

pub use figure::draw;
pub use gestures::{class_at, respond};

#[cfg(test)]
mod tests;
