//! Where in the fan there is room to write.

use kurbo::{Point, Rect, Size, Vec2};

use super::{
    edges::{Edge, SHORTEST},
    nodes::{Node, Nodes, distance},
    plan::{HUBS, REACH, SHRINK},
};

/// All that a label must keep clear of.
pub struct Room<'a> {
    frame: Rect,
    edges: Vec<&'a Edge>,
    /// Rhombi, and subtrees that are too fine to write in.
    discs: Vec<(Point, f64)>,
    labels: Vec<Rect>,
}

impl<'a> Room<'a> {
    pub fn new(nodes: &Nodes, edges: &'a [Edge]) -> Self {
        let is_fine = |node: &Node| node.depth >= HUBS && node.pose.arm < SHORTEST;
        let discs = nodes.all.iter().filter_map(|node| {
            let above = node.edge.map(|(parent, _)| &nodes.all[parent]);
            match above.filter(|&parent| is_fine(parent)) {
                // A fine node's children stand for its twigs too.
                Some(parent) if parent.depth == HUBS || parent.pose.arm >= SHRINK * SHORTEST => {
                    Some((node.pose.at, REACH * node.pose.arm))
                }
                Some(_) => None,
                None => Some((node.pose.at, 1.1 * node.radius)),
            }
        });
        let (frame, edges) = (nodes.frame, edges.iter().collect());
        Self { frame, edges, discs: discs.collect(), labels: Vec::new() }
    }

    /// The part of it in a rectangle, which is quicker to search.
    pub fn within(&self, rect: Rect) -> Self {
        let discs = self.discs.iter().copied().filter(|&(at, radius)| distance(rect, at) < radius);
        Self {
            frame: self.frame.intersect(rect),
            edges: self.edges.iter().copied().filter(|edge| edge.crosses(rect)).collect(),
            discs: discs.collect(),
            labels: self.labels.clone(),
        }
    }

    pub fn take(&mut self, rect: Rect) {
        self.labels.push(rect);
    }

    pub fn take_disc(&mut self, at: Point, radius: f64) {
        self.discs.push((at, radius));
    }

    /// How many edges a label here would break, if it may be here at all.
    pub fn breaks(&self, rect: Rect, may_break: impl Fn(&Edge) -> bool) -> Option<u32> {
        let is_clear = self.frame.contains_rect(rect)
            && self.labels.iter().all(|label| !label.overlaps(rect))
            && self.discs.iter().all(|&(at, radius)| distance(rect, at) >= radius);
        let mut crossed = is_clear.then_some(&self.edges)?.iter().filter(|edge| edge.crosses(rect));
        crossed.try_fold(0, |count, edge| may_break(edge).then_some(count + 1))
    }
}

/// The rectangle that lies in a direction from a point, and `gap` away from it.
pub fn beside(point: Point, along: Vec2, gap: f64, size: Size) -> Rect {
    let (along, half) = (along.normalize(), size.to_vec2() / 2.0);
    let way = Vec2::new(along.x.abs(), along.y.abs());
    // What is nearest to the point is an upright side, a level side, or a corner.
    let far = if (half.x + gap) * way.y <= half.y * way.x {
        (half.x + gap) / way.x
    } else if (half.y + gap) * way.x <= half.x * way.y {
        (half.y + gap) / way.y
    } else {
        way.dot(half) + (gap * gap - way.cross(half).powi(2)).max(0.0).sqrt()
    };
    Rect::from_center_size(point + along * far, size)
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
