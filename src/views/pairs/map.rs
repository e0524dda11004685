//! Where the map stands in the pane, what it looks at, and its axes and legend.

use kurbo::{Rect, Vec2};

use super::{curves::Hits, options::Options, pair::Pair, wedge};
use crate::{
    drawing::{Axis, Camera, Chart, LegendEntry, Swatch, Viewport},
    notation::number::{decade, short, spaced},
    state::{State, ViewOptions},
    views::common::{Scene, Work},
};

/// No class within the index limit has a greater m.
const FARTHEST: f64 = 1.16e9;
const RADII: (f64, f64) = (2.5, 0.65e9);
/// The pixels between pairs below which a fitted map leaves the origin to follow the selection.
const LEAST_FITTED: f64 = 11.0;

/// It depends on the pane alone, so that the map keeps its frame.
pub fn legend(scene: &Scene) -> Vec<LegendEntry> {
    let (theme, room) = (scene.theme, scene.size / scene.theme.scale);
    let entries = [
        (Swatch::Angles, "class", "a class, as its own tile"),
        (Swatch::Dot(theme.muted, 2.5), "common factor", "common factor: a larger copy"),
        (Swatch::Ring(theme.muted), "3 divides $m + n$", "3 divides $m + n$: a turned copy"),
        (
            Swatch::Line(theme.pen(theme.cool, 1.5)),
            "$n(2m − n) = J/k$",
            "index $J/k$: enlarged $k$ times in area, a tile here has index $J$",
        ),
    ];
    let shown = if room.height >= 320.0 || room.width >= 680.0 { 0..4 } else { 1..3 };
    let is_roomy = room.height >= 480.0 && room.width >= 640.0;
    entries[shown]
        .iter()
        .map(|&(swatch, short, long)| (swatch, if is_roomy { long } else { short }.into()))
        .collect()
}

/// The viewport at which the map comes to rest.
pub fn target(scene: &Scene) -> Viewport {
    let frame = Chart::frame_in(scene.above_legend(&legend(scene)), scene.theme.scale);
    in_frame(frame, scene.theme.scale, scene.state, scene.work)
}

pub fn shown(scene: &Scene) -> Viewport {
    let viewport = target(scene).gliding(scene.motion, "map");
    viewport.looking_through(in_quadrant(viewport.frame, viewport.camera))
}

pub fn in_frame(frame: Rect, scale: f64, state: &State, work: &Work) -> Viewport {
    held(frame, Options::of(state).camera.unwrap_or_else(|| fitted(frame, scale, state, work)))
}

/// The viewport of a camera, within the map's limits.
pub fn held(frame: Rect, camera: Camera) -> Viewport {
    let within =
        |camera| Viewport::new(frame, camera, RADII, Rect::new(0.0, 0.0, FARTHEST, FARTHEST));
    within(in_quadrant(frame, within(camera).camera))
}

/// The camera, moved if need be so that no negative m or n is in sight.
fn in_quadrant(frame: Rect, camera: Camera) -> Camera {
    let half = frame.size().to_vec2() * camera.radius / frame.size().min_side();
    Camera { x: camera.x.max(half.x), y: camera.y.max(half.y), ..camera }
}

/// From the origin, with as many classes of the index as stay legible; or round a far selection.
/// There are few scales, so that most changes leave the map still.
fn fitted(frame: Rect, scale: f64, state: &State, work: &Work) -> Camera {
    let side = frame.size().min_side();
    let widest = (side / 15.0).max(22.0 * scale);
    // The frame then ends between two rows, and cuts no tile in half.
    let even = |spacing: f64| side / ((side / spacing).round() + 0.5);
    let spacing_for = |Pair(m, n): Pair| {
        let steps = [1.0, 0.75, 0.56, 0.42].into_iter().map(|share| even(share * widest));
        steps.take_while(|&spacing| spacing >= LEAST_FITTED).find(|spacing| {
            (m as f64 + 1.5) * spacing <= frame.width()
                && (n as f64 + 1.5) * spacing <= frame.height()
        })
    };
    let selected = state.selection.pair().map_or(Pair(1, 1), |(m, n)| Pair(m, n));
    let Some(spacing) = spacing_for(selected) else {
        let (x, y) = selected.place();
        return Camera { x, y, radius: (side / 2.0 / widest).floor() + 0.5 };
    };
    let hits = Hits::of(state, work);
    let near = hits.between(0.0, (frame.width() / LEAST_FITTED).powi(2));
    let spacings = near.iter().filter_map(|family| spacing_for(family.class().into()));
    Camera { x: 0.0, y: 0.0, radius: side / 2.0 / spacings.fold(spacing, f64::min) }
}

pub fn axes(viewport: &Viewport, scale: f64) -> Chart {
    let (window, frame) = (wedge::window(viewport, viewport.frame), viewport.frame);
    let (m, m_title) = shortened("m", Vec2::new(window.x0, window.x1));
    let (n, n_title) = shortened("n", Vec2::new(window.y0, window.y1));
    let x = Axis::across(m.x, m.y, frame.width(), scale, 1.0, "");
    let y = Axis::round(n.x, n.y, frame.height() / (40.0 * scale), 1.0, "");
    Chart { mesh: false, ..Chart::new(frame, x, y).titled(&m_title, &n_title) }
}

/// A range less a round number and in round units, so that its ticks are short and yet exact; and
/// the formula that says so.
fn shortened(name: &str, range: Vec2) -> (Vec2, String) {
    let span = range.y - range.x;
    let unit = [1.0, 1e3, 1e6].into_iter().find(|unit| span < 2e4 * unit).unwrap_or(1e6);
    let round = 10.0 * decade(span);
    let offset = if range.y < 1e5 * unit { 0.0 } else { (range.y / round).round() * round };
    let written = |value: f64| {
        let is_short = (value / decade(value) * 1e3).fract() == 0.0;
        if is_short { short(value) } else { spaced(&(value as u64)) }
    };
    let title = match (offset > 0.0, unit > 1.0) {
        (false, false) => format!("${name}$"),
        (false, true) => format!("${name}/{}$", short(unit)),
        (true, false) => format!("${name} − {}$", written(offset)),
        (true, true) => format!("$({name} − {})/{}$", written(offset), short(unit)),
    };
    ((range - Vec2::splat(offset)) / unit, title)
}
