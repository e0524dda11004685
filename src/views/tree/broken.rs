//! Lines that are broken to let labels in.

use kurbo::{Point, Rect};

use crate::{drawing::clip, views::common::sort_by_cost};

/// A piece of fewer pixels would look like a stray mark.
const SHORTEST_PIECE: f64 = 3.0;

/// What is left of a polyline outside some rectangles.
pub fn broken(points: &[Point], gaps: &[Rect]) -> Vec<Vec<Point>> {
    let mut pieces: Vec<Vec<Point>> = Vec::new();
    let mut keep = |from: Point, to: Point| match pieces.last_mut() {
        Some(piece) if piece.last() == Some(&from) => piece.push(to),
        _ => pieces.push(vec![from, to]),
    };
    for ends in points.windows(2) {
        let (start, end) = (ends[0], ends[1]);
        let mut cuts: Vec<_> =
            gaps.iter().filter_map(|&gap| clip::segment(start, end, gap)).collect();
        sort_by_cost(&mut cuts, |&(enter, _)| start.distance(enter));
        let mut from = start;
        for (enter, leave) in cuts {
            if start.distance(enter) > start.distance(from) {
                keep(from, enter);
            }
            if start.distance(leave) > start.distance(from) {
                from = leave;
            }
        }
        keep(from, end);
    }
    pieces.retain(|piece| piece.len() > 2 || piece[0].distance(piece[1]) > SHORTEST_PIECE);
    pieces
}
