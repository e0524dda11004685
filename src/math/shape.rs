use num_integer::Integer;

use super::{Eisenstein, SQRT_3, Sublattice, factor::factor, norms};

/// A sublattice of a [`Census`](super::Census) up to rotation, in eight bytes: with the index, it
/// fixes a point τ of the modular fundamental domain.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Shape {
    minimum: u32,
    /// 2u·v for a minimal basis in which v lies anticlockwise from u.
    twice_dot: i32,
}

impl Shape {
    /// The minimum of the sublattices of this shape.
    pub fn minimum(self) -> u64 {
        self.minimum.into()
    }

    /// The point τ = (x, y), given the index of the census that the shape came from.
    pub fn tau(self, index: u64) -> (f64, f64) {
        let half = 0.5 / f64::from(self.minimum);
        (f64::from(self.twice_dot) * half, SQRT_3 * index as f64 * half)
    }

    /// Every sublattice of this shape and index: each u of norm A for which v = τu is in Λ.
    pub(super) fn sublattices(self, index: u64) -> Vec<Sublattice> {
        let (twice_a, j) = (2 * i64::from(self.minimum), index as i64);
        let numerator = Eisenstein::new(i64::from(self.twice_dot) + j, 2 * j);
        let mut found = Vec::new();
        for mut u in norms::elements(&factor(self.minimum())) {
            for _ in 0..3 {
                let v = u.times(numerator);
                if v.x % twice_a == 0
                    && v.y % twice_a == 0
                    && let Ok(lattice) =
                        Sublattice::new([u, Eisenstein::new(v.x / twice_a, v.y / twice_a)])
                    && !found.contains(&lattice)
                {
                    found.push(lattice);
                }
                u = u.turned();
            }
        }
        found
    }
}

impl Sublattice {
    /// The shape τ = (x, y) in the modular fundamental domain: −½ < x ≤ ½ and |τ| ≥ 1, with x ≥ 0
    /// on the unit circle. There, and only there, the sublattice is well-rounded.
    pub fn tau(&self) -> (f64, f64) {
        let ([u, v], form) = (self.minimal_basis(), self.form());
        let mirrored = u.cross(v) < 0 && form.b != form.a && form.a != form.c;
        let half = 0.5 / form.a as f64;
        let x = form.b as f64 * half;
        (if mirrored { -x } else { x }, SQRT_3 * self.index() as f64 * half)
    }
}

/// The shapes of index J. It tries each u at an angle in [0°, 60°) as the shortest vector, so a
/// shape comes once for each such u that gives it.
pub(super) fn all(index: u64) -> impl Iterator<Item = Shape> {
    (0..=index.isqrt()).flat_map(move |y| {
        // 4N(x, y) = (2x − y)² + 3y², and no minimum exceeds the index.
        let last_x = ((4 * index - 3 * y * y).isqrt() + y) / 2;
        (y + 1..=last_x).flat_map(move |x| with_shortest(index as i64, x as i32, y as i32))
    })
}

/// With u = g·u₀, u₀ primitive, and w completing u₀ to a basis of Λ, the sublattices in which u is
/// part of a basis have v = (J/g)·w + t·u₀ for t modulo g.
fn with_shortest(index: i64, x: i32, y: i32) -> impl Iterator<Item = Shape> {
    let bezout = x.extended_gcd(&y);
    let (x, y, g) = (i64::from(x), i64::from(y), i64::from(bezout.gcd));
    let (wx, wy) = (-i64::from(bezout.y), i64::from(bezout.x));
    let minimum = x * x - x * y + y * y;
    let step = 2 * minimum / g;
    let any = index / g * (x * (2 * wx - wy) + y * (2 * wy - wx));
    let greatest = minimum - (minimum - any).rem_euclid(step);
    (0..if index % g == 0 { g } else { 0 }).filter_map(move |t| {
        let twice_dot = greatest - t * step;
        // 4A(C − A), which must not be negative if u is to be shortest.
        let slack = twice_dot * twice_dot + 3 * index * index - 4 * minimum * minimum;
        (slack > 0 || slack == 0 && twice_dot >= 0)
            .then_some(Shape { minimum: minimum as u32, twice_dot: twice_dot as i32 })
    })
}
