use super::{Eisenstein, Generator, MAX_INDEX, Run, SQRT_3, SimilarityClass, search::last_where};

/// The q/p of the angle 90°, which is 2 − √3.
const OPEN_END: f64 = 1.0 / (2.0 + SQRT_3);

/// The image of the whole range of angles, 60° ≤ θ < 90°, under a product of [`Generator`]s.
///
/// Its closed end, the image of 60°, is a class. Its open end, the image of 90°, is not. A tile is
/// held exactly, and is measured from another tile, so that no depth costs precision.
///
/// ```
/// use hexwell::math::{Generator, Run, Tile};
///
/// let part = |tile: Tile, generator| tile.part(Run::once(generator)).unwrap();
/// // The path to (5, 3) is M₄ and then M₁. Its tile reads that backwards.
/// let tile = part(part(Tile::WHOLE, Generator::M1), Generator::M4);
/// assert_eq!(tile.class().map(|class| class.pair()), Some((5, 3)));
/// let [closed, open] = tile.ends_from(Tile::WHOLE).map(|end| 60.0 + end);
/// assert_eq!(format!("{closed:.2} {open:.2}"), "73.17 70.72");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Tile {
    /// The point p + qω stands for the twist of twice its argument. Each generator maps such points
    /// linearly, and these are the images of 1 and ω under the product.
    columns: [Eisenstein; 2],
}

impl Tile {
    /// All angles: the tile of the empty product, whose closed end is the class (1, 1).
    pub const WHOLE: Self = Self { columns: [Eisenstein::new(1, 0), Eisenstein::new(0, 1)] };

    /// The last factors of a tile's five parts, from its closed end to its open one.
    pub const PARTS: [Generator; 5] =
        [Generator::M1, Generator::M4, Generator::M5, Generator::M2, Generator::M3];

    /// The tile within this one whose product has a run of further factors on the right. The five
    /// runs of length 1 cover this tile, in the order of [`PARTS`](Self::PARTS).
    ///
    /// `None` once a coordinate passes 10¹⁸, which is about twice as deep as any class lies. The
    /// cost does not grow with the length.
    pub fn part(self, run: Run) -> Option<Self> {
        let factor = match run.generator {
            Generator::M1 => {
                return self.times([(1, 0), (i64::try_from(run.length).ok()?.checked_mul(3)?, 1)]);
            }
            Generator::M2 => [(4, 1), (-3, -1)],
            Generator::M3 => [(4, 1), (-1, 0)],
            Generator::M4 => [(5, 1), (-7, -2)],
            Generator::M5 => [(5, 1), (2, 1)],
        };
        // These four grow the coordinates geometrically, so this ends soon.
        (0..run.length).try_fold(self, |tile, _| tile.times(factor))
    }

    /// The length of the longest run of M₁ whose [`part`](Self::part) passes a test, or 0. Those
    /// are the parts that keep the closed end. The test gets the length and the part, and must not
    /// pass a longer run once it has failed. The cost is the logarithm of the answer.
    pub fn longest_narrowing(self, passes: impl Fn(u64, Self) -> bool) -> u64 {
        last_where(|length| {
            let part = self.part(Run { generator: Generator::M1, length });
            part.is_some_and(|part| passes(length, part))
        })
    }

    /// The class at the closed end, or `None` if its index is beyond the limit.
    pub fn class(self) -> Option<SimilarityClass> {
        let Eisenstein { x: p, y: q } = self.columns[0];
        let (m, n) = SimilarityClass::of_ratio((2 * p - q) as u64, (p + q) as u64).pair();
        SimilarityClass::new(m, n).ok()
    }

    /// The angles of the closed and the open end, in degrees past the closed end of `origin`.
    /// Either may be the greater. The error is a few parts in 10¹⁶ of the greater in size, so an
    /// origin near the tile resolves it however narrow it is.
    pub fn ends_from(self, origin: Self) -> [f64; 2] {
        let from = origin.columns[0];
        let cross = self.columns.map(|column| from.cross(column) as f64);
        let dot = self.columns.map(|column| from.twice_dot(column) as f64);
        [0.0, OPEN_END].map(|s| {
            2.0 * (SQRT_3 * (cross[0] + s * cross[1])).atan2(dot[0] + s * dot[1]).to_degrees()
        })
    }

    fn times(self, factor: [(i64, i64); 2]) -> Option<Self> {
        let [first, second] = factor.map(|(i, j)| Eisenstein::combination(self.columns, i, j));
        let mut columns = [first?, second?];
        // M₄ and M₅ have determinant ∓3 here, and two such factors leave a common factor of 3.
        if columns.iter().all(|w| w.x % 3 == 0 && w.y % 3 == 0) {
            columns = columns.map(|w| Eisenstein::new(w.x / 3, w.y / 3));
        }
        let fits = |w: &Eisenstein| w.x.unsigned_abs().max(w.y.unsigned_abs()) <= MAX_INDEX;
        columns.iter().all(fits).then_some(Self { columns })
    }
}

impl SimilarityClass {
    /// The widest tile that has this class at its closed end: its [`path`](Self::path), backwards.
    pub fn tile(self) -> Tile {
        let tile = self.path().into_iter().rev().try_fold(Tile::WHOLE, Tile::part);
        tile.expect("a class's tile has coordinates near the square root of its index")
    }
}
