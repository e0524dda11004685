//! The camera's way from one node to another.

use kurbo::Point;

use super::{
    camera::Shot,
    plan::{HUBS, Plan, Pose, SHRINK},
};
use crate::{
    drawing::{Blend, Camera},
    views::tree::address::Address,
};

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
        let [(leaving, first), (arriving, last)] = [start, end].map(|(Point { x, y }, log)| {
            let (apart, log) =
                if peak - log > 2.0 * SHOWN { (SHOWN, peak - SHOWN) } else { (0.0, log) };
            (apart, Camera { x, y, radius: log.exp() })
        });
        let between = 1.0 + 2.0 * peak - first.radius.ln() - last.radius.ln();
        let done = share * (leaving + between + arriving);
        let above = |shot: Shot, log: f64| Shot { radius: shot.radius * log.exp(), ..shot };
        let shot = if done < leaving {
            above(self.shot, done)
        } else if done > leaving + between {
            above(to.shot, leaving + between + arriving - done)
        } else {
            let Camera { x, y, radius } = first.blend(&last, (done - leaving) / between);
            Shot { anchor: addresses[0].ancestor(depth), centre: Point::new(x, y), radius }
        };
        Self { shot: shot.settled(plan), plan: *plan }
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
