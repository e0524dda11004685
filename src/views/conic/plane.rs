//! Where the conic, its line and its inset lie in this frame. Drawing and picking both read it.

use std::f64::consts::{FRAC_PI_2, PI};

use hexwell::math::{Conic, SimilarityClass, classes_between};
use kurbo::{Point, Rect, Vec2};

use super::{
    curve,
    options::Options,
    solutions::{base_point, direction, line_of, simple_directions},
};
use crate::{
    drawing::{Blend, Camera, Chart, LegendEntry, Swatch, Viewport, World, clip},
    state::ViewOptions,
    views::common::Scene,
};

/// How far the handle stands from the second point, in pixels.
const HANDLE_GAP: f64 = 46.0;

pub struct Plane {
    pub conic: Conic,
    pub viewport: Viewport,
    pub base: Option<[i64; 3]>,
    /// The room for the picture that goes with one of the paper's conics.
    pub inset: Option<Rect>,
    pub line: Option<Line>,
}

/// The line through the base point, on screen.
#[derive(Clone, Copy)]
pub struct Line {
    pub from: Point,
    /// Of length 1, and towards the second point.
    pub along: Vec2,
    /// `None` if the line is parallel to an asymptote.
    pub second: Option<Point>,
    /// `None` if the line is out of sight.
    pub handle: Option<Point>,
}

/// A rational point that is marked on the conic.
pub struct Marked {
    pub line: (i64, i64),
    pub at: Point,
    pub class: Option<SimilarityClass>,
}

/// A line's angle. It glides the shorter way round, and half a turn changes nothing.
#[derive(Clone, PartialEq)]
struct Tilt(f64);

impl Blend for Tilt {
    fn blend(&self, to: &Self, share: f64) -> Self {
        Self(self.0 + ((to.0 - self.0 + FRAC_PI_2).rem_euclid(PI) - FRAC_PI_2) * share)
    }
}

pub fn affine([x, y, z]: [i128; 3]) -> Option<World> {
    (z != 0).then(|| (x as f64 / z as f64, y as f64 / z as f64))
}

pub fn legend(scene: &Scene) -> [LegendEntry; 2] {
    let others = if Options::of(scene.state).is_papers() {
        (Swatch::Angles, "classes".into())
    } else {
        (Swatch::Dot(scene.theme.warm, 3.5), "simple solutions".into())
    };
    [(Swatch::Dot(scene.theme.ink, 4.5), "base point".into()), others]
}

impl Plane {
    pub fn new(scene: &Scene) -> Self {
        let options = Options::of(scene.state);
        let (conic, base) = (options.conic, base_point(options.conic, scene.work).ok());
        let origin = base.and_then(|base| affine(base.map(i128::from)));
        let (frame, inset) = layout(scene);
        let (x, y) = curve::extent(conic);
        let (x, y) = origin.map_or((x, y), |base| (x.max(base.0.abs()), y.max(base.1.abs())));
        let fit = match (conic, inset) {
            (Conic::NORM_FORM, Some(card)) if card.overlaps(frame) => clear_of(card, frame),
            _ => Viewport::fitting(frame, Rect::new(-x, -y, x, y).scale_from_origin(1.2)).camera,
        };
        let far = 25.0 * x.max(y);
        let viewport = Viewport::new(
            frame,
            options.camera.unwrap_or(fit),
            (fit.radius / 40.0, far.max(fit.radius)),
            Rect::new(-far, -far, far, far),
        )
        .gliding(scene.motion, "plane");
        let tilt = direction(scene.state).map(|(m, n)| Tilt((n as f64).atan2(m as f64)));
        let line = origin.zip(scene.motion.glide("line", tilt));
        let line =
            line.map(|(base, tilt)| Line::new(conic, &viewport, base, tilt.0, scene.theme.scale));
        Self { conic, viewport, base, inset, line }
    }

    /// Whether a point is on the chart, and not under the inset.
    pub fn contains(&self, point: Point) -> bool {
        self.viewport.frame.contains(point) && !self.inset.is_some_and(|card| card.contains(point))
    }

    pub fn base_on_screen(&self) -> Option<Point> {
        Some(self.viewport.screen(affine(self.base?.map(i128::from))?))
    }

    /// Where a line meets the conic again.
    pub fn second_point(&self, (m, n): (i64, i64)) -> Option<Point> {
        Some(self.viewport.screen(affine(self.conic.solution(self.base?, m, n)?)?))
    }

    /// The marked points in sight, simplest first. A closer look shows more classes.
    pub fn marked(&self) -> Vec<Marked> {
        let lines: Vec<_> = if line_of(self.conic, SimilarityClass::HEXAGONAL).is_some() {
            let bound = self.viewport.scale.clamp(30.0, 6000.0) as u64;
            let mut classes: Vec<_> =
                classes_between(60.0, 90.0, bound).into_iter().flatten().collect();
            classes.sort_by_key(|class| class.index());
            let line = |class| Some((line_of(self.conic, class)?, Some(class)));
            classes.into_iter().filter_map(line).collect()
        } else {
            simple_directions(self.conic).into_iter().map(|line| (line, None)).collect()
        };
        let mark = |(line, class)| Some(Marked { line, class, at: self.second_point(line)? });
        lines.into_iter().filter_map(mark).filter(|marked| self.contains(marked.at)).collect()
    }

    /// The radius of a class's rhombus. The smaller its index, the more room it has.
    pub fn radius(&self, class: SimilarityClass, scale: f64) -> f64 {
        let room = self.viewport.scale * if self.conic == Conic::NORM_FORM { 0.24 } else { 0.15 };
        (room / (class.index() as f64).sqrt())
            .clamp(2.5, (0.06 * self.viewport.scale).clamp(6.0 * scale, 12.0 * scale))
    }
}

impl Line {
    fn new(conic: Conic, viewport: &Viewport, base: World, tilt: f64, scale: f64) -> Self {
        let (from, heading) = (viewport.screen(base), Vec2::from_angle(tilt));
        let chord = curve::chord(conic, base.into(), heading).map(|length| length * viewport.scale);
        let along = viewport.vector(heading.into()).normalize() * chord.map_or(1.0, f64::signum);
        let length = chord.map_or(viewport.frame.size().max_side(), f64::abs);
        // It stands on the chord, where the conic's own points are not, unless that is too short.
        let (room, gap) = (viewport.frame.inset(-16.0 * scale), HANDLE_GAP * scale);
        let wanted = if length > 1.6 * gap { length - gap } else { length + gap };
        let far = from.distance(room.center()) + room.size().max_side();
        let seen = clip::segment(from - along * far, from + along * far, room.abs());
        let handle = seen.map(|(start, end)| {
            let [start, end] = [start, end].map(|at| (at - from).dot(along));
            from + along * wanted.max(start).min(end)
        });
        Self { from, along, second: chord.map(|_| from + along * length), handle }
    }
}

/// The conic's plotting area, and the room for an inset.
fn layout(scene: &Scene) -> (Rect, Option<Rect>) {
    let (scale, options) = (scene.theme.scale, Options::of(scene.state));
    let whole = scene.above_legend(&legend(scene));
    let (width, height) = (whole.width(), whole.height());
    let chart = |part: Rect| Chart::frame_in(part, scale);
    let card = |part: Rect| Some(part.inset(-8.0).abs());
    if !options.is_papers() {
        (chart(whole), None)
    } else if width > 1.45 * height {
        let cut = 0.64 * width;
        (chart(Rect { x1: cut, ..whole }), card(Rect { x0: cut - 8.0, ..whole }))
    } else if options.conic == Conic::ANGLE_FORM {
        let cut = 0.66 * height;
        (chart(Rect { y1: cut, ..whole }), card(Rect { y0: cut, ..whole }))
    } else {
        // The slanting ellipse leaves this corner free.
        let frame = chart(whole);
        let side = (0.36 * frame.width()).max(130.0 * scale).min(0.6 * frame.size().min_side());
        (frame, Some(Rect::from_origin_size((frame.x0 + 6.0, frame.y0), (side, 0.9 * side))))
    }
}

/// The closest camera that keeps the norm form's ellipse clear of a card in the top left corner.
fn clear_of(card: Rect, frame: Rect) -> Camera {
    let (right, bottom) = (1.45, -1.25);
    // On the ellipse y − x is at most 2/√3, so at the card's inner corner it must be a little more.
    let clear = (frame.x1 - card.x1 + frame.y1 - card.y1) / (right - bottom + 1.22);
    let scale = clear.min(frame.width() / 2.8).min(frame.height() / 2.6).max(1.0);
    let half = frame.size() / 2.0 / scale;
    Camera { x: right - half.width, y: bottom + half.height, radius: half.min_side() }
}
