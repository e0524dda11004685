//! The nodes that a camera has in sight, in pixels.

use hexwell::math::{Generator, SimilarityClass, TreePath};
use kurbo::{Point, Rect};

use super::{
    camera::FanCamera,
    pose::{NodePose, SUBTREE_RADIUS},
    top::{HUB_DEPTH, TRUNK_EDGES, TopLevels},
};
use crate::drawing::Rhombus;

/// Children nearer to their parent than this many pixels are not drawn.
pub const LEAST_ARM: f64 = 2.4;
/// The same for children beyond the index limit, which are bare twigs.
const LEAST_BARE_ARM: f64 = 6.0;
/// Subtrees keep their distance, so nothing outside one whose arm is this many frames long can be
/// in sight.
const ENCLOSING_ARM: f64 = 100.0;

/// A small rhombus takes all the room it has, which is this share of its arm.
const RADIUS_SHARE: f64 = 0.44;
/// From an arm of this many pixels on, a rhombus grows more slowly, and leaves room for labels.
const LARGE_ARM: f64 = 12.0;
const GREATEST_RADIUS: f64 = 28.0;

/// The edge into a node.
#[derive(Clone, Copy, PartialEq)]
pub struct ParentLink {
    /// By its position among the nodes.
    pub parent: usize,
    pub generator: Generator,
}

pub struct FanNode {
    /// `None` beyond the index limit.
    pub class: Option<SimilarityClass>,
    pub depth: u64,
    pub pose: NodePose,
    /// The size of its rhombus.
    pub radius: f64,
    /// The first node has none.
    pub link: Option<ParentLink>,
}

/// Parents come before their children, and the first node is an ancestor of all.
pub struct Nodes {
    pub all: Vec<FanNode>,
    pub frame: Rect,
    /// The theme's factor on sizes.
    pub scale: f64,
}

impl Nodes {
    pub fn new(camera: FanCamera, top: &TopLevels, frame: Rect, scale: f64) -> Self {
        let mut nodes = Self { all: Vec::new(), frame, scale };
        let unit = frame.size().min_side() / 2.0 / camera.radius;
        let origin = frame.center() - camera.centre.to_vec2() * unit;
        let path = TreePath::to(camera.anchor);

        // Climb from the anchor to a node whose subtree holds all that is in sight.
        let mut depth = path.depth();
        let mut pose = camera.anchor_pose(top).placed(origin, unit);
        while depth > HUB_DEPTH
            && pose.arm < ENCLOSING_ARM * frame.size().max_side()
            && let Some(step) = path.step(depth - 1)
        {
            depth -= 1;
            pose = pose.parent(step);
        }

        if depth > HUB_DEPTH {
            nodes.add_subtree(Some(path.ancestor(depth)), depth, pose, None);
        } else if depth == HUB_DEPTH {
            let hub = top.pose(&path, HUB_DEPTH);
            let top_unit = pose.arm / hub.arm;
            nodes.add_whole_tree(top, pose.at - hub.at.to_vec2() * top_unit, top_unit);
        } else {
            nodes.add_whole_tree(top, origin, unit);
        }
        nodes
    }

    fn add_whole_tree(&mut self, top: &TopLevels, origin: Point, unit: f64) {
        let root = SimilarityClass::HEXAGONAL;
        let root_at = self.add(Some(root), 0, top.root.placed(origin, unit), None);
        for (side, generator) in TRUNK_EDGES.into_iter().enumerate() {
            let trunk = root.child(generator);
            let link = ParentLink { parent: root_at, generator };
            let trunk_at = self.add(trunk, 1, top.trunks[side].placed(origin, unit), Some(link));
            for (generator, pose) in Generator::ALL.into_iter().zip(top.hubs[side]) {
                let hub = trunk.and_then(|trunk| trunk.child(generator));
                let link = ParentLink { parent: trunk_at, generator };
                self.add_subtree(hub, HUB_DEPTH, pose.placed(origin, unit), Some(link));
            }
        }
    }

    /// Adds a node, and its subtree if that reaches into the frame.
    fn add_subtree(
        &mut self,
        class: Option<SimilarityClass>,
        depth: u64,
        pose: NodePose,
        link: Option<ParentLink>,
    ) {
        let parent = self.add(class, depth, pose, link);
        let least_arm = if class.is_some() { LEAST_ARM } else { LEAST_BARE_ARM };
        if pose.arm >= least_arm && distance(self.frame, pose.at) < SUBTREE_RADIUS * pose.arm {
            for generator in Generator::ALL {
                let child = class.and_then(|class| class.child(generator));
                let link = ParentLink { parent, generator };
                self.add_subtree(child, depth + 1, pose.child(generator), Some(link));
            }
        }
    }

    /// Returns its position.
    fn add(
        &mut self,
        class: Option<SimilarityClass>,
        depth: u64,
        pose: NodePose,
        link: Option<ParentLink>,
    ) -> usize {
        let radius = rhombus_radius(pose.arm, self.scale);
        self.all.push(FanNode { class, depth, pose, radius, link });
        self.all.len() - 1
    }

    pub fn parent_of(&self, node: &FanNode) -> Option<&FanNode> {
        node.link.map(|link| &self.all[link.parent])
    }

    /// The positions of those of a class's ancestors that are here, from the top down, and its own.
    pub fn way_to(&self, class: SimilarityClass) -> Vec<usize> {
        let path = TreePath::to(class);
        let first = &self.all[0];
        if first.depth > path.depth() || first.class != Some(path.ancestor(first.depth)) {
            return Vec::new();
        }
        let next = |&parent: &usize| {
            let link = ParentLink { parent, generator: path.step(self.all[parent].depth)? };
            (parent + 1..self.all.len()).find(|&child| self.all[child].link == Some(link))
        };
        std::iter::successors(Some(0), next).collect()
    }

    /// The position of a class's node; or if that is too small to draw, of the speck that holds it.
    pub fn position_of(&self, class: SimilarityClass) -> Option<usize> {
        let at = *self.way_to(class).last()?;
        let node = &self.all[at];
        (node.class == Some(class) || node.pose.arm < LEAST_ARM).then_some(at)
    }

    /// The node at that position.
    pub fn find(&self, class: SimilarityClass) -> Option<&FanNode> {
        self.position_of(class).map(|at| &self.all[at])
    }

    pub fn is_in_sight(&self, node: &FanNode) -> bool {
        distance(self.frame, node.pose.at) < node.radius
    }

    /// The radius of the selection's ring round a node, which edges and labels stay outside of.
    pub fn ring_radius(&self, node: &FanNode) -> f64 {
        Rhombus::ring_radius(node.radius, self.scale)
    }
}

fn rhombus_radius(arm: f64, scale: f64) -> f64 {
    let filling = RADIUS_SHARE * arm;
    if arm < LARGE_ARM {
        return filling;
    }
    let slowed = 1.3 * scale.sqrt() * arm.powf(0.62);
    slowed.min(GREATEST_RADIUS * scale).min(filling)
}

/// From a rectangle to a point, which is zero inside.
pub fn distance(rect: Rect, point: Point) -> f64 {
    let x = (rect.x0 - point.x).max(point.x - rect.x1).max(0.0);
    let y = (rect.y0 - point.y).max(point.y - rect.y1).max(0.0);
    (x * x + y * y).sqrt()
}
