//! The marks of each chart.

use kurbo::Point;

use super::{
    answers::Summary,
    options::Quantity,
    plot::{Column, Dot, Plot},
    spread,
    style::SeriesStyle,
    tally::{Summable, Tally},
    total_chart,
};
use crate::drawing::{Chart, Color, Figure, Rhombus, Role, Series, Text, Theme, World, text_width};

/// A mean is drawn only where it is of this many values.
const FEWEST_IN_MEAN: u32 = 40;
/// About how many stretches the line of means runs through.
const MEAN_STRETCHES: f64 = 50.0;
/// A band is drawn only where a column has this many points.
const FEWEST_IN_BAND: u32 = 4;
/// A bar that stands for more indices gets no rhombus on top, as those would make one solid row.
const MOST_INDICES_UNDER_HEAD: u64 = 2;

// These sizes are in pixels, and grow with the theme's scale.
/// A chart narrower than this gets the short title.
const WIDE_CHART: f64 = 400.0;
const WIDEST_BAR: f64 = 12.0;
/// The greatest radius of any rhombus, and the least of one on a bar.
const GREATEST_RADIUS: f64 = 9.0;
const LEAST_HEAD_RADIUS: f64 = 5.0;

pub fn draw(plot: &Plot, figure: &mut Figure) {
    let theme = figure.theme;
    let style = SeriesStyle::new(&theme);
    let chart = &plot.chart;
    name_index_axis(chart, figure);
    let title = title(plot.quantity, chart.frame.width() >= WIDE_CHART * theme.scale);
    let series = series(plot, &style, &theme);

    if plot.quantity.has_dots() || plot.shows_spread {
        figure.chart(chart, title);
        if plot.shows_spread {
            spread::draw(&plot.discs, &style, figure);
        } else {
            draw_dots(plot, figure);
        }
        // Bars under a crowd would be rasterised with it, which is many times slower.
        figure.chart(&Chart { series, mesh: false, axes: false, ..chart.clone() }, "");
        return;
    }
    figure.chart(&Chart { series, ..chart.clone() }, title);
    if plot.quantity == Quantity::Classes {
        figure.draw_as(Role::Answer, |figure| draw_ideal_heads(plot, figure));
    } else if plot.quantity == Quantity::Total {
        total_chart::draw(plot, &style, figure);
    }
}

/// The axis is named at its start, as its last tick says how far the survey goes.
fn name_index_axis(chart: &Chart, figure: &mut Figure) {
    let theme = figure.theme;
    let mut x = chart.frame.x0 - 24.0 * theme.scale;
    if let Some((index, label)) = chart.x.ticks.first() {
        let middle = chart.screen((*index, chart.y.from)).x;
        let start_of_label = middle - text_width(label, theme.small_type()) / 2.0;
        x = x.min(start_of_label - 10.0 * theme.scale);
    }
    let at = Point::new(x, chart.frame.y1 + 16.0 * theme.scale);
    figure.write_clear(Text::math(at, "J", theme.normal_type(), theme.ink));
}

/// A rhombus is as large as the distance to the next index allows, within bounds.
fn radius(plot: &Plot, index: u64, least: f64, scale: f64) -> f64 {
    (0.9 * plot.spacing(index)).clamp(least * scale, GREATEST_RADIUS * scale)
}

fn draw_dots(plot: &Plot, figure: &mut Figure) {
    let theme = figure.theme;
    // The more there are, the smaller they may get.
    let width = plot.chart.frame.width() / theme.scale;
    let least = (0.25 * width / (plot.dots.len() as f64).sqrt()).min(width / 90.0).clamp(2.0, 7.0);
    let rhombus = |dot: &Dot| {
        Rhombus::new(dot.at, radius(plot, dot.index, least, theme.scale), dot.degrees, &theme)
    };
    figure.rhombi(plot.dots.iter().map(rhombus));
}

/// The heads tell ideal bars from the others without colour.
fn draw_ideal_heads(plot: &Plot, figure: &mut Figure) {
    let theme = figure.theme;
    for column in &plot.columns {
        let ideal = column.summary.ideal;
        let indices = column.to - column.from + 1;
        if indices <= MOST_INDICES_UNDER_HEAD && ideal.count > 0 {
            let top = plot.chart.screen((column.from as f64, ideal.most.into())).y;
            let radius = radius(plot, column.from, LEAST_HEAD_RADIUS, theme.scale);
            let head = Rhombus::new(Point::new(column.x, top), radius, 60.0, &theme);
            figure.polygon(&head.corners(), head.color);
            figure.outline(&head.corners(), theme.pen(theme.warm, 1.0));
        }
    }
}

fn title(quantity: Quantity, is_wide: bool) -> &'static str {
    match quantity {
        Quantity::Classes => "Number of classes of index $J$",
        Quantity::Total if is_wide => "Number of well-rounded sublattices of index up to $J$",
        Quantity::Total => "Well-rounded sublattices up to $J$",
        Quantity::Minimum if is_wide => "Greatest well-rounded minimum ÷ $J$",
        Quantity::Minimum => "Greatest minimum ÷ $J$",
        Quantity::Snr if is_wide => "SNR that the best class loses to the hexagonal shape, in dB",
        Quantity::Snr => "SNR lost to the hexagonal shape, dB",
        Quantity::Share => "Share of the indices up to $J$",
        Quantity::Best if is_wide => {
            "Where the best well-rounded sublattice loses to the best of all"
        }
        Quantity::Best => "Losses to the best of all",
    }
}

/// The lower and the upper end of a column's bar, if it has one.
type BarEnds = Option<(f64, f64)>;

fn series(plot: &Plot, style: &SeriesStyle, theme: &Theme) -> Vec<Series> {
    let bars = |color: Color, ends: &dyn Fn(&Column) -> BarEnds| {
        Some(bars(plot, theme.scale, color, ends))
    };
    let band = || bars(style.band, &|column| band_ends(plot, column));
    let mean = || theme.keeps(Role::Answer, Series::Line(means(plot), style.mean));
    let series = match plot.quantity {
        Quantity::Classes if plot.shows_spread => vec![mean()],
        Quantity::Classes => vec![
            bars(style.other, &|column| up_to_peak(column.summary.other)),
            bars(style.ideal, &ideal_bar_ends),
            mean(),
        ],
        Quantity::Total => Vec::new(),
        Quantity::Minimum => vec![band(), mean()],
        Quantity::Snr => vec![band()],
        Quantity::Share => {
            let attained = shares(plot, |sums| (sums.summary.classes().count.into(), sums.last));
            let ideal = shares(plot, |sums| (sums.summary.ideal.count.into(), sums.last));
            vec![
                Some(Series::Line(attained, style.line)),
                theme.keeps(Role::Answer, Series::Line(ideal, style.ideal_line)),
            ]
        }
        Quantity::Best => {
            let losing = shares(plot, |sums| {
                (sums.shortfalls.count.into(), sums.summary.classes().count.into())
            });
            vec![
                bars(style.other, &|column| up_to_peak(column.shortfalls)),
                mean(),
                Some(Series::Line(losing, style.line)),
            ]
        }
    };
    series.into_iter().flatten().collect()
}

fn bars(plot: &Plot, scale: f64, color: Color, ends: &dyn Fn(&Column) -> BarEnds) -> Series {
    let bar = |column: &Column| {
        let (low, high) = ends(column)?;
        let width =
            if column.is_narrow() { 1.0 } else { (0.72 * column.width).min(WIDEST_BAR * scale) };
        let side = |offset: f64| plot.chart.x_at(Point::new(column.x + offset, 0.0));
        Some([(side(-width / 2.0), high), (side(width / 2.0), low)])
    };
    Series::Bars(plot.columns.iter().filter_map(bar).collect(), color)
}

fn up_to_peak(tally: Tally) -> BarEnds {
    (tally.count > 0).then_some((0.0, tally.most.into()))
}

/// Ideal bars stand in front, but in a shared pixel they leave the tip of an equal one.
fn ideal_bar_ends(column: &Column) -> BarEnds {
    let Summary { ideal, other, .. } = column.summary;
    let top = if ideal.most == other.most { 0.8 * ideal.most } else { ideal.most };
    (ideal.count > 0).then_some((0.0, top.into()))
}

fn band_ends(plot: &Plot, column: &Column) -> BarEnds {
    let Tally { count, least, most, .. } = column.summary.ratios;
    (count >= FEWEST_IN_BAND).then(|| (plot.height(least.into()), plot.height(most.into())))
}

/// A line through the means of short stretches.
pub fn means(plot: &Plot) -> Vec<World> {
    let tally = |from, to| match plot.quantity {
        Quantity::Classes => Some(plot.survey.as_ref()?.summary(from, to).classes()),
        Quantity::Minimum => Some(plot.survey.as_ref()?.summary(from, to).ratios),
        Quantity::Best => Some(plot.shortfalls.as_ref()?.tally(from, to)),
        Quantity::Total | Quantity::Snr | Quantity::Share => None,
    };
    let mean = |ends: &[u64]| {
        let from = ends[0] + 1;
        let to = ends[1].min(plot.limit);
        if from > to {
            return None;
        }
        let tally = tally(from, to)?;
        let middle = (from as f64 * to as f64).sqrt();
        (tally.count >= FEWEST_IN_MEAN).then(|| (middle, tally.mean()))
    };
    plot.window.sample(MEAN_STRETCHES).windows(2).filter_map(mean).collect()
}

/// What all indices from 1 to `last` hold.
struct RunningSums {
    last: u64,
    summary: Summary,
    shortfalls: Tally,
}

/// A line of percentages. `fraction` gives the part and the whole.
fn shares(plot: &Plot, fraction: impl Fn(&RunningSums) -> (u64, u64)) -> Vec<World> {
    let (Some(survey), Some(first)) = (&plot.survey, plot.columns.first()) else {
        return Vec::new();
    };
    let last = first.from - 1;
    let shortfalls = plot.shortfalls.as_ref().map(|all| all.tally(1, last)).unwrap_or_default();
    let mut sums = RunningSums { last, summary: survey.summary(1, last), shortfalls };
    let mut points = Vec::new();
    for column in &plot.columns {
        sums.last = column.to;
        sums.summary = sums.summary.join(column.summary);
        sums.shortfalls = sums.shortfalls.join(column.shortfalls);
        let (part, whole) = fraction(&sums);
        points.push((column.to as f64, 100.0 * part as f64 / whole as f64));
    }
    points
}
