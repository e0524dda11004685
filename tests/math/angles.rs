use std::collections::HashSet;

use hexwell::math::{Error, MAX_ANGLE_BOUND, SimilarityClass, classes_between, nearest_class};

use crate::brute;

#[test]
fn searches_by_angle_agree_with_listing_every_class() {
    let mut rng = fastrand::Rng::with_seed(6);
    for bound in [1, 2, 7, 8, 15, 100, 1000, 20_000] {
        let all: Vec<_> = brute::admissible_pairs(150)
            .map(|(m, n)| SimilarityClass::new(m, n).unwrap())
            .filter(|class| class.index() <= bound)
            .collect();
        assert_eq!(classes_between(60.0, 90.0, bound).unwrap().count(), all.len());
        for angle in (0..200).map(|_| 60.0 + 30.0 * rng.f64()).chain([60.0, 90.0]) {
            let distance = |class: &&SimilarityClass| (class.degrees() - angle).abs();
            let nearest = all.iter().min_by(|a, b| distance(a).total_cmp(&distance(b)));
            assert_eq!(nearest_class(angle, bound).ok().as_ref(), nearest);

            let high = (angle + 3.0).min(90.0);
            let listed =
                all.iter().filter(|class| (angle - 1e-12..=high).contains(&class.degrees()));
            let found: HashSet<_> = classes_between(angle, high, bound).unwrap().collect();
            assert_eq!(found, listed.copied().collect());
        }
    }
}

#[test]
fn a_class_is_nearest_to_its_own_angle_at_the_greatest_bound() {
    for (m, n) in [(1, 1), (3, 2), (23_573, 15_456), (958_408, 481_435)] {
        let class = SimilarityClass::new(m, n).unwrap();
        assert_eq!(nearest_class(class.degrees(), MAX_ANGLE_BOUND), Ok(class));
    }
    assert_eq!(nearest_class(f64::NAN, 10), Err(Error::AngleOutOfRange));
    assert_eq!(nearest_class(70.0, MAX_ANGLE_BOUND + 1), Err(Error::BoundTooLarge));
}
