//! Every pair in sight, in as much detail as can be told apart.

use hexwell::math::{Flaw, wedge};
use kurbo::{Point, Rect};

use super::{
    pair::Pair,
    region::{self, LOWER_EDGE, UPPER_EDGE},
};
use crate::drawing::{Figure, Glyph, Rhombus, Spots, Viewport};

// The least pixels between neighbouring pairs at which each kind of mark is drawn.
const SPACING_FOR_EVERY_PAIR: f64 = 8.0;
const SPACING_FOR_RHOMBI: f64 = 3.0;
const SPACING_FOR_DOTS: f64 = 0.5;
/// The pairs that are left out fade in between these spacings.
const FADE_START: f64 = 7.0;
const FADE_END: f64 = 14.0;
/// At this spacing their marks have the sizes that the code names.
const USUAL_SPACING: f64 = 36.0;

/// More of these marks would make a frame late.
const MOST_RHOMBI: f64 = 9_000.0;
const MOST_DOTS: f64 = 125_000.0;
/// Small marks take their shape and colour from a table with this many steps of m/n.
const PALETTE_STEPS: usize = 256;
/// The wash is painted in this many sectors.
const SECTORS: u32 = 48;
/// The pixels by which a rhombus may stand out of the frame.
const OVERHANG: f64 = 20.0;
/// The opacity of a class that is past the index limit.
const PAST_LIMIT_OPACITY: f64 = 0.25;

/// Whether pairs are far enough apart for those that are left out to be drawn and picked.
pub fn shows_every_pair(viewport: &Viewport) -> bool {
    viewport.scale >= SPACING_FOR_EVERY_PAIR
}

pub fn shows_rhombi(viewport: &Viewport) -> bool {
    shows_every_pair(viewport)
        || (viewport.scale >= SPACING_FOR_RHOMBI && region::class_count(viewport) <= MOST_RHOMBI)
}

/// The radius of a class's rhombus.
pub fn radius(viewport: &Viewport) -> f64 {
    0.44 * viewport.scale + 0.5
}

/// The wedge with the pairs that are left out, or from afar the classes as dots or as a wash.
pub fn draw_wedge(viewport: &Viewport, figure: &mut Figure) {
    if region::class_count(viewport) > MOST_DOTS || viewport.scale < SPACING_FOR_DOTS {
        draw_wash(viewport, figure);
    } else if !shows_rhombi(viewport) {
        draw_dots(viewport, figure);
    } else {
        let ground = figure.theme.tint(figure.theme.faint, 0.16);
        figure.polygon(&region::sector(viewport, UPPER_EDGE, LOWER_EDGE), ground);
        if shows_every_pair(viewport) {
            draw_left_out(viewport, figure);
        }
    }
}

/// The classes from near by. These lie over the lines of the map.
pub fn draw_rhombi(viewport: &Viewport, figure: &mut Figure) {
    if !shows_rhombi(viewport) {
        return;
    }
    let theme = figure.theme;
    let radius = radius(viewport);
    let exact = |ratio: f64| Rhombus::new(Point::ZERO, radius, wedge::degrees(ratio), &theme);
    let palette = (!shows_every_pair(viewport)).then(|| Palette::new(exact));
    let mut rhombi = Vec::new();
    each_class(viewport, |centre, ratio, opacity| {
        let shape = palette.as_ref().map_or_else(|| exact(ratio), |palette| palette.nearest(ratio));
        rhombi.push(Rhombus { centre, ..shape }.fade(opacity));
    });
    // At the open top and right, small rhombi are drawn whole or not at all, and leave no scraps.
    let frame = viewport.frame;
    if radius < OVERHANG * theme.scale {
        rhombi.retain(|rhombus| rhombus.centre.x <= frame.x1 && rhombus.centre.y >= frame.y0);
        figure.clip = Rect { x1: frame.x1 + radius, y0: frame.y0 - radius, ..frame };
    }
    figure.rhombi(rhombi);
    figure.clip = frame;
}

/// Something that depends on m/n, worked out once for each of a few ratios.
struct Palette<T>(Vec<T>);

impl<T: Copy> Palette<T> {
    fn new(make: impl Fn(f64) -> T) -> Self {
        let ratio = |step: usize| UPPER_EDGE + step as f64 / PALETTE_STEPS as f64;
        Self((0..=PALETTE_STEPS).map(|step| make(ratio(step))).collect())
    }

    fn nearest(&self, ratio: f64) -> T {
        // This runs for each of 10⁵ dots, and adding a half is quicker than `round`.
        self.0[((ratio - UPPER_EDGE) * PALETTE_STEPS as f64 + 0.5) as usize]
    }
}

/// Visits each class in sight with its place, m/n and opacity.
fn each_class(viewport: &Viewport, mut visit: impl FnMut(Point, f64, f64)) {
    for (n, row) in region::rows(region::in_sight(viewport).inflate(0.5, 0.5)) {
        let Some(&first) = row.first() else { continue };
        let last_within_limit = wedge::last_within_limit(n);
        let start = viewport.screen(Pair { m: first, n: n.into() }.place());
        let reciprocal = f64::from(n).recip();
        for m in row {
            let at = Point { x: start.x + (m - first) as f64 * viewport.scale, y: start.y };
            let opacity = if m > last_within_limit { PAST_LIMIT_OPACITY } else { 1.0 };
            visit(at, m as f64 * reciprocal, opacity);
        }
    }
}

fn draw_dots(viewport: &Viewport, figure: &mut Figure) {
    let theme = figure.theme;
    // A dot within a pixel gets more than its share of ink, unless it is thinned.
    let strength = viewport.scale.min(1.0);
    let colors = Palette::new(|ratio| theme.angle_color(wedge::degrees(ratio)).fade(strength));
    // The count is an estimate, and to outgrow it would copy the whole list.
    let mut dots = Vec::with_capacity(region::class_count(viewport) as usize + 2000);
    each_class(viewport, |at, ratio, opacity| {
        let color = colors.nearest(ratio);
        let color = if opacity < 1.0 { color.fade(opacity) } else { color };
        dots.push(([at.x as f32, at.y as f32], color));
    });
    figure.stipple(Glyph::Disc((0.52 * viewport.scale).max(0.5)), Spots::List(dots));
}

/// The angle depends on m/n alone, so from afar the classes merge into sectors of one colour.
fn draw_wash(viewport: &Viewport, figure: &mut Figure) {
    let theme = figure.theme;
    let width = (LOWER_EDGE - UPPER_EDGE) / f64::from(SECTORS);
    for sector in 0..SECTORS {
        let from = UPPER_EDGE + f64::from(sector) * width;
        // Each reaches under the next, or the paper would show between them.
        let to = (from + 1.5 * width).min(LOWER_EDGE);
        let color = theme.tint(theme.angle_color(wedge::degrees(from + width / 2.0)), 0.5);
        figure.polygon(&region::sector(viewport, from, to), color);
    }
}

/// The pairs that are not admissible, each marked by the condition that it fails.
fn draw_left_out(viewport: &Viewport, figure: &mut Figure) {
    let theme = figure.theme;
    let window = region::in_sight(viewport).inflate(0.3, 0.3);
    let opacity = ((viewport.scale - FADE_START) / (FADE_END - FADE_START)).min(1.0);
    let pale = theme.faint.fade(opacity);
    let dark = theme.muted.fade(opacity);
    let mut outside = Vec::new();
    let mut with_factor = Vec::new();
    let mut with_sum_of_threes = Vec::new();
    for n in region::integers(window.y0, window.y1) {
        for m in region::integers(window.x0, window.x1) {
            let pair = Pair { m, n };
            let at = viewport.screen(pair.place());
            let at = [at.x as f32, at.y as f32];
            match pair.flaw() {
                Some(Flaw::OutOfRange) => outside.push((at, pale)),
                Some(Flaw::CommonFactor(_)) => with_factor.push((at, dark)),
                Some(Flaw::SumDivisibleByThree) => with_sum_of_threes.push((at, dark)),
                None => {}
            }
        }
    }
    let size = (viewport.scale / USUAL_SPACING).sqrt() * theme.scale.sqrt();
    figure.stipple(Glyph::Disc(1.3 * size), Spots::List(outside));
    figure.stipple(Glyph::Disc(2.4 * size), Spots::List(with_factor));
    figure.stipple(Glyph::Ring(5.0 * size, 1.4 * size), Spots::List(with_sum_of_threes));
}
