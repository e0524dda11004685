//! The range and the ticks of a chart's side.

use super::text_width;
use crate::notation::number::{decade, short, trimmed};

#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    pub from: f64,
    pub to: f64,
    pub ticks: Vec<(f64, String)>,
    /// Whether equal steps along it are equal ratios. Its ends must then be positive.
    pub logarithmic: bool,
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
        Self { from, to, ticks: ticks.collect(), logarithmic: false }
    }

    /// A horizontal axis with as many round ticks as their labels leave room for.
    pub fn across(from: f64, to: f64, pixels: f64, scale: f64, finest: f64, unit: &str) -> Self {
        let dense = Self::round(from, to, pixels / (55.0 * scale), finest, unit);
        let widest = dense
            .ticks
            .iter()
            .map(|(_, words)| text_width(words, 13.0 * scale))
            .fold(0.0, f64::max);
        let spaced = |gap: f64| Self::round(from, to, pixels / gap, finest, unit);
        // One tick gives no scale, so a short axis has its labels closer together.
        Some(spaced((widest + 20.0).max(55.0 * scale)))
            .filter(|axis| axis.ticks.len() > 1)
            .unwrap_or_else(|| spaced((widest + 8.0).max(36.0 * scale)))
    }

    /// A logarithmic axis with about `count` ticks at most, at powers of ten where it spans enough
    /// of them.
    pub fn log(from: f64, to: f64, count: f64, unit: &str) -> Self {
        let decades = (to / from).log10();
        let mut axis = Self { logarithmic: true, ..Self::round(from, to, 0.6 * count, 0.0, unit) };
        if decades >= 1.0 {
            let factors: &[f64] = if 3.0 * decades <= count { &[1.0, 2.0, 5.0] } else { &[1.0] };
            let every = (decades / count.max(1.0)).ceil() as i32;
            let powers = (from.log10().floor() as i32..=to.log10().ceil() as i32)
                .filter(|power| power % every == 0);
            let values =
                powers.flat_map(|power| factors.iter().map(move |m| m * 10f64.powi(power)));
            let words = |value: f64| if value < 1.0 { trimmed(value, 12) } else { short(value) };
            axis.ticks = values
                .filter(|&value| (-1e-9..1.0 + 1e-9).contains(&axis.share(value)))
                .map(|value| (value, words(value) + unit))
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
