//! The ways from other people's names to a class or a sublattice, each against a brute force.

use std::collections::HashSet;

use hexwell::math::{Eisenstein, FormFlaw, SimilarityClass, Sublattice, simplest_class};

#[test]
fn a_physicists_pair_has_the_twist_of_their_formula() {
    for m in 0..60_u64 {
        for n in 1..60_u64 {
            let cosine = (m * m + 4 * m * n + n * n) as f64 / (2 * (m * m + m * n + n * n)) as f64;
            let twist = cosine.acos().to_degrees();
            let class = SimilarityClass::of_twist(m, n).unwrap();
            assert!((class.twist_degrees() - twist.min(60.0 - twist)).abs() < 1e-9, "{m}, {n}");
        }
    }
    assert!(SimilarityClass::of_twist(0, 0).is_err());
    assert!(SimilarityClass::of_twist(u64::MAX, u64::MAX - 1).is_err());
}

#[test]
fn the_simplest_class_has_the_least_index_in_its_range() {
    const BOUND: u64 = 10_000;
    let all: Vec<_> = (1..=100)
        .flat_map(|n| (n..=2 * n).filter_map(move |m| SimilarityClass::new(m, n).ok()))
        .filter(|class| class.index() <= BOUND)
        .collect();
    let mut rng = fastrand::Rng::with_seed(20);
    for _ in 0..1000 {
        let low = 59.0 + 32.0 * rng.f64();
        let high = low + 3.0 * rng.f64().powi(4);
        let inside = all.iter().filter(|class| (low..=high).contains(&class.degrees()));
        let found = simplest_class(low, high).map(SimilarityClass::index);
        let least = inside.map(|class| class.index()).min();
        assert_eq!(found.filter(|&index| index <= BOUND), least, "{low} to {high}");
    }
    assert_eq!(simplest_class(f64::NAN, 70.0), None);
}

#[test]
fn a_form_has_a_sublattice_exactly_when_a_hermite_basis_gives_it() {
    let mut forms = HashSet::new();
    for a in 1..=25 {
        for d in 1..=25 / a {
            for b in 0..a {
                let basis = [Eisenstein::new(a, 0), Eisenstein::new(b, d)];
                let form = Sublattice::new(basis).unwrap().form();
                forms.insert([form.a, form.b, form.c].map(|entry| entry as i128));
            }
        }
    }
    for c in 1..=21 {
        for a in 1..=c {
            for b in 0..=a {
                // The same form in the basis v − 5u, u.
                let found = Sublattice::with_form([25 * a - 5 * b + c, b - 10 * a, a]).ok();
                let form = found.map(|lattice| lattice.form());
                let form = form.map(|form| [form.a, form.b, form.c].map(|entry| entry as i128));
                assert_eq!(form, forms.get(&[a, b, c]).copied(), "{a}, {b}, {c}");
            }
        }
    }
    assert_eq!(Sublattice::with_form([1, i128::MAX / 4, 1]), Err(FormFlaw::NotPositive));
    assert_eq!(Sublattice::with_form([1, i128::MIN, 1]), Err(FormFlaw::TooLarge));
}
