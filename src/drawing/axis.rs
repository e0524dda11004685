//! The range and the ticks of a chart's side.

use super::{round::ROUND_FACTORS, round_at_least, text_width};
use crate::notation::number::{short, trimmed};

/// No axis has room for more ticks. The bound also ends the list if the range is not a number.
const MOST_TICKS: u32 = 60;
/// A tick that only a rounding error puts past an end of the axis is kept.
const SLACK: f64 = 1e-9;
/// From a step of this size on, ticks may be written as powers of ten.
const LONG_STEP: f64 = 1e5;
/// The size of the type of ticks, before scaling.
const TICK_TYPE: f64 = 13.0;

/// How closely the labels of a horizontal axis may follow each other, in pixels.
struct Spacing {
    /// From the middle of one to the middle of the next, before scaling.
    pitch: f64,
    /// From the end of one to the start of the next.
    gap: f64,
}

const AIRY: Spacing = Spacing { pitch: 55.0, gap: 20.0 };
const TIGHT: Spacing = Spacing { pitch: 36.0, gap: 8.0 };

#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    pub from: f64,
    pub to: f64,
    /// Each is a value and its label.
    pub ticks: Vec<(f64, String)>,
    /// Whether equal steps along it are equal ratios. Its ends must then be positive.
    pub logarithmic: bool,
}

impl Axis {
    /// An axis with round ticks, about `count` of them at most, and no closer than `finest`.
    pub fn round(from: f64, to: f64, count: f64, finest: f64, unit: &str) -> Self {
        let step = round_at_least(((to - from) / count.max(1.0)).max(finest));
        let places = (-step.log10()).ceil().max(0.0) as usize;
        let label = |value| if step >= LONG_STEP { short(value) } else { trimmed(value, places) };
        let first = (from / step - SLACK).ceil();
        let ticks = (0..MOST_TICKS)
            .map(|steps| (first + f64::from(steps)) * step)
            .take_while(|&value| value <= to + step * SLACK)
            .map(|value| (value, label(value) + unit));
        Self { from, to, ticks: ticks.collect(), logarithmic: false }
    }

    /// A horizontal axis with as many round ticks as their labels leave room for.
    pub fn across(from: f64, to: f64, pixels: f64, scale: f64, finest: f64, unit: &str) -> Self {
        let with_pitch = |pitch: f64| Self::round(from, to, pixels / pitch, finest, unit);
        let densest = with_pitch(AIRY.pitch * scale);
        let widths = densest.ticks.iter().map(|(_, label)| text_width(label, TICK_TYPE * scale));
        let widest = widths.fold(0.0, f64::max);
        let spaced = |Spacing { pitch, gap }| with_pitch((widest + gap).max(pitch * scale));
        let airy = spaced(AIRY);
        // One tick gives no scale, so a short axis has its labels closer together.
        if airy.ticks.len() > 1 { airy } else { spaced(TIGHT) }
    }

    /// A logarithmic axis with about `count` ticks at most, at powers of ten where it spans enough
    /// of them.
    pub fn log(from: f64, to: f64, count: f64, unit: &str) -> Self {
        // Equal steps crowd together towards the high end, so there is room for fewer.
        let mut axis = Self::round(from, to, 0.6 * count, 0.0, unit);
        axis.logarithmic = true;
        let decades = (to / from).log10();
        if decades >= 1.0 {
            let has_room_between_powers = ROUND_FACTORS.len() as f64 * decades <= count;
            let factors: &[f64] = if has_room_between_powers { &ROUND_FACTORS } else { &[1.0] };
            let decades_a_tick = (decades / count.max(1.0)).ceil() as i32;
            let exponents = from.log10().floor() as i32..=to.log10().ceil() as i32;
            let label = |value: f64| if value < 1.0 { trimmed(value, 12) } else { short(value) };
            axis.ticks = exponents
                .filter(|exponent| exponent % decades_a_tick == 0)
                .flat_map(|exponent| {
                    factors.iter().map(move |factor| factor * 10f64.powi(exponent))
                })
                .filter(|&value| (-SLACK..1.0 + SLACK).contains(&axis.share(value)))
                .map(|value| (value, label(value) + unit))
                .collect();
        }
        axis
    }

    /// How far along the axis a value lies, from 0 to 1.
    pub fn share(&self, value: f64) -> f64 {
        if self.logarithmic {
            // Zero lies far below the axis, but not at infinity, so a bar can start there.
            (value / self.from).max(f64::MIN_POSITIVE).ln() / (self.to / self.from).ln()
        } else {
            (value - self.from) / (self.to - self.from)
        }
    }

    /// The value at a share of the axis's length.
    pub fn value(&self, share: f64) -> f64 {
        if self.logarithmic {
            self.from * (self.to / self.from).powf(share)
        } else {
            self.from + share * (self.to - self.from)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_short_axis_still_has_two_ticks() {
        let axis = Axis::across(54.0, 96.0, 110.0, 1.0, 0.0, "°");
        assert_eq!(axis.ticks, [(60.0, "60°".into()), (80.0, "80°".into())]);
    }

    #[test]
    fn a_logarithmic_axis_has_round_ticks_at_equal_ratios() {
        let words = |axis: Axis| axis.ticks.into_iter().map(|tick| tick.1).collect::<Vec<_>>();
        assert_eq!(words(Axis::log(1.0, 1e18, 3.0, "")), ["1", "10⁶", "10¹²", "10¹⁸"]);
        assert_eq!(words(Axis::log(0.15, 5.0, 8.0, "")), ["0.2", "0.5", "1", "2", "5"]);
        assert_eq!(words(Axis::log(100.0, 130.0, 5.0, "")), ["100", "110", "120", "130"]);
        let axis = Axis::log(10.0, 1e5, 5.0, "");
        assert!((axis.share(1e3) - 0.5).abs() < 1e-12 && (axis.value(0.25) - 100.0).abs() < 1e-9);
        assert!(axis.share(0.0).is_finite());
    }
}
