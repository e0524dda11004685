//! A crowd of dots or rhombi in a small file.
//!
//! Specks that look alike are written as copies of one. If there are too many, those in each cell
//! of a fine mesh become one dot with as much ink, and a row of full cells becomes one line. A
//! speck that is alone in its cell stays as it is, so outliers keep their places.

use std::{collections::BTreeMap, f64::consts::PI};

use kurbo::{Point, Rect, Vec2};

use super::{MOST_PARTS, Shape};
use crate::drawing::{Color, Glyph, Mark, Paint, Rhombus, Stipple};

/// The side of the finest cells, in pixels, and the factor by which it grows.
const FINEST: f64 = 1.5;
const GROWTH: f64 = 1.25;
/// A very large figure starts with larger cells, so that its mesh fits in memory.
const MOST_CELLS: f64 = 1_000_000.0;
/// A cell is full once its specks have this many times its area.
const FULL: f64 = 1.2;
/// The radius of a dot that covers its cell, in sides.
const COVERING: f64 = 0.71;
/// A dot is much shorter to write than another glyph, and lighter on TeX's memory.
const DOT_COST: f64 = 0.4;

/// Each with the rectangle at which it is cut off.
pub enum Crowd<'a> {
    Stipple(&'a Stipple, Rect),
    Rhombi(&'a [Rhombus], Rect),
}

#[derive(Clone, Copy)]
enum Form {
    Glyph(Glyph),
    /// With half its width and height.
    Rhombus(Vec2),
}

#[derive(Clone, Copy)]
struct Speck {
    at: Point,
    form: Form,
    color: Color,
}

impl Crowd<'_> {
    fn clip(&self) -> Rect {
        let (Self::Stipple(_, clip) | Self::Rhombi(_, clip)) = self;
        *clip
    }

    fn each(&self, mut visit: impl FnMut(Speck)) {
        match self {
            Self::Stipple(stipple, clip) => stipple.each(*clip, &mut |at, color| {
                visit(Speck { at, form: Form::Glyph(stipple.glyph), color });
            }),
            Self::Rhombi(rhombi, _) => rhombi.iter().for_each(|rhombus| {
                let form = Form::Rhombus(rhombus.half);
                visit(Speck { at: rhombus.centre, form, color: rhombus.color });
            }),
        }
    }
}

impl Form {
    fn reach(self) -> f64 {
        match self {
            Self::Glyph(glyph) => glyph.reach(),
            Self::Rhombus(half) => half.y,
        }
    }

    fn area(self) -> f64 {
        match self {
            Self::Glyph(glyph) => glyph.area(),
            Self::Rhombus(half) => 2.0 * half.x * half.y,
        }
    }

    fn cost(self) -> f64 {
        if matches!(self, Self::Glyph(Glyph::Disc(_))) { DOT_COST } else { 1.0 }
    }

    /// It is the same for forms that differ by less than a twentieth of a pixel.
    fn key(self) -> (u8, i32, i32) {
        let (kind, first, second) = match self {
            Self::Glyph(Glyph::Disc(radius)) => (0, radius, 0.0),
            Self::Glyph(glyph) => (1, glyph.reach(), 0.0),
            Self::Rhombus(half) => (2, half.y, half.x),
        };
        (kind, (20.0 * first) as i32, (20.0 * second) as i32)
    }

    fn mark(self, color: Color) -> Mark {
        match self {
            Self::Glyph(glyph) => glyph.mark(Point::ZERO, color),
            Self::Rhombus(half) => {
                let corners = Rhombus { centre: Point::ZERO, half, color }.corners();
                Mark::Path(corners.into(), Paint::Fill(color))
            }
        }
    }
}

/// It is the same for colours that look alike on a speck.
fn shade(color: Color) -> [u8; 4] {
    color.0.map(|channel| channel / 8)
}

/// The shapes of each crowd, with about `most` copies and lines in all, or fewer.
pub fn thin(crowds: &[&Crowd], most: usize) -> Vec<Vec<Shape>> {
    let (mut cost, mut side) = (0.0, 0.0);
    crowds.iter().for_each(|crowd| crowd.each(|speck| cost += speck.form.cost()));
    let area = crowds.iter().map(|crowd| crowd.clip().area()).fold(0.0, f64::max);
    let finest = FINEST.max((area / MOST_CELLS).sqrt());
    if cost > most as f64 {
        side = finest;
    }
    loop {
        let merged: Vec<_> = crowds.iter().map(|crowd| Merged::new(crowd, side)).collect();
        let excess = merged.iter().map(Merged::cost).sum::<f64>() / most as f64;
        if excess <= 1.0 {
            return merged.into_iter().map(Merged::into_shapes).collect();
        }
        // The cost falls about as the cells' area grows, so a great excess allows a long step.
        side = (side * GROWTH.max(excess.powf(0.3))).max(finest);
    }
}

/// The specks whose centres lie in one cell.
#[derive(Clone, Copy, Default)]
struct Cell {
    count: u32,
    ink: f32,
    /// The sum of their places.
    sum: [f32; 2],
    /// That of the topmost.
    color: Color,
}

/// A crowd after merging.
struct Merged {
    side: f64,
    specks: Vec<Speck>,
    /// Rows of full cells, from the first one's middle to the last one's.
    rows: Vec<([Point; 2], Color)>,
}

impl Merged {
    /// With a side of 0, nothing is merged.
    fn new(crowd: &Crowd, side: f64) -> Self {
        let mut merged = Self { side, specks: Vec::new(), rows: Vec::new() };
        if side == 0.0 {
            crowd.each(|speck| merged.specks.push(speck));
            return merged;
        }
        let clip = crowd.clip();
        let [columns, rows] =
            [clip.width(), clip.height()].map(|length| (length / side) as usize + 1);
        let cell_of = |Speck { at, form, .. }: Speck| {
            let Vec2 { x, y } = (at - clip.origin()) / side;
            let cell = (y as usize).min(rows - 1) * columns + (x as usize).min(columns - 1);
            (form.reach() <= side).then_some(cell)
        };
        let mut cells = vec![Cell::default(); columns * rows];
        crowd.each(|speck| {
            if let Some(cell) = cell_of(speck).map(|cell| &mut cells[cell]) {
                *cell = Cell {
                    count: cell.count + 1,
                    ink: cell.ink + speck.form.area() as f32,
                    sum: [cell.sum[0] + speck.at.x as f32, cell.sum[1] + speck.at.y as f32],
                    color: speck.color,
                };
            }
        });
        for (row, cells) in cells.chunks(columns).enumerate() {
            merged.add_row(cells, clip.origin() + Vec2::new(0.5, row as f64 + 0.5) * side);
        }
        crowd.each(|speck| {
            if cell_of(speck).is_none_or(|cell| cells[cell].count == 1) {
                merged.specks.push(speck);
            }
        });
        merged
    }

    /// Adds the cells of a row that hold several specks. The first cell's middle is at `start`.
    fn add_row(&mut self, cells: &[Cell], start: Point) {
        let area = self.side * self.side;
        let full = |cell: &Cell| cell.count > 1 && f64::from(cell.ink) >= FULL * area;
        let mut column = 0;
        for run in cells.chunk_by(|a, b| full(a) && full(b) && shade(a.color) == shade(b.color)) {
            let Cell { count, ink, sum, color } = run[0];
            if run.len() > 1 {
                let middle = |column: usize| start + Vec2::new(column as f64 * self.side, 0.0);
                self.rows.push(([middle(column), middle(column + run.len() - 1)], color));
            } else if count > 1 {
                // Radii go in steps, so that many dots are copies of one.
                let radius = (f64::from(ink) / PI).sqrt().min(COVERING * self.side);
                let radius = (radius * 10.0).ceil() / 10.0;
                let at = Vec2::new(sum[0].into(), sum[1].into()) / f64::from(count);
                self.specks.push(Speck {
                    at: at.to_point(),
                    form: Form::Glyph(Glyph::Disc(radius)),
                    color,
                });
            }
            column += run.len();
        }
    }

    fn cost(&self) -> f64 {
        self.specks.iter().map(|speck| speck.form.cost()).sum::<f64>() + self.rows.len() as f64
    }

    fn into_shapes(self) -> Vec<Shape> {
        let mut rows: BTreeMap<_, (Color, Vec<_>)> = BTreeMap::new();
        for (ends, color) in self.rows {
            rows.entry(shade(color)).or_insert((color, Vec::new())).1.push(ends);
        }
        let mut copies: BTreeMap<_, (Speck, Vec<_>)> = BTreeMap::new();
        for speck in self.specks {
            let key = (speck.form.key(), shade(speck.color));
            copies.entry(key).or_insert((speck, Vec::new())).1.push(speck.at);
        }
        let (mut shapes, radius) = (Vec::new(), COVERING * self.side);
        for (color, ends) in rows.into_values() {
            let shape = |ends: &[_]| Shape::Rows { ends: ends.into(), radius, color, period: None };
            shapes.extend(ends.chunks(MOST_PARTS).map(shape));
        }
        for (Speck { form, color, .. }, places) in copies.into_values() {
            let shape = |places: &[_]| Shape::Copies(form.mark(color), places.into());
            shapes.extend(places.chunks(MOST_PARTS).map(shape));
        }
        shapes
    }
}
