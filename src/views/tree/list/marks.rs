use hexwell::math::{Generator, Run};
use kurbo::{CubicBez, ParamCurve, Point, Rect, Vec2};

use super::{
    figure::Tree,
    layout::{EMBLEM, LINE, Node, TYPE_SIZE, is_stacked},
};
use crate::{
    drawing::{Align, Figure, Mark, Stroke, Text, curve, rounded},
    notation::names::run_name,
    views::{
        common::Scene,
        tree::{footer, naming},
    },
};

pub fn draw(scene: &Scene, figure: &mut Figure) {
    let tree = Tree::new(scene);
    root_loop(&tree, figure);
    // The path goes last, to lie on top.
    for on_path in [false, true] {
        for node in tree.nodes.iter().filter(|node| node.on_path == on_path) {
            match node.edge {
                Some((0, run)) => double_edge(&tree, figure, node, run.generator),
                Some((parent, run)) => edge(&tree, figure, &tree.nodes[parent], node, run),
                None => {}
            }
        }
    }
    for node in tree
        .nodes
        .iter()
        .filter(|node| tree.rect(node).inflate(30.0, 0.0).overlaps(scene.size.to_rect()))
    {
        node_box(scene, &tree, figure, node);
    }
    if let Some(node) = scene.pointer.and_then(|pointer| tree.node_at(pointer)) {
        let rect = tree.rect(node);
        let at = Point::new(rect.center().x, rect.y0 + 6.0);
        figure.tooltip = Some((at, naming::tooltip(node.class)));
    }
    // Words cannot be cut off at the footer, so those that reach it are left out.
    let floor = figure.clip.y1;
    figure.marks.retain(|mark| !matches!(mark, Mark::Text(text) if text.bounds().y1 > floor));
    footer::draw(scene, figure, &[footer::member_key(scene), footer::angle_key()]);
    figure.description = format!(
        "The tree of Eisenstein triples, with {} nodes expanded into view. ",
        tree.nodes.len()
    );
}

fn pen(tree: &Tree, figure: &Figure, on_path: bool) -> Stroke {
    let thin = tree.viewport.scale.clamp(0.6, 1.0);
    if on_path {
        figure.pen(figure.theme.accent, 2.5 * thin)
    } else {
        figure.pen(figure.theme.faint, 1.25 * thin)
    }
}

fn bezier(figure: &mut Figure, shape: CubicBez, stroke: Stroke) {
    figure.line(&curve(20, &|t| shape.eval(t)), stroke);
}

fn edge_name(tree: &Tree, figure: &Figure, at: Point, name: String, on_path: bool) -> Option<Text> {
    let color = if on_path { figure.theme.accent } else { figure.theme.muted };
    tree.is_readable.then(|| Text::math(at, name, (TYPE_SIZE * tree.viewport.scale).floor(), color))
}

fn root_loop(tree: &Tree, figure: &mut Figure) {
    let (rect, scale) = (tree.rect(&tree.nodes[0]), tree.viewport.scale);
    let foot =
        Point::new(rect.center().x - if tree.mirrored { 0.0 } else { 14.0 * scale }, rect.y0);
    let at = |x: f64, y: f64| foot + Vec2::new(x, -y) * scale;
    let stroke = pen(tree, figure, false);
    bezier(
        figure,
        CubicBez::new(at(-5.0, 0.0), at(-34.0, 46.0), at(34.0, 46.0), at(5.0, 0.0)),
        stroke,
    );
    if let Some(name) = edge_name(tree, figure, at(0.0, 45.0), Generator::M1.to_string(), false) {
        figure.write(name);
    }
}

/// Two generators lead from the root to each of its children. A path takes the first.
fn double_edge(tree: &Tree, figure: &mut Figure, node: &Node, first: Generator) {
    let root = tree.rect(&tree.nodes[0]);
    let from = Point::new(if node.side > 0.0 { root.x1 } else { root.x0 }, root.center().y);
    let to = tree.port(node, -1.0, 0.0);
    let from =
        from + Vec2::new(0.0, (to.y - from.y).clamp(-root.height() / 3.0, root.height() / 3.0));
    let up = (to - from).normalize().turn_90() * -node.side * tree.viewport.scale;
    for (generator, bulge) in [(first, up), (Generator::ALL[usize::from(first.number())], -up)] {
        let on_path = node.on_path && generator == first;
        let shape = CubicBez::new(
            from,
            from.lerp(to, 0.25) + bulge * 18.0,
            from.lerp(to, 0.75) + bulge * 18.0,
            to,
        );
        bezier(figure, shape, pen(tree, figure, on_path));
        if let Some(name) = edge_name(
            tree,
            figure,
            from.midpoint(to) + bulge * 28.0,
            generator.to_string(),
            on_path,
        ) {
            figure.write(name);
        }
    }
}

fn edge(tree: &Tree, figure: &mut Figure, parent: &Node, node: &Node, run: Run) {
    let (from, bend, to) =
        (tree.toggle(parent), tree.port(parent, 1.0, 40.0), tree.port(node, -1.0, 0.0));
    let bend = Point::new(bend.x, to.y);
    let scale = tree.viewport.scale;
    if !Rect::from_points(from, to).inflate(20.0, 20.0).overlaps(figure.clip) {
        return;
    }
    let stroke = Stroke { dashed: run.length > 1, ..pen(tree, figure, node.on_path) };
    let middle = from.x.midpoint(bend.x);
    let shape = CubicBez::new(
        from,
        Point::new(middle + 4.0 * node.side * scale, from.y),
        Point::new(middle - 10.0 * node.side * scale, to.y),
        bend,
    );
    figure.line(&[curve(16, &|t| shape.eval(t)), vec![to]].concat(), stroke);

    // The name stands on the side that the edge does not come from.
    let lift = if to.y > from.y + 1.0 { 10.0 } else { -9.0 } * scale;
    let at = tree.port(node, -1.0, 4.0) + Vec2::new(0.0, lift);
    if let Some(name) = edge_name(tree, figure, at, run_name(run), node.on_path) {
        figure.write(name.aligned(if node.side > 0.0 { Align::End } else { Align::Start }));
    }
}

fn node_box(scene: &Scene, tree: &Tree, figure: &mut Figure, node: &Node) {
    let (theme, rect, scale) = (figure.theme, tree.rect(node), tree.viewport.scale);
    let is_selected = scene.state.selection.class() == Some(node.class);
    let shape = rounded(rect, 7.0 * scale);
    let (fill, rim) = match (is_selected, node.on_path) {
        (true, _) => (theme.tint(theme.accent, 0.12), figure.pen(theme.accent, 2.5)),
        _ if naming::previewed(scene) == Some(node.class) => {
            (theme.background, figure.pen(theme.ink, 1.5))
        }
        (_, true) => (theme.background, figure.pen(theme.accent, 1.0)),
        _ => (theme.background, figure.pen(theme.faint, 1.0)),
    };
    figure.polygon(&shape, fill);
    figure.outline(&shape, rim);

    let emblem = Point::new(rect.x0 + (EMBLEM / 2.0 + 4.0) * scale, rect.center().y);
    figure.rhombus(emblem, 9.5 * scale, node.class.degrees());
    if node.class.at_index(scene.state.index()).is_some() {
        figure.ring(emblem, 12.0 * scale, footer::member_pen(&theme));
    }

    let triple = node.class.triple().upper();
    let [a, b, c] = triple.sides();
    let lines = if is_stacked(node.class) {
        vec![format!("⟨{a},"), format!("{b},"), format!("{c}⟩")]
    } else {
        vec![triple.to_string()]
    };
    let middle = rect.center() + Vec2::new(EMBLEM / 2.0 * scale, 0.0);
    let size = (TYPE_SIZE * scale).floor().max(theme.least_type());
    let mut pair = Text::math(middle, node.class.to_string(), size, theme.muted);
    if tree.is_readable {
        pair.at.y -= lines.len() as f64 * LINE * scale / 2.0;
        for line in lines {
            figure.write(Text::math(pair.at, line, size, theme.ink));
            pair.at.y += LINE * scale + 0.5;
        }
        figure.write(pair);
    } else if pair.width() < rect.width() - (EMBLEM + 4.0) * scale && rect.height() > size {
        // Zoomed out, the pair alone is written.
        figure.write(Text { color: theme.ink, ..pair });
    }

    if node.edge.is_some()
        && scale > 0.3
        && Generator::ALL.iter().any(|&g| node.class.child(g).is_some())
    {
        let (at, arm) = (tree.toggle(node), 3.5 * scale);
        let stroke = figure.pen(theme.muted, 1.25);
        figure.disc(at, 7.5 * scale, theme.background);
        figure.ring(at, 7.5 * scale, figure.pen(theme.faint, 1.0));
        figure.line(&[at - Vec2::new(arm, 0.0), at + Vec2::new(arm, 0.0)], stroke);
        if !node.expanded {
            figure.line(&[at - Vec2::new(0.0, arm), at + Vec2::new(0.0, arm)], stroke);
        }
    }
}
