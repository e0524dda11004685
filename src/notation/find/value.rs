//! Exact arithmetic in ℚ(ω), which holds every number that Find meets. `None` is an overflow.

use hexwell::math::{Eisenstein, Error, MAX_INDEX};
use num_integer::Integer;

/// The number (x + yω) / denominator, in lowest terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Value {
    x: i128,
    y: i128,
    denominator: i128,
    /// Whether it was written with ω: `3 + 0ω` is a point, where `3` is an index.
    pub complex: bool,
}

impl From<i128> for Value {
    fn from(x: i128) -> Self {
        Self { x, y: 0, denominator: 1, complex: false }
    }
}

impl Value {
    pub const OMEGA: Self = Self { x: 0, y: 1, denominator: 1, complex: true };
    pub const SQRT_MINUS_3: Self = Self { x: 1, y: 2, denominator: 1, complex: true };

    fn new(x: i128, y: i128, denominator: i128, complex: bool) -> Option<Self> {
        // The least integer has no absolute value, which the gcd needs.
        let common = denominator.gcd(&x.checked_abs()?).gcd(&y.checked_abs()?);
        Some(Self { x: x / common, y: y / common, denominator: denominator / common, complex })
    }

    pub fn plus(self, other: Self) -> Option<Self> {
        let sum = |own: i128, others: i128| {
            own.checked_mul(other.denominator)?.checked_add(others.checked_mul(self.denominator)?)
        };
        let denominator = self.denominator.checked_mul(other.denominator)?;
        let complex = self.complex || other.complex;
        Self::new(sum(self.x, other.x)?, sum(self.y, other.y)?, denominator, complex)
    }

    pub fn negated(self) -> Self {
        Self { x: -self.x, y: -self.y, ..self }
    }

    pub fn times(self, other: Self) -> Option<Self> {
        // ω² = −1 − ω.
        let square = self.y.checked_mul(other.y)?;
        let mixed = self.x.checked_mul(other.y)?.checked_add(self.y.checked_mul(other.x)?)?;
        Self::new(
            self.x.checked_mul(other.x)?.checked_sub(square)?,
            mixed.checked_sub(square)?,
            self.denominator.checked_mul(other.denominator)?,
            self.complex || other.complex,
        )
    }

    /// One over a rational number that is not zero.
    pub fn reciprocal(self) -> Option<Self> {
        let (x, denominator) = (self.denominator * self.x.signum(), self.x.abs());
        (self.x != 0 && self.y == 0).then_some(Self { x, denominator, ..self })
    }

    pub fn power(self, exponent: u64) -> Option<Self> {
        (0..u64::BITS - exponent.leading_zeros()).rev().try_fold(Self::from(1), |power, bit| {
            let square = power.times(power)?;
            if exponent >> bit & 1 == 1 { square.times(self) } else { Some(square) }
        })
    }

    /// The numerator and the denominator, if it is written without ω.
    pub fn fraction(self) -> Option<(i128, i128)> {
        (!self.complex).then_some((self.x, self.denominator))
    }

    pub fn whole(self) -> Option<i128> {
        self.fraction().and_then(|(top, bottom)| (bottom == 1).then_some(top))
    }

    /// A whole number from 1 to 10¹⁸. The name starts the sentence of a refusal.
    pub fn positive(self, name: &str) -> Result<u64, String> {
        match self.whole() {
            None => Err(format!("{name} must be a whole number.")),
            Some(..=0) => Err(format!("{name} must be positive, at least 1.")),
            Some(value) if value <= MAX_INDEX.into() => Ok(value as u64),
            Some(_) => Err(format!("{name} is too large: the limit is 10¹⁸.")),
        }
    }

    /// An entry of a basis.
    pub fn coordinate(self) -> Result<i64, String> {
        self.whole().ok_or("A basis needs whole numbers: the x and y of each vector x + yω.")?;
        Ok(self.point()?.x)
    }

    /// The point of the hexagonal lattice that it is.
    pub fn point(self) -> Result<Eisenstein, String> {
        if self.denominator != 1 {
            Err("A point x + yω of the lattice needs whole numbers x and y.".into())
        } else if self.x.abs().max(self.y.abs()) > MAX_INDEX.into() {
            Err(Error::CoordinateTooLarge.to_string())
        } else {
            Ok(Eisenstein::new(self.x as i64, self.y as i64))
        }
    }
}
