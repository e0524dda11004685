//! Which nodes are expanded into view, column by column.

use hexwell::math::{Generator, Run, SimilarityClass};
use kurbo::{Point, Rect};

use super::{
    columns,
    node::{ListEdge, ListNode, ROOT, box_size},
};
use crate::{
    state::{State, ViewOptions},
    views::tree::options::Options,
};

/// Runs at least this long are folded into one edge.
const SHORTEST_FOLD: u64 = 3;
const COLUMN_GAP: f64 = 62.0;
const ROOT_GAP: f64 = 72.0;
/// What each digit of a folded edge's exponent adds to the gap before its column.
const EXPONENT_DIGIT_WIDTH: f64 = 7.0;

#[derive(Clone, Copy)]
pub struct ListStyle {
    /// Whether the two trees grow apart, as in the paper's Figure 3. Otherwise both grow to the
    /// right, which suits a narrow pane.
    pub is_mirrored: bool,
    /// Whether the boxes have room for their triples and pairs.
    pub has_text: bool,
}

/// The rest of the path to a class that must be in sight: the selection, or an opened node.
#[derive(Clone, Copy)]
struct PathAhead<'a> {
    runs: &'a [Run],
    /// How much of the first run is behind.
    done: u64,
    is_selections: bool,
}

impl PathAhead<'_> {
    /// How many steps it goes on with this generator, if that is its next.
    fn steps_along(self, generator: Generator) -> Option<u64> {
        let next = self.runs.first()?;
        (next.generator == generator).then_some(next.length - self.done)
    }

    /// What is left of it at the end of an edge; `None` if it takes another.
    fn after(self, edge: Run) -> Option<Self> {
        if self.steps_along(edge.generator)? == edge.length {
            Some(Self { runs: &self.runs[1..], done: 0, ..self })
        } else {
            Some(Self { done: self.done + edge.length, ..self })
        }
    }

    /// An opened node shows its children, and the selection by itself does not.
    fn needs_children(self) -> bool {
        !self.is_selections || !self.runs.is_empty()
    }
}

struct ListBuilder<'a> {
    closed: &'a [SimilarityClass],
    has_text: bool,
    nodes: Vec<ListNode>,
}

/// The nodes, parents first.
pub fn nodes(state: &State, style: ListStyle) -> Vec<ListNode> {
    let options = Options::of(state);
    let selected_path = state.selection.class().map(SimilarityClass::path);
    let opened_paths: Vec<_> = options.opened.iter().map(|class| class.path()).collect();
    let mut paths = Vec::new();
    if let Some(runs) = &selected_path {
        paths.push(PathAhead { runs, done: 0, is_selections: true });
    }
    paths.extend(opened_paths.iter().map(|runs| PathAhead { runs, done: 0, is_selections: false }));

    let root = ListNode {
        class: SimilarityClass::HEXAGONAL,
        edge: None,
        rect: Rect::from_center_size(
            Point::ZERO,
            box_size(SimilarityClass::HEXAGONAL, style.has_text),
        ),
        side: 1.0,
        is_expanded: true,
        is_on_path: selected_path.is_some(),
    };
    let mut builder =
        ListBuilder { closed: &options.closed, has_text: style.has_text, nodes: vec![root] };
    let [first, second] = Generator::ROOT_TWINS.map(|[named, _]| named);
    if style.is_mirrored {
        builder.add_side(-1.0, &[first], &paths);
        builder.add_side(1.0, &[second], &paths);
    } else {
        builder.add_side(1.0, &[first, second], &paths);
    }
    builder.nodes
}

impl ListBuilder<'_> {
    /// Adds the columns that grow to one side from these edges of the root.
    fn add_side(&mut self, side: f64, root_edges: &[Generator], paths: &[PathAhead]) {
        let mut parents = vec![(ROOT, paths.to_vec())];
        let mut offset = self.nodes[ROOT].rect.x1 + ROOT_GAP;
        while !parents.is_empty() {
            let column_start = self.nodes.len();
            let mut expanded = Vec::new();
            for (parent, paths) in parents {
                let generators = if parent == ROOT { root_edges } else { &Generator::ALL };
                for &generator in generators {
                    let Some((node, ahead)) = self.child(parent, generator, side, &paths) else {
                        continue;
                    };
                    if node.is_expanded {
                        expanded.push((self.nodes.len(), ahead));
                    }
                    self.nodes.push(node);
                }
            }
            let (placed, column) = self.nodes.split_at_mut(column_start);
            offset += exponent_width(column);
            offset += columns::place(column, placed, offset) + COLUMN_GAP;
            parents = expanded;
        }
    }

    /// The node at the end of an edge, with the paths that go through it; `None` beyond the limit.
    fn child<'p>(
        &self,
        parent: usize,
        generator: Generator,
        side: f64,
        paths: &[PathAhead<'p>],
    ) -> Option<(ListNode, Vec<PathAhead<'p>>)> {
        // An edge runs on until some path ends or turns off. The root's own edges never fold.
        let shared = paths.iter().filter_map(|path| path.steps_along(generator)).min().unwrap_or(1);
        let length = if shared >= SHORTEST_FOLD && parent != ROOT { shared } else { 1 };
        let run = Run { generator, length };
        let class = self.nodes[parent].class.descendant(run)?;
        let ahead: Vec<_> = paths.iter().filter_map(|path| path.after(run)).collect();
        let needs_children = parent == ROOT || ahead.iter().any(|path| path.needs_children());
        let node = ListNode {
            class,
            edge: Some(ListEdge { parent, run }),
            rect: box_size(class, self.has_text).to_rect(),
            side,
            is_expanded: needs_children && !self.closed.contains(&class),
            is_on_path: ahead.iter().any(|path| path.is_selections),
        };
        Some((node, ahead))
    }
}

/// The room that the longest folded edge into a column needs for its exponent.
fn exponent_width(column: &[ListNode]) -> f64 {
    match column.iter().filter_map(|node| node.edge).map(|edge| edge.run.length).max() {
        Some(length @ 2..) => EXPONENT_DIGIT_WIDTH * f64::from(length.ilog10() + 2),
        _ => 0.0,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::tests::open;

    fn style(is_mirrored: bool) -> ListStyle {
        ListStyle { is_mirrored, has_text: true }
    }

    #[test]
    fn the_page_opens_on_the_thirteen_triples() {
        assert_eq!([false, true].map(|mirrored| nodes(&open(""), style(mirrored)).len()), [13; 2]);
    }

    #[test]
    fn a_path_of_a_hundred_million_steps_is_folded() {
        let nodes = nodes(&open("m=1000000000&n=999999997"), style(false));
        let path = nodes.iter().filter(|node| node.is_on_path).filter_map(|node| node.edge);
        assert_eq!(path.map(|edge| edge.run.length).collect::<Vec<_>>(), [1, 1, 1, 111_111_109]);
    }

    #[test]
    fn boxes_never_overlap_and_no_class_comes_twice() {
        let state = open("m=7555&n=5664&open=5,3/6,5/9,7/7,4/15,11/203,102/23573,15456/8,5");
        for mirrored in [false, true] {
            let nodes = nodes(&state, style(mirrored));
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
