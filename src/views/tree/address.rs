//! A path from the root, read by depth. No cost here grows with the length of a run.

use hexwell::math::{Generator, Run, SimilarityClass};

pub struct Address(pub Vec<Run>);

pub fn once(generator: Generator) -> Run {
    Run { generator, length: 1 }
}

impl Address {
    pub fn of(class: SimilarityClass) -> Self {
        Self(class.path())
    }

    pub fn depth(&self) -> u64 {
        self.0.iter().map(|run| run.length).sum()
    }

    /// The runs that lead from one depth to another.
    pub fn between(&self, from: u64, to: u64) -> impl Iterator<Item = Run> {
        let mut end = 0;
        self.0.iter().filter_map(move |run| {
            let start = end;
            end += run.length;
            let length = end.min(to).saturating_sub(start.max(from));
            (length > 0).then_some(Run { length, ..*run })
        })
    }

    /// The edge that leaves the ancestor at this depth.
    pub fn step(&self, depth: u64) -> Option<Generator> {
        self.between(depth, depth + 1).next().map(|run| run.generator)
    }

    pub fn ancestor(&self, depth: u64) -> SimilarityClass {
        let ancestor = self
            .between(0, depth)
            .try_fold(SimilarityClass::HEXAGONAL, SimilarityClass::descendant);
        ancestor.expect("an ancestor has a smaller index")
    }

    /// The depth of the last ancestor that the two have in common.
    pub fn shared_depth(&self, other: &Self) -> u64 {
        let mut depth = 0;
        for (own, other) in self.0.iter().zip(&other.0) {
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

pub fn is_ancestor(above: SimilarityClass, below: SimilarityClass) -> bool {
    let start = Address::of(above);
    above != below && start.shared_depth(&Address::of(below)) == start.depth()
}

/// The next class on the way to the root. A long run is passed in one move.
pub fn descent(class: SimilarityClass) -> SimilarityClass {
    let address = Address::of(class);
    let is_long = |run: &&Run| run.generator == Generator::M1 && run.length > 3;
    let steps = address.0.last().filter(is_long).map_or(1, |run| run.length);
    address.ancestor(address.depth().saturating_sub(steps))
}
