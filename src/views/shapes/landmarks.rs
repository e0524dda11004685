//! Little cells that show what a place in the domain means.

use kurbo::{Point, Rect, Vec2};

use super::domain_map::{DomainMap, on_unit_circle};
use crate::drawing::{Figure, Text, World};

/// The cells are named in a frame whose shorter side is longer than this, and the arc's ends get
/// their long names in one wider than that. Both grow with the theme's scale.
const ROOM_FOR_NAMES: f64 = 220.0;
const ROOM_FOR_LONG_ENDS: f64 = 280.0;

/// Each shape τ, with its name if it has one.
const SAMPLES: [(World, Option<&str>); 6] = [
    ((0.0, 1.3), Some("rectangle")),
    ((-0.36, 1.3), Some("leans left")),
    ((0.36, 1.3), Some("leans right")),
    ((0.0, 2.8), Some("long and thin")),
    ((-0.36, 2.8), None),
    ((0.36, 2.8), None),
];

/// The cell spanned by 1 and τ, with the area of a square of this side unless that is too long.
pub fn cell(centre: Point, (x, y): World, side: f64) -> [Point; 4] {
    let unit = (side / y.sqrt()).min(2.2 * side / y);
    let u = Vec2::new(unit, 0.0);
    let v = Vec2::new(x, -y) * unit;
    [-u - v, u - v, u + v, v - u].map(|diagonal| centre + diagonal / 2.0)
}

pub fn cells(domain: &DomainMap, figure: &mut Figure) {
    let theme = figure.theme;
    let room = domain.frame.size();
    let side = (0.09 * room.min_side()).clamp(10.0, 34.0 * theme.scale);
    for (tau, name) in SAMPLES {
        let corners = cell(domain.screen(tau), tau, side);
        figure.polygon(&corners, theme.background);
        figure.outline(&corners, theme.pen(theme.faint, 1.25));
        figure.reserve(Rect::from_points(corners[0], corners[2]));
        if let Some(name) = name
            && room.min_side() > ROOM_FOR_NAMES * theme.scale
        {
            let drop = Vec2::new(0.0, theme.small_type());
            let named_at = |at| Text::new(at, name, theme.small_type(), theme.muted);
            let below = corners[0].midpoint(corners[1]) + drop;
            let above = corners[2].midpoint(corners[3]) - drop;
            if !figure.write_if_free(named_at(below)) {
                figure.write_if_free(named_at(above));
            }
        }
    }
}

/// Names the ends of the well-rounded arc.
pub fn ends(domain: &DomainMap, figure: &mut Figure) {
    let theme = figure.theme;
    let square = domain.screen(on_unit_circle(0.0));
    figure.disc(square, 4.0 * theme.scale, theme.background);
    figure.ring(square, 4.0 * theme.scale, theme.pen(theme.angle_color(90.0), 1.5));
    let is_wide = domain.frame.width() > ROOM_FOR_LONG_ENDS * theme.scale;
    let ends = [
        (0.0, if is_wide { "square, 90°" } else { "90°" }, Vec2::new(0.0, 10.0)),
        (0.5, if is_wide { "hexagonal, 60°" } else { "60°" }, Vec2::new(-19.0, 5.0)),
    ];
    for (x, name, offset) in ends {
        let name = Text::new(domain.screen(on_unit_circle(x)), name, theme.small_type(), theme.ink);
        figure.label(name, offset, offset.length() * theme.scale);
    }
}
