//! Cutting lines and polygons down to a rectangle.

use kurbo::{Point, Rect};

#[derive(Clone, Copy)]
enum Side {
    Left,
    Right,
    Top,
    Bottom,
}

impl Side {
    const ALL: [Self; 4] = [Self::Left, Self::Right, Self::Top, Self::Bottom];

    /// How far a point is inside this side of a rectangle.
    fn depth(self, point: Point, rect: Rect) -> f64 {
        match self {
            Self::Left => point.x - rect.x0,
            Self::Right => rect.x1 - point.x,
            Self::Top => point.y - rect.y0,
            Self::Bottom => rect.y1 - point.y,
        }
    }

    fn has_inside(self, point: Point, rect: Rect) -> bool {
        self.depth(point, rect) >= 0.0
    }

    /// Where a segment crosses it. Starting from the end nearer to it keeps the digits when the
    /// other end is very far away.
    fn crossing(self, a: Point, b: Point, rect: Rect) -> Point {
        let from = self.depth(a, rect);
        let to = self.depth(b, rect);
        let point = if from.abs() < to.abs() {
            a.lerp(b, from / (from - to))
        } else {
            b.lerp(a, to / (to - from))
        };
        match self {
            Self::Left => Point { x: rect.x0, ..point },
            Self::Right => Point { x: rect.x1, ..point },
            Self::Top => Point { y: rect.y0, ..point },
            Self::Bottom => Point { y: rect.y1, ..point },
        }
    }
}

/// The point of a rectangle that is nearest to a point.
pub fn nearest(point: Point, rect: Rect) -> Point {
    Point::new(point.x.clamp(rect.x0, rect.x1), point.y.clamp(rect.y0, rect.y1))
}

/// The part of a segment that lies in a rectangle.
pub fn segment(mut a: Point, mut b: Point, rect: Rect) -> Option<(Point, Point)> {
    for side in Side::ALL {
        match (side.has_inside(a, rect), side.has_inside(b, rect)) {
            (false, false) => return None,
            (false, true) => a = side.crossing(a, b, rect),
            (true, false) => b = side.crossing(a, b, rect),
            (true, true) => {}
        }
    }
    Some((a, b))
}

/// The pieces of a polyline that lie in a rectangle.
pub fn polyline(points: &[Point], rect: Rect) -> Vec<Vec<Point>> {
    let mut pieces: Vec<Vec<Point>> = Vec::new();
    for (a, b) in points.windows(2).filter_map(|pair| segment(pair[0], pair[1], rect)) {
        match pieces.last_mut() {
            Some(piece) if piece.last() == Some(&a) => piece.push(b),
            _ => pieces.push(vec![a, b]),
        }
    }
    pieces
}

/// The part of a polygon that lies in a rectangle, by Sutherland and Hodgman's method.
pub fn polygon(corners: &[Point], rect: Rect) -> Vec<Point> {
    let mut corners = corners.to_vec();
    for side in Side::ALL {
        let mut kept = Vec::with_capacity(corners.len() + 1);
        for (at, &a) in corners.iter().enumerate() {
            let b = corners[(at + 1) % corners.len()];
            if side.has_inside(a, rect) {
                kept.push(a);
            }
            if side.has_inside(a, rect) != side.has_inside(b, rect) {
                kept.push(side.crossing(a, b, rect));
            }
        }
        corners = kept;
    }
    corners
}
