//! The marks of each chart.

use kurbo::Point;

use super::{
    answers::Summary,
    options::Quantity,
    plot::{Column, Dot, Plot},
    tally::{Sum, Tally},
};
use crate::drawing::{Chart, Color, Figure, Rhombus, Series, Stroke, Text, Theme, World};

/// A mean is drawn only where it is of this many values.
const FEWEST_IN_MEAN: u32 = 40;

/// The colours and pens of the series, which the legend shows too.
pub struct Style {
    pub ideal: Color,
    pub other: Color,
    pub band: Color,
    pub line: Stroke,
    pub ideal_line: Stroke,
    pub mean: Stroke,
}

impl Style {
    pub fn new(theme: &Theme) -> Self {
        Self {
            ideal: theme.angle_color(60.0),
            other: theme.tint(theme.muted, 0.6),
            band: theme.faint.fade(0.16),
            line: theme.pen(theme.cool, 2.5),
            ideal_line: theme.pen(theme.warm, 1.75).dashed(),
            mean: theme.pen(theme.ink, 1.75),
        }
    }
}

pub fn draw(plot: &Plot, figure: &mut Figure) {
    let (style, theme) = (Style::new(&figure.theme), figure.theme);
    let chart = &plot.chart;
    // The axis is named at its start, as its last tick says how far the survey goes.
    let corner =
        Point::new(chart.frame.x0 - 24.0 * theme.scale, chart.frame.y1 + 16.0 * theme.scale);
    figure.write_clear(Text::math(corner, "J", theme.normal_type(), theme.ink));
    let series = series(plot, &style, theme.scale);
    let title = title(plot.quantity, chart.frame.width() < 400.0 * theme.scale);

    let radius = |index: u64, least: f64| {
        (0.9 * plot.spacing(index)).clamp(least * theme.scale, 9.0 * theme.scale)
    };
    if plot.quantity.has_dots() {
        figure.chart(chart, title);
        let least = (0.25 * chart.frame.width() / theme.scale / (plot.dots.len() as f64).sqrt())
            .min(chart.frame.width() / 90.0 / theme.scale)
            .clamp(2.0, 7.0);
        let rhombus =
            |dot: &Dot| Rhombus::new(dot.at, radius(dot.index, least), dot.degrees, &theme);
        figure.rhombi(plot.dots.iter().map(rhombus));
        // Bars under a crowd would be rasterised with it, which is many times slower.
        figure.chart(&Chart { series, mesh: false, axes: false, ..chart.clone() }, "");
    } else {
        figure.chart(&Chart { series, ..chart.clone() }, title);
    }
    if plot.quantity == Quantity::Classes {
        // The heads tell ideal bars from the others without colour.
        let headed = plot
            .columns
            .iter()
            .filter(|column| column.from == column.to && column.summary.ideal.count > 0);
        for column in headed {
            let top = chart.screen((column.from as f64, column.summary.ideal.most.into())).y;
            let head =
                Rhombus::new(Point::new(column.x, top), radius(column.from, 5.0), 60.0, &theme);
            figure.polygon(&head.corners(), head.color);
            figure.outline(&head.corners(), theme.pen(theme.warm, 1.0));
        }
    }
}

fn title(quantity: Quantity, is_narrow: bool) -> &'static str {
    let titles = match quantity {
        Quantity::Classes => ["Number of classes of index $J$"; 2],
        Quantity::Minimum => ["Greatest well-rounded minimum ÷ $J$", "Greatest minimum ÷ $J$"],
        Quantity::Snr => [
            "SNR that the best class loses to the hexagonal shape, in dB",
            "SNR lost to the hexagonal shape, dB",
        ],
        Quantity::Share => ["Share of the indices up to $J$"; 2],
        Quantity::Best => [
            "Where the best well-rounded sublattice loses to the best of all",
            "Losses to the best of all",
        ],
    };
    titles[usize::from(is_narrow)]
}

fn series(plot: &Plot, style: &Style, scale: f64) -> Vec<Series> {
    let bars = |color: Color, span: &dyn Fn(&Column) -> Option<(f64, f64)>| {
        let bar = |column: &Column| {
            let (low, high) = span(column)?;
            let half =
                if column.width > 2.0 { (0.36 * column.width).min(6.0 * scale) } else { 0.5 };
            let [left, right] =
                [-half, half].map(|by| plot.chart.x_at(Point::new(column.x + by, 0.0)));
            Some([(left, high), (right, low)])
        };
        Series::Bars(plot.columns.iter().filter_map(bar).collect(), color)
    };
    let band = || {
        bars(style.band, &|column| {
            let Tally { count, least, most, .. } = column.summary.ratios;
            (count > 3).then(|| (plot.height(least.into()), plot.height(most.into())))
        })
    };
    let peak = |tally: Tally| (tally.count > 0).then_some((0.0, tally.most.into()));
    let mean = || Series::Line(means(plot), style.mean);
    match plot.quantity {
        Quantity::Classes => vec![
            bars(style.other, &|column| peak(column.summary.other)),
            // Ideal bars stand in front, but in a shared pixel they leave the tip of an equal one.
            bars(style.ideal, &|column| {
                let Summary { ideal, other, .. } = column.summary;
                let end = if ideal.most == other.most { 0.8 * ideal.most } else { ideal.most };
                peak(ideal).map(|_| (0.0, end.into()))
            }),
            mean(),
        ],
        Quantity::Minimum => vec![band(), mean()],
        Quantity::Snr => vec![band()],
        Quantity::Share => vec![
            Series::Line(
                shares(plot, |sum, _, last| (sum.classes().count.into(), last)),
                style.line,
            ),
            Series::Line(
                shares(plot, |sum, _, last| (sum.ideal.count.into(), last)),
                style.ideal_line,
            ),
        ],
        Quantity::Best => vec![
            bars(style.other, &|column| peak(column.shortfalls)),
            mean(),
            Series::Line(
                shares(plot, |sum, lost, _| (lost.count.into(), sum.classes().count.into())),
                style.line,
            ),
        ],
    }
}

/// A line through the means of short stretches.
pub fn means(plot: &Plot) -> Vec<World> {
    let tally = |from, to| match plot.quantity {
        Quantity::Classes => Some(plot.survey.as_ref()?.summary(from, to).classes()),
        Quantity::Minimum => Some(plot.survey.as_ref()?.summary(from, to).ratios),
        Quantity::Best => Some(plot.shortfalls.as_ref()?.tally(from, to)),
        Quantity::Snr | Quantity::Share => None,
    };
    let ends = plot.window.sample(50.0);
    let mean = |ends: &[u64]| {
        let (from, to) = (ends[0] + 1, ends[1].min(plot.limit));
        let tally = (from <= to).then(|| tally(from, to))??;
        (tally.count >= FEWEST_IN_MEAN).then(|| ((from as f64 * to as f64).sqrt(), tally.mean()))
    };
    ends.windows(2).filter_map(mean).collect()
}

/// A line of percentages. `fraction` is given the sums up to an index, and that index.
fn shares(plot: &Plot, fraction: impl Fn(Summary, Tally, u64) -> (u64, u64)) -> Vec<World> {
    let (Some(survey), Some(first)) = (&plot.survey, plot.columns.first()) else {
        return Vec::new();
    };
    let mut sum = survey.summary(1, first.from - 1);
    let mut lost =
        plot.shortfalls.as_ref().map(|all| all.tally(1, first.from - 1)).unwrap_or_default();
    let point = |column: &Column| {
        (sum, lost) = (sum.join(column.summary), lost.join(column.shortfalls));
        let (part, whole) = fraction(sum, lost, column.to);
        (column.to as f64, 100.0 * part as f64 / whole as f64)
    };
    plot.columns.iter().map(point).collect()
}
