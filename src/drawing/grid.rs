//! A lattice on screen, and its lines.

use kurbo::{Point, Rect, Vec2};

use super::{Figure, Stroke, corners};

/// Grid lines are gone at the first of these gaps, in pixels, and whole from the second on.
const GAP_OF_NO_LINES: f64 = 7.0;
const GAP_OF_WHOLE_LINES: f64 = 22.0;
/// Fainter lines cannot be seen, and are also the most numerous.
const LEAST_LINE_OPACITY: f64 = 0.06;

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
        let along_row = place - self.origin - self.b * j;
        let i = (along_row.dot(self.a) / self.a.hypot2()).round();
        (i, j)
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
            let to = across.0.max(across.1).min(down.0.max(down.1));
            (j as f64, from, to)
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
                // By coordinates, so that this loop over every dot has no call in it.
                point.x += self.a.x;
                point.y += self.a.y;
                i += 1.0;
            }
        }
    }

    /// A generous estimate of the number of points in a rectangle.
    pub fn crowd(&self, rect: Rect) -> f64 {
        let diagonal = rect.size().to_vec2().length();
        (diagonal / self.a.length() + 1.0) * (diagonal / self.row_gap() + 1.0)
    }
}

impl Figure {
    /// The lines along a and along b, which cut the plane into a grid's cells.
    pub fn cell_lines(&mut self, grid: Grid, stroke: Stroke) {
        self.rows_of(grid, stroke);
        self.rows_of(Grid { a: grid.b, b: grid.a, ..grid }, stroke);
    }

    /// Those, and the cells' short diagonals, which cut the plane into triangles.
    pub fn triangle_lines(&mut self, grid: Grid, stroke: Stroke) {
        self.cell_lines(grid, stroke);
        self.rows_of(Grid { a: grid.a - grid.b * grid.a.dot(grid.b).signum(), ..grid }, stroke);
    }

    /// The lines along a through all points of a grid. They fade out as they crowd.
    pub fn rows_of(&mut self, grid: Grid, stroke: Stroke) {
        let gap = grid.row_gap() / self.theme.scale;
        let strength = ((gap - GAP_OF_NO_LINES) / (GAP_OF_WHOLE_LINES - GAP_OF_NO_LINES)).min(1.0);
        if strength * stroke.color.opacity() > LEAST_LINE_OPACITY {
            let stroke = Stroke { color: stroke.color.fade(strength), ..stroke };
            for (j, from, to) in grid.rows(self.clip).filter(|(_, from, to)| from < to) {
                self.line(&[grid.point((from, j)), grid.point((to, j))], stroke);
            }
            self.sink_marks();
        }
    }
}

#[cfg(test)]
mod tests {
    use kurbo::{Line, ParamCurveNearest};

    use super::*;
    use crate::drawing::{GroundPart, Mark, Theme};

    fn lines(grid: Grid) -> Vec<Line> {
        let mut figure = Figure::new((300.0, 200.0).into(), &Theme::paper(1.0));
        figure.triangle_lines(grid, figure.pen(figure.theme.faint, 1.0));
        let marks = figure.ground.iter().flat_map(|part| match part {
            GroundPart::Marks(marks) => &marks[..],
            _ => &[],
        });
        let line = |mark: &Mark| match mark {
            Mark::Path(ends, _) => Some(Line::new(ends[0], ends[1])),
            _ => None,
        };
        marks.filter_map(line).collect()
    }

    #[test]
    fn three_lines_meet_in_each_point_until_they_crowd() {
        for (turn, angle) in [(0.0, 60.0), (17.0, 60.0), (90.0, 120.0)] {
            let side = |degrees: f64| Vec2::from_angle(degrees.to_radians()) * 30.0;
            let grid = Grid { origin: Point::new(7.0, 3.0), a: side(turn), b: side(turn + angle) };
            let all = lines(grid);
            grid.each(Rect::new(1.0, 1.0, 299.0, 199.0), |point, _| {
                let through = all.iter().filter(|line| line.nearest(point, 0.0).distance_sq < 1e-9);
                assert_eq!(through.count(), 3);
            });
            assert!(lines(Grid { a: grid.a / 5.0, b: grid.b / 5.0, ..grid }).is_empty());
        }
    }
}
