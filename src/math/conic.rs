use num_integer::Integer;

use super::{
    Eisenstein, Error, MAX_COEFFICIENT, Place, SimilarityClass, Sublattice, factor::factor, hilbert,
};

/// The equation αx² + βxy + γy² = δz² of Lemma 2.1.
///
/// ```
/// use hexwell::math::{Conic, Place};
///
/// assert_eq!(Conic::new([1, 0, 3, 7])?.base_point(), Ok([2, 1, 1]));
/// assert_eq!(Conic::new([1, 0, 3, 5])?.base_point(), Err(Place::Prime(3)));
/// # Ok::<(), hexwell::math::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Conic([i64; 4]);

impl Conic {
    /// The norm form a² − ab + b² = c².
    pub const NORM_FORM: Self = Self([1, -1, 1, 1]);
    /// The angle form p² + 3r² = q².
    pub const ANGLE_FORM: Self = Self([1, 0, 3, 1]);

    /// The conic with the coefficients `[α, β, γ, δ]`.
    ///
    /// # Errors
    /// If one is beyond ±[`MAX_COEFFICIENT`], or β² = 4αγ, or δ = 0.
    pub fn new(coefficients: [i64; 4]) -> Result<Self, Error> {
        if coefficients.iter().any(|c| !(-MAX_COEFFICIENT..=MAX_COEFFICIENT).contains(c)) {
            Err(Error::CoefficientTooLarge)
        } else if Self(coefficients).discriminant() == 0 {
            Err(Error::ZeroDiscriminant)
        } else if coefficients[3] == 0 {
            Err(Error::ZeroDelta)
        } else {
            Ok(Self(coefficients))
        }
    }

    /// `[α, β, γ, δ]`.
    pub fn coefficients(self) -> [i64; 4] {
        self.0
    }

    /// β² − 4αγ: negative for an ellipse, positive for a hyperbola.
    pub fn discriminant(self) -> i64 {
        self.0[1] * self.0[1] - 4 * self.0[0] * self.0[2]
    }

    /// A primitive solution `[x, y, z]` with z > 0.
    ///
    /// # Errors
    /// If there is none, a place at which the equation already fails.
    pub fn base_point(self) -> Result<[i64; 3], Place> {
        let [alpha, beta, gamma, delta] = self.0;
        let point = if alpha == 0 {
            [delta - gamma, beta, beta]
        } else {
            // With X = 2αx + βy the equation is X² = Dy² + 4αδz².
            let (d, n) = (self.discriminant(), 4 * alpha * delta);
            if let Some(place) = hilbert::obstruction(d, n) {
                return Err(place);
            }
            let [big_x, y, z] = solve_diagonal(d, n);
            [big_x - beta * y, 2 * alpha * y, 2 * alpha * z]
        };
        let divisor = point[0].gcd(&point[1]).gcd(&point[2]) * point[2].signum();
        Ok(point.map(|coordinate| coordinate / divisor))
    }

    /// Lemma 2.1's solution `[x, y, z]` for the line of direction (m, n) through a base point, as
    /// the lemma gives it: not reduced, and with z = 0 if the line is parallel to an asymptote.
    /// `None` if a coordinate overflows.
    pub fn solution(self, base: [i64; 3], m: i64, n: i64) -> Option<[i128; 3]> {
        let [alpha, beta, gamma, _] = self.0.map(i128::from);
        let ([a, b, c], m, n) = (base.map(i128::from), i128::from(m), i128::from(n));
        let quadratic = |[mm, mn, nn]: [i128; 3]| {
            mm.checked_mul(m * m)?
                .checked_add(mn.checked_mul(m * n)?)?
                .checked_add(nn.checked_mul(n * n)?)
        };
        Some([
            quadratic([-alpha * a - beta * b, -2 * gamma * b, gamma * a])?,
            quadratic([alpha * b, -2 * alpha * a, -gamma * b - beta * a])?,
            quadratic([alpha * c, beta * c, gamma * c])?,
        ])
    }

    /// That [`solution`](Self::solution) divided by its common factor, and with z ≥ 0.
    pub fn primitive_solution(self, base: [i64; 3], m: i64, n: i64) -> Option<[i128; 3]> {
        let solution = self.solution(base, m, n)?;
        let [x, y, z] = solution.map(i128::unsigned_abs);
        let size = i128::try_from(x.gcd(&y).gcd(&z).max(1)).ok()?;
        let divisor = if solution[2] < 0 { -size } else { size };
        let [x, y, z] = solution.map(|value| value.checked_div(divisor));
        Some([x?, y?, z?])
    }

    /// The base point in the paper's figure of this conic. Only the norm form and the angle form
    /// have one.
    pub fn papers_base_point(self) -> Option<[i64; 3]> {
        match self {
            Self::NORM_FORM => Some([-1, -1, 1]),
            Self::ANGLE_FORM => Some([-1, 0, 1]),
            _ => None,
        }
    }

    /// The direction (m, n) of the line through the [paper's base point](Self::papers_base_point)
    /// that stands for a class; `None` on any other conic.
    pub fn line_of(self, class: SimilarityClass) -> Option<(i64, i64)> {
        let (m, n) = match self {
            Self::NORM_FORM => class.pair(),
            Self::ANGLE_FORM => class.angle_parameters(),
            _ => return None,
        };
        Some((m as i64, n as i64))
    }

    /// The class that a line stands for, which undoes [`line_of`](Self::line_of). On the norm form
    /// (m, n) must be an admissible pair. On the angle form it must have √3·|n| ≤ |m| ≤ 3|n|, and
    /// Lemma 3.2's Ω must have an index within the limit.
    pub fn class_of(self, (m, n): (i64, i64)) -> Option<SimilarityClass> {
        match self {
            Self::NORM_FORM => SimilarityClass::new(m.try_into().ok()?, n.try_into().ok()?).ok(),
            Self::ANGLE_FORM => {
                let square = |value: i64| u128::from(value.unsigned_abs()).pow(2);
                if square(m) < 3 * square(n) {
                    return None;
                }
                let u = Eisenstein::new(m.checked_add(n)?, n.checked_mul(2)?);
                let v = Eisenstein::new(m.checked_sub(n)?, n.checked_mul(-2)?);
                Sublattice::new([u, v]).ok()?.class()
            }
            _ => None,
        }
    }
}

/// A solution of a solvable X² = dY² + nZ² with Z > 0.
fn solve_diagonal(d: i64, n: i64) -> [i64; 3] {
    let square_part = |value: i64| -> i64 {
        factor(value.unsigned_abs()).into_iter().map(|(p, e)| p.pow(e / 2) as i64).product()
    };
    let (s, t) = (square_part(d), square_part(n));
    let (d, n) = (d / (s * s), n / (t * t));
    // Holzer's theorem: with squarefree d and n, some solution has Y² ≤ |n| and Z² ≤ |d|. If d = 1
    // that one may have Z = 0, but then the right side is a difference of squares.
    let [x, y, z] = if d == 1 {
        [n + 1, (n - 1).abs(), 2]
    } else {
        let rows = n.abs().isqrt();
        (1..=d.abs().isqrt())
            .find_map(|z| first_square(d, n * z * z, rows).map(|(x, y)| [x, y, z]))
            .expect("a locally solvable equation has a solution within Holzer's bounds")
    };
    [x * s * t, y * t, z * s]
}

/// The least y up to `last` for which d·y² + `constant` is a square, as (its root, y).
fn first_square(d: i64, constant: i64, last: i64) -> Option<(i64, i64)> {
    /// Bit r is set if r is a square modulo 64, which spares most square roots.
    const SQUARES: u64 = 0x0202_0212_0203_0213;
    (0..last + 1).find_map(|y| {
        let value = d * y * y + constant;
        if value < 0 || SQUARES >> (value & 63) & 1 == 0 {
            return None;
        }
        let root = (value as f64).sqrt() as i64;
        (root * root == value).then_some((root, y))
    })
}
