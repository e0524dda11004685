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

/// The line that stands for a class, on one of the paper's conics.
pub fn line_of(conic: Conic, class: SimilarityClass) -> Option<(i64, i64)> {
    let (m, n) = match conic {
        Conic::NORM_FORM => class.pair(),
        Conic::ANGLE_FORM => class.angle_parameters(),
        _ => return None,
    };
    Some((m as i64, n as i64))
}

/// `(8/7, 3/7)`.
pub fn point_name([x, y, z]: [i128; 3]) -> String {
    let fraction = |top: i128| match primitive([top, 0, z]) {
        [top, _, 1] => top.to_string(),
        [top, _, bottom] => format!("{top}/{bottom}"),
    };
    format!("({}, {})", fraction(x), fraction(y)).replace('-', "−")
}

/// A solution divided by its common factor, with z ≥ 0.
pub fn primitive(solution: [i128; 3]) -> [i128; 3] {
    let [x, y, z] = solution.map(i128::unsigned_abs);
    let divisor = x.gcd(&y).gcd(&z).max(1) as i128;
    solution.map(|value| value / if solution[2] < 0 { -divisor } else { divisor })
}

/// The directions of the simplest lines: for the paper's conics, those of the smallest classes.
pub fn simple_directions(conic: Conic) -> Vec<(i64, i64)> {
    match conic {
        Conic::NORM_FORM | Conic::ANGLE_FORM => {
            let classes = classes_between(60.0, 90.0, 100).into_iter().flatten();
            classes.filter_map(|class| line_of(conic, class)).collect()
        }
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
        let size =
            if coefficient.abs() == 1 { String::new() } else { coefficient.abs().to_string() };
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
    format!("{left} = {}", term(delta, format!("{z}²"), true))
}
