//! Little cells that show what a place in the domain means.

use kurbo::{Point, Rect, Vec2};

use super::region::{Region, floor};
use crate::drawing::{Figure, Text, World};

const SAMPLES: [(World, &str); 6] = [
    ((0.0, 1.3), "rectangle"),
    ((-0.36, 1.3), "leans left"),
    ((0.36, 1.3), "leans right"),
    ((0.0, 2.8), "long and thin"),
    ((-0.36, 2.8), ""),
    ((0.36, 2.8), ""),
];

/// The cell spanned by 1 and τ, with the area of a square of this side unless that is too long.
pub fn cell(centre: Point, (x, y): World, side: f64) -> [Point; 4] {
    let unit = (side / y.sqrt()).min(2.2 * side / y);
    let (u, v) = (Vec2::new(unit, 0.0), Vec2::new(x, -y) * unit);
    [-u - v, u - v, u + v, v - u].map(|diagonal| centre + diagonal / 2.0)
}

pub fn cells(region: &Region, figure: &mut Figure) {
    let (theme, room) = (figure.theme, region.frame.size());
    let side = (0.09 * room.min_side()).clamp(10.0, 34.0 * theme.scale);
    for (tau, name) in SAMPLES {
        let corners = cell(region.screen(tau), tau, side);
        figure.polygon(&corners, theme.background);
        figure.outline(&corners, theme.pen(theme.faint, 1.25));
        figure.reserve(Rect::from_points(corners[0], corners[2]));
        if !name.is_empty() && room.min_side() > 220.0 * theme.scale {
            let below = corners[0].midpoint(corners[1]) + Vec2::new(0.0, theme.small_type());
            figure.write_if_free(Text::new(below, name, theme.small_type(), theme.muted));
        }
    }
}

/// Names the ends of the well-rounded arc.
pub fn ends(region: &Region, figure: &mut Figure) {
    let (theme, square) = (figure.theme, region.screen(floor(0.0)));
    figure.disc(square, 4.0 * theme.scale, theme.background);
    figure.ring(square, 4.0 * theme.scale, theme.pen(theme.angle_color(90.0), 1.5));
    let is_wide = region.frame.width() > 280.0 * theme.scale;
    let ends = [
        (0.0, ["90°", "square, 90°"], Vec2::new(0.0, 10.0)),
        (0.5, ["60°", "hexagonal, 60°"], Vec2::new(-19.0, 5.0)),
    ];
    for (x, names, offset) in ends {
        let name = Text::new(
            region.screen(floor(x)),
            names[usize::from(is_wide)],
            theme.small_type(),
            theme.ink,
        );
        figure.label(name, offset, offset.length() * theme.scale);
    }
}
