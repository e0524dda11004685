//! Where plotters draws. It knows whole numbers only, so it is given units much finer than a pixel.

use std::cell::Cell;

use kurbo::{Point, Rect, Vec2};
use plotters::style::text_anchor::HPos;
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
};
use plotters_canvas::CanvasBackend;

use crate::{
    drawing::{Align, Color, Mark, Paint, Stroke, Text, Theme, corners},
    render::pen::Pen,
};

const UNITS_PER_PIXEL: f64 = 32.0;

pub fn units(pixels: f64) -> i32 {
    (pixels * UNITS_PER_PIXEL).round() as i32
}

fn point((x, y): BackendCoord) -> Point {
    Point::new(f64::from(x) / UNITS_PER_PIXEL, f64::from(y) / UNITS_PER_PIXEL)
}

fn color(BackendColor { rgb: (red, green, blue), alpha }: BackendColor) -> Color {
    Color([red, green, blue, 255]).fade(alpha)
}

pub enum PlotTarget<'a> {
    Canvas(CanvasBackend, &'a mut Pen),
    Marks(&'a mut Vec<Mark>),
}

/// One backend for both surfaces, so that plotters' generic code is in the download once.
pub struct Backend<'a, 'b> {
    pub surface: PlotTarget<'a>,
    pub theme: &'b Theme,
    /// Whether lines are dashed, which plotters' styles cannot say.
    pub dashed: &'b Cell<bool>,
}

type Fault = <CanvasBackend as DrawingBackend>::ErrorType;
type Drawn = Result<(), DrawingErrorKind<Fault>>;

impl DrawingBackend for Backend<'_, '_> {
    type ErrorType = Fault;

    /// Any size that holds the figure will do: a chart is placed by its own frame.
    fn get_size(&self) -> (u32, u32) {
        (1 << 24, 1 << 24)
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

    /// A line of the axes or the mesh. It goes through the middle of pixels, which keeps it sharp.
    fn draw_line<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
    ) -> Drawn {
        let sharp = |end| {
            let Point { x, y } = point(end).round();
            (units(x + 0.5), units(y + 0.5))
        };
        self.draw_path([sharp(from), sharp(to)], style)
    }

    /// A bar is never thinner than a pixel, so no peak is lost.
    fn draw_rect<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
        _: bool,
    ) -> Drawn {
        let bar = Rect::from_points(point(from), point(to)).round();
        let bar = bar.with_size((bar.width().max(1.0), bar.height().max(1.0)));
        let color = color(style.color());
        match &mut self.surface {
            // plotters-canvas would write the colour out anew for each of some thousand bars.
            PlotTarget::Canvas(_, pen) => pen.fill(bar, color),
            PlotTarget::Marks(marks) => {
                marks.push(Mark::Path(corners(bar).into(), Paint::Fill(color)))
            }
        }
        Ok(())
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Drawn {
        let (path, width): (Vec<_>, f64) =
            (path.into_iter().collect(), style.stroke_width().into());
        let stroke = Stroke { color: color(style.color()), width, dashed: self.dashed.get() };
        match &mut self.surface {
            _ if path.len() < 2 => Ok(()),
            PlotTarget::Canvas(canvas, pen) => {
                pen.context.save();
                let _ = pen.context.scale(UNITS_PER_PIXEL.recip(), UNITS_PER_PIXEL.recip());
                pen.dash(stroke.dashes());
                let drawn = canvas.draw_path(path, style);
                pen.context.restore();
                drawn
            }
            PlotTarget::Marks(marks) => {
                let stroke = Stroke { width: width / UNITS_PER_PIXEL, ..stroke };
                marks
                    .push(Mark::Path(path.into_iter().map(point).collect(), Paint::Stroke(stroke)));
                Ok(())
            }
        }
    }

    /// A tick's label, in the figure's own type. It is mathematics unless it has words.
    fn draw_text<S: BackendTextStyle>(&mut self, text: &str, style: &S, at: BackendCoord) -> Drawn {
        let (at, size, color) = (point(at), self.theme.small_type(), self.theme.muted);
        let mut label = if text.contains(|c: char| c == '$' || c.is_ascii_alphabetic()) {
            Text::new(at, text, size, color)
        } else {
            Text::math(at, text, size, color)
        };
        // Labels hang under the one axis, and end left of the other.
        match style.anchor().h_pos {
            HPos::Center => label.at += Vec2::new(0.0, size / 2.0),
            _ => label.align = Align::End,
        }
        let Some(label) = self.theme.lettered(label) else { return Ok(()) };
        match &mut self.surface {
            _ if text.is_empty() => {}
            PlotTarget::Canvas(_, pen) => {
                pen.write([&label].into_iter(), self.theme.background).unwrap_or(())
            }
            PlotTarget::Marks(marks) => marks.push(Mark::Text(label)),
        }
        Ok(())
    }

    /// plotters would measure in the DOM, but places tick labels by their anchors alone.
    fn estimate_text_size<S: BackendTextStyle>(
        &self,
        _: &str,
        _: &S,
    ) -> Result<(u32, u32), DrawingErrorKind<Fault>> {
        Ok((0, 0))
    }
}
