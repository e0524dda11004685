//! The list under its camera in this frame, which drawing and picking share.

use kurbo::{Point, Rect, Vec2};

use super::{
    layout::{ListStyle, nodes},
    node::{ListNode, ROOT, TYPE_SIZE},
};
use crate::{
    drawing::{Camera, Role, Viewport},
    state::ViewOptions,
    views::{
        common::Scene,
        tree::{
            footer,
            options::{AnchoredCamera, Options},
        },
    },
};

/// The trees grow apart in a frame of this many pixels, or in a narrower one down to the next
/// number if it is this much wider than high.
const MIRRORED_WIDTH: f64 = 860.0;
const LEAST_MIRRORED_WIDTH: f64 = 760.0;
const MIRRORED_RATIO: f64 = 1.6;

// Pixels a layout unit. The last two grow with the theme's scale.
const LEAST_SCALE: f64 = 0.12;
const GREATEST_FITTED_SCALE: f64 = 1.3;
const GREATEST_SCALE: f64 = 3.0;

// Sizes in layout units.
/// How far the camera's centre may go beyond the boxes.
const PAN_MARGIN: f64 = 200.0;
/// What a fitted view shows past the end of the selection's path.
const ROOM_AHEAD: f64 = 70.0;
/// From a box to the middle of the button that expands it.
const TOGGLE_GAP: f64 = 9.0;

pub struct PlacedList {
    pub nodes: Vec<ListNode>,
    pub is_mirrored: bool,
    pub viewport: Viewport,
    /// Whether the scale is large enough for the nodes' full labels.
    pub is_readable: bool,
}

impl PlacedList {
    pub fn new(scene: &Scene) -> Self {
        let theme = scene.theme;
        let frame = footer::above(scene);
        let wanted_width = (MIRRORED_WIDTH * theme.scale).min(MIRRORED_RATIO * frame.height());
        let is_mirrored = frame.width() >= wanted_width.max(LEAST_MIRRORED_WIDTH);
        let has_text = theme.needs_room_for(Role::Answer);
        let nodes = nodes(scene.state, ListStyle { is_mirrored, has_text });
        let extent = extent(&nodes);

        // All is shown if the labels stay readable; if not, as much as fits round the path's end.
        let readable_scale = theme.least_type() / TYPE_SIZE;
        let whole_scale = (frame.width() / extent.width()).min(frame.height() / extent.height());
        let scale = whole_scale.min(GREATEST_FITTED_SCALE * theme.scale).max(readable_scale);
        let camera = Options::of(scene.state)
            .list_camera
            .and_then(|chosen| in_layout_units(chosen, &nodes))
            .unwrap_or_else(|| fitted(path_end(&nodes), extent, frame, scale));

        // A camera has y upwards.
        let bounds =
            Rect { y0: -extent.y1, y1: -extent.y0, ..extent }.inflate(PAN_MARGIN, PAN_MARGIN);
        let pixels = frame.size().min_side() / 2.0;
        let radii = (pixels / (GREATEST_SCALE * theme.scale), pixels / LEAST_SCALE);
        let viewport = Viewport::new(frame, camera, radii, bounds).gliding(scene.motion, "camera");
        // The fitted scale comes back from the camera's radius slightly rounded.
        let is_readable = viewport.scale > 0.999 * readable_scale;
        Self { nodes, is_mirrored, viewport, is_readable }
    }

    /// The selection; or if that is hidden or has no class, the last node on the way to it.
    pub fn path_end(&self) -> &ListNode {
        path_end(&self.nodes)
    }

    pub fn parent_of(&self, node: &ListNode) -> Option<&ListNode> {
        node.parent().map(|parent| &self.nodes[parent])
    }

    pub fn node_at(&self, point: Point) -> Option<&ListNode> {
        self.nodes.iter().find(|node| self.rect(node).contains(point))
    }

    fn screen(&self, point: Point) -> Point {
        self.viewport.screen((point.x, -point.y))
    }

    pub fn rect(&self, node: &ListNode) -> Rect {
        let size = node.rect.size() * self.viewport.scale;
        Rect::from_center_size(self.screen(node.rect.center()), size)
    }

    /// The point some layout units from a box, on the side of its children.
    pub fn after(&self, node: &ListNode, gap: f64) -> Point {
        let offset = node.side * (node.rect.width() / 2.0 + gap);
        self.screen(node.rect.center() + Vec2::new(offset, 0.0))
    }

    /// The same on the side of its parent.
    pub fn before(&self, node: &ListNode, gap: f64) -> Point {
        let offset = node.side * (node.rect.width() / 2.0 + gap);
        self.screen(node.rect.center() - Vec2::new(offset, 0.0))
    }

    /// The centre of the button that expands a node.
    pub fn toggle(&self, node: &ListNode) -> Point {
        self.after(node, TOGGLE_GAP)
    }
}

fn path_end(nodes: &[ListNode]) -> &ListNode {
    nodes.iter().rfind(|node| node.is_on_path).unwrap_or(&nodes[ROOT])
}

/// The box round all nodes, with room for the root's loop and for the toggles.
fn extent(nodes: &[ListNode]) -> Rect {
    let root_with_loop = nodes[ROOT].rect.inflate(30.0, 50.0);
    nodes.iter().fold(root_with_loop, |all, node| all.union(node.rect)).inflate(26.0, 12.0)
}

/// A camera as a link has it: measured from a node, which stays put when others are expanded.
pub fn anchored_at(node: &ListNode, camera: Camera) -> AnchoredCamera {
    let at = node.rect.center();
    let camera = Camera { x: camera.x - at.x, y: camera.y + at.y, ..camera };
    AnchoredCamera { anchor: node.class, camera }
}

/// The inverse of [`anchored_at`]; `None` if the anchor is not expanded into view.
fn in_layout_units(chosen: AnchoredCamera, nodes: &[ListNode]) -> Option<Camera> {
    let at = nodes.iter().find(|node| node.class == chosen.anchor)?.rect.center();
    let camera = chosen.camera;
    Some(Camera { x: at.x + camera.x, y: camera.y - at.y, ..camera })
}

/// The camera of this scale that shows a node with as many of its ancestors as it can, and no more
/// than it must of what lies outside the extent.
fn fitted(node: &ListNode, extent: Rect, frame: Rect, scale: f64) -> Camera {
    let half_view = frame.size().to_vec2() / 2.0 / scale;
    let towards_root = (half_view.x - node.rect.width() / 2.0 - ROOM_AHEAD).max(0.0);
    let wanted = node.rect.center() - Vec2::new(node.side * towards_root, 0.0);
    let held = |value: f64, low: f64, high: f64| {
        if low < high { value.clamp(low, high) } else { low.midpoint(high) }
    };
    Camera {
        x: held(wanted.x, extent.x0 + half_view.x, extent.x1 - half_view.x),
        y: -held(wanted.y, extent.y0 + half_view.y, extent.y1 - half_view.y),
        radius: frame.size().min_side() / 2.0 / scale,
    }
}
