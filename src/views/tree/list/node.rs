//! One box of the list. Sizes are in layout units, which are pixels at a scale of 1.

use hexwell::math::{Run, SimilarityClass};
use kurbo::{Rect, Size};

use crate::drawing::text_width;

pub const TYPE_SIZE: f64 = 13.5;
pub const LINE_HEIGHT: f64 = 15.0;
/// The width that a box gives to its rhombus, and the space before that.
pub const RHOMBUS_WIDTH: f64 = 26.0;
pub const RHOMBUS_INSET: f64 = 4.0;
const PADDING: Size = Size::new(12.0, 9.0);
/// What the brackets and commas take: in a triple on one line, on one line of three, and in a pair.
const INLINE_PUNCTUATION: f64 = 27.0;
const STACKED_PUNCTUATION: f64 = 10.0;
const PAIR_PUNCTUATION: f64 = 16.0;
/// From this index on, a triple is written on three lines, to keep its column narrow.
const STACKED_INDEX: u64 = 1_000_000;

/// The position of the root among the nodes.
pub const ROOT: usize = 0;

/// The edge into a node, which may be a folded run.
#[derive(Clone, Copy)]
pub struct ListEdge {
    /// By its position among the nodes.
    pub parent: usize,
    pub run: Run,
}

pub struct ListNode {
    pub class: SimilarityClass,
    /// The root has none.
    pub edge: Option<ListEdge>,
    /// With y downwards.
    pub rect: Rect,
    /// 1 if its children are to its right, and −1 if to its left.
    pub side: f64,
    pub is_expanded: bool,
    /// Whether it is the selection's class or an ancestor of it.
    pub is_on_path: bool,
}

impl ListNode {
    /// The position of its parent.
    pub fn parent(&self) -> Option<usize> {
        self.edge.map(|edge| edge.parent)
    }
}

pub fn is_stacked(class: SimilarityClass) -> bool {
    class.index() >= STACKED_INDEX
}

/// The size of a node's box, from the number of its digits: layout must not format every label.
pub fn box_size(class: SimilarityClass, has_text: bool) -> Size {
    if !has_text {
        return Size::new(RHOMBUS_WIDTH + 2.0 * RHOMBUS_INSET, 2.0 * LINE_HEIGHT + PADDING.height);
    }
    let width_of = |value: u64| f64::from(value.max(1).ilog10() + 1) * text_width("0", TYPE_SIZE);
    let [a, b, c] = class.triple().upper().sides();
    let (m, n) = class.pair();
    let triple = if is_stacked(class) {
        Size::new(width_of(b) + STACKED_PUNCTUATION, 3.0 * LINE_HEIGHT)
    } else {
        Size::new(width_of(a) + width_of(b) + width_of(c) + INLINE_PUNCTUATION, LINE_HEIGHT)
    };
    let pair_width = width_of(m) + width_of(n) + PAIR_PUNCTUATION;
    let text = Size::new(triple.width.max(pair_width), triple.height + LINE_HEIGHT);
    text + PADDING + Size::new(RHOMBUS_WIDTH, 0.0)
}
