//! All of the lattice's picture that glides, in the units of the plane.

use hexwell::math::Eisenstein;
use kurbo::Vec2;

use crate::drawing::{Camera, Color};

pub type Basis = [Vec2; 2];

#[derive(Clone, Copy, PartialEq)]
pub struct CellPose {
    pub corner: Vec2,
    pub sides: Basis,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Pose {
    pub camera: Camera,
    /// A basis that is reduced in every frame, which carries the points.
    pub basis: Basis,
    /// u and v.
    pub arrows: Basis,
    /// The sides of the angle θ.
    pub minimal: Basis,
    /// The angle is marked only while the arrows are its sides.
    pub angle_opacity: f64,
    pub cell: CellPose,
    pub cell_color: Color,
}

pub fn plane(vector: Eisenstein) -> Vec2 {
    vector.to_plane().into()
}

/// The least turn from one direction to another, in radians.
pub fn turn(from: Vec2, to: Vec2) -> f64 {
    from.cross(to).atan2(from.dot(to))
}

/// The coordinates of a vector in a basis.
pub fn coordinates([a, b]: Basis, vector: Vec2) -> Vec2 {
    Vec2::new(vector.cross(b), a.cross(vector)) / a.cross(b)
}

pub fn is_same_lattice(first: Basis, second: Basis) -> bool {
    let spans = |basis: Basis, vectors: Basis| {
        vectors.into_iter().all(|vector| {
            let place = coordinates(basis, vector);
            (place - place.round()).length() < 1e-9
        })
    };
    first == second || spans(first, second) && spans(second, first)
}
