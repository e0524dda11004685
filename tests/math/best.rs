//! The best of all sublattices, by minimum and by SNR.

use hexwell::math::{
    Census, Eisenstein, Error, Index, MAX_CENSUS, MAX_INDEX, Sublattice, greatest_minima,
    snr_of_shape,
};

use crate::brute;

fn form_of(lattice: Sublattice) -> [i64; 3] {
    let form = lattice.form();
    [form.a, form.b, form.c].map(|coefficient| coefficient as i64)
}

fn snr_of(index: u64, [a, b, _]: [i64; 3]) -> f64 {
    let (index, twice_a) = (index as f64, 2.0 * a as f64);
    snr_of_shape(index, b as f64 / twice_a, 3f64.sqrt() * index / twice_a)
}

#[test]
fn both_winners_agree_with_brute_force() {
    let mut rng = fastrand::Rng::with_seed(4);
    let large = (0..6).map(|_| rng.u64(2000..MAX_CENSUS));
    let mut differing = Vec::new();
    for j in (1..=2000).chain(large).chain([999_983, 999_998]) {
        let forms: Vec<_> = brute::all_sublattices(j as i64).into_iter().map(brute::form).collect();
        let census = Census::new(j).unwrap();
        let (best, clearest) = (census.best(), census.best_by_snr().unwrap());
        assert_eq!((best.index(), clearest.index()), (j, j));
        assert_eq!(Some(&form_of(best)), forms.iter().max(), "J = {j}");
        let rated = forms.iter().map(|&form| (snr_of(j, form), form));
        let (_, expected) = rated.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
        assert_eq!(form_of(clearest), expected, "J = {j}");
        if clearest.minimum() == best.minimum() {
            assert_eq!(clearest.basis(), best.basis());
        } else {
            differing.push((j, form_of(best), expected));
        }
    }
    assert_eq!(differing[0], (45, [39, 3, 39], [37, 17, 43]));
}

#[test]
fn the_best_basis_is_the_one_that_released_links_select() {
    let mut rng = fastrand::Rng::with_seed(5);
    // These have many tied lattices.
    let rich = [7 * 13 * 19 * 31, 8 * 7 * 13 * 19 * 31, 2 * 49 * 13 * 19 * 31, 720_720, MAX_CENSUS];
    for j in (1..=5000).chain(rich).chain((0..300).map(|_| rng.u64(1..=MAX_CENSUS))) {
        let expected = brute::ring_search(j as i64).map(|(x, y)| Eisenstein::new(x, y));
        assert_eq!(Census::new(j).unwrap().best().basis(), expected, "J = {j}");
    }
}

#[test]
fn huge_indices_have_ordered_counts_and_a_best_that_no_class_beats() {
    let mut rng = fastrand::Rng::with_seed(6);
    let edges = [897_612_484_786_617_600, 999_999_999_999_999_989, 999_999_937u64.pow(2), 1 << 59];
    let top = MAX_INDEX - 20..=MAX_INDEX;
    for j in (0..200).map(|_| rng.u64(MAX_CENSUS..MAX_INDEX)).chain(edges).chain(top) {
        let (census, index) = (Census::new(j).unwrap(), Index::new(j).unwrap());
        let counts = [
            census.up_to_isometry(),
            census.up_to_symmetry(),
            census.up_to_rotation(),
            census.count(),
        ];
        assert!(counts.is_sorted() && counts[3] > j && counts[1] >= counts[3] / 6, "J = {j}");
        let best = census.best();
        assert_eq!((best.index(), best.minimum() == j), (j, index.is_ideal()));
        assert!(index.unranked_classes().iter().all(|family| family.minimum() <= best.minimum()));
    }
}

#[test]
fn a_huge_prime_has_the_counts_of_the_class_number_formula() {
    // p ≡ 2 mod 3 has the one conductor p, with (p + 1)/3 classes of which two are ambiguous.
    let p = 999_999_999_999_999_989;
    let census = Census::new(p).unwrap();
    assert_eq!((census.count(), census.up_to_isometry()), (p + 1, ((p + 1) / 3 + 2) / 2));
}

#[test]
fn shapes_end_at_their_limit() {
    let shape = Census::new(MAX_CENSUS).unwrap().shapes().next().unwrap();
    for j in [MAX_CENSUS + 1, MAX_INDEX] {
        let census = Census::new(j).unwrap();
        assert_eq!((census.shapes().next(), census.sublattices(shape)), (None, vec![]));
        assert_eq!(census.best_by_snr(), Err(Error::CensusTooLarge));
    }
}

#[test]
fn the_greatest_minima_of_a_range_are_those_of_each_index() {
    let mut count = 0;
    for (j, minima) in (1..).zip(greatest_minima(200_000).unwrap()) {
        count += 1;
        // The multiples of 2¹⁴ end the blocks.
        if j < 3000 || j % 37 == 0 || (j + 20) % (1 << 14) < 40 {
            let classes = Index::new(j).unwrap().classes();
            assert_eq!(minima.index, j);
            assert_eq!(minima.overall, Census::new(j).unwrap().best().minimum(), "J = {j}");
            assert_eq!(minima.well_rounded, classes.first().map(|f| f.minimum()), "J = {j}");
        }
    }
    assert_eq!(count, 200_000);
    assert_eq!(greatest_minima(0).err(), Some(Error::ZeroIndex));
    assert_eq!(greatest_minima(10_000_001).err(), Some(Error::SurveyTooLarge));
}
