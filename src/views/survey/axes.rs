//! The two axes of each chart.

use hexwell::math::{arc, growth_law};

use super::{
    answers::Summary,
    options::Quantity,
    totals::Totals,
    window::{IndexWindow, whole_axis},
};
use crate::{
    drawing::{Axis, Role, Theme, geometric, text_width},
    notation::number::superscript,
};

/// The pixels between upright ticks, and between the labels of level ones, before scaling.
const TICK_PITCH: f64 = 48.0;
const LABEL_GAP: f64 = 14.0;
/// No well-rounded shape loses as many dB as this.
const GREATEST_LOSS: f64 = 0.3;
/// Smaller losses are written as powers of ten.
const TINY_LOSS: f64 = 5e-4;
/// How far up the axis of losses its zero stands, and how far up the true scale begins.
const ZERO_ROW: f64 = 0.035;
const ABOVE_ZERO_ROW: f64 = 0.11;

/// The ends of the upright axis. Those of a logarithmic one are logarithms, and so glide evenly.
#[derive(Clone, Copy, PartialEq)]
pub struct ValueRange {
    pub low: f64,
    pub high: f64,
}

impl ValueRange {
    /// The range for the indices `from..=to`, which `summary` sums up. There are none while the
    /// work has not reached `from`.
    pub fn of(
        quantity: Quantity,
        (from, to): (u64, u64),
        summary: Summary,
        totals: Option<&Totals>,
    ) -> Self {
        match quantity {
            Quantity::Classes => {
                let most = f64::from(summary.classes().most.max(2.0));
                Self { low: 0.6_f64.ln(), high: 1.05 * most.ln() + 0.12 }
            }
            Quantity::Total => Self::of_totals(from, to.max(from), totals),
            // Every class lies between √3/2 and 1.
            Quantity::Minimum => Self { low: 0.856, high: 1.007 },
            Quantity::Snr => {
                let least = snr_loss(f64::from(summary.ratios.most).max(0.95)).ln();
                let high = GREATEST_LOSS.ln();
                // The row of zero needs room below the least loss.
                Self { low: least - 0.14 * (high - least), high }
            }
            Quantity::Share => Self { low: 0.0, high: 104.0 },
            Quantity::Best => {
                // The share of the indices that lose grows with the last of them.
                let percent = 12.0 * (to.max(1) as f64).log10() - 8.0;
                Self { low: 0.0, high: percent.max(15.0) }
            }
        }
    }

    /// Room for both the count and its law.
    fn of_totals(from: u64, to: u64, totals: Option<&Totals>) -> Self {
        let mut least = growth_law(from as f64);
        let mut most = growth_law(to as f64);
        if let Some(totals) = totals
            && to <= totals.limit()
        {
            least = least.min(totals.up_to(from - 1) as f64);
            most = most.max(totals.up_to(to) as f64);
        }
        let low = least.max(1.0).ln();
        let high = (most + 1.0).ln();
        Self { low: low - 0.04 * (high - low), high: high + 0.08 * (high - low) }
    }
}

pub fn index_axis(window: IndexWindow, width: f64, theme: &Theme) -> Axis {
    let (from, to) = window.range();
    // Across many decades the ticks are short; otherwise they may have every digit.
    let widest = if to > 100 * from { "5000".into() } else { to.to_string() };
    window.axis(width / (text_width(&widest, theme.small_type()) + LABEL_GAP * theme.scale))
}

/// Its numbers are answers. Without them a chart shows a pattern, and states no value.
pub fn value_axis(quantity: Quantity, range: ValueRange, height: f64, theme: &Theme) -> Axis {
    let ValueRange { low, high } = range;
    let count = (height / (TICK_PITCH * theme.scale)).max(3.0);
    let mut axis = match quantity {
        Quantity::Classes | Quantity::Total => whole_axis(low.exp(), high.exp(), count),
        Quantity::Minimum => Axis::round(low, high, count, 0.0, ""),
        Quantity::Share | Quantity::Best => Axis::round(low, high, count, 0.0, "%"),
        Quantity::Snr => loss_axis(low.exp(), high.exp(), count.min(8.0)),
    };
    axis.ticks = theme.keeps(Role::Answer, axis.ticks).unwrap_or_default();
    axis
}

fn loss_axis(least: f64, most: f64, count: f64) -> Axis {
    let mut axis = Axis::log(least, most, count, "");
    let lowest_tick = axis.value(ABOVE_ZERO_ROW);
    axis.ticks.retain(|&(loss, _)| loss > lowest_tick);
    for (loss, label) in &mut axis.ticks {
        if *loss < TINY_LOSS {
            let exponent = (-loss.log10() - 1e-9).ceil();
            let is_power = (*loss * 10f64.powf(exponent)).round() == 1.0;
            let power = format!("10⁻{}", superscript(exponent as u64));
            *label = if is_power { power } else { String::new() };
        }
    }
    axis.ticks.insert(0, (zero_of(&axis), "0".into()));
    axis
}

/// A logarithmic axis has no zero, so it gets a row of its own at the foot.
pub fn zero_of(axis: &Axis) -> f64 {
    geometric(axis.from, axis.to, ZERO_ROW)
}

/// What the chart of SNR plots for a greatest minimum ÷ J, in dB.
pub fn snr_loss(ratio: f64) -> f64 {
    let (cosine, sine) = arc::shape_of_ratio(ratio);
    arc::snr_loss(cosine, sine)
}
