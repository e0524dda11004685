//! The class that three numbers name.

use hexwell::math::{Error, SimilarityClass, Triple};
use num_integer::Integer;

use super::{Reading, Refusal};

pub fn reading(numbers: [i128; 3]) -> Result<Reading, Refusal> {
    class(numbers).map(|(class, source)| Reading::of_class(class, &format!("from {source}")))
}

/// The class, and what kind of triple the numbers are.
pub fn class(numbers: [i128; 3]) -> Result<(SimilarityClass, String), Refusal> {
    if numbers.iter().any(|&number| number < 0) {
        return Err(Refusal::NegativeSide(numbers));
    }
    let common = numbers.iter().fold(0, |common, number| number.gcd(&common)).max(1);
    let [p, r, q] = numbers.map(|number| number / common);
    let greatest = p.max(r).max(q);
    if greatest > 2 * i128::from(hexwell::math::MAX_INDEX) {
        return Err(Error::IndexTooLarge.into());
    }
    let least = p.min(r).min(q);
    let middle = p + r + q - least - greatest;
    // The side opposite 60° is the middle one, and that opposite 120° the greatest.
    let has_60_degrees = least * least - least * greatest + greatest * greatest == middle * middle;
    let (sides, kind) = if has_60_degrees {
        ([least, greatest, middle], "triple")
    } else if least * least + least * middle + middle * middle == greatest * greatest {
        ([least, least + middle, greatest], "120° triple")
    } else if p * p + 3 * r * r == q * q && 2 * p <= q {
        // Lemma 4.4, backwards.
        let shared = (r - p).gcd(&(2 * r));
        ([r - p, 2 * r, q].map(|side| side / shared), "angle form’s solution")
    } else {
        return Err(Refusal::NotATriple(numbers));
    };
    let [a, b, c] = sides.map(|side| side as u64);
    let triple = Triple::new(a, b, c)?;
    let reduced = if common > 1 || !has_60_degrees {
        format!(", reduced to {}", list(sides))
    } else {
        String::new()
    };
    Ok((triple.class(), format!("the {kind} {}{reduced}", list(numbers))))
}

pub fn list([a, b, c]: [i128; 3]) -> String {
    format!("{a}, {b}, {c}").replace('-', "−")
}
