//! Drawing and picking among very many points.

use kurbo::{Point, Rect};

use super::{Color, Figure, Glyph, Spots, Stipple};

impl Figure {
    /// Dots at the places of some items. Of those in the clip, the first in each pixel is kept.
    pub fn scatter<T>(
        &mut self,
        items: &[T],
        place: impl Fn(&T) -> Point,
        radius: f64,
        color: Color,
    ) {
        let width = self.size.width as usize + 1;
        let seen = vec![false; width * (self.size.height as usize + 1)];
        let mut sieve = Sieve { clip: self.clip, width, color, seen, kept: Vec::new() };
        items.chunks(CHUNK).for_each(|chunk| sieve.add(chunk, &place));
        self.stipples.push(Stipple { glyph: Glyph::Disc(radius), spots: Spots::List(sieve.kept) });
    }
}

/// Browsers optimise a WebAssembly function only between its calls, so a loop over a million items
/// is many calls of a small function.
const CHUNK: usize = 4096;

struct Sieve {
    clip: Rect,
    width: usize,
    color: Color,
    seen: Vec<bool>,
    kept: Vec<([f32; 2], Color)>,
}

impl Sieve {
    #[inline(never)]
    fn add<T>(&mut self, mut items: &[T], place: &impl Fn(&T) -> Point) {
        let (clip, width, seen) = (self.clip, self.width, &mut self.seen[..]);
        while let [item, rest @ ..] = items {
            let Point { x, y } = place(item);
            if x >= clip.x0 && x <= clip.x1 && y >= clip.y0 && y <= clip.y1 {
                // Browsers convert a float to a signed integer much sooner than to an unsigned one.
                let pixel = y as i32 as usize * width + x as i32 as usize;
                if pixel < seen.len() && !seen[pixel] {
                    seen[pixel] = true;
                    self.kept.push(([x as f32, y as f32], self.color));
                }
            }
            items = rest;
        }
    }
}

/// The item of a long list whose cost is least.
pub fn cheapest<T>(items: &[T], cost: impl Fn(&T) -> f64) -> Option<&T> {
    #[inline(never)]
    fn improve<'a, T>(
        best: &mut (f64, Option<&'a T>),
        mut items: &'a [T],
        cost: &impl Fn(&T) -> f64,
    ) {
        while let [item, rest @ ..] = items {
            let cost = cost(item);
            if cost < best.0 {
                *best = (cost, Some(item));
            }
            items = rest;
        }
    }
    let mut best = (f64::INFINITY, None);
    items.chunks(CHUNK).for_each(|chunk| improve(&mut best, chunk, &cost));
    best.1
}
