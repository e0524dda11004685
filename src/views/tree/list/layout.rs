//! Which nodes are in sight, and where they stand.

use hexwell::math::{Generator, Run, SimilarityClass};
use kurbo::{Point, Rect, Size};

use crate::{
    drawing::text_width,
    state::{State, ViewOptions},
    views::tree::options::Options,
};

/// Runs at least this long are folded into one edge.
const SHORTEST_FOLD: u64 = 3;
const COLUMN_GAP: f64 = 62.0;
const ROOT_GAP: f64 = 72.0;
const ROW_GAP: f64 = 8.0;
pub const TYPE_SIZE: f64 = 13.5;
pub const LINE: f64 = 15.0;
/// The width that a node gives to its rhombus.
pub const EMBLEM: f64 = 26.0;

pub struct Node {
    pub class: SimilarityClass,
    /// The position of the parent, and the edge from it. The root has none.
    pub edge: Option<(usize, Run)>,
    /// In layout units, with y downwards.
    pub rect: Rect,
    /// 1 if its children are to its right, and −1 if to its left.
    pub side: f64,
    pub expanded: bool,
    /// Whether it is the selection's class or an ancestor of it.
    pub on_path: bool,
}

/// A class that must be in sight, with the part of its path that is still ahead.
#[derive(Clone, Copy)]
struct Target<'a> {
    runs: &'a [Run],
    /// How much of the first run is behind.
    done: u64,
    selected: bool,
}

impl Target<'_> {
    fn ahead(self, generator: Generator) -> Option<u64> {
        self.runs.first().filter(|run| run.generator == generator).map(|run| run.length - self.done)
    }

    fn after(self, run: Run) -> Option<Self> {
        Some(match self.ahead(run.generator)? - run.length {
            0 => Self { runs: &self.runs[1..], done: 0, ..self },
            _ => Self { done: self.done + run.length, ..self },
        })
    }
}

/// A long triple is written on three lines, to keep its column narrow.
pub fn is_stacked(class: SimilarityClass) -> bool {
    class.index() >= 1_000_000
}

/// The size of a node's box, from the number of its digits: layout must not format every label.
fn size(class: SimilarityClass) -> Size {
    let digits = |value: u64| f64::from(value.max(1).ilog10() + 1) * text_width("0", TYPE_SIZE);
    let ([a, b, c], (m, n)) = (class.triple().upper().sides(), class.pair());
    let triple =
        if is_stacked(class) { digits(b) + 10.0 } else { digits(a) + digits(b) + digits(c) + 27.0 };
    let lines = if is_stacked(class) { 4.0 } else { 2.0 };
    Size::new(triple.max(digits(m) + digits(n) + 16.0) + 12.0 + EMBLEM, lines * LINE + 9.0)
}

/// The nodes, parents first. If `mirrored`, the two trees grow apart as in the paper's Figure 3;
/// otherwise both grow to the right, which suits a narrow pane.
pub fn nodes(state: &State, mirrored: bool) -> Vec<Node> {
    let classes = state.selection.class().into_iter().map(|class| (class, true));
    let paths: Vec<_> = classes
        .chain(Options::of(state).opened.iter().map(|&class| (class, false)))
        .map(|(class, selected)| (class.path(), selected))
        .collect();
    let targets: Vec<_> = paths
        .iter()
        .map(|(runs, selected)| Target { runs, done: 0, selected: *selected })
        .collect();

    let root = SimilarityClass::HEXAGONAL;
    let mut nodes = vec![Node {
        class: root,
        edge: None,
        rect: Rect::from_center_size(Point::ZERO, size(root)),
        side: 1.0,
        expanded: true,
        on_path: state.selection.class().is_some(),
    }];
    let (upper, lower) = (Generator::M4, Generator::M2);
    let sides: &[(f64, &[Generator])] =
        if mirrored { &[(-1.0, &[upper]), (1.0, &[lower])] } else { &[(1.0, &[upper, lower])] };
    for &(side, generators) in sides {
        let mut column = vec![(0, targets.clone())];
        let mut near = nodes[0].rect.x1 + ROOT_GAP;
        while !column.is_empty() {
            let start = nodes.len();
            let mut next = Vec::new();
            for (parent, targets) in column {
                for &generator in if parent == 0 { generators } else { &Generator::ALL } {
                    let Some((node, ahead)) = child(state, &nodes, parent, generator, &targets)
                    else {
                        continue;
                    };
                    if node.expanded {
                        next.push((nodes.len(), ahead));
                    }
                    nodes.push(Node { side, ..node });
                }
            }
            // A folded edge needs room for its exponent.
            let longest =
                nodes[start..].iter().filter_map(|node| node.edge).map(|(_, run)| run.length).max();
            near += longest
                .filter(|&length| length > 1)
                .map_or(0.0, |length| 7.0 * f64::from(length.ilog10() + 2));
            near += place_column(&mut nodes, start, near) + COLUMN_GAP;
            column = next;
        }
    }
    nodes
}

fn child<'a>(
    state: &State,
    nodes: &[Node],
    parent: usize,
    generator: Generator,
    targets: &[Target<'a>],
) -> Option<(Node, Vec<Target<'a>>)> {
    // An edge runs on until some target ends or turns off. The root's own edges never fold.
    let shared = targets.iter().filter_map(|target| target.ahead(generator)).min().unwrap_or(1);
    let run =
        Run { generator, length: if shared >= SHORTEST_FOLD && parent > 0 { shared } else { 1 } };
    let class = nodes[parent].class.descendant(run)?;
    let ahead: Vec<_> = targets.iter().filter_map(|target| target.after(run)).collect();
    let wanted =
        parent == 0 || ahead.iter().any(|target| !target.selected || !target.runs.is_empty());
    let node = Node {
        class,
        edge: Some((parent, run)),
        rect: size(class).to_rect(),
        side: 1.0,
        expanded: wanted && !Options::of(state).closed.contains(&class),
        on_path: ahead.iter().any(|target| target.selected),
    };
    Some((node, ahead))
}

/// Places the nodes from `start` on in one column, and returns its width. Each set of siblings is
/// centred on its parent; sets that would overlap are merged and share the displacement.
fn place_column(nodes: &mut [Node], start: usize, near: f64) -> f64 {
    struct Block {
        count: f64,
        height: f64,
        /// The sum, over its nodes, of where each would have the block's top.
        tops: f64,
    }
    let parent_of = |node: &Node| node.edge.map_or(0, |(parent, _)| parent);
    let (placed, column) = nodes.split_at_mut(start);
    // The root's two children stand far enough apart for five children each.
    let pitch =
        |node: &Node| (node.rect.height() + ROW_GAP) * if parent_of(node) == 0 { 5.3 } else { 1.0 };
    let mut blocks: Vec<Block> = Vec::new();
    for siblings in column.chunk_by(|a, b| parent_of(a) == parent_of(b)) {
        let (count, height) = (siblings.len() as f64, siblings.iter().map(pitch).sum::<f64>());
        let top = placed[parent_of(&siblings[0])].rect.center().y - height / 2.0;
        let mut block = Block { count, height, tops: top * count };
        while let Some(above) = blocks
            .pop_if(|above| above.tops / above.count + above.height > block.tops / block.count)
        {
            block = Block {
                count: above.count + block.count,
                height: above.height + block.height,
                tops: above.tops + block.tops - above.height * block.count,
            };
        }
        blocks.push(block);
    }
    let width = column.iter().map(|node| node.rect.width()).fold(0.0, f64::max);
    let mut column = column.iter_mut();
    for block in blocks {
        let mut top = block.tops / block.count;
        for node in column.by_ref().take(block.count as usize) {
            let step = pitch(node);
            node.rect = Rect::from_center_size(
                (node.side * (near + width / 2.0), top + step / 2.0),
                (width, node.rect.height()),
            );
            top += step;
        }
    }
    width
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::tests::open;

    #[test]
    fn the_page_opens_on_the_thirteen_triples() {
        assert_eq!([false, true].map(|mirrored| nodes(&open(""), mirrored).len()), [13; 2]);
    }

    #[test]
    fn a_path_of_a_hundred_million_steps_is_folded() {
        let nodes = nodes(&open("m=1000000000&n=999999997"), false);
        let path = nodes.iter().filter(|node| node.on_path).filter_map(|node| node.edge);
        assert_eq!(path.map(|(_, run)| run.length).collect::<Vec<_>>(), [1, 1, 1, 111_111_109]);
    }

    #[test]
    fn boxes_never_overlap_and_no_class_comes_twice() {
        let state = open("m=7555&n=5664&open=5,3/6,5/9,7/7,4/15,11/203,102/23573,15456/8,5");
        for mirrored in [false, true] {
            let nodes = nodes(&state, mirrored);
            assert!(nodes.len() > 100);
            for (at, node) in nodes.iter().enumerate() {
                assert!(
                    nodes[..at]
                        .iter()
                        .all(|other| !other.rect.overlaps(node.rect) && other.class != node.class)
                );
            }
        }
    }
}
