//! Where the camera, the lattice and its arrows are.

use hexwell::math::Eisenstein;
use kurbo::Vec2;

use super::{
    cosets, framing,
    glide::is_same_lattice,
    keep::kept_class,
    multiplier::named_basis,
    options::{Options, is_working_minimal, working_basis},
};
use crate::{
    drawing::{Camera, Color, Grid, Viewport},
    state::ViewOptions,
    views::common::Scene,
};

pub type Basis = [Vec2; 2];

/// Two arrows from the origin.
#[derive(Clone, Copy, PartialEq)]
pub struct Arrows {
    pub tips: Basis,
    pub opacity: f64,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Cell {
    pub corner: Vec2,
    pub sides: Basis,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Pose {
    pub camera: Camera,
    /// A reduced basis, which carries the points.
    pub basis: Basis,
    /// The minimal basis u, v; and the basis b₁, b₂ that is being dragged or reduced.
    pub minimal: Arrows,
    pub working: Arrows,
    pub cell: Cell,
    pub cell_color: Color,
}

/// The lattice as it stands on screen in this frame.
pub struct Shown {
    pub viewport: Viewport,
    pub pose: Pose,
    pub grid: Grid,
    /// Whether it is the selection itself, and not on its way there.
    pub is_selection: bool,
    /// Whether the cosets' tiles cover the plane.
    pub is_tiled: bool,
}

pub fn plane(vector: Eisenstein) -> Vec2 {
    vector.to_plane().into()
}

impl Shown {
    pub fn new(scene: &Scene) -> Self {
        let (state, options) = (scene.state, Options::of(scene.state));
        let viewport = framing::viewport(scene);
        let (minimal, working) = (named_basis(state), working_basis(state));
        let is_minimal = is_working_minimal(state);
        let arrows = |basis: [Eisenstein; 2], is_shown: bool| Arrows {
            tips: basis.map(plane),
            opacity: is_shown.into(),
        };
        let class_color =
            state.selection.class().map(|class| scene.theme.angle_color(class.degrees()));
        // The minimal basis gives way to one that is being dragged or reduced.
        let is_loose = options.held.is_some() && kept_class(state).is_none();
        let is_named = !is_loose && (options.reduction.is_none() || is_minimal);
        let target = Pose {
            camera: viewport.camera,
            basis: minimal.map(plane),
            minimal: arrows(minimal, is_named),
            working: arrows(working, is_loose || !is_minimal),
            cell: Cell {
                corner: Vec2::ZERO,
                sides: if is_named { minimal } else { working }.map(plane),
            },
            cell_color: class_color.unwrap_or(scene.theme.faint),
        };
        let pose = scene.motion.glide("lattice", target);
        let viewport = viewport.looking_through(pose.camera);
        let is_selection = is_same_lattice(pose.basis, target.basis);
        let grid = viewport.grid(pose.basis.map(Into::into)).0;
        Self { viewport, pose, grid, is_selection, is_tiled: cosets::are_drawn(scene, &viewport) }
    }
}
