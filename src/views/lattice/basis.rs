//! The cell, the circle of shortest vectors, the arrows with their handles, and the angle.

use kurbo::{Point, Rect, Vec2};

use super::{
    gestures::tip_at,
    hints,
    keep::kept_class,
    options::Options,
    points::dot_radius,
    pose::{Arrows, Cell, Shown},
    twist::twisted_class,
};
use crate::{
    drawing::{Figure, LegendEntry, MOUSE_REACH, arc},
    state::ViewOptions,
    views::common::{Scene, Term},
};

impl Shown {
    pub fn origin(&self) -> Point {
        self.viewport.screen((0.0, 0.0))
    }

    pub fn tips(&self, arrows: Arrows) -> [Point; 2] {
        arrows.tips.map(|tip| self.viewport.screen(tip.into()))
    }

    /// The corners of the cell that the arrows span.
    pub fn cell(&self) -> [Point; 4] {
        let Cell { corner, sides: [u, v] } = self.pose.cell;
        [Vec2::ZERO, u, u + v, v].map(|side| self.viewport.screen((corner + side).into()))
    }

    /// The rim of the angle θ, at most this far from the origin.
    pub fn angle_arc(&self, most: f64) -> Vec<Point> {
        let [u, v] = self.tips(self.pose.minimal).map(|tip| tip - self.origin());
        let radius = most.min(0.45 * u.length().min(v.length()));
        arc(self.origin(), radius, u.atan2(), u.cross(v).atan2(u.dot(v)), 20)
    }
}

/// The cell has its class's colour, unless it lies on coloured tiles.
pub fn cell(shown: &Shown, figure: &mut Figure) {
    if shown.is_tiled {
        figure.outline(&shown.cell(), figure.pen(figure.theme.accent.fade(0.45), 1.25));
    } else {
        figure.polygon(&shown.cell(), shown.pose.cell_color.fade(0.36));
        figure.outline(&shown.cell(), figure.pen(shown.pose.cell_color, 1.25));
    }
}

pub fn draw(scene: &Scene, shown: &Shown, figure: &mut Figure, legend: &mut Vec<LegendEntry>) {
    let (theme, pose) = (scene.theme, shown.pose);
    let (origin, dot, radius) = (shown.origin(), dot_radius(scene, shown), shown.grid.a.length());
    // Among tiles, the circle would run through the numbers.
    if !shown.is_tiled {
        shortest_vectors(shown, figure, dot);
    }
    hints::draw(scene.state, &shown.viewport, figure, legend);
    if pose.minimal.opacity > 0.0 && has_angle(scene, shown) {
        let rim = shown.angle_arc(44.0 * theme.scale);
        figure.line(&rim, figure.pen(theme.ink.fade(pose.minimal.opacity), 1.5));
    }
    let width = (radius / 40.0 / theme.scale).clamp(1.5, 3.0);
    for (arrows, colors) in [(pose.working, [theme.cool; 2]), (pose.minimal, [theme.u, theme.v])] {
        for (tip, color) in
            shown.tips(arrows).into_iter().zip(colors).filter(|_| arrows.opacity > 0.0)
        {
            figure.arrow(
                origin,
                tip,
                dot * 1.25 + 1.0,
                figure.pen(color.fade(arrows.opacity), width),
            );
            figure.reserve_line(origin, tip);
        }
    }
    figure.disc(origin, if shown.is_tiled { 0.5 * dot } else { dot }.max(2.0), theme.ink);
    figure.reserve(Rect::from_center_size(origin, (2.0 * dot, 2.0 * dot)));
    if twisted_class(scene.state).is_none() {
        handles(scene, shown, figure);
    }
}

/// The angle's mark gives way to the tiles' numbers, and to the points that the index counts.
pub fn has_angle(scene: &Scene, shown: &Shown) -> bool {
    !shown.is_tiled && scene.lit.term != Some(Term::Index)
}

fn shortest_vectors(shown: &Shown, figure: &mut Figure, dot: f64) {
    let (theme, origin, [a, b]) = (figure.theme, shown.origin(), [shown.grid.a, shown.grid.b]);
    let radius = a.length();
    figure.ring(origin, radius, figure.pen(theme.muted, 1.25).dashed());
    for vector in
        [a, b, b - a].into_iter().filter(|vector| radius > 14.0 && vector.length() < radius + 1e-6)
    {
        for at in [origin + vector, origin - vector] {
            figure.disc(at, dot * 1.25, theme.accent);
            figure.reserve(Rect::from_center_size(at, (2.5 * dot, 2.5 * dot)));
        }
    }
}

/// The radius of a handle's ring.
pub fn handle_radius(scene: &Scene, shown: &Shown) -> f64 {
    if shown.is_tiled {
        return (0.62 * shown.viewport.scale).clamp(10.0, 60.0);
    }
    dot_radius(scene, shown) * 1.25 + 7.0 * scene.theme.scale
}

/// A ring round each tip invites a drag, and grows under the pointer.
fn handles(scene: &Scene, shown: &Shown, figure: &mut Figure) {
    let (theme, held) = (scene.theme, Options::of(scene.state).held);
    let hovered = scene.pointer.and_then(|at| tip_at(shown, at, MOUSE_REACH));
    let minimal = shown.tips(shown.pose.minimal);
    for (which, at) in shown.tips(shown.pose.working).into_iter().enumerate() {
        let color = match shown.pose.working.opacity {
            _ if held == Some(which) && kept_class(scene.state).is_none() => theme.warm,
            0.5.. => theme.cool,
            _ if at.distance(minimal[0]) < at.distance(minimal[1]) => theme.u,
            _ => theme.v,
        };
        let growth = scene
            .motion
            .glide(["first handle", "second handle"][which], f64::from(hovered == Some(which)));
        let radius = handle_radius(scene, shown) * (1.0 + 0.4 * growth);
        if held == Some(which) || at.distance(shown.origin()) > 20.0 {
            figure.disc(at, radius, color.fade(0.12));
            figure.ring(
                at,
                radius,
                figure.pen(color, if held == Some(which) { 2.5 } else { 1.5 + growth }),
            );
            let side = 1.4 * handle_radius(scene, shown);
            figure.reserve(Rect::from_center_size(at, (side, side)));
        }
    }
}
