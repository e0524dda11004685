//! How points, slopes and equations are written.

use hexwell::math::Conic;
use num_integer::Integer;

use super::lines::LineDirection;

/// `(8/7, 3/7)`, for a solution with z > 0.
pub fn point_name([x, y, z]: [i128; 3]) -> String {
    let fraction = |numerator: i128| {
        let divisor = numerator.gcd(&z);
        match z / divisor {
            1 => (numerator / divisor).to_string(),
            denominator => format!("{}/{denominator}", numerator / divisor),
        }
    };
    format!("({}, {})", fraction(x), fraction(y)).replace('-', "−")
}

pub fn slope_name((m, n): LineDirection) -> String {
    if m == 0 { "vertical".into() } else { format!("slope ${}/{}$", n * m.signum(), m.abs()) }
}

/// `x² − xy + y² = z²`, in the given letters.
pub fn equation(conic: Conic, [x, y, z]: [&str; 3]) -> String {
    let [alpha, beta, gamma, delta] = conic.coefficients();
    let left =
        sum(&[(alpha, format!("{x}²")), (beta, format!("{x}{y}")), (gamma, format!("{y}²"))]);
    let right = sum(&[(delta, format!("{z}²"))]);
    format!("{left} = {right}")
}

/// Terms with their coefficients, less those that are zero.
fn sum(terms: &[(i64, String)]) -> String {
    let mut text = String::new();
    for (coefficient, letters) in terms {
        let sign = match (coefficient.signum(), text.is_empty()) {
            (0, _) => continue,
            (1, true) => "",
            (1, false) => " + ",
            (_, true) => "−",
            (_, false) => " − ",
        };
        text += sign;
        if coefficient.abs() != 1 {
            text += &coefficient.abs().to_string();
        }
        text += letters;
    }
    text
}
