//! The tiles' marks, in the order in which they are drawn.

use hexwell::math::SimilarityClass;
use kurbo::{ParamCurve, Point, QuadBez, Rect};

use super::{
    axis,
    contents::{self, rimmed_rhombus},
    placed::PlacedTiles,
};
use crate::{
    drawing::{
        Align, Blend, Color, Figure, Rhombus, Role, Stroke, Swatch, Text, Theme, corners, curve,
        rounded,
    },
    notation::{names::run_name, number::spaced},
    views::{
        common::Scene,
        pinned_class,
        tree::{broken::broken, descent::Descent, footer, marker::Marker, naming},
    },
};

// How strongly the colour of its angle shows in each kind of cell.
const BAND_STRENGTH: f64 = 0.26;
const TILE_STRENGTH: f64 = 0.45;
const SELECTED_STRENGTH: f64 = 0.72;

/// The first row has every angle, and is painted in this many strips of colour.
const STRIPS: u32 = 60;
/// Outlines and upright lines reach this many pixels beyond the frame.
const LINE_OVERHANG: f64 = 2.0;
/// A tile with a shorter side than this has square corners.
const LEAST_ROUNDED_SIDE: f64 = 14.0;
/// Of the pinned class's rhombus, before the theme's scale.
const PINNED_RADIUS: f64 = 6.0;

pub fn draw(scene: &Scene, figure: &mut Figure) {
    let tiles = PlacedTiles::of(scene);
    let theme = scene.theme;
    let selected = scene.state.selection.class();
    figure.lay_on(scene.work.memo((tiles.camera, scene.size, *theme), || backdrop(scene, &tiles)));

    figure.clip = tiles.frame.inflate(LINE_OVERHANG, LINE_OVERHANG);
    if let Some(class) = selected {
        figure.draw_as(Role::Answer, |figure| light_path(&tiles, figure, class));
    }
    if let Some(pointer) = scene.pointer {
        show_pointed(&tiles, figure, pointer);
    }

    // The places that upright lines must skip.
    let mut gaps = Vec::new();
    figure.draw_as(Role::Label, |figure| write_captions(&tiles, figure, &mut gaps));
    if let Some(class) = selected {
        figure.draw_as(Role::Answer, |figure| draw_descent(&tiles, figure, class, &mut gaps));
    }
    let marker_x = selected.map(|class| tiles.x_of(class));
    for (piece, cell) in tiles.pieces() {
        let x0 = cell.x0.max(tiles.frame.x0);
        let in_sight = Rect { x0, x1: cell.x1.min(tiles.frame.x1).max(x0), ..cell };
        gaps.extend(contents::draw(scene, figure, piece, in_sight, marker_x));
    }
    draw_upright_lines(scene, &tiles, figure, &gaps);

    figure.clip = footer::above(scene);
    axis::draw(&tiles, figure);
    if let Some(class) = pinned_class(scene.state) {
        mark_pinned(&tiles, figure, class);
    }
    let mut legend = Vec::from_iter(footer::member_entry(scene));
    legend.push((Swatch::Rhombus(75.0), "the class at a tile’s end".into()));
    footer::draw(scene, figure, &legend);
    figure.givens =
        "The angles from 60° to 90°, in rows of ever finer tiles that spell each path backwards."
            .into();
}

/// The tiles themselves, which do not depend on the selection.
fn backdrop(scene: &Scene, tiles: &PlacedTiles) -> Figure {
    let theme = scene.theme;
    let mut figure = Figure::new(scene.size, theme);
    figure.clip = tiles.frame;
    for (piece, cell) in tiles.pieces() {
        if !piece.is_tile() {
            figure.rectangle(cell, fill(tiles, theme, cell, BAND_STRENGTH));
        } else if piece.measured.depth > 0 {
            figure.polygon(&outline(cell), fill(tiles, theme, cell, TILE_STRENGTH));
        } else {
            let width = cell.width() / f64::from(STRIPS);
            for strip in 0..STRIPS {
                let x0 = cell.x0 + width * f64::from(strip);
                // Each reaches a pixel under the next, or the paper would show between them.
                let strip = Rect { x0, x1: (x0 + width + 1.0).min(cell.x1), ..cell };
                figure.rectangle(strip, fill(tiles, theme, strip, TILE_STRENGTH));
            }
        }
    }
    figure
}

fn fill(tiles: &PlacedTiles, theme: &Theme, cell: Rect, strength: f64) -> Color {
    theme.tint(theme.angle_color(tiles.degrees_at(cell.center().x)), strength)
}

/// A tile's outline, a little within its cell so that neighbours stand apart.
fn outline(cell: Rect) -> Vec<Point> {
    let rect = cell.inflate(-(0.2 * cell.width()).min(1.0), 0.0);
    if rect.size().min_side() > LEAST_ROUNDED_SIDE {
        rounded(rect, 4.0)
    } else {
        corners(rect).into()
    }
}

fn light_path(tiles: &PlacedTiles, figure: &mut Figure, class: SimilarityClass) {
    let theme = figure.theme;
    for tile in tiles.tiles_spelling(class) {
        let cell = tiles.cell_of(tile);
        figure.polygon(&outline(cell), fill(tiles, &theme, cell, SELECTED_STRENGTH));
        figure.outline(&outline(cell), theme.pen(theme.accent, 2.0));
    }
}

fn show_pointed(tiles: &PlacedTiles, figure: &mut Figure, pointer: Point) {
    let Some((piece, cell)) = tiles.piece_at(pointer) else { return };
    if piece.is_tile() {
        let pen = figure.pen(figure.theme.ink, 1.5);
        figure.draw_as(Role::Aid, |figure| figure.outline(&outline(cell), pen));
    }
    let words = tiles.class_at(pointer).map_or("Its index is over 10¹⁸".into(), naming::tooltip);
    figure.tooltip = Some((Point::new(pointer.x, cell.y0.max(tiles.frame.y0) + 6.0), words));
}

/// Says which step of a path each row names.
fn write_captions(tiles: &PlacedTiles, figure: &mut Figure, gaps: &mut Vec<Rect>) {
    let theme = figure.theme;
    for depth in tiles.depths.clone() {
        let words = match depth {
            0 => "all angles".into(),
            1 => "the last step of the path".into(),
            2 => "the step before that".into(),
            _ => format!("step {} from the end", spaced(&depth)),
        };
        let row = tiles.row(depth);
        let at = Point::new(row.x0 + 5.0, row.y0 - 0.53 * tiles.caption_height);
        let text = Text::new(at, words, theme.small_type(), theme.muted).aligned(Align::Start);
        let place = text.bounds().inflate(2.0, 0.0);
        if figure.write_if_free(text) {
            gaps.push(place);
        }
    }
}

/// The lines at the angles of the class that is pointed at and of the selection.
fn draw_upright_lines(scene: &Scene, tiles: &PlacedTiles, figure: &mut Figure, gaps: &[Rect]) {
    let theme = scene.theme;
    let line = |figure: &mut Figure, x: f64, pen: Stroke| {
        let ends = [Point::new(x, tiles.frame.y0), Point::new(x, tiles.frame.y1 + LINE_OVERHANG)];
        for piece in broken(&ends, gaps) {
            figure.line(&piece, pen);
        }
    };
    if let Some(class) = naming::previewed(scene) {
        let pen = theme.pen(theme.ink, 1.0).dashed();
        figure.draw_as(Role::Aid, |figure| line(figure, tiles.x_of(class), pen));
    }
    if let Some(class) = scene.state.selection.class() {
        let marker = scene.motion.glide("marker", Marker::resting_on(class));
        let x_of = |class| tiles.x_of(class).clamp(0.0, scene.size.width);
        let x = x_of(marker.from).blend(&x_of(class), marker.share);
        line(figure, x, theme.pen(theme.accent, 2.5));
    }
}

/// At its angle in the last row, where the tiles are mostly too narrow for names.
fn mark_pinned(tiles: &PlacedTiles, figure: &mut Figure, class: SimilarityClass) {
    let scale = figure.theme.scale;
    let radius = PINNED_RADIUS * scale;
    let at =
        Point::new(tiles.x_of(class), tiles.frame.y1 - Rhombus::pinned_ring_radius(radius, scale));
    if tiles.has_x(at.x) {
        rimmed_rhombus(figure, at, radius, class);
        figure.pinned(at, radius);
    }
}

/// In the first row, an arrow from the class to the next on its way to the root.
fn draw_descent(
    tiles: &PlacedTiles,
    figure: &mut Figure,
    class: SimilarityClass,
    gaps: &mut Vec<Rect>,
) {
    let Some(descent) = Descent::of(class) else { return };
    let theme = figure.theme;
    let row = tiles.row(0);
    let radius = (0.2 * row.height()).min(12.0 * theme.scale);
    let place_of = |class| Point::new(tiles.x_of(class), row.y1 - 1.4 * radius);
    let from = place_of(class);
    let to = place_of(descent.to);
    if tiles.depths.start > 0 || !tiles.has_x(from.x) || !tiles.has_x(to.x) {
        return;
    }

    // The root's rhombus stands on the frame's edge.
    let clip = figure.clip;
    figure.clip = clip.inflate(radius, 0.0);
    if from.distance(to) > 4.0 * radius {
        let gap = (to - from).normalize() * 1.2 * radius;
        let summit = from.midpoint(to) - (0.0, 0.4 * row.height());
        draw_bowed_arrow(figure, QuadBez::new(from + gap, summit, to - gap));
    }
    rimmed_rhombus(figure, to, radius, descent.to);
    rimmed_rhombus(figure, from, radius, class);
    figure.clip = clip;
    gaps.push(Rect::from_center_size(from, (radius, 2.2 * radius)));

    let words = format!("undo ${}$", run_name(descent.undone));
    let mut text = Text::new(from, words, theme.small_type(), theme.ink);
    let margin = text.width() / 2.0 + 4.0;
    text.at.x = from.x.midpoint(to.x).min(clip.x1 - margin).max(clip.x0 + margin);
    text.at.y = from.y - 0.2 * row.height() - 0.8 * text.size;
    let place = text.bounds().inflate(2.0, 0.0);
    if theme.needs_room_for(Role::Label) && place.y0 > row.y0 - 2.0 && figure.is_free(place) {
        figure.write(text);
        gaps.push(place);
    }
}

fn draw_bowed_arrow(figure: &mut Figure, bow: QuadBez) {
    let pen = figure.pen(figure.theme.ink, 1.5);
    // The line stops short, or it would blunt the head.
    figure.line(&curve(16, &|t| bow.eval(0.98 * t)), pen);
    let tail = bow.p2 + (bow.p1 - bow.p2).normalize() * 16.0 * figure.theme.scale;
    figure.arrow(tail, bow.p2, 0.0, pen);
}
