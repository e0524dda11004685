//! The chart as it is laid out in this frame. Drawing and picking both read it.

use std::rc::Rc;

use hexwell::math::arc;
use kurbo::{Point, Rect};

use super::{
    answers::{Shortfalls, Summary, SurveyAnswers},
    axes::{ValueRange, index_axis, snr_loss, value_axis, zero_of},
    legend,
    options::{Options, Quantity, shows_spread, window},
    row_layout,
    spread::{self, Disc},
    tally::Tally,
    totals::Totals,
    window::IndexWindow,
};
use crate::{
    drawing::{Chart, Role},
    state::{Named, ViewOptions},
    views::common::Scene,
};

/// How many indices a chart of points tries, for each pixel of its width.
const SAMPLES_A_PIXEL: f64 = 14.0;
/// An index with more pixels than this stands at its true place, and not in the middle of a pixel.
const NARROW_COLUMN: f64 = 2.0;
/// The totals have up to eight digits, and need this much more room than other ticks.
const LONG_LABEL_ALLOWANCE: f64 = 14.0;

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

impl Column {
    pub fn is_narrow(&self) -> bool {
        self.width <= NARROW_COLUMN
    }
}

/// The best class of one index, in a chart of points.
pub struct Dot {
    pub index: u64,
    pub at: Point,
    pub degrees: f64,
}

pub struct Plot {
    pub quantity: Quantity,
    pub window: IndexWindow,
    /// Without its series.
    pub chart: Chart,
    /// Where the chart ends, with the labels under it.
    pub bottom: f64,
    pub columns: Vec<Column>,
    pub dots: Vec<Dot>,
    /// Whether discs stand in for the bars of the numbers of classes.
    pub shows_spread: bool,
    pub discs: Vec<Disc>,
    /// What is known so far, which may end before the window does. Shortfalls and totals are here
    /// only for their own charts.
    pub survey: Option<Rc<SurveyAnswers>>,
    pub shortfalls: Option<Rc<Shortfalls>>,
    pub totals: Option<Rc<Totals>>,
    /// The last index that is known.
    pub limit: u64,
}

/// The part of the pane that the chart has, with its title and labels.
fn chart_area(scene: &Scene, quantity: Quantity) -> Rect {
    // The mean always has room in the key, or the chart would change its size under a drag.
    let mut area = scene.above_legend(&legend::entries(scene, true));
    area.y1 -= row_layout::height(scene);
    if quantity == Quantity::Total && scene.theme.needs_room_for(Role::Label) {
        area.x0 += LONG_LABEL_ALLOWANCE * scene.theme.scale;
    }
    area
}

impl Plot {
    pub fn of(scene: &Scene) -> Rc<Self> {
        let theme = scene.theme;
        let quantity = Options::of(scene.state).quantity;
        let results = &scene.work.results;
        let survey = results.get::<SurveyAnswers>();
        let mut limit = survey.as_ref().map_or(0, |survey| survey.limit());
        let mut shortfalls = None;
        let mut totals = None;
        if quantity == Quantity::Best {
            shortfalls = results.get::<Shortfalls>();
            limit = limit.min(shortfalls.as_ref().map_or(0, |shortfalls| shortfalls.limit()));
        } else if quantity == Quantity::Total {
            totals = results.get::<Totals>();
            limit = limit.min(totals.as_ref().map_or(0, |totals| totals.limit()));
        }

        let goal = window(scene.state);
        let window = scene.motion.glide("window", goal);
        let from = goal.range().0;
        let to = goal.range().1.min(limit);
        let fitted = scene.work.memo((quantity, from, to), || {
            let summary = match &survey {
                Some(survey) if from <= to => survey.summary(from, to),
                _ => Summary::default(),
            };
            ValueRange::of(quantity, (from, to), summary, totals.as_deref())
        });
        // Each chart has its own units, so there is no way from the ends of one to another's.
        let (low, high) = scene.motion.glide(quantity.name(), (fitted.low, fitted.high));
        let values = ValueRange { low, high };

        let area = chart_area(scene, quantity);
        let shows_spread = shows_spread(scene.state);
        scene.work.memo((quantity, shows_spread, window, values, limit, area, *theme), || {
            let frame = Chart::frame_in(area, theme);
            let x = index_axis(window, frame.width(), theme);
            let y = value_axis(quantity, values, frame.height(), theme);
            let mut plot = Self {
                quantity,
                window,
                chart: Chart::new(frame, x, y),
                bottom: area.y1,
                columns: Vec::new(),
                dots: Vec::new(),
                shows_spread,
                discs: Vec::new(),
                survey,
                shortfalls,
                totals,
                limit,
            };
            plot.columns = plot.find_columns();
            if quantity.has_dots() {
                plot.dots = plot.find_dots();
            }
            if shows_spread && let Some(survey) = &plot.survey {
                plot.discs = spread::discs(survey, window, &plot.chart, theme.scale);
            }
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
            Quantity::Snr => snr_loss(ratio),
            _ => ratio,
        }
    }

    /// The point of an index, if this is a chart of points and the index has a class.
    pub fn dot(&self, index: u64) -> Option<Dot> {
        if !self.quantity.has_dots() {
            return None;
        }
        let ratio = self.survey.as_ref()?.ratio(index)?;
        let at = self.chart.screen((index as f64, self.height(ratio)));
        let (_, sine) = arc::shape_of_ratio(ratio);
        Some(Dot { index, at, degrees: sine.asin().to_degrees() })
    }

    /// What the chart of totals, or that of the spread, plots for one index, if it is known.
    pub fn count(&self, index: u64) -> Option<u64> {
        if index > self.limit {
            None
        } else if self.shows_spread {
            Some(self.survey.as_ref()?.class_count(index).into())
        } else {
            Some(self.totals.as_ref()?.up_to(index))
        }
    }

    fn find_dots(&self) -> Vec<Dot> {
        let frame = self.chart.frame;
        let indices = self.window.sample(SAMPLES_A_PIXEL * frame.width());
        let dots = indices.into_iter().filter_map(|index| self.dot(index));
        dots.filter(|dot| frame.contains(dot.at) && dot.index <= self.window.range().1).collect()
    }

    fn find_columns(&self) -> Vec<Column> {
        let Some(survey) = &self.survey else { return Vec::new() };
        let frame = self.chart.frame;
        let left_edges = (frame.x0 as u32..frame.x1 as u32).map(f64::from);
        left_edges.filter_map(|left| self.column(left, survey)).collect()
    }

    /// The column of pixels with this left edge, if it holds an index.
    fn column(&self, left: f64, survey: &SurveyAnswers) -> Option<Column> {
        let last = self.limit.min(self.window.range().1);
        let from = self.first_index_from(left);
        let to = (self.first_index_from(left + 1.0) - 1).min(last);
        if from > to {
            return None;
        }
        let width = self.spacing(from).max(1.0);
        let x = if width > NARROW_COLUMN { self.x(from) } else { left + 0.5 };
        let shortfalls =
            self.shortfalls.as_ref().map(|all| all.tally(from, to)).unwrap_or_default();
        Some(Column { from, to, x, width, summary: survey.summary(from, to), shortfalls })
    }

    /// Crowded columns start at round numbers, where their sums come in whole blocks.
    fn first_index_from(&self, left: f64) -> u64 {
        let [index, next] = [left, left + 1.0].map(|x| self.chart.x_at(Point::new(x, 0.0)));
        let half_a_column = (((next - index) / 2.0) as u64).max(1);
        let unit = 1 << half_a_column.ilog2();
        ((index.ceil() as u64 - 1) / unit * unit + 1).max(self.window.range().0)
    }
}
