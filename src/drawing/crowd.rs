//! Very many dots. They are gathered in short steps, and only the first in each pixel is kept.

use std::ops::Range;

use kurbo::{Point, Rect};

use super::{Color, Figure, Glyph, Spots, Stipple};

/// A step takes this many stretches of this many items, from all over the list. A crowd that is
/// only partly gathered is then a fair sample.
const STRETCH: usize = 64;

type Dots = Vec<([f32; 2], Color)>;

/// Adds one step's dots to a list, and says whether more steps are left.
type Step = Box<dyn FnMut(&mut Dots) -> bool>;

/// Dots that are still to come, with the position of their stipple in the figure.
pub(super) struct Crowd(usize, Step);

impl Figure {
    /// Dots at the places of `count` items. They come with [`gather`](Self::gather).
    pub fn scatter(
        &mut self,
        count: usize,
        place: impl Fn(usize) -> Point + 'static,
        radius: f64,
        color: Color,
    ) {
        let width = self.size.width as usize + 1;
        let seen = vec![false; width * (self.size.height as usize + 1)];
        let mut sieve = Sieve { clip: self.clip, width, color, seen };
        let (stride, mut offset) = (count.div_ceil(STRETCH), 0);
        let step = move |dots: &mut Dots| {
            let end = stride.min(offset + STRETCH);
            for start in (0..STRETCH).map(|part| part * stride) {
                sieve.add(start + offset..count.min(start + end), &place, dots);
            }
            offset = end;
            end < stride
        };
        self.crowds.push(Crowd(self.stipples.len(), Box::new(step)));
        self.stipples.push(Stipple { glyph: Glyph::Disc(radius), spots: Spots::List(Vec::new()) });
    }

    /// Adds some more scattered dots, and says whether any are left.
    pub fn gather(&mut self) -> bool {
        if let Some(Crowd(at, step)) = self.crowds.last_mut()
            && let Spots::List(dots) = &mut self.stipples[*at].spots
            && !step(dots)
        {
            self.crowds.pop();
        }
        !self.crowds.is_empty()
    }
}

struct Sieve {
    clip: Rect,
    width: usize,
    color: Color,
    seen: Vec<bool>,
}

impl Sieve {
    fn add(&mut self, mut items: Range<usize>, place: &impl Fn(usize) -> Point, dots: &mut Dots) {
        let (clip, width, seen) = (self.clip, self.width, &mut self.seen[..]);
        while items.start < items.end {
            let Point { x, y } = place(items.start);
            if x >= clip.x0 && x <= clip.x1 && y >= clip.y0 && y <= clip.y1 {
                // Browsers convert a float to a signed integer much sooner than to an unsigned one.
                let pixel = y as i32 as usize * width + x as i32 as usize;
                if pixel < seen.len() && !seen[pixel] {
                    seen[pixel] = true;
                    dots.push(([x as f32, y as f32], self.color));
                }
            }
            items.start += 1;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::drawing::Theme;

    #[test]
    fn every_pixel_that_is_hit_gets_one_dot_whatever_the_count() {
        for count in [0, 1, 63, 64, 65, 4096, 4097, 9999, 30_000] {
            let mut figure = Figure::new((200.0, 100.0).into(), &Theme::default());
            let place = |at: usize| Point::new((at % 200) as f64, (at / 200 % 100) as f64);
            figure.scatter(count, place, 1.0, Color::default());
            let mut steps = 1;
            while figure.gather() {
                steps += 1;
            }
            let mut pixels = Vec::new();
            figure.stipples[0].each(figure.clip, &mut |at, _| {
                pixels.push(at.y as usize * 200 + at.x as usize);
            });
            pixels.sort_unstable();
            assert!(pixels.into_iter().eq(0..count.min(20_000)), "{count}");
            assert_eq!(steps, count.div_ceil(4096).max(1));
        }
    }
}
