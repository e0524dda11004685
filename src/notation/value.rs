//! Exact arithmetic in ℚ(ω, √3), which holds the points of Λ, their Cartesian coordinates and i.
//! Where a result is `None` for no other stated reason, it has overflowed.

use hexwell::math::SQRT_3;
use num_integer::Integer;

/// x + yω.
type Pair = [i128; 2];

/// The number (`plain` + `surd`·√3) / `denominator`, in lowest terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Value {
    plain: Pair,
    surd: Pair,
    denominator: i128,
    /// Whether it was written as a complex number: `3 + 0ω` is a point, where `3` is an index.
    pub complex: bool,
}

impl From<i128> for Value {
    fn from(x: i128) -> Self {
        Self { plain: [x, 0], surd: [0, 0], denominator: 1, complex: false }
    }
}

fn sum([a, b]: Pair, [c, d]: Pair) -> Option<Pair> {
    Some([a.checked_add(c)?, b.checked_add(d)?])
}

fn product([a, b]: Pair, [c, d]: Pair) -> Option<Pair> {
    // ω² = −1 − ω.
    let square = b.checked_mul(d)?;
    let mixed = a.checked_mul(d)?.checked_add(b.checked_mul(c)?)?;
    Some([a.checked_mul(c)?.checked_sub(square)?, mixed.checked_sub(square)?])
}

impl Value {
    pub const SQRT_3: Self = Self { plain: [0, 0], surd: [1, 0], denominator: 1, complex: false };
    pub const SQRT_MINUS_3: Self = Self::point(1, 2);
    pub const I: Self = Self { plain: [0, 0], surd: [1, 2], denominator: 3, complex: true };
    /// e^(πi/6).
    const TWELFTH_ROOT: Self = Self { plain: [0, 0], surd: [2, 1], denominator: 3, complex: true };

    /// x + yω.
    pub const fn point(x: i128, y: i128) -> Self {
        Self { plain: [x, y], surd: [0, 0], denominator: 1, complex: true }
    }

    /// A fraction of positive numbers, or 0.
    pub fn ratio(top: i128, bottom: i128) -> Self {
        let common = top.gcd(&bottom);
        Self { denominator: bottom / common, ..Self::from(top / common) }
    }

    fn new(plain: Pair, surd: Pair, denominator: i128, complex: bool) -> Option<Self> {
        let mut common = denominator;
        for part in plain.into_iter().chain(surd) {
            // The least integer has no absolute value, which the gcd needs.
            common = common.gcd(&part.checked_abs()?);
        }
        Some(Self {
            plain: plain.map(|part| part / common),
            surd: surd.map(|part| part / common),
            denominator: denominator / common,
            complex,
        })
    }

    pub fn plus(self, other: Self) -> Option<Self> {
        let add = |own: Pair, others: Pair| {
            sum(product(own, [other.denominator, 0])?, product(others, [self.denominator, 0])?)
        };
        Self::new(
            add(self.plain, other.plain)?,
            add(self.surd, other.surd)?,
            self.denominator.checked_mul(other.denominator)?,
            self.complex || other.complex,
        )
    }

    pub fn negated(self) -> Self {
        Self { plain: self.plain.map(|part| -part), surd: self.surd.map(|part| -part), ..self }
    }

    pub fn times(self, other: Self) -> Option<Self> {
        let of_surds = product(product(self.surd, other.surd)?, [3, 0])?;
        Self::new(
            sum(product(self.plain, other.plain)?, of_surds)?,
            sum(product(self.plain, other.surd)?, product(self.surd, other.plain)?)?,
            self.denominator.checked_mul(other.denominator)?,
            self.complex || other.complex,
        )
    }

    /// One over a rational number, or over a rational multiple of √3; `None` for any other, or 0.
    pub fn reciprocal(self) -> Option<Self> {
        match (self.plain, self.surd) {
            ([0, 0], [0, 0]) => None,
            ([x, 0], [0, 0]) => {
                Self::new([self.denominator * x.signum(), 0], [0, 0], x.abs(), self.complex)
            }
            ([0, 0], [_, 0]) => self.times(Self::SQRT_3)?.reciprocal()?.times(Self::SQRT_3),
            _ => None,
        }
    }

    pub fn power(self, exponent: u128) -> Option<Self> {
        (0..u128::BITS - exponent.leading_zeros()).rev().try_fold(Self::from(1), |power, bit| {
            let square = power.times(power)?;
            if exponent >> bit & 1 == 1 { square.times(self) } else { Some(square) }
        })
    }

    /// The square root of plus or minus a rational square, or of three times one.
    pub fn square_root(self) -> Option<Self> {
        let (top, bottom) = self.fraction()?;
        // √(t/b) = √(tb)/b.
        let radicand = top.abs().checked_mul(bottom)?;
        let (root, unit) = match (radicand.isqrt(), (radicand / 3).isqrt()) {
            (root, _) if root * root == radicand => (root, Self::from(1)),
            (_, root) if 3 * root * root == radicand => (root, Self::SQRT_3),
            _ => return None,
        };
        let unit = if top < 0 { unit.times(Self::I)? } else { unit };
        Self::ratio(root, bottom).times(unit)
    }

    /// e^(πi·self), if that is a turn by a multiple of 30°.
    pub fn half_turns(self) -> Option<Self> {
        let twelfths = Self { complex: false, ..self }.times(6.into())?.whole()?;
        Self::TWELFTH_ROOT.power(twelfths.rem_euclid(12) as u128)
    }

    /// The numerator and the denominator, if it is rational and was not written as complex.
    pub fn fraction(self) -> Option<(i128, i128)> {
        let is_rational = !self.complex && self.plain[1] == 0 && self.surd == [0, 0];
        is_rational.then_some((self.plain[0], self.denominator))
    }

    pub fn whole(self) -> Option<i128> {
        self.fraction().and_then(|(top, bottom)| (bottom == 1).then_some(top))
    }

    /// The x and y of x + yω, if they are whole.
    pub fn coordinates(self) -> Option<Pair> {
        (self.denominator == 1 && self.surd == [0, 0]).then_some(self.plain)
    }

    /// As a float, unless it was written as complex.
    pub fn real(self) -> Option<f64> {
        let top = self.plain[0] as f64 + self.surd[0] as f64 * SQRT_3;
        (!self.complex).then_some(top / self.denominator as f64)
    }
}
