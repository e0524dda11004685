use hexwell::math::{Eisenstein, Error, MAX_INDEX, SimilarityClass, Sublattice, reduce_in_plane};

use crate::brute::{self, Hermite, Point};

fn point((x, y): Point) -> Eisenstein {
    Eisenstein::new(x, y)
}

fn sublattice((a, b, d): Hermite) -> Sublattice {
    Sublattice::new([point((a, 0)), point((b, d))]).unwrap()
}

fn hermite(lattice: &Sublattice) -> Hermite {
    let [u, v] = lattice.basis();
    brute::hermite((u.x, u.y), (v.x, v.y))
}

fn times((a, b): Point, (c, d): Point) -> Point {
    (a * c - b * d, a * d + b * c - b * d)
}

fn polar(vector: Eisenstein) -> (f64, f64) {
    let (x, y) = vector.to_plane();
    (x.hypot(y), y.atan2(x))
}

/// Whether the point with this length and angle belongs to the sublattice.
fn holds(lattice: &Sublattice, length: f64, angle: f64) -> bool {
    let y = length * angle.sin() / 0.75_f64.sqrt();
    let x = length * angle.cos() + y / 2.0;
    let is_whole = (x - x.round()).abs() + (y - y.round()).abs() < 1e-9;
    is_whole && lattice.contains(point((x.round() as i64, y.round() as i64)))
}

#[test]
fn a_quotient_is_the_one_factor_that_gives_the_product() {
    let window = brute::points((1, 0, 1), 5);
    let factors = brute::points((1, 0, 1), 10);
    for &top in &window {
        for &bottom in &window {
            let factor = factors.iter().find(|&&factor| times(factor, bottom) == top);
            assert_eq!(point(top).checked_div(point(bottom)), factor.copied().map(point));
        }
        assert_eq!(point(top).checked_div(point((0, 0))), None);
    }
    let large = point((999_999_999, -123_456_789));
    assert_eq!(large.checked_mul(large).unwrap().checked_div(large), Some(large));
    let extreme = point((i64::MIN, i64::MAX));
    assert_eq!(extreme.checked_div(point((-1, 0))), None);
    assert_eq!(extreme.checked_div(point((1, 0))), Some(extreme));
}

#[test]
fn the_units_are_the_powers_of_a_sixth_of_a_turn() {
    let mut power = (1, 0);
    for unit in Eisenstein::UNITS {
        assert_eq!(unit, point(power));
        power = times(power, (1, 1));
    }
}

#[test]
fn a_class_occurs_at_just_the_indices_at_which_a_search_finds_it() {
    const LAST: i64 = 200;
    for (m, n) in [(1, 1), (3, 2), (4, 3), (5, 3), (6, 5)] {
        let class = SimilarityClass::new(m, n).unwrap();
        let [a, b, _] = brute::form(hermite(&class.minimal_sublattice()));
        let is_member = |lattice: &Hermite| {
            let [first, middle, second] = brute::form(*lattice);
            first == second && middle * a == b * first
        };
        let count = |index| brute::all_sublattices(index).into_iter().filter(is_member).count();
        for first in [0, 24, 25] {
            let searched: Vec<_> = (first..=LAST)
                .map(|index| (index as u64, count(index) as u64))
                .filter(|&(_, count)| count > 0)
                .collect();
            let listed: Vec<_> = class
                .families(first as u64..=LAST as u64)
                .map(|family| (family.index(), family.sublattice_count()))
                .collect();
            assert_eq!(listed, searched, "{class}");
        }
    }
    let last = SimilarityClass::HEXAGONAL.families(0..=u64::MAX).next_back().unwrap();
    assert_eq!(last.index(), MAX_INDEX);
}

#[test]
fn every_member_is_its_multiplier_times_the_smallest() {
    for (m, n, norm) in [(1, 1, 91), (3, 2, 7), (4, 3, 147)] {
        let class = SimilarityClass::new(m, n).unwrap();
        let family = class.at_index(norm * class.index()).unwrap();
        let (m, n) = (m as i64, n as i64);
        assert_eq!(family.multipliers().len() as u64, family.sublattice_count());
        for (member, alpha) in family.members().zip(family.multipliers()) {
            let [u, v] = [(m, m - n), (m - n, m)].map(|w| times(w, (alpha.x, alpha.y)));
            assert_eq!(hermite(&member), brute::hermite(u, v));
            let multiple = class.multiple(alpha).unwrap();
            assert_eq!(hermite(&multiple), brute::hermite(u, v));
            assert_eq!(multiple.basis(), multiple.minimal_basis());
        }
        assert_eq!(class.multiple(point((0, 0))), Err(Error::Parallel));
        assert!(class.multiple(point((i64::MAX, 0))).is_err());
    }
}

#[test]
fn a_similarity_takes_one_sublattice_to_the_other_and_reflects_only_if_it_must() {
    let mut mirrored_count = 0;
    let mut turned_count = 0;
    for index in [1, 2, 3, 6, 8, 11, 15] {
        for from in brute::all_sublattices(index) {
            for to in brute::all_sublattices(7 * index) {
                let is_similar = brute::form(from).map(|entry| 7 * entry) == brute::form(to);
                let (from, to) = (sublattice(from), sublattice(to));
                let found = from.similarity_to(&to);
                assert_eq!(found.is_some(), is_similar);
                let Some(similarity) = found else { continue };
                assert!((similarity.scale - 7_f64.sqrt()).abs() < 1e-12);

                let basis = from.minimal_basis().map(polar);
                let axis = basis[0].1;
                let fits = |is_mirrored: bool, turn: f64| {
                    basis.iter().all(|&(length, angle)| {
                        let angle = if is_mirrored { 2.0 * axis - angle } else { angle };
                        holds(&to, length * similarity.scale, angle + turn)
                    })
                };
                assert!(fits(similarity.is_mirrored, similarity.degrees.to_radians()));
                let mut turns = to.minimal_vectors().into_iter().map(|w| polar(w).1 - axis);
                assert_eq!(similarity.is_mirrored, !turns.any(|turn| fits(false, turn)));
                mirrored_count += usize::from(similarity.is_mirrored);
                turned_count += usize::from(!similarity.is_mirrored);
            }
        }
    }
    assert!(mirrored_count > 20 && turned_count > 100);
}

#[test]
fn a_mirror_image_has_the_mirrored_points() {
    for given in (1..=12).flat_map(brute::all_sublattices) {
        let image = sublattice(given).mirrored().unwrap();
        assert_eq!(image.index(), sublattice(given).index());
        for vector in brute::points(given, 12) {
            let (length, angle) = polar(point(vector));
            assert!(holds(&image, length, -angle));
        }
    }
    let limit = MAX_INDEX as i64;
    let long = Sublattice::new([point((limit, -1)), point((1, 0))]).unwrap();
    assert_eq!(long.mirrored(), Err(Error::CoordinateTooLarge));
}

#[test]
fn reduction_in_the_plane_finds_the_reduced_form() {
    for given in (1..=60).flat_map(brute::all_sublattices) {
        let [u, v] = reduce_in_plane(sublattice(given).basis().map(Eisenstein::to_plane));
        let dot = |p: (f64, f64), q: (f64, f64)| p.0 * q.0 + p.1 * q.1;
        let form = [dot(u, u), 2.0 * dot(u, v), dot(v, v)];
        assert_eq!(form.map(|entry| entry.round() as i64), brute::form(given));
    }
}
