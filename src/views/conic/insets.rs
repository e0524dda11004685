//! The small pictures that go with the paper's two conics, each on a card.

use std::f64::consts::{FRAC_PI_3, PI};

use hexwell::math::{Conic, Eisenstein, ROW_HEIGHT, SQRT_3, SimilarityClass};
use kurbo::{Point, Rect, Vec2};

use super::options::Options;
use crate::{
    drawing::{Color, Figure, Role, Text, Viewport, arc, rounded},
    state::ViewOptions,
    views::{common::Scene, lattice::hexagonal_lattice},
};

/// Sides longer than this would not fit, and only their names are written.
const LONGEST_WRITTEN_SIDE: u64 = 99_999;

// Sizes in pixels, before the theme's scale.
const CORNER_RADIUS: f64 = 8.0;
/// A card needs these sizes for any picture, for a title, and for large type.
const LEAST_SIDE: f64 = 56.0;
const LEAST_HEIGHT_FOR_TITLE: f64 = 150.0;
const LEAST_SIDE_FOR_LARGE_TYPE: f64 = 300.0;
const TITLE_HEIGHT: f64 = 24.0;

pub fn draw(scene: &Scene, card: Rect, figure: &mut Figure) {
    let class = scene.state.selection.class();
    scene.motion.subject(class.is_some());
    if card.size().min_side() < LEAST_SIDE * scene.theme.scale {
        return;
    }
    figure.unclip();
    match class {
        Some(class) => {
            draw_card(card, figure);
            if Options::of(scene.state).conic == Conic::NORM_FORM {
                draw_triangles(scene, class, card, figure);
            } else {
                draw_cells(scene, class, card, figure);
            }
        }
        // The card then holds nothing but a hint in words.
        None => figure.draw_as(Role::Aid, |figure| {
            figure.draw_as(Role::Label, |figure| {
                draw_card(card, figure);
                figure.notice(card, "Click a rhombus");
            });
        }),
    }
    figure.reserve(card);
}

/// Paints over what is there, and clips what follows to the card.
fn draw_card(card: Rect, figure: &mut Figure) {
    let theme = figure.theme;
    let rim = rounded(card, CORNER_RADIUS * theme.scale);
    figure.polygon(&rim, theme.background);
    figure.outline(&rim, theme.pen(theme.tint(theme.faint, 0.6), 1.0));
    figure.clip = card;
    figure.vacate(card);
}

/// Writes the title if the card is large enough, and returns the room under it.
fn write_title(card: Rect, title: &str, figure: &mut Figure) -> Rect {
    let theme = figure.theme;
    let mut room = card;
    figure.draw_as(Role::Label, |figure| {
        let at = Point::new(card.center().x, card.y0 + 15.0 * theme.scale);
        if card.height() > LEAST_HEIGHT_FOR_TITLE * theme.scale
            && figure.write_if_free(Text::new(at, title, theme.small_type(), theme.muted))
        {
            room.y0 += TITLE_HEIGHT * theme.scale;
        }
    });
    room.inset(-8.0)
}

/// What is written beside a side of the triangles.
struct SideName {
    name: &'static str,
    length: u64,
    at: Point,
    /// −1 if it stands left of that point, 1 if right of it, and 0 if on it.
    shift: f64,
}

/// The triple and its associate, which fit together into an equilateral triangle of side b.
fn draw_triangles(scene: &Scene, class: SimilarityClass, card: Rect, figure: &mut Figure) {
    let theme = scene.theme;
    let [a, b, c] = class.triple().sides();
    let room = write_title(card, "Two triangles with a 60° corner", figure);
    let is_large = room.size().min_side() > LEAST_SIDE_FOR_LARGE_TYPE * theme.scale;
    let size = if is_large { theme.large_type() } else { theme.small_type() };
    let names_height = theme.keeps(Role::Label, 1.3 * size).unwrap_or(0.0);
    let frame = Rect { y1: room.y1 - names_height, ..room };

    // The unit is b.
    let viewport = Viewport::fitting(frame, Rect::new(-0.06, 0.0, 1.06, ROW_HEIGHT));
    let (share, degrees) = scene.motion.glide("cut", (a as f64 / b as f64, class.degrees()));
    let left = viewport.screen((0.0, 0.0));
    let cut = viewport.screen((share, 0.0));
    let right = viewport.screen((1.0, 0.0));
    let top = viewport.screen((0.5, ROW_HEIGHT));

    let color = theme.angle_color(degrees);
    figure.polygon(&[left, cut, top], color.fade(0.5));
    figure.polygon(&[cut, right, top], color.fade(0.18));
    for (corner, start) in [(left, -FRAC_PI_3), (right, PI)] {
        let angle_mark = arc(corner, 0.11 * viewport.scale, start, FRAC_PI_3, 12);
        figure.line(&angle_mark, theme.pen(theme.muted, 1.0));
    }
    figure.outline(&[left, right, top], theme.pen(theme.ink, 1.5));
    figure.line(&[top, cut], theme.pen(theme.ink, 1.5));

    let below = Vec2::new(0.0, 0.85 * size);
    let into_wider_part = if share < 0.5 { 1.0 } else { -1.0 };
    let sides = [
        SideName { name: "b", length: b, at: left.lerp(top, 0.7), shift: -1.0 },
        SideName { name: "c", length: c, at: top.lerp(cut, 0.68), shift: into_wider_part },
        SideName { name: "a", length: a, at: left.midpoint(cut) + below, shift: 0.0 },
        SideName { name: "b − a", length: b - a, at: cut.midpoint(right) + below, shift: 0.0 },
    ];
    for side in sides {
        let words = match theme.keeps(Role::Answer, side.length) {
            Some(length) if b <= LONGEST_WRITTEN_SIDE => format!("{} = {length}", side.name),
            _ => side.name.into(),
        };
        let mut text = Text::math(side.at, words, size, theme.ink);
        let half = text.width() / 2.0 + 4.0;
        let x = side.at.x + side.shift * (half + 0.3 * size);
        text.at.x = x.min(card.x1 - half).max(card.x0 + half);
        figure.write_if_free(text);
    }
}

/// A lattice's cell, in the units of Λ.
struct NamedCell {
    name: &'static str,
    color: Color,
    corners: [Point; 4],
}

fn parallelogram(start: Vec2, u: Vec2, v: Vec2) -> [Point; 4] {
    [start, start + u, start + u + v, start + v].map(Vec2::to_point)
}

/// The cell of Lemma 3.2's Ω beside that of Γ, at one scale.
fn draw_cells(scene: &Scene, class: SimilarityClass, card: Rect, figure: &mut Figure) {
    let theme = scene.theme;
    let room = write_title(card, "The line gives $Ω$; the smallest of its shape is $Γ$", figure);
    let (m, n) = class.angle_parameters();
    let side = Vec2::new(m as f64, n as f64 * SQRT_3);
    let omega = parallelogram(Vec2::ZERO, Vec2::new(side.x, -side.y), side);

    // Γ stands on a point of the lattice to the right of Ω, and about level with it.
    let [u, v] =
        class.minimal_sublattice().minimal_basis().map(Eisenstein::to_plane).map(Vec2::from);
    let x = (2.6 * side.x - u.x.min(0.0) - v.x.min(0.0)).ceil();
    let y = -((u + v).y / 2.0 / SQRT_3).round() * SQRT_3;
    let gamma = parallelogram(Vec2::new(x, y), u, v);

    let extent = omega.into_iter().chain(gamma).fold(Rect::ZERO, |all, at| all.union_pt(at));
    let viewport = Viewport::fitting(room.inset(-4.0), extent);
    figure.clip = room.inset(4.0);
    hexagonal_lattice(&viewport.gliding(scene.motion, "inset"), figure);

    let fill = theme.angle_color(scene.motion.glide("inset angle", class.degrees())).fade(0.35);
    for cell in [
        NamedCell { name: "Ω", color: theme.cool, corners: omega },
        NamedCell { name: "Γ", color: theme.accent, corners: gamma },
    ] {
        let corners = gliding_corners(scene, &cell, &viewport);
        figure.polygon(&corners, fill);
        figure.outline(&corners, theme.pen(cell.color, 1.75));
        for corner in corners {
            figure.disc(corner, 3.0 * theme.scale, cell.color);
        }
        let middle = corners[0].midpoint(corners[2]);
        figure.write_if_free(Text::math(middle, cell.name, theme.large_type(), cell.color));
    }
}

/// A cell glides on screen, so that a change of size by any factor is smooth; and in units of the
/// frame's height, so that a change of the frame starts no glide.
fn gliding_corners(scene: &Scene, cell: &NamedCell, viewport: &Viewport) -> [Point; 4] {
    let centre = viewport.frame.center();
    let unit = viewport.frame.height();
    let [start, after_u, _, after_v] =
        cell.corners.map(|at| (viewport.screen(at.into()) - centre) / unit);
    let (start, (u, v)) =
        scene.motion.glide(cell.name, (start, (after_u - start, after_v - start)));
    parallelogram(start, u, v).map(|at| centre + at.to_vec2() * unit)
}
