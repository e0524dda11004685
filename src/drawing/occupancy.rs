//! Which parts of a figure are taken. It is a bitmap, so a test costs the same however many are.

use std::ops::Range;

use kurbo::{Rect, Size};

/// The side of the square that a bit stands for, in pixels.
const CELL: f64 = 2.0;
const BITS: usize = u64::BITS as usize;

#[derive(Clone)]
pub struct Occupancy {
    columns: usize,
    rows: usize,
    /// By strips of 64 columns, and in each by row.
    words: Vec<u64>,
}

impl Occupancy {
    pub fn new(size: Size) -> Self {
        let [columns, rows] = [size.width, size.height].map(|side| (side / CELL).ceil() as usize);
        Self { columns, rows, words: vec![0; columns.div_ceil(BITS) * rows] }
    }

    pub fn take(&mut self, rect: Rect) {
        for (words, mask) in self.strips(rect) {
            for word in &mut self.words[words] {
                *word |= mask;
            }
        }
    }

    pub fn release(&mut self, rect: Rect) {
        for (words, mask) in self.strips(rect) {
            for word in &mut self.words[words] {
                *word &= !mask;
            }
        }
    }

    /// Takes all that another of the same size has taken.
    pub fn include(&mut self, other: &Self) {
        for (word, other) in self.words.iter_mut().zip(&other.words) {
            *word |= other;
        }
    }

    pub fn is_free(&self, rect: Rect) -> bool {
        self.strips(rect).all(|(words, mask)| self.words[words].iter().all(|word| word & mask == 0))
    }

    /// The cells that a rectangle touches, as ranges of words with the bits that count in them.
    fn strips(&self, rect: Rect) -> impl Iterator<Item = (Range<usize>, u64)> + use<> {
        let columns = cells(rect.x0, rect.x1, self.columns);
        let rows = cells(rect.y0, rect.y1, self.rows);
        let strip_length = self.rows;
        (columns.start / BITS..columns.end.div_ceil(BITS)).map(move |strip| {
            // In 128 bits, since all 64 of a word may be wanted.
            let bits_before =
                |column: usize| (1u128 << column.saturating_sub(strip * BITS).min(BITS)) - 1;
            let mask = (bits_before(columns.end) - bits_before(columns.start)) as u64;
            let first_word = strip * strip_length;
            (first_word + rows.start..first_word + rows.end, mask)
        })
    }
}

/// Those of `count` cells in a line that the pixels between two places touch.
fn cells(from: f64, to: f64, count: usize) -> Range<usize> {
    let end = ((to / CELL).ceil() as usize).min(count);
    ((from / CELL) as usize).min(end)..end
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_a_list_of_rectangles_to_within_a_cell() {
        let mut rng = fastrand::Rng::with_seed(5);
        let whole = Rect::new(0.0, 0.0, 701.0, 333.0);
        let mut rect = || {
            let corner = (rng.f64() * 800.0 - 50.0, rng.f64() * 400.0 - 50.0);
            Rect::from_origin_size(corner, (rng.f64() * 150.0, rng.f64() * 20.0))
        };
        let taken: Vec<_> = (0..40).map(|_| rect()).collect();
        let mut occupancy = Occupancy::new(whole.size());
        taken.iter().for_each(|&rect| occupancy.take(rect));
        for asked in (0..5000).map(|_| rect()).filter(|&rect| whole.contains_rect(rect)) {
            let hit = |margin| taken.iter().any(|t| t.overlaps(asked.inflate(margin, margin)));
            assert!(if occupancy.is_free(asked) { !hit(0.0) } else { hit(CELL) });
        }
    }
}
