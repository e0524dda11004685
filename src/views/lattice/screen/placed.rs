//! A lattice on screen that can name its points exactly.

use hexwell::math::{Eisenstein, MAX_INDEX};
use kurbo::Point;

use crate::{
    drawing::{Grid, Viewport},
    views::common::least,
};

const UNIT_BASIS: [Eisenstein; 2] = [Eisenstein::UNITS[0], Eisenstein::UNITS[1]];

pub struct Placed {
    pub grid: Grid,
    basis: [Eisenstein; 2],
    /// The coordinates, in that basis, of the grid's origin.
    offset: (f64, f64),
}

impl Placed {
    pub fn new(viewport: &Viewport, basis: [Eisenstein; 2]) -> Self {
        let (grid, offset) = viewport.grid(basis.map(Eisenstein::to_plane));
        Self { grid, basis, offset }
    }

    /// The hexagonal lattice Λ.
    pub fn hexagonal(viewport: &Viewport) -> Self {
        Self::new(viewport, UNIT_BASIS)
    }

    /// The point at a place of the grid, if it is within the limit on coordinates.
    pub fn exact(&self, (i, j): (f64, f64)) -> Option<Eisenstein> {
        let i = (i + self.offset.0) as i64;
        let j = (j + self.offset.1) as i64;
        // The layers ask for every point of Λ in sight, and those need no wide products.
        let point = if self.basis == UNIT_BASIS {
            Eisenstein::new(i.checked_add(j)?, j)
        } else {
            Eisenstein::combination(self.basis, i, j)?
        };
        (point.x.unsigned_abs().max(point.y.unsigned_abs()) <= MAX_INDEX).then_some(point)
    }

    /// The point nearest to a place.
    pub fn nearest(&self, place: Point) -> Option<Eisenstein> {
        self.nearest_within(place, f64::INFINITY)
    }

    /// The same, if it is less than `reach` pixels away.
    pub fn nearest_within(&self, place: Point, reach: f64) -> Option<Eisenstein> {
        const STEPS: [f64; 3] = [-1.0, 0.0, 1.0];
        let (i, j) = self.grid.locate(place);
        let around = STEPS.into_iter().flat_map(|up| STEPS.map(|along| (i + along, j + up)));
        let distance = |at: &(f64, f64)| self.grid.point(*at).distance(place);
        let best = least(around, distance)?;
        if distance(&best) < reach { self.exact(best) } else { None }
    }
}
