//! The fan's camera. It is measured from a nearby node in that node's arms, and changes nodes as
//! it moves, so its numbers stay small at any depth.

use hexwell::math::{Generator, SimilarityClass};
use kurbo::{Point, Rect, Vec2};

use super::plan::{HUBS, Plan, Pose, REACH, SHRINK, TRUNKS};
use crate::{
    drawing::Camera,
    views::{
        common::least,
        tree::{address::Address, options::Anchored},
    },
};

const ROOT: SimilarityClass = SimilarityClass::HEXAGONAL;
/// A camera that shows more arms than this belongs to the parent.
const WIDEST: f64 = 4.0;
/// If a camera shows fewer arms than this and no child takes it over, there is nothing more to see.
const NARROWEST: f64 = 0.3;
/// The limit of zooming out, in the plan's units.
const FARTHEST: f64 = 1.6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shot {
    /// The root, which has the plan's unit; or a hub, or a node below one.
    pub anchor: SimilarityClass,
    pub centre: Point,
    /// Half the pane's shorter side.
    pub radius: f64,
}

impl Shot {
    pub const WHOLE: Self = Self { anchor: ROOT, centre: Point::ZERO, radius: 1.0 };

    /// Any numbers will do, as a link may bring them.
    pub fn read((anchor, camera): Anchored, plan: &Plan) -> Self {
        let anchor = if Address::of(anchor).depth() < HUBS { ROOT } else { anchor };
        let centre = Point::new(camera.x.clamp(-1e3, 1e3), -camera.y.clamp(-1e3, 1e3));
        Self { anchor, centre, radius: camera.radius.clamp(1e-4, 1e3) }.settled(plan)
    }

    pub fn written(self) -> Anchored {
        (self.anchor, Camera { x: self.centre.x, y: -self.centre.y, radius: self.radius })
    }

    /// The view of a class among its siblings, with some of the edge into their parent.
    pub fn of(class: SimilarityClass, plan: &Plan) -> Self {
        let address = Address::of(class);
        let Some(depth) = address.depth().checked_sub(1).filter(|&depth| depth >= HUBS) else {
            return Self::WHOLE;
        };
        let parent = Pose { at: Point::ZERO, arm: 1.0, ..plan.pose(&address, depth) };
        let stem = Point::ZERO - Vec2::from_angle(parent.heading) * 0.95;
        let extent = Generator::ALL.into_iter().fold(Rect::from_points(stem, stem), |all, edge| {
            let side = 2.0 * REACH * SHRINK;
            all.union(Rect::from_center_size(parent.child(edge).at, (side, side)))
        });
        let radius = 0.53 * (extent.width() / plan.half.x).max(extent.height() / plan.half.y);
        Self { anchor: address.ancestor(depth), centre: extent.center(), radius }
    }

    /// The anchor's pose in the camera's own units.
    pub fn pose(self, plan: &Plan) -> Pose {
        let address = Address::of(self.anchor);
        Pose { at: Point::ZERO, arm: 1.0, ..plan.pose(&address, address.depth()) }
    }

    /// The same view, measured from the node that suits it.
    pub fn settled(mut self, plan: &Plan) -> Self {
        while self.anchor != ROOT && !self.suits() {
            self = self.raised(plan);
        }
        while let Some(lower) = self.lowered(plan).filter(|lower| lower.suits()) {
            self = lower;
        }
        if self.anchor == ROOT {
            let Vec2 { x, y } = plan.half;
            self.centre = Point::new(self.centre.x.clamp(-x, x), self.centre.y.clamp(-y, y));
            self.radius = self.radius.min(FARTHEST);
        }
        self
    }

    fn suits(self) -> bool {
        self.radius <= WIDEST && self.centre.to_vec2().length() <= REACH + 2.0 * self.radius
    }

    fn measured_from(self, anchor: SimilarityClass, at: Point, unit: f64) -> Self {
        Self { anchor, centre: ((self.centre - at) / unit).to_point(), radius: self.radius / unit }
    }

    fn raised(self, plan: &Plan) -> Self {
        let address = Address::of(self.anchor);
        match self.anchor.parent().filter(|_| address.depth() > HUBS) {
            Some((parent, generator)) => {
                let pose = self.pose(plan).parent(generator);
                self.measured_from(parent, pose.at, pose.arm)
            }
            None => {
                let hub = plan.pose(&address, HUBS);
                self.measured_from(ROOT, (hub.at.to_vec2() / -hub.arm).to_point(), hub.arm.recip())
            }
        }
    }

    fn lowered(self, plan: &Plan) -> Option<Self> {
        let below: Vec<_> = if self.anchor == ROOT {
            let hubs = TRUNKS.into_iter().zip(plan.hubs).flat_map(|(trunk, hubs)| {
                Generator::ALL.map(|edge| ROOT.child(trunk)?.child(edge)).into_iter().zip(hubs)
            });
            hubs.collect()
        } else {
            let pose = self.pose(plan);
            Generator::ALL.map(|edge| (self.anchor.child(edge), pose.child(edge))).into()
        };
        let (class, pose) = least(below.into_iter(), |(_, pose)| pose.at.distance(self.centre))?;
        Some(self.measured_from(class?, pose.at, pose.arm))
    }

    /// Moves the centre by a vector in radii.
    pub fn panned(self, by: Vec2, plan: &Plan) -> Self {
        Self { centre: self.centre + by * self.radius, ..self }.settled(plan)
    }

    /// Magnifies about a point, given in radii from the centre, for as long as anything is there.
    pub fn zoomed(mut self, about: Vec2, factor: f64, plan: &Plan) -> Self {
        let steps = (factor.ln().abs() / 0.2).ceil().clamp(1.0, 200.0);
        for _ in 0..steps as u32 {
            let radius = self.radius / factor.powf(steps.recip());
            let radius = if self.anchor == ROOT { radius.min(FARTHEST) } else { radius };
            let centre = self.centre + about * (self.radius - radius);
            let next = Self { centre, radius, ..self }.settled(plan);
            if factor > 1.0 && next.radius < NARROWEST {
                break;
            }
            self = next;
        }
        self
    }
}
