//! The conic, its rational points, and the line that finds them.

use hexwell::math::Conic;
use kurbo::{Point, Rect, Vec2};

use super::{
    curve,
    gestures::{handle_on, line_at},
    insets,
    options::Options,
    plane::{Line, Marked, Plane, legend},
    solutions::{direction, equation, line_of, point_name},
};
use crate::{
    drawing::{Chart, Figure, Text},
    state::ViewOptions,
    views::common::Scene,
};

pub fn draw(scene: &Scene, figure: &mut Figure) {
    let (plane, theme) = (Plane::new(scene), scene.theme);
    scene.motion.subject(plane.conic.coefficients());
    let title = axes(&plane, figure);
    curve::draw(plane.conic, &plane.viewport, figure);
    if let Some(line) = plane.line {
        let reach = line.along * (line.from.distance(figure.clip.center()) + scene.size.max_side());
        figure.line(&[line.from - reach, line.from + reach], figure.pen(theme.accent, 2.25));
    }
    let marked = plane.marked();
    points(scene, &plane, &marked, figure);
    if let Some(line) = plane.line {
        selection(scene, &plane, line, figure);
    }
    if let Some(card) = plane.inset {
        insets::draw(scene, card, figure);
    }
    figure.clip = plane.viewport.frame;
    labels(scene, &plane, &marked, figure);
    figure.legend(&legend(scene));
    figure.description = format!("The conic {title}. {}", description(scene, &plane));
}

/// Draws the chart, and returns the conic's equation.
fn axes(plane: &Plane, figure: &mut Figure) -> String {
    let (title, [x, y, z]) = match plane.conic {
        Conic::NORM_FORM => ("a² − ab + b² = c²".into(), ["b", "a", "c"]),
        Conic::ANGLE_FORM => (equation(plane.conic, ["p", "r", "q"]), ["p", "r", "q"]),
        conic => (equation(conic, ["x", "y", "z"]), ["x", "y", "z"]),
    };
    let chart = Chart::of_viewport(&plane.viewport, figure.theme.scale);
    figure.chart(
        &chart.titled(&format!("${x}/{z}$"), &format!("${y}/{z}$")),
        &format!("The conic ${title}$"),
    );
    let (origin, Rect { x0, y0, x1, y1 }) = (plane.viewport.screen((0.0, 0.0)), figure.clip);
    let pen = figure.pen(figure.theme.faint.fade(0.7), 1.0);
    figure.line(&[Point::new(x0, origin.y), Point::new(x1, origin.y)], pen);
    figure.line(&[Point::new(origin.x, y0), Point::new(origin.x, y1)], pen);
    title
}

/// The marked points, the base point, and what a click would select.
fn points(scene: &Scene, plane: &Plane, marked: &[Marked], figure: &mut Figure) {
    let theme = scene.theme;
    for marked in marked.iter().rev() {
        match marked.class {
            Some(class) => {
                figure.rhombus(marked.at, plane.radius(class, theme.scale), class.degrees())
            }
            None => figure.disc(marked.at, 4.0 * theme.scale, theme.warm),
        }
    }
    let Some(base) = plane.base_on_screen() else { return };
    figure.disc(base, 5.5 * theme.scale, theme.ink);

    let pointer = scene.pointer.filter(|&at| handle_on(plane, at, 8.0).is_none());
    let pointed = pointer.and_then(|at| line_at(plane, at));
    let lit = scene.lit.preview.and_then(|lattice| line_of(plane.conic, lattice.class()?));
    let Some((m, n)) = pointed.or(lit) else { return };
    if let Some(at) = plane.second_point((m, n)) {
        figure.line(&[base, at], figure.pen(theme.muted, 1.0).dashed());
        figure.ring(at, 11.0 * theme.scale, figure.pen(theme.ink, 1.5));
    }
    let solution = plane.base.and_then(|base| plane.conic.solution(base, m, n));
    figure.tooltip = pointer
        .zip(solution.filter(|found| pointed.is_some() && found[2] != 0))
        .map(|(at, found)| (at, point_name(found)));
}

/// The second point, and the handle that turns the line.
fn selection(scene: &Scene, plane: &Plane, line: Line, figure: &mut Figure) {
    let theme = scene.theme;
    let class = scene.state.selection.class().filter(|_| Options::of(scene.state).is_papers());
    let degrees = scene.motion.glide("angle", class.map(|class| class.degrees()));
    match (line.second.filter(|&at| figure.clip.contains(at)), degrees) {
        (Some(at), Some(degrees)) => {
            let radius = (figure.clip.size().min_side() / 40.0).clamp(6.0, 11.0 * theme.scale);
            figure.disc(at, 1.2 * radius + 4.0 * theme.scale, theme.background);
            figure.rhombus(at, radius, degrees);
            figure.selection_ring(at, radius);
        }
        (Some(at), None) => figure.selected(at),
        (None, _) => {}
    }

    let is_hovered = scene.pointer.is_some_and(|at| handle_on(plane, at, 8.0).is_some());
    let growth = scene.motion.glide("handle", f64::from(is_hovered));
    let Some(at) = line.handle else { return };
    let radius = 11.0 * theme.scale * (1.0 + 0.3 * growth);
    figure.disc(at, 1.4 * radius, theme.accent.fade(0.15));
    figure.disc(at, radius, theme.accent);
    for way in [line.along.turn_90(), -line.along.turn_90()] {
        let (foot, wing) = (at + way * 0.25 * radius, line.along * 0.33 * radius);
        figure.polygon(&[at + way * 0.72 * radius, foot + wing, foot - wing], theme.background);
    }
    figure.reserve(Rect::from_center_size(at, (2.6 * radius, 2.6 * radius)));
    figure.hint = Some(at).filter(|&at| plane.contains(at));
}

fn labels(scene: &Scene, plane: &Plane, marked: &[Marked], figure: &mut Figure) {
    let (theme, size) = (scene.theme, scene.theme.normal_type());
    let Some((base, from)) = plane.base.zip(plane.base_on_screen()) else {
        return figure.notice(figure.clip, "No rational point lies on this conic");
    };
    if let Some((line, (m, n))) = plane.line.zip(direction(scene.state)) {
        let reach = line.along * (from.distance(figure.clip.center()) + scene.size.max_side());
        figure.reserve_line(from - reach, from + reach);
        let up = if line.along.x < 0.0 { line.along.turn_90() } else { -line.along.turn_90() };
        let solution = plane.conic.solution(base, m, n).filter(|found| found[2] != 0);
        if let Some((at, solution)) = line.second.zip(solution) {
            let name = Text::math(at, point_name(solution), size, theme.accent);
            label_near(name, up - line.along, 20.0, figure);
        }
        let middle = from.lerp(line.handle.unwrap_or(from), 0.5);
        figure.label(Text::new(middle, slope(m, n), size, theme.accent), -up, 6.0);
    }
    let name = Text::math(from, point_name(base.map(i128::from)), size, theme.ink);
    label_near(name, from - plane.viewport.screen((0.0, 0.0)), 9.0, figure);

    let selected = scene.state.selection.class();
    for marked in marked {
        let Some(class) = marked.class.filter(|&class| Some(class) != selected) else { continue };
        let radius = plane.radius(class, theme.scale);
        if radius > 6.5 * theme.scale {
            let name = Text::math(marked.at, format!("Γ{class}"), theme.small_type(), theme.muted);
            figure.label(name, marked.at - plane.viewport.screen((0.0, 0.0)), radius + 2.0);
        }
    }
}

fn slope(m: i64, n: i64) -> String {
    if m == 0 { "vertical".into() } else { format!("slope ${}/{}$", n * m.signum(), m.abs()) }
}

/// Labels a point, from further off if it must.
fn label_near(text: Text, direction: Vec2, gap: f64, figure: &mut Figure) {
    for further in [0.0, 12.0, 28.0] {
        if figure.label(text.clone(), direction, (gap + further) * figure.theme.scale) {
            return;
        }
    }
}

fn description(scene: &Scene, plane: &Plane) -> String {
    let Some(base) = plane.base else { return "It has no rational point.".into() };
    let words = format!("Its base point is {}.", point_name(base.map(i128::from)));
    let Some((m, n)) = direction(scene.state) else { return words };
    let end = match plane.conic.solution(base, m, n).filter(|found| found[2] != 0) {
        Some(solution) => format!("meets it again at {}", point_name(solution)),
        None => "is parallel to an asymptote, and does not meet it again".into(),
    };
    format!("{words} The line in the direction ({m}, {n}) {end}.")
}
