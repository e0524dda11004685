//! Tiles with their angles measured from a nearby class.

use hexwell::math::{Generator, Run, Tile};

/// The error of an end, as a share of the greater end's size.
const ROUNDING: f64 = 1e-15;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MeasuredTile {
    pub tile: Tile,
    /// The number of factors in its product.
    pub depth: u64,
    /// Its ends, in degrees past the closed end of the origin.
    pub closed: f64,
    pub open: f64,
    origin: Tile,
}

impl MeasuredTile {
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
    pub fn narrowest(self, passes: impl Fn(Self) -> bool) -> Self {
        let length = self.tile.longest_narrowing(|length, part| {
            passes(Self::new(part, self.depth + length, self.origin))
        });
        self.narrowed(length).unwrap_or(self)
    }

    /// The five parts by rising angle, each with its last factor.
    pub fn parts(self) -> impl Iterator<Item = (Generator, Self)> {
        let mut order = Tile::PARTS;
        if self.open < self.closed {
            order.reverse();
        }
        order.into_iter().filter_map(move |factor| Some((factor, self.part(Run::once(factor))?)))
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
    pub fn distance_to(self, angle: f64) -> f64 {
        let rounding = ROUNDING * self.closed.abs().max(self.open.abs());
        ((self.low() - angle).max(angle - self.high()) - rounding).max(0.0)
    }
}
