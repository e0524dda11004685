//! Turning the top sheet of the moiré, and the classes on which it settles.

use std::iter::successors;

use hexwell::math::{SimilarityClass, nearest_class};
use kurbo::Point;

use super::options::{Layer, Options};
use crate::{
    drawing::{Camera, Gesture, Handle, Keystroke},
    notation::number::fixed,
    state::{Action, State, ViewOptions},
};

pub const HANDLE: Handle = Handle::Point(2);
/// Past this twist, in degrees, the patterns repeat as mirror images.
pub const GREATEST: f64 = 30.0;
/// With a greater minimum, no screen holds both the sheets' points and their shared cell.
pub const LAST_IN_SIGHT: u64 = 10 << 10;

/// The class whose moiré is shown. It gives way to a basis that is being moved or reduced.
pub fn twisted_class(state: &State) -> Option<SimilarityClass> {
    let options = Options::of(state);
    let is_busy = options.held.is_some() || options.reduction.is_some();
    state.selection.class().filter(|_| options.layers.has(Layer::Moire) && !is_busy)
}

/// The twist, with enough places to tell it from that of any smaller class.
pub fn twist_text(class: SimilarityClass) -> String {
    // A final zero is kept, since Find counts the digits.
    let places = (class.minimum() as f64 / 50.0).log10().ceil().clamp(2.0, 14.0);
    fixed(class.twist_degrees(), places as usize) + "°"
}

/// How far, in degrees, the sheet may turn as it settles.
fn play(degrees: f64) -> f64 {
    (0.05 * degrees).clamp(0.015, 0.8)
}

/// A small class with nearly this twist.
fn nearby(degrees: f64) -> SimilarityClass {
    let bounds =
        successors(Some(10), |bound| Some(2 * bound)).take_while(|&bound| bound <= LAST_IN_SIGHT);
    let mut nearest = SimilarityClass::HEXAGONAL;
    for bound in bounds {
        nearest = nearest_class(60.0 + degrees, bound).unwrap_or(nearest);
        if (nearest.twist_degrees() - degrees).abs() <= play(degrees) {
            break;
        }
    }
    nearest
}

/// The next class on which the sheet would settle, with more twist or with less.
pub fn next(class: SimilarityClass, is_more: bool) -> Option<SimilarityClass> {
    let (start, sign) = (class.twist_degrees(), if is_more { 1.0 } else { -1.0 });
    successors(Some(start), |&degrees| Some(degrees + sign * play(degrees) / 4.0))
        .take_while(|degrees| (0.0..=GREATEST).contains(degrees))
        .map(nearby)
        .find(|found| sign * (found.twist_degrees() - start) > 0.0)
}

/// The actions of a gesture that turns the sheet about `origin`.
pub fn respond(
    class: SimilarityClass,
    origin: Point,
    camera: Camera,
    gesture: Gesture,
) -> Option<Vec<Action>> {
    Some(match gesture {
        // The selection keeps up with the hand, so the drop changes nothing that undo would record.
        Gesture::Drag(HANDLE, to) => {
            let degrees = (-(to - origin).atan2().to_degrees()).clamp(0.0, GREATEST);
            let hold = move |options: &mut Options| {
                (options.free_twist, options.camera) = (Some(degrees), Some(camera));
            };
            vec![Action::Class(nearby(degrees)), Options::look(hold)]
        }
        Gesture::Drop(HANDLE) => {
            vec![Options::look(|options| (options.free_twist, options.camera) = (None, None))]
        }
        Gesture::Key(Keystroke::Char(key @ (',' | '<' | '.' | '>'))) => {
            vec![Action::Class(next(class, matches!(key, '.' | '>'))?)]
        }
        _ => return None,
    })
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
            assert!(class.minimum() <= LAST_IN_SIGHT);
        }
    }

    #[test]
    fn the_steps_pass_the_famous_twists_both_ways() {
        let up: Vec<_> =
            successors(Some(SimilarityClass::HEXAGONAL), |&class| next(class, true)).collect();
        let down: Vec<_> = successors(up.last().copied(), |&class| next(class, false)).collect();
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
