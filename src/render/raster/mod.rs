//! Stipples, written as anti-aliased pixels into a buffer: many times quicker than canvas paths.
//!
//! The picture is made in bands, so the buffer stays small and in the processor's cache.

mod band;
mod stamp;

use kurbo::{Point, Rect};

use crate::drawing::{Color, Stipple};
pub use band::GUTTER;
use band::{Band, Ink, Pixel};
use stamp::Brush;

const BAND_PIXELS: usize = 1 << 18;

/// A picture in the making, at `ratio` pixels to the CSS pixel.
pub struct Raster<'a> {
    stipples: &'a [Stipple],
    brushes: Vec<Brush>,
    ratio: f64,
    background: Color,
    pixels: Vec<Pixel>,
    /// The length of a row, with its gutter.
    width: usize,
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
        let brushes = stipples.iter().map(|stipple| Brush::new(stipple.glyph, ratio)).collect();
        let width = GUTTER + width;
        let rows = (BAND_PIXELS / width).clamp(1, height);
        let pixels = vec![[0; 4]; (rows * width + GUTTER).next_multiple_of(4)];
        Self { stipples, brushes, ratio, background, pixels, width, top: 0, height }
    }

    /// The next band's first row, and its bytes. Each row starts with [`GUTTER`] pixels to skip.
    pub fn next_band(&mut self) -> Option<(usize, &[u8])> {
        let Self { top, width, ratio, .. } = *self;
        let rows = ((self.pixels.len() - GUTTER) / width).min(self.height - top);
        if rows == 0 {
            return None;
        }
        self.top += rows;
        Ink::new(self.background).cover(self.pixels.as_chunks_mut().0);
        let mut band = Band { pixels: &mut self.pixels, width: width as i32, rows: rows as i32 };
        let area = Rect::new(-1.0, top as f64 - 1.0, width as f64, (top + rows) as f64 + 1.0);
        let (left, above) = (GUTTER as f64, top as f64);
        for (stipple, brush) in self.stipples.iter().zip(&mut self.brushes) {
            stipple.each(area.scale_from_origin(ratio.recip()), &mut |at: Point, color| {
                brush.paint(&mut band, at.x * ratio + left, at.y * ratio - above, color);
            });
        }
        Some((top, self.pixels[..rows * width].as_flattened()))
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;
    use crate::drawing::{Glyph, Spots};

    /// The red of each pixel, by rows, of a white glyph on black; and the number of bands.
    fn picture(glyph: Glyph, at: [f32; 2], size: (usize, usize)) -> (Vec<Vec<u8>>, usize) {
        let stipples = [Stipple { glyph, spots: Spots::List(vec![(at, Color([255; 4]))]) }];
        let mut raster = Raster::new(&stipples, Color([0, 0, 0, 255]), size, 2.0);
        let (mut rows, mut bands) = (Vec::new(), 0);
        while let Some((top, bytes)) = raster.next_band() {
            assert_eq!(top, rows.len());
            assert!(bytes.chunks(4).all(|pixel| pixel[3] == 255));
            let red = |row: &[u8]| row.iter().step_by(4).skip(GUTTER).copied().collect();
            rows.extend(bytes.chunks(4 * (GUTTER + size.0)).map(red));
            bands += 1;
        }
        (rows, bands)
    }

    const SQRT_12: f64 = 3.464_101_615_137_754_4;

    const GLYPHS: [(Glyph, f64); 7] = [
        (Glyph::Disc(3.0), PI * 9.0),
        (Glyph::Disc(40.0), PI * 1600.0),
        (Glyph::Disc(62.0), PI * 3844.0),
        (Glyph::Ring(6.0, 2.0), PI * 20.0),
        (Glyph::Ring(40.0, 2.0), PI * 156.0),
        (Glyph::Hexagon(5.0), SQRT_12 * 25.0),
        (Glyph::Hexagon(30.0), SQRT_12 * 900.0),
    ];

    #[test]
    fn a_glyph_has_its_area_and_its_centre_even_across_two_bands() {
        for (glyph, area) in GLYPHS {
            let (rows, bands) = picture(glyph, [300.3, 64.1], (2044, 256));
            let mut sums = [0.0; 3];
            for (y, row) in rows.iter().enumerate() {
                for (x, &red) in row.iter().enumerate() {
                    let weight = f64::from(red) / 255.0;
                    sums[0] += weight;
                    sums[1] += weight * (x as f64 + 0.5);
                    sums[2] += weight * (y as f64 + 0.5);
                }
            }
            assert_eq!(bands, 2);
            assert!((sums[0] / 4.0 / area - 1.0).abs() < 0.02, "{glyph:?}");
            assert!((sums[1] / sums[0] - 600.6).abs() < 0.26, "{glyph:?}");
            assert!((sums[2] / sums[0] - 128.2).abs() < 0.26, "{glyph:?}");
        }
    }

    #[test]
    fn a_glyph_over_an_edge_is_cut_off_and_nothing_else() {
        let mut rng = fastrand::Rng::with_seed(2);
        for (glyph, _) in GLYPHS {
            let whole = picture(glyph, [70.25, 70.25], (280, 280)).0;
            for _ in 0..200 {
                let reach = 2 * glyph.reach() as usize + 4;
                let [left, top] = [0; 2].map(|_| rng.usize(140 - reach..140 + reach));
                let (width, height) = (rng.usize(1..12), rng.usize(1..12));
                let at = [left, top].map(|cut| 70.25 - cut as f32 / 2.0);
                let part: Vec<_> =
                    whole[top..top + height].iter().map(|row| &row[left..left + width]).collect();
                assert_eq!(picture(glyph, at, (width, height)).0, part, "{glyph:?} at {at:?}");
            }
        }
    }
}
