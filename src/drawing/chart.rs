//! Axes and series, which the renderers draw with plotters.

use kurbo::{Point, Rect};

use super::{
    Align, Axis, Color, Figure, Mark, Role, Stroke, Text, Theme, Viewport, World, text_width,
};

/// The room for the labels of the upright axis, of the level one, and for the title. All three grow
/// with the theme's scale.
const Y_LABELS_WIDTH: f64 = 38.0;
const X_LABELS_HEIGHT: f64 = 24.0;
const TITLE_HEIGHT: f64 = 26.0;
/// The margin beside the text, and all that is left round a chart without labels.
const MARGIN: f64 = 14.0;
/// The last label of the level axis overhangs the plotting area.
const RIGHT_MARGIN: f64 = 22.0;
/// A plotting area is never smaller, so that its axes have a direction.
const LEAST_SIDE: f64 = 8.0;
/// The pixels between the upright ticks of a viewport's chart, before scaling.
const TICK_PITCH: f64 = 45.0;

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

    /// The plotting area in a part of a figure, with room for a title above and for tick labels
    /// unless the theme leaves them out.
    pub fn frame_in(part: Rect, theme: &Theme) -> Rect {
        let Rect { x0, y0, x1, y1 } = if theme.needs_room_for(Role::Label) {
            Rect {
                x0: part.x0 + MARGIN + Y_LABELS_WIDTH * theme.scale,
                y0: part.y0 + TITLE_HEIGHT * theme.scale,
                x1: part.x1 - RIGHT_MARGIN,
                y1: part.y1 - X_LABELS_HEIGHT * theme.scale,
            }
        } else {
            part.inset(-MARGIN)
        };
        Rect::new(x0, y0, x1.max(x0 + LEAST_SIDE), y1.max(y0 + LEAST_SIDE)).round()
    }

    /// The axes of what a viewport shows.
    pub fn of_viewport(viewport: &Viewport, scale: f64) -> Self {
        let frame = viewport.frame;
        let (left, bottom) = viewport.world(Point::new(frame.x0, frame.y1));
        let (right, top) = viewport.world(Point::new(frame.x1, frame.y0));
        let x = Axis::across(left, right, frame.width(), scale, 0.0, "");
        let y = Axis::round(bottom, top, frame.height() / (TICK_PITCH * scale), 0.0, "");
        Self::new(frame, x, y)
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
        let mut chart = chart.clone();
        self.write_titles(&chart, title);
        if !chart.titles[0].is_empty() {
            self.name_level_axis(&mut chart);
        }
        self.clip = chart.frame;
        self.marks.push(Mark::Chart(chart.into()));
    }

    /// Writes the name of the upright axis and the title, in one line above the chart.
    fn write_titles(&mut self, chart: &Chart, title: &str) {
        let Theme { ink, scale, .. } = self.theme;
        let frame = chart.frame;
        let size = self.theme.normal_type();
        let mut at = Point::new(frame.x0 - Y_LABELS_WIDTH * scale, frame.y0 - 16.0 * scale);
        for words in [&chart.titles[1], title].into_iter().filter(|words| !words.is_empty()) {
            let width = text_width(words, size);
            // A short name stands right above the tick labels.
            at.x = at.x.max(frame.x0 - 7.0 - width);
            self.caption(Text::new(at, words, size, ink), end_of_text(frame) - at.x);
            at.x += width + size;
        }
    }

    /// Writes the name of the level axis at its end, in place of the tick labels that are there.
    fn name_level_axis(&mut self, chart: &mut Chart) {
        let theme = self.theme;
        let frame = chart.frame;
        let at = Point::new(end_of_text(frame), frame.y1 + 6.0 + theme.small_type() / 2.0);
        let name = Text::new(at, &chart.titles[0], theme.normal_type(), theme.ink);
        let name = name.aligned(Align::End);
        let end_of_labels = name.bounds().x0 - 8.0;
        let mut ticks = std::mem::take(&mut chart.x.ticks);
        for (value, label) in &mut ticks {
            let middle = frame.x0 + chart.x.share(*value) * frame.width();
            if middle + text_width(label, theme.small_type()) / 2.0 > end_of_labels {
                label.clear();
            }
        }
        chart.x.ticks = ticks;
        self.write_clear(name);
    }
}

/// How far to the right a title may reach.
fn end_of_text(frame: Rect) -> f64 {
    frame.x1 + 16.0
}
