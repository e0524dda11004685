//! Classes by their angle: to some digits, or exactly by its cosine.

use hexwell::math::{Error, SimilarityClass};

use super::{Reading, triple};
use crate::notation::number::{self, fixed};

/// Two programs that work out one angle in floats may differ by this many degrees.
const FLOAT_ERROR: f64 = 3e-14;
/// No ratio m/n with a greater m has a class within the limit.
const LARGEST_M: u64 = 4_000_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    Angle,
    /// θ − 60°.
    Twist,
    Cosine,
}

/// The angles that round to some digits.
#[derive(Clone, Debug)]
pub struct Rounded {
    low: f64,
    high: f64,
    measure: Measure,
    places: usize,
    /// As in "angle rounds to 73.2°".
    pub words: String,
}

impl Rounded {
    pub fn new(measure: Measure, digits: &str) -> Result<Self, String> {
        let (mantissa, exponent) = digits.split_once('e').unwrap_or((digits, "0"));
        let decimals = mantissa.split_once(['.', ',']).map_or("", |(_, decimals)| decimals);
        let places = decimals.bytes().filter(u8::is_ascii_digit).count() as i64;
        let places = (places - number::integer(exponent)?).clamp(0, 18) as usize;
        // GP prints 38 digits, which is more than exact arithmetic holds or a float needs.
        let kept =
            if decimals.len() > 24 { mantissa.len() - decimals.len() + 24 } else { mantissa.len() };
        let value =
            number::decimal(&format!("{}{}", &mantissa[..kept], &digits[mantissa.len()..]))?;
        let half = 0.5 / 10f64.powi(places as i32);
        let shown = fixed(value, places.min(14));
        let (middle, words) = match measure {
            Measure::Angle if (60.0..=90.0).contains(&value) => {
                (value, format!("angle rounds to {shown}°"))
            }
            Measure::Angle if value <= 30.0 => {
                return Err(format!(
                    "{} For a twist, write “twist {shown}°”.",
                    Error::AngleOutOfRange
                ));
            }
            Measure::Angle => return Err(Error::AngleOutOfRange.to_string()),
            Measure::Twist if value <= 30.0 => (60.0 + value, format!("twist rounds to {shown}°")),
            // The sheets have a mirror line, so φ and 60° − φ give one pattern.
            Measure::Twist if value <= 60.0 => {
                (120.0 - value, format!("twist rounds to 60° − {shown}°"))
            }
            Measure::Twist => return Err("A twist must be between 0° and 60°.".into()),
            Measure::Cosine if value <= 0.5 => {
                (value.acos().to_degrees(), format!("cosine rounds to {shown}"))
            }
            Measure::Cosine => return Err(COSINE_RANGE.into()),
        };
        let [low, high] = match measure {
            Measure::Cosine => [value + half, value - half].map(|end| end.acos().to_degrees()),
            _ => [middle - half, middle + half],
        };
        let (low, high) = (low.min(middle - FLOAT_ERROR), high.max(middle + FLOAT_ERROR));
        Ok(Self { low, high, measure, places, words })
    }

    pub fn holds(&self, degrees: f64) -> bool {
        (self.low - 2.0 * FLOAT_ERROR..=self.high + 2.0 * FLOAT_ERROR).contains(&degrees)
    }

    pub fn width(&self) -> f64 {
        self.high - self.low
    }

    /// The class of least index with such an angle.
    pub fn reading(&self) -> Result<Reading, String> {
        let class = [1, -1]
            .into_iter()
            .filter_map(|side| self.simplest_ratio(side))
            .filter_map(|(m, n)| match (m + n) % 3 {
                // Lemma 4.3: this is the admissible pair of the same angle.
                0 => SimilarityClass::new((m + n) / 3, (2 * m - n) / 3).ok(),
                _ => SimilarityClass::new(m, n).ok(),
            })
            .min_by_key(|class| class.index())
            .ok_or_else(|| format!("Up to the index 10¹⁸, no class’s {}.", self.words))?;
        let turn = if self.measure == Measure::Twist { 60.0 } else { 0.0 };
        let own = number::trimmed(class.degrees() - turn, (self.places + 2).min(14));
        Ok(Reading::of_class(class, &format!("at {own}°, the least index whose {}", self.words)))
    }

    /// As m/n runs from 1 to 2, θ rises to 90° (side 1) and falls again (side −1). On one side, the
    /// first ratio in range on the way down the Stern–Brocot tree has the least n and the least
    /// 2m − n, and so the least index.
    fn simplest_ratio(&self, side: i128) -> Option<(u64, u64)> {
        // Past the top this goes on rising, so that it is monotonic.
        let degrees = |(m, n): (u64, u64)| {
            let (m, n) = (i128::from(m), i128::from(n));
            let (a, b) = (m * (2 * n - m), n * (2 * m - n));
            (3f64.sqrt() * b as f64).atan2((side * (2 * a - b)) as f64).to_degrees()
        };
        let (mut below, mut above) = if side == 1 { ((1, 1), (2, 1)) } else { ((2, 1), (1, 1)) };
        if self.low <= 60.0 {
            return Some((1, 1));
        }
        loop {
            let mediant = (below.0 + above.0, below.1 + above.1);
            match degrees(mediant) {
                _ if mediant.0 > LARGEST_M => return None,
                angle if angle < self.low => below = run(mediant, above, |r| degrees(r) < self.low),
                angle if angle > self.high => {
                    above = run(mediant, below, |r| degrees(r) > self.high)
                }
                _ => return Some(mediant),
            }
        }
    }
}

/// The last of the ratios `from` + k·`step` that is still outside the range.
fn run(from: (u64, u64), step: (u64, u64), outside: impl Fn((u64, u64)) -> bool) -> (u64, u64) {
    (0..32).rev().fold(from, |at, bit| {
        let next = (at.0 + (step.0 << bit), at.1 + (step.1 << bit));
        if next.0 <= LARGEST_M && outside(next) { next } else { at }
    })
}

pub const COSINE_RANGE: &str = "cos θ must be between 0 and 1/2, since θ is between 60° and 90°.";

/// The class with cos θ = p/q, in lowest terms.
pub fn of_cosine(p: i128, q: i128) -> Result<Reading, String> {
    if p == 0 {
        return Err("No class has cos θ = 0: a right angle would need √3 to be rational.".into());
    }
    if p < 0 || p > q / 2 {
        return Err(COSINE_RANGE.into());
    }
    let difference = q.checked_mul(q).ok_or(Error::IndexTooLarge.to_string())? - p * p;
    let r = (difference / 3).isqrt();
    if 3 * r * r != difference {
        return Err(format!(
            "No class has cos θ = {p}/{q}: {q}² − {p}² = {difference} is not three times a square."
        ));
    }
    let (class, _) = triple::class([r - p, 2 * r, q])?;
    Ok(Reading::of_class(class, &format!("with cos θ = {p}/{q}")))
}
