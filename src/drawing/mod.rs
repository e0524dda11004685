//! The marks that figures are made of, and the tools for placing them.

mod camera;
mod chart;
mod clip;
mod contacts;
mod crowd;
mod gesture;
mod legend;
mod motion;
mod stipple;
mod text;
mod theme;
mod viewport;

use std::f64::consts::{PI, TAU};

use kurbo::{Point, Rect, Size, Vec2};

pub use camera::Camera;
pub use chart::{Axis, Chart, Series};
pub use contacts::{Contacts, Report};
use crowd::Crowd;
pub use gesture::{Gesture, Handle, Key};
pub use legend::{Entry, Legend, Swatch};
pub use motion::Motion;
pub use stipple::{Glyph, Grid, Spots, Stipple};
pub use text::{Align, Text, text_width};
pub use theme::{Color, Theme};
pub use viewport::{Viewport, World};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub color: Color,
    pub width: f64,
    pub dashed: bool,
}

impl Stroke {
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
    Chart(Chart),
}

/// A picture in CSS pixels. The stipples lie under the marks.
///
/// Marks are clipped as they are added, since neither a canvas nor TeX copes with coordinates of
/// 10⁹ pixels.
pub struct Figure {
    pub size: Size,
    pub theme: Theme,
    pub stipples: Vec<Stipple>,
    pub marks: Vec<Mark>,
    /// What it shows, in words.
    pub description: String,
    /// A note on what is under the pointer. It is not part of the picture.
    pub tooltip: Option<(Point, String)>,
    /// Where marks are let through.
    pub clip: Rect,
    /// The places that labels must keep clear of.
    taken: Vec<Rect>,
    crowds: Vec<Crowd>,
}

impl Figure {
    pub fn new(size: Size, theme: &Theme) -> Self {
        Self {
            size,
            theme: *theme,
            stipples: Vec::new(),
            marks: Vec::new(),
            description: String::new(),
            tooltip: None,
            clip: size.to_rect(),
            taken: Vec::new(),
            crowds: Vec::new(),
        }
    }

    pub fn pen(&self, color: Color, width: f64) -> Stroke {
        self.theme.pen(color, width)
    }

    pub fn unclip(&mut self) {
        self.clip = self.size.to_rect();
    }

    pub fn line(&mut self, points: &[Point], stroke: Stroke) {
        let pieces = clip::polyline(points, self.clip);
        self.marks.extend(pieces.into_iter().map(|piece| Mark::Path(piece, Paint::Stroke(stroke))));
    }

    pub fn outline(&mut self, corners: &[Point], stroke: Stroke) {
        self.line(&[corners, &corners[..1]].concat(), stroke);
    }

    pub fn polygon(&mut self, corners: &[Point], color: Color) {
        let corners = clip::polygon(corners, self.clip);
        if corners.len() > 2 {
            self.marks.push(Mark::Path(corners, Paint::Fill(color)));
        }
    }

    pub fn rectangle(&mut self, rect: Rect, color: Color) {
        self.polygon(&corners(rect), color);
    }

    pub fn disc(&mut self, centre: Point, radius: f64, color: Color) {
        self.circle(centre, radius, Paint::Fill(color));
    }

    pub fn ring(&mut self, centre: Point, radius: f64, stroke: Stroke) {
        self.circle(centre, radius, Paint::Stroke(stroke));
    }

    /// The mark of the selection, the same in every view: a dot in a ring.
    pub fn selected(&mut self, at: Point) {
        let Theme { accent, background, scale, .. } = self.theme;
        self.disc(at, 8.0 * scale, background.fade(0.8));
        self.disc(at, 4.5 * scale, accent);
        self.ring(at, 8.0 * scale, self.pen(accent, 1.75));
        self.reserve(Rect::from_center_size(at, Size::new(18.0, 18.0) * scale));
    }

    pub fn circle(&mut self, centre: Point, radius: f64, paint: Paint) {
        let reach = self.clip.size().to_vec2().length() / 2.0;
        let offset = self.clip.center() - centre;
        // In a chart, a dot on the edge is drawn whole and one beyond it not at all.
        let margin = if self.clip == self.size.to_rect() { radius } else { 0.5 };
        if radius < reach.min(2000.0) {
            if self.clip.inflate(margin, margin).contains(centre) {
                self.marks.push(Mark::Circle(centre, radius, paint));
            }
            return;
        }
        let tangent = offset.hypot2() - reach * reach;
        let half = if tangent > 0.0 { reach.atan2(tangent.sqrt()) } else { PI };
        let mut points = arc(centre, radius, offset.atan2() - half, 2.0 * half, 120);
        match paint {
            Paint::Stroke(stroke) => self.line(&points, stroke),
            Paint::Fill(color) => {
                points.extend((half < PI).then_some(centre));
                self.polygon(&points, color);
            }
        }
    }

    /// An arrow whose head stops `short` pixels before the tip.
    pub fn arrow(&mut self, from: Point, tip: Point, short: f64, stroke: Stroke) {
        let length = from.distance(tip) - short;
        if length < 3.0 {
            return;
        }
        let along = (tip - from).normalize();
        let head = (4.0 + 3.5 * stroke.width).min(length / 2.0);
        let (tip, across) = (from + along * length, along.turn_90() * head * 0.38);
        let neck = tip - along * head;
        self.line(&[from, neck], stroke);
        self.polygon(&[tip, neck + across, neck - across], stroke.color);
    }

    /// Keeps labels off the part of a segment that is in sight.
    pub fn reserve_line(&mut self, from: Point, to: Point) {
        for piece in clip::polyline(&[from, to], self.clip) {
            let steps = (piece[0].distance(piece[1]) / 8.0).ceil().max(1.0);
            for step in 0..=steps as u32 {
                self.reserve(Rect::from_center_size(
                    piece[0].lerp(piece[1], f64::from(step) / steps),
                    (4.0, 4.0),
                ));
            }
        }
    }

    pub fn reserve(&mut self, rect: Rect) {
        self.taken.push(rect);
    }
}

pub fn corners(rect: Rect) -> [Point; 4] {
    [(rect.x0, rect.y0), (rect.x1, rect.y0), (rect.x1, rect.y1), (rect.x0, rect.y1)]
        .map(Point::from)
}

/// Points along a circle, from an angle through a sweep. On screen, angles grow clockwise.
pub fn arc(centre: Point, radius: f64, start: f64, sweep: f64, steps: u32) -> Vec<Point> {
    curve(steps, &|t| centre + Vec2::from_angle(start + sweep * t) * radius)
}

/// Points of a curve, as its parameter goes from 0 to 1.
pub fn curve(steps: u32, point: &dyn Fn(f64) -> Point) -> Vec<Point> {
    (0..=steps).map(|step| point(f64::from(step) / f64::from(steps))).collect()
}

/// A regular polygon with a corner at the top.
pub fn regular(centre: Point, radius: f64, sides: u32) -> Vec<Point> {
    arc(centre, radius, -TAU / 4.0, TAU, sides)
}

pub fn rounded(rect: Rect, radius: f64) -> Vec<Point> {
    let centres = corners(rect.inflate(-radius, -radius)).into_iter().zip([2.0, 3.0, 0.0, 1.0]);
    centres
        .flat_map(|(centre, quarter)| arc(centre, radius, quarter * TAU / 4.0, TAU / 4.0, 4))
        .collect()
}
