use hexwell::math::{Conic, Error, Place, SimilarityClass};

use crate::brute;

pub fn solves(conic: Conic, [x, y, z]: [i128; 3]) -> bool {
    let [alpha, beta, gamma, delta] = conic.coefficients().map(i128::from);
    alpha * x * x + beta * x * y + gamma * y * y == delta * z * z
}

#[test]
fn solvability_agrees_with_a_search_for_small_coefficients() {
    let range = || -4..=4i64;
    let all = range().flat_map(|a| {
        range().flat_map(move |b| range().flat_map(move |c| range().map(move |d| [a, b, c, d])))
    });
    for conic in all.filter_map(|coefficients| Conic::new(coefficients).ok()) {
        let found =
            (1..=16).any(|z| (0..=24).any(|y| (-24..=24).any(|x| solves(conic, [x, y, z]))));
        assert_eq!(conic.base_point().is_ok(), found, "{conic:?}");
    }
}

#[test]
fn base_points_and_lemma_2_1_solve_the_equation() {
    let mut rng = fastrand::Rng::with_seed(7);
    let mut solvable = 0;
    for round in 0..6000 {
        let size = [10, 100, 1000][round % 3];
        let Ok(conic) = Conic::new([(); 4].map(|()| rng.i64(-size..=size))) else { continue };
        let Ok(base) = conic.base_point() else { continue };
        solvable += 1;
        assert!(base[2] > 0 && solves(conic, base.map(i128::from)), "{conic:?}");
        assert!(solves(conic, conic.solution(base, rng.i64(0..50), rng.i64(-50..50)).unwrap()));
    }
    assert!(solvable > 1000);
}

#[test]
fn the_norm_form_gives_the_triple_with_a_and_b_exchanged() {
    for (m, n) in brute::admissible_pairs(30) {
        let [a, b, c] = SimilarityClass::new(m, n).unwrap().triple().sides().map(i128::from);
        assert_eq!(Conic::NORM_FORM.solution([-1, -1, 1], m as i64, n as i64), Some([b, a, c]));
    }
}

#[test]
fn refusals_name_the_condition() {
    assert_eq!(Conic::new([1, 2, 1, 1]), Err(Error::ZeroDiscriminant));
    assert_eq!(Conic::new([1, 0, 1, 0]), Err(Error::ZeroDelta));
    assert_eq!(Conic::new([i64::MIN, 0, 1, 1]), Err(Error::CoefficientTooLarge));
    assert_eq!(Conic::new([1, 0, 1, -1]).unwrap().base_point(), Err(Place::Real));
    assert_eq!(Conic::NORM_FORM.solution([i64::MAX; 3], i64::MAX, 1), None);
}
