//! What the cameras of the fan and of the tiles look at.

use hexwell::math::SimilarityClass;

use super::options::{AnchoredCamera, Options};
use crate::{drawing::Blend, state::ViewOptions, views::common::Scene};

pub enum Goal {
    /// Where the user or a link has put it.
    Chosen(AnchoredCamera),
    Selection(SimilarityClass),
    WholeTree,
}

/// A camera as it is in this frame, on its way to its goal.
pub fn camera<T: Blend>(scene: &Scene, name: &'static str, camera_for: impl Fn(Goal) -> T) -> T {
    let motion = scene.motion;
    match (Options::of(scene.state).near, scene.state.selection.class()) {
        (Some(near), _) => motion.glide(name, camera_for(Goal::Chosen(near))),
        (None, Some(class)) if !motion.is_held() => {
            motion.glide(name, camera_for(Goal::Selection(class)))
        }
        // A drag passes classes all over the tree, so the camera stands back until it ends.
        (None, _) => motion.drift(name, camera_for(Goal::WholeTree)),
    }
}
