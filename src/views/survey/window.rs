//! The stretch of the logarithmic axis that is in sight.

use hexwell::math::MAX_SURVEY;

use crate::{
    drawing::{Axis, Blend, geometric},
    notation::number::superscript,
};

/// Just enough room is left for the bar of J = 1.
const LOWEST: f64 = 0.8;
const HIGHEST: f64 = MAX_SURVEY as f64 + 0.5;
/// A zoom stops at about this many indices.
const FEWEST: f64 = 10.0;
/// The axis runs on past the window by this share of its length.
const END_MARGIN: f64 = 0.012;
/// On an axis of many decades, ticks from here on are written as powers of ten.
const LEAST_POWER: f64 = 1e4;

/// Its ends need not be whole, so that a drag is smooth even where the indices are far apart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IndexWindow {
    low: f64,
    high: f64,
}

impl IndexWindow {
    pub fn of_indices(from: u64, to: u64) -> Self {
        Self { low: (from as f64 - 0.5).max(LOWEST), high: to as f64 + 0.5 }
    }

    /// The first and the last index in it.
    pub fn range(self) -> (u64, u64) {
        let from = (self.low.ceil() as u64).min(MAX_SURVEY);
        (from, (self.high as u64).clamp(from, MAX_SURVEY))
    }

    /// Moved to the right by a share of its own length.
    pub fn panned(self, share: f64) -> Self {
        Self::starting(self.low.ln() + share * self.length(), self.length())
    }

    /// Magnified about the place that is a share of the way along it.
    pub fn zoomed(self, share: f64, factor: f64) -> Self {
        let focus = self.low.ln() + share * self.length();
        let shortest = (FEWEST / focus.exp()).ln_1p().min(self.length());
        let length = (self.length() / factor).max(shortest);
        Self::starting(focus - share * length, length)
    }

    /// An axis with about `count` ticks at most, and room for the last bar.
    pub fn axis(self, count: f64) -> Axis {
        whole_axis(self.low, self.high * (END_MARGIN * self.length()).exp(), count)
    }

    /// About `count` indices, evenly spread along the axis, or all where there are fewer. A pan or
    /// a zoom keeps those that it has, so nothing that is drawn from them flickers.
    pub fn sample(self, count: f64) -> Vec<u64> {
        let step = self.sample_step(count);
        let steps = (self.low.ln() / step).floor() as i64..=(self.high.ln() / step).ceil() as i64;
        let mut indices: Vec<_> = steps.map(|at| (at as f64 * step).exp().round() as u64).collect();
        indices.dedup();
        indices
    }

    /// Its indices in about `count` stretches `(from, to)`, cut at those of [`Self::sample`].
    /// One that an end of the window would cut short is joined to its neighbour.
    pub fn stretches(self, count: f64) -> Vec<(u64, u64)> {
        let (first, last) = self.range();
        let ratio = self.sample_step(count).exp();
        let earliest_cut = first as f64 * ratio;
        let latest_cut = (last + 1) as f64 / ratio;
        let leaves_whole_ends = |&at: &u64| (earliest_cut..=latest_cut).contains(&(at as f64));
        let mut starts = vec![first];
        starts.extend(self.sample(count).into_iter().filter(leaves_whole_ends));
        starts.push(last + 1);
        starts.windows(2).map(|pair| (pair[0], pair[1] - 1)).collect()
    }

    /// The share of its length that each of those stretches takes, where indices are dense.
    pub fn share_of_stretch(self, count: f64) -> f64 {
        self.sample_step(count) / self.length()
    }

    /// The logarithm of the ratio between neighbouring samples. It is a power of two, so that a
    /// finer sample holds all of a coarser one.
    fn sample_step(self, count: f64) -> f64 {
        (self.length() / count).log2().round().exp2()
    }

    fn length(self) -> f64 {
        (self.high / self.low).ln()
    }

    /// From the logarithm of its low end and its length, held within the survey's limits.
    fn starting(start: f64, length: f64) -> Self {
        let low = start.min(HIGHEST.ln() - length).exp().max(LOWEST);
        Self { low, high: (low * length.exp()).min(HIGHEST) }
    }
}

/// A logarithmic axis whose ticks are whole numbers.
pub fn whole_axis(low: f64, high: f64, count: f64) -> Axis {
    let mut axis = Axis::log(low, high, count, "");
    axis.ticks.retain(|(value, _)| (value - value.round()).abs() < 1e-6);
    let spans_many_decades = high > 100.0 * low;
    for (value, label) in &mut axis.ticks {
        if spans_many_decades && *value >= LEAST_POWER {
            let whole = value.round() as u64;
            let exponent = whole.ilog10();
            let power = format!("10{}", superscript(exponent.into()));
            *label = if whole == 10u64.pow(exponent) { power } else { String::new() };
        }
    }
    axis
}

impl Blend for IndexWindow {
    fn blend(&self, to: &Self, share: f64) -> Self {
        Self { low: geometric(self.low, to.low, share), high: geometric(self.high, to.high, share) }
    }
}
