//! The well-rounded arc, unrolled: one stem a class, taller for a smaller least index.

use hexwell::math::{MAX_ANGLE_BOUND, SimilarityClass, classes_between};
use kurbo::{Point, Rect, Vec2};

use super::{
    options::{Options, select_angle},
    shading::{COAT, LOSSES, loss, root},
};
use crate::{
    drawing::{Axis, Chart, Figure, Gesture, Key, Text},
    notation::number::{decade, short, trimmed},
    state::{Action, State, ViewOptions},
    views::common::{Scene, least},
};

fn look_at(low: f64, high: f64) -> Action {
    Options::look(move |options| options.set_arc(low, high))
}

/// The index up to which classes are shown: about 120 of them, at any zoom.
fn bound(state: &State) -> u64 {
    ((25_000.0 / (Options::of(state).arc.1 - Options::of(state).arc.0)) as u64).min(MAX_ANGLE_BOUND)
}

pub fn classes_in_sight(state: &State) -> Vec<SimilarityClass> {
    classes_between(Options::of(state).arc.0, Options::of(state).arc.1, bound(state))
        .map_or_else(|_| Vec::new(), Iterator::collect)
}

/// The height of a stem's head: up is a smaller index.
fn height(index: u64) -> f64 {
    -(index as f64).log10()
}

fn chart(scene: &Scene, frame: Rect, classes: &[SimilarityClass]) -> Chart {
    let (low, high) = Options::of(scene.state).arc;
    let margin = (high - low) * 0.025;
    let bottom = height(2 * bound(scene.state));
    let top = classes.iter().map(|class| height(class.index())).fold(bottom + 2.0, f64::max);
    let every = ((top - bottom) * 22.0 * scene.theme.scale / frame.height()).ceil() as usize;
    let powers = (0..=12)
        .step_by(every.max(1))
        .map(f64::from)
        .filter(|power| (bottom..=top).contains(&-power));
    let ticks = powers.map(|power| (-power, short(10f64.powi(power as i32)))).collect();
    let x = Axis::across(low - margin, high + margin, frame.width(), scene.theme.scale, 0.0, "°");
    Chart::new(
        frame,
        x,
        Axis { from: bottom, to: top + (top - bottom) * 0.16, ticks, logarithmic: false },
    )
}

fn head(chart: &Chart, class: SimilarityClass) -> Point {
    chart.screen((class.degrees(), height(class.index()).clamp(chart.y.from, chart.y.to)))
}

pub fn draw(scene: &Scene, frame: Rect, figure: &mut Figure) {
    let (theme, state) = (scene.theme, scene.state);
    let mut classes = classes_in_sight(state);
    let chart = chart(scene, frame, &classes);
    let upright = |degrees: f64| [chart.y.from, chart.y.to].map(|y| chart.screen((degrees, y)));
    let size = 11.5 * theme.scale;
    figure.chart(&chart, "The arc unrolled: each class’s angle and least index");

    if Options::of(state).shade {
        let loss_at = |degrees: f64| loss(degrees.to_radians().cos(), degrees.to_radians().sin());
        for level in LOSSES {
            let edge = root(60.0, 90.0, &|degrees| loss_at(degrees) - level);
            figure.rectangle(
                Rect::from_points(upright(60.0)[0], upright(edge)[1]),
                theme.cool.fade(COAT),
            );
            if level < loss_at(90.0) {
                let words = Text::new(
                    upright(edge)[1] + Vec2::new(0.0, size),
                    format!("−{} dB", trimmed(level, 2)),
                    size,
                    theme.cool,
                );
                if figure.is_free(words.bounds()) {
                    figure.write_clear(words);
                }
            }
        }
    }
    figure.line(&upright(90.0), figure.pen(theme.muted, 1.0).dashed());
    let never = Text::new(
        upright(90.0)[1] + Vec2::new(0.0, size),
        "90° is never reached",
        size,
        theme.muted,
    );
    figure.label(never, Vec2::new(-1.0, 0.0), 4.0);

    for &class in &classes {
        let at = head(&chart, class);
        let tall = (frame.y1 - at.y) / frame.height();
        figure.line(&[Point::new(at.x, frame.y1), at], figure.pen(theme.warm.fade(0.5), 1.0));
        figure.disc(at, (1.0 + 4.5 * tall) * theme.scale, theme.warm);
    }
    if let Some(degrees) = Options::of(state).angle {
        figure.line(&upright(degrees), figure.pen(theme.ink, 1.25));
    }
    let selected = state.selection.class();
    if let Some(class) = selected {
        let at = head(&chart, class);
        figure.line(&[Point::new(at.x, frame.y1), at], figure.pen(theme.accent, 2.0));
        figure.selected(at);
        figure.label(
            Text::new(at, class.to_string(), size, theme.accent).bold(),
            Vec2::new(0.0, -1.0),
            11.0 * theme.scale,
        );
    }
    classes.retain(|&class| Some(class) != selected);
    for _ in 0..6 {
        let Some(at) = least(0..classes.len(), |&at| classes[at].index() as f64) else { break };
        let class = classes.swap_remove(at);
        figure.label(
            Text::new(head(&chart, class), class.to_string(), size, theme.muted),
            Vec2::new(0.0, -1.0),
            5.0 * theme.scale,
        );
    }
}

/// With the whole arc in sight any drag sets the angle. Zoomed in, only one from the selection's
/// stem does, and others pan.
pub fn grabs(scene: &Scene, frame: Rect, point: Point, reach: f64) -> bool {
    let chart = chart(scene, frame, &[]);
    let near = |class| (head(&chart, class).x - point.x).abs() <= reach;
    Options::of(scene.state).arc.1 - Options::of(scene.state).arc.0 > 29.9
        || scene.state.selection.class().is_some_and(near)
}

pub fn respond(scene: &Scene, frame: Rect, gesture: Gesture) -> Option<Vec<Action>> {
    let ((low, high), classes) = (Options::of(scene.state).arc, classes_in_sight(scene.state));
    let chart = chart(scene, frame, &classes);
    let current = scene.state.selection.class().map(SimilarityClass::degrees);
    Some(match gesture {
        Gesture::Tap(at) => {
            let distance = |class: &SimilarityClass| {
                let offset = head(&chart, *class) - at;
                offset.x.hypot(offset.y.max(offset.y.abs() * 0.2))
            };
            vec![Action::Class(least(classes.into_iter(), distance)?)]
        }
        Gesture::Drag(_, to) => {
            // No more digits than a pixel can tell. The arc stays as it is, even if the nearest
            // class is out of sight.
            let step = decade((high - low) / frame.width());
            let degrees = ((chart.x_at(to) / step).round() * step).clamp(low, high);
            vec![
                Action::Edit(Box::new(move |state| select_angle(state, degrees))),
                look_at(low, high),
            ]
        }
        Gesture::Key(Key::Arrow(right, _)) => {
            let ahead = |class: &SimilarityClass| {
                current.map_or(1.0, |from| (class.degrees() - from) * right as f64)
            };
            let next = least(classes.into_iter().filter(|class| ahead(class) > 0.0), ahead);
            vec![next.map_or(look_at(low, high), Action::Class)]
        }
        Gesture::Pan(_, by) => {
            let shift = -by.x / frame.width() * (chart.x.to - chart.x.from);
            vec![look_at(low + shift, high + shift)]
        }
        Gesture::Zoom(about, factor) if factor < 1.0 || high - low > 1.5e-6 => {
            let focus = about
                .map(|at| chart.x_at(at))
                .or(current)
                .unwrap_or(low.midpoint(high))
                .clamp(low, high);
            vec![look_at(focus + (low - focus) / factor, focus + (high - focus) / factor)]
        }
        Gesture::Zoom(..) => vec![look_at(low, high)],
        Gesture::Fit => vec![look_at(60.0, 90.0)],
        _ => return None,
    })
}
