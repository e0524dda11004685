//! Axes and series, which the renderers draw with plotters.

use kurbo::{Point, Rect};

use super::{Align, Axis, Color, Figure, Mark, Stroke, Text, Viewport, World, text_width};

/// Data in the units of the axes. What lies beyond them is cut off.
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
    /// Whether faint lines cross the plotting area at the ticks.
    pub mesh: bool,
    /// Whether the axes and their ticks are drawn.
    pub axes: bool,
    /// The names of x and of y.
    pub titles: [String; 2],
}

impl Chart {
    pub fn new(frame: Rect, x: Axis, y: Axis) -> Self {
        Self { frame, x, y, series: Vec::new(), mesh: true, axes: true, titles: Default::default() }
    }

    /// Names the axes: x at the end of its tick labels, and y above its own.
    pub fn titled(self, x: &str, y: &str) -> Self {
        Self { titles: [x.into(), y.into()], ..self }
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
    /// Draws a chart under its title, which may be empty, and clips what follows to its plotting
    /// area.
    pub fn chart(&mut self, chart: &Chart, title: &str) {
        self.unclip();
        let (theme, frame, [x_title, y_title]) = (self.theme, chart.frame, &chart.titles);
        let mut chart = chart.clone();
        let mut at = Point::new(frame.x0 - 38.0 * theme.scale, frame.y0 - 16.0 * theme.scale);
        let (right, size) = (frame.x1 + 16.0, theme.normal_type());
        for words in [y_title, title].into_iter().filter(|words| !words.is_empty()) {
            // A short name stands right above the tick labels.
            at.x = at.x.max(frame.x0 - 7.0 - text_width(words, size));
            self.caption(Text::new(at, words, size, theme.ink), right - at.x);
            at.x += text_width(words, size) + size;
        }
        if !x_title.is_empty() {
            let at = Point::new(right, frame.y1 + 6.0 + theme.small_type() / 2.0);
            let name = Text::new(at, x_title, size, theme.ink).aligned(Align::End);
            let free = name.bounds().x0 - 8.0;
            let mut ticks = std::mem::take(&mut chart.x.ticks);
            for (value, words) in &mut ticks {
                let middle = frame.x0 + chart.x.share(*value) * frame.width();
                if middle + text_width(words, theme.small_type()) / 2.0 > free {
                    words.clear();
                }
            }
            chart.x.ticks = ticks;
            self.write_clear(name);
        }
        self.marks.push(Mark::Chart(chart.into()));
        self.clip = frame;
    }
}
