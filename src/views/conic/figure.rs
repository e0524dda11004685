use hexwell::math::Conic;
use kurbo::{Point, Rect, Vec2};

use super::{
    curve, insets,
    options::Options,
    solutions::{base_point, direction, equation, primitive, simple_directions},
};
use crate::{
    drawing::{Camera, Chart, Entry, Figure, Swatch, Text, Viewport, World},
    state::ViewOptions,
    views::common::Scene,
};

pub fn affine([x, y, z]: [i128; 3]) -> Option<World> {
    (z != 0).then(|| (x as f64 / z as f64, y as f64 / z as f64))
}

pub fn base(scene: &Scene) -> Option<[i64; 3]> {
    base_point(Options::of(scene.state).conic, scene.work).ok()
}

fn legend(scene: &Scene) -> [Entry; 3] {
    let others =
        if Options::of(scene.state).is_papers() { "other classes" } else { "other solutions" };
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
        _ if !Options::of(scene.state).is_papers() => (whole, Rect::ZERO),
        size if size.width > 1.2 * size.height => {
            (Rect { x1: size.width * 0.6, ..whole }, Rect { x0: size.width * 0.6, ..whole })
        }
        size => {
            (Rect { y1: size.height * 0.66, ..whole }, Rect { y0: size.height * 0.66, ..whole })
        }
    };
    (Chart::frame_in(main, scale), inset)
}

pub fn viewport(scene: &Scene) -> Viewport {
    let (frame, state) = (frames(scene).0, scene.state);
    let base = base(scene).and_then(|base| affine(base.map(i128::from))).unwrap_or_default();
    let (x, y) = curve::extent(Options::of(state).conic);
    let (x, y) = (x.max(base.0.abs()) * 1.22, y.max(base.1.abs()) * 1.22);
    let fit: Camera = Viewport::fitting(frame, Rect::new(-x, -y, x, y)).camera;
    let far = 20.0 * x.max(y);
    Viewport::new(
        frame,
        Options::of(state).camera.unwrap_or(fit),
        (fit.radius / 40.0, far.max(fit.radius)),
        Rect::new(-far, -far, far, far),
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

pub fn draw(scene: &Scene, figure: &mut Figure) {
    let (theme, conic, viewport) = (scene.theme, Options::of(scene.state).conic, viewport(scene));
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
    if let Some(class) =
        scene.state.selection.class().filter(|_| Options::of(scene.state).is_papers())
    {
        let inset = if conic == Conic::NORM_FORM { insets::triangles } else { insets::lattices };
        inset(class, frames(scene).1, figure);
    } else if Options::of(scene.state).is_papers() {
        figure.notice(frames(scene).1, "No class is selected: click the conic");
    }
    figure.legend(&legend(scene));
}

/// Draws the base point, the line and the second point, and returns their description.
fn line(scene: &Scene, viewport: &Viewport, figure: &mut Figure, base: [i64; 3]) -> String {
    let (theme, conic, wide) = (scene.theme, Options::of(scene.state).conic, base.map(i128::from));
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
