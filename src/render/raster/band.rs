//! Laying ink on pixels. These loops are the page's hottest, and the build optimises for size, so
//! they use plain indices and forced inlining.

use crate::figure::drawing::Color;

/// Red, green, blue and opacity.
pub type Pixel = [u8; 4];

const CHANNELS: u64 = 0x00ff_00ff_00ff_00ff;

/// Some whole rows of the picture.
pub struct Band<'a> {
    pub pixels: &'a mut [Pixel],
    pub width: i32,
    pub rows: i32,
}

/// Spreads the channels over 64 bits, so that one multiplication scales them all.
#[inline(always)]
fn spread(pixel: Pixel) -> u64 {
    let value = u32::from_le_bytes(pixel) as u64;
    (value | value << 24) & CHANNELS
}

#[derive(Clone, Copy)]
pub struct Ink {
    solid: Pixel,
    spread: u64,
    /// From 1 to 256.
    opacity: u32,
}

impl Ink {
    #[inline(always)]
    pub fn new(Color([red, green, blue, opacity]): Color) -> Self {
        let solid = [red, green, blue, 255];
        Self { solid, spread: spread(solid), opacity: opacity as u32 + 1 }
    }

    /// Inks a pixel that is covered from 0 to 256.
    #[inline(always)]
    pub fn touch(self, pixel: &mut Pixel, coverage: u32) {
        let strength = ((coverage * self.opacity) >> 8) as u64;
        let mixed = ((spread(*pixel) * (256 - strength) + self.spread * strength) >> 8) & CHANNELS;
        *pixel = ((mixed | mixed >> 24) as u32).to_le_bytes();
    }

    /// Inks pixels that are wholly covered.
    #[inline(always)]
    pub fn cover(self, mut pixels: &mut [Pixel]) {
        if self.opacity == 256 {
            let (mut fours, rest) = pixels.as_chunks_mut::<4>();
            // One SIMD store takes four pixels.
            let four = [self.solid; 4];
            while let [first, others @ ..] = fours {
                *first = four;
                fours = others;
            }
            pixels = rest;
        }
        while let [pixel, rest @ ..] = pixels {
            self.touch(pixel, 256);
            pixels = rest;
        }
    }
}
