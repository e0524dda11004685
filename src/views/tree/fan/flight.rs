//! The camera's way from one node to another. It climbs straight up, crosses as any [`Camera`] does
//! in the units of the two nodes' last common ancestor, and dives straight down.

use hexwell::math::TreePath;
use kurbo::Point;

use super::{
    camera::FanCamera,
    pose::{NodePose, SHRINK},
    top::{HUB_DEPTH, TopLevels},
};
use crate::drawing::{Blend, Camera};

// Zooms, as logarithms of their factors.
/// The camera crosses no lower than this under the view of both ends. Any lower, it would pass
/// through the empty places between the fans.
const CROSSING_DEPTH: f64 = 1.5;
/// Of a longer climb only this much is shown, and of that this much at its foot. The fan looks
/// alike at every depth, so the eye does not miss what lies between.
const LONGEST_CLIMB: f64 = 5.5;
const LOWER_CLIMB: f64 = 3.5;

/// A camera with what it needs to glide.
#[derive(Clone)]
pub struct Flight {
    pub camera: FanCamera,
    pub top: TopLevels,
}

/// A pane that changes its shape starts no flight.
impl PartialEq for Flight {
    fn eq(&self, other: &Self) -> bool {
        self.camera == other.camera
    }
}

impl Blend for Flight {
    fn blend(&self, to: &Self, share: f64) -> Self {
        let top = to.top;
        let start_path = TreePath::to(self.camera.anchor);
        let end_path = TreePath::to(to.camera.anchor);
        let shared = start_path.shared_depth(&end_path);
        // A trunk is never an anchor.
        let depth = if shared < HUB_DEPTH { 0 } else { shared };
        let start = FlightEnd::seen_from(depth, self.camera, &start_path, &top);
        let end = FlightEnd::seen_from(depth, to.camera, &end_path, &top);

        // The logarithm of the radius at which both ends are in sight.
        let span = start.centre.distance(end.centre);
        let peak = (span / 2.0).ln().max(start.log_radius).max(end.log_radius);
        let climb = start.climb_length(peak);
        let dive = end.climb_length(peak);
        let first = start.top_of_climb(peak);
        let last = end.top_of_climb(peak);
        let crossing = first.flight_length(&last);

        let from_ancestor = |Camera { x, y, radius }| FanCamera {
            anchor: start_path.ancestor(depth),
            centre: Point::new(x, y),
            radius,
        };
        // The lower part of a climb is measured from its foot, and the rest from its top. If the
        // climb is too long, what lies between them is so left out.
        let climbing = |foot: FanCamera, top: Camera, length: f64, height: f64| {
            if height <= LOWER_CLIMB {
                FanCamera { radius: foot.radius * height.exp(), ..foot }
            } else {
                from_ancestor(Camera { radius: top.radius / (length - height).exp(), ..top })
            }
        };
        let total = climb + crossing + dive;
        let done = share * total;
        let camera = if done <= climb {
            climbing(self.camera, first, climb, done)
        } else if done >= climb + crossing {
            climbing(to.camera, last, dive, total - done)
        } else {
            from_ancestor(first.blend(&last, (done - climb) / crossing))
        };
        Self { camera: camera.reanchored(&top), top }
    }
}

/// A camera in the units of an ancestor, in which its radius may be too small for a float.
struct FlightEnd {
    centre: Point,
    log_radius: f64,
}

impl FlightEnd {
    /// `path` leads to the camera's anchor, and the ancestor is at this depth of it.
    fn seen_from(depth: u64, camera: FanCamera, path: &TreePath, top: &TopLevels) -> Self {
        if path.depth() == depth {
            return Self { centre: camera.centre, log_radius: camera.radius.ln() };
        }
        let first_depth = depth.max(HUB_DEPTH);
        let first = top.pose(path, first_depth);
        let first = if depth == 0 { first } else { first.in_own_units() };
        let anchor = path.between(first_depth, path.depth()).fold(first, NodePose::descendant);
        let levels = (path.depth() - first_depth) as f64;
        Self {
            centre: anchor.at + camera.centre.to_vec2() * anchor.arm,
            log_radius: (first.arm * camera.radius).ln() + levels * SHRINK.ln(),
        }
    }

    /// How much of the straight zoom between this end and the crossing is shown.
    fn climb_length(&self, peak: f64) -> f64 {
        (peak - CROSSING_DEPTH - self.log_radius).clamp(0.0, LONGEST_CLIMB)
    }

    /// Where that zoom joins the crossing.
    fn top_of_climb(&self, peak: f64) -> Camera {
        let Point { x, y } = self.centre;
        Camera { x, y, radius: self.log_radius.max(peak - CROSSING_DEPTH).exp() }
    }
}
