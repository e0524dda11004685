//! Laying ink on pixels, four at a time with SIMD. These loops are the page's hottest, and the build
//! optimises for size, so they use plain indices and forced inlining.

use bytemuck::must_cast;
use wide::u16x8;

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

/// How much of each pixel of a quad is covered, from 0 to 256.
#[derive(Clone, Copy)]
pub struct Coverage(u16x8);

impl Coverage {
    pub fn new([a, b, c, d]: [u16; 4]) -> Self {
        Self(must_cast([a, a, b, b, c, c, d, d]))
    }
}

/// An opaque colour in all four pixels.
#[derive(Clone, Copy)]
pub struct Ink(u16x8);

impl Ink {
    #[inline(always)]
    pub fn new(Color(pixel): Color) -> Self {
        // `[word; 4]` would be filled by a loop.
        let word = u32::from_ne_bytes(pixel);
        Self(must_cast([word, word, word, word]))
    }

    /// Inks a quad that is partly covered.
    #[inline(always)]
    pub fn touch(self, quad: &mut Quad, Coverage(share): Coverage) {
        // A lane holds two channels, which are mixed in turn. A difference may wrap, but the sum
        // that it goes into is below 2¹⁶, and so comes out right.
        const LOW: u16x8 = u16x8::new([0x00ff; 8]);
        const HIGH: u16x8 = u16x8::new([0xff00; 8]);
        let old: u16x8 = must_cast(*quad);
        let first: u16x8 = (old << 8) + ((self.0 & LOW) - (old & LOW)) * share;
        let second: u16x8 = (old & HIGH) + ((self.0 >> 8) - (old >> 8)) * share;
        *quad = must_cast::<u16x8, _>(first >> 8 | second & HIGH);
    }

    /// Inks quads that are wholly covered.
    #[inline(always)]
    pub fn cover(self, mut quads: &mut [Quad]) {
        while let [first, second, third, fourth, rest @ ..] = quads {
            let ink: Quad = must_cast(self.0);
            (*first, *second, *third, *fourth) = (ink, ink, ink, ink);
            quads = rest;
        }
        while let [quad, rest @ ..] = quads {
            *quad = must_cast(self.0);
            quads = rest;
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
            let (ink, old) = (pixel(), [pixel(), pixel(), pixel(), pixel()]);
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
