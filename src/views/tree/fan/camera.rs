//! The fan's camera. It is measured from a nearby node in that node's arms, and changes nodes as
//! it moves, so its numbers stay small at any depth.

use hexwell::math::{Generator, SimilarityClass, TreePath};
use kurbo::{Point, Rect, Vec2};

use super::{
    pose::{NodePose, SHRINK, SUBTREE_RADIUS},
    top::{HUB_DEPTH, TRUNK_EDGES, TopLevels},
};
use crate::{
    drawing::{Camera, clip},
    views::{common::least, tree::options::AnchoredCamera},
};

const ROOT: SimilarityClass = SimilarityClass::HEXAGONAL;
/// A camera that shows more arms than this belongs to the parent.
const WIDEST: f64 = 4.0;
/// If a camera shows fewer arms than this and no child takes it over, there is nothing more to see.
const NARROWEST: f64 = 0.3;
/// The limit of zooming out, in the units of the top levels.
const FARTHEST: f64 = 1.6;
/// A link's numbers are held to this size, and its radius to at least the next.
const GREATEST_IN_LINK: f64 = 1e3;
const LEAST_RADIUS_IN_LINK: f64 = 1e-4;
/// A zoom goes in steps that change the radius's logarithm by this much, so that the anchor can
/// keep up; and in so many steps at most.
const ZOOM_STEP: f64 = 0.2;
const MOST_ZOOM_STEPS: f64 = 200.0;
/// How many arms of the edge into a node are shown with its children.
const STEM_SHOWN: f64 = 0.95;
/// A fitted view is this much larger than what it must show.
const FIT_ALLOWANCE: f64 = 1.06;
/// With an arm of this many pixels, a node's children are 43 pixels apart and their edges have room
/// for names. If the selection's is shorter, the camera comes nearer until it has the next length.
const LEAST_SELECTED_ARM: f64 = 55.0;
const COMFORTABLE_ARM: f64 = 84.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FanCamera {
    /// The root, which has the unit of the top levels; or a hub, or a node below one.
    pub anchor: SimilarityClass,
    pub centre: Point,
    /// Half the pane's shorter side.
    pub radius: f64,
}

impl FanCamera {
    pub const WHOLE: Self = Self { anchor: ROOT, centre: Point::ZERO, radius: 1.0 };

    /// Any numbers will do, as a link may bring them.
    pub fn from_link(AnchoredCamera { anchor, camera }: AnchoredCamera, top: &TopLevels) -> Self {
        let anchor = if TreePath::to(anchor).depth() < HUB_DEPTH { ROOT } else { anchor };
        let held = |value: f64| value.clamp(-GREATEST_IN_LINK, GREATEST_IN_LINK);
        let centre = Point::new(held(camera.x), -held(camera.y));
        let radius = camera.radius.clamp(LEAST_RADIUS_IN_LINK, GREATEST_IN_LINK);
        Self { anchor, centre, radius }.reanchored(top)
    }

    pub fn for_link(self) -> AnchoredCamera {
        let camera = Camera { x: self.centre.x, y: -self.centre.y, radius: self.radius };
        AnchoredCamera { anchor: self.anchor, camera }
    }

    /// The view that follows a selection: as much round it as leaves its five children large enough
    /// to be named and tapped. `pixels` is half the pane's shorter side, over the theme's scale.
    pub fn showing(class: SimilarityClass, top: &TopLevels, pixels: f64) -> Self {
        let path = TreePath::to(class);
        let wide = Self::among_siblings(&path, top);
        let pose = match class.parent() {
            Some((_, edge)) if path.depth() > HUB_DEPTH => wide.anchor_pose(top).child(edge),
            _ if path.depth() == HUB_DEPTH => top.pose(&path, HUB_DEPTH),
            // The children of the root and of a trunk are spread over the whole pane.
            _ => return wide,
        };
        let radius_for_arm = |arm: f64| pose.arm * pixels / arm;
        if wide.radius <= radius_for_arm(LEAST_SELECTED_ARM) {
            return wide;
        }
        let extent = children_extent(pose);
        let radius = radius_for_arm(COMFORTABLE_ARM).max(radius_to_show(extent, top));
        // It moves no further from the wide view than the children need.
        let shown = (top.half_pane * 2.0 * radius / FIT_ALLOWANCE).to_size();
        let centres = Rect::from_center_size(extent.center(), shown - extent.size()).abs();
        Self { centre: clip::nearest(wide.centre, centres), radius, ..wide }
    }

    /// The view of a class among its siblings, with some of the edge into their parent.
    pub fn among_siblings(path: &TreePath, top: &TopLevels) -> Self {
        if path.depth() <= HUB_DEPTH {
            return Self::WHOLE;
        }
        let depth = path.depth() - 1;
        let parent = top.pose(path, depth).in_own_units();
        let stem = Point::ZERO - Vec2::from_angle(parent.heading) * STEM_SHOWN;
        let extent = children_extent(parent).union_pt(stem);
        let radius = radius_to_show(extent, top);
        Self { anchor: path.ancestor(depth), centre: extent.center(), radius }
    }

    /// The anchor's pose in the camera's own units.
    pub fn anchor_pose(self, top: &TopLevels) -> NodePose {
        let path = TreePath::to(self.anchor);
        top.pose(&path, path.depth()).in_own_units()
    }

    /// The same view, measured from the node that suits it.
    pub fn reanchored(mut self, top: &TopLevels) -> Self {
        while self.anchor != ROOT && !self.suits_anchor() {
            self = self.anchored_above(top);
        }
        while let Some(lower) = self.anchored_below(top)
            && lower.suits_anchor()
        {
            self = lower;
        }
        if self.anchor == ROOT {
            let Vec2 { x, y } = top.half_pane;
            self.centre = Point::new(self.centre.x.clamp(-x, x), self.centre.y.clamp(-y, y));
            self.radius = self.radius.min(FARTHEST);
        }
        self
    }

    /// Whether the anchor's subtree is in or near the view, and not tiny in it.
    fn suits_anchor(self) -> bool {
        let distance = self.centre.to_vec2().length();
        self.radius <= WIDEST && distance <= SUBTREE_RADIUS + 2.0 * self.radius
    }

    /// The same view from another anchor, whose place and unit are given in the present units.
    fn measured_from(self, anchor: SimilarityClass, at: Point, unit: f64) -> Self {
        Self { anchor, centre: ((self.centre - at) / unit).to_point(), radius: self.radius / unit }
    }

    /// The same view from the anchor's parent, or for a hub from the root.
    fn anchored_above(self, top: &TopLevels) -> Self {
        let path = TreePath::to(self.anchor);
        if path.depth() > HUB_DEPTH
            && let Some((parent, generator)) = self.anchor.parent()
        {
            let pose = self.anchor_pose(top).parent(generator);
            return self.measured_from(parent, pose.at, pose.arm);
        }
        let hub = top.pose(&path, HUB_DEPTH);
        let root_place = (hub.at.to_vec2() / -hub.arm).to_point();
        self.measured_from(ROOT, root_place, hub.arm.recip())
    }

    /// The same view from the nearest child or hub; `None` if that is beyond the index limit.
    fn anchored_below(self, top: &TopLevels) -> Option<Self> {
        let mut below = Vec::new();
        if self.anchor == ROOT {
            for (trunk, hubs) in TRUNK_EDGES.into_iter().zip(top.hubs) {
                let classes = Generator::ALL.map(|edge| ROOT.child(trunk)?.child(edge));
                below.extend(classes.into_iter().zip(hubs));
            }
        } else {
            let pose = self.anchor_pose(top);
            below.extend(Generator::ALL.map(|edge| (self.anchor.child(edge), pose.child(edge))));
        }
        let (class, pose) = least(below.into_iter(), |(_, pose)| pose.at.distance(self.centre))?;
        Some(self.measured_from(class?, pose.at, pose.arm))
    }

    /// Moves the centre by a vector in radii.
    pub fn panned(self, by: Vec2, top: &TopLevels) -> Self {
        Self { centre: self.centre + by * self.radius, ..self }.reanchored(top)
    }

    /// Magnifies about a point, given in radii from the centre, for as long as anything is there.
    pub fn zoomed(mut self, about: Vec2, factor: f64, top: &TopLevels) -> Self {
        let steps = (factor.ln().abs() / ZOOM_STEP).ceil().clamp(1.0, MOST_ZOOM_STEPS);
        let factor_a_step = factor.powf(steps.recip());
        for _ in 0..steps as u32 {
            let mut radius = self.radius / factor_a_step;
            if self.anchor == ROOT {
                radius = radius.min(FARTHEST);
            }
            let centre = self.centre + about * (self.radius - radius);
            let next = Self { centre, radius, ..self }.reanchored(top);
            if factor > 1.0 && next.radius < NARROWEST {
                break;
            }
            self = next;
        }
        self
    }
}

/// The box round a node's five children and their subtrees.
fn children_extent(node: NodePose) -> Rect {
    let side = 2.0 * SUBTREE_RADIUS * SHRINK * node.arm;
    let subtree = |edge| Rect::from_center_size(node.child(edge).at, (side, side));
    Generator::ALL.into_iter().map(subtree).fold(subtree(Generator::M3), |all, one| all.union(one))
}

fn radius_to_show(extent: Rect, top: &TopLevels) -> f64 {
    let longer = (extent.width() / top.half_pane.x).max(extent.height() / top.half_pane.y);
    FIT_ALLOWANCE / 2.0 * longer
}
