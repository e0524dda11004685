use hexwell::math::{Error, MAX_INDEX, SimilarityClass, wedge};

use crate::brute;

#[test]
fn the_sieve_keeps_the_pairs_that_meet_the_three_conditions() {
    let mut rng = fastrand::Rng::with_seed(17);
    for n in (0..200).chain([999_999_937, 1_000_000_000, u32::MAX]) {
        let first = rng.u64(0..=3 * u64::from(n));
        for range in [first..=first + 300, u64::from(n)..=u64::from(n) + 300] {
            let is_admissible = |&m: &u64| {
                !matches!(SimilarityClass::new(m, n.into()), Err(Error::NotAdmissible(_)))
            };
            let expected: Vec<_> = range.clone().filter(is_admissible).collect();
            assert_eq!(wedge::admissible(n, range), expected, "{n}");
        }
    }
    assert_eq!(wedge::admissible(5, u64::MAX..=u64::MAX), [0u64; 0]);
}

#[test]
fn the_density_is_what_a_count_finds() {
    let rows = 1..=1500;
    let all: u32 = rows.clone().map(|n| n + 1).sum();
    let admissible: usize = rows.map(|n| wedge::admissible(n, 0..=u64::MAX).len()).sum();
    assert!((admissible as f64 / f64::from(all) - wedge::DENSITY).abs() < 2e-3);
}

#[test]
fn the_last_m_of_a_row_is_the_last_within_the_limit() {
    for n in [1, 2, 7, 577_350_269, 999_999_997, 1_000_000_000] {
        let index = |m: u64| u128::from(n) * u128::from(2 * m - u64::from(n));
        let last = wedge::last_within_limit(n);
        assert!(index(last) <= MAX_INDEX.into() && index(last + 1) > MAX_INDEX.into(), "{n}");
    }
}

#[test]
fn the_angle_depends_on_the_ratio_alone() {
    for (m, n) in brute::admissible_pairs(60) {
        let exact = SimilarityClass::new(m, n).unwrap().degrees();
        assert!((wedge::degrees(m as f64 / n as f64) - exact).abs() < 1e-9, "({m}, {n})");
    }
    assert!((wedge::degrees(wedge::SQUARE_RATIO) - 90.0).abs() < 1e-9);
}
