//! Tiles with their angles measured from a nearby class.

use hexwell::math::{Generator, Run, Tile};

use crate::views::tree::address::once;

/// The five parts of a tile, from its closed end to its open one.
const ORDER: [Generator; 5] =
    [Generator::M1, Generator::M4, Generator::M5, Generator::M2, Generator::M3];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Span {
    pub tile: Tile,
    /// The number of factors in its product.
    pub depth: u64,
    /// In degrees past the closed end of the origin.
    pub closed: f64,
    pub open: f64,
    origin: Tile,
}

impl Span {
    pub fn whole(origin: Tile) -> Self {
        Self::new(Tile::WHOLE, 0, origin)
    }

    fn new(tile: Tile, depth: u64, origin: Tile) -> Self {
        let [closed, open] = tile.ends_from(origin);
        Self { tile, depth, closed, open, origin }
    }

    pub fn part(self, run: Run) -> Option<Self> {
        Some(Self::new(self.tile.part(run)?, self.depth + run.length, self.origin))
    }

    /// The part that keeps the closed end, this many rows further down.
    pub fn narrowed(self, length: u64) -> Option<Self> {
        self.part(Run { generator: Generator::M1, length })
    }

    /// The narrowest such part that passes a test, which must not pass again once it has failed.
    pub fn narrowest(mut self, passes: impl Fn(Self) -> bool) -> Self {
        let (mut stride, mut is_growing) = (1, true);
        while stride > 0 {
            match self.narrowed(stride).filter(|&part| passes(part)) {
                Some(part) => self = part,
                None => is_growing = false,
            }
            stride = if is_growing { stride * 2 } else { stride / 2 };
        }
        self
    }

    /// The five parts by rising angle, each with its last factor.
    pub fn parts(self) -> impl Iterator<Item = (Generator, Self)> {
        let mut order = ORDER;
        if self.open < self.closed {
            order.reverse();
        }
        order.into_iter().filter_map(move |factor| Some((factor, self.part(once(factor))?)))
    }

    pub fn low(self) -> f64 {
        self.closed.min(self.open)
    }

    pub fn high(self) -> f64 {
        self.closed.max(self.open)
    }

    pub fn width(self) -> f64 {
        self.high() - self.low()
    }

    /// How far an angle lies outside it, beyond what rounding could account for.
    pub fn miss(self, angle: f64) -> f64 {
        let rounding = 1e-15 * self.closed.abs().max(self.open.abs());
        ((self.low() - angle).max(angle - self.high()) - rounding).max(0.0)
    }
}
