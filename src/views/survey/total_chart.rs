//! The chart of the running count, beside its growth law.

use hexwell::math::growth_law;
use kurbo::{Point, Vec2};

use super::{
    plot::Plot,
    style::SeriesStyle,
    totals::{RunningTotal, STORED_EVERY, Totals},
};
use crate::{
    drawing::{Figure, Role, Text, curve},
    notation::number::spaced,
};

/// Where stored totals are closer together than this many pixels, the line joins them alone.
const LONGEST_SEGMENT: f64 = 8.0;
/// Where indices are further apart than this many pixels, the line is a staircase.
const LEAST_STEP_WIDTH: f64 = 2.0;
const LAW_SEGMENTS: u32 = 120;

/// The corners of the running count's line.
fn staircase(plot: &Plot, totals: &Totals) -> Vec<Point> {
    let place = |index: u64, total: u64| plot.chart.screen((index as f64, total as f64));
    let Some(last) = plot.columns.last() else { return Vec::new() };
    // The line comes in from the index before the first, which is out of sight.
    let mut step = totals.counted_on(RunningTotal::default(), plot.columns[0].from - 1);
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
        let gaps = [9.0, 18.0].map(|gap| gap * theme.scale);
        figure.label_from_any(text, Vec2::new(-1.0, -0.6), &gaps);
    });
}
