use hexwell::math::{ROW_HEIGHT, SimilarityClass, arc};

use crate::brute;

/// Σ |w|⁻⁴ over the nonzero points of the lattice of shape x + iy and cell area 1, term by term.
/// What lies beyond the radius is the same for every such lattice, and is added as an integral.
fn interference(x: f64, y: f64) -> f64 {
    const RADIUS: f64 = 60.0;
    let mut sum = std::f64::consts::PI / RADIUS.powi(2);
    for i in (-150..=150).map(f64::from) {
        for j in (-150..=150).map(f64::from) {
            let norm = ((i + j * x).powi(2) + (j * y).powi(2)) / y;
            if norm > 0.0 && norm < RADIUS.powi(2) {
                sum += norm.powi(-2);
            }
        }
    }
    sum
}

fn summed_loss(x: f64, y: f64) -> f64 {
    10.0 * (interference(x, y) / interference(0.5, ROW_HEIGHT)).log10()
}

#[test]
fn a_ratio_and_an_angle_give_each_other() {
    for (m, n) in brute::admissible_pairs(30) {
        let class = SimilarityClass::new(m, n).unwrap();
        let family = class.at_index(7 * class.index()).unwrap();
        let form = family.member(0).unwrap().form();
        let (cosine, sine) = arc::shape_of_ratio(family.ratio());
        assert!((cosine - form.b as f64 / (2 * form.a) as f64).abs() < 1e-9, "{class}");
        assert!((arc::ratio_at(sine.atan2(cosine).to_degrees()) - family.ratio()).abs() < 1e-12);
    }
}

#[test]
fn losses_agree_with_sums_over_the_points() {
    for (x, y) in [(0.5, ROW_HEIGHT), (0.0, 1.0), (0.3, 1.4), (-0.45, 2.5), (0.5, 4.0)] {
        assert!((arc::snr_loss(x, y) - summed_loss(x, y)).abs() < 1e-4, "{x} {y}");
    }
    assert!(summed_loss(0.5, 4.0) > 6.0);
    for decibels in [0.02, 0.1, 0.15] {
        let (sine, cosine) = arc::angle_of_loss(decibels).to_radians().sin_cos();
        assert!((summed_loss(cosine, sine) - decibels).abs() < 1e-4);
    }
    for (x, decibels) in [(0.5, 0.02), (0.0, 0.3), (0.25, 3.0)] {
        assert!((summed_loss(x, arc::height_of_loss(x, decibels)) - decibels).abs() < 1e-3);
    }
    assert!(arc::angle_of_loss(1.0) > 89.999);
    assert_eq!(arc::height_of_loss(0.0, 0.02), 1.0);
}
