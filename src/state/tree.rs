use hexwell::math::SimilarityClass;

use crate::drawing::Camera;

/// The most nodes that each list remembers, so that a link stays within its limit. Forgetting the
/// oldest loses little: the way to an open node is always shown.
const REMEMBERED: usize = 40;

/// Which nodes of the tree are expanded, and where it is looked at.
///
/// The root, its two children and the ancestors of the selection are expanded unless `closed`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct TreeState {
    pub opened: Vec<SimilarityClass>,
    pub closed: Vec<SimilarityClass>,
    /// The camera is relative to a node, which therefore stays put when the layout changes.
    pub camera: Option<(SimilarityClass, Camera)>,
}

impl TreeState {
    pub fn open(&mut self, class: SimilarityClass) {
        self.closed.retain(|&other| other != class);
        remember(&mut self.opened, class);
    }

    pub fn close(&mut self, class: SimilarityClass) {
        self.opened.retain(|&other| other != class);
        remember(&mut self.closed, class);
    }

    /// Reopens whatever hides a class.
    pub fn reveal(&mut self, class: SimilarityClass) {
        self.closed.retain(|&closed| !is_ancestor(closed, class));
    }
}

fn remember(list: &mut Vec<SimilarityClass>, class: SimilarityClass) {
    list.retain(|&other| other != class);
    if list.len() == REMEMBERED {
        list.remove(0);
    }
    list.push(class);
}

fn is_ancestor(above: SimilarityClass, below: SimilarityClass) -> bool {
    let (start, whole) = (above.path(), below.path());
    let Some((last, before)) = start.split_last() else {
        return !whole.is_empty();
    };
    above != below
        && whole.starts_with(before)
        && whole
            .get(before.len())
            .is_some_and(|run| run.generator == last.generator && run.length >= last.length)
}
