//! The words on the map, which go where they hide fewest tiles.

use hexwell::math::{Family, MAX_INDEX};
use kurbo::{Point, Rect, Vec2};

use super::{
    curves::{self, Hits},
    pair::Pair,
    tiles, wedge,
};
use crate::{
    drawing::{Color, Figure, Text, Viewport, clip, corners, places_round, rounded},
    notation::number::spaced,
    views::common::least,
};

/// Only so many curves are offered a label, from the outermost inwards.
const MOST_CURVES: usize = 40;

/// About how many tiles a label here would hide.
fn hidden(viewport: &Viewport, rect: Rect) -> usize {
    if !tiles::shows_every_pair(viewport) {
        let places = corners(rect).into_iter().chain([rect.center()]).map(|at| viewport.world(at));
        return places.filter(|&(m, n)| n <= m && m <= 2.0 * n).count();
    }
    let window = wedge::window(viewport, rect).inflate(0.3, 0.4);
    wedge::rows(window).flat_map(|(n, row)| row.filter_map(move |m| Pair(m, n).class())).count()
}

/// The free place round `text.at` that hides least, and of those the nearest to a direction.
fn best_place(
    text: &Text,
    toward: Vec2,
    gap: f64,
    viewport: &Viewport,
    figure: &Figure,
) -> Option<Rect> {
    let size = text.bounds().inflate(3.0, 0.0).size();
    let places = places_round(text.at, size, toward, gap);
    least(places.filter(|&rect| figure.is_free(rect)), |&rect| hidden(viewport, rect) as f64)
}

/// Writes on a patch of paper, since a dot that showed between letters would read as one of them.
fn write(text: Text, place: Rect, figure: &mut Figure) {
    figure.polygon(&rounded(place, 4.0), figure.theme.background.fade(0.92));
    figure.reserve(place.inflate(1.0, 1.0));
    figure.write(Text { at: place.center(), ..text });
}

/// Writes a pair beside a point.
pub fn pair(
    pair: Pair,
    at: Point,
    gap: f64,
    color: Color,
    viewport: &Viewport,
    figure: &mut Figure,
) {
    if figure.clip.contains(at) {
        let text = Text::math(at, pair.to_string(), figure.theme.normal_type(), color);
        if let Some(place) = best_place(&text, Vec2::new(1.0, 0.6), gap, viewport, figure) {
            write(text, place, figure);
        }
    }
}

/// Names curves at their upper ends while there is room, and the selection's first.
pub fn curves(hits: &Hits, selected: Option<Family>, viewport: &Viewport, figure: &mut Figure) {
    let (theme, mut others) = (figure.theme, hits.curves(viewport));
    others.retain(|hit| selected.is_none_or(|own| own.scale() != hit.scale()));
    let is_crowded = others.len() > 4;
    for hit in selected.into_iter().chain(others).take(MOST_CURVES) {
        let level = hit.class().index();
        let pieces = clip::polyline(&curves::points(viewport, level), viewport.frame);
        let Some(&end) = pieces.last().and_then(|piece| piece.last()) else { continue };
        let words = match hit.scale() {
            1 if level < 1_000_000 => format!("J = {level}"),
            1 => "n(2m − n) = J".into(),
            k if hit.index() < 1_000_000 => format!("J/{k} = {level}"),
            k => format!("J/{}", spaced(&k)),
        };
        let is_own = Some(hit) == selected;
        let color = if is_own { theme.accent } else { theme.cool };
        let text = Text::math(end, words, theme.small_type(), color);
        // The curve of (1, 1) ends in its tile.
        let gap = if level == 1 { 1.5 * curves::ring_radius(viewport, figure) + 2.0 } else { 5.0 };
        let place = best_place(&text, Vec2::new(-1.0, -0.6), gap, viewport, figure);
        if let Some(place) = place.filter(|&at| is_own || !is_crowded || hidden(viewport, at) == 0)
        {
            write(text, place, figure);
        }
    }
}

/// Names the wedge's edges, the line of 90° and the index limit.
pub fn lines(viewport: &Viewport, figure: &mut Figure) {
    let theme = figure.theme;
    let mut name = |points: &[Point], share: f64, words: &str, toward: (f64, f64), gap: f64| {
        let pieces = clip::polyline(points, viewport.frame);
        let Some([first, .., last]) = pieces.first().map(Vec::as_slice) else { return };
        // A name slides back along its line to where it hides least.
        let places = [1.0, 0.95, 0.9, 0.85].into_iter().filter_map(|back| {
            let at = first.lerp(*last, back * share);
            let text = Text::new(at, words, theme.small_type(), theme.muted);
            let place = best_place(&text, toward.into(), gap, viewport, figure)?;
            // On the wrong side of its line, it would seem to be another's.
            ((place.center() - at).dot(toward.into()) > 0.0).then_some((text, place))
        });
        let best = least(places, |(_, place)| hidden(viewport, *place) as f64);
        if let Some((text, place)) = best.filter(|(_, place)| {
            !tiles::shows_every_pair(viewport) || hidden(viewport, *place) == 0
        }) {
            write(text, place, figure);
        }
    };
    let gap = tiles::radius(viewport).min(14.0) + 6.0;
    name(&wedge::ray(viewport, 1.0), 0.92, "$m = n$, 60°", (-1.0, -1.0), gap);
    name(&wedge::ray(viewport, 2.0), 0.85, "$m = 2n$, 60°", (0.6, 1.0), gap);
    name(&wedge::ray(viewport, wedge::SQUARE), 0.96, "90°", (-1.0, 0.0), 2.0);
    name(&curves::points(viewport, MAX_INDEX), 0.0, "index past $10¹⁸$", (1.0, -0.6), gap);
}

/// Says what lies outside the wedge, where there is room.
pub fn outside(viewport: &Viewport, figure: &mut Figure) {
    let (theme, frame) = (figure.theme, viewport.frame);
    for (words, (x, y)) in [("$m < n$", (0.28, 0.3)), ("$m > 2n$", (0.74, 0.87))] {
        let at = frame.origin() + Vec2::new(x * frame.width(), y * frame.height());
        let text =
            Text::new(at, format!("{words}: not well-rounded"), theme.small_type(), theme.muted);
        let place = text.bounds().inflate(3.0, 0.0);
        let is_beyond = |corner: Point| {
            let (m, n) = viewport.world(corner);
            if x < 0.5 { m < n } else { m > 2.0 * n }
        };
        if corners(place.inflate(8.0, 8.0)).into_iter().all(is_beyond) && figure.is_free(place) {
            write(text, place, figure);
        }
    }
}
