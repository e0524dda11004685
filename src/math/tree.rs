//! The two quinary trees of section 6. `docs/mathematics.md` proves that they hold every class once.

use std::fmt;

use super::{MAX_INDEX, SimilarityClass, Triple, search::last_where};

type Matrix = [[i64; 3]; 3];
type Vector = [i128; 3];

/// One of the five matrices that act on upper triples.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum Generator {
    M1 = 1,
    M2,
    M3,
    M4,
    M5,
}

/// A stretch of a path: one generator, applied `length` times.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Run {
    /// The edge that repeats.
    pub generator: Generator,
    /// How often it does.
    pub length: u64,
}

impl Run {
    /// A single step.
    pub const fn once(generator: Generator) -> Self {
        Self { generator, length: 1 }
    }
}

impl Generator {
    /// M₁ to M₅, in order.
    pub const ALL: [Self; 5] = [Self::M1, Self::M2, Self::M3, Self::M4, Self::M5];

    /// The two pairs that agree on the root, and so lead to its two children. A path names the
    /// first of each pair.
    pub const ROOT_TWINS: [[Self; 2]; 2] = [[Self::M4, Self::M5], [Self::M2, Self::M3]];

    /// The subscript, 1 to 5.
    pub fn number(self) -> u8 {
        self as u8
    }

    /// The matrix, by rows.
    pub fn matrix(self) -> [[i64; 3]; 3] {
        match self {
            Self::M1 => [[3, -4, 4], [7, -7, 8], [6, -6, 7]],
            Self::M2 => [[-4, 3, 4], [-7, 7, 8], [-6, 6, 7]],
            Self::M3 => [[1, 3, 4], [0, 7, 8], [0, 6, 7]],
            Self::M4 => [[-3, -1, 4], [-7, 0, 8], [-6, 0, 7]],
            Self::M5 => [[4, -1, 4], [7, 0, 8], [6, 0, 7]],
        }
    }

    fn inverse(self) -> Matrix {
        match self {
            Self::M1 => [[-1, 4, -4], [-1, -3, 4], [0, -6, 7]],
            Self::M2 => [[-1, -3, 4], [-1, 4, -4], [0, -6, 7]],
            Self::M3 => [[1, 3, -4], [0, 7, -8], [0, -6, 7]],
            Self::M4 => [[0, -7, 8], [-1, -3, 4], [0, -6, 7]],
            Self::M5 => [[0, 7, -8], [-1, 4, -4], [0, -6, 7]],
        }
    }
}

impl fmt::Display for Generator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(["M₁", "M₂", "M₃", "M₄", "M₅"][usize::from(self.number()) - 1])
    }
}

fn apply(matrix: Matrix, v: Vector) -> Vector {
    matrix.map(|[p, q, r]| i128::from(p) * v[0] + i128::from(q) * v[1] + i128::from(r) * v[2])
}

/// M₁ᵏ·v for k of either sign. N = M₁ − I has N³ = 0, so M₁ᵏ = I + kN + ½k(k − 1)N².
fn m1_power(v: Vector, k: i128) -> Option<Vector> {
    let nilpotent = |v: Vector| {
        let image = apply(Generator::M1.matrix(), v);
        [0, 1, 2].map(|i| image[i] - v[i])
    };
    let (once, twice) = (nilpotent(v), nilpotent(nilpotent(v)));
    let pairs = k.checked_mul(k - 1)? / 2;
    let entry =
        |i: usize| (v[i] + k.checked_mul(once[i])?).checked_add(pairs.checked_mul(twice[i])?);
    Some([entry(0)?, entry(1)?, entry(2)?])
}

/// The class of a solution of the norm form, if it is an upper triple within the limit.
fn upper_class([a, b, c]: Vector) -> Option<SimilarityClass> {
    ((1..=MAX_INDEX.into()).contains(&b) && (0..=(b - 1) / 2).contains(&a) && c > 0)
        .then(|| Triple::unchecked([a as u64, b as u64, c as u64]).class())
}

impl SimilarityClass {
    fn upper_vector(self) -> Vector {
        self.triple().upper().sides().map(i128::from)
    }

    /// The class one edge further from the root, or `None` if its index is beyond the limit.
    /// M₁ takes the root (1, 1) to itself.
    pub fn child(self, generator: Generator) -> Option<Self> {
        upper_class(apply(generator.matrix(), self.upper_vector()))
    }

    /// The class at the end of a run, or `None` if its index is beyond the limit. The cost does
    /// not grow with the length.
    pub fn descendant(self, run: Run) -> Option<Self> {
        match run.generator {
            Generator::M1 if run.length > 1 => {
                upper_class(m1_power(self.upper_vector(), run.length.into())?)
            }
            // Every other generator grows the index geometrically, so this ends soon.
            generator => (0..run.length).try_fold(self, |class, _| class.child(generator)),
        }
    }

    /// The parent and the edge from it; `None` at the root. Of the root's double edges, M₄ and M₂
    /// are the ones named.
    pub fn parent(self) -> Option<(Self, Generator)> {
        if self == Self::HEXAGONAL {
            return None;
        }
        Generator::ALL.into_iter().find_map(|generator| {
            Some((upper_class(apply(generator.inverse(), self.upper_vector()))?, generator))
        })
    }

    /// The path from the root, as maximal runs. A run of M₁ costs only its logarithm.
    pub fn path(self) -> Vec<Run> {
        let mut runs: Vec<Run> = Vec::new();
        let mut class = self;
        while let Some((parent, generator)) = class.parent() {
            let mut length = 1;
            class = parent;
            if generator == Generator::M1 {
                let start = parent.upper_vector();
                let back = |k: u64| upper_class(m1_power(start, -i128::from(k))?);
                let more = last_where(|k| back(k).is_some());
                class = back(more).unwrap_or(parent);
                length += more;
            }
            match runs.last_mut() {
                Some(run) if run.generator == generator => run.length += length,
                _ => runs.push(Run { generator, length }),
            }
        }
        runs.reverse();
        runs
    }
}
