use kurbo::{Point, Rect, Vec2};

use super::layout::{Node, TYPE_SIZE, nodes};
use crate::{
    drawing::{Camera, Viewport},
    state::ViewOptions,
    views::{
        common::Scene,
        tree::{footer, options::Options},
    },
};

/// The laid-out tree under its camera.
pub struct Tree {
    pub nodes: Vec<Node>,
    pub mirrored: bool,
    pub viewport: Viewport,
    /// Whether the scale is large enough for the nodes' full labels.
    pub is_readable: bool,
}

impl Tree {
    pub fn new(scene: &Scene) -> Self {
        let (frame, preferred) = (footer::above(scene), scene.theme.scale);
        let readable = scene.theme.least_type() / TYPE_SIZE;
        let mirrored = frame.width() >= (860.0 * preferred).min(1.6 * frame.height()).max(760.0);
        let nodes = nodes(scene.state, mirrored);
        let extent =
            nodes.iter().fold(nodes[0].rect.inflate(30.0, 50.0), |all, node| all.union(node.rect));
        let extent = extent.inflate(26.0, 12.0);
        let half = frame.size().min_side() / 2.0;

        let anchored = Options::of(scene.state).camera.and_then(|(anchor, camera)| {
            let at = nodes.iter().find(|node| node.class == anchor)?.rect.center();
            Some(Camera { x: at.x + camera.x, y: camera.y - at.y, ..camera })
        });
        let camera = anchored.unwrap_or_else(|| {
            // Show all if the labels stay readable; if not, as much as fits round the path's end.
            let whole = (frame.width() / extent.width()).min(frame.height() / extent.height());
            let scale = if whole >= readable { whole.min(1.3 * preferred) } else { readable };
            let end = nodes.iter().rfind(|node| node.on_path).unwrap_or(&nodes[0]);
            let reach = frame.size().to_vec2() / 2.0 / scale;
            let x =
                end.rect.center().x + end.side * (end.rect.width() / 2.0 + 70.0 - reach.x).min(0.0);
            let keep_in = |value: f64, low: f64, high: f64| {
                if low < high { value.clamp(low, high) } else { low.midpoint(high) }
            };
            Camera {
                x: keep_in(x, extent.x0 + reach.x, extent.x1 - reach.x),
                y: -keep_in(end.rect.center().y, extent.y0 + reach.y, extent.y1 - reach.y),
                radius: half / scale,
            }
        });
        let bounds = Rect::new(extent.x0, -extent.y1, extent.x1, -extent.y0).inflate(200.0, 200.0);
        let radii = (half / (3.0 * preferred), half / 0.12);
        let viewport = Viewport::new(frame, camera, radii, bounds).gliding(scene.motion, "camera");
        Self { nodes, mirrored, viewport, is_readable: viewport.scale > 0.999 * readable }
    }

    pub fn node_at(&self, point: Point) -> Option<&Node> {
        self.nodes.iter().find(|node| self.rect(node).contains(point))
    }

    pub fn screen(&self, point: Point) -> Point {
        self.viewport.screen((point.x, -point.y))
    }

    pub fn rect(&self, node: &Node) -> Rect {
        Rect::from_center_size(
            self.screen(node.rect.center()),
            node.rect.size() * self.viewport.scale,
        )
    }

    /// The middle of the side that faces the children (1) or the parent (−1), moved outwards.
    pub fn port(&self, node: &Node, facing: f64, outwards: f64) -> Point {
        self.screen(
            node.rect.center()
                + Vec2::new(facing * node.side * (node.rect.width() / 2.0 + outwards), 0.0),
        )
    }

    /// The centre of the button that expands a node.
    pub fn toggle(&self, node: &Node) -> Point {
        self.port(node, 1.0, 9.0)
    }
}
