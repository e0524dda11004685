//! The conic, its rational points, and the line that finds them.

use hexwell::math::{Conic, SimilarityClass};
use kurbo::{Point, Rect};

use super::{
    curve,
    gestures::{direction_pointed_at, is_on_line},
    insets,
    layout::legend,
    lines::{base_point, is_papers, selected_direction},
    names::{equation, point_name, slope_name},
    plane::{MarkedPoint, Plane, Secant},
};
use crate::{
    drawing::{Chart, Figure, Rhombus, Role, Text, clip},
    views::{common::Scene, pinned_class},
};

// Radii in pixels, before the theme's scale.
const SOLUTION_RADIUS: f64 = 4.0;
const BASE_RADIUS: f64 = 5.5;
const POINTED_RING_RADIUS: f64 = 11.0;
const HANDLE_RADIUS: f64 = 11.0;
const GREATEST_SELECTED_RADIUS: f64 = 11.0;
/// A class whose rhombus is no larger than this goes without its name.
const LEAST_NAMED_RADIUS: f64 = 6.5;

/// How much further off the name of a point is tried, if there is no room beside it.
const EXTRA_GAPS: [f64; 3] = [0.0, 12.0, 28.0];

pub fn draw(scene: &Scene, figure: &mut Figure) {
    let plane = Plane::new(scene);
    let theme = scene.theme;
    scene.motion.subject(plane.conic.coefficients());
    draw_axes(&plane, figure);
    curve::draw(plane.conic, &plane.viewport, figure);
    if let Some(line) = plane.line {
        figure.line(&line.ends_beyond(figure.clip), theme.pen(theme.accent, 2.25));
    }
    let marked = plane.marked_points();
    draw_points(&plane, &marked, figure);
    draw_pointed(scene, &plane, figure);
    if let Some(line) = plane.line {
        draw_second_point(scene, &plane, line, figure);
        draw_handle(scene, &plane, line, figure);
    }
    if let Some(inset) = plane.inset {
        insets::draw(scene, inset, figure);
    }
    figure.clip = plane.viewport.frame;
    if let Some(class) = pinned_class(scene.state) {
        draw_pinned(scene, &plane, &marked, class, figure);
    }
    if base_point(plane.conic, scene.work).is_err() {
        let words = "No rational point lies on this conic";
        figure.draw_as(Role::Answer, |figure| figure.notice(figure.clip, words));
    }
    name_line(scene, &plane, figure);
    name_points(scene, &plane, &marked, figure);
    figure.legend(&legend(scene));
    describe(scene, &plane, figure);
}

/// The letters for x, y and z, which for the paper's conics are the paper's.
fn letters(conic: Conic) -> [&'static str; 3] {
    match conic {
        Conic::NORM_FORM => ["b", "a", "c"],
        Conic::ANGLE_FORM => ["p", "r", "q"],
        _ => ["x", "y", "z"],
    }
}

fn written_equation(conic: Conic) -> String {
    // The norm form is symmetric, and is written with a first although b is on the x axis.
    equation(conic, if conic == Conic::NORM_FORM { ["a", "b", "c"] } else { letters(conic) })
}

fn draw_axes(plane: &Plane, figure: &mut Figure) {
    let theme = figure.theme;
    let [x, y, z] = letters(plane.conic);
    let chart = Chart::of_viewport(&plane.viewport, theme.scale)
        .titled(&format!("${x}/{z}$"), &format!("${y}/{z}$"));
    figure.chart(&chart, &format!("The conic ${}$", written_equation(plane.conic)));
    let origin = plane.origin();
    let Rect { x0, y0, x1, y1 } = figure.clip;
    let pen = theme.pen(theme.faint.fade(0.7), 1.0);
    figure.line(&[Point::new(x0, origin.y), Point::new(x1, origin.y)], pen);
    figure.line(&[Point::new(origin.x, y0), Point::new(origin.x, y1)], pen);
}

/// The marked points with the simplest on top, and the base point.
fn draw_points(plane: &Plane, marked: &[MarkedPoint], figure: &mut Figure) {
    let theme = figure.theme;
    for point in marked.iter().rev() {
        match point.class {
            Some(class) => {
                figure.rhombus(point.at, plane.rhombus_radius(class, theme.scale), class.degrees());
            }
            None => figure.disc(point.at, SOLUTION_RADIUS * theme.scale, theme.warm),
        }
    }
    if let Some(base) = plane.base_on_screen() {
        figure.disc(base, BASE_RADIUS * theme.scale, theme.ink);
    }
}

/// The line that a click would select, here or anywhere else on the page.
fn draw_pointed(scene: &Scene, plane: &Plane, figure: &mut Figure) {
    let theme = scene.theme;
    let pointed = scene.pointer.and_then(|at| direction_pointed_at(plane, at));
    let previewed = scene.lit.preview.and_then(|lattice| plane.conic.line_of(lattice.class()?));
    let second = pointed.or(previewed).and_then(|direction| plane.second_point(direction));
    if let Some((base, second)) = plane.base_on_screen().zip(second) {
        figure.draw_as(Role::Aid, |figure| {
            figure.line(&[base, second], theme.pen(theme.muted, 1.0).dashed());
            figure.ring(second, POINTED_RING_RADIUS * theme.scale, theme.pen(theme.ink, 1.5));
        });
    }
    let solution = pointed.and_then(|direction| plane.second_solution(direction));
    figure.tooltip = scene.pointer.zip(solution.map(point_name));
}

fn selected_radius(plane: &Plane, scale: f64) -> f64 {
    (plane.viewport.frame.size().min_side() / 40.0).clamp(6.0, GREATEST_SELECTED_RADIUS * scale)
}

fn draw_second_point(scene: &Scene, plane: &Plane, line: Secant, figure: &mut Figure) {
    let theme = scene.theme;
    let class = if is_papers(plane.conic) { scene.state.selection.class() } else { None };
    let degrees = scene.motion.glide("angle", class.map(SimilarityClass::degrees));
    let Some(at) = line.second.filter(|&at| figure.clip.contains(at)) else { return };
    match degrees {
        Some(degrees) => {
            let radius = selected_radius(plane, theme.scale);
            figure.disc(at, Rhombus::ring_radius(radius, theme.scale), theme.background);
            figure.rhombus(at, radius, degrees);
            figure.selection_ring(at, radius);
        }
        None => figure.selected(at),
    }
}

/// Only the paper's conics have a point for the pinned class.
fn draw_pinned(
    scene: &Scene,
    plane: &Plane,
    marked: &[MarkedPoint],
    class: SimilarityClass,
    figure: &mut Figure,
) {
    let point = plane.conic.line_of(class).and_then(|direction| plane.second_point(direction));
    let Some(at) = point.filter(|&at| plane.contains(at)) else { return };
    if scene.state.selection.class() == Some(class) {
        figure.pinned(at, selected_radius(plane, scene.theme.scale));
    } else {
        let radius = plane.rhombus_radius(class, scene.theme.scale);
        if !marked.iter().any(|point| point.class == Some(class)) {
            figure.rhombus(at, radius, class.degrees());
        }
        figure.pinned(at, radius);
    }
}

/// The knob that turns the line, with an arrowhead for each way.
fn draw_handle(scene: &Scene, plane: &Plane, line: Secant, figure: &mut Figure) {
    let theme = scene.theme;
    let is_hovered = scene.pointer.is_some_and(|at| is_on_line(plane, at));
    let growth = scene.motion.glide("handle", f64::from(is_hovered));
    let Some(at) = line.handle else { return };
    let radius = HANDLE_RADIUS * theme.scale * (1.0 + 0.3 * growth);
    figure.draw_as(Role::Aid, |figure| {
        figure.disc(at, 1.4 * radius, theme.accent.fade(0.15));
        figure.disc(at, radius, theme.accent);
        for across in [line.along.turn_90(), -line.along.turn_90()] {
            let tip = at + across * 0.72 * radius;
            let neck = at + across * 0.25 * radius;
            let wing = line.along * 0.33 * radius;
            figure.polygon(&[tip, neck + wing, neck - wing], theme.background);
        }
        figure.reserve(Rect::from_center_size(at, (2.6 * radius, 2.6 * radius)));
    });
    if plane.contains(at) {
        figure.hint = Some(at);
    }
}

/// The line's second point, above it, and its slope, below it.
fn name_line(scene: &Scene, plane: &Plane, figure: &mut Figure) {
    let Some((line, direction)) = plane.line.zip(selected_direction(scene.state)) else { return };
    let theme = scene.theme;
    let [start, end] = line.ends_beyond(figure.clip);
    figure.reserve_line(start, end);
    let up = if line.along.x < 0.0 { line.along.turn_90() } else { -line.along.turn_90() };
    if let Some((at, solution)) = line.second.zip(plane.second_solution(direction)) {
        let name = Text::math(at, point_name(solution), theme.normal_type(), theme.accent);
        let gaps = EXTRA_GAPS.map(|extra| (20.0 + extra) * theme.scale);
        figure.draw_as(Role::Answer, |figure| {
            figure.label_from_any(name, up - line.along, &gaps);
        });
    }
    // The slope stands between the handle and the base point, or the rim if that is out of sight.
    let Some((start, handle)) =
        line.handle.and_then(|handle| clip::segment(line.from, handle, figure.clip))
    else {
        return;
    };
    for share in [0.5, 0.7, 0.3, 1.0] {
        let name = Text::new(
            start.lerp(handle, share),
            slope_name(direction),
            theme.normal_type(),
            theme.accent,
        );
        if figure.label_from_any(name, -up, &EXTRA_GAPS.map(|extra| 6.0 + extra)) {
            return;
        }
    }
}

/// The base point and the larger rhombi, each on the outside of the conic.
fn name_points(scene: &Scene, plane: &Plane, marked: &[MarkedPoint], figure: &mut Figure) {
    let theme = scene.theme;
    if let Some((base, at)) = plane.base.zip(plane.base_on_screen()) {
        let name = Text::math(at, point_name(base.map(i128::from)), theme.normal_type(), theme.ink);
        let gaps = EXTRA_GAPS.map(|extra| (9.0 + extra) * theme.scale);
        figure.label_from_any(name, at - plane.origin(), &gaps);
    }
    for point in marked {
        let Some(class) = point.class else { continue };
        let radius = plane.rhombus_radius(class, theme.scale);
        if point.class != scene.state.selection.class() && radius > LEAST_NAMED_RADIUS * theme.scale
        {
            let name = Text::math(point.at, format!("Γ{class}"), theme.small_type(), theme.muted);
            figure.label(name, point.at - plane.origin(), radius + 2.0);
        }
    }
}

fn describe(scene: &Scene, plane: &Plane, figure: &mut Figure) {
    figure.givens = format!("The conic {}.", written_equation(plane.conic));
    let Some(base) = plane.base else {
        figure.description = figure.givens.clone();
        if base_point(plane.conic, scene.work).is_err() {
            figure.description += " It has no rational point.";
        }
        return;
    };
    figure.givens += &format!(" Its base point is {}.", point_name(base.map(i128::from)));
    figure.description = figure.givens.clone();
    if let Some((m, n)) = selected_direction(scene.state) {
        let end = match plane.second_solution((m, n)) {
            Some(solution) => format!("meets it again at {}", point_name(solution)),
            None => "is parallel to an asymptote, and does not meet it again".into(),
        };
        figure.description += &format!(" The line in the direction ({m}, {n}) {end}.");
        figure.givens += &format!(" The line through it has the direction ({m}, {n}).");
    }
}
