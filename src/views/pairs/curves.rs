//! The paper's Question 1 as a picture: a class has a member of index J just if it lies on the
//! curve n(2m − n) = J/k for a norm k. A curve's *level* is that J/k, and its classes are its *hits*.

use std::rc::Rc;

use hexwell::math::{Family, Index};
use kurbo::Point;

use super::{pair::Pair, points, region};
use crate::{
    drawing::{Figure, Rhombus, Theme, Viewport, curve},
    state::State,
    views::common::Work,
};

/// Curves that are closer than this many pixels are drawn as one.
const CLOSEST_CURVES: f64 = 5.0;
/// More curves than this get thinner and paler.
const MOST_BOLD_CURVES: f64 = 12.0;
/// More hits than this are dots.
const MOST_RINGS: usize = 60;

// Sizes in pixels, before the theme's scale.
const LEAST_MARKED_RADIUS: f64 = 4.5;
const RING_GAP: f64 = 4.0;
const DOT_DIAMETER: f64 = 3.0;

/// The classes of the index, from the innermost curve outwards.
pub struct Hits {
    pub families: Vec<Family>,
}

/// The level of the curve on which a family lies.
pub fn level(family: &Family) -> u64 {
    family.class().index()
}

impl Hits {
    pub fn of(state: &State, work: &Work) -> Rc<Self> {
        work.memo(state.index(), || {
            let index = Index::new(state.index());
            let mut families = index.map(|index| index.unranked_classes()).unwrap_or_default();
            families.sort_by_cached_key(|family| (level(family), family.minimum()));
            Self { families }
        })
    }

    /// Those whose levels are in a range.
    pub fn between(&self, low: f64, high: f64) -> &[Family] {
        let count_below = |bound| self.families.partition_point(|hit| (level(hit) as f64) < bound);
        &self.families[count_below(low)..count_below(high.max(low))]
    }

    /// Those whose curves may be in sight. In the wedge, n(2m − n) rises with m and with n.
    fn near(&self, viewport: &Viewport) -> &[Family] {
        let window = region::in_sight(viewport).inflate(1.0, 1.0);
        let level_at = |m: f64, n: f64| n.min(m).max(0.0) * (2.0 * m - n.min(m));
        self.between(level_at(window.x0, window.y0), level_at(window.x1, window.y1))
    }

    /// Those in sight, with their places.
    pub fn in_sight(&self, viewport: &Viewport) -> impl Iterator<Item = (Point, &Family)> {
        let place = |hit: &Family| viewport.screen(Pair::from(hit.class()).place());
        let placed = self.near(viewport).iter().map(move |hit| (place(hit), hit));
        placed.filter(|&(at, _)| viewport.frame.contains(at))
    }

    /// Whether there are too many in sight to ring.
    pub fn are_dots(&self, viewport: &Viewport) -> bool {
        !points::shows_every_pair(viewport) && self.in_sight(viewport).nth(MOST_RINGS).is_some()
    }

    /// One hit for each curve in sight that can be told from the last, outermost first.
    pub fn one_a_curve(&self, viewport: &Viewport) -> Vec<Family> {
        // A curve meets the edge m = n at the square root of its level.
        let end = |hit: &Family| (level(hit) as f64).sqrt();
        let mut chosen = Vec::new();
        let mut rest = self.near(viewport);
        while let Some((&outermost, inner)) = rest.split_last() {
            chosen.push(outermost);
            let next_end = end(&outermost) - CLOSEST_CURVES / viewport.scale;
            rest = &inner[..inner.partition_point(|hit| end(hit) < next_end)];
        }
        chosen
    }
}

/// The curve of a level across the wedge, upwards, as far as its n is in sight.
pub fn polyline(viewport: &Viewport, level: u64) -> Vec<Point> {
    let window = region::in_sight(viewport);
    let level = level as f64;
    let low = (level / 3.0).sqrt().max(window.y0);
    let high = level.sqrt().min(window.y1);
    if low >= high {
        return Vec::new();
    }
    let steps = ((high - low) * viewport.scale).sqrt() as u32 + 2;
    curve(steps, &|share| {
        let n = low + (high - low) * share;
        viewport.screen(((level / n + n) / 2.0, n))
    })
}

pub fn draw(hits: &Hits, viewport: &Viewport, figure: &mut Figure) {
    let curves = hits.one_a_curve(viewport);
    let weight = (MOST_BOLD_CURVES / curves.len() as f64).clamp(0.35, 1.0);
    let pen = figure.pen(figure.theme.cool.fade(weight), 0.5 + weight);
    for hit in &curves {
        figure.line(&polyline(viewport, level(hit)), pen);
    }
}

/// Rings the classes that the curves hit. From afar, these keep their rhombi.
pub fn mark_hits(hits: &Hits, viewport: &Viewport, figure: &mut Figure) {
    if hits.are_dots(viewport) {
        dot_hits(hits, viewport, figure);
        return;
    }
    let theme = figure.theme;
    let radius = marked_radius(viewport, &theme);
    let ring = ring_radius(viewport, &theme);
    for (at, hit) in hits.in_sight(viewport) {
        let rhombus = Rhombus::new(at, radius, hit.class().degrees(), &theme);
        figure.disc(at, ring, theme.cool.fade(0.16));
        figure.ring(at, ring, theme.pen(theme.cool, 1.5));
        figure.polygon(&rhombus.corners(), rhombus.color);
        figure.reserve(rhombus.bounds().inflate(RING_GAP, RING_GAP));
    }
}

/// One dot for the hits in each small square, so that the cost follows the screen.
fn dot_hits(hits: &Hits, viewport: &Viewport, figure: &mut Figure) {
    let side = DOT_DIAMETER * figure.theme.scale;
    let columns = (viewport.frame.x1 / side) as usize + 1;
    let rows = (viewport.frame.y1 / side) as usize + 1;
    let mut is_dotted = vec![false; columns * rows];
    for (at, _) in hits.in_sight(viewport) {
        let square = (at.y / side) as usize * columns + (at.x / side) as usize;
        if !is_dotted[square] {
            is_dotted[square] = true;
            figure.disc(at, side / 2.0, figure.theme.cool);
        }
    }
}

/// The radius of a rhombus that must be seen however far away it is.
pub fn marked_radius(viewport: &Viewport, theme: &Theme) -> f64 {
    points::radius(viewport).max(LEAST_MARKED_RADIUS * theme.scale)
}

/// The radius of the ring round a hit. The selection's ring covers it.
pub fn ring_radius(viewport: &Viewport, theme: &Theme) -> f64 {
    marked_radius(viewport, theme) + RING_GAP * theme.scale
}
