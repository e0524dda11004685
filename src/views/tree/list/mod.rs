//! The tree as columns of boxes, which are expanded one at a time.

mod columns;
mod figure;
mod gestures;
mod layout;
mod node;
mod placed;

use hexwell::math::SimilarityClass;
use kurbo::Point;

pub use figure::draw;
pub use gestures::respond;

use crate::{state::State, views::common::Scene};

pub fn class_at(scene: &Scene, point: Point) -> Option<SimilarityClass> {
    placed::PlacedList::new(scene).node_at(point).map(|node| node.class)
}

/// The classes that are expanded into view.
pub fn classes(state: &State) -> Vec<SimilarityClass> {
    let style = layout::ListStyle { is_mirrored: false, has_text: false };
    layout::nodes(state, style).into_iter().map(|node| node.class).collect()
}

#[cfg(test)]
mod tests;
