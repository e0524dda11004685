//! Places for the triples and the edges' names. A label keeps off everything but the edges of its
//! own node, and those are broken to let it in.

use std::f64::consts::TAU;

use hexwell::math::SimilarityClass;
use kurbo::{Rect, Size, Vec2};

use super::{
    edges::{Edge, up},
    nodes::{Node, Nodes, distance},
    plan::HUBS,
    room::{Room, beside},
};
use crate::{
    drawing::{Theme, text_width},
    notation::number::spaced,
    views::{common::least, tree::naming::abridged},
};

/// The distance between a label's lines, in ems.
pub const LEADING: f64 = 1.12;

#[derive(Clone, Copy, PartialEq)]
pub enum Subject {
    /// By its position among the nodes.
    Node(usize),
    /// By its position among the edges.
    Edge(usize),
    /// The way to the root, where it leaves the frame.
    Home,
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
    theme: &'a Theme,
    room: Room<'a>,
    labels: Vec<Label>,
}

/// `way` is the way to the selection, whose end is served first.
pub fn place(nodes: &Nodes, edges: &[Edge], way: &[usize], theme: &Theme) -> Vec<Label> {
    let mut placer =
        Placer { nodes, edges, theme, room: Room::new(nodes, edges), labels: Vec::new() };
    for at in (0..edges.len()).filter(|&at| edges[at].bulge.is_some()) {
        placer.name_edge(at);
    }
    placer.signpost(way);

    let is_named = |node: &Node| {
        // A longer triple waits for more room.
        let digits = node.class.map_or(0, |class| class.index().ilog10().max(2) - 2);
        node.depth < HUBS || node.pose.arm >= (30.0 + 2.2 * f64::from(digits)) * theme.scale
    };
    let mut named: Vec<_> = (0..nodes.all.len())
        .filter(|&at| {
            is_named(&nodes.all[at]) || way.last() == Some(&at) && nodes.all[at].radius > 7.0
        })
        .filter(|&at| nodes.frame.contains(nodes.all[at].pose.at))
        .collect();
    // The root has the most room, so it comes after its children.
    named.sort_by_key(|&at| match nodes.all[at].depth {
        depth if depth > HUBS && way.last() == Some(&at) => 0,
        0 => 3,
        depth => 2 * depth,
    });
    for &at in &named {
        placer.name_node(at, &named);
    }

    if let Some(end) = way.last().map(|&at| &nodes.all[at]) {
        placer.room.take_disc(end.pose.at, nodes.berth(end));
    }
    for (at, edge) in edges.iter().enumerate().filter(|(_, edge)| edge.bulge.is_none()) {
        // The selection's own edges are named sooner, as they are the next to be taken.
        let [parent, child] = edge.ends.map(|end| &nodes.all[end]);
        let least_arm =
            match (parent.depth < HUBS, edge.ends.iter().any(|end| way.last() == Some(end))) {
                (true, true) => 0.0,
                (true, false) => 47.0,
                (false, true) => 64.0,
                (false, false) => 100.0,
            };
        let is_bare_hub = child.depth == HUBS && !is_named(child);
        if child.class.is_some() && (is_bare_hub || parent.pose.arm >= least_arm * theme.scale) {
            placer.name_edge(at);
        }
    }
    placer.labels
}

fn extent(lines: &[String], size: f64) -> Size {
    let width = lines.iter().map(|line| text_width(line, size)).fold(0.0, f64::max);
    Size::new(width + 5.0, (lines.len() as f64 * LEADING + 0.2) * size)
}

/// The ways to write a triple, each with its drawback in ems: on one line, on three, or abridged.
fn spellings(class: SimilarityClass) -> [(Vec<String>, f64); 2] {
    let triple = class.triple().upper();
    let stacked = |digits| {
        let [a, b, c] = triple.sides().map(|side| abridged(side, digits));
        vec![format!("$⟨{a},$"), format!("${b},$"), format!("${c}⟩$")]
    };
    match class.index() {
        ..10_000 => [(vec![format!("${triple}$")], 0.0), (stacked(18), 4.0)],
        10_000..1_000_000_000 => [(vec![format!("${triple}$")], 0.0), (stacked(18), 0.0)],
        _ => [(stacked(18), 0.0), (stacked(6), 9.0)],
    }
}

impl Placer<'_> {
    fn add(&mut self, subject: Subject, lines: Vec<String>, size: f64, rect: Rect) {
        self.room.take(rect);
        self.labels.push(Label { subject, lines, size, rect });
    }

    fn type_size(&self, node: &Node) -> f64 {
        if node.pose.arm > 48.0 * self.theme.scale {
            self.theme.normal_type()
        } else {
            self.theme.least_type()
        }
    }

    fn name_node(&mut self, at: usize, named: &[usize]) {
        let (all, node) = (&self.nodes.all, &self.nodes.all[at]);
        let Some(class) = node.class else { return };
        let size = if class.index() < 1_000_000_000 {
            self.type_size(node)
        } else {
            self.theme.least_type()
        };
        let (home, pull) = match node.edge.filter(|_| node.depth >= HUBS) {
            Some((parent, _)) => ((all[parent].pose.at - node.pose.at).normalize(), 0.8),
            None => (-up(&all[0]), 6.0),
        };

        // The nearer the better, and on the side that the node's children leave free.
        let (spellings, mut places) = (spellings(class), Vec::new());
        for (lines, drawback) in &spellings {
            let extent = extent(lines, size);
            for turn in -7..=7 {
                let turn = f64::from(turn) * node.pose.sense * TAU / 24.0;
                let along = Vec2::from_angle(home.atan2() + turn);
                for push in [0.0, 0.35, 0.7, 1.1, 1.6] {
                    let rect = beside(
                        node.pose.at,
                        along,
                        self.nodes.berth(node) + 1.0 + push * size,
                        extent,
                    );
                    let far = 0.5 * rect.center().distance(node.pose.at) / size + push;
                    places.push((far + drawback + pull * (1.0 - turn.cos()), lines, rect));
                }
            }
        }
        places.sort_by(|a, b| a.0.total_cmp(&b.0));

        let room =
            self.room.within(places.iter().fold(places[0].2, |all, place| all.union(place.2)));
        let is_own = |edge: &Edge| {
            edge.bulge.is_none() && (edge.ends[1] == at || node.depth == 1 && edge.ends[0] == at)
        };
        let is_mistakable = |rect: Rect| {
            let own = rect.center().distance(node.pose.at).min(distance(rect, node.pose.at) + size);
            named.iter().any(|&other| {
                other != at && rect.center().distance(all[other].pose.at) < 1.15 * own
            })
        };
        // Where there is room to spare, an edge is better left whole.
        let toll = if node.pose.arm > 80.0 * self.theme.scale { 3.0 } else { 0.5 };
        let mut best: Option<(f64, _, _)> = None;
        for (cost, lines, rect) in places {
            if best.is_some_and(|best| best.0 <= cost) {
                break;
            }
            let breaks = room.breaks(rect, is_own).filter(|_| !is_mistakable(rect));
            let priced = breaks.map(|count| (cost + toll * f64::from(count), lines, rect));
            best = least(best.into_iter().chain(priced), |place| place.0);
        }
        if let Some((_, lines, rect)) = best {
            self.add(Subject::Node(at), lines.clone(), size, rect);
        }
    }

    fn name_edge(&mut self, at: usize) {
        let edge = &self.edges[at];
        let (lines, size) =
            (vec![format!("${}$", edge.generator)], self.type_size(&self.nodes.all[edge.ends[1]]));
        let (extent, points) = (extent(&lines, size), &edge.points);
        let places = match edge.bulge {
            Some(bulge) => vec![beside(points[points.len() / 2], bulge, 1.5, extent)],
            None if points[0].distance(points[1]) < 1.5 * extent.width => return,
            None => [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18]
                .map(|share| Rect::from_center_size(points[0].lerp(points[1], share), extent))
                .into(),
        };
        let is_free =
            |&rect: &Rect| self.room.breaks(rect, |other| std::ptr::eq(other, edge)).is_some();
        if let Some(rect) = places.into_iter().find(is_free) {
            self.add(Subject::Edge(at), lines, size, rect);
        }
    }

    /// Says how far the root is, on the edge by which the way to the selection enters the frame.
    fn signpost(&mut self, way: &[usize]) {
        let nodes = self.nodes;
        let Some(&first) = way.iter().find(|&&at| nodes.frame.contains(nodes.all[at].pose.at))
        else {
            return;
        };
        let is_way_in = |edge: &Edge| edge.ends[1] == first && edge.bulge.is_none();
        let Some(edge) = self.edges.iter().find(|edge| is_way_in(edge)) else { return };
        let lines =
            vec![format!("{} steps", spaced(&nodes.all[first].depth)), "to the root".into()];
        let size = self.theme.small_type();
        let extent = extent(&lines, size) + Size::new(10.0, 6.0);
        let mut places = (1..18).map(|step| {
            let at = edge.points[0].lerp(edge.points[1], f64::from(step) / 24.0);
            Rect::from_center_size(at, extent)
        });
        if let Some(rect) =
            places.find(|rect| self.room.breaks(rect.inflate(3.0, 3.0), is_way_in).is_some())
        {
            self.add(Subject::Home, lines, size, rect);
        }
    }
}
