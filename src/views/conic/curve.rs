//! The real curve αx² + βxy + γy² = δ, drawn along its principal axes.

use std::f64::consts::TAU;

use hexwell::math::Conic;
use kurbo::{Point, Vec2};

use crate::drawing::{Figure, Viewport, World, curve};

/// The two half-axes, the first of them real if either is, each with whether it is real.
fn half_axes(conic: Conic) -> [(Vec2, bool); 2] {
    let [alpha, beta, gamma, delta] = conic.coefficients().map(|value| value as f64);
    let spread = Vec2::new(alpha - gamma, beta);
    let axis = Vec2::from_angle(spread.atan2() / 2.0);
    let [first, second] = [(axis, 1.0), (axis.turn_90(), -1.0)].map(|(axis, sign)| {
        let square = 2.0 * delta / (alpha + gamma + sign * spread.length());
        (axis * square.abs().sqrt(), square > 0.0)
    });
    if first.1 { [first, second] } else { [second, first] }
}

/// Half the width and the height of a box that shows the curve's form.
pub fn extent(conic: Conic) -> World {
    match half_axes(conic) {
        [(a, true), (_, false)] => (2.0 * a.length(), 2.0 * a.length()),
        [(a, _), (b, _)] => (a.x.hypot(b.x), a.y.hypot(b.y)),
    }
}

/// How far from a point of the curve, along a unit vector, it is met again. `None` if that is
/// parallel to an asymptote.
pub fn chord(conic: Conic, from: Vec2, along: Vec2) -> Option<f64> {
    let [alpha, beta, gamma, _] = conic.coefficients().map(|value| value as f64);
    let gradient =
        |at: Vec2| Vec2::new(2.0 * alpha * at.x + beta * at.y, beta * at.x + 2.0 * gamma * at.y);
    let bend = gradient(along).dot(along) / 2.0;
    (bend.abs() > 1e-11).then(|| -gradient(from).dot(along) / bend)
}

pub fn draw(conic: Conic, viewport: &Viewport, figure: &mut Figure) {
    let screen = |vector: Vec2| viewport.screen(vector.into());
    match half_axes(conic) {
        [(a, true), (b, true)] => {
            trace(&curve(720, &|t| screen(a * (TAU * t).cos() + b * (TAU * t).sin())), figure);
        }
        [(a, true), (b, false)] => {
            let far = viewport.camera.x.hypot(viewport.camera.y)
                + viewport.frame.size().max_side() / viewport.scale;
            // The branch is a·cosh t + b·sinh t, written with eᵗ.
            let most = (2.0 * far / (a + b).length() + 2.0).ln();
            for side in [1.0, -1.0] {
                let point = |t: f64| {
                    let growth = (most * (2.0 * t - 1.0)).exp();
                    screen(((a + b) * growth + (a - b) / growth) * side / 2.0)
                };
                trace(&curve(480, &point), figure);
                let reach = (a + b * side).normalize() * far;
                figure.line(
                    &[screen(-reach), screen(reach)],
                    figure.pen(figure.theme.faint, 1.0).dashed(),
                );
            }
        }
        _ => {}
    }
}

/// Draws a branch, and keeps labels off it.
fn trace(points: &[Point], figure: &mut Figure) {
    figure.line(points, figure.pen(figure.theme.muted, 1.5));
    points.windows(7).step_by(6).for_each(|piece| figure.reserve_line(piece[0], piece[6]));
}
