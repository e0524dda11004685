//! The class that three numbers name.

use hexwell::math::{Error, SimilarityClass, Triple};
use num_integer::Integer;

use super::Reading;

pub fn reading(numbers: [i128; 3]) -> Result<Reading, String> {
    class(numbers).map(|(class, source)| Reading::of_class(class, &format!("from {source}")))
}

/// The class, and what kind of triple the numbers are.
pub fn class(numbers: [i128; 3]) -> Result<(SimilarityClass, String), String> {
    let written = list(numbers);
    if numbers.iter().any(|&number| number < 0) {
        return Err(format!("{written} is not a triple: a triangle’s sides are not negative."));
    }
    let common = numbers.iter().fold(0, |common, number| number.gcd(&common)).max(1);
    let mut sorted = numbers.map(|number| number / common);
    let [p, r, q] = sorted;
    sorted.sort_unstable();
    let [least, middle, greatest] = sorted;
    if greatest > 2 * i128::from(hexwell::math::MAX_INDEX) {
        return Err(Error::IndexTooLarge.to_string());
    }
    // The side opposite 60° is the middle one, and that opposite 120° the greatest.
    let (sides, kind) = if least * least - least * greatest + greatest * greatest == middle * middle
    {
        ([least, greatest, middle], "triple")
    } else if least * least + least * middle + middle * middle == greatest * greatest {
        ([least, least + middle, greatest], "120° triple")
    } else if p * p + 3 * r * r == q * q && 2 * p <= q {
        // Lemma 4.4, backwards.
        let shared = (r - p).gcd(&(2 * r));
        ([r - p, 2 * r, q].map(|side| side / shared), "angle form’s solution")
    } else {
        return Err(format!(
            "{written} is not an Eisenstein triple: in no order is a² − ab + b² = c², or a² + ab + b² = c²."
        ));
    };
    let [a, b, c] = sides.map(|side| side as u64);
    let triple = Triple::new(a, b, c).map_err(|error| error.to_string())?;
    let reduced = if common > 1 || kind != "triple" {
        format!(", reduced to {}", list(sides))
    } else {
        String::new()
    };
    Ok((triple.class(), format!("the {kind} {written}{reduced}")))
}

fn list([a, b, c]: [i128; 3]) -> String {
    format!("{a}, {b}, {c}").replace('-', "−")
}
