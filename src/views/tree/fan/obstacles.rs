//! What a label in the fan must keep clear of.
//!
//! A figure's own record of taken places is a bitmap. The fan needs more: its labels stand between
//! thousands of small rhombi, and may break some edges but not others.

use kurbo::{Point, Rect, Size, Vec2};

use super::{
    edges::{Edge, SHORTEST_EDGE, has_twigs},
    nodes::{FanNode, Nodes, distance},
    pose::{SHRINK, SUBTREE_RADIUS},
    top::HUB_DEPTH,
};

/// A label stays this many radii from the middle of a rhombus.
const RHOMBUS_CLEARANCE: f64 = 1.1;

#[derive(Clone, Copy)]
struct Disc {
    centre: Point,
    radius: f64,
}

impl Disc {
    fn overlaps(self, rect: Rect) -> bool {
        distance(rect, self.centre) < self.radius
    }

    /// The disc round a node's rhombus, or round its subtree if that is too fine to write in.
    /// `None` if an ancestor's disc holds it.
    fn round(node: &FanNode, nodes: &Nodes) -> Option<Self> {
        let radius = match nodes.parent_of(node) {
            Some(parent) if has_twigs(parent) => {
                let is_first_with_twigs =
                    parent.depth == HUB_DEPTH || parent.pose.arm >= SHRINK * SHORTEST_EDGE;
                is_first_with_twigs.then_some(SUBTREE_RADIUS * node.pose.arm)?
            }
            _ => RHOMBUS_CLEARANCE * node.radius,
        };
        Some(Self { centre: node.pose.at, radius })
    }
}

pub struct Obstacles<'a> {
    frame: Rect,
    edges: Vec<&'a Edge>,
    discs: Vec<Disc>,
    labels: Vec<Rect>,
}

impl<'a> Obstacles<'a> {
    pub fn new(nodes: &Nodes, edges: &'a [Edge]) -> Self {
        Self {
            frame: nodes.frame,
            edges: edges.iter().collect(),
            discs: nodes.all.iter().filter_map(|node| Disc::round(node, nodes)).collect(),
            labels: Vec::new(),
        }
    }

    /// Those in a rectangle, which are quicker to search.
    pub fn within(&self, rect: Rect) -> Self {
        Self {
            frame: self.frame.intersect(rect),
            edges: self.edges.iter().copied().filter(|edge| edge.crosses(rect)).collect(),
            discs: self.discs.iter().copied().filter(|disc| disc.overlaps(rect)).collect(),
            labels: self.labels.clone(),
        }
    }

    pub fn add_label(&mut self, rect: Rect) {
        self.labels.push(rect);
    }

    pub fn add_disc(&mut self, centre: Point, radius: f64) {
        self.discs.push(Disc { centre, radius });
    }

    /// How many edges a label here would break; `None` if it may not be here at all.
    pub fn edges_broken(&self, rect: Rect, may_break: impl Fn(&Edge) -> bool) -> Option<u32> {
        let is_blocked = !self.frame.contains_rect(rect)
            || self.labels.iter().any(|label| label.overlaps(rect))
            || self.discs.iter().any(|disc| disc.overlaps(rect));
        if is_blocked {
            return None;
        }
        let mut count = 0;
        for edge in self.edges.iter().filter(|edge| edge.crosses(rect)) {
            if !may_break(edge) {
                return None;
            }
            count += 1;
        }
        Some(count)
    }
}

/// The rectangle that lies in a direction from a point, and `gap` away from it.
pub fn beside(point: Point, direction: Vec2, gap: f64, size: Size) -> Rect {
    let along = direction.normalize();
    let half = size.to_vec2() / 2.0;
    let unsigned = Vec2::new(along.x.abs(), along.y.abs());
    // What is nearest to the point is an upright side, a level side, or a corner.
    let to_centre = if (half.x + gap) * unsigned.y <= half.y * unsigned.x {
        (half.x + gap) / unsigned.x
    } else if (half.y + gap) * unsigned.x <= half.x * unsigned.y {
        (half.y + gap) / unsigned.y
    } else {
        unsigned.dot(half) + (gap * gap - unsigned.cross(half).powi(2)).max(0.0).sqrt()
    };
    Rect::from_center_size(point + along * to_centre, size)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rectangle_beside_a_point_keeps_the_gap_in_every_direction() {
        let point = Point::new(30.0, -4.0);
        for along in (0..72).map(|step| Vec2::from_angle(f64::from(5 * step).to_radians())) {
            for (gap, size) in [(1.5, (70.0, 16.0)), (24.0, (20.0, 45.0))] {
                let rect = beside(point, along, gap, size.into());
                assert!((distance(rect, point) - gap).abs() < 1e-9, "{along:?}");
                assert!(((rect.center() - point).normalize() - along).length() < 1e-9);
            }
        }
    }
}
