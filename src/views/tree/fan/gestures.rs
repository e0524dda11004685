use hexwell::math::{Generator, SimilarityClass};
use kurbo::{Point, Vec2};

use super::{
    nodes::Node,
    picture::Picture,
    plan::{HUBS, Plan, REACH, TRUNKS},
};
use crate::{
    drawing::{Gesture, Keystroke},
    state::Action,
    views::{
        common::{Scene, least},
        tree::{address::Address, options::Options},
    },
};

pub fn class_at(scene: &Scene, point: Point) -> Option<SimilarityClass> {
    Picture::of(scene).pick(point).map(|(class, _)| class)
}

pub fn respond(scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
    let picture = Picture::of(scene);
    let (Picture { plan, shot, nodes, .. }, selected) = (&*picture, scene.state.selection.class());
    let (frame, half) = (nodes.frame, nodes.frame.size().min_side() / 2.0);
    let moved = match gesture {
        Gesture::Tap(at) => {
            return Some(vec![Action::Class(picture.pick(at)?.0), Options::aim(None)]);
        }
        Gesture::Key(Keystroke::Arrow(right, up)) => {
            let arrow = Vec2::new(right as f64, -up as f64);
            let next = selected
                .map_or(Some(SimilarityClass::HEXAGONAL), |class| neighbour(class, arrow, plan));
            return Some(next.map(Action::Class).into_iter().chain([Options::aim(None)]).collect());
        }
        Gesture::Fit => None,
        Gesture::Pan(_, by) => Some(shot.panned(-by / half, plan)),
        Gesture::Zoom(Some(about), factor) => {
            Some(shot.zoomed((about - frame.center()) / half, factor, plan))
        }
        // The tips are on the rim, so the buttons also bring one towards the middle, and back.
        Gesture::Zoom(None, factor) if factor > 1.0 => {
            let tip = (focus(&picture, selected) - frame.center()) / half;
            Some(shot.zoomed(tip, factor, plan).panned(0.3 * tip, plan))
        }
        Gesture::Zoom(None, factor) => {
            let shot = shot.zoomed(Vec2::ZERO, factor, plan);
            let is_at_root = shot.anchor == SimilarityClass::HEXAGONAL;
            let pull = if is_at_root { shot.radius.min(1.0) } else { 0.0 };
            Some(shot.panned(shot.centre.to_vec2() * -pull / shot.radius, plan))
        }
        _ => return None,
    };
    Some(vec![Options::aim(moved.map(|shot| shot.written()))])
}

/// What the zoom buttons aim at: the tip of a branch, so that they never run out of tree. It is the
/// selection's if that is in sight, and otherwise the one nearest the middle.
fn focus(picture: &Picture, selected: Option<SimilarityClass>) -> Point {
    let nodes = &picture.nodes;
    let tip =
        |node: &Node| node.pose.at + Vec2::from_angle(node.pose.heading) * REACH * node.pose.arm;
    let own =
        selected.and_then(|class| nodes.find(class)).filter(|node| node.depth >= HUBS).map(tip);
    let large = nodes.all.iter().filter(|node| node.depth >= HUBS && node.pose.arm > 20.0);
    let tips = large.filter(|node| node.class.is_some()).map(tip);
    own.filter(|&at| nodes.frame.contains(at))
        .or_else(|| least(tips, |at| (*at - nodes.frame.center()).hypot2()))
        .unwrap_or(nodes.frame.center())
}

/// The arrow most nearly along a node's heading goes to its middle child, the opposite one to its
/// parent, and the other two to its siblings.
fn neighbour(class: SimilarityClass, arrow: Vec2, plan: &Plan) -> Option<SimilarityClass> {
    let address = Address::of(class);
    let pose = plan.pose(&address, address.depth());
    let turn = (arrow.atan2() - pose.heading) * pose.sense;
    let quarter = ((turn / std::f64::consts::FRAC_PI_2).round() as i64).rem_euclid(4);
    match (class.parent(), quarter) {
        (None, 0) => class.child(TRUNKS[1]),
        (None, 2) => class.child(TRUNKS[0]),
        (None, _) => None,
        (_, 0) => class
            .child(Generator::M3)
            .or_else(|| Generator::ALL.into_iter().find_map(|edge| class.child(edge))),
        (Some((parent, _)), 2) => Some(parent),
        _ if address.depth() < HUBS => {
            class.child(if quarter == 1 { Generator::M5 } else { Generator::M1 })
        }
        (Some((parent, edge)), _) => {
            let (before, after) = Generator::ALL.split_at(usize::from(edge.number()) - 1);
            let sibling = |&edge: &Generator| parent.child(edge);
            if quarter == 1 {
                after[1..].iter().find_map(sibling)
            } else {
                before.iter().rev().find_map(sibling)
            }
        }
    }
}
