//! The well-rounded arc, unrolled: one stem a class, taller for a smaller least index.

use hexwell::math::{MAX_ANGLE_BOUND, SimilarityClass, classes_between};
use kurbo::{Point, Rect, Vec2};

use super::{options::Options, shading};
use crate::{
    drawing::{Axis, Camera, Chart, Figure, Text},
    notation::number::short,
    state::ViewOptions,
    views::common::{Scene, least},
};

/// The index up to which classes are shown: about 120 of them, at any zoom.
fn bound((low, high): (f64, f64)) -> u64 {
    ((25_000.0 / (high - low)) as u64).min(MAX_ANGLE_BOUND)
}

pub fn classes_in_sight((low, high): (f64, f64)) -> Vec<SimilarityClass> {
    classes_between(low.max(60.0), high.min(90.0), bound((low, high)))
        .into_iter()
        .flatten()
        .collect()
}

/// The height of a stem's head: up is a smaller index.
fn height(index: u64) -> f64 {
    -(index as f64).log10()
}

/// The chart as it is in this frame.
pub struct Unrolled {
    /// The angles in sight.
    pub ends: (f64, f64),
    pub chart: Chart,
    pub classes: Vec<SimilarityClass>,
}

impl Unrolled {
    pub fn new(scene: &Scene, frame: Rect) -> Self {
        let (goal, scale) = (Options::of(scene.state).arc, scene.theme.scale);
        let camera = Camera { x: goal.0.midpoint(goal.1), y: 0.0, radius: (goal.1 - goal.0) / 2.0 };
        let ends = match scene.motion.glide("arc", camera) {
            shown if shown == camera => goal,
            Camera { x, radius, .. } => (x - radius, x + radius),
        };
        let bottom = height(2 * bound(ends));
        let tallest = classes_in_sight(goal)
            .iter()
            .map(|class| height(class.index()))
            .fold(f64::MIN, f64::max);
        let top =
            bottom + scene.motion.glide("tallest", (tallest - height(2 * bound(goal))).max(2.0));

        let every = ((top - bottom) * 26.0 * scale / frame.height()).ceil() as usize;
        let powers = (0..=12)
            .step_by(every.max(1))
            .filter(|&power| (bottom..=top + 1e-9).contains(&-f64::from(power)));
        let ticks = powers.map(|power| (-f64::from(power), short(10f64.powi(power)))).collect();
        let headroom = (top - bottom) * (26.0 * scale / frame.height()).min(0.5);
        let y = Axis { from: bottom, to: top + headroom, ticks, logarithmic: false };
        let margin = (ends.1 - ends.0) * (24.0 * scale / frame.width()).min(0.2);
        let x = Axis::across(ends.0 - margin, ends.1 + margin, frame.width(), scale, 0.0, "°");
        Self { ends, chart: Chart::new(frame, x, y), classes: classes_in_sight(ends) }
    }

    /// The foot and the top of the chart at an angle.
    pub fn upright(&self, degrees: f64) -> [Point; 2] {
        [self.chart.y.from, self.chart.y.to].map(|y| self.chart.screen((degrees, y)))
    }

    pub fn head(&self, class: SimilarityClass) -> Point {
        self.place(class.degrees(), height(class.index()))
    }

    /// The class whose head or stem is nearest to a point.
    pub fn nearest(&self, to: Point) -> Option<SimilarityClass> {
        least(self.classes.iter().copied(), |&class| {
            let offset = self.head(class) - to;
            offset.x.hypot(offset.y.max(offset.y.abs() * 0.2))
        })
    }

    /// A head, raised if it must be so that a handle round it is clear of the ticks.
    pub fn lifted(&self, head: Point) -> Point {
        let frame = self.chart.frame;
        Point::new(head.x, head.y.min(frame.y1 - (0.15 * frame.height()).min(20.0)))
    }

    fn place(&self, degrees: f64, height: f64) -> Point {
        self.chart.screen((degrees, height.clamp(self.chart.y.from, self.chart.y.to)))
    }
}

pub fn draw(scene: &Scene, arc: &Unrolled, figure: &mut Figure) {
    let (theme, options, frame) = (scene.theme, Options::of(scene.state), arc.chart.frame);
    let title = if frame.width() > 420.0 * theme.scale {
        "The arc unrolled: every class, by its angle and its least index"
    } else {
        "Least index, by angle"
    };
    figure.chart(&arc.chart, title);
    if options.shade {
        shading::on_arc(arc, figure);
    }
    let never = arc.upright(90.0);
    figure.line(&never, figure.pen(theme.muted, 1.0).dashed());

    let mut classes = arc.classes.clone();
    classes.sort_by_key(|class| class.index());
    let largest = (frame.width() / 40.0).min(frame.height() / 8.0).min(12.0 * theme.scale);
    let radius = |at: Point| 2.0 + largest * (frame.y1 - at.y) / frame.height();
    for &class in &classes {
        let (at, color) = (arc.head(class), theme.angle_color(class.degrees()));
        figure.line(&[Point::new(at.x, frame.y1), at], theme.pen(color.fade(0.45), 1.0));
    }
    for &class in classes.iter().rev() {
        figure.rhombus(arc.head(class), radius(arc.head(class)), class.degrees());
    }
    if let Some(degrees) = options.angle {
        figure.line(&arc.upright(degrees), figure.pen(theme.ink, 1.25));
    }
    if let Some(at) =
        scene.lit.preview.and_then(|lattice| lattice.class()).map(|class| arc.head(class))
    {
        figure.ring(at, radius(at) + 5.0 * theme.scale, figure.pen(theme.ink, 1.5));
    }
    selection(scene, arc, figure);

    let at = never[1] + Vec2::new(0.0, 0.8 * theme.small_type());
    figure.label(
        Text::new(at, "90° is never reached", theme.small_type(), theme.muted),
        Vec2::new(-1.0, 0.0),
        4.0,
    );
    let others = classes.iter().filter(|&&class| Some(class) != scene.state.selection.class());
    for &class in others.take((frame.width() / (90.0 * theme.scale)) as usize) {
        let (head, size) = (arc.head(class), theme.small_type());
        let above = head - Vec2::new(0.0, radius(head) + 0.65 * size + 3.0);
        figure.write_if_free(Text::math(above, class.to_string(), size, theme.muted));
    }
}

/// The selected class, whose ring is the handle that slides along the arc.
fn selection(scene: &Scene, arc: &Unrolled, figure: &mut Figure) {
    let (theme, frame, class) = (scene.theme, arc.chart.frame, scene.state.selection.class());
    let shown =
        scene.motion.glide("class", class.map(|class| (class.degrees(), height(class.index()))));
    let Some((class, (degrees, height))) = class.zip(shown) else { return };
    let at = arc.lifted(arc.place(degrees, height));
    let is_hovered = scene.pointer.is_some_and(|pointer| pointer.distance(at) < 18.0 * theme.scale);
    let growth = scene.motion.glide("handle", f64::from(is_hovered));
    if !(frame.x0..=frame.x1).contains(&at.x) {
        return;
    }
    figure.line(&[Point::new(at.x, frame.y1), at], figure.pen(theme.accent, 2.0));
    figure.unclip();
    let radius = 8.0 * theme.scale * (1.0 + 0.35 * growth);
    figure.disc(at, 1.2 * radius + 4.0 * theme.scale, theme.tint(theme.accent, 0.1));
    figure.rhombus(at, radius, degrees);
    let ring = figure.selection_ring(at, radius);
    for way in [-1.0, 1.0] {
        let point = |out: f64, down: f64| {
            at + Vec2::new(way * (ring + out * theme.scale), down * theme.scale)
        };
        figure.polygon(&[point(9.0, 0.0), point(4.0, 4.0), point(4.0, -4.0)], theme.accent);
    }
    figure.reserve(Rect::from_center_size(at, (2.0 * ring + 18.0 * theme.scale, ring)));
    figure.clip = frame;
    figure.hint = Some(at);
    let name = Text::math(at, class.to_string(), theme.normal_type(), theme.accent);
    figure.reserve_line(Point::new(at.x, frame.y1), at);
    if !figure.label(name.clone(), Vec2::new(0.0, -1.0), ring + 3.0) {
        figure.label(name, Vec2::new(1.0, 0.0), ring + 13.0 * theme.scale);
    }
}
