//! Cutting lines and polygons down to a rectangle.

use kurbo::{Point, Rect};

/// How far a point is inside each of a rectangle's four sides.
fn depths(point: Point, rect: Rect) -> [f64; 4] {
    [point.x - rect.x0, rect.x1 - point.x, point.y - rect.y0, rect.y1 - point.y]
}

/// Where a segment crosses a side. Starting from the end nearer to it keeps the digits when the
/// other end is very far away.
fn crossing(a: Point, b: Point, rect: Rect, side: usize) -> Point {
    let (from, to) = (depths(a, rect)[side], depths(b, rect)[side]);
    let point = if from.abs() < to.abs() {
        a.lerp(b, from / (from - to))
    } else {
        b.lerp(a, to / (to - from))
    };
    let edge = [rect.x0, rect.x1, rect.y0, rect.y1][side];
    if side < 2 { Point::new(edge, point.y) } else { Point::new(point.x, edge) }
}

/// The part of a segment that lies in a rectangle.
pub fn segment(mut a: Point, mut b: Point, rect: Rect) -> Option<(Point, Point)> {
    for side in 0..4 {
        match (depths(a, rect)[side] >= 0.0, depths(b, rect)[side] >= 0.0) {
            (false, false) => return None,
            (false, true) => a = crossing(a, b, rect, side),
            (true, false) => b = crossing(a, b, rect, side),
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
    (0..4).fold(corners.to_vec(), |corners, side| {
        let inside = |point| depths(point, rect)[side] >= 0.0;
        let mut kept = Vec::with_capacity(corners.len() + 1);
        for (at, &a) in corners.iter().enumerate() {
            let b = corners[(at + 1) % corners.len()];
            if inside(a) {
                kept.push(a);
            }
            if inside(a) != inside(b) {
                kept.push(crossing(a, b, rect, side));
            }
        }
        kept
    })
}
