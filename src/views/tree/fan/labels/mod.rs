//! Places for the triples and the edges' names. A label keeps off everything but the edges of its
//! own node, and those are broken to let it in.

mod edge_names;
mod signpost;
mod triples;

use kurbo::{Rect, Size};

use super::{
    edges::Edge,
    nodes::{FanNode, Nodes},
    obstacles::Obstacles,
    top::HUB_DEPTH,
};
use crate::drawing::{Rhombus, Role, Theme, text_width};

/// The distance between a label's lines, in ems.
pub const LEADING: f64 = 1.12;
/// A node whose arm has this many pixels, before the theme's scale, has the normal size of type.
const ARM_FOR_NORMAL_TYPE: f64 = 48.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Subject {
    /// By its position among the nodes.
    Node(usize),
    /// By its position among the edges.
    Edge(usize),
    /// The way to the root, where it leaves the frame.
    Signpost,
}

pub struct Label {
    pub subject: Subject,
    pub lines: Vec<String>,
    pub size: f64,
    pub rect: Rect,
}

struct Placer<'a> {
    nodes: &'a Nodes,
    edges: &'a [Edge],
    /// The positions of the nodes on the way to the selection.
    way: &'a [usize],
    /// The position of the pinned class's node.
    pinned: Option<usize>,
    theme: &'a Theme,
    obstacles: Obstacles<'a>,
    labels: Vec<Label>,
}

/// What chooses its places first, after the root's edges.
#[derive(Clone, Copy, PartialEq)]
enum Precedence {
    /// The triples of the root and the trunks. Their edges are long, and mostly have room left.
    CentralTriples,
    SelectionsEdges,
}

/// The labels that there is room for. Those that are placed first get the best places.
pub fn place(
    nodes: &Nodes,
    edges: &[Edge],
    way: &[usize],
    pinned: Option<usize>,
    theme: &Theme,
) -> Vec<Label> {
    if !theme.needs_room_for(Role::Label) {
        return Vec::new();
    }
    let placed = |precedence| {
        let obstacles = Obstacles::new(nodes, edges);
        let mut placer = Placer { nodes, edges, way, pinned, theme, obstacles, labels: Vec::new() };
        placer.place_all(precedence);
        placer
    };
    let placer = placed(Precedence::CentralTriples);
    if placer.has_crowded_out_a_trunks_edge() {
        placed(Precedence::SelectionsEdges).labels
    } else {
        placer.labels
    }
}

fn extent(lines: &[String], size: f64) -> Size {
    let width = lines.iter().map(|line| text_width(line, size)).fold(0.0, f64::max);
    Size::new(width + 5.0, (lines.len() as f64 * LEADING + 0.2) * size)
}

impl Placer<'_> {
    fn place_all(&mut self, precedence: Precedence) {
        let nodes = self.nodes;
        self.name_edges(|_, edge| !edge.is_straight());
        if let Some(&selected) = self.way.last() {
            let node = &nodes.all[selected];
            self.obstacles.add_disc(node.pose.at, nodes.ring_radius(node));
        }
        let named = self.nodes_to_name();
        let (early, late): (Vec<usize>, Vec<usize>) = named.iter().partition(|&&at| {
            precedence == Precedence::CentralTriples && nodes.all[at].depth < HUB_DEPTH
        });
        for at in early {
            self.name_node(at, &named);
        }
        self.name_edges(Self::leaves_selection);
        if let Some(pinned) = self.pinned {
            self.obstacles.add_disc(nodes.all[pinned].pose.at, self.outer_ring_radius(pinned));
        }
        self.add_signpost();
        for at in late {
            self.name_node(at, &named);
        }
        self.name_edges(Self::is_worth_naming);
    }

    /// Whether a trunk is selected, and one of its edges has found no room for its name.
    fn has_crowded_out_a_trunks_edge(&self) -> bool {
        let is_named = |at| self.labels.iter().any(|label| label.subject == Subject::Edge(at));
        self.edges.iter().enumerate().any(|(at, edge)| {
            self.leaves_selection(edge)
                && self.nodes.all[edge.parent].depth < HUB_DEPTH
                && !is_named(at)
        })
    }

    fn add(&mut self, label: Label) {
        self.obstacles.add_label(label.rect);
        self.labels.push(label);
    }

    fn is_selected(&self, node: usize) -> bool {
        self.way.last() == Some(&node)
    }

    /// The radius of the ring that the node at a position has, or would have if it were selected.
    fn outer_ring_radius(&self, at: usize) -> f64 {
        let node = &self.nodes.all[at];
        if self.pinned == Some(at) {
            Rhombus::pinned_ring_radius(node.radius, self.theme.scale)
        } else {
            self.nodes.ring_radius(node)
        }
    }

    fn type_size(&self, node: &FanNode) -> f64 {
        if node.pose.arm > ARM_FOR_NORMAL_TYPE * self.theme.scale {
            self.theme.normal_type()
        } else {
            self.theme.least_type()
        }
    }

    fn is_free_but_for(&self, edge: &Edge, rect: Rect) -> bool {
        self.obstacles.edges_broken(rect, |other| std::ptr::eq(other, edge)).is_some()
    }
}
