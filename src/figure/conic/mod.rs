//! The Conic view: the paper's Figures 1 and 2, and any other conic.

mod curve;
mod gestures;
mod insets;

use hexwell::math::{Conic, SimilarityClass, classes_between};
use kurbo::{Point, Rect, Vec2};
use num_integer::Integer;

pub(super) use gestures::{handle_at, respond};

use super::Scene;
use crate::{
    drawing::{Camera, Chart, Entry, Figure, Swatch, Text, Viewport, World},
    state::State,
};

/// The direction (m, n) of the line through the base point; `None` if the selection gives none.
pub fn direction(state: &State) -> Option<(i64, i64)> {
    let signed = |(m, n): (u64, u64)| (m as i64, n as i64);
    match state.conic {
        Conic::NORM_FORM => state.selection.pair().map(signed),
        Conic::ANGLE_FORM => state.selection.class().map(|class| signed(class.angle_parameters())),
        _ => Some(state.line),
    }
}

/// A solution divided by its common factor, with z ≥ 0.
pub fn primitive(solution: [i128; 3]) -> [i128; 3] {
    let [x, y, z] = solution.map(i128::unsigned_abs);
    let divisor = x.gcd(&y).gcd(&z).max(1) as i128;
    solution.map(|value| value / if solution[2] < 0 { -divisor } else { divisor })
}

/// The directions of the simplest lines: for the paper's conics, those of the smallest classes.
pub fn simple_directions(conic: Conic) -> Vec<(i64, i64)> {
    let classes = || classes_between(60.0, 90.0, 100).into_iter().flatten();
    let signed = |(m, n): (u64, u64)| (m as i64, n as i64);
    match conic {
        Conic::NORM_FORM => classes().map(SimilarityClass::pair).map(signed).collect(),
        Conic::ANGLE_FORM => classes().map(SimilarityClass::angle_parameters).map(signed).collect(),
        _ => {
            let all = (0..=3).flat_map(|m: i64| (-3..=3).map(move |n| (m, n)));
            all.filter(|&(m, n)| m.gcd(&n) == 1 && (m > 0 || n > 0)).collect()
        }
    }
}

fn affine([x, y, z]: [i128; 3]) -> Option<World> {
    (z != 0).then(|| (x as f64 / z as f64, y as f64 / z as f64))
}

fn base(scene: &Scene) -> Option<[i64; 3]> {
    scene.work.base_point(scene.state.conic).ok()
}

fn legend(scene: &Scene) -> [Entry; 3] {
    let others = if scene.state.conic_is_papers() { "other classes" } else { "other solutions" };
    [
        (Swatch::Dot(scene.theme.ink, 4.5), "base point".into()),
        (Swatch::Selected, "second point".into()),
        (Swatch::Dot(scene.theme.warm, 2.5), others.into()),
    ]
}

/// The conic's plotting area, and the room for an inset if it is one of the paper's.
fn frames(scene: &Scene) -> (Rect, Rect) {
    let scale = scene.theme.scale;
    let whole = scene.above_legend(&legend(scene));
    let (main, inset) = match whole.size() {
        _ if !scene.state.conic_is_papers() => (whole, Rect::ZERO),
        size if size.width > 1.2 * size.height => {
            (Rect { x1: size.width * 0.6, ..whole }, Rect { x0: size.width * 0.6, ..whole })
        }
        size => {
            (Rect { y1: size.height * 0.66, ..whole }, Rect { y0: size.height * 0.66, ..whole })
        }
    };
    (Chart::frame_in(main, scale), inset)
}

fn viewport(scene: &Scene) -> Viewport {
    let (frame, state) = (frames(scene).0, scene.state);
    let base = base(scene).and_then(|base| affine(base.map(i128::from))).unwrap_or_default();
    let (x, y) = curve::extent(state.conic);
    let (x, y) = (x.max(base.0.abs()) * 1.22, y.max(base.1.abs()) * 1.22);
    let fit: Camera = Viewport::fitting(frame, Rect::new(-x, -y, x, y)).camera;
    let far = 20.0 * x.max(y);
    Viewport::new(
        frame,
        state.conic_camera.unwrap_or(fit),
        (fit.radius / 40.0, far.max(fit.radius)),
        Rect::new(-far, -far, far, far),
    )
}

/// `x² − xy + y² = z²`, in the given letters.
pub fn equation(conic: Conic, [x, y, z]: [&str; 3]) -> String {
    let [alpha, beta, gamma, delta] = conic.coefficients();
    let term = |coefficient: i64, letters: String, first: bool| {
        let sign = [["", "−"], [" + ", " − "]][usize::from(!first)][usize::from(coefficient < 0)];
        let size = if coefficient.abs() == 1 && !letters.is_empty() {
            String::new()
        } else {
            coefficient.abs().to_string()
        };
        format!("{sign}{size}{letters}")
    };
    let mut left = String::new();
    for (coefficient, letters) in
        [(alpha, format!("{x}²")), (beta, format!("{x}{y}")), (gamma, format!("{y}²"))]
    {
        if coefficient != 0 {
            left += &term(coefficient, letters, left.is_empty());
        }
    }
    format!(
        "{left} = {}",
        term(delta, if z.is_empty() { String::new() } else { format!("{z}²") }, true)
    )
}

/// `(8/7, 3/7)`.
fn point_name([x, y, z]: [i128; 3]) -> String {
    let fraction = |top: i128| match primitive([top, 0, z]) {
        [top, _, 1] => top.to_string(),
        [top, _, bottom] => format!("{top}/{bottom}"),
    };
    format!("({}, {})", fraction(x), fraction(y)).replace('-', "−")
}

pub(super) fn draw(scene: &Scene, figure: &mut Figure) {
    let (theme, conic, viewport) = (scene.theme, scene.state.conic, viewport(scene));
    let title = equation(conic, ["u", "v", ""]);
    figure.chart(
        &Chart::of_viewport(&viewport, theme.scale),
        &format!("{title}, for u = x/z and v = y/z"),
    );
    let (origin, frame) = (viewport.screen((0.0, 0.0)), viewport.frame);
    figure.line(
        &[Point::new(frame.x0, origin.y), Point::new(frame.x1, origin.y)],
        figure.pen(theme.faint, 1.0),
    );
    figure.line(
        &[Point::new(origin.x, frame.y0), Point::new(origin.x, frame.y1)],
        figure.pen(theme.faint, 1.0),
    );
    curve::draw(conic, &viewport, figure);

    figure.description = format!("The conic {title}. ");
    let words = match base(scene) {
        Some(base) => line(scene, &viewport, figure, base),
        None => {
            figure.notice(frame, "No rational point lies on this conic");
            "It has no rational point.".into()
        }
    };
    figure.description += &words;
    figure.unclip();
    if let Some(class) = scene.state.selection.class().filter(|_| scene.state.conic_is_papers()) {
        let inset = if conic == Conic::NORM_FORM { insets::triangles } else { insets::lattices };
        inset(class, frames(scene).1, figure);
    } else if scene.state.conic_is_papers() {
        figure.notice(frames(scene).1, "No class is selected: click the conic");
    }
    figure.legend(&legend(scene), true);
}

/// Draws the base point, the line and the second point, and returns their description.
fn line(scene: &Scene, viewport: &Viewport, figure: &mut Figure, base: [i64; 3]) -> String {
    let (theme, conic, wide) = (scene.theme, scene.state.conic, base.map(i128::from));
    let place = |solution: [i128; 3]| affine(solution).map(|point| viewport.screen(point));
    for (m, n) in simple_directions(conic) {
        if let Some(at) = conic.solution(base, m, n).and_then(place) {
            figure.disc(at, 2.75 * theme.scale, theme.warm);
        }
    }
    let (from, origin, size) =
        (place(wide).unwrap_or_default(), viewport.screen((0.0, 0.0)), figure.type_size());
    let mut words = format!("Its base point is {}.", point_name(wide));
    if let Some((m, n)) = direction(scene.state) {
        let along = viewport.vector((m as f64, n as f64)).normalize();
        let reach =
            along * (from.distance(viewport.frame.center()) + viewport.frame.size().max_side());
        figure.line(&[from - reach, from + reach], figure.pen(theme.accent, 2.0));
        figure.reserve_line(from - reach, from + reach);
        words += &format!(" The line with m/n = {m}/{n}");
        match conic.solution(base, m, n).and_then(|solution| Some((solution, place(solution)?))) {
            Some((solution, at)) => {
                figure.selected(at);
                figure.label(
                    Text::new(at, point_name(solution), size, theme.accent).bold(),
                    at - origin + Vec2::new(0.0, 40.0),
                    12.0 * theme.scale,
                );
                words += &format!(" meets it again at {}.", point_name(solution));
            }
            None => words += " is parallel to an asymptote, and does not meet it again.",
        }
        let name = Text::new(
            from + along * viewport.frame.size().min_side() * 0.3,
            format!("m/n = {m}/{n}").replace('-', "−"),
            size,
            theme.accent,
        );
        figure.label(name, -along.turn_90(), 8.0);
    }
    figure.disc(from, 4.5 * theme.scale, theme.ink);
    figure.label(
        Text::new(from, point_name(wide), size, theme.ink),
        from - origin + Vec2::new(0.0, -40.0),
        9.0 * theme.scale,
    );
    words
}
