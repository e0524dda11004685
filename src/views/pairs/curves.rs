//! The paper's Question 1 as a picture: a class has a member of index J just if it lies on the
//! curve n(2m − n) = J/k for a norm k.

use std::rc::Rc;

use hexwell::math::{Family, Index};
use kurbo::{Point, Vec2};

use super::{pair::Pair, tiles, wedge};
use crate::{
    drawing::{Figure, Rhombus, Text, Viewport, clip, curve},
    notation::number::spaced,
    state::State,
    views::common::Work,
};

/// Curves that are closer than this many pixels are drawn as one.
const CLOSEST: f64 = 5.0;
/// More hits than this are dots.
const MOST_RINGS: usize = 60;
const MOST_LABELS: usize = 12;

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
        let window = wedge::window(viewport).inflate(1.0, 1.0);
        let level = |m: f64, n: f64| n.min(m).max(0.0) * (2.0 * m - n.min(m));
        self.between(level(window.x0, window.y0), level(window.x1, window.y1))
    }

    /// Those in sight, with their places.
    pub fn in_sight(&self, viewport: &Viewport) -> Vec<(Point, Family)> {
        let placed = |&hit: &Family| (viewport.screen(Pair::from(hit.class()).place()), hit);
        self.near(viewport)
            .iter()
            .map(placed)
            .filter(|hit| viewport.frame.contains(hit.0))
            .collect()
    }

    /// One class for each curve in sight that can be told from the last, outermost first.
    fn curves(&self, viewport: &Viewport) -> Vec<Family> {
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

/// The curve n(2m − n) = level across the wedge, upwards, as far as its n is in sight.
pub fn points(viewport: &Viewport, level: u64) -> Vec<Point> {
    let (window, level) = (wedge::window(viewport), level as f64);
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
    let (theme, placed) = (figure.theme, hits.in_sight(viewport));
    if placed.len() > MOST_RINGS && !tiles::shows_every_pair(viewport) {
        let radius = if placed.len() > 2000 { 0.9 } else { 2.0 };
        return figure.scatter(placed.len(), |at| placed[at].0, radius * theme.scale, theme.cool);
    }
    let radius = marked_radius(viewport, figure);
    for (at, hit) in placed {
        let ring = 1.1 * radius + 2.0;
        let rhombus = Rhombus::new(at, radius, hit.class().degrees(), &theme);
        figure.disc(at, ring, theme.tint(theme.cool, 0.14));
        figure.ring(at, ring, figure.pen(theme.cool, 1.5));
        figure.polygon(&rhombus.corners(), rhombus.color);
        figure.reserve(rhombus.bounds().inflate(4.0, 4.0));
    }
}

/// The radius of a rhombus that must be seen however far away it is.
pub fn marked_radius(viewport: &Viewport, figure: &Figure) -> f64 {
    tiles::radius(viewport).max(4.5 * figure.theme.scale)
}

/// Names curves at their upper ends while there is room, and the selection's first.
pub fn label(hits: &Hits, selected: Option<Family>, viewport: &Viewport, figure: &mut Figure) {
    let (theme, curves) = (figure.theme, hits.curves(viewport));
    let others = curves.iter().step_by(curves.len() / MOST_LABELS + 1).copied();
    let others = others.filter(|hit| selected.is_none_or(|own| own.scale() != hit.scale()));
    for hit in selected.into_iter().chain(others) {
        let level = hit.class().index();
        let inner = viewport.frame.inflate(-2.0, -theme.small_type());
        let pieces = clip::polyline(&points(viewport, level), inner);
        let Some(&end) = pieces.last().and_then(|piece| piece.last()) else { continue };
        let words = match hit.scale() {
            1 if level < 1_000_000 => format!("J = {level}"),
            1 => "J".into(),
            k if hit.index() < 1_000_000 => format!("J/{k} = {level}"),
            k => format!("J/{}", spaced(&k)),
        };
        let color = if Some(hit) == selected { theme.accent } else { theme.cool };
        let gap = if level == 1 { marked_radius(viewport, figure) + 9.0 } else { 7.0 };
        figure.label(Text::math(end, words, theme.small_type(), color), Vec2::new(-1.0, -0.6), gap);
    }
}
