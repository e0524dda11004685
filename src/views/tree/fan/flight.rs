//! The camera's way from one node to another. It flies as any [`Camera`] does, in the units of the
//! two nodes' last common ancestor; only a climb that is too long to follow is cut short.

use hexwell::math::TreePath;
use kurbo::Point;

use super::{
    camera::FanCamera,
    pose::{NodePose, SHRINK},
    top::{HUB_DEPTH, TopLevels},
};
use crate::drawing::{Blend, Camera};

/// The logarithm of the zoom that is shown at each end of a climb too long to follow. The fan
/// looks alike at every depth, so the eye does not miss what lies between.
const CLIMB_SHOWN: f64 = 3.5;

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
        let (climb, first) = start.join(peak);
        let (dive, last) = end.join(peak);
        let crossing = first.flight_length(&last);

        let done = share * (climb + crossing + dive);
        let above = |camera: FanCamera, log_zoom: f64| FanCamera {
            radius: camera.radius * log_zoom.exp(),
            ..camera
        };
        let camera = if done <= climb {
            above(self.camera, done)
        } else if done >= climb + crossing {
            above(to.camera, climb + crossing + dive - done)
        } else {
            let Camera { x, y, radius } = first.blend(&last, (done - climb) / crossing);
            FanCamera { anchor: start_path.ancestor(depth), centre: Point::new(x, y), radius }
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

    /// How the flight over a peak joins this end: the logarithm of the zoom straight above the end
    /// that is shown first, which is 0 unless a part is left out; and the camera that follows it.
    fn join(&self, peak: f64) -> (f64, Camera) {
        let Point { x, y } = self.centre;
        if peak - self.log_radius > 2.0 * CLIMB_SHOWN {
            (CLIMB_SHOWN, Camera { x, y, radius: (peak - CLIMB_SHOWN).exp() })
        } else {
            (0.0, Camera { x, y, radius: self.log_radius.exp() })
        }
    }
}
