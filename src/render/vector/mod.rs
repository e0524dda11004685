//! What SVG and TikZ share: a figure as a short list of shapes.

mod crowd;
pub mod svg;
#[cfg(test)]
mod tests;
mod tex;
pub mod tikz;

use std::borrow::Cow;

use kurbo::{Point, Rect};

use super::{Pieces, plot};
use crate::{
    drawing::{Color, Figure, Glyph, Grid, GroundPart, Mark, Paint, Spots, Stipple, Text},
    notation::number::trimmed,
};
use crowd::Crowd;

/// A shape has at most this many parts, since TeX slows down on a long path.
const MOST_PARTS: usize = 200;
/// No detail of this many pixels or more is given up for a smaller file.
const COARSEST: f64 = 16.0;

#[derive(Debug)]
enum Shape {
    /// Polylines, or if they are filled polygons.
    Paths(Vec<Vec<Point>>, Paint),
    /// A path or a circle round the origin, and the places of its copies.
    Copies(Mark, Vec<Point>),
    /// Lines with round ends. With a period they are dotted, and so whole rows of a lattice.
    Rows {
        ends: Vec<[Point; 2]>,
        radius: f64,
        color: Color,
        period: Option<f64>,
    },
    Text(Text),
    /// What follows is cut off at a rectangle, up to the next `Unclip`.
    Clip(Rect),
    Unclip,
}

/// A stretch of a figure, before it is thinned.
enum Part<'a> {
    Marks(Vec<Cow<'a, Mark>>),
    Crowd(Crowd<'a>),
    Ready(Shape),
}

/// The figure and its backdrops as about `most` paths and copies, or fewer. Lattices are written
/// by rows, and if that is not enough, the finest detail is merged.
fn shapes(figure: &Figure, most: usize, format: &str) -> Result<Vec<Shape>, String> {
    let mut parts = Vec::new();
    add_parts(figure, most, &mut parts);
    let marks =
        parts.iter().flat_map(|part| if let Part::Marks(marks) = part { &marks[..] } else { &[] });
    let mut extents: Vec<f64> = marks.map(|mark| extent(mark)).collect();
    let count = extents.len();
    let too_small = if count > most {
        *extents.select_nth_unstable_by(count - most - 1, f64::total_cmp).1
    } else {
        -1.0
    };
    if too_small >= COARSEST {
        return Err(format!(
            "This figure has too many marks for {format}: {count}, and the limit is {most}. Zoom in, or export it as PNG."
        ));
    }
    let crowds = parts
        .iter()
        .filter_map(|part| if let Part::Crowd(crowd) = part { Some(crowd) } else { None });
    let left = most.saturating_sub(count).max(most / 2);
    let mut crowds = crowd::thin(&crowds.collect::<Vec<_>>(), left).into_iter();

    let mut shapes = Vec::new();
    for part in parts {
        match part {
            Part::Marks(marks) => {
                let kept = marks.into_iter().filter(|mark| extent(mark) > too_small);
                kept.for_each(|mark| add_mark(&mut shapes, mark.into_owned()));
            }
            Part::Crowd(_) => shapes.extend(crowds.next().into_iter().flatten()),
            Part::Ready(shape) => shapes.push(shape),
        }
    }
    Ok(shapes)
}

fn add_parts<'a>(figure: &'a Figure, most: usize, parts: &mut Vec<Part<'a>>) {
    if let Some(backdrop) = &figure.backdrop {
        add_parts(backdrop, most, parts);
    }
    let whole = figure.size.to_rect();
    let marks = |marks| Part::Marks(plot::expand(marks, &figure.theme).collect());
    let stipples = |stipple: &'a Stipple, clip: Rect| match stipple.spots {
        Spots::Grid(grid, color)
            if matches!(stipple.glyph, Glyph::Disc(_))
                || clip.area() / grid.a.cross(grid.b).abs() > most as f64 / 2.0 =>
        {
            Part::Ready(dotted_rows(grid, stipple.glyph, color, clip))
        }
        _ => Part::Crowd(Crowd::Stipple(stipple, clip)),
    };
    for part in &figure.ground {
        let (part, clip) = match part {
            GroundPart::Marks(list) => (marks(list), whole),
            GroundPart::Stipple(stipple, clip) => (stipples(stipple, *clip), *clip),
            GroundPart::Rhombi(rhombi, clip) => (Part::Crowd(Crowd::Rhombi(rhombi, *clip)), *clip),
        };
        if clip == whole {
            parts.push(part);
        } else {
            parts.extend([Part::Ready(Shape::Clip(clip)), part, Part::Ready(Shape::Unclip)]);
        }
    }
    parts.push(marks(&figure.marks));
}

/// A grid of discs that are as large and as dark as the glyph.
fn dotted_rows(grid: Grid, glyph: Glyph, color: Color, clip: Rect) -> Shape {
    let (radius, period) = (glyph.reach(), grid.a.length());
    let ends = grid
        .rows(clip.inflate(radius, radius))
        .filter(|(_, from, to)| from.ceil() <= *to)
        // A row ends a little past its last dot, so that rounding cannot lose that.
        .map(|(j, from, to)| [from.ceil(), to.floor() + 0.25].map(|i| grid.point((i, j))));
    let color = color.fade(glyph.area() / Glyph::Disc(radius).area());
    Shape::Rows { ends: ends.collect(), radius, color, period: Some(period) }
}

/// The longer side of a mark's box. Text is never too small to keep.
fn extent(mark: &Mark) -> f64 {
    match mark {
        Mark::Path(points, _) => {
            let start = Rect::from_points(points[0], points[0]);
            points.iter().fold(start, |all, &point| all.union_pt(point)).size().max_side()
        }
        Mark::Circle(_, radius, _) => 2.0 * radius,
        Mark::Text(_) | Mark::Chart(_) => f64::INFINITY,
    }
}

/// Joins a mark to the last shape if they are painted alike. Translucent fills stay apart, since
/// they darken where they overlap.
fn add_mark(shapes: &mut Vec<Shape>, mark: Mark) {
    let joins = |paint: Paint| !matches!(paint, Paint::Fill(color) if !color.is_opaque());
    match (mark, shapes.last_mut()) {
        (Mark::Path(mut points, paint), last) => {
            // Polygons of one path that run in opposite senses would cancel.
            if matches!(paint, Paint::Fill(_)) && runs_anticlockwise(&points) {
                points.reverse();
            }
            match last {
                Some(Shape::Paths(paths, last))
                    if *last == paint && joins(paint) && paths.len() < MOST_PARTS =>
                {
                    paths.push(points);
                }
                _ => shapes.push(Shape::Paths(vec![points], paint)),
            }
        }
        (Mark::Circle(centre, radius, paint), last) => {
            let circle = Mark::Circle(Point::ZERO, radius, paint);
            match last {
                Some(Shape::Copies(last, places))
                    if *last == circle && joins(paint) && places.len() < MOST_PARTS =>
                {
                    places.push(centre);
                }
                _ => shapes.push(Shape::Copies(circle, vec![centre])),
            }
        }
        (Mark::Text(text), _) => shapes.push(Shape::Text(text)),
        (Mark::Chart(_), _) => {}
    }
}

fn runs_anticlockwise(corners: &[Point]) -> bool {
    let fan = corners.windows(2).map(|pair| (pair[0] - corners[0]).cross(pair[1] - corners[0]));
    fan.sum::<f64>() < 0.0
}

/// A head, what `write` makes of each shape, and a tail.
fn document(
    head: String,
    shapes: Vec<Shape>,
    write: impl FnMut(Shape) -> String + 'static,
    tail: &'static str,
) -> Pieces {
    Box::new([head].into_iter().chain(shapes.into_iter().map(write)).chain([tail.into()]))
}

/// A length or a coordinate. A hundredth of a pixel is finer than any press.
fn number(value: f64) -> String {
    trimmed(value, 2)
}

/// The two coordinates of a point, with a sign between them.
fn pair(point: Point, between: char) -> String {
    format!("{}{between}{}", number(point.x), number(point.y))
}
