//! Numbers as people type them. Every field and every link value goes through here.

mod latex;
mod scan;
mod spelling;
mod write;

use hexwell::math::MAX_INDEX;
pub(super) use latex::printed;
pub use spelling::{LINE_BREAK, SUPERSCRIPTS};
pub(super) use spelling::{ascii, ends_cell};
pub use write::{decade, degrees, fixed, short, spaced, superscript, trimmed};

use super::{expression::Cursor, numeral::Expected, problem::Problem, value::Value};

/// The most characters in a field.
pub const MAX_LENGTH: usize = 200;

const NOT_WHOLE: &str = "is not a whole number.";
const TOO_LARGE: &str = "is too large: the limit is 10¹⁸.";
pub(super) const AMBIGUOUS: &str =
    "is ambiguous: its separator could mark thousands or decimals. Write the digits alone.";

/// Users' text in quotation marks, cut short if it is long.
pub fn quoted(text: &str) -> String {
    // Dropping a tab would show two numbers as one.
    let text = text.trim().replace(ends_cell, " ");
    let mut chars = text.chars().filter(|c| !c.is_control());
    let start: String = chars.by_ref().take(24).collect();
    format!("“{start}{}”", if chars.next().is_some() { "…" } else { "" })
}

pub(super) fn is_too_long(text: &str) -> bool {
    text.chars().nth(MAX_LENGTH).is_some()
}

fn refusal(text: &str, why: &str) -> String {
    format!("{} {why}", quoted(text))
}

fn read(text: &str, expected: Expected) -> Result<Value, String> {
    if is_too_long(text) {
        return Err(format!("The text is too long: the limit is {MAX_LENGTH} characters."));
    }
    let plain = spelling::plain(text);
    if plain.is_empty() {
        return Err("A number is needed, and this is empty.".into());
    }
    // Even beside an operator: the cells `12` and `-3` are not 9.
    if plain.contains('\t') {
        let why = "looks like several cells: it has a tab or a line break inside. Give one number.";
        return Err(refusal(text, why));
    }
    let tokens = scan::tokens(&plain, expected);
    let mut cursor = Cursor::new(&tokens);
    let why = match cursor.value() {
        Ok(Some(value)) if cursor.rest.is_empty() => return Ok(value),
        Err(Problem::Ambiguous(_)) => AMBIGUOUS,
        Err(Problem::TooLarge) => TOO_LARGE,
        Err(Problem::Exponent) => NOT_WHOLE,
        _ if expected == Expected::Fraction => "cannot be read as a number. Try 75 or 81.5.",
        _ => "cannot be read as a number. Try 1925 or 10^6.",
    };
    Err(refusal(text, why))
}

/// An integer within ±10¹⁸.
pub fn integer(text: &str) -> Result<i64, String> {
    match read(text, Expected::Whole)?.whole() {
        Some(value) if value.unsigned_abs() <= MAX_INDEX.into() => Ok(value as i64),
        Some(_) => Err(refusal(text, TOO_LARGE)),
        None => Err(refusal(text, NOT_WHOLE)),
    }
}

/// An integer from 1 to 10¹⁸.
pub fn positive(text: &str) -> Result<u64, String> {
    match integer(text)? {
        value @ 1.. => Ok(value as u64),
        _ => Err(format!("{} is too small: it must be positive, at least 1.", quoted(text))),
    }
}

/// A number that may have a fraction, so that a lone point or comma is a decimal mark.
pub fn decimal(text: &str) -> Result<f64, String> {
    read(text, Expected::Fraction)?.real().ok_or_else(|| refusal(text, "is not a real number."))
}

/// A list of integers, as in `3,1,1,3`, `(3, 1), (1, 3)` or `1,925; 0; 0; 1`.
pub fn integers<const N: usize>(text: &str) -> Result<[i64; N], String> {
    let mut values = [0; N];
    for (value, item) in values.iter_mut().zip(items(text, N)?) {
        *value = integer(item)?;
    }
    Ok(values)
}

/// A list of [`decimal`]s.
pub fn decimals<const N: usize>(text: &str) -> Result<[f64; N], String> {
    let mut values = [0.0; N];
    for (value, item) in values.iter_mut().zip(items(text, N)?) {
        *value = decimal(item)?;
    }
    Ok(values)
}

fn items(text: &str, count: usize) -> Result<Vec<&str>, String> {
    let separators: [&[char]; 4] = [
        &[';', LINE_BREAK],
        &[';', LINE_BREAK, ',', '，'],
        &[';', LINE_BREAK, ',', '，', ' ', '(', ')'],
        &[';', LINE_BREAK, ',', '，', ' ', '(', ')', '\t', '\r', '\n'],
    ];
    separators
        .into_iter()
        .map(|separators| {
            let items = text
                .split(separators)
                .map(|item| item.trim_matches(&['(', ')', '[', ']', ' '][..]));
            items.filter(|item| !item.is_empty()).collect::<Vec<_>>()
        })
        .find(|items| items.len() == count)
        .ok_or_else(|| {
            format!("{} must be {count} numbers with commas between them.", quoted(text))
        })
}

#[cfg(test)]
mod tests;
