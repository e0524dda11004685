//! Every pair in sight, in as much detail as can be told apart.

use kurbo::{Point, Rect};

use super::{pair::Pair, wedge};
use crate::drawing::{Figure, Glyph, Rhombus, Spots, Viewport};

const MOST_RHOMBI: f64 = 9_000.0;
const MOST_DOTS: f64 = 125_000.0;
/// Small marks take their shape and colour from a table with this many steps of m/n.
const PALETTE: usize = 256;
const SECTORS: u32 = 48;
/// The pixels by which a tile may stand out of the frame.
const OVERHANG: f64 = 20.0;

/// Whether pairs are far enough apart for those that are left out to be drawn and picked.
pub fn shows_every_pair(viewport: &Viewport) -> bool {
    viewport.scale >= 8.0
}

pub fn shows_rhombi(viewport: &Viewport) -> bool {
    shows_every_pair(viewport) || (viewport.scale >= 3.0 && wedge::count(viewport) <= MOST_RHOMBI)
}

/// The radius of a class's rhombus.
pub fn radius(viewport: &Viewport) -> f64 {
    0.44 * viewport.scale + 0.5
}

/// The wedge with the pairs that are left out, or from afar the classes as dots or as a wash.
pub fn draw(viewport: &Viewport, figure: &mut Figure) {
    let (theme, count) = (figure.theme, wedge::count(viewport));
    if count > MOST_DOTS || viewport.scale < 0.5 {
        return wash(viewport, figure);
    }
    if !shows_rhombi(viewport) {
        return dots(viewport, figure);
    }
    figure.polygon(&wedge::sector(viewport, 1.0, 2.0), theme.tint(theme.faint, 0.16));
    if shows_every_pair(viewport) {
        left_out(viewport, figure);
    }
}

/// The classes from near by. These lie over the lines of the map.
pub fn rhombi(viewport: &Viewport, figure: &mut Figure) {
    if !shows_rhombi(viewport) {
        return;
    }
    let (theme, radius) = (figure.theme, radius(viewport));
    let shape = |ratio: f64| Rhombus::new(Point::ZERO, radius, wedge::degrees(ratio), &theme);
    let palette = (!shows_every_pair(viewport)).then(|| palette(shape));
    let mut rhombi = Vec::new();
    each_class(viewport, |centre, ratio, opacity| {
        let shape = palette.as_ref().map_or_else(|| shape(ratio), |all| all[step(ratio)]);
        rhombi.push(Rhombus { centre, ..shape }.fade(opacity));
    });
    // At the open top and right, small tiles are drawn whole or not at all, and leave no scraps.
    let frame = viewport.frame;
    if radius < OVERHANG * theme.scale {
        rhombi.retain(|tile| tile.centre.x <= frame.x1 && tile.centre.y >= frame.y0);
        figure.clip = Rect { x1: frame.x1 + radius, y0: frame.y0 - radius, ..frame };
    }
    figure.rhombi(rhombi);
    figure.clip = frame;
}

fn palette<T>(make: impl Fn(f64) -> T) -> Vec<T> {
    (0..=PALETTE).map(|step| make(1.0 + step as f64 / PALETTE as f64)).collect()
}

fn step(ratio: f64) -> usize {
    ((ratio - 1.0) * PALETTE as f64 + 0.5) as usize
}

/// Visits each class in sight with its place, m/n and opacity. Those past the index limit are pale.
fn each_class(viewport: &Viewport, mut visit: impl FnMut(Point, f64, f64)) {
    for (n, row) in wedge::rows(wedge::window(viewport, viewport.frame).inflate(0.5, 0.5)) {
        let (first, last) = (*row.start(), wedge::last_within_limit(n));
        let (start, per_n) = (viewport.screen(Pair(first, n).place()), (n as f64).recip());
        for m in wedge::admissible(n, row) {
            let at = Point { x: start.x + (m - first) as f64 * viewport.scale, y: start.y };
            visit(at, m as f64 * per_n, if m > last { 0.25 } else { 1.0 });
        }
    }
}

fn dots(viewport: &Viewport, figure: &mut Figure) {
    // A dot within a pixel gets more than its share of ink, unless it is thinned.
    let (theme, strength) = (figure.theme, viewport.scale.min(1.0));
    let colors = palette(|ratio| theme.angle_color(wedge::degrees(ratio)).fade(strength));
    let mut dots = Vec::with_capacity(wedge::count(viewport) as usize + 2000);
    each_class(viewport, |at, ratio, opacity| {
        let color = colors[step(ratio)];
        dots.push((
            [at.x as f32, at.y as f32],
            if opacity < 1.0 { color.fade(opacity) } else { color },
        ));
    });
    figure.stipple(Glyph::Disc((0.52 * viewport.scale).max(0.5)), Spots::List(dots));
}

/// The angle depends on m/n alone, so from afar the classes merge into sectors of one colour.
fn wash(viewport: &Viewport, figure: &mut Figure) {
    let (theme, width) = (figure.theme, f64::from(SECTORS).recip());
    for from in (0..SECTORS).map(|sector| 1.0 + f64::from(sector) * width) {
        let color = theme.tint(theme.angle_color(wedge::degrees(from + width / 2.0)), 0.5);
        // Each reaches under the next, or the paper would show between them.
        figure.polygon(&wedge::sector(viewport, from, (from + 1.5 * width).min(2.0)), color);
    }
}

fn left_out(viewport: &Viewport, figure: &mut Figure) {
    let (theme, window) = (figure.theme, wedge::window(viewport, viewport.frame).inflate(0.3, 0.3));
    let opacity = ((viewport.scale - 7.0) / 7.0).min(1.0);
    let [mut outside, mut multiples, mut thirds] = [const { Vec::new() }; 3];
    let whole = |from: f64, to: f64| (from.ceil() as u64).max(1)..=to as u64;
    let (pale, dark) = (theme.faint.fade(opacity), theme.muted.fade(opacity));
    for n in whole(window.y0, window.y1) {
        for m in whole(window.x0, window.x1) {
            let (list, color) = match () {
                () if m < n || m > 2 * n => (&mut outside, pale),
                () if num_integer::gcd(m, n) > 1 => (&mut multiples, dark),
                () if (m + n) % 3 == 0 => (&mut thirds, dark),
                () => continue,
            };
            let at = viewport.screen(Pair(m, n).place());
            list.push(([at.x as f32, at.y as f32], color));
        }
    }
    let size = (viewport.scale / 36.0).sqrt() * theme.scale.sqrt();
    figure.stipple(Glyph::Disc(1.3 * size), Spots::List(outside));
    figure.stipple(Glyph::Disc(2.4 * size), Spots::List(multiples));
    figure.stipple(Glyph::Ring(5.0 * size, 1.4 * size), Spots::List(thirds));
}
