//! The modular fundamental domain, with every sublattice of the index as a point.

use hexwell::math::{Census, Shape, Sublattice};
use kurbo::{Point, Rect, Vec2};

use super::{
    options::Options,
    shading::{COAT, LOSSES, loss, root},
    work::AllShapes,
};
use crate::{
    drawing::{Camera, Chart, Figure, Gesture, Key, Text, Viewport, World, curve},
    notation::number::trimmed,
    state::{Action, ViewOptions},
    views::common::{IndexAnswers, Scene, least, on_arc},
};

/// Above this height the domain is squeezed, so that infinity comes `SQUEEZE` further up.
const KNEE: f64 = 1.25;
const SQUEEZE: f64 = 0.6;
/// A height that stands for infinity.
const FAR: f64 = 1e30;
fn squeezed((x, y): World) -> World {
    // The parts of y below and above the knee, without a branch that a million points would miss.
    let past = y - KNEE;
    let (below, above) = ((past - past.abs()) * 0.5, (past + past.abs()) * 0.5);
    (x, KNEE + below + SQUEEZE - SQUEEZE * SQUEEZE / (above + SQUEEZE))
}

/// The height that is drawn at this one.
fn unsqueezed(y: f64) -> f64 {
    let left = (KNEE + SQUEEZE - y).max(0.0);
    if y < KNEE { y } else { KNEE - SQUEEZE + SQUEEZE * SQUEEZE / left }
}

fn viewport(scene: &Scene, frame: Rect) -> Viewport {
    let fit = Camera { x: 0.0, y: 1.325, radius: 0.565 };
    let camera = Options::of(scene.state).camera.unwrap_or(fit);
    Viewport::new(frame, camera, (1e-4, fit.radius), Rect::new(-0.5, 0.85, 0.5, KNEE + SQUEEZE))
}

/// Where a shape is drawn. It runs for a million shapes a frame, so its constants are set apart.
fn placer(viewport: &Viewport, index: u64) -> impl Fn(&Shape) -> Point + use<> {
    let (origin, scale) = (viewport.screen((0.0, 0.0)), viewport.scale);
    move |shape| {
        let (x, y) = squeezed(shape.tau(index));
        Point { x: origin.x + x * scale, y: origin.y - y * scale }
    }
}

fn floor(x: f64) -> World {
    (x, (1.0 - x * x).sqrt())
}

fn chart(scene: &Scene, viewport: &Viewport) -> Chart {
    let mut chart = Chart::of_viewport(viewport, scene.theme.scale);
    chart.y.ticks.retain(|&(y, _)| y <= KNEE);
    for y in [1.5, 2.0, 3.0, 5.0, FAR] {
        let at = squeezed((0.0, y)).1;
        let clear = chart
            .y
            .ticks
            .last()
            .is_none_or(|&(below, _)| (at - below) * viewport.scale > 15.0 * scene.theme.scale);
        if clear && (chart.y.from..=chart.y.to).contains(&at) {
            chart.y.ticks.push((at, if y < FAR { trimmed(y, 1) } else { "∞".into() }));
        }
    }
    chart
}

pub fn draw(scene: &Scene, frame: Rect, figure: &mut Figure) {
    let (theme, viewport, index) = (scene.theme, viewport(scene, frame), scene.state.index());
    let screen = |tau: World| viewport.screen(squeezed(tau));
    let answers = IndexAnswers::of(scene.state, scene.work);
    let title =
        format!("The shapes τ of all {} sublattices of index {index}", answers.census.count());
    figure.chart(&chart(scene, &viewport), &title);

    let bottom = curve(200, &|t| screen(floor(t - 0.5)));
    let walls = [&[screen((-0.5, FAR))], &bottom[..], &[screen((0.5, FAR))]].concat();
    figure.polygon(&walls, theme.faint.fade(0.1));
    if Options::of(scene.state).shade {
        for level in LOSSES {
            let rim = curve(40, &|t| {
                screen((t - 0.5, root(floor(t - 0.5).1, 4.0, &|y| loss(t - 0.5, y) - level)))
            });
            figure.polygon(
                &[rim, curve(40, &|t| screen(floor(0.5 - t)))].concat(),
                theme.cool.fade(COAT),
            );
        }
    }
    figure.line(&walls, figure.pen(theme.faint, 1.25));
    figure.line(&bottom[100..], figure.pen(theme.warm, 2.5));

    if let Some(shapes) = AllShapes::of(scene.state, scene.work) {
        let crowd = shapes.all.len() as f64 / (viewport.scale * viewport.scale);
        let radius = (0.22 / crowd.sqrt()).clamp(0.6, 3.0 * theme.scale);

        let (shapes, place) = (shapes.clone(), placer(&viewport, index));
        figure.scatter(
            shapes.all.len(),
            move |at| place(&shapes.all[at]),
            radius,
            theme.tint(theme.muted, if radius < 0.7 { 0.55 } else { 1.0 }),
        );
    } else {
        let past = index > hexwell::math::MAX_CENSUS;
        figure.notice(
            frame,
            if past { "The others are plotted for J up to 10⁶" } else { "Not worked out yet" },
        );
    }
    let mut last = Point::ZERO;
    for family in &answers.classes {
        let at = screen(on_arc(family));
        if at.distance_squared(last) > 9.0 {
            figure.disc(at, 4.5 * theme.scale, theme.warm);
            last = at;
        }
    }
    let (square, size) = (screen((0.0, 1.0)), 12.0 * theme.scale);
    figure.disc(square, 4.0 * theme.scale, theme.background);
    figure.ring(square, 4.0 * theme.scale, figure.pen(theme.warm, 1.5));
    figure.selected(screen(scene.state.selection.lattice.tau()));
    figure.label(
        Text::new(square, "90°", size, theme.warm),
        Vec2::new(0.0, 1.0),
        10.0 * theme.scale,
    );
    figure.label(
        Text::new(screen(floor(0.5)), "60°", size, theme.warm),
        Vec2::new(1.0, 0.0),
        11.0 * theme.scale,
    );
}

/// [`least`] for a million shapes. Browsers optimise a WebAssembly function only between its calls,
/// so the search is made in many short ones.
fn cheapest(shapes: &[Shape], cost: impl Fn(&Shape) -> f64) -> Option<Shape> {
    let search = |shapes: &[Shape]| least(shapes.iter(), |shape| cost(shape)).copied();
    search(&shapes.chunks(4096).filter_map(search).collect::<Vec<_>>())
}

/// The shape that is drawn nearest to a point. In a dense crowd, only those at about its height are
/// tried, which their minimum tells.
fn nearest(shapes: &[Shape], index: u64, viewport: &Viewport, to: Point) -> Option<Shape> {
    let minimum_at = |down: f64| {
        let y = unsqueezed(viewport.world(to + Vec2::new(0.0, down)).1);
        (0.75_f64.sqrt() * index as f64 / y.max(0.5)) as u64
    };
    let reach = if shapes.len() > 100_000 { 20.0 } else { FAR };
    let (low, high, place) = (minimum_at(-reach), minimum_at(reach), placer(viewport, index));
    cheapest(shapes, |shape| {
        if shape.minimum().wrapping_sub(low) > high - low {
            return f64::INFINITY;
        }
        let Point { x, y } = place(shape);
        (x - to.x) * (x - to.x) + (y - to.y) * (y - to.y)
    })
}

/// The next sublattice of a shape after the selected one, so that a repeated tap visits them all.
fn next_of(census: &Census, shape: Shape, selected: &Sublattice) -> Option<Vec<Action>> {
    let all = census.sublattices(shape);
    let next =
        all.iter().position(|lattice| lattice == selected).map_or(0, |at| (at + 1) % all.len());
    Some(vec![Action::Lattice(*all.get(next)?)])
}

pub fn respond(scene: &Scene, frame: Rect, gesture: Gesture) -> Option<Vec<Action>> {
    let (viewport, index, selected) =
        (viewport(scene, frame), scene.state.index(), scene.state.selection.lattice);
    let screen = |tau: World| viewport.screen(squeezed(tau));
    let here = selected.tau();
    let kept = AllShapes::of(scene.state, scene.work);
    let shapes = || Census::new(index).ok().zip(kept.as_ref().map(|shapes| &shapes.all[..]));
    match (gesture, shapes()) {
        (Gesture::Tap(at), Some((census, shapes))) => {
            next_of(&census, nearest(shapes, index, &viewport, at)?, &selected)
        }
        (Gesture::Tap(at), None) => {
            let answers = IndexAnswers::of(scene.state, scene.work);
            let family = least(answers.classes.iter(), |family| {
                screen(on_arc(family)).distance_squared(at)
            })?;
            Some(vec![Action::ClassAtIndex(family.class())])
        }
        (Gesture::Key(key @ (Key::Enter | Key::Arrow(..))), Some((census, shapes))) => {
            // Shapes are ordered by height and then from left to right. Enter stays on the same.
            let (minimum, up) = (
                selected.minimum() as f64,
                if let Key::Arrow(_, up) = key { up as f64 } else { 0.0 },
            );
            let next = cheapest(shapes, |shape| {
                let rise =
                    minimum - shape.minimum() as u32 as f64 + (shape.tau(index).0 - here.0) / 2.0;
                if rise * up > 1e-9 { rise * up } else { 1e7 * up.abs() + rise.abs() }
            });
            next_of(&census, next?, &selected)
        }
        _ => {
            let camera = viewport.steer(gesture, screen(here))?;
            Some(vec![Options::look(move |options| options.camera = camera)])
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tap_finds_the_nearest_shape_in_a_small_census_and_in_a_dense_one() {
        let mut rng = fastrand::Rng::with_seed(14);
        let frame = Rect::new(0.0, 0.0, 300.0, 300.0);
        let viewport = Viewport::fitting(frame, Rect::new(-0.5, 0.85, 0.5, KNEE + SQUEEZE));
        for index in [8, 840, 110_880] {
            let shapes: Vec<_> = Census::new(index).unwrap().shapes().collect();
            assert_eq!(shapes.len() > 100_000, index > 840);
            for _ in 0..20 {
                let to = Point::new(300.0 * rng.f64(), 260.0 * rng.f64());
                let distance =
                    |shape: &Shape| viewport.screen(squeezed(shape.tau(index))).distance(to);
                let best = shapes.iter().map(distance).fold(f64::MAX, f64::min);
                assert_eq!(distance(&nearest(&shapes, index, &viewport, to).unwrap()), best);
            }
        }
    }
}
