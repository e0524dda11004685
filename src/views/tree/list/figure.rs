//! The list's marks, in the order in which they are drawn. Sizes are in layout units.

use hexwell::math::{Generator, Run};
use kurbo::{CubicBez, ParamCurve, Point, Rect, Vec2};

use super::{
    node::{LINE_HEIGHT, ListNode, RHOMBUS_INSET, RHOMBUS_WIDTH, ROOT, TYPE_SIZE, is_stacked},
    placed::PlacedList,
};
use crate::{
    drawing::{Align, Figure, Mark, Role, Stroke, Text, Theme, curve, rounded},
    notation::names::run_name,
    views::{
        common::Scene,
        pinned_class,
        tree::{footer, naming},
    },
};

const CORNER_RADIUS: f64 = 7.0;
const RHOMBUS_RADIUS: f64 = 9.5;
/// The pinned class's ring is that of a smaller rhombus, so that it stays within the box.
const PINNED_RADIUS: f64 = 6.0;
const MEMBER_RING_RADIUS: f64 = 12.0;
const TOGGLE_RADIUS: f64 = 7.5;
/// Half the width of a toggle's plus or minus.
const TOGGLE_SIGN: f64 = 3.5;
/// At a smaller scale the toggles are left out.
const LEAST_SCALE_FOR_TOGGLES: f64 = 0.3;
/// An edge has reached the height of its child this far from its parent.
const BEND_WIDTH: f64 = 40.0;
/// How far the root's double edges bulge, and how far out their names stand.
const BULGE: f64 = 18.0;
const BULGE_OF_NAME: f64 = 28.0;

pub fn draw(scene: &Scene, figure: &mut Figure) {
    let list = PlacedList::new(scene);
    let theme = scene.theme;
    draw_root_loop(&list, figure);
    // The path goes last, to lie on top.
    let (lit, plain): (Vec<_>, Vec<_>) = list.nodes.iter().partition(|node| is_lit(node, theme));
    for node in plain.into_iter().chain(lit) {
        match node.edge {
            Some(edge) if edge.parent == ROOT => {
                draw_double_edge(&list, figure, node, edge.run.generator);
            }
            Some(edge) => draw_edge(&list, figure, &list.nodes[edge.parent], node, edge.run),
            None => {}
        }
    }
    for node in &list.nodes {
        let with_toggle = list.rect(node).inflate(30.0, 0.0);
        if with_toggle.overlaps(scene.size.to_rect()) {
            draw_box(scene, &list, figure, node);
            figure.draw_as(Role::Answer, |figure| write_in_box(&list, figure, node));
            figure.draw_as(Role::Aid, |figure| draw_toggle(&list, figure, node));
        }
    }
    let pinned = pinned_class(scene.state);
    if let Some(node) = list.nodes.iter().find(|node| Some(node.class) == pinned) {
        mark_pinned(&list, figure, node);
    }
    if let Some(node) = scene.pointer.and_then(|pointer| list.node_at(pointer)) {
        let rect = list.rect(node);
        let at = Point::new(rect.center().x, rect.y0 + 6.0);
        figure.tooltip = Some((at, naming::tooltip(node.class)));
    }
    // Words cannot be cut off at the footer, so those that reach it are left out.
    let bottom = figure.clip.y1;
    figure.marks.retain(|mark| !matches!(mark, Mark::Text(text) if text.bounds().y1 > bottom));

    let mut legend = Vec::from_iter(footer::member_entry(scene));
    legend.push(footer::angle_entry());
    footer::draw(scene, figure, &legend);
    let count = list.nodes.len();
    figure.givens =
        format!("The tree of Eisenstein triples, with {count} nodes expanded into view.");
}

/// Whether a node and the edge into it have the selection's colour, which spells out its path and
/// so is an answer.
fn is_lit(node: &ListNode, theme: &Theme) -> bool {
    theme.keeps(Role::Answer, node).is_some_and(|node| node.is_on_path)
}

fn edge_pen(list: &PlacedList, theme: &Theme, is_lit: bool) -> Stroke {
    let weight = list.viewport.scale.clamp(0.6, 1.0);
    if is_lit {
        theme.pen(theme.accent, 2.5 * weight)
    } else {
        theme.pen(theme.faint, 1.25 * weight)
    }
}

/// `None` if it would be too small to read.
fn edge_name(list: &PlacedList, theme: &Theme, at: Point, run: Run, is_lit: bool) -> Option<Text> {
    let color = if is_lit { theme.accent } else { theme.muted };
    let size = (TYPE_SIZE * list.viewport.scale).floor();
    list.is_readable.then(|| Text::math(at, run_name(run), size, color))
}

/// One of the root's five edges.
fn draw_root_edge(
    list: &PlacedList,
    figure: &mut Figure,
    generator: Generator,
    shape: CubicBez,
    name_at: Point,
    is_lit: bool,
) {
    let theme = figure.theme;
    figure.line(&curve(20, &|t| shape.eval(t)), edge_pen(list, &theme, is_lit));
    if let Some(name) = edge_name(list, &theme, name_at, Run::once(generator), is_lit) {
        figure.write(name);
    }
}

fn draw_root_loop(list: &PlacedList, figure: &mut Figure) {
    let rect = list.rect(&list.nodes[ROOT]);
    let scale = list.viewport.scale;
    // Where both trees grow to the right, it makes way for the upper one's edges.
    let shift = if list.is_mirrored { 0.0 } else { 14.0 * scale };
    let foot = Point::new(rect.center().x - shift, rect.y0);
    let at = |right: f64, up: f64| foot + Vec2::new(right, -up) * scale;
    let shape = CubicBez::new(at(-5.0, 0.0), at(-34.0, 46.0), at(34.0, 46.0), at(5.0, 0.0));
    draw_root_edge(list, figure, Generator::M1, shape, at(0.0, 45.0), false);
}

/// Two generators lead from the root to each of its children. A path takes the `named` one.
fn draw_double_edge(list: &PlacedList, figure: &mut Figure, node: &ListNode, named: Generator) {
    let root = list.rect(&list.nodes[ROOT]);
    let to = list.before(node, 0.0);
    let leeway = root.height() / 3.0;
    let from = Point::new(
        if node.side > 0.0 { root.x1 } else { root.x0 },
        to.y.clamp(root.center().y - leeway, root.center().y + leeway),
    );
    let up = (to - from).normalize().turn_90() * -node.side * list.viewport.scale;
    let twins = Generator::ROOT_TWINS.into_iter().find(|twins| twins[0] == named);
    for (generator, outwards) in twins.into_iter().flatten().zip([up, -up]) {
        let control = |share: f64| from.lerp(to, share) + outwards * BULGE;
        let shape = CubicBez::new(from, control(0.25), control(0.75), to);
        let name_at = from.midpoint(to) + outwards * BULGE_OF_NAME;
        let is_lit = generator == named && is_lit(node, &figure.theme);
        draw_root_edge(list, figure, generator, shape, name_at, is_lit);
    }
}

fn draw_edge(list: &PlacedList, figure: &mut Figure, parent: &ListNode, node: &ListNode, run: Run) {
    let theme = figure.theme;
    let scale = list.viewport.scale;
    let from = list.toggle(parent);
    let to = list.before(node, 0.0);
    if !Rect::from_points(from, to).inflate(20.0, 20.0).overlaps(figure.clip) {
        return;
    }
    let bend_end = Point::new(list.after(parent, BEND_WIDTH).x, to.y);
    let middle = from.x.midpoint(bend_end.x);
    let shape = CubicBez::new(
        from,
        Point::new(middle + 4.0 * node.side * scale, from.y),
        Point::new(middle - 10.0 * node.side * scale, to.y),
        bend_end,
    );
    let mut points = curve(16, &|t| shape.eval(t));
    points.push(to);
    let is_lit = is_lit(node, &theme);
    figure.line(&points, Stroke { dashed: run.length > 1, ..edge_pen(list, &theme, is_lit) });

    // The name stands on the side that the edge does not come from.
    let drop = if to.y > from.y + 1.0 { 10.0 } else { -9.0 };
    let at = list.before(node, 4.0) + Vec2::new(0.0, drop * scale);
    if let Some(name) = edge_name(list, &theme, at, run, is_lit) {
        figure.write(name.aligned(if node.side > 0.0 { Align::End } else { Align::Start }));
    }
}

fn rhombus_place(list: &PlacedList, node: &ListNode) -> Point {
    let rect = list.rect(node);
    let inset = (RHOMBUS_WIDTH / 2.0 + RHOMBUS_INSET) * list.viewport.scale;
    Point::new(rect.x0 + inset, rect.center().y)
}

fn mark_pinned(list: &PlacedList, figure: &mut Figure, pinned: &ListNode) {
    // The mark's name stays out of all boxes.
    for node in &list.nodes {
        figure.reserve(list.rect(node));
    }
    figure.pinned(rhombus_place(list, pinned), PINNED_RADIUS * list.viewport.scale);
}

/// A box with its rhombus.
fn draw_box(scene: &Scene, list: &PlacedList, figure: &mut Figure, node: &ListNode) {
    let theme = scene.theme;
    let rect = list.rect(node);
    let scale = list.viewport.scale;
    let is_selected = scene.state.selection.class() == Some(node.class);
    let previewed = theme.keeps(Role::Aid, naming::previewed(scene)).flatten();
    let fill = if is_selected { theme.tint(theme.accent, 0.12) } else { theme.background };
    let rim = if is_selected {
        theme.pen(theme.accent, 2.5)
    } else if previewed == Some(node.class) {
        theme.pen(theme.ink, 1.5)
    } else if is_lit(node, theme) {
        theme.pen(theme.accent, 1.0)
    } else {
        theme.pen(theme.faint, 1.0)
    };
    let shape = rounded(rect, CORNER_RADIUS * scale);
    figure.polygon(&shape, fill);
    figure.outline(&shape, rim);

    let at = rhombus_place(list, node);
    figure.rhombus(at, RHOMBUS_RADIUS * scale, node.class.degrees());
    if node.class.at_index(scene.state.index()).is_some() {
        let pen = footer::member_pen(theme);
        figure.draw_as(Role::Answer, |figure| figure.ring(at, MEMBER_RING_RADIUS * scale, pen));
    }
}

/// The triple and under it the pair, or from afar the pair alone.
fn write_in_box(list: &PlacedList, figure: &mut Figure, node: &ListNode) {
    let theme = figure.theme;
    let rect = list.rect(node);
    let scale = list.viewport.scale;
    let size = (TYPE_SIZE * scale).floor().max(theme.least_type());
    let mut at = rect.center() + Vec2::new(RHOMBUS_WIDTH / 2.0 * scale, 0.0);
    if !list.is_readable {
        let pair = Text::math(at, node.class.to_string(), size, theme.ink);
        let room = rect.width() - (RHOMBUS_WIDTH + RHOMBUS_INSET) * scale;
        if pair.width() < room && size < rect.height() {
            figure.write(pair);
        }
        return;
    }
    let triple = node.class.triple().upper();
    let [a, b, c] = triple.sides();
    let lines = if is_stacked(node.class) {
        vec![format!("⟨{a},"), format!("{b},"), format!("{c}⟩")]
    } else {
        vec![triple.to_string()]
    };
    at.y -= lines.len() as f64 * LINE_HEIGHT * scale / 2.0;
    for line in lines {
        figure.write(Text::math(at, line, size, theme.ink));
        at.y += LINE_HEIGHT * scale + 0.5;
    }
    figure.write(Text::math(at, node.class.to_string(), size, theme.muted));
}

/// The button that expands or collapses a node.
fn draw_toggle(list: &PlacedList, figure: &mut Figure, node: &ListNode) {
    let theme = figure.theme;
    let scale = list.viewport.scale;
    let has_children = Generator::ALL.into_iter().any(|edge| node.class.child(edge).is_some());
    if node.edge.is_none() || !has_children || scale <= LEAST_SCALE_FOR_TOGGLES {
        return;
    }
    let at = list.toggle(node);
    figure.disc(at, TOGGLE_RADIUS * scale, theme.background);
    figure.ring(at, TOGGLE_RADIUS * scale, theme.pen(theme.faint, 1.0));
    let mut stroke =
        |half: Vec2| figure.line(&[at - half, at + half], theme.pen(theme.muted, 1.25));
    stroke(Vec2::new(TOGGLE_SIGN * scale, 0.0));
    if !node.is_expanded {
        stroke(Vec2::new(0.0, TOGGLE_SIGN * scale));
    }
}
