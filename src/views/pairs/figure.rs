//! The figure's order of drawing, the selection, and what is pointed at.

use hexwell::math::MAX_INDEX;
use kurbo::{ParamCurve, Point, QuadBez, Rect};

use super::{
    curves::{self, Hits},
    gestures, labels, map,
    options::Options,
    pair::Pair,
    tiles, wedge,
};
use crate::{
    drawing::{Color, Figure, Viewport, curve},
    notation::number::spaced,
    state::ViewOptions,
    views::common::Scene,
};

/// What stays as it is while the pointer and the selection's ring move over it.
struct Backdrop(std::rc::Rc<Figure>);

pub fn draw(scene: &Scene, figure: &mut Figure) {
    let (theme, selection, viewport) = (scene.theme, &scene.state.selection, map::shown(scene));
    let hits = Hits::of(scene.state, scene.work);
    let family = selection.member.map(|(family, _)| family);
    let family = family.filter(|family| family.index() == scene.state.index());
    let key = (viewport.camera, scene.size, *theme, scene.state.index(), family.map(|f| f.scale()));
    let backdrop = scene.work.memo(key, || {
        let level = family.map(|family| family.class().index());
        Backdrop(backdrop(scene, &viewport, &hits, level).into())
    });
    figure.lay_on(backdrop.0.clone());
    figure.chart(&map::axes(&viewport, theme.scale), "");

    let selected = selection.pair().map(|(m, n)| Pair(m, n));
    let ring = scene.motion.glide("pair", selected.map(|pair| Point::from(pair.place())));
    let radius = curves::marked_radius(&viewport, figure);
    if let Some((pair, at)) = selected.zip(ring) {
        // On a long flight, a ring that travelled too would be out of sight until the very end.
        let is_near = at.distance(pair.place().into()) < 3.0 * map::target(scene).camera.radius;
        let at = viewport.screen(if is_near { at.into() } else { pair.place() });
        if let Some(class) = pair.class().filter(|_| !tiles::shows_every_pair(&viewport)) {
            figure.rhombus(at, radius, class.degrees());
        }
        let gap = figure.selection_ring(at, radius / 1.2) + 3.0;
        figure.hint =
            Some(at).filter(|&at| figure.clip.contains(at) && !Options::of(scene.state).pans);
        point_to_class(pair, &viewport, theme.accent, figure);
        labels::pair(pair, at, gap, theme.accent, &viewport, figure);
    }
    let hovered = scene.pointer.and_then(|at| gestures::pair_at(scene, &viewport, at));
    let previewed = scene.lit.preview.and_then(|lattice| lattice.class()).map(Pair::from);
    if let Some(pair) = hovered.or(previewed).filter(|&pair| Some(pair) != selected) {
        let at = viewport.screen(pair.place());
        figure.ring(at, curves::ring_radius(&viewport, figure), figure.pen(theme.ink, 1.5));
        point_to_class(pair, &viewport, theme.ink, figure);
    }
    figure.tooltip = hovered.map(|pair| (viewport.screen(pair.place()), pair.about()));
    labels::curves(&hits, family, &viewport, figure);
    labels::lines(&viewport, figure);
    labels::outside(&viewport, figure);
    figure.legend(&map::legend(scene));
    figure.description = format!(
        "A map of the pairs (m, n), in which curves hit {} of index {}.",
        match hits.0.len() {
            1 => "1 class".into(),
            count => format!("{count} classes"),
        },
        spaced(&scene.state.index())
    );
    figure.description.extend(selected.map(|pair| format!(" Selected is {}.", pair.about())));
}

fn backdrop(scene: &Scene, viewport: &Viewport, hits: &Hits, level: Option<u64>) -> Figure {
    let (theme, mut figure) = (scene.theme, Figure::new(scene.size, scene.theme));
    figure.clip = viewport.frame;
    tiles::draw(viewport, &mut figure);
    for edge in [1.0, 2.0] {
        figure.line(&wedge::ray(viewport, edge), theme.pen(theme.faint.fade(0.7), 1.0));
    }
    figure.line(&wedge::ray(viewport, wedge::SQUARE), theme.pen(theme.muted, 1.25).dashed());
    figure.line(&curves::points(viewport, MAX_INDEX), theme.pen(theme.muted, 1.0));
    curves::draw(hits, viewport, &mut figure);
    if let Some(level) = level {
        figure.line(&curves::points(viewport, level), theme.pen(theme.accent, 2.25));
    }
    tiles::rhombi(viewport, &mut figure);
    curves::mark_hits(hits, viewport, &mut figure);
    figure
}

/// An arrow from a pair that is left out to the class that it repeats, or towards it if that is
/// out of sight. It bows, since a straight one would run over the other multiples.
fn point_to_class(pair: Pair, viewport: &Viewport, color: Color, figure: &mut Figure) {
    let from = viewport.screen(pair.place());
    let Some(class) = pair.repeats().filter(|_| viewport.frame.contains(from)) else { return };
    let (goal, scale) = (viewport.screen(Pair::from(class).place()), figure.theme.scale);
    let gap = curves::ring_radius(viewport, figure);
    let is_in_sight = viewport.frame.contains(goal);
    let to = if is_in_sight { goal } else { from + (goal - from).normalize() * 130.0 * scale };
    let bend = (to - from).turn_90() * if is_in_sight { 0.3 } else { 0.0 };
    let bow = QuadBez::new(from, from.midpoint(to) + bend, to);
    let mut points = curve(48, &|share| bow.eval(share));
    points.retain(|at| at.distance(from) > gap && at.distance(to) > gap + 11.0 * scale);
    let pen = figure.pen(color, 1.75);
    if let Some(&neck) = points.last() {
        figure.line(&points, figure.pen(figure.theme.background.fade(0.8), 4.5));
        figure.line(&points, pen);
        let back = (neck - to).normalize();
        figure.arrow(neck + back * 9.0 * scale, to, gap, pen);
        points.windows(2).for_each(|ends| figure.reserve_line(ends[0], ends[1]));
    }
    if is_in_sight {
        figure.reserve(Rect::from_center_size(to, (1.5 * gap, 1.5 * gap)));
    }
    labels::pair(
        class.into(),
        to,
        if is_in_sight { gap + 3.0 } else { 0.0 },
        color,
        viewport,
        figure,
    );
}
