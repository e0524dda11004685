//! Where a node stands, and from that where its relatives do.

use hexwell::math::{Generator, Run};
use kurbo::{Point, Vec2};

/// The degrees between the edges to two siblings. It is whole, so that a run's turn is exact.
const SPREAD: i64 = 46;
/// Each level is this much the size of the last. From about 0.295 on, subtrees would touch.
pub const SHRINK: f64 = 0.285;
/// A subtree lies within this many arms of its node.
pub const SUBTREE_RADIUS: f64 = 1.0 / (1.0 - SHRINK);
/// After this many steps a float sees no more movement.
const MOST_MOVING_STEPS: u64 = 32;

/// A node's place, with y downwards.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NodePose {
    pub at: Point,
    /// The distance to its children, and the measure of its size.
    pub arm: f64,
    /// The direction of its middle child, in radians.
    pub heading: f64,
    /// 1 if M₁ to M₅ go round it clockwise, and −1 if not. The two trees are mirror images.
    pub sense: f64,
}

impl NodePose {
    fn heading_after(self, run: Run) -> f64 {
        let places_from_middle = i64::from(run.generator.number()) - 3;
        let degrees = places_from_middle * SPREAD * (run.length % 360) as i64;
        self.heading + self.sense * ((degrees % 360) as f64).to_radians()
    }

    /// For a hub or a node below one.
    pub fn child(self, generator: Generator) -> Self {
        let heading = self.heading_after(Run::once(generator));
        let at = self.at + Vec2::from_angle(heading) * self.arm;
        Self { at, arm: self.arm * SHRINK, heading, ..self }
    }

    /// The end of a run. The heading is right for any length, but the arm may come to zero.
    pub fn descendant(self, run: Run) -> Self {
        let steps = run.length.min(MOST_MOVING_STEPS);
        let near = (0..steps).fold(self, |pose, _| pose.child(run.generator));
        let arm = self.arm * SHRINK.powf(run.length as f64);
        Self { arm, heading: self.heading_after(run), ..near }
    }

    /// The inverse of [`Self::child`].
    pub fn parent(self, generator: Generator) -> Self {
        let arm = self.arm / SHRINK;
        let heading = 2.0 * self.heading - self.heading_after(Run::once(generator));
        Self { at: self.at - Vec2::from_angle(self.heading) * arm, arm, heading, ..self }
    }

    /// The same pose where the origin is at `origin`, and a unit is `unit` long.
    pub fn placed(self, origin: Point, unit: f64) -> Self {
        Self { at: origin + self.at.to_vec2() * unit, arm: self.arm * unit, ..self }
    }

    /// The same pose, measured from its own place and in its own arms.
    pub fn in_own_units(self) -> Self {
        Self { at: Point::ZERO, arm: 1.0, ..self }
    }
}
