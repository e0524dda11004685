//! What taps, drags and arrow keys do in the fan.

use std::f64::consts::FRAC_PI_2;

use hexwell::math::{Generator, SimilarityClass, TreePath};
use kurbo::{Point, Vec2};

use super::{
    camera::FanCamera,
    nodes::{FanNode, Nodes},
    placed::PlacedFan,
    pose::SUBTREE_RADIUS,
    top::{HUB_DEPTH, TRUNK_EDGES, TopLevels},
};
use crate::{
    drawing::{Gesture, Keystroke},
    state::Action,
    views::{
        common::{Scene, least},
        tree::options::Options,
    },
};

/// The tips are on the rim, so the button that zooms in also brings one this share of the way to
/// the middle.
const PULL_TO_MIDDLE: f64 = 0.3;
/// That button aims at no node whose arm has fewer pixels.
const LEAST_AIMED_ARM: f64 = 20.0;

pub fn class_at(scene: &Scene, point: Point) -> Option<SimilarityClass> {
    PlacedFan::of(scene).pick(point).map(|picked| picked.class)
}

pub fn respond(scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
    let fan = PlacedFan::of(scene);
    let PlacedFan { top, camera, nodes, .. } = &*fan;
    let selected = scene.state.selection.class();
    let radius = nodes.frame.size().min_side() / 2.0;
    let in_radii = |point: Point| (point - nodes.frame.center()) / radius;
    let follow_selection = || Options::aim(None);
    let move_to = |camera: FanCamera| vec![Options::aim(Some(camera.for_link()))];
    let actions = match gesture {
        Gesture::Tap(at) => vec![Action::Class(fan.pick(at)?.class), follow_selection()],
        Gesture::Key(Keystroke::Arrow(right, up)) => {
            let next = match selected {
                Some(class) => neighbour(class, Vec2::new(right as f64, -up as f64), top),
                None => Some(SimilarityClass::HEXAGONAL),
            };
            // Even with nowhere to go the key is used up, so that it does not scroll the page.
            next.map(Action::Class).into_iter().chain([follow_selection()]).collect()
        }
        Gesture::Fit => vec![follow_selection()],
        Gesture::Pan(_, by) => move_to(camera.panned(-by / radius, top)),
        Gesture::Zoom(Some(about), factor) => move_to(camera.zoomed(in_radii(about), factor, top)),
        Gesture::Zoom(None, factor) if factor > 1.0 => {
            let tip = in_radii(tip_to_zoom_at(nodes, selected));
            move_to(camera.zoomed(tip, factor, top).panned(PULL_TO_MIDDLE * tip, top))
        }
        Gesture::Zoom(None, factor) => {
            move_to(drawn_to_root(camera.zoomed(Vec2::ZERO, factor, top), top))
        }
        Gesture::Drag(..) | Gesture::Drop(_) | Gesture::Key(_) => return None,
    };
    Some(actions)
}

/// The wider the view, the nearer its middle is brought to the root, so that zooming out ends on
/// the whole tree.
fn drawn_to_root(camera: FanCamera, top: &TopLevels) -> FanCamera {
    if camera.anchor != SimilarityClass::HEXAGONAL {
        return camera;
    }
    let share = camera.radius.min(1.0);
    camera.panned(camera.centre.to_vec2() * -share / camera.radius, top)
}

/// What the zoom buttons aim at: the tip of a branch, so that they never run out of tree. It is the
/// selection's if that is in sight, and otherwise the one nearest the middle.
fn tip_to_zoom_at(nodes: &Nodes, selected: Option<SimilarityClass>) -> Point {
    let tip = |node: &FanNode| {
        node.pose.at + Vec2::from_angle(node.pose.heading) * SUBTREE_RADIUS * node.pose.arm
    };
    if let Some(node) = selected.and_then(|class| nodes.find(class))
        && node.depth >= HUB_DEPTH
        && nodes.frame.contains(tip(node))
    {
        return tip(node);
    }
    let middle = nodes.frame.center();
    let large = nodes.all.iter().filter(|node| {
        node.class.is_some() && node.depth >= HUB_DEPTH && node.pose.arm > LEAST_AIMED_ARM
    });
    least(large.map(tip), |tip| tip.distance_squared(middle)).unwrap_or(middle)
}

/// Where an arrow points, as seen by a node that faces its middle child.
#[derive(Clone, Copy)]
enum Bearing {
    Ahead,
    TowardsM5,
    Back,
    TowardsM1,
}

impl Bearing {
    /// A quarter turn apart.
    const ALL: [Self; 4] = [Self::Ahead, Self::TowardsM5, Self::Back, Self::TowardsM1];
}

/// The arrow most nearly along a node's heading goes to its middle child, the opposite one to its
/// parent, and the other two to its siblings; or from a trunk to its outer children.
fn neighbour(class: SimilarityClass, arrow: Vec2, top: &TopLevels) -> Option<SimilarityClass> {
    let path = TreePath::to(class);
    let pose = top.pose(&path, path.depth());
    let quarters = ((arrow.atan2() - pose.heading) * pose.sense / FRAC_PI_2).round() as i64;
    let bearing = Bearing::ALL[quarters.rem_euclid(4) as usize];

    let Some((parent, edge)) = class.parent() else {
        return match bearing {
            Bearing::Back => class.child(TRUNK_EDGES[0]),
            Bearing::Ahead => class.child(TRUNK_EDGES[1]),
            Bearing::TowardsM1 | Bearing::TowardsM5 => None,
        };
    };
    let is_trunk = path.depth() < HUB_DEPTH;
    // Near the index limit, some children and siblings are missing.
    let edges = Generator::ALL.into_iter();
    let sibling = |other: Generator| parent.child(other);
    match bearing {
        Bearing::Ahead => {
            [Generator::M3].into_iter().chain(edges).find_map(|edge| class.child(edge))
        }
        Bearing::Back => Some(parent),
        Bearing::TowardsM5 if is_trunk => class.child(Generator::M5),
        Bearing::TowardsM1 if is_trunk => class.child(Generator::M1),
        Bearing::TowardsM5 => {
            edges.filter(|other| other.number() > edge.number()).find_map(sibling)
        }
        Bearing::TowardsM1 => {
            edges.rev().filter(|other| other.number() < edge.number()).find_map(sibling)
        }
    }
}
