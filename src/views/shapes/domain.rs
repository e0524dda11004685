//! The modular fundamental domain, with every sublattice of the index as a point.

use hexwell::math::{MAX_CENSUS, Sublattice};
use kurbo::{Point, Vec2};

use super::{
    crowd::Crowd,
    landmarks,
    options::Options,
    region::{FAR, Region, floor},
    shading,
    words::about,
    work::crowd,
};
use crate::{
    drawing::{Figure, Rhombus, Text, curve, regular},
    notation::number::spaced,
    state::ViewOptions,
    views::common::{IndexAnswers, Scene, on_arc},
};

/// The radius of the selected class's rhombus, and of the others while they are few.
fn full_radius(region: &Region, scale: f64) -> f64 {
    (region.frame.size().min_side() / 24.0).min(10.0 * scale)
}

pub fn draw(scene: &Scene, region: &Region, figure: &mut Figure) {
    let (theme, crowd) = (scene.theme, crowd(scene.state, scene.work));
    let look = (scene.state.index(), crowd.is_some(), Options::of(scene.state).shade);
    figure.lay_on(
        scene.work.memo((*region, look, *theme, scene.size), || {
            backdrop(scene, region, crowd.as_deref())
        }),
    );
    figure.clip = region.frame;

    let selected = scene.state.selection.lattice;
    if let Some(lattice) =
        scene.lit.preview.filter(|lattice| lattice.index() == scene.state.index())
    {
        preview(region, &lattice, scene.pointer, figure);
    }
    // It glides in 1/y, where the far shapes are as near as they look.
    let (x, y) = selected.tau();
    let (x, nearness) = scene.motion.glide("shape", (x, y.recip()));
    let at = region.screen((x, nearness.recip()));
    if !region.frame.inset(1.0).contains(at) {
        return;
    }
    figure.unclip();
    if selected.is_well_rounded() {
        figure.rhombus(
            at,
            full_radius(region, theme.scale),
            nearness.recip().atan2(x).to_degrees(),
        );
        figure.selection_ring(at, full_radius(region, theme.scale));
    } else {
        figure.selected(at);
    }
}

/// Rings a shape's point, and shows its cell beside it.
fn preview(region: &Region, lattice: &Sublattice, pointer: Option<Point>, figure: &mut Figure) {
    let (theme, at) = (figure.theme, region.screen(lattice.tau()));
    figure.ring(at, 11.0 * theme.scale, figure.pen(theme.ink, 1.5));
    let is_pointed = pointer.is_some_and(|pointer| region.frame.inset(12.0).contains(pointer));
    if is_pointed {
        // The note stands clear of the cell.
        let lift = (64.0 - at.y).clamp(-12.0 * theme.scale, 0.0);
        figure.tooltip = Some((at + Vec2::new(0.0, lift), about(lattice)));
    }
    let side = if at.x > region.frame.center().x { -1.0 } else { 1.0 };
    let color = lattice.class().map_or(theme.muted, |class| theme.angle_color(class.degrees()));
    let cell = landmarks::cell(
        at + Vec2::new(side * 42.0 * theme.scale, 0.0),
        lattice.tau(),
        30.0 * theme.scale,
    );
    figure.polygon(&cell, theme.tint(color, 0.35));
    figure.outline(&cell, figure.pen(theme.ink, 1.5));
}

/// All that stays still while the selection moves within one index.
fn backdrop(scene: &Scene, region: &Region, crowd: Option<&Crowd>) -> Figure {
    let (theme, answers) = (scene.theme, IndexAnswers::of(scene.state, scene.work));
    let mut figure = Figure::new(scene.size, theme);
    let stride = crowd.map_or(1, |crowd| crowd.stride(region));
    let (chart, is_wide) = (region.chart(theme.scale), region.frame.width() > 420.0 * theme.scale);
    let chart = if is_wide { chart.titled("Re $τ$", "Im $τ$") } else { chart };
    figure.chart(&chart, &title(scene, &answers, stride, is_wide));

    let bottom = curve(240, &|t| region.screen(floor(t - 0.5)));
    let [left, right] = [-0.5, 0.5].map(|x| [region.screen((x, FAR))]);
    let walls = [&left[..], &bottom, &right].concat();
    figure.polygon(&walls, theme.faint.fade(0.09));
    if Options::of(scene.state).shade {
        shading::on_domain(scene, region, &mut figure);
    }
    figure.line(&walls, figure.pen(theme.faint, 1.25));

    let places = crowd.map_or_else(Vec::new, |crowd| crowd.places(region, stride));
    let count = crowd.map_or(1, |crowd| crowd.shapes.len() / stride).max(1);
    let radius = (0.15 * (region.area() / count as f64).sqrt())
        .min(0.4 * full_radius(region, theme.scale))
        .max(0.7);
    // The sample cells would hide one of a few dots, and be hidden by very many.
    let is_dense = count > 100;
    if !is_dense {
        landmarks::cells(region, &mut figure);
    }
    let color = theme.tint(theme.muted, if is_dense { 0.6 } else { 0.9 });
    figure.scatter(places.len(), |at| places[at], radius, color);
    if is_dense {
        landmarks::cells(region, &mut figure);
    }
    classes(region, &answers, &mut figure);
    landmarks::ends(region, &mut figure);
    best(region, &answers.best_of_all, &mut figure);
    figure
}

fn title(scene: &Scene, answers: &IndexAnswers, stride: usize, is_wide: bool) -> String {
    let (index, count) = (scene.state.index(), spaced(&answers.census.count()));
    match (index, stride, is_wide) {
        (..=MAX_CENSUS, 1, true) if index > 1 => {
            format!("The shapes $τ$ of all {count} sublattices of index {index}")
        }
        (..=MAX_CENSUS, 1, _) => format!("Shapes of index {index}"),
        (..=MAX_CENSUS, _, true) => {
            format!("Shapes $τ$ of index {index}: 1 in {stride} is drawn, and all as you zoom in")
        }
        (..=MAX_CENSUS, ..) => format!("1 shape in {stride}"),
        (.., true) => "Past index 10⁶, only well-rounded shapes and the best are plotted".into(),
        _ => "Past 10⁶: not all shapes".into(),
    }
}

/// The well-rounded arc in the colours of its angles, and on it the classes of the index.
fn classes(region: &Region, answers: &IndexAnswers, figure: &mut Figure) {
    let theme = figure.theme;
    for step in (0..60).map(f64::from) {
        let degrees = |t: f64| 60.0 + (step + t) / 2.0;
        let piece = curve(4, &|t| region.screen(floor(degrees(t).to_radians().cos())));
        let color = theme.angle_color(degrees(0.5));
        figure.line(&piece, theme.pen(color, 3.0));
        // The left half has the same shapes again, and their points are put on the right.
        let mirrored = curve(4, &|t| region.screen(floor(-degrees(t).to_radians().cos())));
        figure.line(&mirrored, theme.pen(theme.tint(color, 0.55), 1.5));
    }
    let places = answers.classes.iter().map(|family| (region.screen(on_arc(family)), family));
    let mut seen: Vec<_> = places.filter(|(at, _)| region.frame.contains(*at)).collect();
    let radius = (region.frame.width() / (3.0 * seen.len() as f64))
        .max(6.0)
        .min(full_radius(region, theme.scale));
    seen.dedup_by(|next, kept| next.0.distance(kept.0) < 0.9 * radius);
    for (at, family) in seen {
        let rhombus = Rhombus::new(at, radius, family.class().degrees(), &theme);
        figure.outline(&rhombus.corners(), theme.pen(theme.background, 2.0));
        figure.polygon(&rhombus.corners(), rhombus.color);
        figure.reserve(rhombus.bounds());
    }
}

/// A pointer down at the sublattice of greatest minimum.
fn best(region: &Region, lattice: &Sublattice, figure: &mut Figure) {
    let (theme, at) = (figure.theme, region.screen(lattice.tau()));
    if !region.frame.contains(at) {
        return;
    }
    if !lattice.is_well_rounded() {
        figure.disc(at, 4.0 * theme.scale, theme.ink);
    }
    let above = at - Vec2::new(0.0, 1.2 * full_radius(region, theme.scale) + 12.0 * theme.scale);
    let pointer = regular(Point::ZERO, 5.5 * theme.scale, 3)
        .into_iter()
        .map(|corner| above - corner.to_vec2());
    figure.polygon(&pointer.collect::<Vec<_>>(), theme.ink);
    let name = Text::new(above, "best of all", theme.small_type(), theme.ink);
    figure.label(name, Vec2::new(0.0, -1.0), 6.0 * theme.scale);
}
