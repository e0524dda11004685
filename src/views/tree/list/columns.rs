//! The places of the boxes within one column.

use kurbo::Rect;

use super::node::{ListNode, ROOT};

const ROW_GAP: f64 = 8.0;
/// The root's two children stand this many rows apart, which leaves room for five children each.
const ROWS_FOR_ROOTS_CHILD: f64 = 5.3;

/// Boxes that stand one directly under the other.
struct Block {
    count: usize,
    height: f64,
    /// The sum, over its nodes, of where each would have the block's top.
    wanted_tops: f64,
}

impl Block {
    fn top(&self) -> f64 {
        self.wanted_tops / self.count as f64
    }

    fn followed_by(self, below: Self) -> Self {
        Self {
            count: self.count + below.count,
            height: self.height + below.height,
            wanted_tops: self.wanted_tops + below.wanted_tops - self.height * below.count as f64,
        }
    }
}

/// The height that a node takes in its column.
fn pitch(node: &ListNode) -> f64 {
    let rows = if node.parent() == Some(ROOT) { ROWS_FOR_ROOTS_CHILD } else { 1.0 };
    (node.rect.height() + ROW_GAP) * rows
}

/// Places a column `offset` from the root's middle, and returns its width. Each set of siblings is
/// centred on its parent among the `placed`; sets that would overlap share the displacement.
pub fn place(column: &mut [ListNode], placed: &[ListNode], offset: f64) -> f64 {
    let mut blocks: Vec<Block> = Vec::new();
    for siblings in column.chunk_by(|a, b| a.parent() == b.parent()) {
        let count = siblings.len();
        let height: f64 = siblings.iter().map(pitch).sum();
        let parent = &placed[siblings[0].parent().unwrap_or(ROOT)];
        let top = parent.rect.center().y - height / 2.0;
        let mut block = Block { count, height, wanted_tops: top * count as f64 };
        while let Some(above) = blocks.pop_if(|above| above.top() + above.height > block.top()) {
            block = above.followed_by(block);
        }
        blocks.push(block);
    }

    let width = column.iter().map(|node| node.rect.width()).fold(0.0, f64::max);
    let mut nodes = column.iter_mut();
    for block in blocks {
        let mut top = block.top();
        for node in nodes.by_ref().take(block.count) {
            let pitch = pitch(node);
            let centre = (node.side * (offset + width / 2.0), top + pitch / 2.0);
            node.rect = Rect::from_center_size(centre, (width, node.rect.height()));
            top += pitch;
        }
    }
    width
}
