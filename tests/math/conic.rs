use hexwell::math::{Conic, Error, Place, SimilarityClass, Triple};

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

#[test]
fn a_primitive_solution_is_the_same_point_in_lowest_terms() {
    for coefficients in [[1, 0, 3, 7], [1, 0, -1, 6], [0, 5, -3, 7]] {
        let conic = Conic::new(coefficients).unwrap();
        let base = conic.base_point().unwrap();
        for (m, n) in (-6..=6).flat_map(|m| (1..=6).map(move |n| (m, n))) {
            let raw = conic.solution(base, m, n).unwrap();
            let lowest = conic.primitive_solution(base, m, n).unwrap();
            let is_multiple = |factor: i128| lowest.map(|value| value * factor) == raw;
            assert!((-5000..5000).any(is_multiple) && lowest[2] >= 0, "{raw:?}");
            assert!((2..5000).all(|divisor| lowest.iter().any(|value| value % divisor != 0)));
        }
    }
}

#[test]
fn a_class_has_one_line_on_each_of_the_papers_conics() {
    for (m, n) in brute::admissible_pairs(30) {
        let class = SimilarityClass::new(m, n).unwrap();
        let point = |conic: Conic| {
            let line = conic.line_of(class).unwrap();
            assert_eq!(conic.class_of(line), Some(class));
            conic.primitive_solution(conic.papers_base_point().unwrap(), line.0, line.1).unwrap()
        };
        let [a, b, c] = class.triple().sides().map(i128::from);
        assert_eq!(point(Conic::NORM_FORM), [b, a, c]);
        let [p, _, q] = point(Conic::ANGLE_FORM);
        assert_eq!(p * 2 * c, q * (b - 2 * a).abs());
    }
    let own = Conic::new([1, 0, 3, 7]).unwrap();
    assert_eq!(own.line_of(SimilarityClass::HEXAGONAL), None);
    assert_eq!(own.class_of((1, 1)), None);
    for line in [(0, 0), (3, -2), (7, 2), (i64::MAX, i64::MIN), (i64::MIN, 1), (i64::MAX, 1 << 62)]
    {
        assert_eq!(Conic::NORM_FORM.class_of(line), None, "{line:?}");
        assert_eq!(Conic::ANGLE_FORM.class_of(line), None, "{line:?}");
    }
}

#[test]
fn t_is_its_matrix_and_omega_has_the_size_that_is_given() {
    for (m, n) in brute::admissible_pairs(30) {
        let class = SimilarityClass::new(m, n).unwrap();
        let [a, b, c] = class.triple().upper().sides().map(|side| side as i64);
        let product = Triple::TO_ANGLE_FORM.map(|[x, y, z]| i128::from(x * a + y * b + z * c));
        assert_eq!(class.triple().to_angle_form().map(i128::from), product);
        assert!(solves(Conic::ANGLE_FORM, product));
        let omega = class.angle_sublattice().unwrap();
        assert_eq!(class.angle_sublattice_size(), (omega.index().into(), omega.minimum().into()));
    }
}
