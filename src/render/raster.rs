//! Stipples, written as anti-aliased pixels into a buffer: many times quicker than canvas paths.
//!
//! The picture is made in bands, so the buffer stays small and in the processor's cache.

use kurbo::{Point, Rect};

use crate::figure::drawing::{Color, Glyph, Stipple};

/// Red, green, blue and opacity.
type Pixel = [u8; 4];

const BAND_PIXELS: usize = 1 << 18;
/// A glyph up to this radius is worked out once for each of `PHASES`² places within a pixel.
const LARGEST_STAMP: f64 = 14.0;
const PHASES: usize = 4;

/// Calls `deliver(top, rows)` with each band of a picture that is `ratio` pixels to the CSS pixel.
pub fn paint(
    stipples: &[Stipple],
    background: Color,
    (width, height): (usize, usize),
    ratio: f64,
    deliver: &mut dyn FnMut(usize, &[u8]),
) {
    let rows = (BAND_PIXELS / width).clamp(1, height);
    let blank = vec![background.0; width];
    let mut pixels = vec![[0; 4]; width * rows];
    let brushes: Vec<_> =
        stipples.iter().map(|stipple| Brush::new(stipple.glyph, ratio, width)).collect();
    for top in (0..height).step_by(rows) {
        let rows = rows.min(height - top);
        let mut band = Band { pixels: &mut pixels[..width * rows], width, rows };
        band.pixels.chunks_exact_mut(width).for_each(|row| row.copy_from_slice(&blank));
        let area = Rect::new(-1.0, top as f64 - 1.0, width as f64 + 1.0, (top + rows) as f64 + 1.0);
        for (stipple, brush) in stipples.iter().zip(&brushes) {
            stipple.each(area.scale_from_origin(ratio.recip()), |at, color| {
                brush.paint(&mut band, Point::new(at.x * ratio, at.y * ratio - top as f64), color);
            });
        }
        deliver(top, band.pixels.as_flattened());
    }
}

struct Band<'a> {
    pixels: &'a mut [Pixel],
    width: usize,
    rows: usize,
}

/// Spreads the channels over 64 bits, so that one multiplication scales them all.
#[inline(always)]
fn spread(pixel: Pixel) -> u64 {
    let value = u64::from(u32::from_le_bytes(pixel));
    (value | value << 24) & 0x00ff_00ff_00ff_00ff
}

/// Lays `ink` on a pixel with a strength from 0 to 256.
#[inline(always)]
fn blend(pixel: &mut Pixel, ink: u64, strength: u32) {
    let strength = u64::from(strength);
    let mixed = (spread(*pixel) * (256 - strength) + ink * strength) >> 8 & 0x00ff_00ff_00ff_00ff;
    *pixel = ((mixed | mixed >> 24) as u32).to_le_bytes();
}

/// One pixel of a stamp.
struct Touch {
    /// Its distance in the buffer from the stamp's top left corner.
    offset: u32,
    x: u8,
    y: u8,
    strength: u16,
}

struct Brush {
    /// In device pixels.
    glyph: Glyph,
    /// How many pixels a stamp reaches from its middle one.
    margin: i32,
    /// Empty for a large glyph.
    stamps: Vec<Vec<Touch>>,
}

impl Brush {
    fn new(glyph: Glyph, ratio: f64, width: usize) -> Self {
        let glyph = match glyph {
            Glyph::Disc(radius) => Glyph::Disc(radius * ratio),
            Glyph::Ring(radius, thickness) => Glyph::Ring(radius * ratio, thickness * ratio),
            Glyph::Hexagon(apothem) => Glyph::Hexagon(apothem * ratio),
        };
        let margin = (glyph.reach().min(LARGEST_STAMP) + 0.5).ceil() as i32;
        let stamp = |phase: usize| {
            let centre =
                |step: usize| f64::from(margin) + (step as f64 + 0.5) / PHASES as f64 - 0.5;
            let side = 2 * margin as u8 + 1;
            let mut touches = Vec::new();
            for (x, y) in (0..side).flat_map(|y| (0..side).map(move |x| (x, y))) {
                let (dx, dy) =
                    (f64::from(x) - centre(phase % PHASES), f64::from(y) - centre(phase / PHASES));
                let strength = coverage(glyph, dx, dy) as u16;
                if strength > 4 {
                    touches.push(Touch {
                        offset: u32::from(y) * width as u32 + u32::from(x),
                        x,
                        y,
                        strength,
                    });
                }
            }
            touches
        };
        let count = if glyph.reach() <= LARGEST_STAMP { PHASES * PHASES } else { 0 };
        Self { glyph, margin, stamps: (0..count).map(stamp).collect() }
    }

    #[inline(always)]
    fn paint(&self, band: &mut Band, at: Point, color: Color) {
        let Color([red, green, blue, opacity]) = color;
        let (ink, opacity) = (spread([red, green, blue, 255]), u32::from(opacity) + 1);
        if self.stamps.is_empty() {
            return self.paint_rows(band, at, ink, opacity);
        }
        let (x, y) = ((at.x * PHASES as f64).floor() as i32, (at.y * PHASES as f64).floor() as i32);
        let stamp = &self.stamps[y as usize % PHASES * PHASES + x as usize % PHASES];
        let (left, top) =
            (x.div_euclid(PHASES as i32) - self.margin, y.div_euclid(PHASES as i32) - self.margin);
        let (width, rows) = (band.width as i32, band.rows as i32);
        if left >= 0 && top >= 0 && left + 2 * self.margin < width && top + 2 * self.margin < rows {
            let pixels = &mut band.pixels[(top * width + left) as usize..];
            for touch in stamp {
                blend(
                    &mut pixels[touch.offset as usize],
                    ink,
                    (u32::from(touch.strength) * opacity) >> 8,
                );
            }
        } else {
            for touch in stamp {
                let (x, y) = (left + i32::from(touch.x), top + i32::from(touch.y));
                if x >= 0 && x < width && y >= 0 && y < rows {
                    blend(
                        &mut band.pixels[(y * width + x) as usize],
                        ink,
                        (u32::from(touch.strength) * opacity) >> 8,
                    );
                }
            }
        }
    }

    /// Paints a large glyph row by row. Only the pixels on its rim need their coverage.
    fn paint_rows(&self, band: &mut Band, at: Point, ink: u64, opacity: u32) {
        let reach = self.glyph.reach() + 1.0;
        let hollow =
            if let Glyph::Ring(_, thickness) = self.glyph { Some(thickness) } else { None };
        for y in (at.y - reach) as usize..((at.y + reach + 1.0) as usize).min(band.rows) {
            let dy = y as f64 + 0.5 - at.y;
            let (outer, inner) = (
                half_width(self.glyph, dy, 0.5),
                half_width(self.glyph, dy, -0.5 - hollow.unwrap_or(0.0)),
            );
            let [start, core, core_end, end] = [-outer, -inner, inner, outer]
                .map(|dx| ((at.x + dx + 0.5) as usize).min(band.width));
            let row = &mut band.pixels[y * band.width..][..band.width];
            for x in (start..core).chain(core_end..end) {
                blend(
                    &mut row[x],
                    ink,
                    (coverage(self.glyph, x as f64 + 0.5 - at.x, dy) * opacity) >> 8,
                );
            }
            match hollow {
                Some(_) => {}
                None if opacity == 256 => {
                    fill(&mut row[core..core_end], ((ink | ink >> 24) as u32).to_le_bytes())
                }
                None => row[core..core_end].iter_mut().for_each(|pixel| blend(pixel, ink, opacity)),
            }
        }
    }
}

/// Four pixels a store, where `slice::fill` would take them one at a time.
fn fill(pixels: &mut [Pixel], pixel: Pixel) {
    let (fours, rest) = pixels.as_chunks_mut::<4>();
    fours.fill([pixel; 4]);
    rest.fill(pixel);
}

/// How much of the pixel at this offset from its centre a glyph covers, from 0 to 256.
#[inline(always)]
fn coverage(glyph: Glyph, dx: f64, dy: f64) -> u32 {
    let within = |depth: f64| (((depth + 0.5) * 256.0) as u32).min(256);
    let distance = (dx * dx + dy * dy).sqrt();
    match glyph {
        Glyph::Disc(radius) => within(radius - distance),
        Glyph::Ring(radius, thickness) => {
            within(radius - distance) - within(radius - thickness - distance)
        }
        Glyph::Hexagon(apothem) => within(apothem - dx.abs())
            .min(within(apothem - dx.abs() / 2.0 - dy.abs() * 0.75_f64.sqrt())),
    }
}

/// Half the width, at a height, of the glyph's outline moved outwards by `grow`.
#[inline(always)]
fn half_width(glyph: Glyph, dy: f64, grow: f64) -> f64 {
    match glyph {
        Glyph::Disc(radius) | Glyph::Ring(radius, _) => {
            ((radius + grow).powi(2) - dy * dy).max(0.0).sqrt()
        }
        Glyph::Hexagon(apothem) => {
            (2.0 * (apothem + grow) - dy.abs() * 3f64.sqrt()).clamp(0.0, apothem + grow)
        }
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;
    use crate::figure::drawing::Spots;

    #[test]
    fn a_glyph_has_its_area_and_its_centre_even_across_two_bands() {
        let (width, at) = (2048, [300.3, 64.1]);
        for (glyph, area) in [
            (Glyph::Disc(3.0), PI * 9.0),
            (Glyph::Disc(40.0), PI * 1600.0),
            (Glyph::Ring(6.0, 2.0), PI * 20.0),
            (Glyph::Ring(40.0, 2.0), PI * 156.0),
            (Glyph::Hexagon(5.0), 12f64.sqrt() * 25.0),
            (Glyph::Hexagon(30.0), 12f64.sqrt() * 900.0),
        ] {
            let stipple = Stipple { glyph, spots: Spots::List(vec![(at, Color([255; 4]))]) };
            let (mut bands, mut sums) = (0, [0.0; 3]);
            paint(&[stipple], Color([0, 0, 0, 255]), (width, 256), 2.0, &mut |top, bytes| {
                bands += 1;
                for (at, pixel) in bytes.chunks(4).enumerate() {
                    let weight = f64::from(pixel[0]) / 255.0;
                    sums[0] += weight;
                    sums[1] += weight * ((at % width) as f64 + 0.5);
                    sums[2] += weight * ((at / width + top) as f64 + 0.5);
                    assert_eq!(pixel[3], 255);
                }
            });
            assert_eq!(bands, 2);
            assert!((sums[0] / 4.0 / area - 1.0).abs() < 0.02, "{glyph:?}");
            assert!(
                (sums[1] / sums[0] - 600.6).abs() < 0.15
                    && (sums[2] / sums[0] - 128.2).abs() < 0.15
            );
        }
    }
}
