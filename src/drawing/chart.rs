//! Axes and series, which the renderers draw with plotters.

use kurbo::{Point, Rect};

use super::{Color, Figure, Mark, Stroke, Viewport, World, text_width};
use crate::notation::number::{decade, short, trimmed};

#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    pub from: f64,
    pub to: f64,
    pub ticks: Vec<(f64, String)>,
}

impl Axis {
    /// An axis with round ticks, about `count` of them at most, and no closer than `finest`.
    pub fn round(from: f64, to: f64, count: f64, finest: f64, unit: &str) -> Self {
        let rough = ((to - from) / count.max(1.0)).max(finest);
        let power = decade(rough);
        let step = [1.0, 2.0, 5.0].into_iter().find(|m| m * power >= rough).unwrap_or(10.0) * power;
        let places = (-step.log10()).ceil().max(0.0) as usize;
        let values = (0..60).map(|i| ((from / step - 1e-9).ceil() + f64::from(i)) * step);
        let words = |value: f64| if step >= 1e5 { short(value) } else { trimmed(value, places) };
        let ticks = values
            .take_while(|&value| value <= to + step * 1e-9)
            .map(|value| (value, words(value) + unit));
        Self { from, to, ticks: ticks.collect() }
    }

    /// A horizontal axis with as many round ticks as their labels leave room for.
    pub fn across(from: f64, to: f64, pixels: f64, scale: f64, finest: f64, unit: &str) -> Self {
        let dense = Self::round(from, to, pixels / (55.0 * scale), finest, unit);
        let widest = dense
            .ticks
            .iter()
            .map(|(_, words)| text_width(words, 12.0 * scale))
            .fold(0.0, f64::max);
        Self::round(from, to, pixels / (widest + 20.0).max(55.0 * scale), finest, unit)
    }

    pub fn share(&self, value: f64) -> f64 {
        (value - self.from) / (self.to - self.from)
    }

    fn value(&self, share: f64) -> f64 {
        self.from + share * (self.to - self.from)
    }
}

/// Data in the units of the axes. It must lie within them: plotters does not clip.
#[derive(Clone, Debug, PartialEq)]
pub enum Series {
    /// Each bar is two opposite corners.
    Bars(Vec<[World; 2]>, Color),
    Line(Vec<World>, Stroke),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Chart {
    /// The plotting area, in whole pixels. The tick labels lie left of it and below it.
    pub frame: Rect,
    pub x: Axis,
    pub y: Axis,
    pub series: Vec<Series>,
}

impl Chart {
    pub fn new(frame: Rect, x: Axis, y: Axis) -> Self {
        Self { frame, x, y, series: Vec::new() }
    }

    /// The plotting area in a part of a figure, with room for a title above and for tick labels.
    pub fn frame_in(part: Rect, scale: f64) -> Rect {
        let (x0, y0) = (part.x0 + 14.0 + 38.0 * scale, part.y0 + 26.0 * scale);
        Rect::new(x0, y0, (part.x1 - 22.0).max(x0 + 8.0), (part.y1 - 24.0 * scale).max(y0 + 8.0))
            .round()
    }

    /// The axes of what a viewport shows.
    pub fn of_viewport(viewport: &Viewport, scale: f64) -> Self {
        let frame = viewport.frame;
        let (left, bottom) = viewport.world(Point::new(frame.x0, frame.y1));
        let (right, top) = viewport.world(Point::new(frame.x1, frame.y0));
        let x = Axis::across(left, right, frame.width(), scale, 0.0, "");
        Self::new(frame, x, Axis::round(bottom, top, frame.height() / (45.0 * scale), 0.0, ""))
    }

    pub fn screen(&self, (x, y): World) -> Point {
        let Rect { x0, y1, .. } = self.frame;
        Point::new(
            x0 + self.x.share(x) * self.frame.width(),
            y1 - self.y.share(y) * self.frame.height(),
        )
    }

    /// The value of x at a point.
    pub fn x_at(&self, point: Point) -> f64 {
        self.x.value((point.x - self.frame.x0) / self.frame.width())
    }
}

impl Figure {
    /// Draws a chart under its title, and clips what follows to its plotting area.
    pub fn chart(&mut self, chart: &Chart, title: &str) {
        self.unclip();
        let at = Point::new(
            chart.frame.x0 - 38.0 * self.theme.scale,
            chart.frame.y0 - 14.0 * self.theme.scale,
        );
        let title = super::Text::new(at, title, self.type_size(), self.theme.ink);
        self.caption(title, chart.frame.x1 + 16.0 - at.x);
        self.marks.push(Mark::Chart(chart.clone()));
        self.clip = chart.frame;
    }
}
