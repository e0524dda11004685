//! The edges that are long enough to carry a name, or to be broken for a label.

use hexwell::math::Generator;
use kurbo::{CubicBez, ParamCurve, Point, Rect, Vec2};

use super::nodes::{Node, Nodes};
use crate::drawing::{clip, curve};

/// Shorter edges are twigs, which belong to the backdrop.
pub const SHORTEST: f64 = 24.0;

pub struct Edge {
    /// The positions of the parent and the child.
    pub ends: [usize; 2],
    pub generator: Generator,
    pub points: Vec<Point>,
    /// For the root's curved edges, the direction in which they bulge.
    pub bulge: Option<Vec2>,
}

impl Edge {
    /// Moves the points within a circle out to its rim.
    fn keep_outside(&mut self, centre: Point, radius: f64) {
        for point in
            self.points.iter_mut().filter(|point| (0.1..radius).contains(&point.distance(centre)))
        {
            *point = centre + (*point - centre).normalize() * radius;
        }
    }

    pub fn crosses(&self, rect: Rect) -> bool {
        self.points.windows(2).any(|ends| clip::segment(ends[0], ends[1], rect).is_some())
    }
}

/// The line from a parent to its child, which stops short of both rhombi.
pub fn stem(parent: &Node, child: &Node) -> [Point; 2] {
    let along = (child.pose.at - parent.pose.at).normalize();
    let gap = |node: &Node| along * node.radius * if node.class.is_some() { 1.12 } else { 0.0 };
    [parent.pose.at + gap(parent), child.pose.at - gap(child)]
}

/// Whether the edges that leave a node are twigs.
pub fn has_twigs(parent: &Node) -> bool {
    parent.depth > 1 && parent.pose.arm < SHORTEST
}

/// Those of the `ringed` node stop at its ring.
pub fn edges(nodes: &Nodes, ringed: Option<usize>) -> Vec<Edge> {
    let mut edges = Vec::new();
    for (at, child) in nodes.all.iter().enumerate() {
        let Some((above, generator)) = child.edge else {
            edges.extend((child.depth == 0).then(|| root_loop(child)));
            continue;
        };
        let (parent, ends) = (&nodes.all[above], [above, at]);
        if parent.depth == 0 {
            // Two matrices lead from the root to each of its children.
            let twin = Generator::ALL[usize::from(generator.number())];
            for (generator, bulge) in [(generator, up(parent)), (twin, -up(parent))] {
                edges.push(Edge {
                    ends,
                    generator,
                    points: bow(parent, child, bulge),
                    bulge: Some(bulge),
                });
            }
        } else if !has_twigs(parent) {
            let [from, to] = stem(parent, child);
            let part = clip::segment(from, to, nodes.frame);
            edges.extend(part.map(|part| Edge {
                ends,
                generator,
                points: vec![part.0, part.1],
                bulge: None,
            }));
        }
    }
    if let Some(ringed) = ringed {
        let node = &nodes.all[ringed];
        for edge in edges.iter_mut().filter(|edge| edge.ends.contains(&ringed)) {
            edge.keep_outside(node.pose.at, nodes.berth(node));
        }
    }
    edges
}

/// The side of the root on which its loop stands.
pub fn up(root: &Node) -> Vec2 {
    Vec2::from_angle(root.pose.heading).turn_90() * -root.pose.sense
}

fn bow(root: &Node, child: &Node, bulge: Vec2) -> Vec<Point> {
    let [from, to] = stem(root, child);
    let lift = bulge * (0.2 * from.distance(to)).min(1.2 * root.radius);
    let (from, to) = (from + bulge * 0.3 * root.radius, to + bulge * 0.3 * root.radius);
    let shape = CubicBez::new(from, from.lerp(to, 0.3) + lift, from.lerp(to, 0.7) + lift, to);
    curve(16, &|t| shape.eval(t))
}

fn root_loop(root: &Node) -> Edge {
    let up = up(root);
    let at = |x: f64, y: f64| root.pose.at + (up.turn_90() * x + up * y) * root.radius;
    let shape = CubicBez::new(at(-0.25, 1.1), at(-1.9, 3.7), at(1.9, 3.7), at(0.25, 1.1));
    Edge {
        ends: [0, 0],
        generator: Generator::M1,
        points: curve(24, &|t| shape.eval(t)),
        bulge: Some(up),
    }
}
