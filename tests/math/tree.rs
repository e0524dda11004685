use std::collections::HashSet;

use hexwell::math::{Error, Generator, MAX_INDEX, Run, SimilarityClass, Triple};

use crate::brute;

const ROOT: SimilarityClass = SimilarityClass::HEXAGONAL;

fn upper(class: SimilarityClass) -> [u64; 3] {
    class.triple().upper().sides()
}

fn children(class: SimilarityClass) -> [SimilarityClass; 5] {
    Generator::ALL.map(|generator| class.child(generator).unwrap())
}

/// Every class below the root with a minimum up to a bound, once for each way that leads to it.
pub fn descend(most: u64) -> Vec<SimilarityClass> {
    let mut found = vec![children(ROOT)[1], children(ROOT)[3]];
    let mut next = 0;
    while let Some(&class) = found.get(next) {
        found.extend(children(class).into_iter().filter(|child| child.minimum() <= most));
        next += 1;
    }
    found
}

#[test]
fn the_first_levels_are_figure_3() {
    let first = children(ROOT);
    assert_eq!(first.map(upper), [[0, 1, 1], [7, 15, 13], [7, 15, 13], [3, 8, 7], [3, 8, 7]]);
    assert_eq!(
        children(first[3]).map(upper),
        [[5, 21, 19], [40, 91, 79], [55, 112, 97], [11, 35, 31], [32, 77, 67]]
    );
    assert_eq!(
        children(first[1]).map(upper),
        [[13, 48, 43], [69, 160, 139], [104, 209, 181], [16, 55, 49], [65, 153, 133]]
    );
}

#[test]
fn every_class_with_a_minimum_up_to_a_million_comes_exactly_once() {
    let mut reached = descend(1_000_000);
    for &class in &reached {
        let (parent, generator) = class.parent().unwrap();
        assert_eq!(parent.child(generator), Some(class));
    }
    reached.push(ROOT);
    let expected: HashSet<_> =
        brute::admissible_pairs(1000).filter(|(m, n)| m * m + n * n - m * n <= 1_000_000).collect();
    assert_eq!((reached.len(), expected.len()), (137_843, 137_843));
    assert_eq!(reached.iter().map(|class| class.pair()).collect::<HashSet<_>>(), expected);
}

#[test]
fn paths_and_triples_lead_back_to_their_class() {
    let mut rng = fastrand::Rng::with_seed(5);
    let large = (0..4000).map(|round| {
        let n = rng.u64(1..=1_000_000_000);
        (n + rng.u64(..=if round % 2 == 0 { n } else { 50 }), n)
    });
    for class in brute::admissible_pairs(60)
        .chain(large)
        .filter_map(|(m, n)| SimilarityClass::new(m, n).ok())
    {
        let path = class.path();
        assert!(path.windows(2).all(|pair| pair[0].generator != pair[1].generator));
        assert_eq!(path.into_iter().try_fold(ROOT, SimilarityClass::descendant), Some(class));
        for triple in [class.triple(), class.triple().associate()] {
            let [a, b, c] = triple.sides();
            assert_eq!(Triple::new(a, b, c).map(Triple::class), Ok(class));
        }
        let [p, r, q] = class.angle_triple().map(u128::from);
        let (m, n) = class.angle_parameters();
        let (m, n) = (u128::from(m), u128::from(n));
        assert_eq!(p * p + 3 * r * r, q * q);
        assert_eq!((m * m - 3 * n * n) * q, (m * m + 3 * n * n) * p);
        assert!(m <= 3 * n);
        match class.angle_sublattice() {
            Ok(omega) => {
                assert!(omega.class() == Some(class) && u128::from(omega.index()) == 4 * m * n)
            }
            Err(_) => assert!(4 * m * n > u128::from(MAX_INDEX)),
        }
    }
    assert_eq!([Triple::new(6, 16, 14), Triple::new(3, 4, 5)], [Err(Error::NotATriple); 2]);
}

#[test]
fn runs_equal_single_steps_and_stop_at_the_limit() {
    let start = SimilarityClass::new(4, 3).unwrap();
    for generator in Generator::ALL {
        let mut stepped = Some(start);
        for length in 0..60 {
            assert_eq!(start.descendant(Run { generator, length }), stepped);
            stepped = stepped.and_then(|class| class.child(generator));
        }
        assert_eq!(start.descendant(Run { generator, length: u64::MAX }), None);
    }
}

#[test]
fn stepping_visits_the_admissible_pairs_in_order() {
    let mut class = ROOT;
    for pair in brute::admissible_pairs(40).skip(1) {
        let next = class.next().unwrap();
        assert_eq!((next.pair(), next.previous()), (pair, Some(class)));
        class = next;
    }
    assert_eq!(ROOT.previous(), None);
    let near_the_end = SimilarityClass::new(1_000_000_000, 999_999_997).unwrap();
    let rest: Vec<_> = std::iter::successors(Some(near_the_end), |class| class.next()).collect();
    assert!(rest.len() < 10 && rest.iter().all(|class| class.index() <= MAX_INDEX));
}
