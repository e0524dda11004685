//! The well-rounded arc, unrolled: one stem a class, taller for a smaller least index.

use hexwell::math::{MAX_ANGLE_BOUND, SimilarityClass, classes_between};
use kurbo::{Point, Rect, Vec2};

use super::{
    options::{Angles, Options},
    shading,
};
use crate::{
    drawing::{Axis, Camera, Chart, Figure, Rhombus, Role, Text},
    notation::number::short,
    state::ViewOptions,
    views::{
        common::{Scene, least},
        pinned_class,
    },
};

/// The greatest index that is shown, times the degrees in sight. It gives about 120 classes.
const INDEX_TIMES_DEGREES: f64 = 25_000.0;
/// The upright axis spans at least this many powers of ten.
const LEAST_DECADES: f64 = 2.0;
/// A stem is picked from five times as far along it as from beside it.
const STEM_WEIGHT: f64 = 0.2;

// These sizes are in pixels, and grow with the theme's scale.
/// The least distance between upright ticks, and the room above the tallest stem.
const ROW: f64 = 26.0;
/// The room beside the first and the last angle.
const SIDE_MARGIN: f64 = 24.0;
/// A chart narrower than this gets the short title.
const WIDE_CHART: f64 = 420.0;
/// For each stretch of this width, one class is named.
const WIDTH_A_NAME: f64 = 90.0;
/// The radius of the selected rhombus, and how near the mouse must be for it to swell.
const HANDLE_RADIUS: f64 = 8.0;
const HOVER_REACH: f64 = 18.0;

/// The index up to which classes are shown.
fn greatest_index(angles: Angles) -> u64 {
    ((INDEX_TIMES_DEGREES / angles.width()) as u64).min(MAX_ANGLE_BOUND)
}

pub fn classes_in_sight(angles: Angles) -> Vec<SimilarityClass> {
    let low = angles.low.max(Angles::ALL.low);
    let high = angles.high.min(Angles::ALL.high);
    classes_between(low, high, greatest_index(angles)).into_iter().flatten().collect()
}

/// The height of a stem's head: up is a smaller index.
fn height(index: u64) -> f64 {
    -(index as f64).log10()
}

/// The height at which the stems start, a little below the shortest one's head.
fn ground(angles: Angles) -> f64 {
    height(2 * greatest_index(angles))
}

/// The angles in sight in this frame, on their way to the goal.
fn gliding(scene: &Scene, goal: Angles) -> Angles {
    let camera = Camera { x: goal.middle(), y: 0.0, radius: goal.width() / 2.0 };
    match scene.motion.glide("arc", camera) {
        // The camera's rounding errors must not move the ends of a chart at rest.
        shown if shown == camera => goal,
        Camera { x, radius, .. } => Angles { low: x - radius, high: x + radius },
    }
}

/// The upright axis, with ticks at powers of ten.
fn index_axis(bottom: f64, top: f64, pixels: f64, scale: f64) -> Axis {
    let decades_a_tick = ((top - bottom) * ROW * scale / pixels).ceil() as usize;
    let exponents = (0..=MAX_ANGLE_BOUND.ilog10() as i32).step_by(decades_a_tick.max(1));
    let ticks = exponents
        .map(|exponent| (-f64::from(exponent), short(10f64.powi(exponent))))
        .filter(|(height, _)| (bottom..=top + 1e-9).contains(height));
    let headroom = (top - bottom) * (ROW * scale / pixels).min(0.5);
    Axis { from: bottom, to: top + headroom, ticks: ticks.collect(), logarithmic: false }
}

/// The chart as it is in this frame.
pub struct ArcChart {
    /// The angles in sight.
    pub angles: Angles,
    pub chart: Chart,
    pub classes: Vec<SimilarityClass>,
}

impl ArcChart {
    pub fn new(scene: &Scene, frame: Rect) -> Self {
        let scale = scene.theme.scale;
        let goal = Options::of(scene.state).arc;
        let angles = gliding(scene, goal);

        let heads = classes_in_sight(goal).into_iter().map(|class| height(class.index()));
        let tallest_stem = (heads.fold(f64::MIN, f64::max) - ground(goal)).max(LEAST_DECADES);
        let bottom = ground(angles);
        let top = bottom + scene.motion.glide("tallest", tallest_stem);
        let y = index_axis(bottom, top, frame.height(), scale);

        let margin = angles.width() * (SIDE_MARGIN * scale / frame.width()).min(0.2);
        let x =
            Axis::across(angles.low - margin, angles.high + margin, frame.width(), scale, 0.0, "°");
        Self { angles, chart: Chart::new(frame, x, y), classes: classes_in_sight(angles) }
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
            let is_above_head = offset.y > 0.0;
            offset.x.hypot(if is_above_head { offset.y } else { STEM_WEIGHT * offset.y })
        })
    }

    /// A head, raised if it must be so that a ring round it is clear of the ticks.
    pub fn lifted(&self, head: Point) -> Point {
        let frame = self.chart.frame;
        Point::new(head.x, head.y.min(frame.y1 - (0.15 * frame.height()).min(20.0)))
    }

    fn place(&self, degrees: f64, height: f64) -> Point {
        self.chart.screen((degrees, height.clamp(self.chart.y.from, self.chart.y.to)))
    }

    /// The line from the foot of the chart up to a head.
    fn stem(&self, head: Point) -> [Point; 2] {
        [Point::new(head.x, self.chart.frame.y1), head]
    }

    /// The higher a head, the larger its rhombus.
    fn radius(&self, head: Point, scale: f64) -> f64 {
        let frame = self.chart.frame;
        let largest = (frame.width() / 40.0).min(frame.height() / 8.0).min(12.0 * scale);
        2.0 + largest * (frame.y1 - head.y) / frame.height()
    }

    fn has_in_sight(&self, head: Point) -> bool {
        (self.chart.frame.x0..=self.chart.frame.x1).contains(&head.x)
    }
}

pub fn draw(scene: &Scene, arc: &ArcChart, figure: &mut Figure) {
    let theme = scene.theme;
    let options = Options::of(scene.state);
    let title = if arc.chart.frame.width() > WIDE_CHART * theme.scale {
        "The arc unrolled: every class, by its angle and its least index"
    } else {
        "Least index, by angle"
    };
    figure.chart(&arc.chart, title);
    if options.shade {
        figure.draw_as(Role::Answer, |figure| shading::on_arc(arc, figure));
    }
    let right_angle = arc.upright(90.0);
    figure.line(&right_angle, theme.pen(theme.muted, 1.0).dashed());

    let mut tallest_first = arc.classes.clone();
    tallest_first.sort_by_cached_key(|class| class.index());
    draw_stems(arc, &tallest_first, figure);
    figure.draw_as(Role::Aid, |figure| {
        if let Some(degrees) = options.angle {
            figure.line(&arc.upright(degrees), theme.pen(theme.ink, 1.25));
        }
        if let Some(class) = scene.lit.preview.and_then(|lattice| lattice.class()) {
            let head = arc.head(class);
            let radius = arc.radius(head, theme.scale) + 5.0 * theme.scale;
            figure.ring(head, radius, theme.pen(theme.ink, 1.5));
        }
    });
    draw_selection(scene, arc, figure);
    draw_pinned(scene, arc, figure);

    figure.draw_as(Role::Answer, |figure| {
        let at = right_angle[1] + Vec2::new(0.0, 0.8 * theme.small_type());
        let remark = Text::new(at, "90° is never reached", theme.small_type(), theme.muted);
        figure.label(remark, Vec2::new(-1.0, 0.0), 4.0);
    });
    tallest_first.retain(|&class| Some(class) != scene.state.selection.class());
    name_tallest(arc, &tallest_first, figure);
}

fn draw_stems(arc: &ArcChart, tallest_first: &[SimilarityClass], figure: &mut Figure) {
    let theme = figure.theme;
    for &class in tallest_first {
        let color = theme.angle_color(class.degrees()).fade(0.45);
        figure.line(&arc.stem(arc.head(class)), theme.pen(color, 1.0));
    }
    for &class in tallest_first.iter().rev() {
        let head = arc.head(class);
        figure.rhombus(head, arc.radius(head, theme.scale), class.degrees());
    }
}

fn name_tallest(arc: &ArcChart, tallest_first: &[SimilarityClass], figure: &mut Figure) {
    let theme = figure.theme;
    let size = theme.small_type();
    let count = (arc.chart.frame.width() / (WIDTH_A_NAME * theme.scale)) as usize;
    for &class in tallest_first.iter().take(count) {
        let head = arc.head(class);
        let above = head - Vec2::new(0.0, arc.radius(head, theme.scale) + 0.65 * size + 3.0);
        figure.write_if_free(Text::math(above, class.to_string(), size, theme.muted));
    }
}

/// The selected class, whose ring is the handle that slides along the arc.
fn draw_selection(scene: &Scene, arc: &ArcChart, figure: &mut Figure) {
    let theme = scene.theme;
    let class = scene.state.selection.class();
    let goal = class.map(|class| (class.degrees(), height(class.index())));
    let shown = scene.motion.glide("class", goal);
    let (Some(class), Some((degrees, height))) = (class, shown) else { return };
    let head = arc.lifted(arc.place(degrees, height));
    let is_hovered =
        scene.pointer.is_some_and(|pointer| pointer.distance(head) < HOVER_REACH * theme.scale);
    let swelling = scene.motion.glide("handle", f64::from(is_hovered));
    if !arc.has_in_sight(head) {
        return;
    }
    let stem = arc.stem(head);
    figure.line(&stem, theme.pen(theme.accent, 2.0));

    figure.unclip();
    let radius = HANDLE_RADIUS * theme.scale * (1.0 + 0.35 * swelling);
    let halo = Rhombus::ring_radius(radius, theme.scale);
    figure.draw_as(Role::Aid, |figure| figure.disc(head, halo, theme.tint(theme.accent, 0.1)));
    figure.rhombus(head, radius, degrees);
    let ring = figure.selection_ring(head, radius);
    figure.draw_as(Role::Aid, |figure| draw_drag_arrows(head, ring, figure));
    figure.clip = arc.chart.frame;
    figure.hint = Some(head);

    figure.reserve_line(stem[0], stem[1]);
    let name = Text::math(head, class.to_string(), theme.normal_type(), theme.accent);
    if !figure.label(name.clone(), Vec2::new(0.0, -1.0), ring + 3.0) {
        figure.label(name, Vec2::new(1.0, 0.0), ring + 13.0 * theme.scale);
    }
}

/// The two arrowheads beside a ring of this radius.
fn draw_drag_arrows(centre: Point, ring: f64, figure: &mut Figure) {
    let theme = figure.theme;
    for side in [-1.0, 1.0] {
        let corner = |outwards: f64, down: f64| {
            centre + Vec2::new(side * (ring + outwards * theme.scale), down * theme.scale)
        };
        figure.polygon(&[corner(9.0, 0.0), corner(4.0, 4.0), corner(4.0, -4.0)], theme.accent);
    }
    figure.reserve(Rect::from_center_size(centre, (2.0 * ring + 18.0 * theme.scale, ring)));
}

fn draw_pinned(scene: &Scene, arc: &ArcChart, figure: &mut Figure) {
    let Some(class) = pinned_class(scene.state) else { return };
    let head = arc.lifted(arc.head(class));
    if arc.has_in_sight(head) {
        // Its index may be too great for it to have a stem at this zoom.
        let radius = HANDLE_RADIUS * scene.theme.scale;
        figure.rhombus(head, radius, class.degrees());
        figure.pinned(head, radius);
    }
}
