//! What a figure is made of.

use kurbo::{Point, Rect};

use super::{Chart, Color, Rhombus, Stipple, Text};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub color: Color,
    pub width: f64,
    pub dashed: bool,
}

impl Stroke {
    pub fn solid(color: Color, width: f64) -> Self {
        Self { color, width, dashed: false }
    }

    pub fn dashed(self) -> Self {
        Self { dashed: true, ..self }
    }

    /// The lengths of a dash and of a gap.
    pub fn dashes(self) -> Option<[f64; 2]> {
        self.dashed.then_some([4.0 * self.width, 3.0 * self.width])
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Paint {
    Fill(Color),
    Stroke(Stroke),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    /// A polyline, or if it is filled a polygon.
    Path(Vec<Point>, Paint),
    Circle(Point, f64, Paint),
    Text(Text),
    Chart(Box<Chart>),
}

impl Mark {
    /// The points of a path.
    pub fn points(&self) -> Option<&[Point]> {
        if let Self::Path(points, _) = self { Some(points) } else { None }
    }
}

/// A part of a figure's ground, which the canvas gets as finished pixels.
#[derive(Clone, Debug, PartialEq)]
pub enum GroundPart {
    /// Paths and circles, and the mesh and series of charts.
    Marks(Vec<Mark>),
    /// With the rectangle at which it is cut off.
    Stipple(Stipple, Rect),
    /// Likewise.
    Rhombi(Vec<Rhombus>, Rect),
}
