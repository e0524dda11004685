//! The conic's lines and solutions, as the figure, the words and the table all need them.

use hexwell::math::{Conic, Place, SimilarityClass, classes_between};
use num_integer::Integer;

use super::options::Options;
use crate::{
    state::{State, ViewOptions},
    views::common::Work,
};

/// The conic's base point. For the paper's own two it is the one in the paper's figure.
pub fn base_point(conic: Conic, work: &Work) -> Result<[i64; 3], Place> {
    match conic {
        Conic::NORM_FORM => Ok([-1, -1, 1]),
        Conic::ANGLE_FORM => Ok([-1, 0, 1]),
        _ => *work.memo(conic, || conic.base_point()),
    }
}

/// The direction (m, n) of the line through the base point; `None` if the selection gives none.
pub fn direction(state: &State) -> Option<(i64, i64)> {
    let signed = |(m, n): (u64, u64)| (m as i64, n as i64);
    match Options::of(state).conic {
        Conic::NORM_FORM => state.selection.pair().map(signed),
        Conic::ANGLE_FORM => state.selection.class().map(|class| signed(class.angle_parameters())),
        _ => Some(Options::of(state).line),
    }
}

/// A solution divided by its common factor, with z ≥ 0.
pub fn primitive(solution: [i128; 3]) -> [i128; 3] {
    let [x, y, z] = solution.map(i128::unsigned_abs);
    let divisor = x.gcd(&y).gcd(&z).max(1) as i128;
    solution.map(|value| value / if solution[2] < 0 { -divisor } else { divisor })
}

/// The directions of the simplest lines: for the paper's conics, those of the smallest classes.
pub fn simple_directions(conic: Conic) -> Vec<(i64, i64)> {
    let classes = || classes_between(60.0, 90.0, 100).into_iter().flatten();
    let signed = |(m, n): (u64, u64)| (m as i64, n as i64);
    match conic {
        Conic::NORM_FORM => classes().map(SimilarityClass::pair).map(signed).collect(),
        Conic::ANGLE_FORM => classes().map(SimilarityClass::angle_parameters).map(signed).collect(),
        _ => {
            let all = (0..=3).flat_map(|m: i64| (-3..=3).map(move |n| (m, n)));
            all.filter(|&(m, n)| m.gcd(&n) == 1 && (m > 0 || n > 0)).collect()
        }
    }
}

/// `x² − xy + y² = z²`, in the given letters.
pub fn equation(conic: Conic, [x, y, z]: [&str; 3]) -> String {
    let [alpha, beta, gamma, delta] = conic.coefficients();
    let term = |coefficient: i64, letters: String, first: bool| {
        let sign = [["", "−"], [" + ", " − "]][usize::from(!first)][usize::from(coefficient < 0)];
        let size = if coefficient.abs() == 1 && !letters.is_empty() {
            String::new()
        } else {
            coefficient.abs().to_string()
        };
        format!("{sign}{size}{letters}")
    };
    let mut left = String::new();
    for (coefficient, letters) in
        [(alpha, format!("{x}²")), (beta, format!("{x}{y}")), (gamma, format!("{y}²"))]
    {
        if coefficient != 0 {
            left += &term(coefficient, letters, left.is_empty());
        }
    }
    format!(
        "{left} = {}",
        term(delta, if z.is_empty() { String::new() } else { format!("{z}²") }, true)
    )
}
