use std::fmt;

use super::SQRT_3;

/// The point x + yω of the hexagonal lattice, with ω = e^(2πi/3).
///
/// ```
/// use hexwell::math::Eisenstein;
///
/// let point = Eisenstein::new(3, 1);
/// assert_eq!(point.norm(), 7);
/// assert_eq!(point.to_string(), "3 + ω");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Eisenstein {
    /// The multiple of 1.
    pub x: i64,
    /// The multiple of ω.
    pub y: i64,
}

impl Eisenstein {
    /// The six points of norm 1. Multiplying by the k-th of them, from 0, turns by k · 60°.
    pub const UNITS: [Self; 6] = [
        Self::new(1, 0),
        Self::new(1, 1),
        Self::new(0, 1),
        Self::new(-1, 0),
        Self::new(-1, -1),
        Self::new(0, -1),
    ];

    /// The point x + yω.
    pub const fn new(x: i64, y: i64) -> Self {
        Self { x, y }
    }

    /// The squared length x² − xy + y². It cannot overflow.
    pub fn norm(self) -> u128 {
        let (x, y) = self.wide();
        (x.unsigned_abs().pow(2) + y.unsigned_abs().pow(2)).wrapping_add_signed(-x * y)
    }

    /// The complex product, or `None` if a coordinate overflows.
    pub fn checked_mul(self, other: Self) -> Option<Self> {
        let ((a, b), (c, d)) = (self.wide(), other.wide());
        let y = (a * d).checked_add(b.checked_mul(c - d)?)?;
        Self::narrow((a * c).checked_sub(b * d)?, y)
    }

    /// The complex quotient, if it is an Eisenstein integer. `None` also if the divisor is 0, or
    /// if the calculation overflows, which takes a coordinate beyond ±4·10¹⁸.
    pub fn checked_div(self, divisor: Self) -> Option<Self> {
        let (a, b) = self.wide();
        let (c, d) = divisor.wide();
        let norm = i128::try_from(divisor.norm()).ok()?;
        // The product with the divisor's conjugate is the quotient times the divisor's norm.
        let x = a.checked_mul(c - d)?.checked_add(b * d)?;
        let y = (b * c).checked_sub(a * d)?;
        if norm == 0 || x % norm != 0 || y % norm != 0 {
            return None;
        }
        Self::narrow(x / norm, y / norm)
    }

    /// The combination i·u + j·v of `[u, v]`, or `None` if a coordinate overflows.
    pub fn combination([u, v]: [Self; 2], i: i64, j: i64) -> Option<Self> {
        let ((ux, uy), (vx, vy), (i, j)) = (u.wide(), v.wide(), (i128::from(i), i128::from(j)));
        Self::narrow((i * ux).checked_add(j * vx)?, (i * uy).checked_add(j * vy)?)
    }

    /// Cartesian coordinates, for drawing.
    pub fn to_plane(self) -> (f64, f64) {
        let (x, y) = self.wide();
        ((2 * x - y) as f64 / 2.0, y as f64 * SQRT_3 / 2.0)
    }

    // The rest take coordinates within ±4·10¹⁸, which every `Sublattice` and `Family` keeps.

    pub(super) fn negated(self) -> Self {
        Self::new(-self.x, -self.y)
    }

    pub(super) fn minus(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }

    pub(super) fn conjugate(self) -> Self {
        Self::new(self.x - self.y, -self.y)
    }

    /// This point turned by 60°.
    pub(super) fn turned(self) -> Self {
        Self::new(self.x - self.y, self.x)
    }

    /// This point times each of the six units.
    pub(super) fn associates(self) -> [Self; 6] {
        let (once, twice) = (self.turned(), self.turned().turned());
        [self, once, twice, self.negated(), once.negated(), twice.negated()]
    }

    /// Whether the point lies at an angle in [0°, 60°), as one associate of any but 0 does.
    pub(super) fn is_in_first_sector(self) -> bool {
        0 <= self.y && self.y < self.x
    }

    /// A norm known to be below 4·10¹⁸, without the wide products that are slow in WebAssembly.
    pub(super) fn small_norm(self) -> u64 {
        (self.x * (self.x - self.y) + self.y * self.y) as u64
    }

    /// A product whose coordinates are known to be far from overflow.
    pub(super) fn times(self, other: Self) -> Self {
        let (Self { x: a, y: b }, Self { x: c, y: d }) = (self, other);
        Self::new(a * c - b * d, a * d + b * (c - d))
    }

    /// Twice the inner product, which is an integer.
    pub(super) fn twice_dot(self, other: Self) -> i128 {
        let ((a, b), (c, d)) = (self.wide(), other.wide());
        a * (2 * c - d) + b * (2 * d - c)
    }

    /// The signed area of the parallelogram, in cells of Λ.
    pub(super) fn cross(self, other: Self) -> i128 {
        let ((a, b), (c, d)) = (self.wide(), other.wide());
        a * d - b * c
    }

    pub(super) fn wide(self) -> (i128, i128) {
        (self.x.into(), self.y.into())
    }

    pub(super) fn narrow(x: i128, y: i128) -> Option<Self> {
        Some(Self::new(x.try_into().ok()?, y.try_into().ok()?))
    }
}

impl fmt::Display for Eisenstein {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.x != 0 || self.y == 0 {
            write!(f, "{}{}", if self.x < 0 { "−" } else { "" }, self.x.unsigned_abs())?;
        }
        let sign = match (self.x, self.y) {
            (_, 0) => return Ok(()),
            (0, 1..) => "",
            (0, _) => "−",
            (_, 1..) => " + ",
            _ => " − ",
        };
        match self.y.unsigned_abs() {
            1 => write!(f, "{sign}ω"),
            y => write!(f, "{sign}{y}ω"),
        }
    }
}
