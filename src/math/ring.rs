//! The points of Λ whose norms lie in a range, for work on many indices at once.

use std::ops::Range;

use super::Eisenstein;

/// Visits each point at an angle from 0° to 30° whose norm is in the range, with that norm. Every
/// other point of the ring is a turned or mirrored copy of one of these.
pub(super) fn for_each_point(norms: Range<usize>, mut visit: impl FnMut(usize, usize, usize)) {
    for y in (0..).take_while(|y| 3 * y * y < norms.end) {
        // 4N(x, y) = (2x − y)² + 3y², so this x is the first in the ring or just short of it.
        let near = ((4 * norms.start).saturating_sub(3 * y * y).isqrt() + y) / 2;
        let mut x = near.max(2 * y);
        let mut norm = x * x - x * y + y * y;
        while norm < norms.end {
            if norm >= norms.start {
                visit(x, y, norm);
            }
            norm += 2 * x + 1 - y;
            x += 1;
        }
    }
}

/// The points at an angle in [0°, 60°) of every norm in a range.
#[derive(Clone, Debug, Default)]
pub(super) struct Ring {
    least: usize,
    /// Where each norm's points start, and where the last ones end.
    starts: Vec<usize>,
    points: Vec<Eisenstein>,
}

impl Ring {
    pub fn new(norms: Range<usize>) -> Self {
        let least = norms.start;
        let mut starts = vec![0; norms.len() + 1];
        let mut found = Vec::new();
        for_each_point(norms, |x, y, norm| {
            found.push((norm - least, x, y));
            if 0 < y && 2 * y < x {
                found.push((norm - least, x, x - y));
            }
        });
        // A counting sort: each entry becomes its norm's end, and falls to its start as it fills.
        for &(at, ..) in &found {
            starts[at] += 1;
        }
        let mut total = 0;
        for start in &mut starts {
            total += *start;
            *start = total;
        }
        let mut points = vec![Eisenstein::default(); total];
        for (at, x, y) in found {
            starts[at] -= 1;
            points[starts[at]] = Eisenstein::new(x as i64, y as i64);
        }
        Self { least, starts, points }
    }

    /// The points of a norm, or `None` if it is outside the range.
    pub fn of_norm(&self, norm: usize) -> Option<&[Eisenstein]> {
        let at = norm.checked_sub(self.least)?;
        let end = *self.starts.get(at + 1)?;
        Some(&self.points[self.starts[at]..end])
    }
}
