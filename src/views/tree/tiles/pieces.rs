//! The tiles that a shot has in sight, row by row.

use std::ops::Range;

use hexwell::math::{Generator, Run};

use super::{camera::Shot, span::Span};
use crate::views::tree::address::once;

/// Tiles narrower than this many pixels run together, in bands no wider than the next number.
const NARROWEST: f64 = 2.5;
const WIDEST_BAND: f64 = 24.0;

/// A tile, or a band of tiles that are too narrow to tell apart.
pub struct Piece {
    /// For a band, a tile in it or above it.
    pub span: Span,
    /// In pixels from the left of the view, and not cut off at its sides.
    pub left: f64,
    pub right: f64,
    /// The factors of its product. A band has none.
    pub word: Option<Vec<Run>>,
}

struct Walk {
    shot: Shot,
    width: f64,
    depths: Range<u64>,
    word: Vec<Run>,
    rows: Vec<Vec<Piece>>,
}

/// The rows at these depths, in a view of this many pixels.
pub fn rows(shot: Shot, width: f64, depths: Range<u64>) -> Vec<Vec<Piece>> {
    let rows = depths.clone().map(|_| Vec::new()).collect();
    let mut walk = Walk { shot, width, depths, word: Vec::new(), rows };
    walk.visit(Span::whole(shot.anchor.tile()));
    walk.rows
}

impl Walk {
    fn pixel(&self, angle: f64) -> f64 {
        ((angle - self.shot.centre) / self.shot.radius + 1.0) * self.width / 2.0
    }

    fn pixels(&self, degrees: f64) -> f64 {
        degrees.abs() / self.shot.radius * self.width / 2.0
    }

    fn visit(&mut self, span: Span) {
        let Shot { centre, radius, .. } = self.shot;
        if span.miss(centre) > radius || span.depth >= self.depths.end {
            return;
        }
        if self.pixels(span.width()) < NARROWEST {
            return self.band(span, [span.closed, span.open], span.depth);
        }
        if self.depths.contains(&span.depth) {
            let (left, right) = (self.pixel(span.low()), self.pixel(span.high()));
            let piece = Piece { span, left, right, word: Some(self.word.clone()) };
            self.rows[(span.depth - self.depths.start) as usize].push(piece);
        } else if let Some(part) = self.shortcut(span) {
            self.band(span, [span.open, part.open], span.depth);
            return self
                .enter(part, Run { generator: Generator::M1, length: part.depth - span.depth });
        }
        if span.depth + 1 < self.depths.end {
            for (factor, part) in span.parts() {
                self.enter(part, once(factor));
            }
        }
    }

    /// Above the first row, a run of M₁ is passed in one step, as long as what it leaves aside is
    /// out of sight or too fine to see.
    fn shortcut(&self, span: Span) -> Option<Span> {
        let Shot { centre, radius, .. } = self.shot;
        let first = self.depths.start;
        if self.pixels(span.open - span.narrowed(1)?.open) < 4.0 * NARROWEST {
            return span.narrowed(first - span.depth);
        }
        let outwards = (span.open - span.closed).signum();
        let part =
            span.narrowest(|part| part.depth <= first && (part.open - centre) * outwards > radius);
        (part.depth > span.depth).then_some(part)
    }

    fn enter(&mut self, part: Span, run: Run) {
        self.word.push(run);
        self.visit(part);
        self.word.pop();
    }

    /// Fills the angles between two ends, in every row from a depth down.
    fn band(&mut self, span: Span, ends: [f64; 2], depth: u64) {
        let [left, right] = [ends[0].min(ends[1]), ends[0].max(ends[1])].map(|end| self.pixel(end));
        if right <= 0.0 || left >= self.width {
            return;
        }
        for row in self.rows.iter_mut().skip(depth.saturating_sub(self.depths.start) as usize) {
            match row.last_mut() {
                Some(last)
                    if last.word.is_none()
                        && (last.right - left).abs() < 0.01
                        && right - last.left < WIDEST_BAND =>
                {
                    last.right = right;
                }
                _ => row.push(Piece { span, left, right, word: None }),
            }
        }
    }
}
