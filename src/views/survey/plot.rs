//! The chart as it is laid out in this frame. Drawing and picking both read it.

use std::rc::Rc;

use kurbo::Point;

use super::{
    answers::{Shortfalls, Summary, SurveyAnswers},
    axes::{Ends, index_axis, loss, sine, value_axis, zero_of},
    legend,
    options::{Options, Quantity, window},
    tally::Tally,
    window::Window,
};
use crate::{
    drawing::Chart,
    state::{Named, ViewOptions},
    views::common::Scene,
};

/// How many indices a chart of points tries, for each pixel of its width.
const SAMPLES_A_PIXEL: f64 = 14.0;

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
        let survey = scene.work.results.get::<SurveyAnswers>();
        let shortfalls =
            scene.work.results.get::<Shortfalls>().filter(|_| quantity == Quantity::Best);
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
        // The mean always has room in the key, or the chart would change its size under a drag.
        let frame = Chart::frame_in(scene.above_legend(&legend::entries(scene, true)), scale);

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
        dots.filter(|dot| frame.contains(dot.at) && dot.index <= self.window.range().1).collect()
    }

    fn find_columns(&self) -> Vec<Column> {
        let (Some(survey), frame) = (&self.survey, self.chart.frame) else { return Vec::new() };
        let last = self.limit.min(self.window.range().1);
        let first = self.window.range().0;
        // Crowded columns start at round numbers, where their sums come in whole blocks.
        let first_from = |x: f64| {
            let [index, next] = [x, x + 1.0].map(|x| self.chart.x_at(Point::new(x, 0.0)));
            let grain = 1 << (((next - index) / 2.0) as u64).max(1).ilog2();
            ((index.ceil() as u64 - 1) / grain * grain + 1).max(first)
        };
        let column = |left: f64| {
            let (from, to) = (first_from(left), (first_from(left + 1.0) - 1).min(last));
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
