use hexwell::math::SimilarityClass;
use kurbo::{Point, Rect};

use super::{figure::Tree, layout::Node};
use crate::{
    drawing::{Camera, Gesture, Keystroke, Steering},
    state::{Action, ViewOptions},
    views::{
        common::{Scene, least},
        tree::options::Options,
    },
};

fn aim(camera: Option<(SimilarityClass, Camera)>) -> Action {
    Options::look(move |options| options.camera = camera)
}

fn open(class: Option<SimilarityClass>) -> Action {
    Options::edit(move |options| class.into_iter().for_each(|class| options.open(class)))
}

pub fn respond(scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
    let tree = Tree::new(scene);
    // If the selection is hidden or has no class, the keys start from the end of its path.
    let current = tree.nodes.iter().rfind(|node| node.on_path).unwrap_or(&tree.nodes[0]);
    match gesture {
        Gesture::Tap(place) => tap(&tree, place),
        Gesture::Key(Keystroke::Enter) => Some(toggle(&tree, current)),
        Gesture::Key(Keystroke::Arrow(..)) if scene.state.selection.class().is_none() => {
            Some(vec![Action::Class(current.class)])
        }
        Gesture::Key(Keystroke::Arrow(right, up)) => {
            let mut actions = Vec::new();
            if right as f64 == current.side && !current.expanded {
                actions.push(open(Some(current.class)));
            }
            actions.extend(neighbour(&tree, current, right, up).map(Action::Class));
            // Even at the edge the key is used up, so that it does not scroll the page.
            actions.push(aim(None));
            Some(actions)
        }
        _ => {
            let frame = tree.viewport.frame;
            let focus = Some(tree.rect(current).center())
                .filter(|&at| frame.contains(at))
                .unwrap_or(frame.center());
            match tree.viewport.steer(gesture, focus) {
                Steering::Ignored => None,
                Steering::Fitted => Some(vec![aim(None)]),
                Steering::Moved(camera) => Some(vec![anchor(current, camera)]),
            }
        }
    }
}

fn anchor(node: &Node, camera: Camera) -> Action {
    let at = node.rect.center();
    aim(Some((node.class, Camera { x: camera.x - at.x, y: camera.y + at.y, ..camera })))
}

fn tap(tree: &Tree, place: Point) -> Option<Vec<Action>> {
    let camera = tree.viewport.camera;
    if let Some(node) = tree.node_at(place) {
        // The way to the last selection stays open, so that nothing moves under the pointer.
        let parent = |node: &Node| {
            node.edge.filter(|&(parent, _)| parent > 0).map(|(parent, _)| &tree.nodes[parent])
        };
        let last = tree
            .nodes
            .iter()
            .rfind(|node| node.on_path)
            .and_then(parent)
            .filter(|parent| parent.edge.is_some_and(|edge| edge.0 > 0));
        let kept = open(last.map(|parent| parent.class));
        return Some(vec![kept, Action::Class(node.class), anchor(node, camera)]);
    }
    let distance = |node: &&Node| tree.toggle(node).distance(place);
    if let Some(node) = least(tree.nodes[1..].iter(), distance).filter(|node| distance(node) < 18.0)
    {
        return Some(toggle(tree, node));
    }
    // A tap on a folded edge takes its first step out of the fold.
    tree.nodes.iter().find_map(|node| {
        let (parent, run) = node.edge.filter(|(_, run)| run.length > 1)?;
        let (parent, rect) = (&tree.nodes[parent], tree.rect(node));
        let beside = Rect::new(tree.toggle(parent).x, rect.y0, rect.center().x, rect.y1)
            .abs()
            .contains(place);
        let first = parent.class.child(run.generator).filter(|_| beside)?;
        Some(vec![open(Some(first)), anchor(parent, camera)])
    })
}

fn toggle(tree: &Tree, node: &Node) -> Vec<Action> {
    let mut camera = tree.viewport.camera;
    if node.edge.is_none() {
        return vec![anchor(node, camera)];
    }
    if node.expanded {
        let class = node.class;
        // The parent takes the node's place in the list, or the whole branch would vanish.
        let parent =
            node.edge.filter(|&(parent, _)| parent > 0).map(|(parent, _)| tree.nodes[parent].class);
        return vec![
            open(parent),
            Options::edit(move |options| options.close(class)),
            anchor(node, camera),
        ];
    }
    // Move just far enough to bring the new children into sight.
    let (frame, scale) = (tree.viewport.frame, tree.viewport.scale);
    let (rect, reach) = (tree.rect(node), (node.rect.width() * 1.25 + 105.0) * scale);
    let over =
        if node.side > 0.0 { rect.x1 + reach - frame.x1 } else { frame.x0 - rect.x0 + reach };
    camera.x += node.side * over.max(0.0) / scale;
    let half = (2.5 * (node.rect.height() + 10.0) * scale).min(frame.height() / 2.0);
    camera.y +=
        (rect.center().y.max(frame.y0 + half).min(frame.y1 - half) - rect.center().y) / scale;
    vec![open(Some(node.class)), anchor(node, camera)]
}

/// The class that an arrow key leads to: the parent, a child, or the next node in the column.
fn neighbour(tree: &Tree, from: &Node, right: i64, up: i64) -> Option<SimilarityClass> {
    let at = from.rect.center();
    let offset = |node: &Node| node.rect.center() - at;
    let child_of_root = |node: &&Node| node.edge.is_some_and(|(parent, _)| parent == 0);
    let node = match from.edge {
        None => tree
            .nodes
            .iter()
            .filter(child_of_root)
            .find(|node| offset(node).x * right as f64 - offset(node).y * up as f64 > 0.0),
        Some(_) if up != 0 => {
            let in_line =
                |node: &&Node| offset(node).x.abs() < 1.0 && offset(node).y * (up as f64) < 0.0;
            least(tree.nodes.iter().filter(in_line), |node| offset(node).y.abs())
        }
        Some((parent, _)) if right as f64 != from.side => Some(&tree.nodes[parent]),
        Some(_) => {
            return hexwell::math::Generator::ALL
                .into_iter()
                .find_map(|generator| from.class.child(generator));
        }
    };
    node.map(|node| node.class)
}
