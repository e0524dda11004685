//! The running count of well-rounded sublattices, and its chart beside the growth law.

use hexwell::math::{Index, growth_law};
use kurbo::{Point, Vec2};

use super::{plot::Plot, style::SeriesStyle};
use crate::{
    drawing::{Figure, Role, Text, curve},
    notation::number::spaced,
};

/// The total is stored after every so many indices, which saves memory. Those in between are
/// counted when they are needed.
const STORED_EVERY: u64 = 16;
/// Where stored totals are closer together than this many pixels, the line joins them alone.
const LONGEST_SEGMENT: f64 = 8.0;
/// Where indices are further apart than this many pixels, the line is a staircase.
const LEAST_STEP_WIDTH: f64 = 2.0;
const LAW_SEGMENTS: u32 = 120;

/// The number of well-rounded sublattices up to each index.
pub struct Totals {
    /// Entry i is the total up to the index i·[`STORED_EVERY`].
    stored: Vec<u32>,
    /// The last index that is counted, and the total up to it.
    limit: u64,
    total: u32,
}

impl Totals {
    pub fn with_capacity(limit: u64) -> Self {
        let mut stored = Vec::with_capacity((limit / STORED_EVERY + 1) as usize);
        stored.push(0);
        Self { stored, limit: 0, total: 0 }
    }

    /// Adds the next indices, given the number of sublattices of each.
    pub fn extend(&mut self, counts: impl Iterator<Item = u32>) {
        for count in counts {
            self.limit += 1;
            self.total += count;
            if self.limit.is_multiple_of(STORED_EVERY) {
                self.stored.push(self.total);
            }
        }
    }

    pub fn limit(&self) -> u64 {
        self.limit
    }

    /// The total up to an index within the limit.
    pub fn up_to(&self, index: u64) -> u64 {
        self.counted_on(Step::default(), index).total
    }

    /// The total up to an index, counted on from an earlier one or from a stored one.
    fn counted_on(&self, earlier: Step, index: u64) -> Step {
        let position = index / STORED_EVERY;
        let stored =
            Step { index: position * STORED_EVERY, total: self.stored[position as usize].into() };
        let start = if earlier.index > stored.index { earlier } else { stored };
        let between = (start.index + 1..=index).filter_map(|index| Index::new(index).ok());
        Step {
            index,
            total: start.total + between.map(|index| index.sublattice_count()).sum::<u64>(),
        }
    }
}

/// An index, and the total up to it.
#[derive(Clone, Copy, Default)]
struct Step {
    index: u64,
    total: u64,
}

/// The corners of the running count's line.
fn staircase(plot: &Plot, totals: &Totals) -> Vec<Point> {
    let place = |index: u64, total: u64| plot.chart.screen((index as f64, total as f64));
    let Some(last) = plot.columns.last() else { return Vec::new() };
    // The line comes in from the index before the first, which is out of sight.
    let mut step = totals.counted_on(Step::default(), plot.columns[0].from - 1);
    let mut corners = Vec::new();
    if step.index > 0 {
        corners.push(place(step.index, step.total));
    }
    for column in &plot.columns {
        let spacing = plot.spacing(column.to);
        let is_crowded = spacing * (STORED_EVERY as f64) < LONGEST_SEGMENT && column.to < last.to;
        let index = if is_crowded { column.to / STORED_EVERY * STORED_EVERY } else { column.to };
        if index <= step.index {
            continue;
        }
        if spacing > LEAST_STEP_WIDTH && step.total > 0 {
            corners.push(place(index, step.total));
        }
        step = totals.counted_on(step, index);
        corners.push(place(index, step.total));
    }
    corners
}

pub fn draw(plot: &Plot, style: &SeriesStyle, figure: &mut Figure) {
    let Some(totals) = &plot.totals else { return };
    let theme = figure.theme;
    let chart = &plot.chart;
    let corners = staircase(plot, totals);
    let (Some(&first), Some(&last), Some(last_column)) =
        (corners.first(), corners.last(), plot.columns.last())
    else {
        return;
    };
    let feet = [last, first].map(|corner| Point::new(corner.x, chart.frame.y1));
    figure.polygon(&[&corners[..], &feet].concat(), style.line.color.fade(0.1));
    figure.line(&corners, style.line);
    figure.reserve_line(first, last);

    figure.draw_as(Role::Answer, |figure| {
        let law = curve(LAW_SEGMENTS, &|share| {
            let x = chart.x.value(share).max(1.0);
            chart.screen((x, growth_law(x)))
        });
        figure.line(&law, style.law);
        figure.disc(last, 4.0 * theme.scale, style.line.color);
        let total = spaced(&totals.up_to(last_column.to));
        let text = Text::new(last, total, theme.normal_type(), style.line.color).bold();
        figure.label(text, Vec2::new(-1.0, -0.6), 9.0 * theme.scale);
    });
}
