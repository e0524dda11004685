//! The range and the ticks of a chart's side.

use super::text_width;
use crate::notation::number::{decade, short, trimmed};

#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    pub from: f64,
    pub to: f64,
    pub ticks: Vec<(f64, String)>,
}

impl Axis {
    /// An axis with round ticks, about `count` of them at most, and no closer than `finest`.
    pub fn round(from: f64, to: f64, count: f64, finest: f64, unit: &str) -> Self {
        let rough = ((to - from) / count.max(1.0)).max(finest);
        let power = decade(rough);
        let step = [1.0, 2.0, 5.0].into_iter().find(|m| m * power >= rough).unwrap_or(10.0) * power;
        let places = (-step.log10()).ceil().max(0.0) as usize;
        let values = (0..60).map(|i| ((from / step - 1e-9).ceil() + f64::from(i)) * step);
        let words = |value: f64| if step >= 1e5 { short(value) } else { trimmed(value, places) };
        let ticks = values
            .take_while(|&value| value <= to + step * 1e-9)
            .map(|value| (value, words(value) + unit));
        Self { from, to, ticks: ticks.collect() }
    }

    /// A horizontal axis with as many round ticks as their labels leave room for.
    pub fn across(from: f64, to: f64, pixels: f64, scale: f64, finest: f64, unit: &str) -> Self {
        let dense = Self::round(from, to, pixels / (55.0 * scale), finest, unit);
        let widest = dense
            .ticks
            .iter()
            .map(|(_, words)| text_width(words, 13.0 * scale))
            .fold(0.0, f64::max);
        Self::round(from, to, pixels / (widest + 20.0).max(55.0 * scale), finest, unit)
    }

    /// How far along the axis a value lies, from 0 to 1.
    pub fn share(&self, value: f64) -> f64 {
        (value - self.from) / (self.to - self.from)
    }

    /// The value at a share of the axis's length.
    pub fn value(&self, share: f64) -> f64 {
        self.from + share * (self.to - self.from)
    }
}
