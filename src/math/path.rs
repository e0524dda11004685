use super::{Generator, Run, SimilarityClass};

/// The path from the root of the tree to a class, read by depth. The root has the depth 0.
///
/// No cost here grows with the length of a run, so a path of 10⁸ steps is as quick as a short one.
///
/// ```
/// use hexwell::math::{Generator, SimilarityClass, TreePath};
///
/// // The path to (18, 11) is M₄, M₂, M₁.
/// let path = TreePath::to(SimilarityClass::new(18, 11)?);
/// assert_eq!(path.depth(), 3);
/// assert_eq!(path.step(1), Some(Generator::M2));
/// assert_eq!(path.ancestor(1).pair(), (3, 2));
/// # Ok::<(), hexwell::math::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TreePath {
    /// Maximal runs: two neighbours never have the same generator.
    runs: Vec<Run>,
}

impl TreePath {
    /// The path that ends at a class. Its runs are those of [`SimilarityClass::path`].
    pub fn to(class: SimilarityClass) -> Self {
        Self { runs: class.path() }
    }

    /// The number of its steps.
    pub fn depth(&self) -> u64 {
        self.runs.iter().map(|run| run.length).sum()
    }

    /// The runs that lead from one depth to another. What lies past the path's end is left out.
    pub fn between(&self, from: u64, to: u64) -> impl Iterator<Item = Run> {
        let mut end = 0;
        self.runs.iter().filter_map(move |run| {
            let start = end;
            end += run.length;
            let length = end.min(to).saturating_sub(start.max(from));
            (length > 0).then_some(Run { length, ..*run })
        })
    }

    /// The edge that leaves the ancestor at this depth; `None` from the path's end on.
    pub fn step(&self, depth: u64) -> Option<Generator> {
        self.between(depth, depth.saturating_add(1)).next().map(|run| run.generator)
    }

    /// The class on the path at this depth, or at its end if the path is not that long.
    pub fn ancestor(&self, depth: u64) -> SimilarityClass {
        let ancestor = SimilarityClass::HEXAGONAL.follow(self.between(0, depth));
        ancestor.expect("an ancestor has a smaller index")
    }

    /// The depth of the last class that lies on both paths.
    pub fn shared_depth(&self, other: &Self) -> u64 {
        let mut depth = 0;
        for (own, other) in self.runs.iter().zip(&other.runs) {
            if own.generator == other.generator {
                depth += own.length.min(other.length);
            }
            if own != other {
                break;
            }
        }
        depth
    }
}

impl SimilarityClass {
    /// The class that some runs lead to from this one, or `None` if its index is beyond the limit.
    pub fn follow(self, runs: impl IntoIterator<Item = Run>) -> Option<Self> {
        runs.into_iter().try_fold(self, Self::descendant)
    }

    /// Whether this class lies on the path to another, before its end.
    pub fn is_ancestor_of(self, other: Self) -> bool {
        let own = TreePath::to(self);
        self != other && own.shared_depth(&TreePath::to(other)) == own.depth()
    }
}
