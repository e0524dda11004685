use hexwell::math::{Generator, Run};
use kurbo::{CubicBez, ParamCurve, Point, Rect, Vec2};

use super::{
    figure::{READABLE, Tree},
    layout::{LINE, Node, TYPE_SIZE, is_stacked},
};
use crate::{
    drawing::{Align, Figure, Stroke, Text, curve, rounded},
    notation::{names::run_name, number::degrees},
    views::common::Scene,
};

pub fn draw(scene: &Scene, figure: &mut Figure) {
    let tree = Tree::new(scene);
    let selected = scene.state.selection.class();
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
        node_box(&tree, figure, node, Some(node.class) == selected);
        if scene.pointer.is_some_and(|pointer| tree.rect(node).contains(pointer)) {
            let (class, rect) = (node.class, tree.rect(node));
            let words =
                format!("Γ{class}: index {}, angle {}", class.index(), degrees(class.degrees()));
            figure.tooltip = Some((Point::new(rect.center().x, rect.y0 + 6.0), words));
        }
    }
    figure.description = format!(
        "The tree of Eisenstein triples, with {} nodes expanded into view. ",
        tree.nodes.len()
    );
    figure.description += &selected.map_or(
        "No node is selected, as the sublattice is not well-rounded.".into(),
        |class| {
            let path: Vec<_> = class.path().into_iter().map(run_name).collect();
            let place = if path.is_empty() {
                "the root".into()
            } else {
                format!("reached by {}", path.join(", "))
            };
            format!("Selected: {}, the class {class}, {place}.", class.triple().upper())
        },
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
    let text = Text::new(
        at,
        name,
        (12.5 * tree.viewport.scale).round().max(figure.theme.least_type()),
        color,
    );
    (tree.viewport.scale >= READABLE).then_some(Text { bold: on_path, ..text })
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
    if let Some(name) = edge_name(tree, figure, at, run.generator.to_string(), node.on_path) {
        let name = name.aligned(if node.side > 0.0 { Align::End } else { Align::Start });
        if run.length == 1 {
            return figure.write(name);
        }
        // Superscript characters are too small to read at this size.
        let power =
            Text::new(at, run.length.to_string(), name.size, name.color).aligned(Align::Start);
        let width = name.width() + power.width();
        let left = if node.side > 0.0 { at.x - width } else { at.x };
        let y = to.y - 11.0 * scale;
        let name = Text { at: Point::new(left, y), align: Align::Start, ..name };
        figure.write(Text { at: Point::new(left + name.width(), y - 6.0 * scale), ..power });
        figure.write(name);
    }
}

fn node_box(tree: &Tree, figure: &mut Figure, node: &Node, selected: bool) {
    let (theme, rect, scale) = (figure.theme, tree.rect(node), tree.viewport.scale);
    let shape = rounded(rect, 7.0 * scale);
    let (fill, ink, muted) = match (selected, node.on_path) {
        (true, _) => (theme.accent, theme.background, theme.background),
        (_, true) => (theme.tint(theme.accent, 0.09), theme.ink, theme.muted),
        _ => (theme.background, theme.ink, theme.muted),
    };
    figure.polygon(&shape, fill);
    figure.outline(&shape, figure.pen(if node.on_path { theme.accent } else { theme.faint }, 1.0));

    let triple = node.class.triple().upper();
    let [a, b, c] = triple.sides();
    let lines = if is_stacked(node.class) {
        vec![format!("⟨{a},"), format!("{b},"), format!("{c}⟩")]
    } else {
        vec![triple.to_string()]
    };
    let mut pair =
        Text::new(rect.center(), node.class.to_string(), TYPE_SIZE * 0.88 * scale, muted);
    if scale >= READABLE {
        pair.at.y -= lines.len() as f64 * LINE * scale / 2.0;
        for line in lines {
            figure.write(Text::new(pair.at, line, TYPE_SIZE * scale, ink));
            pair.at.y += LINE * scale + 0.5;
        }
        figure.write(pair);
    } else {
        // Zoomed out, the pair alone is written, and no smaller than can be read.
        let pair = Text { size: 10.5, color: ink, ..pair };
        if pair.width() < rect.width() - 2.0 && rect.height() > 11.0 {
            figure.write(pair);
        }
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
