//! Which nodes have their triples written, how, and where.

use std::f64::consts::TAU;

use hexwell::math::SimilarityClass;
use kurbo::{Rect, Vec2};

use super::{Label, Placer, Subject, extent};
use crate::{
    drawing::Role,
    views::{
        common::sort_by_cost,
        tree::{
            fan::{
                edges::{Edge, loop_side},
                nodes::{FanNode, distance},
                obstacles::beside,
                top::HUB_DEPTH,
            },
            naming::abridged,
        },
    },
};

// Lengths of a node's arm, in pixels before the theme's scale.
/// From here on it has its triple. A longer triple waits for more room.
const ARM_FOR_TRIPLE: f64 = 30.0;
const ARM_FOR_EACH_DIGIT: f64 = 2.2;
/// From here on there is room to spare, and its label had better leave its edge whole.
const ROOMY_ARM: f64 = 80.0;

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
    pub(super) fn is_large_enough_for_triple(&self, node: &FanNode) -> bool {
        let extra_digits = node.class.map_or(0, |class| class.index().ilog10().saturating_sub(2));
        let least_arm = ARM_FOR_TRIPLE + ARM_FOR_EACH_DIGIT * f64::from(extra_digits);
        node.depth < HUB_DEPTH || node.pose.arm >= least_arm * self.theme.scale
    }

    /// The positions of the nodes that should have their triples, in the order of their claims.
    pub(super) fn nodes_to_name(&self) -> Vec<usize> {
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
        named.sort_by_cached_key(|&at| match nodes.all[at].depth {
            depth if depth > HUB_DEPTH && self.is_selected(at) => 0,
            0 => 3,
            depth => 2 * depth,
        });
        named
    }

    /// Places the triple of the node at a position, where it cannot be taken for another `named`.
    pub(super) fn name_node(&mut self, at: usize, named: &[usize]) {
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
        sort_by_cost(&mut candidates, |candidate| candidate.cost);
        candidates
    }
}
