//! A figure's ground, written as anti-aliased pixels into a buffer: for crowds and grid lines, many
//! times quicker than canvas paths.
//!
//! The picture is made in bands, so the buffer stays small and in the processor's cache.

mod band;
mod shapes;
mod stamp;
#[cfg(test)]
mod tests;

use std::borrow::Cow;

use kurbo::{Point, Rect, TranslateScale, Vec2};

use super::plot;
use crate::drawing::{Figure, GroundPart, Mark, Paint, Rhombus, Stipple};
pub use band::GUTTER;
use band::{Band, Ink, Pixel};
use stamp::Brush;

const BAND_PIXELS: usize = 1 << 18;

/// What is drawn on each band in turn.
enum Pass<'a> {
    Mark(Cow<'a, Mark>),
    Stipple(&'a Stipple, Rect, Brush),
    Rhombi(&'a [Rhombus], Rect),
}

/// A picture in the making, at `ratio` pixels to the CSS pixel.
pub struct Raster<'a> {
    passes: Vec<Pass<'a>>,
    ratio: f64,
    background: Ink,
    pixels: Vec<Pixel>,
    /// The length of a row, with its gutter.
    width: usize,
    top: usize,
    height: usize,
}

impl<'a> Raster<'a> {
    pub fn new(figure: &'a Figure, (width, height): (usize, usize), ratio: f64) -> Self {
        let mut passes = Vec::new();
        for part in &figure.ground {
            match part {
                GroundPart::Marks(marks) => {
                    passes.extend(plot::expand(marks, &figure.theme).map(Pass::Mark));
                }
                GroundPart::Stipple(stipple, clip) => {
                    passes.push(Pass::Stipple(stipple, *clip, Brush::new(stipple.glyph, ratio)))
                }
                GroundPart::Rhombi(rhombi, clip) => passes.push(Pass::Rhombi(rhombi, *clip)),
            }
        }
        let width = GUTTER + width;
        let rows = (BAND_PIXELS / width).clamp(1, height);
        let pixels = vec![[0; 4]; (rows * width + GUTTER).next_multiple_of(4)];
        let background = Ink::new(figure.theme.background);
        Self { passes, ratio, background, pixels, width, top: 0, height }
    }

    /// Takes the first of the marks above the ground, as far as they are fills and thin lines, and
    /// gives back the rest. They cost less here than as canvas paths. A wider line needs the
    /// canvas's round joins.
    pub fn take_over(&mut self, marks: &'a [Mark]) -> &'a [Mark] {
        let is_simple = |mark: &&Mark| match mark {
            Mark::Path(_, paint) | Mark::Circle(_, _, paint) => match paint {
                Paint::Fill(_) => true,
                Paint::Stroke(stroke) => stroke.width <= 1.0,
            },
            Mark::Text(_) | Mark::Chart(_) => false,
        };
        let (taken, rest) = marks.split_at(marks.iter().take_while(is_simple).count());
        self.passes.extend(taken.iter().map(|mark| Pass::Mark(Cow::Borrowed(mark))));
        rest
    }

    /// The next band's first row, and its bytes. Each row starts with [`GUTTER`] pixels to skip.
    pub fn next_band(&mut self) -> Option<(usize, &[u8])> {
        let Self { top, width, ratio, .. } = *self;
        let rows = ((self.pixels.len() - GUTTER) / width).min(self.height - top);
        if rows == 0 {
            return None;
        }
        self.top += rows;
        self.background.cover(self.pixels.as_chunks_mut().0);
        let mut band = Band { pixels: &mut self.pixels, width: width as i32, rows: rows as i32 };
        let to_band = TranslateScale::new(Vec2::new(GUTTER as f64, -(top as f64)), ratio);
        let area = to_band.inverse() * Rect::new(-1.0, -1.0, width as f64 + 1.0, rows as f64 + 1.0);
        for pass in &mut self.passes {
            match pass {
                Pass::Mark(mark) => shapes::mark(&mut band, mark, to_band),
                Pass::Stipple(stipple, clip, brush) => band.within(to_band * *clip, |band| {
                    stipple.each(area, &mut |at, color| {
                        let Point { x, y } = to_band * at;
                        brush.paint(band, x, y, color);
                    });
                }),
                Pass::Rhombi(rhombi, clip) => band.within(to_band * *clip, |band| {
                    for Rhombus { centre, half, color } in *rhombi {
                        shapes::rhombus(band, to_band * *centre, *half * ratio, *color);
                    }
                }),
            }
        }
        Some((top, self.pixels[..rows * width].as_flattened()))
    }
}
