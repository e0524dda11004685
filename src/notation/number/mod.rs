//! Numbers as people type them. Every field and every link value goes through here.

mod expression;
mod latex;
mod literal;
mod spelling;
mod write;

use hexwell::math::MAX_INDEX;
pub(super) use latex::printed;
pub use spelling::SUPERSCRIPTS;
pub(super) use spelling::{ascii, ends_cell};
pub use write::{decade, degrees, fixed, short, spaced, superscript, trimmed};

/// The most characters in a field.
pub const MAX_LENGTH: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Problem {
    Unreadable,
    Ambiguous,
    Cells,
    Fraction,
    TooLarge,
}

/// The exact number `digits` / 10^`places`.
#[derive(Clone, Copy)]
struct Decimal {
    digits: i128,
    places: u32,
}

/// Users' text in quotation marks, cut short if it is long.
pub fn quoted(text: &str) -> String {
    // Dropping a tab would show two numbers as one.
    let text = text.trim().replace(ends_cell, " ");
    let mut chars = text.chars().filter(|c| !c.is_control());
    let start: String = chars.by_ref().take(24).collect();
    format!("“{start}{}”", if chars.next().is_some() { "…" } else { "" })
}

pub(super) fn check_length(text: &str) -> Result<(), String> {
    match text.chars().nth(MAX_LENGTH) {
        Some(_) => Err(format!("The text is too long: the limit is {MAX_LENGTH} characters.")),
        None => Ok(()),
    }
}

fn read<T>(
    text: &str,
    fractions: bool,
    finish: fn(Decimal) -> Result<T, Problem>,
) -> Result<T, String> {
    check_length(text)?;
    let plain = spelling::plain(text);
    if plain.is_empty() {
        return Err("A number is needed, and this is empty.".into());
    }
    expression::evaluate(&plain, fractions).and_then(finish).map_err(|problem| {
        let why = match problem {
            Problem::Unreadable if fractions => "cannot be read as a number. Try 75 or 81.5.",
            Problem::Unreadable => "cannot be read as a number. Try 1925 or 10^6.",
            Problem::Ambiguous => "is ambiguous: its separator could mark thousands or decimals. Write the digits alone.",
            Problem::Cells => "looks like several cells: it has a tab or a line break inside. Give one number.",
            Problem::Fraction => "is not a whole number.",
            Problem::TooLarge => "is too large: the limit is 10¹⁸.",
        };
        format!("{} {why}", quoted(text))
    })
}

/// An integer within ±10¹⁸.
pub fn integer(text: &str) -> Result<i64, String> {
    read(text, false, |number| match number.whole()? {
        value if value.unsigned_abs() <= MAX_INDEX.into() => Ok(value as i64),
        _ => Err(Problem::TooLarge),
    })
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
    read(text, true, |number| Ok(number.digits as f64 / 10f64.powi(number.places as i32)))
}

/// A number exactly, as `(digits, places)` for digits / 10^places. It may pass 10¹⁸.
pub(super) fn exact(text: &str) -> Result<(i128, u32), String> {
    read(text, false, |number| Ok((number.digits, number.places)))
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
        &[';'],
        &[';', ',', '，'],
        &[';', ',', '，', ' ', '(', ')'],
        &[';', ',', '，', ' ', '(', ')', '\t', '\r', '\n'],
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
