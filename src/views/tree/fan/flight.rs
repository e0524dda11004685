//! The camera's way from one node to another.

use kurbo::{Point, Vec2};

use super::{
    camera::Shot,
    plan::{HUBS, Plan, Pose, SHRINK},
};
use crate::{drawing::Blend, views::tree::address::Address};

/// The logarithm of the zoom that is shown at each end of a climb too long to follow. The fan
/// looks alike at every depth, so the eye does not miss what lies between.
const SHOWN: f64 = 3.5;

/// A shot that can glide.
#[derive(Clone)]
pub struct Flight {
    pub shot: Shot,
    pub plan: Plan,
}

/// A pane that changes its shape starts no flight.
impl PartialEq for Flight {
    fn eq(&self, other: &Self) -> bool {
        self.shot == other.shot
    }
}

impl Blend for Flight {
    fn blend(&self, to: &Self, share: f64) -> Self {
        let (plan, ends) = (&to.plan, [self.shot, to.shot]);
        let addresses = ends.map(|shot| Address::of(shot.anchor));
        let depth = addresses[0].shared_depth(&addresses[1]);
        let depth = if depth < HUBS { 0 } else { depth };
        let [start, end] = [0, 1].map(|at| seen_from(depth, ends[at], &addresses[at], plan));

        // The logarithm of the radius at which both ends are in sight.
        let peak = (start.0.distance(end.0) / 2.0).ln().max(start.1).max(end.1);
        let [(leaving, first), (arriving, last)] = [start, end].map(|(centre, log)| {
            let is_far = peak - log > 2.0 * SHOWN;
            if is_far {
                (SHOWN, (centre, (peak - SHOWN).exp()))
            } else {
                (0.0, (centre, log.exp()))
            }
        });
        let arc = Arc::new(first, last);
        let between = arc.length;
        let done = share * (leaving + between + arriving);
        let above = |shot: Shot, log: f64| Shot { radius: shot.radius * log.exp(), ..shot };
        let shot = if done < leaving {
            above(self.shot, done)
        } else if done > leaving + between {
            above(to.shot, leaving + between + arriving - done)
        } else {
            let (centre, radius) = arc.at(done - leaving);
            Shot { anchor: addresses[0].ancestor(depth), centre, radius }
        };
        Self { shot: shot.settled(plan), plan: *plan }
    }
}

/// The zoom and pan of van Wijk and Nuij, which rises until both ends are in sight. It is a
/// geodesic of the hyperbolic half-plane whose height is the radius.
struct Arc {
    start: (Point, f64),
    direction: Vec2,
    /// The signed length from the top of the half-circle to the start.
    offset: f64,
    length: f64,
}

impl Arc {
    /// A radius counts as this height. The lower it is, the higher the camera rises.
    const HEIGHT: f64 = 0.7;

    /// Each end is a centre and a radius.
    fn new(start: (Point, f64), end: (Point, f64)) -> Self {
        let [from, to] = [start.1, end.1].map(|radius| Self::HEIGHT * radius);
        let span = start.0.distance(end.0).max(1e-9 * from.min(to));
        let top = (span * span + to * to - from * from) / (2.0 * span);
        let offset = (-top / from).asinh();
        let length = (((span - top) / to).asinh() - offset).max(1e-12);
        Self { start, direction: (end.0 - start.0) / span, offset, length }
    }

    fn at(&self, way: f64) -> (Point, f64) {
        let radius = self.start.1 / (self.offset + way).cosh();
        let centre = self.start.0 + self.direction * (Self::HEIGHT * radius * way.sinh());
        (centre, radius * self.offset.cosh())
    }
}

/// A shot's centre and the logarithm of its radius, measured from its ancestor at this depth.
fn seen_from(depth: u64, shot: Shot, address: &Address, plan: &Plan) -> (Point, f64) {
    if address.depth() == depth {
        return (shot.centre, shot.radius.ln());
    }
    let top = depth.max(HUBS);
    let start = plan.pose(address, top);
    let start = if depth == 0 { start } else { Pose { at: Point::ZERO, arm: 1.0, ..start } };
    let pose = address.between(top, u64::MAX).fold(start, Pose::descendant);
    let log = (start.arm * shot.radius).ln() + (address.depth() - top) as f64 * SHRINK.ln();
    (pose.at + shot.centre.to_vec2() * pose.arm, log)
}
