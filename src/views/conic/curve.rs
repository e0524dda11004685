//! The real curve αx² + βxy + γy² = δ, drawn along its principal axes.

use std::f64::consts::TAU;

use hexwell::math::Conic;
use kurbo::{Point, Vec2};

use crate::drawing::{Figure, Viewport, World, curve};

const ELLIPSE_PIECES: u32 = 720;
const BRANCH_PIECES: u32 = 480;
/// To keep labels off the curve, so many of its pieces count as one.
const PIECES_A_RESERVATION: usize = 6;
/// A direction on which the left side is smaller than this counts as an asymptote's.
const ASYMPTOTE_TOLERANCE: f64 = 1e-11;

/// The kind of the curve, with its two half-axes.
enum RealCurve {
    Ellipse(Vec2, Vec2),
    /// The first half-axis ends on the curve.
    Hyperbola(Vec2, Vec2),
    /// No real point; the half-axes are those of the ellipse for −δ.
    Empty(Vec2, Vec2),
}

impl RealCurve {
    fn of(conic: Conic) -> Self {
        let [alpha, beta, gamma, delta] = conic.coefficients().map(|value| value as f64);
        // The form's eigenvalues are (α + γ ± |spread|)/2, and its axes halve the spread's angle.
        let spread = Vec2::new(alpha - gamma, beta);
        let axis = Vec2::from_angle(spread.atan2() / 2.0);
        let first_square = 2.0 * delta / (alpha + gamma + spread.length());
        let second_square = 2.0 * delta / (alpha + gamma - spread.length());
        let first = axis * first_square.abs().sqrt();
        let second = axis.turn_90() * second_square.abs().sqrt();
        match (first_square > 0.0, second_square > 0.0) {
            (true, true) => Self::Ellipse(first, second),
            (true, false) => Self::Hyperbola(first, second),
            (false, true) => Self::Hyperbola(second, first),
            (false, false) => Self::Empty(first, second),
        }
    }
}

/// Half the width and the height of a box that shows the curve's form.
pub fn extent(conic: Conic) -> World {
    match RealCurve::of(conic) {
        RealCurve::Hyperbola(a, _) => (2.0 * a.length(), 2.0 * a.length()),
        RealCurve::Ellipse(a, b) | RealCurve::Empty(a, b) => (a.x.hypot(b.x), a.y.hypot(b.y)),
    }
}

/// How far from a point of the curve, along a unit vector, it is met again. `None` if that is
/// parallel to an asymptote. It is in floats, for a line that is still turning.
pub fn chord(conic: Conic, from: Vec2, along: Vec2) -> Option<f64> {
    let [alpha, beta, gamma, _] = conic.coefficients().map(|value| value as f64);
    let gradient =
        |at: Vec2| Vec2::new(2.0 * alpha * at.x + beta * at.y, beta * at.x + 2.0 * gamma * at.y);
    let left_side = gradient(along).dot(along) / 2.0;
    (left_side.abs() > ASYMPTOTE_TOLERANCE).then(|| -gradient(from).dot(along) / left_side)
}

pub fn draw(conic: Conic, viewport: &Viewport, figure: &mut Figure) {
    match RealCurve::of(conic) {
        RealCurve::Ellipse(a, b) => {
            let point =
                |t: f64| viewport.screen((a * (TAU * t).cos() + b * (TAU * t).sin()).into());
            draw_branch(&curve(ELLIPSE_PIECES, &point), figure);
        }
        RealCurve::Hyperbola(a, b) => draw_hyperbola(a, b, viewport, figure),
        RealCurve::Empty(..) => {}
    }
}

/// Its two branches and its asymptotes.
fn draw_hyperbola(a: Vec2, b: Vec2, viewport: &Viewport, figure: &mut Figure) {
    let screen = |vector: Vec2| viewport.screen(vector.into());
    // Nothing this far from the origin is in sight.
    let far = viewport.camera.x.hypot(viewport.camera.y)
        + viewport.frame.size().max_side() / viewport.scale;
    // A branch is ±(a·cosh t + b·sinh t). Written with eᵗ, it takes one exponential a point.
    let greatest_t = (2.0 * far / (a + b).length() + 2.0).ln();
    for side in [1.0, -1.0] {
        let point = |share: f64| {
            let growth = (greatest_t * (2.0 * share - 1.0)).exp();
            screen(((a + b) * growth + (a - b) / growth) * side / 2.0)
        };
        draw_branch(&curve(BRANCH_PIECES, &point), figure);
        let end = (a + b * side).normalize() * far;
        figure.line(&[screen(-end), screen(end)], figure.pen(figure.theme.faint, 1.0).dashed());
    }
}

/// Draws a branch, and keeps labels off it.
fn draw_branch(points: &[Point], figure: &mut Figure) {
    figure.line(points, figure.pen(figure.theme.muted, 1.5));
    for stretch in points.windows(PIECES_A_RESERVATION + 1).step_by(PIECES_A_RESERVATION) {
        figure.reserve_line(stretch[0], stretch[PIECES_A_RESERVATION]);
    }
}
