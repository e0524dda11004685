//! The two axes of each chart, and the measures along them.

use std::sync::LazyLock;

use hexwell::math::{ROW_HEIGHT, snr_of_shape};

use super::{
    answers::Summary,
    options::Quantity,
    window::{Window, whole_axis},
};
use crate::{
    drawing::{Axis, geometric, text_width},
    notation::number::superscript,
};

/// The ends of the upright axis. Those of a logarithmic one are logarithms, and so glide evenly.
pub struct Ends(pub f64, pub f64);

impl Ends {
    pub fn of(quantity: Quantity, all: Summary, last: u64) -> Self {
        match quantity {
            Quantity::Classes => {
                Self(0.6_f64.ln(), 1.05 * f64::from(all.classes().most.max(2.0)).ln() + 0.12)
            }
            Quantity::Minimum => Self(0.856, 1.007),
            Quantity::Snr => {
                let least = loss(f64::from(all.ratios.most).max(0.95)).ln();
                Self(least - 0.14 * (0.3_f64.ln() - least), 0.3_f64.ln())
            }
            Quantity::Share => Self(0.0, 104.0),
            // The share of the indices that lose grows with the last of them.
            Quantity::Best => Self(0.0, (12.0 * (last.max(1) as f64).log10() - 8.0).max(15.0)),
        }
    }
}

pub fn index_axis(window: Window, width: f64, scale: f64) -> Axis {
    let (from, to) = window.range();
    // Across many decades the ticks are short; otherwise they may have every digit.
    let widest = if to > 100 * from { "5000".into() } else { to.to_string() };
    window.axis(width / (text_width(&widest, 13.0 * scale) + 14.0 * scale))
}

pub fn value_axis(quantity: Quantity, low: f64, high: f64, count: f64) -> Axis {
    let count = count.max(3.0);
    match quantity {
        Quantity::Classes => whole_axis(low.exp(), high.exp(), count),
        Quantity::Minimum => Axis::round(low, high, count, 0.0, ""),
        Quantity::Share | Quantity::Best => Axis::round(low, high, count, 0.0, "%"),
        Quantity::Snr => {
            let mut axis = Axis::log(low.exp(), high.exp(), count.min(8.0), "");
            let floor = axis.value(0.11);
            axis.ticks.retain(|&(value, _)| value > floor);
            for (value, words) in axis.ticks.iter_mut().filter(|tick| tick.0 < 5e-4) {
                let exponent = (-value.log10() - 1e-9).ceil();
                let mantissa = (*value * 10f64.powf(exponent)).round();
                let power = format!("10⁻{}", superscript(exponent as u64));
                *words = if mantissa == 1.0 { power } else { String::new() };
            }
            axis.ticks.insert(0, (zero_of(&axis), "0".into()));
            axis
        }
    }
}

/// A logarithmic axis has no zero, so it gets a row of its own at the foot.
pub fn zero_of(axis: &Axis) -> f64 {
    geometric(axis.from, axis.to, 0.035)
}

/// sin θ of a well-rounded lattice whose minimum ÷ J is this.
pub fn sine(ratio: f64) -> f64 {
    (ROW_HEIGHT / ratio).min(1.0)
}

/// How many dB such a lattice loses against the hexagonal shape.
pub fn loss(ratio: f64) -> f64 {
    static HEXAGONAL: LazyLock<f64> = LazyLock::new(|| snr(1.0));
    *HEXAGONAL - snr(ratio)
}

fn snr(ratio: f64) -> f64 {
    let sine = sine(ratio);
    snr_of_shape(1.0, (1.0 - sine * sine).sqrt(), sine)
}
