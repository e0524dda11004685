use std::collections::{BTreeMap, BTreeSet};

use hexwell::math::{
    Census, Error, Index, MAX_INDEX, Obstruction, SimilarityClass, Sublattice, Survey,
};

use crate::brute::{self, Hermite};

fn hermite_of(lattice: Sublattice) -> Hermite {
    let [u, v] = lattice.basis();
    brute::hermite((u.x, u.y), (v.x, v.y))
}

#[test]
fn classes_members_and_minima_agree_with_brute_force_up_to_2000() {
    let survey = Survey::new(2000).unwrap();
    for j in 1..=2000u64 {
        let mut expected: BTreeMap<[i64; 3], BTreeSet<Hermite>> = BTreeMap::new();
        for lattice in brute::all_sublattices(j as i64) {
            let form = brute::form(lattice);
            if form[0] == form[2] {
                expected.entry(form).or_default().insert(lattice);
            }
        }
        let index = Index::new(j).unwrap();
        let families = index.classes();
        assert_eq!(families.len(), expected.len(), "J = {j}");
        assert_eq!(usize::from(survey.class_counts()[j as usize - 1]), expected.len());
        assert_eq!(index.obstruction().is_some(), expected.is_empty());
        assert_eq!(index.is_ideal(), expected.keys().any(|form| form[0] == form[1]));
        for (family, (form, members)) in families.iter().zip(expected.iter().rev()) {
            let (p, q) = family.class().cosine();
            assert_eq!(family.minimum() as i64, form[0]);
            assert_eq!(form[1] * q as i64, 2 * form[0] * p as i64);
            assert_eq!(family.sublattice_count() as usize, members.len());
            assert_eq!(family.members().count(), members.len());
            assert_eq!(&family.members().map(hermite_of).collect::<BTreeSet<_>>(), members);
            assert_eq!(family.class().at_index(j), Some(*family));
            for (position, member) in family.members().enumerate() {
                let rebased = Sublattice::new(member.hermite_basis()).unwrap();
                assert_eq!(family.position(&rebased), Some(position));
                assert_eq!(rebased.class(), Some(family.class()));
            }
        }
        assert!(families.is_sorted_by(|a, b| a.snr() > b.snr()), "Lemma 5.2 at J = {j}");
    }
}

#[test]
fn rotations_rebuild_their_members_as_lemma_4_8_says() {
    for family in (1..=700).flat_map(|j| Index::new(j).unwrap().classes()) {
        let (u, j, d) = family.scale_parts();
        assert_eq!(3u64.pow(u) * j * j * d, family.scale());
        for (position, member) in family.members().enumerate() {
            let rotation = family.rotation(position).unwrap();
            let (p, r, q) = (rotation.p, rotation.r, rotation.q as i64);
            assert_eq!(p * p + 3 * r * r, d as i64 * q * q);
            assert_eq!((brute::gcd(brute::gcd(p, r), q), 2 * j as i64 % q), (1, 0));
            let (first, second) = (p as f64, r as f64 * 3f64.sqrt());
            let (cos, sin) = if u == 0 { (first, second) } else { (second, first) };
            let scale = (family.scale() as f64 / d as f64).sqrt() / q as f64;
            for (from, to) in family.class().minimal_sublattice().basis().iter().zip(member.basis())
            {
                let ((x, y), (to_x, to_y)) = (from.to_plane(), to.to_plane());
                assert!((scale * (cos * x - sin * y) - to_x).abs() < 1e-9);
                assert!((scale * (sin * x + cos * y) - to_y).abs() < 1e-9);
            }
        }
    }
}

#[test]
fn the_census_agrees_with_brute_force() {
    let turn = |(a, b, d): Hermite| brute::hermite((a, a), (b - d, b));
    let mirror = |(a, b, d): Hermite| brute::hermite((0, a), (d, b));
    let orbit = |lattice: Hermite| lattice.min(turn(lattice)).min(turn(turn(lattice)));
    for j in (1..=600).chain([1925, 2000, 4096, 5040, 7 * 7 * 13 * 16]) {
        let all = brute::all_sublattices(j as i64);
        let distinct = |key: &dyn Fn(Hermite) -> Hermite| {
            all.iter().map(|&lattice| key(lattice)).collect::<BTreeSet<_>>().len() as u64
        };
        let forms: BTreeSet<_> = all.iter().map(|&lattice| brute::form(lattice)).collect();
        let census = Census::new(j).unwrap();
        assert_eq!(census.count(), all.len() as u64);
        assert_eq!(census.up_to_rotation(), distinct(&orbit));
        assert_eq!(census.up_to_symmetry(), distinct(&|l| orbit(l).min(orbit(mirror(l)))));
        assert_eq!(census.up_to_isometry(), forms.len() as u64, "J = {j}");
        assert_eq!(&brute::form(hermite_of(census.best())), forms.last().unwrap());

        let mut reached = BTreeSet::new();
        for shape in census.shapes() {
            for lattice in census.sublattices(shape) {
                let (own, plotted) = (lattice.tau(), shape.tau(j));
                assert!((own.0 - plotted.0).abs() + (own.1 - plotted.1).abs() < 1e-9);
                reached.insert(hermite_of(lattice));
            }
        }
        assert_eq!(reached, all.into_iter().collect(), "J = {j}");
        assert!(census.shapes().count() as u64 <= census.up_to_rotation(), "J = {j}");
    }
}

#[test]
fn table_1_comes_out_as_corrected() {
    let best =
        |j| Index::new(j).unwrap().classes().first().map(|f| (j, f.minimum(), f.class().pair()));
    let rows: Vec<_> =
        (1..=65).filter(|&j| !Index::new(j).unwrap().is_ideal()).filter_map(best).collect();
    let (a, b) = ((3, 2), (4, 3));
    #[rustfmt::skip]
    assert_eq!(rows, [
        (8, 7, a), (15, 13, b), (24, 21, a), (32, 28, a), (35, 31, (6, 5)), (40, 37, (7, 4)),
        (45, 39, b), (55, 49, (8, 5)), (56, 49, a), (60, 52, b), (65, 61, (9, 5)),
    ]);
    assert_eq!(best(21), Some((21, 21, (1, 1))));
}

#[test]
fn obstructions_name_the_case_of_lemma_5_1() {
    let why = |j| Index::new(j).unwrap().obstruction();
    assert_eq!(why(2), Some(Obstruction::Prime));
    assert_eq!(why(51), Some(Obstruction::DistantPrimes(3, 17)));
    assert_eq!(why(58), Some(Obstruction::TwicePrime(29)));
    assert_eq!([18, 20, 30, 42].map(why), [Some(Obstruction::NoSplit); 4]);
}

#[test]
fn the_survey_agrees_with_single_indices_and_their_neighbours() {
    let survey = Survey::new(300_000).unwrap();
    let counts = survey.class_counts();
    let mut rng = fastrand::Rng::with_seed(2);
    for j in (1..300).chain(131_000..131_150).chain((0..3000).map(|_| rng.u64(1..299_000))) {
        let index = Index::new(j).unwrap();
        let families = index.classes();
        assert_eq!(usize::from(counts[j as usize - 1]), families.len());
        assert_eq!(survey.best_ratio(j) == Some(1.0), index.is_ideal());
        let exact = families.first().map_or(0.0, |best| best.minimum() as f64 / j as f64);
        assert!((survey.best_ratio(j).unwrap_or(0.0) - exact).abs() < 3e-6);
        let attained = |j: &u64| counts[*j as usize - 1] > 0;
        assert_eq!(index.next_attained(), (j + 1..).find(attained));
        assert_eq!(index.previous_attained(), (1..j).rev().find(attained));
    }
}

#[test]
fn factorisations_are_into_primes() {
    let mut rng = fastrand::Rng::with_seed(3);
    // Strong pseudoprimes to the first 2, 3, 4, 6 and 8 prime bases and to 2, 7 and 61.
    let hard = [
        1_373_653,
        4_759_123_141,
        25_326_001,
        3_215_031_751,
        3_474_749_660_383,
        341_550_071_728_321,
    ];
    let powers = [999_999_937u64.pow(2), 999_983u64.pow(3), 131u64.pow(8), 1 << 59];
    let products: Vec<u64> =
        (0..300).map(|_| rng.u64(1..=1_000_000_000) * rng.u64(1..=1_000_000_000)).collect();
    for n in (1..40_000).chain(hard).chain(powers).chain(products) {
        let index = Index::new(n).unwrap();
        assert_eq!(index.factors().iter().map(|&(p, e)| p.pow(e)).product::<u64>(), n);
        assert!(index.factors().iter().all(|&(p, _)| brute::is_prime(p)), "{n}");
        assert!(index.factors().is_sorted_by(|a, b| a.0 < b.0));
    }
}

#[test]
fn members_of_huge_indices_belong_to_their_class() {
    for j in [897_612_484_786_617_600, 128_611_610_321_931_100, 999_999_999_999_999_877, MAX_INDEX]
    {
        for family in Index::new(j).unwrap().classes().into_iter().take(20) {
            let members: BTreeSet<_> = family
                .members()
                .inspect(|m| assert_eq!((m.index(), m.class()), (j, Some(family.class()))))
                .map(|member| member.hermite_basis().map(|w| (w.x, w.y)))
                .collect();
            assert_eq!(members.len() as u64, family.sublattice_count());
        }
    }
}

#[test]
fn limits_are_refused_by_name() {
    assert_eq!(Index::new(0), Err(Error::ZeroIndex));
    assert_eq!(Index::new(MAX_INDEX + 1), Err(Error::IndexTooLarge));
    assert_eq!(Index::new(MAX_INDEX).unwrap().next_attained(), None);
    assert_eq!(Census::new(MAX_INDEX + 1), Err(Error::IndexTooLarge));
    assert_eq!(Survey::new(10_000_001), Err(Error::SurveyTooLarge));
    assert_eq!(SimilarityClass::new(u64::MAX, u64::MAX - 1), Err(Error::IndexTooLarge));
    assert_eq!(SimilarityClass::HEXAGONAL.at_index(0), None);
}
