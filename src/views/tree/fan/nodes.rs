//! The nodes that a shot has in sight, in pixels.

use hexwell::math::{Generator, SimilarityClass};
use kurbo::{Point, Rect};

use super::{
    camera::Shot,
    plan::{HUBS, Plan, Pose, REACH, TRUNKS},
};
use crate::{drawing::Rhombus, views::tree::address::Address};

/// Children nearer to their parent than this many pixels are not drawn.
pub const LEAST_ARM: f64 = 2.4;
/// The same for children beyond the index limit, which are bare twigs.
const LEAST_BARE_ARM: f64 = 6.0;

pub struct Node {
    /// `None` beyond the index limit.
    pub class: Option<SimilarityClass>,
    pub depth: u64,
    pub pose: Pose,
    /// The size of its rhombus.
    pub radius: f64,
    /// The position of the parent, and the edge from it. The first node has none.
    pub edge: Option<(usize, Generator)>,
}

/// Parents come before their children, and the first node is an ancestor of all.
pub struct Nodes {
    pub all: Vec<Node>,
    pub frame: Rect,
    /// The theme's factor on sizes.
    pub scale: f64,
}

impl Nodes {
    pub fn new(shot: Shot, plan: &Plan, frame: Rect, scale: f64) -> Self {
        let mut nodes = Self { all: Vec::new(), frame, scale };
        let unit = frame.size().min_side() / 2.0 / shot.radius;
        let origin = frame.center() - shot.centre.to_vec2() * unit;
        let address = Address::of(shot.anchor);
        let (mut depth, mut pose) = (address.depth(), shot.pose(plan).placed(origin, unit));

        // Subtrees keep their distance, so nothing outside one this large can be in sight.
        let vast = 100.0 * frame.size().max_side();
        while let Some(step) =
            address.step(depth.max(1) - 1).filter(|_| depth > HUBS && pose.arm < vast)
        {
            (depth, pose) = (depth - 1, pose.parent(step));
        }
        if depth > HUBS {
            nodes.grow(Some(address.ancestor(depth)), depth, pose, None);
        } else if depth == HUBS {
            let hub = plan.pose(&address, HUBS);
            let unit = pose.arm / hub.arm;
            nodes.grow_all(plan, pose.at - hub.at.to_vec2() * unit, unit);
        } else {
            nodes.grow_all(plan, origin, unit);
        }
        nodes
    }

    fn grow_all(&mut self, plan: &Plan, origin: Point, unit: f64) {
        let root = SimilarityClass::HEXAGONAL;
        self.add(Some(root), 0, plan.root.placed(origin, unit), None);
        for (side, trunk) in TRUNKS.into_iter().enumerate() {
            let class = root.child(trunk);
            let at = self.add(class, 1, plan.trunks[side].placed(origin, unit), Some((0, trunk)));
            for (edge, hub) in Generator::ALL.into_iter().zip(plan.hubs[side]) {
                let child = class.and_then(|class| class.child(edge));
                self.grow(child, HUBS, hub.placed(origin, unit), Some((at, edge)));
            }
        }
    }

    /// Adds a node, and its subtree if that reaches into the frame.
    fn grow(
        &mut self,
        class: Option<SimilarityClass>,
        depth: u64,
        pose: Pose,
        edge: Option<(usize, Generator)>,
    ) {
        let at = self.add(class, depth, pose, edge);
        let least = if class.is_some() { LEAST_ARM } else { LEAST_BARE_ARM };
        if pose.arm >= least && distance(self.frame, pose.at) < REACH * pose.arm {
            for edge in Generator::ALL {
                let child = class.and_then(|class| class.child(edge));
                self.grow(child, depth + 1, pose.child(edge), Some((at, edge)));
            }
        }
    }

    fn add(
        &mut self,
        class: Option<SimilarityClass>,
        depth: u64,
        pose: Pose,
        edge: Option<(usize, Generator)>,
    ) -> usize {
        // Small rhombi take all the room they have. Large ones leave more of it to their labels.
        let large = || (1.3 * self.scale.sqrt() * pose.arm.powf(0.62)).min(28.0 * self.scale);
        let radius = if pose.arm < 12.0 { 0.44 * pose.arm } else { large().min(0.44 * pose.arm) };
        self.all.push(Node { class, depth, pose, radius, edge });
        self.all.len() - 1
    }

    /// The positions of those of a class's ancestors that are here, from the top down, and its own.
    pub fn way_to(&self, class: SimilarityClass) -> Vec<usize> {
        let (address, top) = (Address::of(class), &self.all[0]);
        if top.depth > address.depth() || top.class != Some(address.ancestor(top.depth)) {
            return Vec::new();
        }
        let next = |&at: &usize| {
            let edge = Some((at, address.step(self.all[at].depth)?));
            (at + 1..self.all.len()).find(|&child| self.all[child].edge == edge)
        };
        std::iter::successors(Some(0), next).collect()
    }

    /// The node of a class; or if that is too small to draw, the speck that holds it.
    pub fn find(&self, class: SimilarityClass) -> Option<&Node> {
        let node = &self.all[*self.way_to(class).last()?];
        (node.class == Some(class) || node.pose.arm < LEAST_ARM).then_some(node)
    }

    pub fn is_in_sight(&self, node: &Node) -> bool {
        distance(self.frame, node.pose.at) < node.radius
    }

    /// The radius of the selection's ring round a node, which edges and labels stay outside of.
    pub fn berth(&self, node: &Node) -> f64 {
        Rhombus::ring_radius(node.radius, self.scale)
    }
}

/// From a rectangle to a point, which is zero inside.
pub fn distance(rect: Rect, point: Point) -> f64 {
    let x = (rect.x0 - point.x).max(point.x - rect.x1).max(0.0);
    let y = (rect.y0 - point.y).max(point.y - rect.y1).max(0.0);
    (x * x + y * y).sqrt()
}
