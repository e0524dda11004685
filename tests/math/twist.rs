use hexwell::math::{Eisenstein, SimilarityClass};

use crate::brute;

#[test]
fn the_shared_lattice_is_what_two_turned_sheets_have_in_common() {
    for (m, n) in brute::admissible_pairs(24).chain([(63, 32)]) {
        let class = SimilarityClass::new(m, n).unwrap();
        assert!((class.twist_degrees() + 60.0 - class.degrees()).abs() < 1e-12);
        let (sin, cos) = class.twist_degrees().to_radians().sin_cos();
        let (shared, c) = (class.shared_lattice(), class.minimum() as i64);
        assert_eq!((shared.index(), shared.minimum()), (c as u64, c as u64));
        // The window holds several cells. A point that is not shared misses by at least 1/√c.
        let (reach, mut found) = (2 * c.isqrt() + 2, 0);
        for (x, y) in brute::points((1, 0, 1), reach) {
            let (across, up) = (x as f64 - y as f64 / 2.0, y as f64 * 0.75f64.sqrt());
            let (across, up) = (cos * across + sin * up, cos * up - sin * across);
            let back_y = up / 0.75f64.sqrt();
            let is_shared =
                [across + back_y / 2.0, back_y].iter().all(|t| (t - t.round()).abs() < 1e-8);
            assert_eq!(shared.contains(Eisenstein::new(x, y)), is_shared, "{class} at ({x}, {y})");
            found += usize::from(is_shared);
        }
        assert!(found >= 6);
    }
}

#[test]
fn a_tiny_twist_keeps_its_digits() {
    // For m = n + 3 the upper triple has a = 3(2n + 3), so that φ is close to 3√3/n radians.
    let n = 999_999_997;
    let class = SimilarityClass::new(n + 3, n).unwrap();
    let expected = (27f64.sqrt() / (n + 3) as f64).to_degrees() * (1.0 + 1.5 / n as f64);
    assert!((class.twist_degrees() / expected - 1.0).abs() < 1e-14);
    assert_eq!(class.shared_lattice().index(), class.minimum());
}
