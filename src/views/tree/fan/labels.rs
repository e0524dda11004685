//! Places for the triples and the edges' names. A label keeps off everything but the edges of its
//! own node, and those are broken to let it in.

use std::f64::consts::TAU;

use hexwell::math::SimilarityClass;
use kurbo::{Point, Rect, Size, Vec2};

use super::{
    edges::{Edge, SHORTEST, up},
    nodes::{Node, Nodes, distance},
    plan::{HUBS, REACH, SHRINK},
};
use crate::{
    drawing::{Theme, text_width},
    notation::number::spaced,
    views::common::least,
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
    /// Rhombi, and subtrees that are too fine to write in.
    discs: Vec<(Point, f64)>,
    labels: Vec<Label>,
}

/// `way` is the way to the selection, whose end is served first.
pub fn place(nodes: &Nodes, edges: &[Edge], way: &[usize], theme: &Theme) -> Vec<Label> {
    let mut placer = Placer { nodes, edges, theme, discs: discs(nodes), labels: Vec::new() };
    for at in (0..edges.len()).filter(|&at| edges[at].bulge.is_some()) {
        placer.name_edge(at);
    }
    let least_arm = 22.0 * theme.scale;
    let is_first = |at: usize| nodes.all[at].depth > HUBS && way.last() == Some(&at);
    let mut named: Vec<_> = (0..nodes.all.len())
        .filter(|&at| nodes.all[at].pose.arm >= least_arm || nodes.all[at].depth < HUBS)
        .filter(|&at| nodes.frame.contains(nodes.all[at].pose.at))
        .collect();
    named.sort_by_key(|&at| (!is_first(at), nodes.all[at].depth));
    placer.signpost(way);
    for at in named {
        placer.name_node(at);
    }
    for (at, edge) in edges.iter().enumerate().filter(|(_, edge)| edge.bulge.is_none()) {
        // The selection's own edges are named sooner, as they are the next to be taken.
        let parent = &nodes.all[edge.ends[0]];
        let is_near = edge.ends.iter().any(|end| way.last() == Some(end));
        if parent.depth < HUBS
            || parent.pose.arm >= if is_near { 50.0 } else { 100.0 } * theme.scale
        {
            placer.name_edge(at);
        }
    }
    placer.labels
}

fn discs(nodes: &Nodes) -> Vec<(Point, f64)> {
    let is_fine = |node: &Node| node.depth >= HUBS && node.pose.arm < SHORTEST;
    let discs = nodes.all.iter().filter_map(|node| {
        let above = node.edge.map(|(parent, _)| &nodes.all[parent]);
        match above.filter(|&parent| is_fine(parent)) {
            // A fine node's children stand for its twigs too.
            Some(parent) if parent.depth == HUBS || parent.pose.arm >= SHRINK * SHORTEST => {
                Some((node.pose.at, (REACH * node.pose.arm).max(0.5 * parent.pose.arm)))
            }
            Some(_) => None,
            None => Some((node.pose.at, 1.1 * node.radius)),
        }
    });
    discs.filter(|&(at, radius)| distance(nodes.frame, at) < radius).collect()
}

fn extent(lines: &[String], size: f64) -> Size {
    let width = lines.iter().map(|line| text_width(line, size)).fold(0.0, f64::max);
    Size::new(width + 5.0, (lines.len() as f64 * LEADING + 0.2) * size)
}

/// The triple on one line, and on three.
fn spellings(class: SimilarityClass) -> [Vec<String>; 2] {
    let triple = class.triple().upper();
    let [a, b, c] = triple.sides();
    [vec![format!("${triple}$")], vec![format!("$⟨{a},$"), format!("${b},$"), format!("${c}⟩$")]]
}

/// The rectangle that lies in a direction from a point, and `gap` away from it.
fn beside(point: Point, along: Vec2, gap: f64, size: Size) -> Rect {
    let at = |far: f64| Rect::from_center_size(point + along * far, size);
    let (mut low, mut high) = (gap, gap + size.width + size.height);
    for _ in 0..9 {
        let middle = low.midpoint(high);
        *(if distance(at(middle), point) < gap { &mut low } else { &mut high }) = middle;
    }
    at(high)
}

impl Placer<'_> {
    /// How many edges a label here would break, if it may be here at all.
    fn breaks(&self, rect: Rect, may_break: impl Fn(usize, &Edge) -> bool) -> Option<u32> {
        let is_clear = self.nodes.frame.contains_rect(rect)
            && self.labels.iter().all(|label| !label.rect.overlaps(rect))
            && self.discs.iter().all(|&(at, radius)| distance(rect, at) >= radius);
        let mut crossed = is_clear
            .then_some(self.edges)?
            .iter()
            .enumerate()
            .filter(|(_, edge)| edge.crosses(rect));
        crossed.try_fold(0, |count, (at, edge)| may_break(at, edge).then_some(count + 1))
    }

    fn name_node(&mut self, at: usize) {
        let (node, theme) = (&self.nodes.all[at], self.theme);
        let Some(class) = node.class else { return };
        let is_large = node.pose.arm > 48.0 * theme.scale && class.index() < 1_000_000_000;
        let size = if is_large { theme.normal_type() } else { theme.least_type() };
        let (home, pull) = match node.depth {
            0 | 1 => (-up(&self.nodes.all[0]), 60.0),
            _ => (-Vec2::from_angle(node.pose.heading), 6.0),
        };

        // The nearer the better, on one line and behind the node if it can be.
        let (spellings, mut places) = (spellings(class), Vec::new());
        for (lines, penalty) in spellings.iter().zip([0.0, 3.0 * size]) {
            let extent = extent(lines, size);
            for turn in -11..=12 {
                let along = Vec2::from_angle(f64::from(turn) * node.pose.sense * TAU / 24.0);
                for push in [0.0, 0.5 * size, 1.1 * size] {
                    let rect =
                        beside(node.pose.at, along, self.nodes.berth(node) + 1.0 + push, extent);
                    let far = 0.5 * rect.center().distance(node.pose.at) + push;
                    places.push((far + penalty + pull * (1.0 - along.dot(home)), lines, rect));
                }
            }
        }
        places.sort_by(|a, b| a.0.total_cmp(&b.0));
        let is_own = |_, edge: &Edge| {
            edge.bulge.is_none() && (edge.ends[1] == at || node.depth == 1 && edge.ends[0] == at)
        };
        let mut best: Option<(f64, _, _)> = None;
        for (cost, lines, rect) in places {
            if best.is_some_and(|best| best.0 <= cost) {
                break;
            }
            let priced = self
                .breaks(rect, is_own)
                .map(|count| (cost + 1.3 * size * f64::from(count), lines, rect));
            best = least(best.into_iter().chain(priced), |place| place.0);
        }
        if let Some((_, lines, rect)) = best {
            self.labels.push(Label {
                subject: Subject::Node(at),
                lines: lines.clone(),
                size,
                rect,
            });
        }
    }

    fn name_edge(&mut self, at: usize) {
        let edge = &self.edges[at];
        let lines = vec![format!("${}$", edge.generator)];
        let is_large = self.nodes.all[edge.ends[1]].pose.arm > 48.0 * self.theme.scale;
        let size = if is_large { self.theme.normal_type() } else { self.theme.least_type() };
        let (extent, points) = (extent(&lines, size), &edge.points);
        let places = match edge.bulge {
            Some(bulge) => vec![beside(points[points.len() / 2], bulge, 1.5, extent)],
            None if points[0].distance(points[1]) < 1.15 * extent.width => return,
            None => [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74]
                .map(|share| Rect::from_center_size(points[0].lerp(points[1], share), extent))
                .into(),
        };
        if let Some(rect) =
            places.into_iter().find(|&rect| self.breaks(rect, |other, _| other == at).is_some())
        {
            self.labels.push(Label { subject: Subject::Edge(at), lines, size, rect });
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
        let mut places = (2..16).map(|step| {
            let at = edge.points[0].lerp(edge.points[1], f64::from(step) / 24.0);
            Rect::from_center_size(at, extent)
        });
        let is_free =
            |&rect: &Rect| self.breaks(rect.inflate(8.0, 8.0), |_, edge| is_way_in(edge)).is_some();
        if let Some(rect) = places.find(is_free) {
            self.labels.push(Label { subject: Subject::Home, lines, size, rect });
        }
    }
}
