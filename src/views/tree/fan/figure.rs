//! The fan's marks, in the order in which they are drawn.

use hexwell::math::SimilarityClass;
use kurbo::{Point, Rect, Vec2};

use super::{
    edges::{Edge, has_twigs, line_between},
    labels::{LEADING, Label, Subject},
    nodes::{FanNode, LEAST_ARM, Nodes},
    placed::PlacedFan,
    pose::SHRINK,
};
use crate::{
    drawing::{Blend, Figure, Rhombus, Role, Stroke, Swatch, Text, Theme, clip, rounded},
    views::{
        common::Scene,
        tree::{broken::broken, footer, marker::Marker, naming},
    },
};

/// The strength of the edges that lead beyond the index limit.
const BARE_STRENGTH: f64 = 0.7;

// Sizes in pixels.
const TWIG_WIDTH: f64 = 0.8;
/// Twigs appear at the first of these lengths, and have their full colour from the second on.
const SHORTEST_TWIG: f64 = 6.0;
const FULL_TWIG: f64 = 18.0;
/// A smaller rhombus is drawn at this radius, so that it still shows.
const LEAST_RADIUS: f64 = 0.7;
/// Edges into rhombi of a smaller radius are thinner.
const RADIUS_FOR_FULL_EDGE: f64 = 11.0;
/// A smaller rhombus gets no ring for its index.
const LEAST_RINGED_RADIUS: f64 = 0.9;
/// On its way, the selection's ring stays within this distance of the frame.
const RING_OVERSHOOT: f64 = 80.0;

pub fn draw(scene: &Scene, figure: &mut Figure) {
    let fan = PlacedFan::of(scene);
    let nodes = &fan.nodes;
    let theme = scene.theme;
    figure.lay_on(scene.work.memo((fan.camera, scene.size, *theme), || backdrop(scene, nodes)));
    draw_edges(&fan, figure);
    let mut legend = Vec::new();
    figure.draw_as(Role::Answer, |figure| {
        draw_twigs_on_way(&fan, figure);
        if ring_members(scene, &fan, figure) {
            legend.extend(footer::member_entry(scene));
        }
    });
    figure.draw_as(Role::Aid, |figure| draw_preview(scene, nodes, figure));
    if let Some(class) = scene.state.selection.class() {
        ring_selection(scene, nodes, figure, class);
    }
    for label in &fan.labels {
        write(scene, &fan, figure, label);
    }
    if let Some(pinned) = fan.pinned {
        let node = &nodes.all[pinned];
        mark_pinned(&fan, node, figure);
        // Beside the ring there is often no room for the word.
        if nodes.is_in_sight(node) {
            legend.push((Swatch::Pinned, "pinned".into()));
        }
    }
    if let Some(pointer) = scene.pointer
        && nodes.frame.contains(pointer)
        && let Some(picked) = fan.pick(pointer)
    {
        figure.tooltip = Some((picked.tooltip_at, naming::tooltip(picked.class)));
    }

    if nodes.all.iter().any(|node| node.class.is_none() && nodes.is_in_sight(node)) {
        legend.push((Swatch::Line(theme.pen(theme.faint, 1.0)), "index over 10¹⁸".into()));
    }
    legend.push(footer::angle_entry());
    footer::draw(scene, figure, &legend);
    figure.givens = "The tree of Eisenstein triples as a fan, with a rhombus for each.".into();
}

/// The rhombi and the twigs, which do not depend on the selection.
fn backdrop(scene: &Scene, nodes: &Nodes) -> Figure {
    let theme = scene.theme;
    let mut figure = Figure::new(scene.size, theme);
    figure.clip = nodes.frame;
    for node in &nodes.all {
        let Some(parent) = nodes.parent_of(node) else { continue };
        if has_twigs(parent) && parent.pose.arm > SHORTEST_TWIG {
            let growth = (parent.pose.arm - SHORTEST_TWIG) / (FULL_TWIG - SHORTEST_TWIG);
            let full_strength = if node.class.is_some() { 1.0 } else { BARE_STRENGTH };
            let color = theme.tint(theme.faint, growth.min(1.0) * full_strength);
            figure.line(&line_between(parent, node), Stroke::solid(color, TWIG_WIDTH));
        }
    }
    figure.rhombi(nodes.all.iter().filter_map(|node| rhombus_of(node, theme)));
    figure
}

fn rhombus_of(node: &FanNode, theme: &Theme) -> Option<Rhombus> {
    // The finest level fades in as the camera nears.
    let parents_arm = node.pose.arm / SHRINK;
    let opacity = (2.5 * (parents_arm / LEAST_ARM - 1.0)).clamp(0.0, 1.0);
    let radius = node.radius.max(LEAST_RADIUS);
    Some(Rhombus::new(node.pose.at, radius, node.class?.degrees(), theme).fade(opacity))
}

/// Whether an edge has the selection's colour, which spells out its path and so is an answer.
fn is_lit(fan: &PlacedFan, edge: &Edge, theme: &Theme) -> bool {
    theme.keeps(Role::Answer, edge).is_some_and(|edge| fan.is_on_way(edge))
}

/// An edge ends at the triple of its node or at the signpost, if that stands on it.
fn between_labels(fan: &PlacedFan, edge: &Edge) -> Vec<Point> {
    let mut points = edge.points.clone();
    if !edge.is_straight() {
        return points;
    }
    for label in &fan.labels {
        let Some((enter, leave)) = clip::segment(points[0], points[1], label.rect) else {
            continue;
        };
        match label.subject {
            Subject::Node(at) if at == edge.parent => points[0] = leave,
            Subject::Node(_) => points[1] = enter,
            Subject::Signpost => points[0] = leave,
            Subject::Edge(_) => {}
        }
    }
    points
}

fn draw_edges(fan: &PlacedFan, figure: &mut Figure) {
    let theme = figure.theme;
    let gaps: Vec<Rect> = fan.labels.iter().map(|label| label.rect).collect();
    for edge in &fan.edges {
        let child = &fan.nodes.all[edge.child];
        let weight = (child.radius / theme.scale / RADIUS_FOR_FULL_EDGE).clamp(0.6, 1.0);
        let pen = if is_lit(fan, edge, &theme) {
            theme.pen(theme.accent, 3.0 * weight)
        } else if child.class.is_none() {
            Stroke::solid(theme.tint(theme.faint, BARE_STRENGTH), TWIG_WIDTH)
        } else {
            theme.pen(theme.faint, 1.4 * weight)
        };
        for piece in broken(&between_labels(fan, edge), &gaps) {
            figure.line(&piece, pen);
        }
    }
}

fn draw_twigs_on_way(fan: &PlacedFan, figure: &mut Figure) {
    for step in fan.way.windows(2) {
        let parent = &fan.nodes.all[step[0]];
        if has_twigs(parent) {
            let line = line_between(parent, &fan.nodes.all[step[1]]);
            figure.line(&line, figure.pen(figure.theme.accent, 1.5));
        }
    }
}

/// Rings the other classes that have a member of the current index, and says if there are any.
fn ring_members(scene: &Scene, fan: &PlacedFan, figure: &mut Figure) -> bool {
    let nodes = &fan.nodes;
    let index = scene.state.index();
    let selected = scene.state.selection.class();
    let is_ringed = |node: &FanNode| {
        node.radius > LEAST_RINGED_RADIUS
            && node.class != selected
            && nodes.is_in_sight(node)
            && node.class.is_some_and(|class| class.at_index(index).is_some())
    };
    let ringed = scene.work.memo((fan.camera, nodes.frame, nodes.scale, index, selected), || {
        Vec::from_iter((0..nodes.all.len()).filter(|&at| is_ringed(&nodes.all[at])))
    });
    let pen = footer::member_pen(scene.theme);
    for &at in ringed.iter() {
        let node = &nodes.all[at];
        let radius = (1.08 * node.radius + 1.5).max(3.5);
        figure.ring(node.pose.at, radius, Stroke { width: pen.width.min(radius / 4.0), ..pen });
    }
    !ringed.is_empty()
}

/// Enlarges the class that is pointed at.
fn draw_preview(scene: &Scene, nodes: &Nodes, figure: &mut Figure) {
    let Some(node) = naming::previewed(scene).and_then(|class| nodes.find(class)) else { return };
    let radius = nodes.ring_radius(node);
    figure.disc(node.pose.at, radius, scene.theme.tint(scene.theme.ink, 0.1));
    if let Some(class) = node.class {
        figure.rhombus(node.pose.at, 0.85 * radius, class.degrees());
    }
}

fn ring_selection(scene: &Scene, nodes: &Nodes, figure: &mut Figure, class: SimilarityClass) {
    let marker = scene.motion.glide("ring", Marker::resting_on(class));
    let Some(to) = nodes.find(class) else { return };
    let from = nodes.find(marker.from).unwrap_or(to);
    // An end that the camera has left far behind would drag the ring out of sight.
    let near = nodes.frame.inflate(RING_OVERSHOOT, RING_OVERSHOOT);
    let ring_at = |node: &FanNode| (clip::nearest(node.pose.at, near), nodes.ring_radius(node));
    let (at, radius) = ring_at(from).blend(&ring_at(to), marker.share);
    figure.ring(at, radius, figure.pen(figure.theme.accent, 2.5));
}

fn mark_pinned(fan: &PlacedFan, pinned: &FanNode, figure: &mut Figure) {
    // The mark's name is placed by the figure, which does not yet know what stands round it.
    for edge in &fan.edges {
        for ends in edge.points.windows(2) {
            figure.reserve_line(ends[0], ends[1]);
        }
    }
    for node in &fan.nodes.all {
        if node.radius > LEAST_RINGED_RADIUS {
            figure.reserve(Rect::from_center_size(
                node.pose.at,
                (2.0 * node.radius, 2.0 * node.radius),
            ));
        }
    }
    figure.pinned(pinned.pose.at, pinned.radius);
}

fn write(scene: &Scene, fan: &PlacedFan, figure: &mut Figure, label: &Label) {
    let theme = scene.theme;
    let (role, color) = match label.subject {
        Subject::Node(at) if fan.nodes.all[at].class == scene.state.selection.class() => {
            (Role::Answer, theme.accent)
        }
        Subject::Node(_) => (Role::Answer, theme.ink),
        Subject::Edge(at) if is_lit(fan, &fan.edges[at], theme) => (Role::Label, theme.accent),
        Subject::Edge(_) => (Role::Label, theme.muted),
        Subject::Signpost => (Role::Label, theme.accent),
    };
    figure.draw_as(role, |figure| {
        if label.subject == Subject::Signpost {
            figure.polygon(&rounded(label.rect, 8.0), theme.tint(theme.accent, 0.1));
        }
        let middle_row = (label.lines.len() - 1) as f64 / 2.0;
        for (row, line) in label.lines.iter().enumerate() {
            let drop = (row as f64 - middle_row) * LEADING * label.size;
            let at = label.rect.center() + Vec2::new(0.0, drop);
            figure.write(Text::new(at, line, label.size, color));
        }
    });
}
