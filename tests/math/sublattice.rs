use std::collections::{BTreeMap, BTreeSet};

use hexwell::math::{
    Eisenstein, Error, Flaw, MAX_INDEX, ReductionStep, SimilarityClass, Sublattice,
};

use crate::brute::{self, Hermite};

fn span(u: (i64, i64), v: (i64, i64)) -> Result<Sublattice, Error> {
    Sublattice::new([Eisenstein::new(u.0, u.1), Eisenstein::new(v.0, v.1)])
}

fn from_hermite((a, b, d): Hermite) -> Sublattice {
    span((a, 0), (b, d)).unwrap()
}

#[test]
fn minimal_vectors_shells_and_cosets_agree_with_listing_the_points() {
    for hermite in (1..=30).flat_map(brute::all_sublattices) {
        let lattice = from_hermite(hermite);
        let points = brute::points(hermite, 32);
        let mut shells: BTreeMap<i64, BTreeSet<_>> = BTreeMap::new();
        for &point in &points {
            shells.entry(brute::norm(point)).or_default().insert(point);
        }
        let shortest = shells.values().next().unwrap();
        assert_eq!(
            &lattice.minimal_vectors().iter().map(|w| (w.x, w.y)).collect::<BTreeSet<_>>(),
            shortest
        );
        assert_eq!(lattice.is_well_rounded(), shortest.len() > 2);
        let listed: Vec<_> =
            shells.iter().take(5).map(|(&n, s)| (n as u128, s.len() as u32)).collect();
        assert_eq!(lattice.shells(5).iter().map(|s| (s.norm, s.count)).collect::<Vec<_>>(), listed);

        let coset = lattice.coset_numbering();
        let mut numbers = BTreeSet::new();
        for (x, y) in brute::points((1, 0, 1), 15) {
            let point = Eisenstein::new(x, y);
            assert_eq!(lattice.contains(point), points.binary_search(&(x, y)).is_ok());
            assert_eq!(coset(point) == 0, lattice.contains(point));
            assert_eq!(coset(point), coset(Eisenstein::new(x + hermite.1, y + hermite.2)));
            assert_eq!(coset(point), coset(Eisenstein::new(x + (hermite.0 << 40), y)));
            numbers.insert(coset(point));
        }
        assert_eq!(numbers, (0..lattice.index()).collect());
    }
}

#[test]
fn interference_agrees_with_direct_summation() {
    for hermite in [(1, 0, 1), (8, 3, 1), (2, 0, 1), (5, 0, 2), (7, 2, 2)] {
        let (lattice, radius) = (from_hermite(hermite), 500.0_f64);
        let norms = brute::points(hermite, 600).into_iter().map(|point| brute::norm(point) as f64);
        let near: f64 =
            norms.filter(|&norm| norm <= radius * radius).map(|norm| norm.powi(-2)).sum();
        let far =
            std::f64::consts::PI / (radius * radius * lattice.index() as f64 * 0.75_f64.sqrt());
        assert!(((near + far) / lattice.interference() - 1.0).abs() < 1e-7);
    }
    assert!((from_hermite((1, 0, 1)).interference() - 7.711_145_732_904_896).abs() < 1e-13);
}

#[test]
fn any_basis_reduces_to_the_same_form_and_hermite_basis() {
    let mut rng = fastrand::Rng::with_seed(4);
    for _ in 0..3000 {
        let a = rng.i64(1..=10i64.pow(rng.clone().u32(0..=18)));
        let hermite = (a, rng.i64(0..a), rng.i64(1..=MAX_INDEX as i64 / a));
        let lattice = from_hermite(hermite);
        let form = lattice.form();
        assert!(form.b <= form.a && form.a <= form.c);
        assert_eq!(4 * form.a * form.c - form.b * form.b, 3 * u128::from(lattice.index()).pow(2));

        let mut skewed = Sublattice::new(lattice.minimal_basis()).unwrap();
        while let Some(v) = Eisenstein::combination(skewed.basis(), 1, rng.i64(2..50))
            && let Ok(next) = Sublattice::new([skewed.basis()[1], v])
        {
            skewed = next;
        }
        assert_eq!(
            (skewed, skewed.form(), skewed.hermite_basis()),
            (lattice, form, lattice.basis())
        );

        let mut basis = skewed.basis();
        for (step, after) in skewed.reduction() {
            let second = |i, j| Eisenstein::combination(basis, i, j).unwrap();
            basis = match step {
                ReductionStep::Swap => [basis[1], basis[0]],
                ReductionStep::Subtract(q) => [basis[0], second(-q, 1)],
                ReductionStep::Negate => [basis[0], second(0, -1)],
            };
            assert_eq!(basis, after);
        }
        assert_eq!(basis, skewed.minimal_basis());
        assert_eq!(skewed.shells(3)[0].norm, form.a);
    }
}

#[test]
fn pairs_that_are_not_admissible_give_what_theory_says() {
    let class = |m, n| Sublattice::from_pair(m, n).unwrap().class().map(SimilarityClass::pair);
    let flaw = |flaw| Err(Error::NotAdmissible(flaw));
    assert_eq!(
        (SimilarityClass::new(6, 4), class(6, 4)),
        (flaw(Flaw::CommonFactor(2)), Some((3, 2)))
    );
    assert_eq!(
        (SimilarityClass::new(5, 4), class(5, 4)),
        (flaw(Flaw::SumDivisibleByThree), Some((3, 2)))
    );
    assert_eq!((SimilarityClass::new(7, 2), class(7, 2)), (flaw(Flaw::OutOfRange), None));
    assert_eq!(Sublattice::from_pair(2, 4), Err(Error::Parallel));
}

#[test]
fn extreme_input_is_refused_or_exact() {
    let most = MAX_INDEX as i64;
    assert_eq!(span((most, 0), (0, 2)), Err(Error::IndexTooLarge));
    assert_eq!(span((i64::MIN, 0), (0, 1)), Err(Error::CoordinateTooLarge));
    assert_eq!(span((0, 0), (0, 1)), Err(Error::Parallel));
    assert_eq!(span((most, 1 - most), (most - 1, 2 - most)).unwrap().minimum(), 1);
    let corner = Eisenstein::new(i64::MIN, i64::MAX);
    assert_eq!(corner.norm(), (3 << 126) - (3 << 63) + 1);
    assert_eq!(corner.checked_mul(corner), None);
    assert!(!span((2, 0), (0, most / 2)).unwrap().contains(corner));
}
