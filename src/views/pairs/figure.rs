//! The figure's order of drawing, the selection, and what is pointed at.

use hexwell::math::{MAX_INDEX, SimilarityClass, wedge};
use kurbo::{Circle, ParamCurve, Point, QuadBez, Rect};

use super::{
    curves::{self, Hits},
    gestures, labels, map,
    options::Options,
    pair::Pair,
    points, region,
};
use crate::{
    drawing::{Color, Figure, Rhombus, Role, Viewport, curve},
    notation::number::spaced,
    state::ViewOptions,
    views::{common::Scene, pinned_class},
};

/// On a flight of more radii than this, a ring that travelled too would be out of sight until the
/// very end. So it waits at its goal.
const LONGEST_RING_FLIGHT: f64 = 3.0;
/// The length of an arrow towards a class that is out of sight, in pixels.
const POINTING_ARROW: f64 = 130.0;
/// From a ring to the name beside it, in pixels.
const NAME_GAP: f64 = 3.0;

pub fn draw(scene: &Scene, figure: &mut Figure) {
    let theme = scene.theme;
    let viewport = map::shown(scene);
    let index = scene.state.index();
    let hits = Hits::of(scene.state, scene.work);
    let selected = Pair::of(&scene.state.selection);
    let family = scene.state.selection.member.map(|(family, _)| family);
    let own_hit = family.filter(|family| family.index() == index);
    let own_level = own_hit.as_ref().map(curves::level);

    let backdrop = scene.work.memo((viewport.camera, scene.size, *theme, index, own_level), || {
        backdrop(scene, &viewport, &hits, own_level)
    });
    figure.lay_on(backdrop);
    figure.chart(&map::axes(&viewport, theme.scale), "");

    let ring = selected.map(|pair| ring_selection(scene, pair, &viewport, figure));
    if let Some(class) = pinned_class(scene.state) {
        draw_pinned(class, &viewport, figure);
    }
    if let Some((pair, ring)) = selected.zip(ring) {
        let color = theme.accent;
        figure.draw_as(Role::Answer, |figure| point_to_repeated(pair, &viewport, color, figure));
        labels::name_pair(pair, ring.center, ring.radius + NAME_GAP, color, &viewport, figure);
    }
    let hovered = scene.pointer.and_then(|at| gestures::pair_at(scene, &viewport, at));
    let previewed = scene.lit.preview.and_then(|lattice| lattice.class()).map(Pair::from);
    if let Some(pair) = hovered.or(previewed)
        && Some(pair) != selected
    {
        figure.draw_as(Role::Aid, |figure| draw_pointed(pair, &viewport, figure));
    }
    figure.tooltip = hovered.map(|pair| (viewport.screen(pair.place()), pair.about()));

    figure.draw_as(Role::Answer, |figure| labels::name_curves(&hits, own_hit, &viewport, figure));
    labels::name_lines(&viewport, figure);
    figure.draw_as(Role::Answer, |figure| labels::name_outside(&viewport, figure));
    figure.legend(&map::legend(scene));
    describe(&hits, index, selected, figure);
}

fn describe(hits: &Hits, index: u64, selected: Option<Pair>, figure: &mut Figure) {
    let classes = match hits.families.len() {
        1 => "1 class".into(),
        count => format!("{count} classes"),
    };
    let index = spaced(&index);
    figure.description =
        format!("A map of the pairs (m, n), in which curves hit {classes} of index {index}.");
    figure.givens = "A map of the pairs (m, n), with a rhombus for each class.".into();
    if let Some(pair) = selected {
        figure.description += &format!(" Selected is {}.", pair.about());
        figure.givens += &format!(" Selected is {pair}.");
    }
}

/// What stays as it is while the pointer and the selection's ring move over it. The curve at
/// `own_level` is the selection's.
fn backdrop(scene: &Scene, viewport: &Viewport, hits: &Hits, own_level: Option<u64>) -> Figure {
    let theme = scene.theme;
    let mut figure = Figure::new(scene.size, theme);
    figure.clip = viewport.frame;
    points::draw_wedge(viewport, &mut figure);
    for edge in [region::UPPER_EDGE, region::LOWER_EDGE] {
        figure.line(&region::ray(viewport, edge), theme.pen(theme.faint.fade(0.7), 1.0));
    }
    figure.line(&region::ray(viewport, wedge::SQUARE_RATIO), theme.pen(theme.muted, 1.25).dashed());
    figure.line(&curves::polyline(viewport, MAX_INDEX), theme.pen(theme.muted, 1.0));
    figure.draw_as(Role::Answer, |figure| {
        curves::draw(hits, viewport, figure);
        if let Some(level) = own_level {
            figure.line(&curves::polyline(viewport, level), theme.pen(theme.accent, 2.25));
        }
    });
    points::draw_rhombi(viewport, &mut figure);
    figure.draw_as(Role::Answer, |figure| curves::mark_hits(hits, viewport, figure));
    figure
}

/// Gives a pair its rhombus even from afar, and returns the radius to ask a ring round it for. That
/// is less than the rhombus's own, or the ring would cut through its neighbours.
fn make_visible(pair: Pair, at: Point, viewport: &Viewport, figure: &mut Figure) -> f64 {
    let radius = curves::marked_radius(viewport, &figure.theme);
    if let Some(class) = pair.class()
        && !points::shows_every_pair(viewport)
    {
        figure.rhombus(at, radius, class.degrees());
    }
    radius / Rhombus::RING_RATIO
}

fn draw_pinned(class: SimilarityClass, viewport: &Viewport, figure: &mut Figure) {
    let at = viewport.screen(Pair::from(class).place());
    if viewport.frame.contains(at) {
        let radius = make_visible(class.into(), at, viewport, figure);
        figure.pinned(at, radius);
    }
}

/// Returns the ring, which may still be on its way to the pair.
fn ring_selection(scene: &Scene, pair: Pair, viewport: &Viewport, figure: &mut Figure) -> Circle {
    let goal = Point::from(pair.place());
    let reached = scene.motion.glide("pair", goal);
    let is_near = reached.distance(goal) < LONGEST_RING_FLIGHT * map::target(scene).camera.radius;
    let at = viewport.screen(if is_near { reached } else { goal }.into());
    if figure.clip.contains(at) && !Options::of(scene.state).pans {
        figure.hint = Some(at);
    }
    let radius = make_visible(pair, at, viewport, figure);
    Circle::new(at, figure.selection_ring(at, radius))
}

fn draw_pointed(pair: Pair, viewport: &Viewport, figure: &mut Figure) {
    let theme = figure.theme;
    let radius = curves::ring_radius(viewport, &theme);
    figure.ring(viewport.screen(pair.place()), radius, theme.pen(theme.ink, 1.5));
    figure.draw_as(Role::Answer, |figure| point_to_repeated(pair, viewport, theme.ink, figure));
}

/// An arrow from a pair that is left out to the class that it repeats, or towards it if that is
/// out of sight.
fn point_to_repeated(pair: Pair, viewport: &Viewport, color: Color, figure: &mut Figure) {
    let Some(repeated) = pair.repeats().map(Pair::from) else { return };
    let from = viewport.screen(pair.place());
    let goal = viewport.screen(repeated.place());
    if !viewport.frame.contains(from) {
        return;
    }
    let gap = curves::ring_radius(viewport, &figure.theme);
    if viewport.frame.contains(goal) {
        // It bows, since a straight one would run over the other multiples.
        let summit = from.midpoint(goal) + (goal - from).turn_90() * 0.3;
        draw_arrow(QuadBez::new(from, summit, goal), gap, color, figure);
        figure.reserve(Rect::from_center_size(goal, (1.5 * gap, 1.5 * gap)));
        labels::name_pair(repeated, goal, gap + NAME_GAP, color, viewport, figure);
    } else {
        let to = from + (goal - from).normalize() * POINTING_ARROW * figure.theme.scale;
        draw_arrow(QuadBez::new(from, from.midpoint(to), to), gap, color, figure);
        labels::name_pair(repeated, to, 0.0, color, viewport, figure);
    }
}

/// An arrow along a curve, which keeps `gap` pixels from both of its ends. Labels avoid it.
fn draw_arrow(bow: QuadBez, gap: f64, color: Color, figure: &mut Figure) {
    let theme = figure.theme;
    let head_length = 11.0 * theme.scale;
    let mut shaft = curve(48, &|share| bow.eval(share));
    shaft.retain(|at| at.distance(bow.p0) > gap && at.distance(bow.p2) > gap + head_length);
    let Some(&neck) = shaft.last() else { return };
    let pen = theme.pen(color, 1.75);
    figure.line(&shaft, theme.pen(theme.background.fade(0.8), 4.5));
    figure.line(&shaft, pen);
    // A head is at most half of its arrow, so this one starts some way back on the shaft.
    let back = (neck - bow.p2).normalize() * 9.0 * theme.scale;
    figure.arrow(neck + back, bow.p2, gap, pen);
    for ends in shaft.windows(2) {
        figure.reserve_line(ends[0], ends[1]);
    }
}
