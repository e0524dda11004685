use hexwell::math::{Error, Index, MAX_SURVEY, growth_law, sublattice_counts};

use crate::brute;

#[test]
fn each_count_is_that_of_the_well_rounded_among_all_sublattices() {
    for (index, count) in (1..).zip(sublattice_counts(300).unwrap()) {
        let forms = brute::all_sublattices(index).into_iter().map(brute::form);
        assert_eq!(count as usize, forms.filter(|[a, _, c]| a == c).count(), "{index}");
    }
}

#[test]
fn every_limit_gives_just_that_many_counts() {
    let longest: Vec<_> = sublattice_counts(70).unwrap().collect();
    for limit in 1..=70 {
        assert!(sublattice_counts(limit).unwrap().eq(longest[..limit as usize].iter().copied()));
    }
    assert_eq!(sublattice_counts(0).err(), Some(Error::ZeroIndex));
    assert_eq!(sublattice_counts(MAX_SURVEY + 1).err(), Some(Error::SurveyTooLarge));
}

#[test]
fn the_totals_are_those_of_pari_and_follow_the_law() {
    let counts: Vec<_> = sublattice_counts(MAX_SURVEY).unwrap().collect();
    for (limit, total, over_law) in [
        (10, 9, 1.143),
        (100, 130, 0.992),
        (1000, 1819, 0.992),
        (10_000, 23_557, 0.9997),
        (100_000, 287_902, 0.9999),
        (1_000_000, 3_402_318, 1.0),
        (10_000_000, 39_254_071, 1.0),
    ] {
        assert_eq!(counts[..limit].iter().sum::<u32>(), total);
        let last_place = if limit <= 1000 { 1e-3 } else { 1e-4 };
        let ratio = f64::from(total) / growth_law(limit as f64);
        assert!((ratio - over_law).abs() <= last_place / 2.0, "{limit}: {ratio}");
    }
    let mut rng = fastrand::Rng::with_seed(21);
    for index in (0..2000).map(|_| rng.u64(1..=MAX_SURVEY)) {
        let count = Index::new(index).unwrap().sublattice_count();
        assert_eq!(u64::from(counts[index as usize - 1]), count, "{index}");
    }
}
