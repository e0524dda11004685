//! The root, the trunks and the hubs, fitted to the pane.

use std::f64::consts::{FRAC_PI_2, PI};

use hexwell::math::{Generator, TreePath};
use kurbo::{Point, Size, Vec2};

use super::pose::{NodePose, SUBTREE_RADIUS};

pub const HUB_DEPTH: u64 = 2;
/// The edges that a path names from the root to the two trunks.
pub const TRUNK_EDGES: [Generator; 2] = [Generator::ROOT_TWINS[0][0], Generator::ROOT_TWINS[1][0]];

/// In a pane that is this much higher than wide, the trees grow up and down.
const TALL_RATIO: f64 = 1.2;
/// What stays free along the pane's sides, in halves of its shorter one.
const MARGIN: f64 = 0.035;
/// The root and the trunks are drawn this much larger than a hub.
const TRUNK_ENLARGEMENT: f64 = 1.3;
/// The size of the hubs' subtrees is found by this many bisections.
const BISECTIONS: u32 = 12;

/// The oval of the hubs is measured in this many straight pieces.
const OVAL_PIECES: usize = 120;
/// How much squarer than an ellipse the oval is, so as to use the pane's corners.
const OVAL_SQUARENESS: f64 = 0.3;
/// Where a trunk stands, as a share of the way from the root to the oval.
const TRUNK_SHARE: f64 = 0.4;
/// A hub turns from the direction of its edge towards the outside: by this share of the angle
/// between them, and by so many radians at most, which keeps its fan clear of that edge.
const OUTWARD_SHARE: f64 = 0.7;
const GREATEST_OUTWARD_TURN: f64 = 0.6;
/// The least distance from a trunk to a hub, in radii of the hub's subtree.
const TRUNK_CLEARANCE: f64 = 1.6;

/// The root is at the origin, and the unit is half the pane's shorter side.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TopLevels {
    pub root: NodePose,
    /// In the order of [`TRUNK_EDGES`].
    pub trunks: [NodePose; 2],
    pub hubs: [[NodePose; 5]; 2],
    /// Half the pane's width and height.
    pub half_pane: Vec2,
}

impl TopLevels {
    pub fn new(size: Size) -> Self {
        let half_pane = size.to_vec2() / size.min_side();
        let is_tall = half_pane.y > TALL_RATIO * half_pane.x;
        let lying = if is_tall { Vec2::new(half_pane.y, half_pane.x) } else { half_pane };
        let RightTree { trunk, hubs, subtree_radius } =
            RightTree::largest_within(lying - Vec2::splat(MARGIN));

        // `side` is −1 for the mirror image.
        let pose = |side: f64, at: Point, heading: f64, arm: f64| {
            let turn = |v: Vec2| {
                if is_tall { Vec2::new(v.y, side * v.x) } else { Vec2::new(side * v.x, v.y) }
            };
            NodePose {
                at: turn(at.to_vec2()).to_point(),
                arm,
                heading: turn(Vec2::from_angle(heading)).atan2(),
                sense: if is_tall { -side } else { side },
            }
        };
        let arm = subtree_radius / SUBTREE_RADIUS;
        let sides = [-1.0, 1.0];
        Self {
            root: pose(1.0, Point::ZERO, 0.0, TRUNK_ENLARGEMENT * arm),
            trunks: sides.map(|side| pose(side, trunk, 0.0, TRUNK_ENLARGEMENT * arm)),
            hubs: sides.map(|side| hubs.map(|hub| pose(side, hub.at, hub.heading, arm))),
            half_pane,
        }
    }

    /// The pose of the class at this depth of a path.
    pub fn pose(&self, path: &TreePath, depth: u64) -> NodePose {
        if depth == 0 {
            return self.root;
        }
        let side = usize::from(path.step(0) != Some(TRUNK_EDGES[0]));
        match path.step(1) {
            Some(generator) if depth >= HUB_DEPTH => {
                let hub = self.hubs[side][usize::from(generator.number()) - 1];
                path.between(HUB_DEPTH, depth).fold(hub, NodePose::descendant)
            }
            _ => self.trunks[side],
        }
    }
}

#[derive(Clone, Copy)]
struct Hub {
    at: Point,
    heading: f64,
}

/// The tree that grows to the right. The other is its mirror image.
struct RightTree {
    trunk: Point,
    hubs: [Hub; 5],
    /// Of each hub.
    subtree_radius: f64,
}

impl RightTree {
    /// `room` is its width and half its height.
    fn largest_within(room: Vec2) -> Self {
        let mut fitting = 0.0;
        let mut too_large = 0.5;
        for _ in 0..BISECTIONS {
            let radius = f64::midpoint(fitting, too_large);
            if Self::new(room, radius).keeps_subtrees_apart() {
                fitting = radius;
            } else {
                too_large = radius;
            }
        }
        Self::new(room, fitting)
    }

    /// Spaces the hubs evenly on half an oval, which keeps their subtrees within the room.
    fn new(room: Vec2, subtree_radius: f64) -> Self {
        let axes = room - Vec2::splat(subtree_radius);
        let oval: [Point; OVAL_PIECES + 1] = std::array::from_fn(|piece| {
            let Vec2 { x, y } =
                Vec2::from_angle(PI * piece as f64 / OVAL_PIECES as f64 - FRAC_PI_2);
            let bulge = 1.0 + OVAL_SQUARENESS * (x * y).powi(2);
            Point::new(axes.x * x * bulge, axes.y * y * bulge)
        });
        let length: f64 = oval.windows(2).map(|ends| ends[0].distance(ends[1])).sum();
        let trunk = Point::new(TRUNK_SHARE * axes.x, 0.0);
        let hubs = [0.1, 0.3, 0.5, 0.7, 0.9].map(|share| {
            let at = point_along(&oval, share * length);
            let edge = (at - trunk).atan2();
            let outwards = (at.y / axes.y.powi(2)).atan2(at.x / axes.x.powi(2));
            let turn = OUTWARD_SHARE * (outwards - edge);
            Hub { at, heading: edge + turn.clamp(-GREATEST_OUTWARD_TURN, GREATEST_OUTWARD_TURN) }
        });
        Self { trunk, hubs, subtree_radius }
    }

    /// Whether each hub's subtree misses the others, their edges, the trunk and the mirror image.
    fn keeps_subtrees_apart(&self) -> bool {
        let radius = self.subtree_radius;
        let misses_edge_to = |hub: Point, other: Point| {
            let edge = other - self.trunk;
            let share = ((hub - self.trunk).dot(edge) / edge.hypot2()).clamp(0.0, 1.0);
            hub.distance(self.trunk + edge * share) > radius
        };
        let places = self.hubs.map(|hub| hub.at);
        places.into_iter().all(|hub| {
            let mut others = places.into_iter().filter(|&other| other != hub);
            hub.x > radius
                && hub.distance(self.trunk) > TRUNK_CLEARANCE * radius
                && others
                    .all(|other| hub.distance(other) > 2.0 * radius && misses_edge_to(hub, other))
        })
    }
}

/// The point at a distance along a polyline, or its end.
fn point_along(points: &[Point], mut distance: f64) -> Point {
    for ends in points.windows(2) {
        let length = ends[0].distance(ends[1]);
        if distance <= length {
            return ends[0] + (ends[1] - ends[0]).normalize() * distance;
        }
        distance -= length;
    }
    points[points.len() - 1]
}
