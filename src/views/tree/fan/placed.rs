//! The fan as it stands in this frame, which drawing and picking share.

use std::rc::Rc;

use hexwell::math::{SimilarityClass, TreePath};
use kurbo::Point;

use super::{
    camera::FanCamera,
    edges::{Edge, edges},
    flight::Flight,
    labels::{self, Label, Subject},
    nodes::{FanNode, Nodes},
    top::TopLevels,
};
use crate::views::{
    common::{Scene, least},
    pinned_class,
    tree::{
        following::{self, Goal},
        footer,
    },
};

/// How far outside a rhombus a tap still counts, in pixels.
const TAP_REACH: f64 = 22.0;
/// A rhombus with a radius of fewer pixels is a speck, which draws taps the less the smaller it is.
const SPECK_RADIUS: f64 = 4.0;

pub struct PlacedFan {
    pub top: TopLevels,
    pub camera: FanCamera,
    pub nodes: Rc<Nodes>,
    pub edges: Vec<Edge>,
    /// The positions of the nodes on the way to the selection.
    pub way: Vec<usize>,
    /// The position of the pinned class's node.
    pub pinned: Option<usize>,
    pub labels: Vec<Label>,
}

/// What is at a point.
pub struct Picked {
    pub class: SimilarityClass,
    pub tooltip_at: Point,
}

impl PlacedFan {
    pub fn of(scene: &Scene) -> Rc<Self> {
        let frame = footer::above(scene);
        let scale = scene.theme.scale;
        let selected = scene.state.selection.class();
        let pinned = pinned_class(scene.state);
        let top = *scene.work.memo(frame, || TopLevels::new(frame.size()));
        let flight = following::camera(scene, "fan", |goal| {
            let camera = match goal {
                Goal::Chosen(near) => FanCamera::from_link(near, &top),
                // Nobody taps an export or a thumbnail, so it is not zoomed in to make room for that.
                Goal::Selection(class) if scene.theme.omissions.aids => {
                    FanCamera::among_siblings(&TreePath::to(class), &top)
                }
                Goal::Selection(class) => {
                    FanCamera::showing(class, &top, frame.size().min_side() / 2.0 / scale)
                }
                Goal::WholeTree => FanCamera::WHOLE,
            };
            Flight { camera, top }
        });
        let camera = flight.camera;
        let nodes =
            scene.work.memo((camera, frame, scale), || Nodes::new(camera, &top, frame, scale));
        scene.work.memo((camera, frame, *scene.theme, selected, pinned), || {
            let way = selected.map_or_else(Vec::new, |class| nodes.way_to(class));
            let edges = edges(&nodes, way.last().copied());
            let pinned = pinned.and_then(|class| nodes.position_of(class));
            let labels = labels::place(&nodes, &edges, &way, pinned, scene.theme);
            Self { top, camera, nodes, edges, way, pinned, labels }
        })
    }

    /// The class that a click selects.
    pub fn pick(&self, point: Point) -> Option<Picked> {
        let label = self.labels.iter().find(|label| label.rect.contains(point));
        let node = match label.map(|label| label.subject) {
            Some(Subject::Signpost) => {
                return Some(Picked { class: SimilarityClass::HEXAGONAL, tooltip_at: point });
            }
            Some(Subject::Edge(at)) => {
                let child = &self.nodes.all[self.edges[at].child];
                return Some(Picked { class: child.class?, tooltip_at: point });
            }
            Some(Subject::Node(at)) => &self.nodes.all[at],
            None => self.node_near(point)?,
        };
        Some(Picked { class: node.class?, tooltip_at: node.pose.at - (0.0, node.radius) })
    }

    fn node_near(&self, point: Point) -> Option<&FanNode> {
        let squared_distance = |node: &FanNode| node.pose.at.distance_squared(point);
        let within_reach = self.nodes.all.iter().filter(|node| {
            node.class.is_some() && squared_distance(node) < (node.radius + TAP_REACH).powi(2)
        });
        // A finger that misses a large node is not caught by the specks round it.
        let nearest = least(within_reach, |node| {
            squared_distance(node) / node.radius.min(SPECK_RADIUS).powi(3)
        })?;
        let is_hit = squared_distance(nearest) <= nearest.radius.powi(2);
        match self.selections_child_near(point) {
            Some(child) if !is_hit && child.depth < nearest.depth => Some(child),
            _ => Some(nearest),
        }
    }

    /// The selection's children are the next to be taken, so each is a target as wide as a thumb,
    /// even where that covers its own subtree.
    fn selections_child_near(&self, point: Point) -> Option<&FanNode> {
        let edges = self.edges.iter().filter(|edge| self.way.last() == Some(&edge.parent));
        let mut children = edges.map(|edge| &self.nodes.all[edge.child]);
        children.find(|child| {
            child.class.is_some()
                && child.radius >= SPECK_RADIUS
                && child.pose.at.distance(point) <= TAP_REACH
        })
    }

    /// Whether an edge is one that the selection's path names.
    pub fn is_on_way(&self, edge: &Edge) -> bool {
        let is_named_edge = self.nodes.all[edge.child]
            .link
            .is_some_and(|link| link.parent == edge.parent && link.generator == edge.generator);
        is_named_edge && self.way.contains(&edge.child)
    }
}
