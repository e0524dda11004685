//! The fan as it stands in this frame, which drawing and picking share.

use std::rc::Rc;

use hexwell::math::SimilarityClass;
use kurbo::Point;

use super::{
    camera::Shot,
    edges::{Edge, edges},
    flight::Flight,
    labels::{self, Label, Subject},
    nodes::{Node, Nodes},
    plan::Plan,
};
use crate::{
    state::ViewOptions,
    views::{
        common::{Scene, least},
        tree::{footer, options::Options},
    },
};

/// How far outside a rhombus a tap still counts, in pixels.
const REACH: f64 = 22.0;

pub struct Picture {
    pub plan: Plan,
    pub shot: Shot,
    pub nodes: Rc<Nodes>,
    pub edges: Vec<Edge>,
    /// The positions of the nodes on the way to the selection.
    pub way: Vec<usize>,
    pub labels: Vec<Label>,
}

impl Picture {
    pub fn of(scene: &Scene) -> Rc<Self> {
        let (frame, scale) = (footer::above(scene), scene.theme.scale);
        let plan = *scene.work.memo(frame, || Plan::new(frame.size()));
        let (shot, selected) = (shot(scene, plan), scene.state.selection.class());
        let nodes = scene.work.memo((shot, frame, scale), || Nodes::new(shot, &plan, frame, scale));
        scene.work.memo((shot, frame, scale, selected), || {
            let way = selected.map_or_else(Vec::new, |class| nodes.way_to(class));
            let edges = edges(&nodes, way.last().copied());
            let labels = labels::place(&nodes, &edges, &way, scene.theme);
            Self { plan, shot, nodes, edges, way, labels }
        })
    }

    /// The class that a click selects, and the place for a note about it.
    pub fn pick(&self, point: Point) -> Option<(SimilarityClass, Point)> {
        let named = |node: &Node| Some((node.class?, node.pose.at - (0.0, node.radius)));
        match self.labels.iter().find(|label| label.rect.contains(point)) {
            Some(&Label { subject: Subject::Node(at), .. }) => named(&self.nodes.all[at]),
            Some(&Label { subject: Subject::Edge(at), .. }) => {
                Some((self.nodes.all[self.edges[at].ends[1]].class?, point))
            }
            Some(_) => Some((SimilarityClass::HEXAGONAL, point)),
            None => {
                // A finger that misses a large node is not caught by the specks round it.
                let miss = |node: &Node| (node.pose.at - point).hypot2();
                let near = self.nodes.all.iter().filter(|node| {
                    node.class.is_some() && miss(node) < (node.radius + REACH).powi(2)
                });
                named(least(near, |node| miss(node) / node.radius.min(4.0).powi(3))?)
            }
        }
    }
}

fn shot(scene: &Scene, plan: Plan) -> Shot {
    let flight = |shot| Flight { shot, plan };
    let flown = match (Options::of(scene.state).near, scene.state.selection.class()) {
        (Some(near), _) => scene.motion.glide("fan", flight(Shot::read(near, &plan))),
        (None, Some(class)) if !scene.motion.is_held() => {
            scene.motion.glide("fan", flight(Shot::of(class, &plan)))
        }
        // A drag passes classes all over the tree, so the camera stands back until it ends.
        _ => scene.motion.drift("fan", flight(Shot::WHOLE)),
    };
    flown.shot
}
