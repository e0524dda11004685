//! Many copies of one small shape. The canvas writes them straight into pixels.

use kurbo::{Point, Rect, Vec2};

use super::{Color, Figure, Paint, Stroke, corners, regular};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Glyph {
    /// With its radius.
    Disc(f64),
    /// With its outer radius and its thickness.
    Ring(f64, f64),
    /// With a corner at the top, and the distance from its centre to a side.
    Hexagon(f64),
}

impl Glyph {
    /// The radius of a circle round it.
    pub fn reach(self) -> f64 {
        match self {
            Self::Disc(radius) | Self::Ring(radius, _) => radius,
            Self::Hexagon(apothem) => apothem / 0.75_f64.sqrt(),
        }
    }
}

/// The points origin + i·a + j·b, with a the shorter of a reduced basis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grid {
    pub origin: Point,
    pub a: Vec2,
    pub b: Vec2,
}

impl Grid {
    /// The distance between the rows that run along a.
    pub fn row_gap(&self) -> f64 {
        self.a.cross(self.b).abs() / self.a.length()
    }

    /// The coordinates (i, j) of the point nearest to a place, or one of the nearest few.
    pub fn locate(&self, place: Point) -> (f64, f64) {
        let j = (self.a.cross(place - self.origin) / self.a.cross(self.b)).round();
        (((place - self.origin - self.b * j).dot(self.a) / self.a.hypot2()).round(), j)
    }

    pub fn point(&self, (i, j): (f64, f64)) -> Point {
        self.origin + self.a * i + self.b * j
    }

    /// The rows that cross a rectangle, each as its j and its range of i, not yet rounded.
    pub fn rows(&self, rect: Rect) -> impl Iterator<Item = (f64, f64, f64)> + use<> {
        let Self { origin, a, b } = *self;
        let heights = corners(rect).map(|corner| a.cross(corner - origin) / a.cross(b));
        let first = heights.into_iter().fold(f64::INFINITY, f64::min).ceil();
        let last = heights.into_iter().fold(f64::NEG_INFINITY, f64::max).floor();
        (first as i64..(last as i64).saturating_add(1)).map(move |j| {
            let start = origin + b * j as f64;
            // A zero step gives infinities of the signs that keep or drop the whole row.
            let across = ((rect.x0 - start.x) / a.x, (rect.x1 - start.x) / a.x);
            let down = ((rect.y0 - start.y) / a.y, (rect.y1 - start.y) / a.y);
            let from = across.0.min(across.1).max(down.0.min(down.1));
            (j as f64, from, across.0.max(across.1).min(down.0.max(down.1)))
        })
    }

    /// Visits each point in a rectangle with its (i, j). The cost is that of the points visited.
    #[inline]
    pub fn each(&self, rect: Rect, mut visit: impl FnMut(Point, (f64, f64))) {
        for (j, from, to) in self.rows(rect) {
            let mut i = from.ceil();
            let mut point = self.point((i, j));
            while i <= to {
                visit(point, (i, j));
                (point.x, point.y, i) = (point.x + self.a.x, point.y + self.a.y, i + 1.0);
            }
        }
    }

    /// A generous estimate of the number of points in a rectangle.
    pub fn crowd(&self, rect: Rect) -> f64 {
        let diagonal = rect.size().to_vec2().length();
        (diagonal / self.a.length() + 1.0) * (diagonal / self.row_gap() + 1.0)
    }
}

/// Where the copies are. Their colours must be opaque.
#[derive(Clone, Debug, PartialEq)]
pub enum Spots {
    Grid(Grid, Color),
    /// Single precision is ample for a place on screen, and halves a long list.
    List(Vec<([f32; 2], Color)>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Stipple {
    pub glyph: Glyph,
    pub spots: Spots,
}

impl Stipple {
    /// Visits every copy that may touch a rectangle.
    pub fn each(&self, rect: Rect, visit: &mut dyn FnMut(Point, Color)) {
        let rect = rect.inflate(self.glyph.reach(), self.glyph.reach());
        match &self.spots {
            Spots::Grid(grid, color) => grid.each(rect, |point, _| visit(point, *color)),
            Spots::List(list) => {
                let (mut list, top, bottom) = (&list[..], rect.y0 as f32, rect.y1 as f32);
                while let [([x, y], color), rest @ ..] = list {
                    if *y >= top && *y <= bottom {
                        visit(Point { x: *x as f64, y: *y as f64 }, *color);
                    }
                    list = rest;
                }
            }
        }
    }

    /// Adds the copies to a figure as ordinary marks, for a vector export.
    pub fn expand_into(&self, figure: &mut Figure) {
        self.each(figure.clip, &mut |at, color| match self.glyph {
            Glyph::Disc(radius) => figure.disc(at, radius, color),
            Glyph::Ring(radius, width) => {
                figure.circle(
                    at,
                    radius - width / 2.0,
                    Paint::Stroke(Stroke { color, width, dashed: false }),
                );
            }
            Glyph::Hexagon(_) => figure.polygon(&regular(at, self.glyph.reach(), 6), color),
        });
    }
}
