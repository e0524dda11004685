//! Classes by their angle: to some digits, or exactly by its cosine.

use hexwell::math::{Error, simplest_class};

use super::{Reading, Refusal, triple};
use crate::notation::{
    number::{fixed, trimmed},
    numeral::Numeral,
    value::Value,
};

/// Two programs that work out one angle in floats may differ by this many degrees.
const FLOAT_ERROR: f64 = 3e-14;
/// The most decimal places that a float of an angle has.
const FLOAT_PLACES: usize = 14;
/// Digits that are cut off stop short of the next ones: 59.9 is never 60.
const ALMOST_ONE: f64 = 1.0 - 1e-6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    Theta,
    /// φ = θ − 60°.
    Twist,
    Cosine,
    TwistCosine,
}

/// How a number was brought to its digits.
#[derive(Clone, Copy)]
pub enum Digits {
    Rounded,
    CutOff,
}

/// Digits that measure an angle.
#[derive(Clone, Copy)]
pub struct Angle {
    pub measure: Measure,
    pub numeral: Numeral,
    pub in_radians: bool,
}

/// The angles θ that have some digits.
#[derive(Clone)]
pub struct Interval {
    low: f64,
    high: f64,
    angle: Angle,
    /// As in "angle rounds to 73.2°".
    pub words: String,
}

impl Angle {
    pub fn new(measure: Measure, numeral: Numeral) -> Self {
        Self { measure, numeral, in_radians: false }
    }

    /// The same digits, taken to measure the twist.
    pub fn of_twist(self) -> Self {
        let measure = match self.measure {
            Measure::Theta | Measure::Twist => Measure::Twist,
            Measure::Cosine | Measure::TwistCosine => Measure::TwistCosine,
        };
        Self { measure, ..self }
    }

    fn places(self) -> usize {
        self.numeral.written_places.clamp(0, 18) as usize
    }

    fn in_degrees(self, value: f64) -> f64 {
        if self.in_radians { value.to_degrees() } else { value }
    }

    /// Whether it is a twist past 30°. The sheets have a mirror line, so φ and 60° − φ give one pattern.
    fn is_mirrored(self) -> bool {
        match self.measure {
            Measure::Theta | Measure::Cosine => false,
            Measure::Twist => self.in_degrees(self.numeral.float()) > 30.0,
            Measure::TwistCosine => self.numeral.float().acos().to_degrees() > 30.0,
        }
    }

    /// θ, if the number were greater by `offset`.
    fn theta(self, offset: f64) -> f64 {
        let value = self.numeral.float();
        let (start, sign) = match self.measure {
            Measure::Theta | Measure::Cosine => (0.0, 1.0),
            _ if self.is_mirrored() => (120.0, -1.0),
            _ => (60.0, 1.0),
        };
        match self.measure {
            Measure::Theta | Measure::Twist => {
                start + sign * self.in_degrees(value) + sign * self.in_degrees(offset)
            }
            Measure::Cosine | Measure::TwistCosine => {
                start + sign * (value + offset).min(1.0).acos().to_degrees()
            }
        }
    }

    pub fn interval(self, digits: Digits) -> Result<Interval, Refusal> {
        let value = self.numeral.float();
        let degrees = self.in_degrees(value);
        let unit = if self.in_radians { " rad" } else { "°" };
        let shown = fixed(value, self.places().min(FLOAT_PLACES));
        let (name, shown) = match self.measure {
            Measure::Theta if degrees <= 30.0 => {
                return Err(Refusal::AngleMayBeTwist(shown + unit));
            }
            Measure::Theta if (60.0..=90.0).contains(&degrees) => ("angle", shown + unit),
            Measure::Theta => return Err(Error::AngleOutOfRange.into()),
            Measure::Twist if degrees > 60.0 => return Err(Refusal::TwistRange),
            Measure::Twist if self.is_mirrored() => ("twist", format!("60° − {shown}{unit}")),
            Measure::Twist => ("twist", shown + unit),
            Measure::Cosine if value <= 0.5 => ("cosine", shown),
            Measure::Cosine => return Err(Refusal::CosineRange),
            Measure::TwistCosine if (0.5..=1.0).contains(&value) => ("twist’s cosine", shown),
            Measure::TwistCosine => return Err(Refusal::TwistRange),
        };
        let last_place = 1.0 / 10f64.powi(self.places() as i32);
        let (verb, offsets) = match digits {
            Digits::Rounded => ("rounds to", [-last_place / 2.0, last_place / 2.0]),
            Digits::CutOff => ("begins with", [0.0, last_place * ALMOST_ONE]),
        };
        let [one_end, other_end] = offsets.map(|offset| self.theta(offset));
        Ok(Interval {
            low: one_end.min(other_end).min(self.theta(0.0) - FLOAT_ERROR),
            high: one_end.max(other_end).max(self.theta(0.0) + FLOAT_ERROR),
            angle: self,
            words: format!("{name} {verb} {shown}"),
        })
    }

    pub fn reading(self, digits: Digits) -> Result<Reading, Refusal> {
        self.interval(digits)?.reading()
    }
}

impl Interval {
    pub fn holds(&self, degrees: f64) -> bool {
        (self.low - 2.0 * FLOAT_ERROR..=self.high + 2.0 * FLOAT_ERROR).contains(&degrees)
    }

    pub fn width(&self) -> f64 {
        self.high - self.low
    }

    /// The class of least index with such an angle.
    pub fn reading(&self) -> Result<Reading, Refusal> {
        let class = simplest_class(self.low, self.high)
            .ok_or_else(|| Refusal::NoSuchAngle(self.words.clone()))?;
        let own = match self.angle.measure {
            Measure::Theta | Measure::Cosine => class.degrees(),
            Measure::Twist | Measure::TwistCosine => class.twist_degrees(),
        };
        let own = trimmed(own, (self.angle.places() + 2).min(FLOAT_PLACES));
        let mut source = format!("at {own}°, the least index whose {}", self.words);
        if self.angle.theta(0.0) == 90.0 {
            source += "; θ = 90° itself is never reached";
        }
        Ok(Reading::of_class(class, &source))
    }
}

/// The r for which p² + 3r² = q², so that the angle with the cosine p/q has the sine r√3/q.
fn sine(p: i128, q: i128) -> Result<i128, Refusal> {
    let difference = q.checked_mul(q).ok_or(Error::IndexTooLarge)? - p * p;
    let r = (difference / 3).isqrt();
    if 3 * r * r == difference { Ok(r) } else { Err(Refusal::NoSuchCosine(p, q)) }
}

/// The class with exactly this cos θ.
pub fn of_cosine(cosine: Value) -> Result<Reading, Refusal> {
    match cosine.fraction().ok_or(Refusal::IrrationalCosine)? {
        (0, _) => Err(Refusal::RightAngle),
        (p, q) if p < 0 || p > q / 2 => Err(Refusal::CosineRange),
        (p, q) => {
            let r = sine(p, q)?;
            let (class, _) = triple::class([r - p, 2 * r, q])?;
            Ok(Reading::of_class(class, &format!("with cos θ = {p}/{q}")))
        }
    }
}

/// The class with exactly this cos φ.
pub fn of_twist_cosine(cosine: Value) -> Result<Reading, Refusal> {
    let (p, q) = cosine.fraction().ok_or(Refusal::IrrationalCosine)?;
    if p < q - p.max(0) || p > q {
        return Err(Refusal::TwistRange);
    }
    // cos(60° + φ) = (p − 3r) / 2q, and a twist past 30° only changes its sign.
    let top = (p - 3 * sine(p, q)?).abs();
    of_cosine(Value::ratio(top, 2 * q))
}
