//! The words on the map, which go where they cover fewest rhombi.

use hexwell::math::{Family, MAX_INDEX, wedge};
use kurbo::{Point, Rect, Vec2};

use super::{
    curves::{self, Hits},
    pair::Pair,
    points,
    region::{self, LOWER_EDGE, UPPER_EDGE},
};
use crate::{
    drawing::{Color, Figure, Role, Text, Viewport, clip, corners, rounded},
    notation::number::spaced,
    views::common::least,
};

/// Only so many curves are offered a label, from the outermost inwards.
const MOST_NAMED_CURVES: usize = 40;
/// If there are more other curves than this, their labels may cover no rhombus.
const MOST_UNCROWDED_CURVES: usize = 4;
/// From this index on, a curve's label does not work out J/k.
const LONG_INDEX: u64 = 1_000_000;
/// A line's name is tried at these shares of the way to its best place.
const SLIDES: [f64; 4] = [1.0, 0.95, 0.9, 0.85];

/// The patch of paper under a text. A dot that showed between letters would read as one of them.
fn plate(text: &Text) -> Rect {
    text.bounds().inflate(3.0, 0.0)
}

fn write_on_plate(text: Text, figure: &mut Figure) {
    let plate = plate(&text);
    figure.draw_as(Role::Label, |figure| {
        figure.polygon(&rounded(plate, 4.0), figure.theme.background.fade(0.92));
        figure.reserve(plate.inflate(1.0, 1.0));
        figure.write(text);
    });
}

/// About how many rhombi a plate here would cover.
fn covered(viewport: &Viewport, plate: Rect) -> usize {
    if points::shows_every_pair(viewport) {
        return region::classes(region::window(viewport, plate).inflate(0.3, 0.4)).count();
    }
    let samples = corners(plate).into_iter().chain([plate.center()]);
    samples.filter(|&at| region::is_in_wedge(viewport.world(at))).count()
}

/// A text at a free place.
struct Placed {
    text: Text,
    covered: usize,
}

/// The text at the free place round `text.at` that covers least, and of those the nearest to a
/// direction.
fn place(
    text: Text,
    direction: Vec2,
    gap: f64,
    viewport: &Viewport,
    figure: &Figure,
) -> Option<Placed> {
    let free = figure.free_places_round(text.at, plate(&text).size(), direction, gap);
    let counted = free.map(|place| (place, covered(viewport, place)));
    let (place, covered) = least(counted, |&(_, covered)| covered as f64)?;
    Some(Placed { text: Text { at: place.center(), ..text }, covered })
}

/// Writes a pair `gap` pixels from a point.
pub fn name_pair(
    pair: Pair,
    at: Point,
    gap: f64,
    color: Color,
    viewport: &Viewport,
    figure: &mut Figure,
) {
    let text = Text::math(at, pair.to_string(), figure.theme.normal_type(), color);
    if figure.clip.contains(at)
        && let Some(placed) = place(text, Vec2::new(1.0, 0.6), gap, viewport, figure)
    {
        write_on_plate(placed.text, figure);
    }
}

/// Names curves at their upper ends while there is room, and the selection's first.
pub fn name_curves(hits: &Hits, own: Option<Family>, viewport: &Viewport, figure: &mut Figure) {
    let theme = figure.theme;
    let mut others = hits.one_a_curve(viewport);
    others.retain(|hit| own.is_none_or(|own| own.scale() != hit.scale()));
    let is_crowded = others.len() > MOST_UNCROWDED_CURVES;
    for hit in own.into_iter().chain(others).take(MOST_NAMED_CURVES) {
        let level = curves::level(&hit);
        let pieces = clip::polyline(&curves::polyline(viewport, level), viewport.frame);
        let Some(&end) = pieces.last().and_then(|piece| piece.last()) else { continue };
        let is_own = Some(hit) == own;
        let color = if is_own { theme.accent } else { theme.cool };
        let text = Text::math(end, curve_name(hit), theme.small_type(), color);
        // The curve of (1, 1) ends in its rhombus.
        let gap = if level == 1 { 1.5 * curves::ring_radius(viewport, &theme) + 2.0 } else { 5.0 };
        if let Some(placed) = place(text, Vec2::new(-1.0, -0.6), gap, viewport, figure)
            && (is_own || !is_crowded || placed.covered == 0)
        {
            write_on_plate(placed.text, figure);
        }
    }
}

fn curve_name(hit: Family) -> String {
    let level = curves::level(&hit);
    match (hit.scale(), hit.index() < LONG_INDEX) {
        (1, true) => format!("J = {level}"),
        (1, false) => "n(2m − n) = J".into(),
        (k, true) => format!("J/{k} = {level}"),
        (k, false) => format!("J/{}", spaced(&k)),
    }
}

/// What is written beside one of the map's fixed lines.
struct LineName {
    line: Vec<Point>,
    words: &'static str,
    /// How far along the part in sight it is best placed.
    share: f64,
    side: Vec2,
    gap: f64,
}

/// Names the wedge's edges, the line of 90° and the index limit.
pub fn name_lines(viewport: &Viewport, figure: &mut Figure) {
    let ray = |ratio| region::ray(viewport, ratio).to_vec();
    let gap = points::radius(viewport).min(14.0) + 6.0;
    let names = [
        LineName {
            line: ray(UPPER_EDGE),
            words: "$m = n$, 60°",
            share: 0.92,
            side: Vec2::new(-1.0, -1.0),
            gap,
        },
        LineName {
            line: ray(LOWER_EDGE),
            words: "$m = 2n$, 60°",
            share: 0.85,
            side: Vec2::new(0.6, 1.0),
            gap,
        },
        LineName {
            line: ray(wedge::SQUARE_RATIO),
            words: "90°",
            share: 0.96,
            side: Vec2::new(-1.0, 0.0),
            gap: 2.0,
        },
        LineName {
            line: curves::polyline(viewport, MAX_INDEX),
            words: "index past $10¹⁸$",
            share: 0.0,
            side: Vec2::new(1.0, -0.6),
            gap,
        },
    ];
    for name in names {
        name_line(&name, viewport, figure);
    }
}

/// A name slides back along its line to where it covers least.
fn name_line(name: &LineName, viewport: &Viewport, figure: &mut Figure) {
    let theme = figure.theme;
    let pieces = clip::polyline(&name.line, viewport.frame);
    let Some([first, .., last]) = pieces.first().map(Vec::as_slice) else { return };
    let places = SLIDES.into_iter().filter_map(|slide| {
        let at = first.lerp(*last, slide * name.share);
        let text = Text::new(at, name.words, theme.small_type(), theme.muted);
        let placed = place(text, name.side, name.gap, viewport, figure)?;
        // On the wrong side of its line, it would seem to be another's.
        ((placed.text.at - at).dot(name.side) > 0.0).then_some(placed)
    });
    if let Some(best) = least(places, |placed| placed.covered as f64)
        && (best.covered == 0 || !points::shows_every_pair(viewport))
    {
        write_on_plate(best.text, figure);
    }
}

/// Says what lies on either side of the wedge, where there is room.
pub fn name_outside(viewport: &Viewport, figure: &mut Figure) {
    name_side("m < n", Vec2::new(0.28, 0.3), |m, n| m < UPPER_EDGE * n, viewport, figure);
    name_side("m > 2n", Vec2::new(0.74, 0.87), |m, n| m > LOWER_EDGE * n, viewport, figure);
}

/// `shares` is its place, as shares of the frame's width and height.
fn name_side(
    condition: &str,
    shares: Vec2,
    holds: fn(f64, f64) -> bool,
    viewport: &Viewport,
    figure: &mut Figure,
) {
    let theme = figure.theme;
    let frame = viewport.frame;
    let at = frame.origin() + Vec2::new(shares.x * frame.width(), shares.y * frame.height());
    let words = format!("${condition}$: not well-rounded");
    let text = Text::new(at, words, theme.small_type(), theme.muted);
    let surroundings = corners(plate(&text).inflate(8.0, 8.0)).map(|at| viewport.world(at));
    if surroundings.into_iter().all(|(m, n)| holds(m, n)) && figure.is_free(plate(&text)) {
        write_on_plate(text, figure);
    }
}
