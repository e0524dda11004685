//! A picture, and the plain shapes that are drawn on it.

use std::{f64::consts::PI, mem, rc::Rc};

use kurbo::{Point, Rect, Size};

use super::{
    Chart, Color, GroundPart, Mark, Paint, Stroke, Theme, arc, clip, corners, occupancy::Occupancy,
};

/// A larger circle is drawn as an arc of this many straight pieces, which can be clipped.
const GREATEST_CIRCLE_RADIUS: f64 = 2000.0;
const ARC_PIECES: u32 = 120;
/// An arrow of fewer pixels is left out.
const SHORTEST_ARROW: f64 = 3.0;
/// Half the width of an arrow's head, as a share of its length.
const HEAD_SPREAD: f64 = 0.38;

/// A picture in CSS pixels.
///
/// What is added later lies on top, except that text and axes stay above all crowds of dots and
/// rhombi. Shapes are clipped as they are added, since neither a canvas nor TeX copes with
/// coordinates of 10⁹ pixels.
#[derive(Clone)]
pub struct Figure {
    pub size: Size,
    pub theme: Theme,
    /// The figure that this one lies on. See [`Figure::lay_on`].
    pub backdrop: Option<Rc<Figure>>,
    /// Everything up to the last crowd.
    pub ground: Vec<GroundPart>,
    /// What lies above the ground.
    pub marks: Vec<Mark>,
    /// What it shows, in words.
    pub description: String,
    /// What it shows without stating a result. It is the description while answers are left out.
    pub givens: String,
    /// A note on what is under the pointer. It is not part of the picture.
    pub tooltip: Option<(Point, String)>,
    /// A handle to show a newcomer. It is not part of the picture either.
    pub hint: Option<Point>,
    /// Where shapes are let through.
    pub clip: Rect,
    /// The places that labels must keep clear of.
    pub(super) taken: Occupancy,
}

/// Backdrops are compared by identity, so their size costs nothing.
impl PartialEq for Figure {
    fn eq(&self, other: &Self) -> bool {
        self.size == other.size
            && self.theme == other.theme
            && self.backdrop.as_ref().map(Rc::as_ptr) == other.backdrop.as_ref().map(Rc::as_ptr)
            && self.description == other.description
            && self.tooltip == other.tooltip
            && self.marks == other.marks
            && self.ground == other.ground
    }
}

impl Figure {
    pub fn new(size: Size, theme: &Theme) -> Self {
        Self {
            size,
            theme: *theme,
            backdrop: None,
            ground: Vec::new(),
            marks: Vec::new(),
            description: String::new(),
            givens: String::new(),
            tooltip: None,
            hint: None,
            clip: size.to_rect(),
            taken: Occupancy::new(size),
        }
    }

    /// Lays this figure on another of the same size, whose labels its own will avoid. The canvas
    /// keeps the other's pixels for as long as the `Rc` lives.
    pub fn lay_on(&mut self, backdrop: Rc<Figure>) {
        self.taken.include(&backdrop.taken);
        self.backdrop = Some(backdrop);
    }

    /// This figure and its backdrop as one, for a picture that is painted only once.
    pub fn merged(mut self) -> Self {
        let Some(backdrop) = self.backdrop.take() else { return self };
        let mut below = Rc::unwrap_or_clone(backdrop).merged();
        if !self.ground.is_empty() {
            below.sink_marks();
        }
        self.ground.splice(..0, below.ground);
        self.marks.splice(..0, below.marks);
        self
    }

    /// Moves the shapes drawn so far into the ground, so that a crowd can lie on them.
    pub(super) fn sink_marks(&mut self) {
        let mut sunk = Vec::new();
        for mark in mem::take(&mut self.marks) {
            match mark {
                Mark::Text(_) => self.marks.push(mark),
                Mark::Chart(mut chart) => {
                    // Its series and mesh sink, and its axes stay on top.
                    let series = mem::take(&mut chart.series);
                    let mesh = mem::take(&mut chart.mesh);
                    if mesh || !series.is_empty() {
                        let inside = Chart { series, mesh, axes: false, ..(*chart).clone() };
                        sunk.push(Mark::Chart(inside.into()));
                    }
                    self.marks.push(Mark::Chart(chart));
                }
                _ => sunk.push(mark),
            }
        }
        if !sunk.is_empty() {
            self.ground.push(GroundPart::Marks(sunk));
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
        let clip_radius = self.clip.size().to_vec2().length() / 2.0;
        if radius < clip_radius.min(GREATEST_CIRCLE_RADIUS) {
            // In a chart, a dot on the edge is drawn whole and one beyond it not at all.
            let is_in_chart = self.clip.x0 > 0.0;
            let margin = if is_in_chart { 0.5 } else { radius };
            if self.clip.inflate(margin, margin).contains(centre) {
                self.marks.push(Mark::Circle(centre, radius, paint));
            }
            return;
        }
        // Only the arc between the tangents to the circle round the clip can be in sight.
        let to_clip = self.clip.center() - centre;
        let tangent_squared = to_clip.hypot2() - clip_radius * clip_radius;
        let is_centre_outside = tangent_squared > 0.0;
        let half_sweep =
            if is_centre_outside { clip_radius.atan2(tangent_squared.sqrt()) } else { PI };
        let start = to_clip.atan2() - half_sweep;
        let mut points = arc(centre, radius, start, 2.0 * half_sweep, ARC_PIECES);
        match paint {
            Paint::Stroke(stroke) => self.line(&points, stroke),
            Paint::Fill(color) => {
                if is_centre_outside {
                    points.push(centre);
                }
                self.polygon(&points, color);
            }
        }
    }

    /// An arrow whose head stops `short` pixels before the tip.
    pub fn arrow(&mut self, from: Point, tip: Point, short: f64, stroke: Stroke) {
        let length = from.distance(tip) - short;
        if length < SHORTEST_ARROW {
            return;
        }
        let along = (tip - from).normalize();
        let head = (4.0 + 3.5 * stroke.width).min(length / 2.0);
        let tip = from + along * length;
        let across = along.turn_90() * head * HEAD_SPREAD;
        let neck = tip - along * head;
        self.line(&[from, neck], stroke);
        self.polygon(&[tip, neck + across, neck - across], stroke.color);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_are_equal_if_drawn_alike_on_the_same_backdrop() {
        let blank = || Figure::new((90.0, 60.0).into(), &Theme::paper(1.0));
        let drawn = |backdrop: &Rc<Figure>, x: f64| {
            let mut figure = blank();
            figure.lay_on(backdrop.clone());
            figure.scatter(1, |_| Point::new(x, 9.0), 2.0, figure.theme.ink);
            figure
        };
        let backdrop = Rc::new(blank());
        assert!(drawn(&backdrop, 5.0) == drawn(&backdrop, 5.0));
        assert!(drawn(&backdrop, 5.0) != drawn(&backdrop, 6.0));
        assert!(drawn(&backdrop, 5.0) != drawn(&Rc::new(blank()), 5.0));
    }

    #[test]
    fn a_merged_figure_is_as_if_drawn_in_one() {
        let blank = || Figure::new((90.0, 60.0).into(), &Theme::paper(1.0));
        let draw = |figure: &mut Figure, x: f64, has_crowd: bool| {
            if has_crowd {
                figure.scatter(1, |_| Point::new(x, 9.0), 2.0, figure.theme.ink);
            }
            figure.disc(Point::new(x, 20.0), 3.0, figure.theme.accent);
        };
        for (lower, upper) in [(false, false), (false, true), (true, false), (true, true)] {
            let (mut backdrop, mut figure, mut whole) = (blank(), blank(), blank());
            draw(&mut backdrop, 5.0, lower);
            draw(&mut whole, 5.0, lower);
            figure.lay_on(backdrop.into());
            draw(&mut figure, 6.0, upper);
            draw(&mut whole, 6.0, upper);
            assert!(figure.merged() == whole, "{lower} {upper}");
        }
    }
}
