use hexwell::math::{Run, SimilarityClass};
use kurbo::{ParamCurve, Point, QuadBez, Rect};

use super::{
    axis,
    contents::{self, emblem},
    picture::Picture,
};
use crate::{
    drawing::{Align, Blend, Color, Figure, Swatch, Text, Theme, corners, curve, rounded},
    notation::{names::run_name, number::spaced},
    views::{
        common::Scene,
        tree::{address::descent, broken::broken, footer, hop::Hop, naming, product::edge_into},
    },
};

pub fn draw(scene: &Scene, figure: &mut Figure) {
    let (picture, theme) = (Picture::of(scene), scene.theme);
    let (room, selected) = (figure.clip, scene.state.selection.class());
    figure
        .lay_on(scene.work.memo((picture.shot, scene.size, *theme), || backdrop(scene, &picture)));
    figure.clip = picture.frame.inflate(2.0, 2.0);
    for span in selected.map_or_else(Vec::new, |class| picture.chain(class)) {
        let cell = picture.cell_of(span);
        figure.polygon(&shape(cell), fill(&picture, theme, cell, 0.72));
        figure.outline(&shape(cell), theme.pen(theme.accent, 2.0));
    }
    if let Some((piece, cell)) = scene.pointer.and_then(|at| picture.piece_at(at)) {
        if piece.word.is_some() {
            figure.outline(&shape(cell), theme.pen(theme.ink, 1.5));
        }
        figure.tooltip = scene.pointer.map(|at| {
            let words =
                picture.class_at(at).map_or("Its index is over 10¹⁸".into(), naming::tooltip);
            (Point::new(at.x, cell.y0.max(picture.frame.y0) + 6.0), words)
        });
    }

    let mut gaps = captions(&picture, figure);
    if let Some(class) = selected {
        step_back(&picture, figure, class, &mut gaps);
    }
    let marker = selected.map(|class| picture.x_of(class));
    for (piece, cell) in picture.pieces().filter(|(piece, _)| piece.span.depth > 0) {
        gaps.extend(contents::draw(
            scene,
            figure,
            piece,
            cell.intersect(picture.frame.inflate(0.0, 1e3)),
            marker,
        ));
    }
    let line = |figure: &mut Figure, x: f64, pen| {
        let ends = [picture.frame.y0, picture.frame.y1 + 2.0].map(|y| Point::new(x, y));
        broken(&ends, &gaps).iter().for_each(|piece| figure.line(piece, pen));
    };
    if let Some(class) = naming::previewed(scene) {
        line(figure, picture.x_of(class), theme.pen(theme.ink, 1.0).dashed());
    }
    if let Some(class) = selected {
        let hop = scene.motion.glide("marker", Hop::resting(class));
        let [from, to] = [hop.from, class].map(|class| picture.x_of(class).clamp(0.0, room.x1));
        line(figure, from.blend(&to, hop.share), theme.pen(theme.accent, 2.5));
    }

    figure.clip = room;
    axis::draw(&picture, figure);
    let ends = (Swatch::Rhombus(75.0), "the class at a tile’s end".into());
    footer::draw(scene, figure, &[footer::member_key(scene), ends]);
    figure.description =
        "The angles from 60° to 90°, in rows of ever finer tiles that spell each path backwards. "
            .into();
}

/// The tiles themselves, which do not depend on the selection.
fn backdrop(scene: &Scene, picture: &Picture) -> Figure {
    let mut figure = Figure::new(scene.size, scene.theme);
    figure.clip = picture.frame;
    for (piece, cell) in picture.pieces() {
        match &piece.word {
            Some(word) if word.is_empty() => {
                // The first row has every angle, and so every colour.
                for step in 0..60 {
                    let left = cell.x0 + cell.width() * f64::from(step) / 60.0;
                    let strip = Rect {
                        x0: left,
                        x1: (left + cell.width() / 60.0 + 1.0).min(cell.x1),
                        ..cell
                    };
                    figure.rectangle(strip, fill(picture, scene.theme, strip, 0.45));
                }
            }
            Some(_) => figure.polygon(&shape(cell), fill(picture, scene.theme, cell, 0.45)),
            None => figure.rectangle(cell, fill(picture, scene.theme, cell, 0.26)),
        }
    }
    figure
}

fn fill(picture: &Picture, theme: &Theme, cell: Rect, strength: f64) -> Color {
    theme.tint(theme.angle_color(picture.degrees_at(cell.center().x)), strength)
}

/// A tile's outline, a little within its cell so that neighbours stand apart.
fn shape(cell: Rect) -> Vec<Point> {
    let rect = cell.inflate(-(0.2 * cell.width()).min(1.0), 0.0);
    if rect.size().min_side() > 14.0 { rounded(rect, 4.0) } else { corners(rect).into() }
}

/// Says which step of a path each row names, and returns the places of those words.
fn captions(picture: &Picture, figure: &mut Figure) -> Vec<Rect> {
    let theme = figure.theme;
    let written = picture.depths.clone().filter_map(|depth| {
        let words = match depth {
            0 => "all angles".into(),
            1 => "the last step of the path".into(),
            2 => "the step before that".into(),
            _ => format!("step {} from the end", spaced(&depth)),
        };
        let at = Point::new(
            picture.frame.x0 + 5.0,
            picture.cell(depth, [0.0; 2]).y0 - 0.53 * picture.caption,
        );
        let text = Text::new(at, words, theme.small_type(), theme.muted).aligned(Align::Start);
        let place = text.bounds().inflate(2.0, 0.0);
        figure.write_if_free(text).then_some(place)
    });
    written.collect()
}

/// In the first row, an arrow from the class to the next on its descent. Lines must skip the `gaps`.
fn step_back(picture: &Picture, figure: &mut Figure, class: SimilarityClass, gaps: &mut Vec<Rect>) {
    let (theme, cell) = (figure.theme, picture.cell(0, [0.0; 2]));
    let (Some(&last), next) = (class.path().last(), descent(class)) else { return };
    let radius = (0.2 * cell.height()).min(12.0 * theme.scale);
    let [from, to] =
        [class, next].map(|class| Point::new(picture.x_of(class), cell.y1 - 1.4 * radius));
    if picture.depths.start > 0 || !picture.has_x(from.x) || !picture.has_x(to.x) {
        return;
    }
    let clip = figure.clip;
    figure.clip = clip.inflate(radius, 0.0);
    let side = (to - from).normalize() * 1.2 * radius;
    if from.distance(to) > 4.0 * radius {
        let bow =
            QuadBez::new(from + side, from.midpoint(to) - (0.0, 0.4 * cell.height()), to - side);
        figure.line(&curve(16, &|t| bow.eval(0.98 * t)), theme.pen(theme.ink, 1.5));
        let tail = bow.p2 + (bow.p1 - bow.p2).normalize() * 16.0 * theme.scale;
        figure.arrow(tail, bow.p2, 0.0, theme.pen(theme.ink, 1.5));
    }
    emblem(figure, to, radius, next);
    emblem(figure, from, radius, class);
    figure.clip = clip;
    gaps.push(Rect::from_center_size(from, (radius, 2.2 * radius)));

    let run = if edge_into(class).0 == next { Run { length: 1, ..last } } else { last };
    let mut text =
        Text::new(from, format!("undo ${}$", run_name(run)), theme.small_type(), theme.ink);
    let margin = text.width() / 2.0 + 4.0;
    let x = from.x.midpoint(to.x).min(clip.x1 - margin).max(clip.x0 + margin);
    text.at = Point::new(x, from.y - (0.2 * cell.height()).max(radius) - 0.8 * text.size);
    let place = text.bounds().inflate(2.0, 0.0);
    if place.y0 > cell.y0 - 2.0 && figure.is_free(place) {
        figure.write(text);
        gaps.push(place);
    }
}
