//! The conic's base point and its lines, as the figure, the words and the table all need them.

use hexwell::math::{Conic, Place, classes_between};
use num_integer::Integer;

use super::options::Options;
use crate::{
    state::{State, ViewOptions},
    views::common::Work,
};

/// The direction (m, n) of a line through the base point. Its slope is n/m.
pub type LineDirection = (i64, i64);

/// The simple lines of the paper's conics are those of the classes up to this index.
const GREATEST_SIMPLE_INDEX: u64 = 100;
/// On any other conic, their m and n have this size at most.
const GREATEST_SIMPLE_SIZE: i64 = 3;

/// The conic's base point. For the paper's own two it is the one in the paper's figure.
pub fn base_point(conic: Conic, work: &Work) -> Result<[i64; 3], Place> {
    match conic.papers_base_point() {
        Some(base) => Ok(base),
        None => *work.memo(conic, || conic.base_point()),
    }
}

/// Whether a conic is one of the paper's two, whose lines are classes.
pub fn is_papers(conic: Conic) -> bool {
    conic.papers_base_point().is_some()
}

/// The line that is drawn; `None` if the selection gives none.
pub fn selected_direction(state: &State) -> Option<LineDirection> {
    let options = Options::of(state);
    match options.conic {
        // Here a pair has its line even if it is not admissible.
        Conic::NORM_FORM => state.selection.pair().map(|(m, n)| (m as i64, n as i64)),
        Conic::ANGLE_FORM => options.conic.line_of(state.selection.class()?),
        _ => Some(options.line),
    }
}

pub fn simple_directions(conic: Conic) -> Vec<LineDirection> {
    if is_papers(conic) {
        let classes = classes_between(60.0, 90.0, GREATEST_SIMPLE_INDEX).into_iter().flatten();
        return classes.filter_map(|class| conic.line_of(class)).collect();
    }
    let size = GREATEST_SIMPLE_SIZE;
    let all = (0..=size).flat_map(|m| (-size..=size).map(move |n| (m, n)));
    // Each line comes once: in lowest terms, and pointing right or straight up.
    all.filter(|&(m, n)| m.gcd(&n) == 1 && (m > 0 || n > 0)).collect()
}

/// The angle of a line, in radians.
pub fn tilt((m, n): LineDirection) -> f64 {
    (n as f64).atan2(m as f64)
}
