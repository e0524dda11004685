//! The chart as it is laid out in this frame. Drawing and picking both read it.

use std::rc::Rc;

use hexwell::math::snr_of_shape;
use kurbo::Point;

use super::{
    answers::{Shortfalls, Summary, SurveyAnswers},
    legend,
    options::{Options, Quantity, window},
    tally::Tally,
    window::Window,
};
use crate::{
    drawing::{Axis, Chart, geometric, text_width},
    notation::number::{short, superscript},
    state::{Named, ViewOptions},
    views::common::Scene,
};

/// How many indices a chart of points tries, for each pixel of its width.
const SAMPLES_A_PIXEL: f64 = 24.0;

/// The indices in one column of pixels. Where the axis has room, that is a single one.
pub struct Column {
    pub from: u64,
    pub to: u64,
    /// Its middle, and the room that it has, in pixels.
    pub x: f64,
    pub width: f64,
    pub summary: Summary,
    pub shortfalls: Tally,
}

/// The best class of one index, in a chart of points.
pub struct Dot {
    pub index: u64,
    pub at: Point,
    pub degrees: f64,
}

pub struct Plot {
    pub quantity: Quantity,
    pub window: Window,
    /// Without its series.
    pub chart: Chart,
    pub columns: Vec<Column>,
    pub dots: Vec<Dot>,
    /// What is known so far, which may end before the window does.
    pub survey: Option<Rc<SurveyAnswers>>,
    pub shortfalls: Option<Rc<Shortfalls>>,
    /// The last index that is known.
    pub limit: u64,
}

impl Plot {
    pub fn of(scene: &Scene) -> Rc<Self> {
        let (quantity, goal) = (Options::of(scene.state).quantity, window(scene.state));
        let survey = scene.work.kept::<SurveyAnswers>();
        let shortfalls = scene.work.kept::<Shortfalls>().filter(|_| quantity == Quantity::Best);
        let mut limit = survey.as_ref().map_or(0, |survey| survey.limit());
        if quantity == Quantity::Best {
            limit = limit.min(shortfalls.as_ref().map_or(0, |found| found.limit()));
        }
        let window = scene.motion.glide("window", goal);
        let (from, to) = (goal.range().0, goal.range().1.min(limit));
        let ends = scene.work.memo((quantity, from, to), || {
            let known = survey.as_ref().filter(|_| from <= to);
            Ends::of(quantity, known.map(|survey| survey.summary(from, to)).unwrap_or_default(), to)
        });
        // Each chart has its own units, so there is no way from the ends of one to another's.
        let name = quantity.name();
        let (low, high) = scene.motion.glide(name, (ends.0, ends.1));
        let scale = scene.theme.scale;
        let frame = Chart::frame_in(scene.above_legend(&legend::entries(scene)), scale);

        scene.work.memo((quantity, window, limit, frame, [low, high, scale]), || {
            let x = index_axis(window, frame.width(), scale);
            let y = value_axis(quantity, low, high, frame.height() / (48.0 * scale));
            let chart = Chart::new(frame, x, y);
            let (columns, dots) = Default::default();
            let mut plot =
                Self { quantity, window, chart, columns, dots, survey, shortfalls, limit };
            (plot.columns, plot.dots) = (plot.find_columns(), plot.find_dots());
            plot
        })
    }

    pub fn x(&self, index: u64) -> f64 {
        self.chart.screen((index as f64, self.chart.y.from)).x
    }

    /// The pixels between an index and the next.
    pub fn spacing(&self, index: u64) -> f64 {
        self.x(index + 1) - self.x(index)
    }

    /// The value that a chart of points gives to a greatest minimum ÷ J.
    pub fn height(&self, ratio: f64) -> f64 {
        match self.quantity {
            Quantity::Snr if ratio == 1.0 => zero_of(&self.chart.y),
            Quantity::Snr => loss(ratio),
            _ => ratio,
        }
    }

    /// The point of an index, if this is a chart of points and the index has a class.
    pub fn dot(&self, index: u64) -> Option<Dot> {
        let ratio = self.survey.as_ref().filter(|_| self.quantity.has_dots())?.ratio(index)?;
        let at = self.chart.screen((index as f64, self.height(ratio)));
        Some(Dot { index, at, degrees: sine(ratio).asin().to_degrees() })
    }

    fn find_dots(&self) -> Vec<Dot> {
        let frame = self.chart.frame;
        let count = if self.quantity.has_dots() { SAMPLES_A_PIXEL * frame.width() } else { 1.0 };
        let dots = self.window.sample(count).into_iter().filter_map(|index| self.dot(index));
        dots.filter(|dot| frame.contains(dot.at)).collect()
    }

    fn find_columns(&self) -> Vec<Column> {
        let (Some(survey), frame) = (&self.survey, self.chart.frame) else { return Vec::new() };
        let first_from = |x: f64| self.chart.x_at(Point::new(x, 0.0)).ceil() as u64;
        let column = |left: f64| {
            let (from, to) = (first_from(left), (first_from(left + 1.0) - 1).min(self.limit));
            (from <= to).then(|| {
                let width = self.spacing(from).max(1.0);
                Column {
                    from,
                    to,
                    x: if width > 2.0 { self.x(from) } else { left + 0.5 },
                    width,
                    summary: survey.summary(from, to),
                    shortfalls: self
                        .shortfalls
                        .as_ref()
                        .map(|all| all.tally(from, to))
                        .unwrap_or_default(),
                }
            })
        };
        (frame.x0 as u32..frame.x1 as u32).map(f64::from).filter_map(column).collect()
    }
}

/// The ends of the upright axis. The SNR's are logarithms.
struct Ends(f64, f64);

impl Ends {
    fn of(quantity: Quantity, all: Summary, last: u64) -> Self {
        match quantity {
            Quantity::Classes => Self(0.0, f64::from(all.classes().most.max(2.0)) * 1.1),
            Quantity::Minimum => Self(0.86, 1.007),
            Quantity::Snr => {
                let least = loss(f64::from(all.ratios.most).max(0.95)).ln();
                Self(least - 0.14 * (0.3_f64.ln() - least), 0.3_f64.ln())
            }
            Quantity::Share => Self(0.0, 104.0),
            // The share of the indices that lose grows with the last of them.
            Quantity::Best => Self(0.0, (12.0 * (last.max(1) as f64).log10() - 8.0).max(15.0)),
        }
    }
}

fn index_axis(window: Window, width: f64, scale: f64) -> Axis {
    let (from, to) = window.range();
    // Across decades the ticks are short; within one they may have every digit.
    let widest = if to > 10 * from { short(5000.0) } else { format!("{to}0") };
    window.axis(width / (text_width(&widest, 13.0 * scale) + 14.0 * scale))
}

fn value_axis(quantity: Quantity, low: f64, high: f64, count: f64) -> Axis {
    let count = count.max(3.0);
    match quantity {
        Quantity::Classes => Axis::round(low, high, count, 1.0, ""),
        Quantity::Minimum => Axis::round(low, high, count, 0.0, ""),
        Quantity::Share | Quantity::Best => Axis::round(low, high, count, 0.0, "%"),
        Quantity::Snr => {
            let mut axis = Axis::log(low.exp(), high.exp(), count.min(8.0), "");
            let floor = axis.value(0.11);
            axis.ticks.retain(|&(value, _)| value > floor);
            for (value, words) in axis.ticks.iter_mut().filter(|tick| tick.0 < 5e-4) {
                let exponent = (-value.log10() - 1e-9).ceil();
                let mantissa = (*value * 10f64.powf(exponent)).round();
                let power = format!("10⁻{}", superscript(exponent as u64));
                *words = if mantissa == 1.0 { power } else { String::new() };
            }
            axis.ticks.insert(0, (zero_of(&axis), "0".into()));
            axis
        }
    }
}

/// A logarithmic axis has no zero, so it gets a row of its own at the foot.
fn zero_of(axis: &Axis) -> f64 {
    geometric(axis.from, axis.to, 0.035)
}

/// sin θ of a well-rounded lattice whose minimum ÷ J is this.
fn sine(ratio: f64) -> f64 {
    (0.75_f64.sqrt() / ratio).min(1.0)
}

/// How many dB such a lattice loses against the hexagonal shape.
pub fn loss(ratio: f64) -> f64 {
    let snr = |sine: f64| snr_of_shape(1.0, (1.0 - sine * sine).sqrt(), sine);
    snr(sine(1.0)) - snr(sine(ratio))
}
