//! The edges that are long enough to carry a name, or to be broken for a label.

use hexwell::math::Generator;
use kurbo::{CubicBez, ParamCurve, Point, Rect, Vec2};

use super::{
    nodes::{FanNode, Nodes},
    top::HUB_DEPTH,
};
use crate::drawing::{clip, curve};

/// Edges of fewer pixels are twigs, which belong to the backdrop.
pub const SHORTEST_EDGE: f64 = 24.0;
/// An edge ends this many radii from the middle of a rhombus.
const END_GAP: f64 = 1.12;
/// A point this near to a node's middle has no direction in which to be moved away.
const NEGLIGIBLE_DISTANCE: f64 = 0.1;

pub struct Edge {
    /// By their positions among the nodes.
    pub parent: usize,
    pub child: usize,
    pub generator: Generator,
    pub points: Vec<Point>,
    /// For the root's curved edges, the direction in which they bulge.
    pub bulge: Option<Vec2>,
}

impl Edge {
    /// A straight edge has just two points.
    pub fn is_straight(&self) -> bool {
        self.bulge.is_none()
    }

    pub fn touches(&self, node: usize) -> bool {
        self.parent == node || self.child == node
    }

    pub fn crosses(&self, rect: Rect) -> bool {
        self.points.windows(2).any(|ends| clip::segment(ends[0], ends[1], rect).is_some())
    }

    /// Moves the points within a circle out to its rim.
    fn keep_outside(&mut self, centre: Point, radius: f64) {
        for point in &mut self.points {
            if (NEGLIGIBLE_DISTANCE..radius).contains(&point.distance(centre)) {
                *point = centre + (*point - centre).normalize() * radius;
            }
        }
    }
}

/// The line from a parent to its child, which stops short of both rhombi.
pub fn line_between(parent: &FanNode, child: &FanNode) -> [Point; 2] {
    let along = (child.pose.at - parent.pose.at).normalize();
    let gap = |node: &FanNode| match node.class {
        Some(_) => along * node.radius * END_GAP,
        None => Vec2::ZERO,
    };
    [parent.pose.at + gap(parent), child.pose.at - gap(child)]
}

/// Whether the edges that leave a node are twigs.
pub fn has_twigs(node: &FanNode) -> bool {
    node.depth >= HUB_DEPTH && node.pose.arm < SHORTEST_EDGE
}

/// Those of the `ringed` node stop at its ring.
pub fn edges(nodes: &Nodes, ringed: Option<usize>) -> Vec<Edge> {
    let mut edges = Vec::new();
    for (child, node) in nodes.all.iter().enumerate() {
        if node.depth == 0 {
            edges.push(root_loop(node));
        }
        let Some(link) = node.link else { continue };
        let parent = &nodes.all[link.parent];
        let edge = |generator, points, bulge| Edge {
            parent: link.parent,
            child,
            generator,
            points,
            bulge,
        };
        if parent.depth == 0 {
            let twins = Generator::ROOT_TWINS.into_iter().find(|twins| twins[0] == link.generator);
            let bulges = [loop_side(parent), -loop_side(parent)];
            for (generator, bulge) in twins.into_iter().flatten().zip(bulges) {
                edges.push(edge(generator, bow(parent, node, bulge), Some(bulge)));
            }
        } else if !has_twigs(parent) {
            let [from, to] = line_between(parent, node);
            if let Some((from, to)) = clip::segment(from, to, nodes.frame) {
                edges.push(edge(link.generator, vec![from, to], None));
            }
        }
    }
    if let Some(ringed) = ringed {
        let node = &nodes.all[ringed];
        for edge in edges.iter_mut().filter(|edge| edge.touches(ringed)) {
            edge.keep_outside(node.pose.at, nodes.ring_radius(node));
        }
    }
    edges
}

/// The direction from the root in which its loop stands.
pub fn loop_side(root: &FanNode) -> Vec2 {
    Vec2::from_angle(root.pose.heading).turn_90() * -root.pose.sense
}

/// One of the two curves from the root to a trunk.
fn bow(root: &FanNode, trunk: &FanNode, bulge: Vec2) -> Vec<Point> {
    let ends = line_between(root, trunk);
    let lift = bulge * (0.2 * ends[0].distance(ends[1])).min(1.2 * root.radius);
    let [from, to] = ends.map(|end| end + bulge * 0.3 * root.radius);
    let shape = CubicBez::new(from, from.lerp(to, 0.3) + lift, from.lerp(to, 0.7) + lift, to);
    curve(16, &|t| shape.eval(t))
}

/// M₁, which takes the root to itself.
fn root_loop(root: &FanNode) -> Edge {
    let up = loop_side(root);
    let at = |x: f64, y: f64| root.pose.at + (up.turn_90() * x + up * y) * root.radius;
    let shape = CubicBez::new(at(-0.25, 1.1), at(-1.9, 3.7), at(1.9, 3.7), at(0.25, 1.1));
    let points = curve(24, &|t| shape.eval(t));
    Edge { parent: 0, child: 0, generator: Generator::M1, points, bulge: Some(up) }
}
