use hexwell::math::SimilarityClass;
use kurbo::{Point, Vec2};

use super::{
    edges::{Edge, has_twigs, stem},
    labels::{LEADING, Label, Subject},
    nodes::{LEAST_ARM, Node, Nodes},
    picture::Picture,
    plan::SHRINK,
};
use crate::{
    drawing::{Blend, Figure, Rhombus, Stroke, Swatch, Text, clip, rounded},
    views::{
        common::Scene,
        tree::{broken::broken, footer, hop::Hop, naming},
    },
};

/// The strength of the edges that lead beyond the index limit.
const BARE: f64 = 0.7;

pub fn draw(scene: &Scene, figure: &mut Figure) {
    let (picture, theme) = (Picture::of(scene), scene.theme);
    let nodes = &picture.nodes;
    figure.lay_on(scene.work.memo((picture.shot, scene.size, *theme), || backdrop(scene, nodes)));
    lines(&picture, figure);
    let has_members = members(scene, &picture, figure);
    if let Some(node) = naming::previewed(scene).and_then(|class| nodes.find(class)) {
        figure.disc(node.pose.at, nodes.berth(node), theme.tint(theme.ink, 0.1));
        if let Some(class) = node.class {
            figure.rhombus(node.pose.at, 0.85 * nodes.berth(node), class.degrees());
        }
    }
    if let Some(class) = scene.state.selection.class() {
        ring(scene, nodes, figure, class);
    }
    for label in &picture.labels {
        write(scene, &picture, figure, label);
    }
    let pointed =
        scene.pointer.filter(|&at| nodes.frame.contains(at)).and_then(|at| picture.pick(at));
    figure.tooltip = pointed.map(|(class, at)| (at, naming::tooltip(class)));

    let mut key = Vec::from_iter(has_members.then(|| footer::member_key(scene)));
    if nodes.all.iter().any(|node| node.class.is_none() && nodes.is_in_sight(node)) {
        key.push((Swatch::Line(theme.pen(theme.faint, 1.0)), "index over 10¹⁸".into()));
    }
    key.push(footer::angle_key());
    footer::draw(scene, figure, &key);
    figure.description =
        "The tree of Eisenstein triples as a fan, with a rhombus for each. ".into();
}

/// The rhombi and the twigs, which do not depend on the selection.
fn backdrop(scene: &Scene, nodes: &Nodes) -> Figure {
    let (mut figure, theme) = (Figure::new(scene.size, scene.theme), scene.theme);
    figure.clip = nodes.frame;
    for node in &nodes.all {
        let Some(parent) = node.edge.map(|(parent, _)| &nodes.all[parent]) else { continue };
        if has_twigs(parent) && parent.pose.arm > 6.0 {
            let strength = ((parent.pose.arm - 6.0) / 12.0).min(1.0);
            let color =
                theme.tint(theme.faint, strength * if node.class.is_some() { 1.0 } else { BARE });
            figure.line(&stem(parent, node), Stroke::solid(color, 0.8));
        }
    }
    figure.rhombi(nodes.all.iter().filter_map(|node| {
        // The finest level fades in as the camera nears.
        let opacity = (2.5 * (node.pose.arm / SHRINK / LEAST_ARM - 1.0)).clamp(0.0, 1.0);
        Some(
            Rhombus::new(node.pose.at, node.radius.max(0.7), node.class?.degrees(), theme)
                .fade(opacity),
        )
    }));
    figure
}

fn is_on_way(picture: &Picture, edge: &Edge) -> bool {
    let step = picture.nodes.all[edge.ends[1]].edge;
    picture.way.contains(&edge.ends[1]) && step == Some((edge.ends[0], edge.generator))
}

/// An edge ends at the label of its node, if that stands on it.
fn between_labels(picture: &Picture, edge: &Edge) -> Vec<Point> {
    let mut points = edge.points.clone();
    for label in picture.labels.iter().filter(|_| edge.bulge.is_none()) {
        match (label.subject, clip::segment(points[0], points[1], label.rect)) {
            (Subject::Node(at), Some((_, leave))) if at == edge.ends[0] => points[0] = leave,
            (Subject::Node(_), Some((enter, _))) => points[1] = enter,
            (Subject::Home, Some((_, leave))) => points[0] = leave,
            _ => {}
        }
    }
    points
}

fn lines(picture: &Picture, figure: &mut Figure) {
    let (theme, all) = (figure.theme, &picture.nodes.all);
    let gaps: Vec<_> = picture.labels.iter().map(|label| label.rect).collect();
    let weight = |node: &Node| (node.radius / theme.scale / 11.0).clamp(0.6, 1.0);
    for edge in &picture.edges {
        let weight = weight(&all[edge.ends[1]]);
        let pen = if is_on_way(picture, edge) {
            theme.pen(theme.accent, 3.0 * weight)
        } else if all[edge.ends[1]].class.is_none() {
            Stroke::solid(theme.tint(theme.faint, BARE), 0.8)
        } else {
            theme.pen(theme.faint, 1.4 * weight)
        };
        broken(&between_labels(picture, edge), &gaps)
            .iter()
            .for_each(|piece| figure.line(piece, pen));
    }
    for ends in picture.way.windows(2).filter(|ends| has_twigs(&all[ends[0]])) {
        figure.line(&stem(&all[ends[0]], &all[ends[1]]), theme.pen(theme.accent, 1.5));
    }
}

/// Rings the other classes that have a member of the current index, and says if there are any.
fn members(scene: &Scene, picture: &Picture, figure: &mut Figure) -> bool {
    let (nodes, index) = (&picture.nodes, scene.state.index());
    let selected = scene.state.selection.class();
    let rings = scene.work.memo((picture.shot, nodes.frame, nodes.scale, index, selected), || {
        let seen = nodes
            .all
            .iter()
            .filter(|node| node.radius > 0.9 && node.class != selected && nodes.is_in_sight(node));
        let members =
            seen.filter(|node| node.class.is_some_and(|class| class.at_index(index).is_some()));
        members
            .map(|node| (node.pose.at, (1.08 * node.radius + 1.5).max(3.5)))
            .collect::<Vec<(Point, f64)>>()
    });
    let pen = footer::member_pen(scene.theme);
    for &(at, radius) in rings.iter() {
        figure.ring(at, radius, Stroke { width: pen.width.min(radius / 4.0), ..pen });
    }
    !rings.is_empty()
}

fn ring(scene: &Scene, nodes: &Nodes, figure: &mut Figure, class: SimilarityClass) {
    let hop = scene.motion.glide("ring", Hop::resting(class));
    let Some(to) = nodes.find(class) else { return };
    // An end that the camera has left far behind would drag the ring out of sight.
    let near = nodes.frame.inflate(80.0, 80.0);
    let [from, to] = [nodes.find(hop.from).unwrap_or(to), to].map(|node| {
        let Point { x, y } = node.pose.at;
        (Point::new(x.clamp(near.x0, near.x1), y.clamp(near.y0, near.y1)), nodes.berth(node))
    });
    let (at, radius) = from.blend(&to, hop.share);
    figure.ring(at, radius, figure.pen(figure.theme.accent, 2.5));
}

fn write(scene: &Scene, picture: &Picture, figure: &mut Figure, label: &Label) {
    let theme = scene.theme;
    let color = match label.subject {
        Subject::Node(at) if picture.nodes.all[at].class == scene.state.selection.class() => {
            theme.accent
        }
        Subject::Node(_) => theme.ink,
        Subject::Edge(at) if is_on_way(picture, &picture.edges[at]) => theme.accent,
        Subject::Edge(_) => theme.muted,
        Subject::Home => {
            figure.polygon(&rounded(label.rect, 8.0), theme.tint(theme.accent, 0.1));
            theme.accent
        }
    };
    for (row, line) in label.lines.iter().enumerate() {
        let drop = (row as f64 - (label.lines.len() - 1) as f64 / 2.0) * LEADING * label.size;
        figure.write(Text::new(
            label.rect.center() + Vec2::new(0.0, drop),
            line,
            label.size,
            color,
        ));
    }
}
