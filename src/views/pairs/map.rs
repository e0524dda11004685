//! Where the map stands in the pane, what it looks at, and its axes and legend.

use kurbo::{Rect, Size};

use super::{curves::Hits, options::Options, pair::Pair, region};
use crate::{
    drawing::{Axis, Camera, Chart, LegendEntry, Role, Swatch, Viewport},
    notation::number::{decade, short, spaced},
    state::{State, ViewOptions},
    views::common::{Scene, Work},
};

/// No class within the index limit has a greater m.
const FARTHEST: f64 = 1.16e9;
/// The least and the greatest radius of the camera.
const RADII: (f64, f64) = (2.5, 0.65e9);

/// A fitted map has this many rows, unless pairs would then be nearer than so many pixels.
const FITTED_ROWS: f64 = 15.0;
const LEAST_USUAL_SPACING: f64 = 22.0;
/// To take in more, it shrinks to one of these shares of that spacing. They are few, so that most
/// changes leave the map still.
const SPACING_SHARES: [f64; 4] = [1.0, 0.75, 0.56, 0.42];
/// Below this spacing it leaves the origin instead, and follows the selection.
const LEAST_FITTED_SPACING: f64 = 11.0;
/// It shows this many rows and columns past a pair that must be in sight.
const FITTED_MARGIN: f64 = 1.5;

// Sizes of the pane, before the theme's scale.
/// In a pane that is both lower and narrower than this, the legend has only the pairs left out.
const CRAMPED: Size = Size::new(680.0, 320.0);
/// In one that is as high and as wide as this, it has long entries.
const ROOMY: Size = Size::new(640.0, 480.0);

/// It does not depend on the selection, so that the map keeps its frame.
pub fn legend(scene: &Scene) -> Vec<LegendEntry> {
    let theme = scene.theme;
    let room = scene.size / theme.scale;
    let is_roomy = room.height >= ROOMY.height && room.width >= ROOMY.width;
    let entry = |swatch: Swatch, short: &str, long: Option<&str>| {
        (swatch, if is_roomy { long.unwrap_or(short) } else { short }.to_string())
    };
    // To say what a pair repeats is to answer why it is left out.
    let with_factor = entry(
        Swatch::Dot(theme.muted, 2.5),
        "common factor",
        theme.keeps(Role::Answer, "common factor: a larger copy"),
    );
    let with_sum_of_threes = entry(
        Swatch::Ring(theme.muted),
        "3 divides $m + n$",
        theme.keeps(Role::Answer, "3 divides $m + n$: a turned copy"),
    );
    if room.height < CRAMPED.height && room.width < CRAMPED.width {
        return vec![with_factor, with_sum_of_threes];
    }
    let classes = entry(Swatch::Angles, "class", Some("a class, as its own rhombus"));
    let curves = entry(
        Swatch::Line(theme.pen(theme.cool, 1.5)),
        "$n(2m − n) = J/k$",
        Some("index $J/k$: enlarged $k$ times in area, a class here has index $J$"),
    );
    let mut entries = vec![classes, with_factor, with_sum_of_threes];
    entries.extend(theme.keeps(Role::Answer, curves));
    entries
}

/// The viewport at which the map comes to rest.
pub fn target(scene: &Scene) -> Viewport {
    let frame = Chart::frame_in(scene.above_legend(&legend(scene)), scene.theme);
    in_frame(frame, scene.theme.scale, scene.state, scene.work)
}

/// The viewport of this frame, on its way there.
pub fn shown(scene: &Scene) -> Viewport {
    let viewport = target(scene).gliding(scene.motion, "map");
    viewport.looking_through(in_quadrant(viewport.frame, viewport.camera))
}

pub fn in_frame(frame: Rect, scale: f64, state: &State, work: &Work) -> Viewport {
    let camera = Options::of(state).camera.unwrap_or_else(|| fitted(frame, scale, state, work));
    within_limits(frame, camera)
}

/// The viewport of the nearest camera that the map allows.
pub fn within_limits(frame: Rect, camera: Camera) -> Viewport {
    let bounds = Rect::new(0.0, 0.0, FARTHEST, FARTHEST);
    // The radius is settled first, as it decides how near to the axes the centre may be.
    let camera = Viewport::new(frame, camera, RADII, bounds).camera;
    Viewport::new(frame, in_quadrant(frame, camera), RADII, bounds)
}

/// The camera, moved if need be so that no negative m or n is in sight.
fn in_quadrant(frame: Rect, camera: Camera) -> Camera {
    let half = frame.size().to_vec2() * camera.radius / frame.size().min_side();
    Camera { x: camera.x.max(half.x), y: camera.y.max(half.y), ..camera }
}

/// From the origin, with as many classes of the index as stay legible; or round a far selection.
fn fitted(frame: Rect, scale: f64, state: &State, work: &Work) -> Camera {
    let side = frame.size().min_side();
    let usual_spacing = (side / FITTED_ROWS).max(LEAST_USUAL_SPACING * scale);
    // The frame then ends between two rows, and cuts no rhombus in half.
    let spacings =
        SPACING_SHARES.map(|share| side / ((side / (share * usual_spacing)).round() + 0.5));
    let spacing_to_show = |pair: Pair| {
        spacings.into_iter().find(|&spacing| {
            spacing >= LEAST_FITTED_SPACING
                && (pair.m as f64 + FITTED_MARGIN) * spacing <= frame.width()
                && (pair.n as f64 + FITTED_MARGIN) * spacing <= frame.height()
        })
    };
    let selected = Pair::of(&state.selection).unwrap_or(Pair { m: 1, n: 1 });
    let Some(own_spacing) = spacing_to_show(selected) else {
        let (x, y) = selected.place();
        return Camera { x, y, radius: (side / 2.0 / usual_spacing).floor() + 0.5 };
    };
    let hits = Hits::of(state, work);
    let near = hits.between(0.0, (frame.width() / LEAST_FITTED_SPACING).powi(2));
    let wanted = near.iter().filter_map(|family| spacing_to_show(family.class().into()));
    Camera { x: 0.0, y: 0.0, radius: side / 2.0 / wanted.fold(own_spacing, f64::min) }
}

pub fn axes(viewport: &Viewport, scale: f64) -> Chart {
    let frame = viewport.frame;
    let window = region::in_sight(viewport);
    let m = ShortRange::new("m", window.x0, window.x1);
    let n = ShortRange::new("n", window.y0, window.y1);
    let x = Axis::across(m.from, m.to, frame.width(), scale, 1.0, "");
    let y = Axis::round(n.from, n.to, frame.height() / (40.0 * scale), 1.0, "");
    Chart { mesh: false, ..Chart::new(frame, x, y).titled(&m.formula, &n.formula) }
}

/// A range less a round number and in round units, so that its ticks are short and yet exact.
struct ShortRange {
    from: f64,
    to: f64,
    /// What the ticks are of: `m`, or `(m − 10⁹)/10³`.
    formula: String,
}

impl ShortRange {
    /// The most units that it spans, and the most at which it ends with nothing taken off.
    const LONGEST: f64 = 2e4;
    const GREATEST_END: f64 = 1e5;

    fn new(name: &str, from: f64, to: f64) -> Self {
        let span = to - from;
        let unit = [1.0, 1e3].into_iter().find(|unit| span < Self::LONGEST * unit).unwrap_or(1e6);
        let round = 10.0 * decade(span);
        let offset =
            if to < Self::GREATEST_END * unit { 0.0 } else { (to / round).round() * round };
        let formula = match (offset > 0.0, unit > 1.0) {
            (false, false) => format!("${name}$"),
            (false, true) => format!("${name}/{}$", short(unit)),
            (true, false) => format!("${name} − {}$", exactly(offset)),
            (true, true) => format!("$({name} − {})/{}$", exactly(offset), short(unit)),
        };
        Self { from: (from - offset) / unit, to: (to - offset) / unit, formula }
    }
}

/// A whole number, with a power of ten if that loses no digit.
fn exactly(value: f64) -> String {
    let has_four_digits_at_most = (value / decade(value) * 1e3).fract() == 0.0;
    if has_four_digits_at_most { short(value) } else { spaced(&(value as u64)) }
}
