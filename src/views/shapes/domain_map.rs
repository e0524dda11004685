//! The map from the modular fundamental domain to its chart.

use kurbo::{Affine, Point, Rect, Vec2};

use super::options::Options;
use crate::{
    drawing::{Axis, Camera, Chart, Gesture, Steering, Viewport, World},
    notation::number::trimmed,
    state::ViewOptions,
    views::common::Scene,
};

/// Above this height the domain is squeezed, so that infinity comes `SQUEEZE` further up.
const KNEE: f64 = 1.25;
const SQUEEZE: f64 = 0.6;
/// A height that stands for infinity.
pub const FAR: f64 = 1e30;
/// The squeezed domain lies in this square.
pub const BOUNDS: Rect = Rect::new(-0.5, 0.85, 0.5, KNEE + SQUEEZE);
const FIT: Camera = Camera { x: 0.0, y: 1.305, radius: 0.55 };
const LEAST_RADIUS: f64 = 1e-4;
/// The ticks above the knee, where they are not evenly spaced.
const HIGH_TICKS: [f64; 5] = [1.5, 2.0, 3.0, 5.0, FAR];
/// A click this many pixels outside the frame still picks a shape.
const REACH: f64 = 12.0;

pub fn squeezed((x, y): World) -> World {
    if y < KNEE {
        return (x, y);
    }
    // A hyperbola, which leaves the knee with slope 1 and levels off at the top of the bounds.
    (x, KNEE + SQUEEZE - SQUEEZE * SQUEEZE / (y - KNEE + SQUEEZE))
}

/// The point of the unit circle above x.
pub fn on_unit_circle(x: f64) -> World {
    (x, (1.0 - x * x).sqrt())
}

/// A camera's square, stretched to fill the frame.
#[derive(Clone, Copy, PartialEq)]
pub struct DomainMap {
    pub frame: Rect,
    camera: Camera,
    /// From the squeezed domain to pixels.
    map: Affine,
}

impl DomainMap {
    pub fn new(scene: &Scene, frame: Rect) -> Self {
        let camera = viewport(Options::of(scene.state).camera.unwrap_or(FIT)).camera;
        let camera = scene.motion.glide("domain", camera);
        let scale = frame.size() / (2.0 * camera.radius);
        let map = Affine::translate((-camera.x, -camera.y))
            .then_scale_non_uniform(scale.width, -scale.height)
            .then_translate(frame.center().to_vec2());
        Self { frame, camera, map }
    }

    pub fn screen(&self, tau: World) -> Point {
        self.map * Point::from(squeezed(tau))
    }

    /// The part of the squeezed domain that a rectangle on screen shows.
    pub fn under(&self, rect: Rect) -> Rect {
        self.map.inverse().transform_rect_bbox(rect)
    }

    /// Whether a point is in the frame, or near enough to pick a shape on its edge.
    pub fn is_within_reach(&self, point: Point) -> bool {
        self.frame.inset(REACH).contains(point)
    }

    /// The pixels that the whole domain would cover.
    pub fn area(&self) -> f64 {
        self.map.determinant().abs()
    }

    /// As [`Viewport::steer`].
    pub fn steer(&self, gesture: Gesture, focus: Point) -> Steering {
        let in_unit_frame =
            |by: Vec2| Vec2::new(by.x / self.frame.width(), by.y / self.frame.height());
        let place = |at: Point| in_unit_frame(at - self.frame.origin()).to_point();
        let gesture = match gesture {
            Gesture::Pan(at, by) => Gesture::Pan(at, in_unit_frame(by)),
            Gesture::Zoom(about, factor) => Gesture::Zoom(about.map(place), factor),
            other => other,
        };
        match viewport(self.camera).steer(gesture, place(focus)) {
            // A zoom all the way out comes back to the whole domain.
            Steering::Moved(camera) if camera.radius >= FIT.radius => Steering::Fitted,
            steering => steering,
        }
    }

    pub fn chart(&self, scale: f64) -> Chart {
        let frame = self.frame;
        let seen = self.under(frame);
        let x = Axis::across(seen.x0, seen.x1, frame.width(), scale, 0.0, "");
        let mut y = Axis::round(seen.y0, seen.y1, frame.height() / (40.0 * scale), 0.0, "");
        y.ticks.retain(|&(height, _)| height <= KNEE);
        let least_gap = 18.0 * scale * seen.height() / frame.height();
        for height in HIGH_TICKS {
            let at = squeezed((0.0, height)).1;
            if y.ticks.last().is_none_or(|(below, _)| at - below > least_gap)
                && (y.from..=y.to).contains(&at)
            {
                y.ticks.push((at, if height < FAR { trimmed(height, 1) } else { "∞".into() }));
            }
        }
        Chart { mesh: false, ..Chart::new(frame, x, y) }
    }
}

/// The camera in a frame of side 1.
fn viewport(camera: Camera) -> Viewport {
    Viewport::new(Rect::new(0.0, 0.0, 1.0, 1.0), camera, (LEAST_RADIUS, FIT.radius), BOUNDS)
}
