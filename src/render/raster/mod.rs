//! Stipples, written as anti-aliased pixels into a buffer: many times quicker than canvas paths.
//!
//! The picture is made in bands, so the buffer stays small and in the processor's cache.

mod band;
mod stamp;

use kurbo::{Point, Rect};

use crate::figure::drawing::{Color, Stipple};
use band::{Band, Pixel};
use stamp::Brush;

const BAND_PIXELS: usize = 1 << 18;

/// A picture in the making, at `ratio` pixels to the CSS pixel.
pub struct Raster<'a> {
    stipples: &'a [Stipple],
    brushes: Vec<Brush>,
    ratio: f64,
    /// One row of background.
    blank: Vec<Pixel>,
    pixels: Vec<Pixel>,
    top: usize,
    height: usize,
}

impl<'a> Raster<'a> {
    pub fn new(
        stipples: &'a [Stipple],
        background: Color,
        (width, height): (usize, usize),
        ratio: f64,
    ) -> Self {
        let brushes =
            stipples.iter().map(|stipple| Brush::new(stipple.glyph, ratio, width)).collect();
        Self {
            stipples,
            brushes,
            ratio,
            blank: vec![background.0; width],
            pixels: Vec::with_capacity(BAND_PIXELS.min(width * height)),
            top: 0,
            height,
        }
    }

    /// The next band's first row, and its bytes.
    pub fn next_band(&mut self) -> Option<(usize, &[u8])> {
        let (top, width, ratio) = (self.top, self.blank.len(), self.ratio);
        let rows = (BAND_PIXELS / width).max(1).min(self.height - top);
        if rows == 0 {
            return None;
        }
        self.top += rows;
        self.pixels.clear();
        (0..rows).for_each(|_| self.pixels.extend_from_slice(&self.blank));
        let mut band = Band { pixels: &mut self.pixels, width: width as i32, rows: rows as i32 };
        let area = Rect::new(-1.0, top as f64 - 1.0, width as f64 + 1.0, (top + rows) as f64 + 1.0);
        for (stipple, brush) in self.stipples.iter().zip(&mut self.brushes) {
            stipple.each(area.scale_from_origin(ratio.recip()), &mut |at: Point, color| {
                brush.paint(&mut band, at.x * ratio, at.y * ratio - top as f64, color);
            });
        }
        Some((top, self.pixels.as_flattened()))
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;
    use crate::figure::drawing::{Glyph, Spots};

    #[test]
    fn a_glyph_has_its_area_and_its_centre_even_across_two_bands() {
        let (width, at) = (2048, [300.3, 64.1]);
        for (glyph, area) in [
            (Glyph::Disc(3.0), PI * 9.0),
            (Glyph::Disc(40.0), PI * 1600.0),
            (Glyph::Disc(62.0), PI * 3844.0),
            (Glyph::Ring(6.0, 2.0), PI * 20.0),
            (Glyph::Ring(40.0, 2.0), PI * 156.0),
            (Glyph::Hexagon(5.0), 12f64.sqrt() * 25.0),
            (Glyph::Hexagon(30.0), 12f64.sqrt() * 900.0),
        ] {
            let stipple = Stipple { glyph, spots: Spots::List(vec![(at, Color([255; 4]))]) };
            let (mut bands, mut sums) = (0, [0.0; 3]);
            let mut raster = Raster::new(
                std::slice::from_ref(&stipple),
                Color([0, 0, 0, 255]),
                (width, 256),
                2.0,
            );
            while let Some((top, bytes)) = raster.next_band() {
                bands += 1;
                for (at, pixel) in bytes.chunks(4).enumerate() {
                    let weight = f64::from(pixel[0]) / 255.0;
                    sums[0] += weight;
                    sums[1] += weight * ((at % width) as f64 + 0.5);
                    sums[2] += weight * ((at / width + top) as f64 + 0.5);
                    assert_eq!(pixel[3], 255);
                }
            }
            assert_eq!(bands, 2);
            assert!((sums[0] / 4.0 / area - 1.0).abs() < 0.02, "{glyph:?}");
            assert!(
                (sums[1] / sums[0] - 600.6).abs() < 0.26
                    && (sums[2] / sums[0] - 128.2).abs() < 0.26
            );
        }
    }
}
