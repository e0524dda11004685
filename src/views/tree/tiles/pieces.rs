//! The tiles that a camera has in sight, row by row.

use std::ops::Range;

use hexwell::math::{Generator, Run};

use super::{camera::TileCamera, measured::MeasuredTile};

// Sizes in pixels.
/// Narrower tiles run together in bands.
const NARROWEST_TILE: f64 = 2.5;
/// A band has one colour, so it must not cover too many angles.
const WIDEST_BAND: f64 = 24.0;
/// If M₁ takes less than this off a tile, nothing that a run of it leaves aside can be seen.
const NARROWEST_REMAINDER: f64 = 4.0 * NARROWEST_TILE;
/// Bands that are nearer than this touch.
const TOUCHING: f64 = 0.01;

/// A tile, or a band of tiles that are too narrow to tell apart.
pub struct Piece {
    /// For a band, a tile in it or above it.
    pub measured: MeasuredTile,
    /// In pixels from the left of the view, and not cut off at its sides.
    pub left: f64,
    pub right: f64,
    /// The factors of its product. A band has none.
    pub factors: Option<Vec<Run>>,
}

impl Piece {
    pub fn is_tile(&self) -> bool {
        self.factors.is_some()
    }
}

struct RowBuilder {
    camera: TileCamera,
    /// Of the view, in pixels.
    width: f64,
    depths: Range<u64>,
    /// The product of the tile that is being visited.
    factors: Vec<Run>,
    rows: Vec<Vec<Piece>>,
}

/// The rows at these depths, in a view of this many pixels.
pub fn rows(camera: TileCamera, width: f64, depths: Range<u64>) -> Vec<Vec<Piece>> {
    let rows = depths.clone().map(|_| Vec::new()).collect();
    let mut builder = RowBuilder { camera, width, depths, factors: Vec::new(), rows };
    builder.visit(camera.whole_tile());
    builder.rows
}

impl RowBuilder {
    fn x_of(&self, angle: f64) -> f64 {
        ((angle - self.camera.centre) / self.camera.radius + 1.0) * self.width / 2.0
    }

    fn pixels_in(&self, degrees: f64) -> f64 {
        degrees.abs() / self.camera.radius * self.width / 2.0
    }

    fn visit(&mut self, tile: MeasuredTile) {
        if tile.distance_to(self.camera.centre) > self.camera.radius
            || tile.depth >= self.depths.end
        {
            return;
        }
        if self.pixels_in(tile.width()) < NARROWEST_TILE {
            self.add_band(tile, tile.closed);
            return;
        }
        if self.depths.contains(&tile.depth) {
            self.add_tile(tile);
        } else if let Some(part) = self.after_unseen_run(tile) {
            self.add_band(tile, part.open);
            self.visit_part(
                part,
                Run { generator: Generator::M1, length: part.depth - tile.depth },
            );
            return;
        }
        if tile.depth + 1 < self.depths.end {
            for (factor, part) in tile.parts() {
                self.visit_part(part, Run::once(factor));
            }
        }
    }

    fn visit_part(&mut self, part: MeasuredTile, further_factors: Run) {
        self.factors.push(further_factors);
        self.visit(part);
        self.factors.pop();
    }

    /// Above the first row, a run of M₁ is passed in one step, as long as what it leaves aside is
    /// out of sight or too fine to see. This is the part at its end.
    fn after_unseen_run(&self, tile: MeasuredTile) -> Option<MeasuredTile> {
        let TileCamera { centre, radius, .. } = self.camera;
        let first_row = self.depths.start;
        if self.pixels_in(tile.open - tile.narrowed(1)?.open) < NARROWEST_REMAINDER {
            return tile.narrowed(first_row - tile.depth);
        }
        let outwards = (tile.open - tile.closed).signum();
        let part = tile
            .narrowest(|part| part.depth <= first_row && (part.open - centre) * outwards > radius);
        (part.depth > tile.depth).then_some(part)
    }

    fn add_tile(&mut self, tile: MeasuredTile) {
        let piece = Piece {
            measured: tile,
            left: self.x_of(tile.low()),
            right: self.x_of(tile.high()),
            factors: Some(self.factors.clone()),
        };
        self.rows[(tile.depth - self.depths.start) as usize].push(piece);
    }

    /// Fills the angles from a tile's open end to another angle, in its row and all below it.
    fn add_band(&mut self, tile: MeasuredTile, to: f64) {
        let left = self.x_of(tile.open.min(to));
        let right = self.x_of(tile.open.max(to));
        if right <= 0.0 || left >= self.width {
            return;
        }
        let can_grow = |last: &Piece| {
            !last.is_tile()
                && (last.right - left).abs() < TOUCHING
                && right - last.left < WIDEST_BAND
        };
        let rows_above = tile.depth.saturating_sub(self.depths.start) as usize;
        for row in self.rows.iter_mut().skip(rows_above) {
            match row.last_mut() {
                Some(last) if can_grow(last) => last.right = right,
                _ => row.push(Piece { measured: tile, left, right, factors: None }),
            }
        }
    }
}
