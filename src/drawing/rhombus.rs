//! A class's picture: a rhombus with its true angle at the top, coloured by that angle.

use hexwell::math::ROW_HEIGHT;
use kurbo::{Point, Rect, Vec2};

use super::{Color, Figure, GroundPart, Stroke, Text, Theme};
use crate::notation::number::trimmed;

// Sizes in pixels, before the theme's scale.
const RING_GAP: f64 = 4.0;
const LEAST_RING_RADIUS: f64 = 8.0;
/// How far outside the selection's ring that of the pinned class lies.
const PINNED_RING_GAP: f64 = 4.5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rhombus {
    pub centre: Point,
    /// Half its width, and half its height.
    pub half: Vec2,
    pub color: Color,
}

impl Rhombus {
    /// The selection's ring is this many times as large as its rhombus, and a few pixels more.
    pub const RING_RATIO: f64 = 1.2;

    /// All rhombi of one radius have the same side. That of 60° just fits a circle of the radius.
    pub fn new(centre: Point, radius: f64, degrees: f64, theme: &Theme) -> Self {
        let (sine, cosine) = (degrees.to_radians() / 2.0).sin_cos();
        let half = Vec2::new(sine, cosine) * (radius / ROW_HEIGHT);
        Self { centre, half, color: theme.angle_color(degrees) }
    }

    /// The radius of the selection's ring round a rhombus of this radius.
    pub fn ring_radius(radius: f64, scale: f64) -> f64 {
        (Self::RING_RATIO * radius + RING_GAP * scale).max(LEAST_RING_RADIUS * scale)
    }

    /// The same for the ring of the pinned class.
    pub fn pinned_ring_radius(radius: f64, scale: f64) -> f64 {
        Self::ring_radius(radius, scale) + PINNED_RING_GAP * scale
    }

    pub fn fade(self, opacity: f64) -> Self {
        Self { color: self.color.fade(opacity), ..self }
    }

    /// The angle at the top.
    #[cfg(test)]
    pub fn degrees(&self) -> f64 {
        2.0 * self.half.x.atan2(self.half.y).to_degrees()
    }

    /// Clockwise from the top.
    pub fn corners(&self) -> [Point; 4] {
        let Vec2 { x, y } = self.half;
        [(0.0, -y), (x, 0.0), (0.0, y), (-x, 0.0)].map(|offset| self.centre + Vec2::from(offset))
    }

    pub fn bounds(&self) -> Rect {
        Rect::from_points(self.centre - self.half, self.centre + self.half)
    }

    /// The `points` and `fill` of a `<polygon>` in HTML, for `viewBox="-1 -1 2 2"`. The fill is
    /// that of light paper, which can be seen on dark paper too.
    pub fn inline_svg(degrees: f64) -> (String, String) {
        let rhombus = Self::new(Point::ZERO, 1.0, degrees, &Theme::paper(1.0));
        let points =
            rhombus.corners().map(|at| format!("{},{}", trimmed(at.x, 3), trimmed(at.y, 3)));
        (points.join(" "), rhombus.color.to_string())
    }
}

impl Figure {
    /// One class's rhombus, which labels avoid.
    pub fn rhombus(&mut self, centre: Point, radius: f64, degrees: f64) {
        let rhombus = Rhombus::new(centre, radius, degrees, &self.theme);
        self.polygon(&rhombus.corners(), rhombus.color);
        self.reserve(rhombus.bounds());
    }

    /// Any number of rhombi, over what is there and cut off at the clip. Labels do not avoid them.
    pub fn rhombi(&mut self, rhombi: impl IntoIterator<Item = Rhombus>) {
        let clip = self.clip;
        let mut small = Vec::new();
        for rhombus in rhombi.into_iter().filter(|rhombus| rhombus.bounds().overlaps(clip)) {
            // One that is larger than the picture is better clipped as a polygon.
            if rhombus.half.y < clip.size().max_side() {
                small.push(rhombus);
            } else {
                self.polygon(&rhombus.corners(), rhombus.color);
            }
        }
        self.sink_marks();
        self.ground.push(GroundPart::Rhombi(small, clip));
    }

    /// The ring round the selected rhombus of this radius. Returns the ring's own radius.
    pub fn selection_ring(&mut self, centre: Point, radius: f64) -> f64 {
        let Theme { accent, background, scale, .. } = self.theme;
        let ring = Rhombus::ring_radius(radius, scale);
        self.ring(centre, ring, self.pen(background.fade(0.8), 5.0));
        self.ring(centre, ring, self.pen(accent, 2.5));
        self.reserve(Rect::from_center_size(centre, (2.0 * ring, 2.0 * ring)));
        ring
    }

    pub(super) fn pinned_pen(&self) -> Stroke {
        self.pen(self.theme.cool, 1.75).dashed()
    }

    /// The mark of the pinned class, the same in every view: a dashed ring round a rhombus of this
    /// radius, which is 0 for a dot. It fits outside the selection's ring, as one class can be
    /// both. Labels avoid it, and it is named where there is room.
    pub fn pinned(&mut self, centre: Point, radius: f64) {
        let Theme { cool, background, scale, .. } = self.theme;
        let ring = Rhombus::pinned_ring_radius(radius, scale);
        self.ring(centre, ring, self.pen(background.fade(0.8), 4.0));
        self.ring(centre, ring, self.pinned_pen());
        self.reserve(Rect::from_center_size(centre, (2.0 * ring, 2.0 * ring)));
        self.reserve_all_text();
        let name = Text::new(centre, "pinned", self.theme.small_type(), cool);
        let gaps = [ring + RING_GAP * scale, ring + 3.0 * RING_GAP * scale];
        self.label_from_any(name, Vec2::new(1.0, -1.0), &gaps);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rhombus_has_its_angle_and_fits_its_circle() {
        for degrees in [60.0, 73.17, 90.0] {
            let rhombus = Rhombus::new(Point::ZERO, 9.0, degrees, &Theme::paper(1.0));
            let [top, right, _, left] = rhombus.corners();
            let cosine = (right - top).normalize().dot((left - top).normalize());
            assert!((cosine.acos().to_degrees() - degrees).abs() < 1e-9);
            assert!((rhombus.degrees() - degrees).abs() < 1e-9);
            assert!(top.distance(Point::ZERO) < 9.0 + 1e-9);
        }
        assert_eq!(Rhombus::inline_svg(60.0).0, "0,-1 0.577,0 0,1 -0.577,0");
    }
}
