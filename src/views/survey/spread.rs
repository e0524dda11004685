//! How the numbers of classes are spread, where a range is too wide for a bar an index.
//!
//! The axis is cut into stretches, and each has a disc for every number of classes that occurs in
//! it. A disc is larger the more often that is, and its core is the share of those that are ideal.

use kurbo::Point;

use super::{
    answers::SurveyAnswers, histogram::Frequency, style::SeriesStyle, window::IndexWindow,
};
use crate::drawing::{Chart, Figure, Role};

/// About how wide a stretch is, and the radius of its rarest disc. Both grow with the scale.
const STRETCH_WIDTH: f64 = 17.0;
const LEAST_RADIUS: f64 = 1.4;
/// The commonest disc's diameter, as a share of its stretch's width.
const FILL: f64 = 0.94;
/// A radius goes with this power of the frequency. By area, all but the three commonest would be specks.
const EXPONENT: f64 = 0.3;
/// In a stretch shorter than this the axis tells indices apart, so a disc of one stands at it.
const FEW_INDICES: u64 = 8;

/// The indices of one stretch that have one number of classes.
pub struct Disc {
    pub from: u64,
    pub to: u64,
    pub classes: u8,
    pub frequency: Frequency,
    pub centre: Point,
    pub radius: f64,
}

pub fn discs(survey: &SurveyAnswers, window: IndexWindow, chart: &Chart, scale: f64) -> Vec<Disc> {
    let x = |index: u64| chart.screen((index as f64, 1.0)).x;
    let frame = chart.frame;
    let count = frame.width() / (STRETCH_WIDTH * scale);
    let stretch_width = window.share_of_stretch(count) * frame.width();
    let row = |classes: u8| chart.screen((1.0, classes.into())).y;

    let mut discs = Vec::new();
    for (from, to) in window.stretches(count) {
        let to = to.min(survey.limit());
        if from > to {
            break;
        }
        let histogram = survey.histogram(from, to);
        let commonest = histogram.occurring().map(|(_, frequency)| frequency.all).max();
        // Among small indices, rounding makes some stretches short.
        let width = (x(to + 1) - x(from)).clamp(stretch_width / 2.0, stretch_width);
        let middle = (from as f64 * to as f64).sqrt();
        for (classes, frequency) in histogram.occurring() {
            let share = f64::from(frequency.all) / f64::from(commonest.unwrap_or(1));
            let height = row(classes) - row(classes.saturating_add(1));
            let diameter = FILL * (width * share.powf(EXPONENT)).min(height);
            let radius = (diameter / 2.0).max(LEAST_RADIUS * scale);
            let is_alone = frequency.all == 1 && to - from < FEW_INDICES;
            let own_index = if is_alone { survey.first_with(classes, from, to) } else { None };
            let place = own_index.map_or(middle, |index| index as f64);
            let centre = chart.screen((place, classes.into()));
            discs.push(Disc { from, to, classes, frequency, centre, radius });
        }
    }
    discs
}

pub fn draw(discs: &[Disc], style: &SeriesStyle, figure: &mut Figure) {
    for disc in discs {
        figure.disc(disc.centre, disc.radius, style.disc);
    }
    figure.draw_as(Role::Answer, |figure| {
        for disc in discs.iter().filter(|disc| disc.frequency.ideal > 0) {
            let share = f64::from(disc.frequency.ideal) / f64::from(disc.frequency.all);
            figure.disc(disc.centre, disc.radius * share.sqrt(), style.ideal);
        }
    });
}
