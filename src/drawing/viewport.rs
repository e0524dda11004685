//! The map between a figure's own units and its pixels.

use kurbo::{Point, Rect, Vec2};

use super::{Camera, Gesture, Grid, Motion, clip};

/// Far from the origin, floats are too coarse for a close look. A camera's radius is at least this
/// share of its distance from the origin.
const LEAST_RELATIVE_RADIUS: f64 = 1e-11;
/// A fitted viewport has at least this scale, so that an empty frame gives a finite radius.
const LEAST_FITTED_SCALE: f64 = 1e-30;

/// A place or a vector in a figure's own units, with y upwards.
pub type World = (f64, f64);

/// What a gesture does to a figure's camera.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Steering {
    /// Nothing: the gesture is no pan, zoom or fit.
    Ignored,
    /// The figure is to choose its own camera again.
    Fitted,
    Moved(Camera),
}

/// A camera in a frame: the one map between a figure's units and pixels, used for drawing,
/// picking and export alike.
#[derive(Clone, Copy, Debug)]
pub struct Viewport {
    pub frame: Rect,
    pub camera: Camera,
    /// Pixels a unit.
    pub scale: f64,
    /// The least and the greatest radius of the camera.
    radii: (f64, f64),
    /// Where its centre may be.
    bounds: Rect,
}

impl Viewport {
    /// The camera's radius is held within `radii`, and its centre within `bounds`.
    pub fn new(frame: Rect, camera: Camera, radii: (f64, f64), bounds: Rect) -> Self {
        let Point { x, y } = clip::nearest(Point::new(camera.x, camera.y), bounds);
        let radius = camera.radius.clamp(radii.0, radii.1).max(x.hypot(y) * LEAST_RELATIVE_RADIUS);
        let scale = frame.size().min_side().max(1.0) / 2.0 / radius;
        Self { frame, camera: Camera { x, y, radius }, scale, radii, bounds }
    }

    /// The same frame under a camera that is on its way, and so may be beyond the limits.
    pub fn looking_through(self, camera: Camera) -> Self {
        Self { camera, scale: self.scale * self.camera.radius / camera.radius, ..self }
    }

    /// The viewport as it is in this frame, on its way to this camera.
    pub fn gliding(self, motion: &Motion, name: &'static str) -> Self {
        self.looking_through(motion.glide(name, self.camera))
    }

    /// A viewport that shows a rectangle, and cannot move.
    pub fn fitting(frame: Rect, world: Rect) -> Self {
        let scale = (frame.width() / world.width())
            .min(frame.height() / world.height())
            .max(LEAST_FITTED_SCALE);
        let radius = frame.size().min_side().max(1.0) / 2.0 / scale;
        Self::new(
            frame,
            Camera { x: world.center().x, y: world.center().y, radius },
            (radius, radius),
            world,
        )
    }

    #[inline]
    pub fn screen(&self, (x, y): World) -> Point {
        self.frame.center() + self.vector((x - self.camera.x, y - self.camera.y))
    }

    #[inline]
    pub fn vector(&self, (x, y): World) -> Vec2 {
        Vec2::new(x * self.scale, -y * self.scale)
    }

    pub fn world(&self, point: Point) -> World {
        let offset = (point - self.frame.center()) / self.scale;
        (self.camera.x + offset.x, self.camera.y - offset.y)
    }

    /// The lattice of a reduced basis, and the coordinates in that basis of the grid's origin,
    /// which is a point near the middle of the frame.
    pub fn grid(&self, [u, v]: [World; 2]) -> (Grid, (f64, f64)) {
        let grid = Grid { origin: self.screen((0.0, 0.0)), a: self.vector(u), b: self.vector(v) };
        let near = grid.locate(self.frame.center());
        (Grid { origin: grid.point(near), ..grid }, near)
    }

    /// What a gesture does to the camera. A zoom goes about `focus`, unless it has a point of its
    /// own.
    pub fn steer(&self, gesture: Gesture, focus: Point) -> Steering {
        let centre = self.frame.center();
        let radius = self.camera.radius;
        let (centre, radius) = match gesture {
            Gesture::Fit => return Steering::Fitted,
            Gesture::Pan(_, by) => (centre - by, radius),
            Gesture::Zoom(about, factor) => {
                let zoomed = (radius / factor).clamp(self.radii.0, self.radii.1);
                (about.unwrap_or(focus).lerp(centre, zoomed / radius), zoomed)
            }
            _ => return Steering::Ignored,
        };
        let (x, y) = self.world(centre);
        let moved = Self::new(self.frame, Camera { x, y, radius }, self.radii, self.bounds);
        Steering::Moved(moved.camera)
    }

    /// The same, with a focus that gives way to the middle if it is missing or out of sight.
    pub fn steer_about(&self, gesture: Gesture, focus: Option<Point>) -> Steering {
        let in_sight = focus.filter(|&focus| self.frame.contains(focus));
        self.steer(gesture, in_sight.unwrap_or(self.frame.center()))
    }
}
