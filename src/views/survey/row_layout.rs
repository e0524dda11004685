//! Which classes get a row under the chart, and how much room the rows take from it.

use hexwell::math::SimilarityClass;

use crate::{
    drawing::Role,
    views::{common::Scene, pinned_class},
};

// These sizes are in pixels, and grow with the theme's scale.
pub const HEIGHT_OF_ROW: f64 = 26.0;
/// A lower pane needs all its room for the chart.
const LEAST_PANE_HEIGHT: f64 = 220.0;

#[derive(Clone, Copy, PartialEq)]
pub enum RowSubject {
    /// The row stays while nothing well-rounded is selected, so that the chart does not jump.
    Selected(Option<SimilarityClass>),
    Pinned(SimilarityClass),
}

impl RowSubject {
    pub fn class(self) -> Option<SimilarityClass> {
        match self {
            Self::Selected(class) => class,
            Self::Pinned(class) => Some(class),
        }
    }
}

pub fn subjects(scene: &Scene) -> Vec<RowSubject> {
    if scene.size.height < LEAST_PANE_HEIGHT * scene.theme.scale {
        return Vec::new();
    }
    let mut subjects = vec![RowSubject::Selected(scene.state.selection.class())];
    subjects.extend(pinned_class(scene.state).map(RowSubject::Pinned));
    scene.theme.keeps(Role::Answer, subjects).unwrap_or_default()
}

/// The room that the rows take.
pub fn height(scene: &Scene) -> f64 {
    subjects(scene).len() as f64 * HEIGHT_OF_ROW * scene.theme.scale
}
