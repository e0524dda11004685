//! The classes on which the top sheet of the moiré settles.

use std::iter::successors;

use hexwell::math::{SimilarityClass, nearest_class};

use crate::{notation::number::fixed, state::Direction};

/// Past this twist, in degrees, the patterns repeat as mirror images.
pub const GREATEST_TWIST: f64 = 30.0;
/// With a greater minimum, no screen holds both the sheets' points and their shared cell.
pub const LAST_MINIMUM_IN_SIGHT: u64 = 10_240;
/// The search for a class starts among those up to this index, and doubles it.
const FIRST_BOUND: u64 = 10;

/// The twist, with enough places to tell it from that of any smaller class.
pub fn twist_text(class: SimilarityClass) -> String {
    // A final zero is kept, since Find counts the digits.
    let places = (class.minimum() as f64 / 50.0).log10().ceil().clamp(2.0, 14.0);
    fixed(class.twist_degrees(), places as usize) + "°"
}

/// How far, in degrees, the sheet may turn as it settles.
fn tolerance(degrees: f64) -> f64 {
    (0.05 * degrees).clamp(0.015, 0.8)
}

/// A small class with nearly this twist.
pub fn nearby(degrees: f64) -> SimilarityClass {
    let mut nearest = SimilarityClass::HEXAGONAL;
    let mut bound = FIRST_BOUND;
    while bound <= LAST_MINIMUM_IN_SIGHT {
        nearest = nearest_class(60.0 + degrees, bound).unwrap_or(nearest);
        if (nearest.twist_degrees() - degrees).abs() <= tolerance(degrees) {
            break;
        }
        bound *= 2;
    }
    nearest
}

/// The next class on which the sheet would settle, with more twist or with less.
pub fn next(class: SimilarityClass, direction: Direction) -> Option<SimilarityClass> {
    let start = class.twist_degrees();
    let sign = direction.sign() as f64;
    successors(Some(start), |&degrees| Some(degrees + sign * tolerance(degrees) / 4.0))
        .take_while(|degrees| (0.0..=GREATEST_TWIST).contains(degrees))
        .map(nearby)
        .find(|found| sign * (found.twist_degrees() - start) > 0.0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::tests::open;

    #[test]
    fn the_sheet_settles_nearby_and_prefers_small_classes() {
        for (degrees, pair) in [(0.1, (1, 1)), (13.0, (5, 3)), (21.2, (3, 2)), (28.3, (4, 3))] {
            assert_eq!(nearby(degrees).pair(), pair);
        }
        for degrees in (0..=600).map(|step| f64::from(step) / 20.0) {
            let class = nearby(degrees);
            assert!((class.twist_degrees() - degrees).abs() <= 0.8, "{degrees}");
            assert!(class.minimum() <= LAST_MINIMUM_IN_SIGHT);
        }
    }

    #[test]
    fn the_steps_pass_the_famous_twists_both_ways() {
        let up: Vec<_> =
            successors(Some(SimilarityClass::HEXAGONAL), |&class| next(class, Direction::Forward))
                .collect();
        let down: Vec<_> =
            successors(up.last().copied(), |&class| next(class, Direction::Backward)).collect();
        for pair in [(1, 1), (5, 3), (3, 2), (4, 3)] {
            assert!([&up, &down].iter().all(|all| all.iter().any(|class| class.pair() == pair)));
        }
    }

    #[test]
    fn find_reads_a_twist_as_its_class() {
        for class in
            successors(Some(SimilarityClass::HEXAGONAL), |class| class.next()).step_by(7).take(600)
        {
            let found = open(&format!("find=twist {}", twist_text(class)));
            assert_eq!(found.selection.class(), Some(class), "{}", twist_text(class));
        }
    }
}
