//! The small pictures that go with the paper's two conics.

use std::f64::consts::FRAC_PI_3;

use hexwell::math::{Conic, Eisenstein, ROW_HEIGHT, SQRT_3, SimilarityClass};
use kurbo::{Point, Rect, Vec2};

use super::options::Options;
use crate::{
    drawing::{Figure, Text, Viewport, arc, rounded},
    state::ViewOptions,
    views::{common::Scene, lattice::parent},
};

/// Numbers longer than this would not fit, and only their names are written.
const MOST_WRITTEN: u64 = 99_999;

pub fn draw(scene: &Scene, card: Rect, figure: &mut Figure) {
    let theme = scene.theme;
    figure.unclip();
    let rim = rounded(card, (8.0 * theme.scale).min(card.size().min_side() / 2.0));
    figure.polygon(&rim, theme.background);
    figure.outline(&rim, theme.pen(theme.tint(theme.faint, 0.6), 1.0));
    figure.clip = card;
    figure.vacate(card);
    let class = scene.state.selection.class();
    scene.motion.subject(class.is_some());
    match class {
        _ if card.size().min_side() < 56.0 * theme.scale => {}
        None => figure.notice(card, "Click a rhombus"),
        Some(class) if Options::of(scene.state).conic == Conic::NORM_FORM => {
            triangles(scene, class, card, figure);
        }
        Some(class) => cells(scene, class, card, figure),
    }
    figure.reserve(card);
}

/// Writes the title if the card is large enough, and returns the room under it.
fn titled(card: Rect, title: &str, figure: &mut Figure) -> Rect {
    let theme = figure.theme;
    let at = Point::new(card.center().x, card.y0 + 15.0 * theme.scale);
    let has_title = card.height() > 150.0 * theme.scale
        && figure.write_if_free(Text::new(at, title, theme.small_type(), theme.muted));
    Rect { y0: card.y0 + if has_title { 24.0 * theme.scale } else { 0.0 }, ..card }.inset(-8.0)
}

/// The triple and its associate, which fit together into an equilateral triangle of side b.
fn triangles(scene: &Scene, class: SimilarityClass, card: Rect, figure: &mut Figure) {
    let (theme, [a, b, c]) = (scene.theme, class.triple().sides());
    let room = titled(card, "Two triangles with a 60° corner", figure);
    let size = if room.size().min_side() > 300.0 * theme.scale {
        theme.large_type()
    } else {
        theme.small_type()
    };
    let (share, degrees) = scene.motion.glide("cut", (a as f64 / b as f64, class.degrees()));
    let height = ROW_HEIGHT;
    let frame = Rect { y1: room.y1 - 1.3 * size, ..room };
    let viewport = Viewport::fitting(frame, Rect::new(-0.06, 0.0, 1.06, height));
    let [left, cut, right, top] =
        [(0.0, 0.0), (share, 0.0), (1.0, 0.0), (0.5, height)].map(|at| viewport.screen(at));

    let color = theme.angle_color(degrees);
    figure.polygon(&[left, cut, top], color.fade(0.5));
    figure.polygon(&[cut, right, top], color.fade(0.18));
    for (corner, start) in [(left, -FRAC_PI_3), (right, 3.0 * FRAC_PI_3)] {
        figure.line(
            &arc(corner, viewport.scale * 0.11, start, FRAC_PI_3, 12),
            figure.pen(theme.muted, 1.0),
        );
    }
    figure.outline(&[left, right, top], figure.pen(theme.ink, 1.5));
    figure.line(&[top, cut], figure.pen(theme.ink, 1.5));

    let below = Vec2::new(0.0, 0.85 * size);
    let sides = [
        ("b", b, left.lerp(top, 0.7), Vec2::new(-1.0, 0.0)),
        ("c", c, top.lerp(cut, 0.68), Vec2::new(if share < 0.5 { 1.0 } else { -1.0 }, 0.0)),
        ("a", a, left.midpoint(cut) + below, Vec2::ZERO),
        ("b − a", b - a, cut.midpoint(right) + below, Vec2::ZERO),
    ];
    for (name, value, at, side) in sides {
        let words = if b > MOST_WRITTEN { name.into() } else { format!("{name} = {value}") };
        let mut text = Text::math(at, words, size, theme.ink);
        let half = text.width() / 2.0 + 4.0;
        text.at.x = (at.x + side.x * (half + 0.3 * size)).min(card.x1 - half).max(card.x0 + half);

        figure.write_if_free(text);
    }
}

/// The cell of Lemma 3.2's Ω beside that of Γ, at one scale.
fn cells(scene: &Scene, class: SimilarityClass, card: Rect, figure: &mut Figure) {
    let theme = scene.theme;
    let room = titled(card, "The line gives $Ω$; the smallest of its shape is $Γ$", figure);
    let (m, n) = class.angle_parameters();
    let (x, y) = (m as f64, n as f64 * SQRT_3);
    let [u, v] =
        class.minimal_sublattice().minimal_basis().map(Eisenstein::to_plane).map(Vec2::from);
    // Γ stands on a point of the lattice to the right of Ω, and about level with it.
    let row = ((u + v).y / 2.0 / SQRT_3).round() * SQRT_3;
    let start = Vec2::new((2.6 * x - u.x.min(0.0) - v.x.min(0.0)).ceil(), -row);
    let cell = |start: Vec2, u: Vec2, v: Vec2| {
        [start, start + u, start + u + v, start + v].map(Vec2::to_point)
    };
    let cells =
        [("Ω", cell(Vec2::ZERO, Vec2::new(x, -y), Vec2::new(x, y))), ("Γ", cell(start, u, v))];
    let world = cells.iter().flat_map(|cell| cell.1).fold(Rect::ZERO, |all, at| all.union_pt(at));
    let viewport = Viewport::fitting(room.inset(-4.0), world);
    figure.clip = room.inset(4.0);
    parent(&viewport.gliding(scene.motion, "inset"), figure);

    let color = theme.angle_color(scene.motion.glide("inset angle", class.degrees()));
    for (name, corners) in cells {
        // They glide on screen, so a change of size by any factor is smooth.
        let [start, u, _, v] =
            corners.map(|at| (viewport.screen(at.into()) - room.center()) / room.height());
        let (start, (u, v)) = scene.motion.glide(name, (start, (u - start, v - start)));
        let corners = cell(start, u, v).map(|at| room.center() + at.to_vec2() * room.height());
        let edge = if name == "Γ" { theme.accent } else { theme.cool };
        figure.polygon(&corners, color.fade(0.35));
        figure.outline(&corners, figure.pen(edge, 1.75));
        corners.into_iter().for_each(|corner| figure.disc(corner, 3.0 * theme.scale, edge));
        figure.write_if_free(Text::math(
            corners[0].midpoint(corners[2]),
            name,
            theme.large_type(),
            edge,
        ));
    }
}
