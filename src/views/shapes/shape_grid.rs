//! The shapes of one index, sorted into a grid so that drawing and picking visit few of them.

use std::ops::RangeInclusive;

use hexwell::math::{Shape, Sublattice};
use kurbo::{Point, Rect};

use super::domain_map::{BOUNDS, DomainMap, squeezed};
use crate::{drawing::World, state::Direction, views::common::least};

/// The grid has this many rows, and as many columns.
const SIDE: usize = 128;
pub const CELLS: usize = SIDE * SIDE;
/// More dots than this would make a solid wash, and a slow one.
const MOST_DOTS: usize = 32_000;

pub struct ShapeGrid {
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
    let (left, bottom) = locate((rect.x0, rect.y0));
    let (right, top) = locate((rect.x1, rect.y1));
    (bottom..=top).flat_map(move |row| row * SIDE + left..=row * SIDE + right)
}

impl ShapeGrid {
    fn in_cells(&self, cells: RangeInclusive<usize>) -> &[Shape] {
        &self.shapes[self.starts[*cells.start()] as usize..self.starts[cells.end() + 1] as usize]
    }

    /// Of how many shapes in sight one is drawn. It is 1 unless they are very many.
    pub fn stride(&self, domain: &DomainMap) -> usize {
        let count: usize =
            cells_in(domain.under(domain.frame)).map(|cell| self.in_cells(cell..=cell).len()).sum();
        count.div_ceil(MOST_DOTS).next_power_of_two()
    }

    /// The places of every `stride`th shape in sight. Each cell counts for itself, so that a pan
    /// keeps the same ones.
    pub fn places(&self, domain: &DomainMap, stride: usize) -> Vec<Point> {
        let of_cell = |cell: usize| {
            let first = self.starts[cell] as usize;
            let skipped = first.next_multiple_of(stride) - first;
            self.in_cells(cell..=cell).iter().skip(skipped).step_by(stride)
        };
        let shapes = cells_in(domain.under(domain.frame)).flat_map(of_cell);
        shapes.map(|shape| domain.screen(shape.tau(self.index))).collect()
    }

    /// The shape that lies nearest to a point on screen.
    pub fn nearest(&self, domain: &DomainMap, to: Point) -> Option<Shape> {
        let distance = |shape: &Shape| domain.screen(shape.tau(self.index)).distance(to);
        let mut reach = 4.0;
        loop {
            let square = domain.under(Rect::from_center_size(to, (2.0 * reach, 2.0 * reach)));
            let near = cells_in(square).flat_map(|cell| self.in_cells(cell..=cell));
            let found = least(near.copied(), distance);
            if found.is_some_and(|shape| distance(&shape) <= reach) || square.contains_rect(BOUNDS)
            {
                return found;
            }
            reach *= 2.0;
        }
    }

    /// The shape of a sublattice of this index.
    pub fn shape_of(&self, lattice: Sublattice) -> Option<Shape> {
        let start = StartingShape::of(lattice);
        least(self.in_row(start.row()), |shape| start.rise_to(shape, self.index).abs())
    }

    /// The next shape above (forwards) or below a sublattice's. Shapes of one height go from left
    /// to right, and the last one stays.
    pub fn next(&self, lattice: Sublattice, direction: Direction) -> Option<Shape> {
        let start = StartingShape::of(lattice);
        let sign = direction.sign() as f64;
        let lead = |shape: &Shape| sign * start.rise_to(shape, self.index);
        let next_in = |row| least(self.in_row(row).filter(|shape| lead(shape) > 1e-9), lead);
        let next = match direction {
            Direction::Forward => (start.row()..SIDE).find_map(next_in),
            Direction::Backward => (0..=start.row()).rev().find_map(next_in),
        };
        next.or_else(|| self.shape_of(lattice))
    }

    fn in_row(&self, row: usize) -> impl Iterator<Item = Shape> {
        self.in_cells(row * SIDE..=(row + 1) * SIDE - 1).iter().copied()
    }
}

/// The shape from which the order of the others is measured.
struct StartingShape {
    tau: World,
    minimum: u64,
}

impl StartingShape {
    fn of(lattice: Sublattice) -> Self {
        Self { tau: lattice.tau(), minimum: lattice.minimum() }
    }

    fn row(&self) -> usize {
        cell_of(self.tau) / SIDE
    }

    /// How far a shape comes after this one. A smaller minimum lies higher, and Re τ adds less than
    /// 1, so it only breaks ties.
    fn rise_to(&self, shape: &Shape, index: u64) -> f64 {
        let to_the_right = shape.tau(index).0 - self.tau.0;
        self.minimum as f64 - shape.minimum() as f64 + to_the_right / 2.0
    }
}
