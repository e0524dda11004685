//! The shapes of one index, sorted into a grid so that drawing and picking visit few of them.

use std::ops::RangeInclusive;

use hexwell::math::Shape;
use kurbo::{Point, Rect};

use super::region::{BOUNDS, Region, squeezed};
use crate::{drawing::World, views::common::least};

/// The grid has this many rows, and as many columns.
const SIDE: usize = 128;
pub const CELLS: usize = SIDE * SIDE;
/// More dots than this would make a solid wash, and a slow one.
const MOST_DOTS: usize = 32_000;

pub struct Crowd {
    pub index: u64,
    /// By rows from the bottom up, and in each by cell.
    pub shapes: Vec<Shape>,
    /// Where each cell's shapes start, and then where the last cell's end.
    pub starts: Vec<u32>,
}

/// The column and the row of a point of the squeezed domain.
fn locate((x, y): World) -> (usize, usize) {
    let step = |offset: f64| ((offset * SIDE as f64) as usize).min(SIDE - 1);
    (step(x - BOUNDS.x0), step(y - BOUNDS.y0))
}

pub fn cell_of(tau: World) -> usize {
    let (column, row) = locate(squeezed(tau));
    row * SIDE + column
}

fn cells_in(rect: Rect) -> impl Iterator<Item = usize> {
    let ((left, bottom), (right, top)) = (locate((rect.x0, rect.y0)), locate((rect.x1, rect.y1)));
    (bottom..=top).flat_map(move |row| row * SIDE + left..=row * SIDE + right)
}

impl Crowd {
    fn in_cells(&self, cells: RangeInclusive<usize>) -> &[Shape] {
        &self.shapes[self.starts[*cells.start()] as usize..self.starts[cells.end() + 1] as usize]
    }

    /// Of how many shapes in sight one is drawn. It is 1 unless they are very many.
    pub fn stride(&self, region: &Region) -> usize {
        let count: usize =
            cells_in(region.under(region.frame)).map(|cell| self.in_cells(cell..=cell).len()).sum();
        count.div_ceil(MOST_DOTS).next_power_of_two()
    }

    /// The places of every `stride`th shape in sight. Each cell counts for itself, so that a pan
    /// keeps the same ones.
    pub fn places(&self, region: &Region, stride: usize) -> Vec<Point> {
        let of_cell = |cell: usize| {
            let first = self.starts[cell] as usize;
            let skipped = first.next_multiple_of(stride) - first;
            self.in_cells(cell..=cell).iter().skip(skipped).step_by(stride)
        };
        let shapes = cells_in(region.under(region.frame)).flat_map(of_cell);
        shapes.map(|shape| region.screen(shape.tau(self.index))).collect()
    }

    /// The shape that lies nearest to a point on screen.
    pub fn nearest(&self, region: &Region, to: Point) -> Option<Shape> {
        let distance = |shape: &Shape| region.screen(shape.tau(self.index)).distance(to);
        let mut reach = 4.0;
        loop {
            let square = region.under(Rect::from_center_size(to, (2.0 * reach, 2.0 * reach)));
            let near = cells_in(square).flat_map(|cell| self.in_cells(cell..=cell));
            let found = least(near.copied(), distance);
            if found.is_some_and(|shape| distance(&shape) <= reach) || square.contains_rect(BOUNDS)
            {
                return found;
            }
            reach *= 2.0;
        }
    }

    /// The next shape above (1) or below (−1) this one, or the same (0). Shapes of one height go
    /// from left to right, and the last one stays.
    pub fn next(&self, tau: World, minimum: u64, way: i64) -> Option<Shape> {
        let rise = |shape: &Shape| {
            minimum as f64 - shape.minimum() as f64 + (shape.tau(self.index).0 - tau.0) / 2.0
        };
        let row = |row: usize| self.in_cells(row * SIDE..=(row + 1) * SIDE - 1).iter().copied();
        let own = cell_of(tau) / SIDE;
        let mut rows = (0..SIDE as i64 * way.abs())
            .map(|step| own as i64 + step * way)
            .filter(|row| (0..SIDE as i64).contains(row));
        let ahead = |shape: &Shape| rise(shape) * way as f64;
        rows.find_map(|at| least(row(at as usize).filter(|shape| ahead(shape) > 1e-9), ahead))
            .or_else(|| least(row(own), |shape| rise(shape).abs()))
    }
}
