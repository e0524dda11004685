//! How the numbers of classes are spread, where a range is too wide for a bar an index.
//!
//! The axis is cut into stretches, and each has a disc for every number of classes that occurs in
//! it. A disc is larger the more often that is, and its core is the share of those that are ideal.

use kurbo::Point;

use super::{plot::Plot, style::SeriesStyle};
use crate::drawing::{Figure, Role};

/// About how wide a stretch is, and the radius of its rarest disc. Both grow with the scale.
const STRETCH_WIDTH: f64 = 17.0;
const LEAST_RADIUS: f64 = 1.4;
/// The commonest disc's diameter, as a share of its stretch's width.
const FILL: f64 = 0.94;
/// A radius goes with this power of the frequency. By area, all but the three commonest would be specks.
const EXPONENT: f64 = 0.3;

/// How many indices have some number of classes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Frequency {
    pub all: u32,
    pub ideal: u32,
}

/// The frequency of each number of classes, up to the greatest that occurs.
#[derive(Default)]
pub struct Histogram(Vec<Frequency>);

impl Histogram {
    pub fn add(&mut self, classes: u8, more: Frequency) {
        let classes = usize::from(classes);
        if classes >= self.0.len() {
            self.0.resize(classes + 1, Frequency::default());
        }
        self.0[classes].all += more.all;
        self.0[classes].ideal += more.ideal;
    }

    pub fn merge(&mut self, other: &Self) {
        for (classes, frequency) in other.occurring() {
            self.add(classes, frequency);
        }
    }

    /// The numbers of classes that occur, rising, each with its frequency.
    pub fn occurring(&self) -> impl Iterator<Item = (u8, Frequency)> {
        (0..=u8::MAX).zip(self.0.iter().copied()).filter(|(_, frequency)| frequency.all > 0)
    }
}

/// The indices of one stretch that have one number of classes.
pub struct Disc {
    pub from: u64,
    pub to: u64,
    pub classes: u8,
    pub frequency: Frequency,
    pub centre: Point,
    pub radius: f64,
}

pub fn discs(plot: &Plot, scale: f64) -> Vec<Disc> {
    let Some(survey) = &plot.survey else { return Vec::new() };
    let frame = plot.chart.frame;
    let count = frame.width() / (STRETCH_WIDTH * scale);
    let stretch_width = plot.window.share_of_stretch(count) * frame.width();
    let row = |classes: u8| plot.chart.screen((1.0, classes.into())).y;

    let mut discs = Vec::new();
    for (from, to) in plot.window.stretches(count) {
        let to = to.min(plot.limit);
        if from > to {
            break;
        }
        let histogram = survey.histogram(from, to);
        let commonest = histogram.occurring().map(|(_, frequency)| frequency.all).max();
        // The window's ends cut a stretch short, and so does rounding among small indices.
        let width = (plot.x(to + 1) - plot.x(from)).clamp(stretch_width / 2.0, stretch_width);
        let middle = (from as f64 * to as f64).sqrt();
        for (classes, frequency) in histogram.occurring() {
            let share = f64::from(frequency.all) / f64::from(commonest.unwrap_or(1));
            let height = row(classes) - row(classes.saturating_add(1));
            let diameter = FILL * (width * share.powf(EXPONENT)).min(height);
            let radius = (diameter / 2.0).max(LEAST_RADIUS * scale);
            let centre = plot.chart.screen((middle, classes.into()));
            discs.push(Disc { from, to, classes, frequency, centre, radius });
        }
    }
    discs
}

pub fn draw(plot: &Plot, style: &SeriesStyle, figure: &mut Figure) {
    for disc in &plot.discs {
        figure.disc(disc.centre, disc.radius, style.disc);
    }
    figure.draw_as(Role::Answer, |figure| {
        for disc in plot.discs.iter().filter(|disc| disc.frequency.ideal > 0) {
            let share = f64::from(disc.frequency.ideal) / f64::from(disc.frequency.all);
            figure.disc(disc.centre, disc.radius * share.sqrt(), style.ideal);
        }
    });
}
