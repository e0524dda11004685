//! Charts, drawn by plotters: on the canvas through plotters-canvas, and otherwise into marks.

mod backend;

use std::{borrow::Cow, cell::Cell, ops::Range};

use kurbo::{Affine, Point, Rect};
use plotters::{
    coord::ranged1d::{KeyPointHint, NoDefaultFormatting, ValueFormatter},
    prelude::*,
};

use crate::drawing::{self, Axis, Chart, Mark, Series, Stroke, Theme, World, clip};
pub use backend::PlotTarget;
use backend::{Backend, units};

/// The strip beside the plotting area that holds the axis and its ticks. Labels overhang it.
const AXIS_STRIP: f64 = 10.0;

pub fn draw(chart: &Chart, theme: &Theme, surface: PlotTarget) {
    // Only a canvas can fail, and then there is nothing to show the failure on.
    let _ = try_draw(chart, theme, surface);
}

/// The marks, with each chart replaced by its lines, bars and labels.
pub fn expand<'a>(marks: &'a [Mark], theme: &'a Theme) -> impl Iterator<Item = Cow<'a, Mark>> {
    marks.iter().flat_map(|mark| {
        let mut parts = Vec::new();
        let plain = match mark {
            Mark::Chart(chart) => {
                draw(chart, theme, PlotTarget::Marks(&mut parts));
                None
            }
            _ => Some(Cow::Borrowed(mark)),
        };
        plain.into_iter().chain(parts.into_iter().map(Cow::Owned))
    })
}

fn ink(color: drawing::Color) -> RGBAColor {
    RGBAColor(color.0[0], color.0[1], color.0[2], color.opacity())
}

fn line_style(stroke: Stroke) -> ShapeStyle {
    ink(stroke.color).stroke_width(units(stroke.width) as u32)
}

fn try_draw(chart: &Chart, theme: &Theme, surface: PlotTarget) -> Option<()> {
    let (frame, dashed, strip) = (chart.frame, Cell::new(false), units(AXIS_STRIP));
    let corner = (units(frame.x0) - strip, units(frame.y0));
    let size = (units(frame.width()) + strip + 1, units(frame.height()) + strip + 1);
    let area = Backend { surface, theme, dashed: &dashed }.into_drawing_area().shrink(corner, size);
    let mut context = ChartBuilder::on(&area)
        .x_label_area_size(strip)
        .y_label_area_size(strip)
        .build_cartesian_2d(Shares(&chart.x), Shares(&chart.y))
        .ok()?;

    let mut mesh = context.configure_mesh();
    mesh.bold_line_style(line_style(Stroke::solid(theme.faint.fade(0.2), 1.0)))
        .axis_style(line_style(Stroke::solid(theme.faint, 1.0)))
        .set_all_tick_mark_size(units(3.0));
    if !chart.mesh {
        mesh.disable_mesh();
    }
    if !chart.axes {
        mesh.disable_axes();
    }
    mesh.draw().ok()?;

    let to_shares = Affine::scale_non_uniform(frame.width().recip(), -frame.height().recip())
        .pre_translate(-Point::new(frame.x0, frame.y1).to_vec2());
    let share = |point: Point| World::from(to_shares * point);
    // Each series is first cut down to the frame, since plotters would bend it along the edge.
    for series in &chart.series {
        match series {
            Series::Bars(bars, fill) => {
                let bars = bars
                    .iter()
                    .map(|&[from, to]| Rect::from_points(chart.screen(from), chart.screen(to)))
                    .filter(|bar| bar.overlaps(frame))
                    .map(|bar| bar.intersect(frame).round())
                    .map(|bar| [bar.origin(), Point::new(bar.x1, bar.y1)].map(share));
                context
                    .draw_series(bars.map(|bar| Rectangle::new(bar, ink(*fill).filled())))
                    .ok()?;
            }
            Series::Line(points, stroke) => {
                let points: Vec<_> = points.iter().map(|&point| chart.screen(point)).collect();
                let pieces = clip::polyline(&points, frame.inflate(1e-6, 1e-6));
                let path = |piece: Vec<Point>| {
                    PathElement::new(
                        Vec::from_iter(piece.into_iter().map(share)),
                        line_style(*stroke),
                    )
                };
                dashed.set(stroke.dashed);
                context.draw_series(pieces.into_iter().map(path)).ok()?;
            }
        }
    }
    Some(())
}

/// An axis from 0 to 1, with the figure's own ticks.
struct Shares<'a>(&'a Axis);

impl Ranged for Shares<'_> {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, share: &f64, (start, end): (i32, i32)) -> i32 {
        start + (share.clamp(0.0, 1.0) * f64::from(end - start)).round() as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        // plotters asks once more, for a finer mesh between the ticks.
        if hint.weight().allow_light_points() {
            return Vec::new();
        }
        self.0.ticks.iter().map(|(value, _)| self.0.share(*value)).collect()
    }

    fn range(&self) -> Range<f64> {
        0.0..1.0
    }
}

impl ValueFormatter<f64> for Shares<'_> {
    fn format_ext(&self, share: &f64) -> String {
        let tick = self.0.ticks.iter().find(|(value, _)| self.0.share(*value) == *share);
        tick.map_or_else(String::new, |(_, words)| words.clone())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn paths(series: Series) -> Vec<Vec<Point>> {
        let axis = Axis::round(0.0, 1.0, 5.0, 0.0, "");
        let chart = Chart::new(Rect::new(50.0, 20.0, 450.0, 120.0), axis.clone(), axis);
        let chart = Chart { series: vec![series], mesh: false, axes: false, ..chart };
        let (marks, theme) = ([Mark::Chart(chart.into())], Theme::paper(1.0));
        expand(&marks, &theme).map(|mark| mark.points().unwrap().to_vec()).collect()
    }

    #[test]
    fn a_gentle_slope_is_no_staircase_and_ends_at_the_frame() {
        let points = (0..=200).map(|at| f64::from(at) / 100.0).map(|x| (x, 0.5 + 0.03 * x));
        let pen = Theme::paper(1.0).pen(drawing::Color::rgb(0), 1.5);
        let line = paths(Series::Line(points.collect(), pen)).concat();
        assert!((line[line.len() - 1].x - 450.0).abs() < 0.1);
        assert!(line.iter().all(|at| (at.y - 70.0 + 3.0 * (at.x - 50.0) / 400.0).abs() < 0.1));
    }
}
