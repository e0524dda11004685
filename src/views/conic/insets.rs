//! The small pictures beside the paper's two conics.

use hexwell::math::{Eisenstein, SimilarityClass};
use kurbo::{Point, Rect, Vec2};

use crate::{
    drawing::{Color, Figure, Text, Viewport, World, arc},
    views::lattice::parent,
};

/// Writes the title, and returns the room under it.
fn titled(figure: &mut Figure, part: Rect, title: &str) -> Rect {
    let scale = figure.theme.scale;
    let title = Text::new(
        Point::new(part.x0 + 14.0, part.y0 + 12.0 * scale),
        title,
        figure.type_size(),
        figure.theme.ink,
    );
    figure.caption(title, part.width() - 24.0);
    let top = part.y0 + 28.0 * scale;
    Rect::new(part.x0 + 14.0, top, part.x1 - 14.0, part.y1.max(top + 30.0))
}

/// The triple and its associate, which fit together into an equilateral triangle of side b.
pub fn triangles(class: SimilarityClass, part: Rect, figure: &mut Figure) {
    let (theme, [a, b, c]) = (figure.theme, class.triple().sides());
    let room = titled(figure, part, "The two triples as 60° triangles");
    let frame =
        Rect { y1: room.y1 - 22.0 * theme.scale, ..room }.inflate(-room.width() * 0.14, 0.0);
    let height = 0.75_f64.sqrt();
    let viewport = Viewport::fitting(frame, Rect::new(0.0, 0.0, 1.0, height));
    let [left, cut, right, top] =
        [(0.0, 0.0), (a as f64 / b as f64, 0.0), (1.0, 0.0), (0.5, height)]
            .map(|at| viewport.screen(at));
    figure.polygon(&[left, cut, top], theme.accent.fade(0.18));
    figure.polygon(&[cut, right, top], theme.cool.fade(0.14));
    figure.outline(&[left, right, top], figure.pen(theme.ink, 1.5));
    figure.line(&[top, cut], figure.pen(theme.accent, 2.0));
    let sixty = std::f64::consts::FRAC_PI_3;
    for (corner, start) in [(left, -sixty), (right, 3.0 * sixty)] {
        figure.line(
            &arc(corner, viewport.scale * 0.12, start, sixty, 8),
            figure.pen(theme.warm, 1.5),
        );
    }
    let inner = if cut.x < top.x { 1.0 } else { -1.0 };
    let sides = [
        ("a", a, left.midpoint(cut), Vec2::new(-0.4, 1.0)),
        ("b − a", b - a, cut.midpoint(right), Vec2::new(0.4, 1.0)),
        ("b", b, left.midpoint(top), Vec2::new(-1.0, -0.3)),
        ("b", b, right.midpoint(top), Vec2::new(1.0, -0.3)),
        ("c", c, top.lerp(cut, 0.68), Vec2::new(inner, 0.0)),
    ];
    for (name, value, at, direction) in sides {
        let words = if b < 100_000 { format!("{name} = {value}") } else { name.into() };
        figure.label(Text::new(at, words, 12.0 * theme.scale, theme.ink), direction, 4.0);
    }
}

/// The cell of Lemma 3.2's Ω beside that of Γ, at one scale.
pub fn lattices(class: SimilarityClass, part: Rect, figure: &mut Figure) {
    let theme = figure.theme;
    let room = titled(figure, part, "Lemma 3.2’s Ω beside the smallest, Γ");
    let (m, n) = class.angle_parameters();
    let (x, y) = (m as f64, n as f64 * 3f64.sqrt());
    let basis = class.minimal_sublattice().minimal_basis().map(Eisenstein::to_plane);
    // Γ stands on a point of the lattice to the left of Ω.
    let shift = -(basis[0].0.max(0.0) + basis[1].0.max(0.0) + 0.3 * x).ceil();
    let cell = |start: f64, [u, v]: [World; 2]| {
        [(0.0, 0.0), u, (u.0 + v.0, u.1 + v.1), v].map(|(x, y)| (x + start, y))
    };
    let cells: [([World; 4], Color, &str); 2] =
        [(cell(0.0, [(x, y), (x, -y)]), theme.cool, "Ω"), (cell(shift, basis), theme.accent, "Γ")];
    let world =
        cells.iter().flat_map(|cell| cell.0).fold(Rect::ZERO, |all, corner| all.union_pt(corner));
    let viewport = Viewport::fitting(room.inflate(-8.0, -8.0), world);
    figure.clip = room;
    parent(&viewport, figure);
    for (corners, color, name) in cells {
        let corners = corners.map(|corner| viewport.screen(corner));
        figure.polygon(&corners, color.fade(0.15));
        figure.outline(&corners, figure.pen(color, 1.75));
        for corner in corners {
            figure.disc(corner, 3.0 * theme.scale, color);
        }
        figure.write(
            Text::new(corners[0].midpoint(corners[2]), name, 15.0 * theme.scale, color).bold(),
        );
    }
}
