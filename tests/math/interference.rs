//! The numbers in the proofs of Lemma 5.2 and of the bound on the SNR, in `docs/mathematics.md`.

use std::f64::consts::{PI, TAU};

use hexwell::math::snr_of_shape;

const ZETA_3: f64 = 1.202_056_903_159_594;
/// √3/2, the least y of any shape.
const LOWEST: f64 = 0.866_025_403_784_438_6;

/// F = 3J²·E(2)/4, from the library's SNR at J = 1.
fn f(x: f64, y: f64) -> f64 {
    0.75 / (9.0 * 10f64.powf(snr_of_shape(1.0, x, y) / 10.0))
}

/// Σ σ₋₃(k)·term(k). Every term used here is below 10⁻⁶⁰ by the last k.
fn series(term: impl Fn(f64) -> f64) -> f64 {
    let sigma = |k: u32| {
        (1..=k).filter(|&d| k.is_multiple_of(d)).map(|d| f64::from(d).powi(-3)).sum::<f64>()
    };
    (1..40).map(|k| sigma(k) * term(k.into())).sum()
}

fn f_x(x: f64, y: f64) -> f64 {
    let term = |k: f64| k * (1.0 + TAU * k * y) * (-TAU * k * y).exp() * (TAU * k * x).sin();
    -4.0 * PI * PI / y * series(term)
}

fn slope(function: impl Fn(f64) -> f64, at: f64) -> f64 {
    (function(at + 1e-5) - function(at - 1e-5)) / 2e-5
}

fn on_circle(angle: f64) -> f64 {
    f(angle.cos(), angle.sin())
}

#[test]
fn the_check_values_at_75_degrees_hold() {
    let angle = 75f64.to_radians();
    let (y, x) = angle.sin_cos();
    assert!((f(x, y) - 5.922_829_509).abs() < 1e-9);
    assert!((f_x(x, y) + 0.66658).abs() < 1e-5);
    assert!((slope(on_circle, angle) - 0.6901).abs() < 1e-4);
}

#[test]
fn the_first_term_decides_the_sign_of_the_derivative() {
    let rest = (2..40).map(f64::from).map(|k| k.powi(3) * (-TAU * (k - 1.0) * LOWEST).exp());
    assert!(ZETA_3 * rest.sum::<f64>() < 0.043);
    for (i, j) in (1..50).flat_map(|i| (0..30).map(move |j| (i, j))) {
        let (x, y) = (f64::from(i) / 100.0, LOWEST + f64::from(j) / 20.0);
        let first = -4.0 * PI * PI / y * (1.0 + TAU * y) * (-TAU * y).exp() * (TAU * x).sin();
        assert!((f_x(x, y) / first - 1.0).abs() < 0.043);
        assert!((slope(|x| f(x, y), x) - f_x(x, y)).abs() < 1e-7);
    }
}

#[test]
fn along_the_circle_the_slope_is_that_derivative_over_minus_y() {
    for angle in (601..900).map(|tenths| (f64::from(tenths) / 10.0).to_radians()) {
        let (y, x) = angle.sin_cos();
        assert!((slope(on_circle, angle) + f_x(x, y) / y).abs() < 1e-7);
    }
}

#[test]
fn the_edge_of_the_domain_starts_level_and_is_convex() {
    let sum = |y: f64| {
        series(|k| {
            let s = TAU * k * y;
            (2.0 + 2.0 * s + s * s + s * s * s) * (-s).exp()
        })
    };
    let edge = |y: f64| f(0.5, y);
    assert!(sum(LOWEST) < 0.92 && slope(edge, LOWEST).abs() < 1e-7);
    for y in (0..100).map(|i| LOWEST + f64::from(i) / 20.0) {
        let bend = (edge(y + 1e-3) - 2.0 * edge(y) + edge(y - 1e-3)) / 1e-6;
        assert!(sum(y) <= sum(LOWEST) && bend >= TAU / y.powi(3) * (ZETA_3 - sum(y)));
    }
}
