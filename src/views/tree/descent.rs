//! The way back from a class to the root, which Enter and Play take.

use hexwell::math::{Generator, Run, SimilarityClass, TreePath};

/// A longer run of M₁ is undone in one move, since it may have 10⁸ steps.
const LONGEST_STEPPED_RUN: u64 = 3;

/// One move towards the root.
pub struct Descent {
    pub undone: Run,
    pub to: SimilarityClass,
}

impl Descent {
    /// `None` at the root.
    pub fn of(class: SimilarityClass) -> Option<Self> {
        let last = *class.path().last()?;
        let is_long = last.generator == Generator::M1 && last.length > LONGEST_STEPPED_RUN;
        let undone = if is_long { last } else { Run::once(last.generator) };
        let path = TreePath::to(class);
        Some(Self { undone, to: path.ancestor(path.depth() - undone.length) })
    }
}
