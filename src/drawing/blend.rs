//! The ways from one value to another.

use std::f64::consts::PI;

use kurbo::{Point, Vec2};

use super::{Camera, Color};

/// A value that can [glide](super::Motion::glide).
pub trait Blend: Clone + PartialEq + 'static {
    /// The value a `share` of the way to another, from 0 to 1.
    fn blend(&self, to: &Self, share: f64) -> Self;
}

impl Blend for f64 {
    fn blend(&self, to: &Self, share: f64) -> Self {
        // Starting from the nearer end keeps its digits.
        if share < 0.5 { self + (to - self) * share } else { to + (self - to) * (1.0 - share) }
    }
}

impl Blend for Vec2 {
    fn blend(&self, to: &Self, share: f64) -> Self {
        Self::new(self.x.blend(&to.x, share), self.y.blend(&to.y, share))
    }
}

impl Blend for Point {
    fn blend(&self, to: &Self, share: f64) -> Self {
        self.to_vec2().blend(&to.to_vec2(), share).to_point()
    }
}

impl Blend for Color {
    fn blend(&self, to: &Self, share: f64) -> Self {
        self.mix(*to, share)
    }
}

impl<A: Blend, B: Blend> Blend for (A, B) {
    fn blend(&self, to: &Self, share: f64) -> Self {
        (self.0.blend(&to.0, share), self.1.blend(&to.1, share))
    }
}

/// What appears or disappears does so at once.
impl<T: Blend> Blend for Option<T> {
    fn blend(&self, to: &Self, share: f64) -> Self {
        to.as_ref().map(|to| self.as_ref().unwrap_or(to).blend(to, share))
    }
}

/// A positive size a `share` of the way to another, by equal factors in equal times.
pub fn geometric(from: f64, to: f64, share: f64) -> f64 {
    from.ln().blend(&to.ln(), share).exp()
}

impl Camera {
    fn distance(&self, to: &Self) -> f64 {
        Point::new(self.x, self.y).distance(Point::new(to.x, to.y))
    }

    /// The factor by which it zooms out halfway, so as to see where it is going.
    fn rise(&self, to: &Self) -> f64 {
        (self.distance(to) / 2.0 / self.radius.max(to.radius)).max(1.0)
    }

    /// How long its flight looks: about the logarithm of all its zooming, plus the radii that the
    /// picture slides by. A flight in several parts can share out its time by this.
    pub fn flight_length(&self, to: &Self) -> f64 {
        let rise = self.rise(to);
        let greatest_radius = self.radius.max(to.radius) * rise;
        (to.radius / self.radius).ln().abs() + 2.0 * rise.ln() + self.distance(to) / greatest_radius
    }
}

/// The camera zooms evenly, and rises on the way if its goal is far out of sight. It travels
/// fastest while it is highest, so the picture slides at an even pace.
impl Blend for Camera {
    fn blend(&self, to: &Self, share: f64) -> Self {
        /// The way is the integral of the radius, which is summed in this many steps.
        const STEPS: u32 = 48;

        let rise = self.rise(to);
        let radius = |t: f64| geometric(self.radius, to.radius, t) * rise.powf((PI * t).sin());
        let way = |from: f64, to: f64| {
            let middle = |step: u32| from.blend(&to, (f64::from(step) + 0.5) / f64::from(STEPS));
            (0..STEPS).map(|step| radius(middle(step))).sum::<f64>() * (to - from)
        };
        let behind = way(0.0, share);
        let ahead = way(share, 1.0);
        let start = Vec2::new(self.x, self.y);
        let end = Vec2::new(to.x, to.y);
        // Starting from the nearer end keeps its digits.
        let Vec2 { x, y } = if behind < ahead {
            start + (end - start) * (behind / (behind + ahead))
        } else {
            end + (start - end) * (ahead / (behind + ahead))
        };
        Self { x, y, radius: radius(share) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_camera_never_slides_by_more_than_it_shows() {
        let near = Camera { x: 3.0, y: 2.0, radius: 10.0 };
        for far in [Camera { x: 1e9, y: 1e9, radius: 10.0 }, Camera { x: 0.0, y: 5e8, radius: 1e9 }]
        {
            let path: Vec<_> =
                (0..=100).map(|step| near.blend(&far, f64::from(step) / 100.0)).collect();
            for pair in path.windows(2) {
                let slide = (pair[1].x - pair[0].x).hypot(pair[1].y - pair[0].y);
                assert!(slide < 0.2 * pair[0].radius.max(pair[1].radius), "{pair:?}");
            }
            assert_eq!([path[0].x, path[100].y], [near.x, far.y]);
        }
    }
}
