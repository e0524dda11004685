//! What taps, drags and keys do in the list.

use hexwell::math::{Generator, SimilarityClass};
use kurbo::{Point, Rect};

use super::{
    node::{ListNode, ROOT},
    placed::{PlacedList, anchored_at},
};
use crate::{
    drawing::{Camera, Gesture, Keystroke, Steering},
    state::{Action, ViewOptions},
    views::{
        common::{Scene, least},
        tree::options::Options,
    },
};

/// A tap within this many pixels of a toggle is on it.
const TOGGLE_REACH: f64 = 18.0;

fn follow_selection() -> Action {
    Options::look(|options| options.list_camera = None)
}

/// The action that sets the camera, and keeps this node where it is.
fn hold(node: &ListNode, camera: Camera) -> Action {
    let anchored = anchored_at(node, camera);
    Options::look(move |options| options.list_camera = Some(anchored))
}

fn open(class: SimilarityClass) -> Action {
    Options::edit(move |options| options.open(class))
}

pub fn respond(scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
    let list = PlacedList::new(scene);
    let current = list.path_end();
    match gesture {
        Gesture::Tap(point) => tap(&list, point),
        Gesture::Key(Keystroke::Enter) => Some(toggle(&list, current)),
        Gesture::Key(Keystroke::Arrow(..)) if scene.state.selection.class().is_none() => {
            Some(vec![Action::Class(current.class)])
        }
        Gesture::Key(Keystroke::Arrow(right, up)) => {
            let mut actions = Vec::new();
            if right as f64 == current.side && !current.is_expanded {
                actions.push(open(current.class));
            }
            actions.extend(neighbour(&list, current, right, up).map(Action::Class));
            // Even at the edge the key is used up, so that it does not scroll the page.
            actions.push(follow_selection());
            Some(actions)
        }
        _ => match list.viewport.steer_about(gesture, Some(list.rect(current).center())) {
            Steering::Ignored => None,
            Steering::Fitted => Some(vec![follow_selection()]),
            Steering::Moved(camera) => Some(vec![hold(current, camera)]),
        },
    }
}

fn tap(list: &PlacedList, point: Point) -> Option<Vec<Action>> {
    if let Some(node) = list.node_at(point) {
        return Some(select(list, node));
    }
    let distance = |node: &&ListNode| list.toggle(node).distance(point);
    let with_toggles = list.nodes.iter().filter(|node| node.edge.is_some());
    if let Some(node) = least(with_toggles, distance)
        && distance(&node) < TOGGLE_REACH
    {
        return Some(toggle(list, node));
    }
    list.nodes.iter().find_map(|node| unfold(list, node, point))
}

fn select(list: &PlacedList, node: &ListNode) -> Vec<Action> {
    let mut actions = Vec::new();
    // The way to the last selection stays open, so that nothing moves under the pointer. The root
    // and its children are open in any case.
    if let Some(parent) = list.parent_of(list.path_end())
        && parent.parent().is_some_and(|grandparent| grandparent != ROOT)
    {
        actions.push(open(parent.class));
    }
    actions.push(Action::Class(node.class));
    actions.push(hold(node, list.viewport.camera));
    actions
}

/// If the point is on a folded edge into this node, takes the first step out of the fold.
fn unfold(list: &PlacedList, node: &ListNode, point: Point) -> Option<Vec<Action>> {
    let edge = node.edge?;
    let parent = &list.nodes[edge.parent];
    let rect = list.rect(node);
    let beside = Rect::new(list.toggle(parent).x, rect.y0, rect.center().x, rect.y1).abs();
    if edge.run.length == 1 || !beside.contains(point) {
        return None;
    }
    let first = parent.class.child(edge.run.generator)?;
    Some(vec![open(first), hold(parent, list.viewport.camera)])
}

fn toggle(list: &PlacedList, node: &ListNode) -> Vec<Action> {
    let camera = list.viewport.camera;
    let class = node.class;
    let Some(parent) = node.parent() else { return vec![hold(node, camera)] };
    if !node.is_expanded {
        return vec![open(class), hold(node, showing_children(list, node))];
    }
    let mut actions = Vec::new();
    // The parent takes the node's place among the opened, or the whole branch would vanish.
    if parent != ROOT {
        actions.push(open(list.nodes[parent].class));
    }
    actions.push(Options::edit(move |options| options.close(class)));
    actions.push(hold(node, camera));
    actions
}

/// The camera, moved just far enough to bring a node's new children into sight.
fn showing_children(list: &PlacedList, node: &ListNode) -> Camera {
    let frame = list.viewport.frame;
    let scale = list.viewport.scale;
    let rect = list.rect(node);
    // They are not laid out yet, so their size is estimated: five boxes a little wider than this.
    let width = (1.25 * node.rect.width() + 105.0) * scale;
    let half_height = (2.5 * (node.rect.height() + 10.0) * scale).min(frame.height() / 2.0);

    let room = if node.side > 0.0 { frame.x1 - rect.x1 } else { rect.x0 - frame.x0 };
    let middle = rect.center().y;
    let wanted_middle = middle.max(frame.y0 + half_height).min(frame.y1 - half_height);
    let mut camera = list.viewport.camera;
    camera.x += node.side * (width - room).max(0.0) / scale;
    camera.y += (wanted_middle - middle) / scale;
    camera
}

/// The class that an arrow key leads to: the parent, a child, or the next node in the column.
fn neighbour(list: &PlacedList, from: &ListNode, right: i64, up: i64) -> Option<SimilarityClass> {
    let offset = |node: &ListNode| node.rect.center() - from.rect.center();
    let is_ahead =
        |node: &&ListNode| offset(node).x * right as f64 - offset(node).y * up as f64 > 0.0;
    let mut ahead = list.nodes.iter().filter(is_ahead);
    let Some(parent) = list.parent_of(from) else {
        return ahead.find(|node| node.parent() == Some(ROOT)).map(|node| node.class);
    };
    if up != 0 {
        let in_column = ahead.filter(|node| offset(node).x.abs() < 1.0);
        least(in_column, |node| offset(node).y.abs()).map(|node| node.class)
    } else if right as f64 == from.side {
        Generator::ALL.into_iter().find_map(|generator| from.class.child(generator))
    } else {
        Some(parent.class)
    }
}
