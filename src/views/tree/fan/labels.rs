//! Places for the triples and the edges' names. A label keeps off everything but the edges of its
//! own node, and those are broken to let it in.

use std::f64::consts::TAU;

use hexwell::math::SimilarityClass;
use kurbo::{Point, Rect, Size, Vec2};

use super::{
    edges::{Edge, loop_side},
    nodes::{FanNode, Nodes, distance},
    obstacles::{Obstacles, beside},
    top::HUB_DEPTH,
};
use crate::{
    drawing::{Rhombus, Role, Theme, text_width},
    notation::number::spaced,
    views::tree::naming::abridged,
};

/// The distance between a label's lines, in ems.
pub const LEADING: f64 = 1.12;

// Lengths of a node's arm, in pixels before the theme's scale.
/// From here on it has its triple. A longer triple waits for more room.
const ARM_FOR_TRIPLE: f64 = 30.0;
const ARM_FOR_EACH_DIGIT: f64 = 2.2;
/// From here on its label has the normal size of type.
const ARM_FOR_NORMAL_TYPE: f64 = 48.0;
/// From here on there is room to spare, and its label had better leave its edge whole.
const ROOMY_ARM: f64 = 80.0;
/// From here on its edges are named: for a trunk, for the selection's parent, and for any other.
/// Those of the selection are named wherever there is room.
const ARM_FOR_TRUNK_EDGES: f64 = 47.0;
const ARM_FOR_EDGE_TO_SELECTION: f64 = 64.0;
const ARM_FOR_EDGES: f64 = 100.0;

/// The selection has its triple whatever its arm, if its rhombus has more pixels than this.
const RADIUS_FOR_SELECTED_TRIPLE: f64 = 7.0;
/// From this index on, a triple is always in the least type and on three lines.
const LONG_INDEX: u64 = 1_000_000_000;
/// Below this index, a triple is better on one line.
const SHORT_INDEX: u64 = 10_000;

/// A triple is tried in 15 directions, this far apart, and at these distances in ems.
const TURN: f64 = TAU / 24.0;
const MOST_TURNS: i32 = 7;
const EXTRA_GAPS: [f64; 5] = [0.0, 0.35, 0.7, 1.1, 1.6];
/// Any other named node must be this many times as far from a triple as its own is.
const LEAST_DISTANCE_RATIO: f64 = 1.15;
/// Where a name is tried: on a straight edge, and beside a curved one if its top is taken.
const SHARES_OF_EDGE: [f64; 8] = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18];
const SHARES_OF_CURVE: [f64; 6] = [0.34, 0.66, 0.25, 0.75, 0.17, 0.83];
/// The name of one of the selection's edges gives up this many pixels of its margin if it must.
const GREATEST_SQUEEZE: f64 = 2.0;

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

/// One way to write a triple. Costs are in ems of distance from the best place.
struct Spelling {
    lines: Vec<String>,
    cost: f64,
}

#[derive(Clone, Copy)]
struct Candidate<'a> {
    lines: &'a [String],
    rect: Rect,
    cost: f64,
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

/// The two best of three ways to write a triple: on one line, on three, or on three and abridged.
fn spellings(class: SimilarityClass) -> [Spelling; 2] {
    let triple = class.triple().upper();
    let inline = |cost| Spelling { lines: vec![format!("${triple}$")], cost };
    let stacked = |digits, cost| {
        let [a, b, c] = triple.sides().map(|side| abridged(side, digits));
        Spelling { lines: vec![format!("$⟨{a},$"), format!("${b},$"), format!("${c}⟩$")], cost }
    };
    let all_digits = 18;
    match class.index() {
        ..SHORT_INDEX => [inline(0.0), stacked(all_digits, 4.0)],
        SHORT_INDEX..LONG_INDEX => [inline(0.0), stacked(all_digits, 0.0)],
        LONG_INDEX.. => [stacked(all_digits, 0.0), stacked(6, 9.0)],
    }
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

    fn is_large_enough_for_triple(&self, node: &FanNode) -> bool {
        let extra_digits = node.class.map_or(0, |class| class.index().ilog10().saturating_sub(2));
        let least_arm = ARM_FOR_TRIPLE + ARM_FOR_EACH_DIGIT * f64::from(extra_digits);
        node.depth < HUB_DEPTH || node.pose.arm >= least_arm * self.theme.scale
    }

    /// The positions of the nodes that should have their triples, in the order of their claims.
    fn nodes_to_name(&self) -> Vec<usize> {
        if !self.theme.needs_room_for(Role::Answer) {
            return Vec::new();
        }
        let nodes = self.nodes;
        let is_named = |&at: &usize| {
            let node = &nodes.all[at];
            let is_wanted = self.is_large_enough_for_triple(node)
                || (self.is_selected(at) && node.radius > RADIUS_FOR_SELECTED_TRIPLE);
            is_wanted && nodes.frame.contains(node.pose.at)
        };
        let mut named: Vec<_> = (0..nodes.all.len()).filter(is_named).collect();
        // A deep selection comes first. The root has the most room, so it follows the trunks.
        named.sort_by_key(|&at| match nodes.all[at].depth {
            depth if depth > HUB_DEPTH && self.is_selected(at) => 0,
            0 => 3,
            depth => 2 * depth,
        });
        named
    }

    /// Places the triple of the node at a position, where it cannot be taken for another `named`.
    fn name_node(&mut self, at: usize, named: &[usize]) {
        let all = &self.nodes.all;
        let node = &all[at];
        let Some(class) = node.class else { return };
        let size =
            if class.index() < LONG_INDEX { self.type_size(node) } else { self.theme.least_type() };
        let spellings = spellings(class);
        let candidates = self.candidates(at, &spellings, size);
        let area = candidates.iter().fold(candidates[0].rect, |area, one| area.union(one.rect));
        let obstacles = self.obstacles.within(area);

        let may_break = |edge: &Edge| {
            let is_trunks_own = node.depth == 1 && edge.parent == at;
            edge.is_straight() && (edge.child == at || is_trunks_own)
        };
        let is_mistakable = |rect: Rect| {
            let own = rect.center().distance(node.pose.at).min(distance(rect, node.pose.at) + size);
            let mut others = named.iter().filter(|&&other| other != at);
            others.any(|&other| {
                rect.center().distance(all[other].pose.at) < LEAST_DISTANCE_RATIO * own
            })
        };
        let cost_of_a_break = if node.pose.arm > ROOMY_ARM * self.theme.scale { 3.0 } else { 0.5 };

        let mut best: Option<Candidate> = None;
        for candidate in candidates {
            let least_cost = best.map_or(f64::INFINITY, |best| best.cost);
            if candidate.cost >= least_cost {
                break;
            }
            let Some(breaks) = obstacles.edges_broken(candidate.rect, may_break) else { continue };
            let cost = candidate.cost + cost_of_a_break * f64::from(breaks);
            if cost < least_cost && !is_mistakable(candidate.rect) {
                best = Some(Candidate { cost, ..candidate });
            }
        }
        if let Some(best) = best {
            let lines = best.lines.to_vec();
            self.add(Label { subject: Subject::Node(at), lines, size, rect: best.rect });
        }
    }

    /// The places for a node's triple, cheapest first. The nearer the better, and on the side that
    /// the node's children leave free.
    fn candidates<'s>(
        &self,
        at: usize,
        spellings: &'s [Spelling],
        size: f64,
    ) -> Vec<Candidate<'s>> {
        let node = &self.nodes.all[at];
        let (free_side, cost_of_turning) = match self.nodes.parent_of(node) {
            Some(parent) if node.depth >= HUB_DEPTH => {
                ((parent.pose.at - node.pose.at).normalize(), 0.8)
            }
            _ => (-loop_side(&self.nodes.all[0]), 6.0),
        };
        let least_gap = self.outer_ring_radius(at) + 1.0;
        let mut candidates = Vec::new();
        for spelling in spellings {
            let extent = extent(&spelling.lines, size);
            for turns in -MOST_TURNS..=MOST_TURNS {
                let turn = f64::from(turns) * node.pose.sense * TURN;
                let direction = Vec2::from_angle(free_side.atan2() + turn);
                for extra_gap in EXTRA_GAPS {
                    let rect =
                        beside(node.pose.at, direction, least_gap + extra_gap * size, extent);
                    let remoteness = 0.5 * rect.center().distance(node.pose.at) / size + extra_gap;
                    let cost = remoteness + spelling.cost + cost_of_turning * (1.0 - turn.cos());
                    candidates.push(Candidate { lines: &spelling.lines, rect, cost });
                }
            }
        }
        candidates.sort_by(|a, b| a.cost.total_cmp(&b.cost));
        candidates
    }

    /// Whether it is a straight edge to one of the selection's children, the next to be taken.
    fn leaves_selection(&self, edge: &Edge) -> bool {
        edge.is_straight()
            && self.is_selected(edge.parent)
            && self.nodes.all[edge.child].class.is_some()
    }

    /// For the edges that are not named already.
    fn is_worth_naming(&self, edge: &Edge) -> bool {
        let parent = &self.nodes.all[edge.parent];
        let child = &self.nodes.all[edge.child];
        if !edge.is_straight() || self.is_selected(edge.parent) || child.class.is_none() {
            return false;
        }
        let has_triple =
            self.theme.needs_room_for(Role::Answer) && self.is_large_enough_for_triple(child);
        let least_arm = match (child.depth == HUB_DEPTH, self.is_selected(edge.child)) {
            // A hub is always told from the others, by its triple or by its edge.
            (true, false) if has_triple => ARM_FOR_TRUNK_EDGES,
            (true, _) => 0.0,
            (false, true) => ARM_FOR_EDGE_TO_SELECTION,
            (false, false) => ARM_FOR_EDGES,
        };
        parent.pose.arm >= least_arm * self.theme.scale
    }

    fn name_edges(&mut self, is_wanted: impl Fn(&Self, &Edge) -> bool) {
        for (at, edge) in self.edges.iter().enumerate() {
            if is_wanted(self, edge) {
                self.name_edge(at);
            }
        }
    }

    fn name_edge(&mut self, at: usize) {
        let edge = &self.edges[at];
        let lines = vec![format!("${}$", edge.generator)];
        let size = self.type_size(&self.nodes.all[edge.child]);
        let extent = extent(&lines, size);
        let points = &edge.points;
        let leaves_too_little = points[0].distance(points[1]) < 1.5 * extent.width;
        let places: Vec<Rect> = match edge.bulge {
            Some(bulge) => {
                // Beside the top of the curve or one of its shoulders, or else in a gap at its top.
                let top = points[points.len() / 2];
                let on_shoulder =
                    |at: Point| beside(at, (at - top).normalize() + bulge, 1.5, extent);
                let shoulders =
                    SHARES_OF_CURVE.map(|share| points[(share * points.len() as f64) as usize]);
                let mut places = vec![beside(top, bulge, 1.5, extent)];
                places.extend(shoulders.map(on_shoulder));
                places.push(Rect::from_center_size(top, extent));
                places
            }
            None if leaves_too_little && !self.leaves_selection(edge) => return,
            None => SHARES_OF_EDGE
                .map(|share| Rect::from_center_size(points[0].lerp(points[1], share), extent))
                .into(),
        };
        let first_free = |squeeze: f64| {
            places
                .iter()
                .copied()
                .find(|rect| self.is_free_but_for(edge, rect.inflate(-squeeze, -squeeze)))
        };
        let mut place = first_free(0.0);
        if place.is_none() && self.leaves_selection(edge) {
            place = first_free(GREATEST_SQUEEZE);
        }
        if let Some(rect) = place {
            self.add(Label { subject: Subject::Edge(at), lines, size, rect });
        }
    }

    fn is_free_but_for(&self, edge: &Edge, rect: Rect) -> bool {
        self.obstacles.edges_broken(rect, |other| std::ptr::eq(other, edge)).is_some()
    }

    /// Points to the root if that is out of sight: on the edge by which the way to the selection enters
    /// the frame, or else on the first after it that has room.
    fn add_signpost(&mut self) {
        let nodes = self.nodes;
        let is_in_frame = |at: &usize| nodes.frame.contains(nodes.all[*at].pose.at);
        if self.way.first().is_some_and(|at| nodes.all[*at].depth == 0 && is_in_frame(at)) {
            return;
        }
        for &at in self.way.iter().skip_while(|at| !is_in_frame(at)) {
            let is_way_in = |edge: &&Edge| edge.child == at && edge.is_straight();
            if let Some(edge) = self.edges.iter().find(is_way_in)
                && let Some(signpost) = self.signpost_on(edge)
            {
                self.add(signpost);
                return;
            }
        }
    }

    fn signpost_on(&self, edge: &Edge) -> Option<Label> {
        let steps = format!("{} steps", spaced(&self.nodes.all[edge.child].depth));
        let mut lines = Vec::from_iter(self.theme.keeps(Role::Answer, steps));
        lines.push("to the root".into());
        let size = self.theme.small_type();
        let extent = extent(&lines, size) + Size::new(10.0, 6.0);
        // It goes as near to the rim as it can, and leaves the edge's last quarter alone.
        let mut places = (1..18).map(|step| {
            let at = edge.points[0].lerp(edge.points[1], f64::from(step) / 24.0);
            Rect::from_center_size(at, extent)
        });
        let rect = places.find(|rect| self.is_free_but_for(edge, rect.inflate(3.0, 3.0)))?;
        Some(Label { subject: Subject::Signpost, lines, size, rect })
    }
}
