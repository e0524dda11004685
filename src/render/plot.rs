//! Charts, drawn by plotters: on the canvas through plotters-canvas, and for exports into marks.

use std::ops::Range;

use kurbo::{Point, Rect};
use plotters::{
    coord::ranged1d::{KeyPointHint, NoDefaultFormatting, ValueFormatter},
    prelude::*,
    style::text_anchor::HPos,
};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingErrorKind,
};
use plotters_canvas::CanvasBackend;

use super::pen::Pen;
use crate::drawing::{
    self, Align, Axis, Chart, Figure, Mark, Paint, Series, Stroke, Text, corners,
};

/// The strip beside the plotting area that holds the axis and its ticks. Labels overhang it.
const AXIS_STRIP: i32 = 10;

/// One backend for both uses, so that plotters' generic code is in the download once.
pub enum Surface<'a> {
    Canvas(CanvasBackend, &'a mut Pen),
    Marks(&'a mut Vec<Mark>),
}

pub fn draw(chart: &Chart, figure: &Figure, surface: Surface) {
    // Only a canvas can fail, and then there is nothing to show the failure on.
    let _ = try_draw(chart, figure, surface);
}

fn try_draw(chart: &Chart, figure: &Figure, surface: Surface) -> Option<()> {
    let ink =
        |color: drawing::Color| RGBAColor(color.0[0], color.0[1], color.0[2], color.opacity());
    let (frame, theme) = (chart.frame, figure.theme);
    let corner = (frame.x0 as i32 - AXIS_STRIP, frame.y0 as i32);
    let size = (frame.width() as i32 + AXIS_STRIP + 1, frame.height() as i32 + AXIS_STRIP + 1);
    let area = surface.into_drawing_area().shrink(corner, size);
    let mut context = ChartBuilder::on(&area)
        .x_label_area_size(AXIS_STRIP)
        .y_label_area_size(AXIS_STRIP)
        .build_cartesian_2d(Scale(&chart.x), Scale(&chart.y))
        .ok()?;
    let labels = ink(theme.muted);
    context
        .configure_mesh()
        .bold_line_style(ink(theme.faint.fade(0.18)))
        .axis_style(ink(theme.faint))
        .set_all_tick_mark_size(3)
        .label_style((Text::FONT, (12.0 * theme.scale).round()).into_font().color(&labels))
        .draw()
        .ok()?;
    for series in &chart.series {
        match series {
            Series::Bars(bars, color) => context
                .draw_series(bars.iter().map(|&bar| Rectangle::new(bar, ink(*color).filled())))
                .ok()?,
            Series::Line(points, stroke) => {
                let style = ShapeStyle {
                    stroke_width: stroke.width.round() as u32,
                    ..ink(stroke.color).into()
                };
                context.draw_series([PathElement::new(points.clone(), style)]).ok()?
            }
        };
    }
    Some(())
}

/// An axis with the figure's own ticks.
struct Scale<'a>(&'a Axis);

impl Ranged for Scale<'_> {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, (start, end): (i32, i32)) -> i32 {
        start + (self.0.share(*value).clamp(0.0, 1.0) * f64::from(end - start)).round() as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        let ticks = self.0.ticks.iter().filter(|_| !hint.weight().allow_light_points());
        ticks.map(|(value, _)| *value).collect()
    }

    fn range(&self) -> Range<f64> {
        self.0.from..self.0.to
    }
}

impl ValueFormatter<f64> for Scale<'_> {
    fn format_ext(&self, value: &f64) -> String {
        let tick = self.0.ticks.iter().find(|(at, _)| at == value);
        tick.map_or_else(String::new, |(_, words)| words.replace('-', "−"))
    }
}

type Drawn = Result<(), DrawingErrorKind<<CanvasBackend as DrawingBackend>::ErrorType>>;

fn color(BackendColor { rgb: (red, green, blue), alpha }: BackendColor) -> drawing::Color {
    drawing::Color([red, green, blue, 255]).fade(alpha)
}

fn point((x, y): BackendCoord) -> Point {
    Point::new(x.into(), y.into())
}

impl Surface<'_> {
    fn add(&mut self, mark: Mark) -> Drawn {
        if let Self::Marks(marks) = self {
            marks.push(mark);
        }
        Ok(())
    }
}

impl DrawingBackend for Surface<'_> {
    type ErrorType = <CanvasBackend as DrawingBackend>::ErrorType;

    /// Any size that holds the figure will do: a chart is placed by its own frame.
    fn get_size(&self) -> (u32, u32) {
        (1 << 20, 1 << 20)
    }

    fn ensure_prepared(&mut self) -> Drawn {
        Ok(())
    }

    fn present(&mut self) -> Drawn {
        Ok(())
    }

    fn draw_pixel(&mut self, at: BackendCoord, color: BackendColor) -> Drawn {
        self.draw_rect(at, at, &color, true)
    }

    fn draw_line<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
    ) -> Drawn {
        self.draw_path([from, to], style)
    }

    /// A bar is never thinner than a pixel, so no peak is lost.
    fn draw_rect<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
        _: bool,
    ) -> Drawn {
        let to = (to.0.max(from.0 + 1), to.1.max(from.1 + 1));
        let (bar, color) = (Rect::from_points(point(from), point(to)), color(style.color()));
        if let Self::Canvas(_, pen) = self {
            // plotters-canvas would write the colour out anew for each of some thousand bars.
            pen.fill(bar, color);
            return Ok(());
        }
        self.add(Mark::Path(corners(bar).to_vec(), Paint::Fill(color)))
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Drawn {
        let path: Vec<_> = path.into_iter().collect();
        match (&mut *self, &path[..]) {
            // plotters-canvas puts a single line on whole pixels, which keeps axes sharp.
            (Self::Canvas(canvas, _), &[from, to]) => canvas.draw_line(from, to, style),
            (Self::Canvas(canvas, _), _) => canvas.draw_path(path, style),
            (_, [] | [_]) => Ok(()),
            _ => {
                let stroke = Stroke {
                    color: color(style.color()),
                    width: style.stroke_width().into(),
                    dashed: false,
                };
                self.add(Mark::Path(path.into_iter().map(point).collect(), Paint::Stroke(stroke)))
            }
        }
    }

    fn draw_text<S: BackendTextStyle>(&mut self, text: &str, style: &S, at: BackendCoord) -> Drawn {
        match self {
            _ if text.is_empty() => Ok(()),
            Self::Canvas(canvas, pen) => {
                pen.forget();
                canvas.draw_text(text, style, at)
            }
            Self::Marks(_) => {
                // Labels hang under the one axis, and end left of the other.
                let mut text = Text::new(point(at), text, style.size(), color(style.color()));
                match style.anchor().h_pos {
                    HPos::Center => text.at.y += text.size / 2.0,
                    _ => text.align = Align::End,
                }
                self.add(Mark::Text(text))
            }
        }
    }

    /// plotters would measure in the DOM, which is slow and impossible in a native test.
    fn estimate_text_size<S: BackendTextStyle>(
        &self,
        text: &str,
        style: &S,
    ) -> Result<(u32, u32), DrawingErrorKind<Self::ErrorType>> {
        Ok((drawing::text_width(text, style.size()) as u32, style.size() as u32))
    }
}
