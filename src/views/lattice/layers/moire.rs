//! Two sheets of the hexagonal lattice, one turned by the class's twist, and the points they share.

use std::f64::consts::FRAC_PI_3;

use hexwell::math::SimilarityClass;
use kurbo::{Point, Vec2};

use super::{
    arrows::reserve_square,
    captions::{Captions, Note},
};
use crate::{
    drawing::{Blend, Figure, Glyph, MOUSE_REACH, Role, Spots, Stroke, Swatch, Text, arc, rounded},
    notation::number::fixed,
    views::lattice::{
        mode::{
            Mode,
            twisting::{GREATEST_TWIST, LAST_MINIMUM_IN_SIGHT, twist_text},
        },
        screen::{Placed, Sheet, Shown, framing::finest_sheet, plane},
    },
};

/// Shared points closer than this many pixels get no rings.
const FINEST_RINGS: f64 = 10.0;

/// Draws both sheets, and what they share.
pub fn sheets(shown: &Shown, figure: &mut Figure, captions: &mut Captions) {
    let Mode::Twisting(class) = shown.mode else { return };
    let sheet = Sheet::now(shown, class);
    let theme = figure.theme;
    let spacing = shown.viewport.scale;
    // Large dots differ in size, so that one is seen on the other. Among fine ones, a pale top sheet
    // hides a dark one where they line up, and those places shine.
    let fineness = ((14.0 - spacing) / 8.0).clamp(0.0, 1.0);
    let radius = (0.29 * spacing).min((1.6 + 0.07 * spacing).min(8.0) * theme.scale);
    let upper_share = (1.0 - (spacing - 8.0) / 60.0).clamp(0.68, 1.0).blend(&1.28, fineness);
    let lower_color = theme.tint(theme.ink, 0.62.blend(&1.0, fineness));
    let upper_color = theme.tint(theme.cool, 1.0.blend(&0.36, fineness));
    let both = [
        (Placed::hexagonal(&shown.viewport).grid, lower_color, radius),
        (sheet.grid(shown), upper_color, radius * upper_share),
    ];
    // They fade out when a glide takes the camera too far away for them.
    let opacity = ((spacing / finest_sheet(figure.size) - 0.7) / 0.3).min(1.0);
    if opacity > 0.0 {
        for (grid, color, _) in both {
            figure.triangle_lines(grid, Stroke::solid(color.fade(0.22), 1.0));
        }
        for (grid, color, radius) in both {
            figure.stipple(Glyph::Disc(radius), Spots::Grid(grid, color.fade(opacity)));
        }
    }
    captions.explain(Swatch::Dot(lower_color, 3.5), "lower sheet");
    captions.explain(Swatch::Dot(upper_color, 3.0), "upper sheet");
    let ring_radius = (radius + 4.5 * theme.scale).max(7.0 * theme.scale);
    shared_points(shown, figure, captions, sheet, ring_radius);
}

/// Rings on the shared points, and one of their cells.
fn shared_points(
    shown: &Shown,
    figure: &mut Figure,
    captions: &mut Captions,
    sheet: Sheet,
    ring_radius: f64,
) {
    let theme = figure.theme;
    let basis = sheet.class.shared_lattice().minimal_basis();
    let grid = Placed::new(&shown.viewport, basis).grid;
    let spacing = grid.a.length();
    if spacing > figure.size.max_side() && sheet.class.minimum() > LAST_MINIMUM_IN_SIGHT {
        captions.explain(Swatch::None, "shared points: too far apart");
        return;
    }
    captions.explain(Swatch::Ring(theme.warm), "shared points");
    if spacing < FINEST_RINGS || sheet.coincidence() == 0.0 {
        return;
    }
    let color = theme.warm.fade(sheet.coincidence());
    // The cell keeps to the upper left, clear of the handle.
    let start = plane(basis[0]).atan2().rem_euclid(FRAC_PI_3) + FRAC_PI_3;
    let corner =
        |sixths: f64| shown.origin() + Vec2::from_angle(-start - sixths * FRAC_PI_3) * spacing;
    let cell = [shown.origin(), corner(0.0), corner(1.0), corner(2.0)];
    figure.polygon(&cell, color.fade(((shown.viewport.scale - 6.0) / 100.0).clamp(0.0, 0.13)));
    figure.outline(&cell, figure.pen(theme.background.fade(0.8 * sheet.coincidence()), 4.5));
    figure.outline(&cell, figure.pen(color, 2.25));
    let radius = ring_radius.min(0.3 * spacing);
    let thickness = (2.5 * theme.scale).min(0.35 * radius);
    figure.stipple(Glyph::Ring(radius, thickness), Spots::Grid(grid, color));
}

/// A dashed arm at the twist that a click would give.
pub fn preview(shown: &Shown, figure: &mut Figure, class: SimilarityClass) -> Note {
    let theme = figure.theme;
    let arm = [shown.origin(), Sheet::settled(class).handle(shown)];
    figure.line(&arm, figure.pen(theme.background.fade(0.8), 5.0));
    figure.line(&arm, figure.pen(theme.ink, 2.0).dashed());
    figure.reserve_line(arm[0], arm[1]);
    let words = format!("${class}$, twist {}", twist_text(class));
    let text = Text::new(arm[0].midpoint(arm[1]), words, theme.normal_type(), theme.ink);
    Note { text: text.bold(), direction: Vec2::new(-0.5, -1.0) }
}

/// The arm that turns the top sheet, on its track, with the angle.
pub fn handle(shown: &Shown, figure: &mut Figure, _: &mut Captions) {
    let Mode::Twisting(class) = shown.mode else { return };
    let sheet = Sheet::now(shown, class);
    let theme = figure.theme;
    let origin = shown.origin();
    let end = sheet.handle(shown);
    let track = arc(origin, Sheet::arm_length(shown), 0.0, -GREATEST_TWIST.to_radians(), 24);
    figure.draw_as(Role::Aid, |figure| {
        figure.line(&track, figure.pen(theme.background.fade(0.85), 9.0));
    });
    figure.line(&[origin, end], figure.pen(theme.background.fade(0.7), 4.0));
    figure.line(&[origin, track[0]], figure.pen(theme.ink, 1.0).dashed());
    figure.draw_as(Role::Aid, |figure| {
        figure.line(&track, figure.pen(theme.cool.fade(0.55), 3.5));
    });
    figure.line(&[origin, end], figure.pen(theme.cool, 2.0));
    figure.draw_as(Role::Aid, |figure| knob(shown, figure, sheet));
    figure.reserve_line(origin, end);
    figure.reserve_line(origin, track[0]);
    figure.reserve_line(track[0], track[track.len() - 1]);
    figure.hint = figure.clip.contains(end).then_some(end);
    figure.draw_as(Role::Answer, |figure| write_twist(figure, sheet, track[0]));
}

/// A disc with an arrowhead each way along the track. It grows under the pointer.
fn knob(shown: &Shown, figure: &mut Figure, sheet: Sheet) {
    let scene = shown.scene;
    let theme = figure.theme;
    let centre = sheet.handle(shown);
    let is_held = shown.options.free_twist.is_some() && scene.motion.is_on_screen();
    let is_hovered = scene.pointer.is_some_and(|at| sheet.is_handle_at(shown, at, MOUSE_REACH));
    let growth = scene.motion.glide("twist handle", f64::from(is_held || is_hovered));
    let radius = 13.0 * theme.scale * (1.0 + 0.3 * growth);
    figure.disc(centre, radius + 2.0, theme.background);
    figure.disc(centre, radius, theme.cool);
    let outwards = (centre - shown.origin()).normalize() * radius;
    for along in [outwards.turn_90(), -outwards.turn_90()] {
        let base = centre + along * 0.18;
        let head = [centre + along * 0.72, base + outwards * 0.38, base - outwards * 0.38];
        figure.polygon(&head, theme.background);
    }
    reserve_square(figure, centre, 2.0 * radius);
}

/// The twist stands under the start of the track, where the arm never comes.
fn write_twist(figure: &mut Figure, sheet: Sheet, track_start: Point) {
    let theme = figure.theme;
    let is_settled = sheet == Sheet::settled(sheet.class);
    let angle = if is_settled { twist_text(sheet.class) } else { fixed(sheet.degrees, 2) + "°" };
    let size = theme.large_type().min(figure.size.min_side() / 20.0).max(theme.normal_type());
    let mut text = Text::math(track_start, format!("φ = {angle}"), size, theme.ink);
    text.at += Vec2::new(12.0 * theme.scale - text.width() / 2.0, 20.0 * theme.scale + 0.7 * size);
    if figure.is_free(text.bounds()) {
        // A halo is too thin to clear so fine a pattern.
        let plate = rounded(text.bounds().inflate(6.0, 2.0), 0.5 * size);
        figure.draw_as(Role::Label, |figure| figure.polygon(&plate, theme.background.fade(0.88)));
        figure.write_clear(text);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        drawing::{Grid, GroundPart, Stipple},
        views::{Pane, tests::Stage},
    };

    #[test]
    fn the_rings_are_on_just_the_points_that_both_sheets_have() {
        for pair in ["m=3&n=2", "m=4&n=3", "m=5&n=3", "m=6&n=5&J=245", "m=63&n=32"] {
            let figure = Stage::new(&format!("{pair}&layers=moire")).scene(Pane::Lattice).figure();
            let grids = figure.ground.iter().filter_map(|part| match part {
                GroundPart::Stipple(Stipple { spots: Spots::Grid(grid, _), .. }, _) => Some(*grid),
                _ => None,
            });
            let [bottom, top, rings] = grids.collect::<Vec<_>>()[..] else { panic!("{pair}") };
            let has = |grid: Grid, at: Point| grid.point(grid.locate(at)).distance(at) < 1e-6;
            let mut count = 0;
            bottom.each(figure.clip, |at, _| {
                assert_eq!(has(top, at), has(rings, at), "{pair}");
                count += usize::from(has(rings, at));
            });
            assert!(count >= 7, "{pair}");
        }
    }
}
