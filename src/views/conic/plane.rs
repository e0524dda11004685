//! Where the conic, its points and its line lie in this frame. Drawing and picking both read it.

use std::f64::consts::{FRAC_PI_2, PI};

use hexwell::math::{Conic, SimilarityClass, classes_between};
use kurbo::{Point, Rect, Vec2};

use super::{
    curve,
    layout::ConicLayout,
    lines::{LineDirection, base_point, is_papers, selected_direction, simple_directions, tilt},
    options::Options,
};
use crate::{
    drawing::{Blend, Role, Viewport, World, clip},
    state::ViewOptions,
    views::common::Scene,
};

// Sizes in pixels, before the theme's scale.
/// How far the handle stands from the second point, and at least from the frame's rim.
const HANDLE_GAP: f64 = 46.0;
const HANDLE_MARGIN: f64 = 16.0;

/// A fitted view is this much larger than the conic.
const FIT_ALLOWANCE: f64 = 1.2;
/// The camera goes in by this factor at most, and out to this many times the conic's size.
const GREATEST_ZOOM: f64 = 40.0;
const FARTHEST: f64 = 25.0;
/// Classes are marked up to an index that equals the pixels in a unit, within these bounds.
const LEAST_MARKED_INDEX: f64 = 30.0;
const GREATEST_MARKED_INDEX: f64 = 6000.0;

pub struct Plane {
    pub conic: Conic,
    pub viewport: Viewport,
    /// `None` if the conic has no rational point, or if it is not to be told whether it has.
    pub base: Option<[i64; 3]>,
    /// The room for the picture that goes with one of the paper's conics.
    pub inset: Option<Rect>,
    pub line: Option<Secant>,
}

/// The line through the base point, on screen.
#[derive(Clone, Copy)]
pub struct Secant {
    pub from: Point,
    /// Of length 1, and towards the second point.
    pub along: Vec2,
    /// `None` if the line is parallel to an asymptote.
    pub second: Option<Point>,
    /// `None` if the line is out of sight.
    pub handle: Option<Point>,
}

/// A rational point that is marked on the conic.
pub struct MarkedPoint {
    pub direction: LineDirection,
    pub at: Point,
    pub class: Option<SimilarityClass>,
}

/// A line's angle. It glides the shorter way round, and half a turn changes nothing.
#[derive(Clone, PartialEq)]
struct Tilt(f64);

impl Blend for Tilt {
    fn blend(&self, to: &Self, share: f64) -> Self {
        let turn = (to.0 - self.0 + FRAC_PI_2).rem_euclid(PI) - FRAC_PI_2;
        Self(self.0 + turn * share)
    }
}

/// The point (x/z, y/z) of a solution with z ≠ 0.
fn affine([x, y, z]: [i128; 3]) -> World {
    (x as f64 / z as f64, y as f64 / z as f64)
}

impl Plane {
    pub fn new(scene: &Scene) -> Self {
        let conic = Options::of(scene.state).conic;
        // The paper's base points are given. That any other conic has one is a result, and so is
        // all that is drawn from it.
        let base = conic
            .papers_base_point()
            .or_else(|| scene.theme.keeps(Role::Answer, base_point(conic, scene.work).ok()?));
        let base_place = base.map(|base| affine(base.map(i128::from)));
        let layout = ConicLayout::new(scene);
        let viewport = viewport(scene, &layout, base_place).gliding(scene.motion, "plane");
        let tilt = selected_direction(scene.state).map(|direction| Tilt(tilt(direction)));
        let line = base_place
            .zip(scene.motion.glide("line", tilt))
            .map(|(base, Tilt(tilt))| Secant::new(conic, &viewport, base, tilt, scene.theme.scale));
        Self { conic, viewport, base, inset: layout.inset, line }
    }

    /// Whether a point is on the chart, and not under the inset.
    pub fn contains(&self, point: Point) -> bool {
        self.viewport.frame.contains(point)
            && !self.inset.is_some_and(|inset| inset.contains(point))
    }

    pub fn origin(&self) -> Point {
        self.viewport.screen((0.0, 0.0))
    }

    pub fn base_on_screen(&self) -> Option<Point> {
        Some(self.viewport.screen(affine(self.base?.map(i128::from))))
    }

    /// The solution, with z > 0, at which a line meets the conic again.
    pub fn second_solution(&self, (m, n): LineDirection) -> Option<[i128; 3]> {
        self.conic.primitive_solution(self.base?, m, n).filter(|&[_, _, z]| z != 0)
    }

    /// Its place on screen.
    pub fn second_point(&self, (m, n): LineDirection) -> Option<Point> {
        // A place does not need lowest terms, which would cost a gcd for each of many points.
        let solution = self.conic.solution(self.base?, m, n).filter(|&[_, _, z]| z != 0)?;
        Some(self.viewport.screen(affine(solution)))
    }

    /// The marked points in sight, simplest first. A closer look shows more classes.
    pub fn marked_points(&self) -> Vec<MarkedPoint> {
        let mark = |direction, class| {
            let at = self.second_point(direction)?;
            self.contains(at).then_some(MarkedPoint { direction, at, class })
        };
        if !is_papers(self.conic) {
            let directions = simple_directions(self.conic).into_iter();
            return directions.filter_map(|direction| mark(direction, None)).collect();
        }
        let bound = self.viewport.scale.clamp(LEAST_MARKED_INDEX, GREATEST_MARKED_INDEX) as u64;
        let mut classes: Vec<_> =
            classes_between(60.0, 90.0, bound).into_iter().flatten().collect();
        classes.sort_by_cached_key(|class| class.index());
        classes
            .into_iter()
            .filter_map(|class| mark(self.conic.line_of(class)?, Some(class)))
            .collect()
    }

    /// The radius of a class's rhombus, in pixels. The smaller its index, the more room it has.
    pub fn rhombus_radius(&self, class: SimilarityClass, scale: f64) -> f64 {
        let unit = self.viewport.scale;
        // The classes share a shorter arc of the angle form.
        let radius_of_first = if self.conic == Conic::NORM_FORM { 0.24 } else { 0.15 } * unit;
        let greatest = (0.06 * unit).clamp(6.0 * scale, 12.0 * scale);
        (radius_of_first / (class.index() as f64).sqrt()).clamp(2.5, greatest)
    }
}

/// The viewport at which the plane comes to rest. Fitted, it shows the conic and its base point.
fn viewport(scene: &Scene, layout: &ConicLayout, base: Option<World>) -> Viewport {
    let options = Options::of(scene.state);
    let (curve_x, curve_y) = curve::extent(options.conic);
    let (base_x, base_y) = base.unwrap_or_default();
    let x = curve_x.max(base_x.abs());
    let y = curve_y.max(base_y.abs());
    let fitted = layout.camera_clear_of_inset().unwrap_or_else(|| {
        let shown = Rect::new(-x, -y, x, y).scale_from_origin(FIT_ALLOWANCE);
        Viewport::fitting(layout.frame, shown).camera
    });
    let far = FARTHEST * x.max(y);
    let radii = (fitted.radius / GREATEST_ZOOM, far.max(fitted.radius));
    let bounds = Rect::new(-far, -far, far, far);
    Viewport::new(layout.frame, options.camera.unwrap_or(fitted), radii, bounds)
}

impl Secant {
    fn new(conic: Conic, viewport: &Viewport, base: World, tilt: f64, scale: f64) -> Self {
        let from = viewport.screen(base);
        let heading = Vec2::from_angle(tilt);
        let chord = curve::chord(conic, base.into(), heading).map(|length| length * viewport.scale);
        let along = viewport.vector(heading.into()).normalize() * chord.map_or(1.0, f64::signum);
        let length = chord.map_or(viewport.frame.size().max_side(), f64::abs);
        let second = chord.map(|_| from + along * length);
        let mut line = Self { from, along, second, handle: None };

        // It stands on the chord, where the conic's own points are not, unless that is too short.
        let gap = HANDLE_GAP * scale;
        let wanted = if length > 1.6 * gap { length - gap } else { length + gap };
        let room = viewport.frame.inset(-HANDLE_MARGIN * scale).abs();
        let [start, end] = line.ends_beyond(room);
        if let Some((enter, leave)) = clip::segment(start, end, room) {
            let distance = |at: Point| (at - from).dot(along);
            line.handle = Some(from + along * wanted.max(distance(enter)).min(distance(leave)));
        }
        line
    }

    /// Two points of the line, between which lies all of it that is in a rectangle.
    pub fn ends_beyond(&self, rect: Rect) -> [Point; 2] {
        let far = self.along * (self.from.distance(rect.center()) + rect.size().max_side());
        [self.from - far, self.from + far]
    }
}
