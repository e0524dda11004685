//! The paper's Question 1 as a picture: a class has a member of index J just if it lies on the
//! curve n(2m − n) = J/k for a norm k.

use std::rc::Rc;

use hexwell::math::{Family, Index};
use kurbo::Point;

use super::{pair::Pair, tiles, wedge};
use crate::{
    drawing::{Figure, Rhombus, Viewport, curve},
    state::State,
    views::common::Work,
};

/// Curves that are closer than this many pixels are drawn as one.
const CLOSEST: f64 = 5.0;
/// More hits than this are dots.
const MOST_RINGS: usize = 60;

/// The classes of the index, from the innermost curve outwards.
pub struct Hits(pub Vec<Family>);

impl Hits {
    pub fn of(state: &State, work: &Work) -> Rc<Self> {
        work.memo(state.index(), || {
            let index = Index::new(state.index());
            let mut families = index.map(|index| index.unranked_classes()).unwrap_or_default();
            families.sort_unstable_by_key(|family| (family.class().index(), family.minimum()));
            Self(families)
        })
    }

    /// Those whose curves have values of J/k in a range.
    pub fn between(&self, low: f64, high: f64) -> &[Family] {
        let below = |bound| self.0.partition_point(|hit| (hit.class().index() as f64) < bound);
        &self.0[below(low)..below(high.max(low))]
    }

    /// Those whose curves may be in sight. In the wedge, n(2m − n) rises with m and with n.
    fn near(&self, viewport: &Viewport) -> &[Family] {
        let window = wedge::window(viewport, viewport.frame).inflate(1.0, 1.0);
        let level = |m: f64, n: f64| n.min(m).max(0.0) * (2.0 * m - n.min(m));
        self.between(level(window.x0, window.y0), level(window.x1, window.y1))
    }

    /// Those in sight, with their places.
    pub fn in_sight(&self, viewport: &Viewport) -> impl Iterator<Item = (Point, &Family)> {
        let placed = self.near(viewport).iter().map(|hit| (place(hit, viewport), hit));
        placed.filter(|hit| viewport.frame.contains(hit.0))
    }

    /// Whether there are too many in sight to ring.
    pub fn are_dots(&self, viewport: &Viewport) -> bool {
        !tiles::shows_every_pair(viewport) && self.in_sight(viewport).nth(MOST_RINGS).is_some()
    }

    /// One class for each curve in sight that can be told from the last, outermost first.
    pub fn curves(&self, viewport: &Viewport) -> Vec<Family> {
        let (mut rest, mut curves) = (self.near(viewport), Vec::new());
        while let Some((&last, others)) = rest.split_last() {
            let root = |hit: &Family| (hit.class().index() as f64).sqrt();
            let next = root(&last) - CLOSEST / viewport.scale;
            rest = &others[..others.partition_point(|hit| root(hit) < next)];
            curves.push(last);
        }
        curves
    }
}

fn place(hit: &Family, viewport: &Viewport) -> Point {
    viewport.screen(Pair::from(hit.class()).place())
}

/// The curve n(2m − n) = level across the wedge, upwards, as far as its n is in sight.
pub fn points(viewport: &Viewport, level: u64) -> Vec<Point> {
    let (window, level) = (wedge::window(viewport, viewport.frame), level as f64);
    let (low, high) = ((level / 3.0).sqrt().max(window.y0), level.sqrt().min(window.y1));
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
    let curves = hits.curves(viewport);
    let crowding = (12.0 / curves.len() as f64).clamp(0.35, 1.0);
    let pen = figure.pen(figure.theme.cool.fade(crowding), 0.5 + crowding);
    for hit in curves {
        figure.line(&points(viewport, hit.class().index()), pen);
    }
}

/// Rings the classes that the curves hit. From afar, these keep their rhombi.
pub fn mark_hits(hits: &Hits, viewport: &Viewport, figure: &mut Figure) {
    let theme = figure.theme;
    if hits.are_dots(viewport) {
        return dots(hits, viewport, figure);
    }
    let (radius, ring) = (marked_radius(viewport, figure), ring_radius(viewport, figure));
    for (at, hit) in hits.in_sight(viewport) {
        let rhombus = Rhombus::new(at, radius, hit.class().degrees(), &theme);
        figure.disc(at, ring, theme.cool.fade(0.16));
        figure.ring(at, ring, figure.pen(theme.cool, 1.5));
        figure.polygon(&rhombus.corners(), rhombus.color);
        figure.reserve(rhombus.bounds().inflate(4.0, 4.0));
    }
}

/// One dot for the hits in each small square, so that the cost follows the screen.
fn dots(hits: &Hits, viewport: &Viewport, figure: &mut Figure) {
    let side = 3.0 * figure.theme.scale;
    let [columns, rows] =
        [viewport.frame.x1, viewport.frame.y1].map(|end| (end / side) as usize + 1);
    let mut is_dotted = vec![false; columns * rows];
    for (at, _) in hits.in_sight(viewport) {
        let square = (at.y / side) as usize * columns + (at.x / side) as usize;
        if !std::mem::replace(&mut is_dotted[square], true) {
            figure.disc(at, 0.5 * side, figure.theme.cool);
        }
    }
}

/// The radius of a rhombus that must be seen however far away it is.
pub fn marked_radius(viewport: &Viewport, figure: &Figure) -> f64 {
    tiles::radius(viewport).max(4.5 * figure.theme.scale)
}

/// The radius of the ring round a hit. The selection's ring covers it.
pub fn ring_radius(viewport: &Viewport, figure: &Figure) -> f64 {
    marked_radius(viewport, figure) + 4.0 * figure.theme.scale
}
