//! The modular fundamental domain, with every sublattice of the index as a point.

use hexwell::math::{MAX_CENSUS, Sublattice, arc};
use kurbo::{Point, Rect, Vec2};

use super::{
    domain_map::{DomainMap, FAR, on_unit_circle},
    landmarks,
    options::Options,
    shading,
    shape_grid::ShapeGrid,
    words::about,
    work::shape_grid,
};
use crate::{
    drawing::{Figure, Rhombus, Role, Text, Theme, curve, regular},
    notation::number::spaced,
    state::ViewOptions,
    views::{
        common::{IndexAnswers, Scene},
        pinned_class,
    },
};

/// A chart narrower than this, before scaling, gets short titles and no names for its axes.
const WIDE_CHART: f64 = 420.0;
/// Among more dots than this, the sample cells lie on top, where they would otherwise be lost.
const MANY_DOTS: usize = 100;
/// The arc is drawn in this many pieces, each of one colour.
const ARC_PIECES: u32 = 60;

/// The radius of the selected class's rhombus, and of the others while they are few.
fn full_radius(domain: &DomainMap, scale: f64) -> f64 {
    (domain.frame.size().min_side() / 24.0).min(10.0 * scale)
}

pub fn draw(scene: &Scene, domain: &DomainMap, figure: &mut Figure) {
    let grid = shape_grid(scene.state, scene.work);
    let content = (scene.state.index(), grid.is_some(), Options::of(scene.state).shade);
    let key = (*domain, content, *scene.theme, scene.size);
    figure.lay_on(scene.work.memo(key, || backdrop(scene, domain, grid.as_deref())));
    figure.clip = domain.frame;

    if let Some(lattice) = scene.lit.preview
        && lattice.index() == scene.state.index()
    {
        figure.draw_as(Role::Aid, |figure| draw_preview(domain, &lattice, scene.pointer, figure));
    }
    figure.unclip();
    draw_selection(scene, domain, figure);
    draw_pinned(scene, domain, figure);
}

fn draw_selection(scene: &Scene, domain: &DomainMap, figure: &mut Figure) {
    let selected = scene.state.selection.lattice;
    // It glides in 1/y, where the far shapes are as near as they look.
    let (x, y) = selected.tau();
    let (x, inverse_y) = scene.motion.glide("shape", (x, y.recip()));
    let y = inverse_y.recip();
    let centre = domain.screen((x, y));
    if !domain.frame.inset(1.0).contains(centre) {
        return;
    }
    // A rhombus says that the selection is well-rounded, where a dot says nothing.
    if scene.theme.keeps(Role::Answer, selected.is_well_rounded()) == Some(true) {
        let radius = full_radius(domain, scene.theme.scale);
        figure.rhombus(centre, radius, y.atan2(x).to_degrees());
        figure.selection_ring(centre, radius);
    } else {
        figure.selected(centre);
    }
}

/// The pinned class has its place on the arc, whether or not this index has it.
fn draw_pinned(scene: &Scene, domain: &DomainMap, figure: &mut Figure) {
    let Some(class) = pinned_class(scene.state) else { return };
    let centre = domain.screen(class.minimal_sublattice().tau());
    if domain.frame.inset(1.0).contains(centre) {
        figure.pinned(centre, full_radius(domain, scene.theme.scale));
    }
}

/// Rings a shape's point, and shows its cell beside it.
fn draw_preview(
    domain: &DomainMap,
    lattice: &Sublattice,
    pointer: Option<Point>,
    figure: &mut Figure,
) {
    let theme = figure.theme;
    let centre = domain.screen(lattice.tau());
    figure.ring(centre, 11.0 * theme.scale, theme.pen(theme.ink, 1.5));
    if pointer.is_some_and(|pointer| domain.is_within_reach(pointer)) {
        // The note stands clear of the cell, unless that would lift it out of the figure.
        let lift = (64.0 - centre.y).clamp(-12.0 * theme.scale, 0.0);
        figure.tooltip = Some((centre + Vec2::new(0.0, lift), about(lattice)));
    }
    let inwards = if centre.x > domain.frame.center().x { -1.0 } else { 1.0 };
    let beside = centre + Vec2::new(inwards * 42.0 * theme.scale, 0.0);
    let cell = landmarks::cell(beside, lattice.tau(), 30.0 * theme.scale);
    let class = theme.keeps(Role::Answer, lattice.class()).flatten();
    let color = class.map_or(theme.muted, |class| theme.angle_color(class.degrees()));
    figure.polygon(&cell, theme.tint(color, 0.35));
    figure.outline(&cell, theme.pen(theme.ink, 1.5));
}

/// All that stays still while the selection moves within one index.
fn backdrop(scene: &Scene, domain: &DomainMap, grid: Option<&ShapeGrid>) -> Figure {
    let theme = scene.theme;
    let answers = IndexAnswers::of(scene.state, scene.work);
    let mut figure = Figure::new(scene.size, theme);
    let stride = grid.map_or(1, |grid| grid.stride(domain));
    let is_wide = domain.frame.width() > WIDE_CHART * theme.scale;
    let mut chart = domain.chart(theme.scale);
    if is_wide {
        chart = chart.titled("Re $τ$", "Im $τ$");
    }
    figure.chart(&chart, &title(&answers, stride, is_wide, theme));

    let mut boundary = vec![domain.screen((-0.5, FAR))];
    boundary.extend(curve(240, &|t| domain.screen(on_unit_circle(t - 0.5))));
    boundary.push(domain.screen((0.5, FAR)));
    figure.polygon(&boundary, theme.faint.fade(0.09));
    if Options::of(scene.state).shade {
        figure.draw_as(Role::Answer, |figure| shading::on_domain(scene, domain, figure));
    }
    figure.line(&boundary, theme.pen(theme.faint, 1.25));

    draw_dots_and_cells(domain, grid, stride, &mut figure);
    draw_arc(domain, &mut figure);
    figure.draw_as(Role::Answer, |figure| draw_classes(domain, &answers, figure));
    landmarks::ends(domain, &mut figure);
    figure.draw_as(Role::Answer, |figure| mark_best(domain, &answers.best_of_all, figure));
    figure
}

/// One in `stride` of the shapes is drawn.
fn title(answers: &IndexAnswers, stride: usize, is_wide: bool, theme: &Theme) -> String {
    let index = answers.index.value();
    // The long titles give a count or name the best, and so are answers.
    let is_long = theme.keeps(Role::Answer, is_wide) == Some(true);
    if index > MAX_CENSUS {
        let long = "Past index 10⁶, only well-rounded shapes and the best are plotted";
        if is_long { long } else { "Past 10⁶: not all shapes" }.into()
    } else if stride > 1 && is_wide {
        let advice = theme.keeps(Role::Aid, ", and all as you zoom in").unwrap_or_default();
        format!("Shapes $τ$ of index {index}: 1 in {stride} is drawn{advice}")
    } else if stride > 1 {
        format!("1 shape in {stride}")
    } else if is_long && index > 1 {
        let count = spaced(&answers.census.count());
        format!("The shapes $τ$ of all {count} sublattices of index {index}")
    } else {
        format!("Shapes of index {index}")
    }
}

fn draw_dots_and_cells(
    domain: &DomainMap,
    grid: Option<&ShapeGrid>,
    stride: usize,
    figure: &mut Figure,
) {
    let theme = figure.theme;
    let places = grid.map_or_else(Vec::new, |grid| grid.places(domain, stride));
    let count = grid.map_or(1, |grid| grid.shapes.len() / stride).max(1);
    let spacing = (domain.area() / count as f64).sqrt();
    let radius = (0.15 * spacing).min(0.4 * full_radius(domain, theme.scale)).max(0.7);
    let draw_dots = |strength: f64, figure: &mut Figure| {
        figure.scatter(places.len(), |at| places[at], radius, theme.tint(theme.muted, strength));
    };
    if count > MANY_DOTS {
        draw_dots(0.6, figure);
        landmarks::cells(domain, figure);
    } else {
        for &place in &places {
            figure.reserve(Rect::from_center_size(place, (2.0 * radius, 2.0 * radius)));
        }
        landmarks::cells(domain, figure);
        draw_dots(0.9, figure);
    }
}

/// The well-rounded arc, in the colours of its angles.
fn draw_arc(domain: &DomainMap, figure: &mut Figure) {
    let theme = figure.theme;
    let degrees_a_piece = 30.0 / f64::from(ARC_PIECES);
    for piece in (0..ARC_PIECES).map(f64::from) {
        let degrees = |t: f64| 60.0 + (piece + t) * degrees_a_piece;
        let on_side = |side: f64| {
            curve(4, &|t| domain.screen(on_unit_circle(side * degrees(t).to_radians().cos())))
        };
        let color = theme.angle_color(degrees(0.5));
        figure.line(&on_side(1.0), theme.pen(color, 3.0));
        // The left half has the same shapes again, and their points are put on the right.
        figure.line(&on_side(-1.0), theme.pen(theme.tint(color, 0.55), 1.5));
    }
}

/// The classes of the index, as far as they can be told apart.
fn draw_classes(domain: &DomainMap, answers: &IndexAnswers, figure: &mut Figure) {
    let theme = figure.theme;
    let mut in_sight: Vec<_> = (answers.classes.iter())
        .map(|family| (domain.screen(arc::shape_of_ratio(family.ratio())), family))
        .filter(|(centre, _)| domain.frame.contains(*centre))
        .collect();
    let room = domain.frame.width() / (3.0 * in_sight.len() as f64);
    let radius = room.max(6.0).min(full_radius(domain, theme.scale));
    in_sight.dedup_by(|(next, _), (kept, _)| next.distance(*kept) < 0.9 * radius);
    for (centre, family) in in_sight {
        let rhombus = Rhombus::new(centre, radius, family.class().degrees(), &theme);
        figure.outline(&rhombus.corners(), theme.pen(theme.background, 2.0));
        figure.polygon(&rhombus.corners(), rhombus.color);
        figure.reserve(rhombus.bounds());
    }
}

/// Points down at the sublattice of greatest minimum.
fn mark_best(domain: &DomainMap, lattice: &Sublattice, figure: &mut Figure) {
    let theme = figure.theme;
    let centre = domain.screen(lattice.tau());
    if !domain.frame.contains(centre) {
        return;
    }
    if !lattice.is_well_rounded() {
        figure.disc(centre, 4.0 * theme.scale, theme.ink);
    }
    figure.draw_as(Role::Label, |figure| {
        let clearance = 1.2 * full_radius(domain, theme.scale) + 12.0 * theme.scale;
        let above = centre - Vec2::new(0.0, clearance);
        let upright = regular(Point::ZERO, 5.5 * theme.scale, 3);
        let pointer: Vec<_> = upright.iter().map(|corner| above - corner.to_vec2()).collect();
        figure.polygon(&pointer, theme.ink);
        let name = Text::new(above, "best of all", theme.small_type(), theme.ink);
        figure.label(name, Vec2::new(0.0, -1.0), 6.0 * theme.scale);
    });
}
