//! Where the nodes stand. The first two levels are fitted to the pane, and each node of the second,
//! a hub, bears a self-similar fan.

use std::f64::consts::{FRAC_PI_2, PI};

use hexwell::math::{Generator, Run};
use kurbo::{Point, Size, Vec2};

use crate::views::tree::address::Address;

/// The degrees between the edges to two siblings. It is whole, so that a run's turn is exact.
const SPREAD: i64 = 46;
/// Each level is this much the size of the last. From about 0.295 on, subtrees would touch.
pub const SHRINK: f64 = 0.285;
/// A subtree lies within this many arms of its node.
pub const REACH: f64 = 1.0 / (1.0 - SHRINK);
/// The depth of the hubs.
pub const HUBS: u64 = 2;
/// The edges that a path names from the root to its two children.
pub const TRUNKS: [Generator; 2] = [Generator::M4, Generator::M2];

/// A node's place, with y downwards.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pose {
    pub at: Point,
    /// The distance to its children, and the measure of its size.
    pub arm: f64,
    /// The direction of its middle child, in radians.
    pub heading: f64,
    /// 1 if M₁ to M₅ go round it clockwise, and −1 if not. The two trees are mirror images.
    pub sense: f64,
}

impl Pose {
    fn turned(self, run: Run) -> f64 {
        let degrees = (i64::from(run.generator.number()) - 3) * SPREAD * (run.length % 360) as i64;
        self.heading + self.sense * ((degrees % 360) as f64).to_radians()
    }

    /// For a hub or a node below one.
    pub fn child(self, generator: Generator) -> Self {
        let heading = self.turned(Run { generator, length: 1 });
        let at = self.at + Vec2::from_angle(heading) * self.arm;
        Self { at, arm: self.arm * SHRINK, heading, ..self }
    }

    /// The end of a run. The heading is right for any length, but the arm may come to zero.
    pub fn descendant(self, run: Run) -> Self {
        // After this many steps a float sees no more movement.
        let near = (0..run.length.min(32)).fold(self, |pose, _| pose.child(run.generator));
        let arm = self.arm * SHRINK.powf(run.length as f64);
        Self { arm, heading: self.turned(run), ..near }
    }

    /// The inverse of [`Self::child`].
    pub fn parent(self, generator: Generator) -> Self {
        let arm = self.arm / SHRINK;
        let heading = 2.0 * self.heading - self.turned(Run { generator, length: 1 });
        Self { at: self.at - Vec2::from_angle(self.heading) * arm, arm, heading, ..self }
    }

    /// The same pose where the origin is at `origin`, and a unit is `unit` long.
    pub fn placed(self, origin: Point, unit: f64) -> Self {
        Self { at: origin + self.at.to_vec2() * unit, arm: self.arm * unit, ..self }
    }
}

/// The first two levels, round the root at the origin. The unit is half the pane's shorter side.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plan {
    pub root: Pose,
    /// In the order of [`TRUNKS`].
    pub trunks: [Pose; 2],
    pub hubs: [[Pose; 5]; 2],
    /// Half the pane's width and height.
    pub half: Vec2,
}

impl Plan {
    pub fn new(size: Size) -> Self {
        let half = size.to_vec2() / size.min_side();
        // The two trees grow left and right, or in a tall pane up and down.
        let is_tall = half.y > 1.2 * half.x;
        let room = if is_tall { Vec2::new(half.y, half.x) } else { half } - Vec2::new(0.035, 0.035);
        let (mut low, mut high) = (0.0, 0.5);
        for _ in 0..12 {
            let reach = f64::midpoint(low, high);
            *(if Half::new(room, reach).is_roomy(reach) { &mut low } else { &mut high }) = reach;
        }
        let (Half { trunk, hubs }, arm) = (Half::new(room, low), low / REACH);
        let pose = |side: f64, at: Point, heading: f64, arm: f64| {
            let map = |v: Vec2| {
                if is_tall { Vec2::new(v.y, side * v.x) } else { Vec2::new(side * v.x, v.y) }
            };
            let heading = map(Vec2::from_angle(heading)).atan2();
            Pose {
                at: map(at.to_vec2()).to_point(),
                arm,
                heading,
                sense: if is_tall { -side } else { side },
            }
        };
        Self {
            root: pose(1.0, Point::ZERO, 0.0, 1.3 * arm),
            trunks: [-1.0, 1.0].map(|side| pose(side, trunk, 0.0, 1.3 * arm)),
            hubs: [-1.0, 1.0].map(|side| hubs.map(|(at, heading)| pose(side, at, heading, arm))),
            half,
        }
    }

    /// The pose of the ancestor at this depth.
    pub fn pose(&self, address: &Address, depth: u64) -> Pose {
        let side = usize::from(address.step(0) != Some(TRUNKS[0]));
        match address.step(1).filter(|_| depth >= HUBS) {
            Some(generator) => {
                let hub = self.hubs[side][usize::from(generator.number()) - 1];
                address.between(HUBS, depth).fold(hub, Pose::descendant)
            }
            None if depth == 0 => self.root,
            None => self.trunks[side],
        }
    }
}

/// The tree that grows to the right, with each hub's place and heading.
struct Half {
    trunk: Point,
    hubs: [(Point, f64); 5],
}

impl Half {
    /// Spaces the hubs evenly on an oval that keeps `reach` away from the sides of the room.
    fn new(room: Vec2, reach: f64) -> Self {
        const STEPS: usize = 120;
        let (a, b) = (room.x - reach, room.y - reach);
        let oval: [Point; STEPS + 1] = std::array::from_fn(|step| {
            let Vec2 { x, y } = Vec2::from_angle(PI * step as f64 / STEPS as f64 - FRAC_PI_2);
            // A little squarer than an ellipse, so as to use the corners.
            let bulge = 1.0 + 0.3 * (x * y).powi(2);
            Point::new(a * x * bulge, b * y * bulge)
        });
        let length: f64 = oval.windows(2).map(|ends| ends[0].distance(ends[1])).sum();
        let trunk = Point::new(0.4 * a, 0.0);
        let hubs = [0.1, 0.3, 0.5, 0.7, 0.9].map(|share| {
            let (mut left, mut step) = (share * length, 0);
            while left > oval[step].distance(oval[step + 1]) {
                left -= oval[step].distance(oval[step + 1]);
                step += 1;
            }
            let at = oval[step] + (oval[step + 1] - oval[step]).normalize() * left;
            // A fan faces outwards, as far as that keeps it clear of its own edge.
            let (edge, outwards) = ((at - trunk).atan2(), (at.y / (b * b)).atan2(at.x / (a * a)));
            (at, edge + (0.7 * (outwards - edge)).clamp(-0.6, 0.6))
        });
        Self { trunk, hubs }
    }

    /// Whether discs of this radius round the hubs miss each other, the other edges and the root's.
    fn is_roomy(&self, reach: f64) -> bool {
        let misses_edge = |hub: Point, end: Point| {
            let edge = end - self.trunk;
            let share = ((hub - self.trunk).dot(edge) / edge.hypot2()).clamp(0.0, 1.0);
            hub.distance(self.trunk + edge * share) > reach
        };
        self.hubs.iter().all(|&(hub, _)| {
            let mut others = self.hubs.iter().map(|other| other.0).filter(|&other| other != hub);
            hub.x > reach
                && hub.distance(self.trunk) > 1.6 * reach
                && others.all(|other| hub.distance(other) > 2.0 * reach && misses_edge(hub, other))
        })
    }
}
