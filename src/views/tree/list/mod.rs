//! The tree as columns of boxes, which are expanded one at a time.

mod figure;
mod gestures;
mod layout;
mod marks;

use hexwell::math::SimilarityClass;
use kurbo::Point;

pub use gestures::respond;
pub use marks::draw;

use crate::{state::State, views::common::Scene};

pub fn class_at(scene: &Scene, point: Point) -> Option<SimilarityClass> {
    figure::Tree::new(scene).node_at(point).map(|node| node.class)
}

/// The classes that are expanded into view.
pub fn classes(state: &State) -> Vec<SimilarityClass> {
    layout::nodes(state, false).into_iter().map(|node| node.class).collect()
}

#[cfg(test)]
mod tests;
