//! Two sheets of the hexagonal lattice, one turned by the class's twist, and the points they share.

use hexwell::math::SimilarityClass;
use kurbo::{Point, Rect, Size, Vec2};

use super::{
    highlights::Note,
    options::Options,
    points::Placed,
    pose::{Shown, plane},
    twist::{GREATEST, LAST_IN_SIGHT, twist_text},
};
use crate::{
    drawing::{Blend, Figure, Glyph, Grid, LegendEntry, Spots, Stroke, Swatch, Text, arc, rounded},
    notation::number::fixed,
    state::ViewOptions,
    views::common::Scene,
};

/// The least distance on screen between a sheet's points. Any closer, and they would beat with the
/// pixels as well as with each other, or be too many to draw in a frame.
fn finest(size: Size) -> f64 {
    (size.area() / 32_000.0).sqrt().max(3.0)
}

/// The radius of the widest camera in which the sheets can be drawn.
pub fn widest(size: Size) -> f64 {
    (size.min_side() / 2.0 / finest(size)).max(2.0)
}

/// The radius of the camera that shows the shared cell, or if that is too large, the beats.
pub fn fit(class: SimilarityClass, size: Size) -> f64 {
    let beat = 0.5 / (class.twist_degrees().to_radians() / 2.0).sin();
    let period =
        if class.minimum() > LAST_IN_SIGHT { 2.0 * beat } else { (class.minimum() as f64).sqrt() };
    (1.15 * period + 3.0).min(widest(size))
}

/// The top sheet's angle, and the class whose shared points it is leaving or nearing.
#[derive(Clone, Copy, PartialEq)]
pub struct Sheet {
    degrees: f64,
    class: SimilarityClass,
}

impl Blend for Sheet {
    fn blend(&self, to: &Self, share: f64) -> Self {
        let class = if share < 0.5 { self.class } else { to.class };
        Self { degrees: self.degrees.blend(&to.degrees, share), class }
    }
}

impl Sheet {
    pub fn new(scene: &Scene, class: SimilarityClass) -> Self {
        // An export shows the class, wherever the hand is.
        let free = Options::of(scene.state).free_twist.filter(|_| scene.motion.is_on_screen());
        scene.motion.glide("twist", Self { degrees: free.unwrap_or(class.twist_degrees()), class })
    }

    fn grid(self, shown: &Shown) -> Grid {
        let side = |degrees: f64| Vec2::from_angle((self.degrees + degrees).to_radians()).into();
        shown.viewport.grid([side(0.0), side(60.0)]).0
    }

    /// How well the class's shared points coincide just now, from 0 to 1.
    fn coincidence(self) -> f64 {
        let turn = (self.degrees - self.class.twist_degrees()).to_radians().abs();
        (1.0 - 4.0 * turn * (self.class.minimum() as f64).sqrt()).max(0.0)
    }

    /// Where the handle is.
    pub fn knob(self, scene: &Scene, shown: &Shown) -> Point {
        shown.origin() + Vec2::from_angle(-self.degrees.to_radians()) * arm(scene)
    }
}

fn arm(scene: &Scene) -> f64 {
    (0.5 * scene.size.width - 42.0 * scene.theme.scale).min(0.7 * scene.size.height)
}

/// Draws both sheets, and what they share.
pub fn draw(
    scene: &Scene,
    shown: &Shown,
    sheet: Sheet,
    figure: &mut Figure,
    legend: &mut Vec<LegendEntry>,
) {
    let (theme, spacing) = (scene.theme, shown.viewport.scale);
    let strength = ((spacing / finest(scene.size) - 0.7) / 0.3).min(1.0);
    // Large dots differ in size, so that one is seen on the other. Among fine ones, a pale top sheet
    // hides a dark one where they line up, and those places shine.
    let fineness = ((14.0 - spacing) / 8.0).clamp(0.0, 1.0);
    let radius = (0.29 * spacing).min((1.6 + 0.07 * spacing) * theme.scale).min(8.0 * theme.scale);
    let top_radius =
        radius * (1.0 - (spacing - 8.0) / 60.0).clamp(0.68, 1.0).blend(&1.28, fineness);
    let sheets = [
        (
            Placed::parent(&shown.viewport).grid,
            theme.tint(theme.ink, 0.62.blend(&1.0, fineness)),
            radius,
        ),
        (sheet.grid(shown), theme.tint(theme.cool, 1.0.blend(&0.36, fineness)), top_radius),
    ];
    if strength > 0.0 {
        for (grid, color, _) in sheets {
            figure.triangle_lines(grid, Stroke::solid(color.fade(0.22), 1.0));
        }
        for (grid, color, radius) in sheets {
            figure.stipple(Glyph::Disc(radius), Spots::Grid(grid, color.fade(strength)));
        }
    }
    legend.push((Swatch::Dot(sheets[0].1, 3.5), "lower sheet".into()));
    legend.push((Swatch::Dot(sheets[1].1, 3.0), "upper sheet".into()));
    legend.push(shared(shown, sheet, (radius + 4.5 * theme.scale).max(7.0 * theme.scale), figure));
}

/// Rings on the shared points, and one of their cells.
fn shared(shown: &Shown, sheet: Sheet, radius: f64, figure: &mut Figure) -> LegendEntry {
    let (theme, basis) = (figure.theme, sheet.class.shared_lattice().minimal_basis());
    let (grid, color) =
        (Placed::new(&shown.viewport, basis).grid, theme.warm.fade(sheet.coincidence()));
    let spacing = grid.a.length();
    if spacing > figure.size.max_side() && sheet.class.minimum() > LAST_IN_SIGHT {
        return (Swatch::None, "shared points: too far apart".into());
    }
    if spacing >= 10.0 && sheet.coincidence() > 0.0 {
        // The cell keeps to the upper left, clear of the handle.
        let sixth = std::f64::consts::FRAC_PI_3;
        let start = plane(basis[0]).atan2().rem_euclid(sixth) + sixth;
        let corner =
            |turns: f64| shown.origin() + Vec2::from_angle(-start - turns * sixth) * spacing;
        let cell = [shown.origin(), corner(0.0), corner(1.0), corner(2.0)];
        figure.polygon(&cell, color.fade(((shown.viewport.scale - 6.0) / 100.0).clamp(0.0, 0.13)));
        figure.outline(&cell, figure.pen(theme.background.fade(0.8 * sheet.coincidence()), 4.5));
        figure.outline(&cell, figure.pen(color, 2.25));
        let radius = radius.min(0.3 * spacing);
        figure.stipple(
            Glyph::Ring(radius, (2.5 * theme.scale).min(0.35 * radius)),
            Spots::Grid(grid, color),
        );
    }
    (Swatch::Ring(theme.warm), "shared points".into())
}

/// A dashed arm at the twist that a click would give.
pub fn preview(scene: &Scene, shown: &Shown, class: SimilarityClass, figure: &mut Figure) -> Note {
    let (theme, origin) = (scene.theme, shown.origin());
    let end = Sheet { degrees: class.twist_degrees(), class }.knob(scene, shown);
    figure.line(&[origin, end], figure.pen(theme.background.fade(0.8), 5.0));
    figure.line(&[origin, end], figure.pen(theme.ink, 2.0).dashed());
    figure.reserve_line(origin, end);
    let words = format!("${class}$, twist {}", twist_text(class));
    let text = Text::new(origin.lerp(end, 0.5), words, theme.normal_type(), theme.ink);
    Note { text: text.bold(), direction: Vec2::new(-0.5, -1.0), gap: 10.0 }
}

/// The arm that turns the top sheet, on its track, with the angle.
pub fn handle(scene: &Scene, shown: &Shown, sheet: Sheet, figure: &mut Figure) {
    let (theme, origin, knob) = (scene.theme, shown.origin(), sheet.knob(scene, shown));
    let is_held = Options::of(scene.state).free_twist.is_some() && scene.motion.is_on_screen();
    let is_hovered = scene.pointer.is_some_and(|at| at.distance(knob) < 20.0 * theme.scale);
    let growth = scene.motion.glide("twist handle", f64::from(is_held || is_hovered));
    let track = arc(origin, arm(scene), 0.0, -GREATEST.to_radians(), 24);
    figure.line(&track, figure.pen(theme.background.fade(0.85), 9.0));
    figure.line(&[origin, knob], figure.pen(theme.background.fade(0.7), 4.0));
    figure.line(&[origin, track[0]], figure.pen(theme.ink, 1.0).dashed());
    figure.line(&track, figure.pen(theme.cool.fade(0.55), 3.5));
    figure.line(&[origin, knob], figure.pen(theme.cool, 2.0));
    let radius = 13.0 * theme.scale * (1.0 + 0.3 * growth);
    figure.disc(knob, radius + 2.0, theme.background);
    figure.disc(knob, radius, theme.cool);
    let out = (knob - origin).normalize() * radius;
    for along in [out.turn_90(), -out.turn_90()] {
        let base = knob + along * 0.18;
        figure.polygon(
            &[knob + along * 0.72, base + out * 0.38, base - out * 0.38],
            theme.background,
        );
    }
    figure.reserve(Rect::from_center_size(knob, (2.0 * radius, 2.0 * radius)));
    figure.reserve_line(origin, knob);
    figure.reserve_line(origin, track[0]);
    figure.reserve_line(track[0], track[track.len() - 1]);
    figure.hint = Some(knob).filter(|&at| figure.clip.contains(at));

    let is_settled = sheet.degrees == sheet.class.twist_degrees();
    let angle = if is_settled { twist_text(sheet.class) } else { fixed(sheet.degrees, 2) + "°" };
    // It stands under the line from which the angle is measured, where the arm never comes.
    let size = theme.large_type().min(scene.size.min_side() / 20.0).max(theme.normal_type());
    let mut text = Text::math(track[0], format!("φ = {angle}"), size, theme.ink);
    text.at += Vec2::new(12.0 * theme.scale - text.width() / 2.0, 20.0 * theme.scale + 0.7 * size);
    if figure.is_free(text.bounds()) {
        // A halo is too thin to clear so fine a pattern.
        let plate = rounded(text.bounds().inflate(6.0, 2.0), 0.5 * size);
        figure.polygon(&plate, theme.background.fade(0.88));
        figure.write_clear(text);
    }
}

#[cfg(test)]
mod tests {
    use super::{super::twist::HANDLE, *};
    use crate::{
        drawing::{Gesture, GroundPart, Motion, Stipple},
        state::link,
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

    #[test]
    fn a_free_angle_reaches_neither_a_link_nor_an_export() {
        let mut stage = Stage::new("layers=moire&camera=0,0,9");
        let place =
            stage.size.to_rect().center() + Vec2::from_angle(-12.8_f64.to_radians()) * 200.0;
        stage.perform(Pane::Lattice, Gesture::Drag(HANDLE, place));
        let settled = Stage::new("m=5&n=3&layers=moire&camera=0,0,9");
        assert_eq!(link::write(&stage.state), link::write(&settled.state));
        assert!(stage.scene(Pane::Lattice).figure() == settled.scene(Pane::Lattice).figure());
        let class = settled.state.selection.class().unwrap();
        let (sheet, _) = Motion::default().frame(0.0, false, |motion| {
            Sheet::new(&Scene { motion, ..stage.scene(Pane::Lattice) }, class)
        });
        assert!((sheet.degrees - 12.8).abs() < 1e-9);
    }
}
