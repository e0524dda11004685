//! Laying ink on pixels, four at a time with SIMD. These loops are the page's hottest, and a
//! call for each quad would double their time, so the smallest parts are always inlined.

use std::ops::Range;

use bytemuck::must_cast;
use kurbo::Rect;
use wide::{f32x4, i32x4, u16x8};

use crate::drawing::Color;

/// Red, green, blue and opacity.
pub type Pixel = [u8; 4];

/// Four pixels side by side.
pub type Quad = [Pixel; 4];

/// Every row starts with this many pixels that are not shown. A quad that hangs over the picture's
/// left or right edge lands in them, and so needs no clipping of its own.
pub const GUTTER: usize = 4;

/// Some whole rows of the picture, and the gutter of one more.
pub struct Band<'a> {
    pub pixels: &'a mut [Pixel],
    /// The length of a row, with its gutter.
    pub width: i32,
    pub rows: i32,
}

impl Band<'_> {
    /// The rows that meet a range of heights.
    pub fn rows_between(&self, top: f64, bottom: f64) -> Range<i32> {
        (top as i32).max(0)..(bottom.ceil() as i32).min(self.rows)
    }

    /// Inks a stretch of a row. From the x of four pixels' centres, `cover` says how much of each
    /// is covered. It is asked about a few pixels beyond the stretch too.
    #[inline(always)]
    pub fn shade(&mut self, y: i32, xs: Range<f32>, ink: Ink, cover: impl Fn(f32x4) -> f32x4) {
        let (from, to) = ((xs.start as i32).max(0), (xs.end.ceil() as i32).min(self.width));
        if from < to {
            let quads = self.pixels[(y * self.width + from) as usize..].as_chunks_mut().0;
            let mut x = f32x4::new([0.5, 1.5, 2.5, 3.5]) + from as f32;
            for quad in quads.iter_mut().take(((to - from) as usize).div_ceil(4)) {
                ink.touch(quad, Coverage::of_shares(cover(x)));
                x += f32x4::splat(4.0);
            }
        }
    }

    /// Inks the quad that starts at a pixel, if that is in the row.
    #[inline(always)]
    pub fn touch(&mut self, x: i32, y: i32, ink: Ink, coverage: Coverage) {
        if (0..self.width).contains(&x)
            && let Some(quad) = self.pixels[(y * self.width + x) as usize..].first_chunk_mut()
        {
            ink.touch(quad, coverage);
        }
    }

    /// Inks as many whole quads as fit in a stretch of a row, and returns the x at which they end.
    pub fn fill(&mut self, y: i32, xs: Range<i32>, ink: Ink) -> i32 {
        let from = xs.start.clamp(0, self.width);
        let length = (xs.end.min(self.width) - from).max(0) & !3;
        ink.cover(
            self.pixels[(y * self.width + from) as usize..][..length as usize].as_chunks_mut().0,
        );
        from + length
    }

    /// Paints, but leaves the pixels outside a rectangle as they were.
    pub fn within(&mut self, clip: Rect, paint: impl FnOnce(&mut Self)) {
        let (clip, width) = (clip.round(), self.width as usize);
        let [left, right] = [clip.x0, clip.x1].map(|x| (x as usize).min(width));
        let rows = self.rows_between(clip.y0, clip.y1);
        let outside = (0..self.rows).flat_map(|y| {
            let (left, right) = if rows.contains(&y) { (left, right) } else { (0, 0) };
            let start = y as usize * width;
            [start..start + left, start + right..start + width]
        });
        let mut saved = Vec::new();
        outside.clone().for_each(|range| saved.extend_from_slice(&self.pixels[range]));
        paint(self);
        let mut saved = &saved[..];
        for range in outside {
            let (part, rest) = saved.split_at(range.len());
            self.pixels[range].copy_from_slice(part);
            saved = rest;
        }
    }
}

/// Each lane, held between 0 and 1.
#[inline(always)]
pub fn saturate(shares: f32x4) -> f32x4 {
    shares.fast_max(f32x4::ZERO).fast_min(f32x4::ONE)
}

/// How much of each pixel of a quad is covered, from 0 to 256.
#[derive(Clone, Copy)]
pub struct Coverage(u16x8);

impl Coverage {
    pub fn new([a, b, c, d]: [u16; 4]) -> Self {
        Self(must_cast([a, a, b, b, c, c, d, d]))
    }

    #[inline(always)]
    pub fn of_shares(shares: f32x4) -> Self {
        let whole: i32x4 = (saturate(shares) * 256.0).fast_round_int();
        Self(must_cast::<i32x4, _>(whole | whole << 16))
    }
}

/// A colour in all four pixels.
#[derive(Clone, Copy)]
pub struct Ink {
    solid: u16x8,
    opacity: u8,
}

impl Ink {
    #[inline]
    pub fn new(Color([red, green, blue, opacity]): Color) -> Self {
        Self { solid: must_cast([u32::from_ne_bytes([red, green, blue, u8::MAX]); 4]), opacity }
    }

    /// Inks a quad that is partly covered.
    #[inline(always)]
    pub fn touch(self, quad: &mut Quad, Coverage(mut share): Coverage) {
        if self.opacity < u8::MAX {
            share = (share * u16x8::splat(self.opacity.into())) >> 8;
        }
        // A lane holds two channels, which are mixed in turn. A difference may wrap, but the sum
        // that it goes into is below 2¹⁶, and so comes out right.
        const LOW: u16x8 = u16x8::new([0x00ff; 8]);
        const HIGH: u16x8 = u16x8::new([0xff00; 8]);
        let old: u16x8 = must_cast(*quad);
        let first: u16x8 = (old << 8) + ((self.solid & LOW) - (old & LOW)) * share;
        let second: u16x8 = (old & HIGH) + ((self.solid >> 8) - (old >> 8)) * share;
        *quad = must_cast::<u16x8, _>(first >> 8 | second & HIGH);
    }

    /// Inks quads that are wholly covered.
    #[inline]
    pub fn cover(self, quads: &mut [Quad]) {
        if self.opacity == u8::MAX {
            quads.fill(must_cast(self.solid));
        } else {
            quads.iter_mut().for_each(|quad| self.touch(quad, Coverage::new([256; 4])));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ink_mixes_each_channel_as_plain_arithmetic_does() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let mut pixel = || [0; 4].map(|_| [0, 255, rng.u8(..)][rng.usize(..3)]);
            let (mut ink, old) = (pixel(), [pixel(), pixel(), pixel(), pixel()]);
            ink[3] = 255;
            let shares = [0, rng.u16(..=256), 256, rng.u16(..=256)];
            let mut new = old;
            Ink::new(Color(ink)).touch(&mut new, Coverage::new(shares));
            for (at, channel) in (0..16).map(|k| (k / 4, k % 4)) {
                let sum = u16::from(old[at][channel]) * (256 - shares[at])
                    + u16::from(ink[channel]) * shares[at];
                assert_eq!(u16::from(new[at][channel]), sum / 256);
            }
        }
    }
}
