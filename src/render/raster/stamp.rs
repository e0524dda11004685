//! A lattice repeats one glyph, so its pixels are worked out once and then stamped.

use hexwell::math::{ROW_HEIGHT, SQRT_3};

use super::band::{Band, Coverage, Ink};
use crate::drawing::{Color, Glyph};

/// A stamp is made for each of `PHASES`² places within a pixel.
const PHASES: i32 = 4;
/// A glyph of a greater radius comes too seldom to be worth keeping, and may be far larger than
/// the picture. Only its part in the band is worked out.
const LARGEST_KEPT: f64 = 120.0;

/// The pixels of a glyph, relative to a corner.
#[derive(Default)]
struct Stamp {
    /// Partly covered quads, each with its `[x, y]`.
    rim: Vec<([i32; 2], Coverage)>,
    /// Wholly covered stretches of a row: `[x, y, length]`. A length is a multiple of 4.
    runs: Vec<[i32; 3]>,
}

pub struct Brush {
    /// In device pixels.
    glyph: Glyph,
    /// How many pixels a kept stamp reaches from its middle one.
    margin: i32,
    /// The bits of a phase that count.
    phase_mask: i32,
    /// By phase, each made on first use. Empty if stamps are not kept.
    stamps: Vec<Option<Stamp>>,
}

impl Brush {
    pub fn new(glyph: Glyph, ratio: f64) -> Self {
        let glyph = match glyph {
            Glyph::Disc(radius) => Glyph::Disc(radius * ratio),
            Glyph::Ring(radius, thickness) => Glyph::Ring(radius * ratio, thickness * ratio),
            Glyph::Hexagon(apothem) => Glyph::Hexagon(apothem * ratio),
        };
        let kept = if glyph.reach() <= LARGEST_KEPT { PHASES * PHASES } else { 0 };
        let margin = (glyph.reach() + 0.5).ceil() as i32;
        // A large glyph does not show an error of a quarter pixel, and so needs fewer stamps.
        let phase_mask = if margin > 16 { PHASES / 2 } else { PHASES - 1 };
        Self { glyph, margin, phase_mask, stamps: (0..kept).map(|_| None).collect() }
    }

    #[inline]
    pub fn paint(&mut self, band: &mut Band, x: f64, y: f64, color: Color) {
        let ink = Ink::new(color);
        if self.stamps.is_empty() {
            return Stamp::new(self.glyph, (x, y), (band.width, band.rows)).press(band, 0, 0, ink);
        }
        let (x, y) = ((x * PHASES as f64).floor() as i32, (y * PHASES as f64).floor() as i32);
        let (across, down) = (x & self.phase_mask, y & self.phase_mask);
        let (left, top) =
            ((x & -PHASES) / PHASES - self.margin, (y & -PHASES) / PHASES - self.margin);

        let stamp = match &mut self.stamps[(down * PHASES + across) as usize] {
            Some(stamp) => stamp,
            slot => {
                let half_step = f64::from(PHASES - self.phase_mask) / 2.0;
                let centre = |phase: i32| {
                    f64::from(self.margin) + (f64::from(phase) + half_step) / f64::from(PHASES)
                };
                let side = 2 * self.margin + 1;
                slot.insert(Stamp::new(self.glyph, (centre(across), centre(down)), (side, side)))
            }
        };
        stamp.press(band, left, top, ink);
    }
}

impl Stamp {
    /// The glyph's pixels within a box. Only those on its rim need their coverage worked out.
    fn new(glyph: Glyph, (cx, cy): (f64, f64), (columns, rows): (i32, i32)) -> Self {
        let mut stamp = Self::default();
        let reach = glyph.reach() + 1.0;
        let hollow = if let Glyph::Ring(_, thickness) = glyph { thickness } else { 0.0 };
        let column = |dx: f64| ((cx + dx + 0.5) as i32).clamp(0, columns);
        for y in ((cy - reach) as i32).max(0)..((cy + reach + 1.0) as i32).min(rows) {
            let dy = f64::from(y) + 0.5 - cy;
            let outer = half_width(glyph, dy, 0.5);
            let inner = half_width(glyph, dy, -0.5 - hollow);
            let (mut x, end, core, core_end) =
                (column(-outer), column(outer), column(-inner), column(inner));
            while x < end {
                let length = if x < core { 0 } else { (core_end - x) & -4 };
                // A single whole quad is sooner done with the rim than as a run.
                if length <= 4 {
                    let at = |k: i32| coverage(glyph, f64::from(x + k) + 0.5 - cx, dy);
                    stamp.rim.push(([x, y], Coverage::new([at(0), at(1), at(2), at(3)])));
                } else if hollow == 0.0 {
                    stamp.runs.push([x, y, length]);
                }
                x += length.max(4);
            }
        }
        stamp
    }

    fn press(&self, band: &mut Band, left: i32, top: i32, ink: Ink) {
        let (pixels, width, rows) = (&mut *band.pixels, band.width, band.rows);
        for ([x, y], coverage) in &self.rim {
            let (x, y) = (left + x, top + y);
            if (0..width).contains(&x)
                && (0..rows).contains(&y)
                && let Some(quad) = pixels[(y * width + x) as usize..].first_chunk_mut()
            {
                ink.touch(quad, *coverage);
            }
        }
        for [x, y, length] in &self.runs {
            let (y, from, to) = (top + y, left + x, left + x + length);
            // A run loses whole quads only, and what still hangs over lands in a gutter.
            let from = if from < 0 { from & 3 } else { from };
            let to = if to > width { width + 3 } else { to };
            if (0..rows).contains(&y) && from < to {
                let run = &mut pixels[(y * width + from) as usize..(y * width + to) as usize];
                ink.cover(run.as_chunks_mut().0);
            }
        }
    }
}

/// How much of the pixel at this offset from its centre a glyph covers, from 0 to 256.
fn coverage(glyph: Glyph, dx: f64, dy: f64) -> u16 {
    let within = |depth: f64| ((depth + 0.5) * 256.0).clamp(0.0, 256.0) as i32 as u16;
    let distance = (dx * dx + dy * dy).sqrt();
    match glyph {
        Glyph::Disc(radius) => within(radius - distance),
        Glyph::Ring(radius, thickness) => {
            within(radius - distance) - within(radius - thickness - distance)
        }
        Glyph::Hexagon(apothem) => {
            within(apothem - dx.abs()).min(within(apothem - dx.abs() / 2.0 - dy.abs() * ROW_HEIGHT))
        }
    }
}

/// Half the width, at a height, of the glyph's outline moved outwards by `grow`.
fn half_width(glyph: Glyph, dy: f64, grow: f64) -> f64 {
    match glyph {
        Glyph::Disc(radius) | Glyph::Ring(radius, _) => {
            ((radius + grow).powi(2) - dy * dy).max(0.0).sqrt()
        }
        Glyph::Hexagon(apothem) => {
            (2.0 * (apothem + grow) - dy.abs() * SQRT_3).min(apothem + grow).max(0.0)
        }
    }
}
