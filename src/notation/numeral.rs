//! One number in digits: which mark groups thousands, and which starts the decimals.

use super::{problem::Problem, value::Value};

pub const SEPARATORS: &[char] = &['.', ',', ' ', '\'', '_'];

/// GP prints 38 digits, which is more than exact arithmetic holds or a float needs.
const MOST_DECIMALS: usize = 24;
/// 10 to this power still fits a denominator.
const MOST_PLACES: i64 = 36;

/// What the place of a numeral leads one to expect, which settles what a lone point or comma is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expected {
    Whole,
    /// The number before `e3` or `× 10³`.
    Mantissa,
    Fraction,
}

/// The number `digits` / 10^`places`.
#[derive(Clone, Copy, Debug)]
pub struct Numeral {
    digits: i128,
    places: u32,
    /// The decimal places as written, with the zeros at their end: 3 for `1.50e-1`.
    pub written_places: i64,
}

enum Flaw {
    Malformed,
    Ambiguous,
    TooLarge,
}

impl Numeral {
    /// Reads digits, separators and any exponent, as in `1,925.00` or `1.925e3`.
    pub fn read(text: &str, expected: Expected) -> Result<Self, Problem> {
        read(text, expected).map_err(|flaw| match flaw {
            Flaw::Malformed => Problem::Malformed(text.into()),
            Flaw::Ambiguous => Problem::Ambiguous(text.into()),
            Flaw::TooLarge => Problem::TooLarge,
        })
    }

    pub fn value(self) -> Value {
        Value::ratio(self.digits, 10i128.pow(self.places))
    }

    pub fn float(self) -> f64 {
        self.digits as f64 / 10f64.powi(self.places as i32)
    }
}

fn read(text: &str, expected: Expected) -> Result<Numeral, Flaw> {
    let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let is_mantissa = expected == Expected::Whole && mantissa != text;
    let expected = if is_mantissa { Expected::Mantissa } else { expected };
    let mantissa = mantissa.strip_suffix(['.', ',']).unwrap_or(mantissa);
    if mantissa.is_empty() {
        return Err(Flaw::Malformed);
    }
    let (whole, written) = split_at_decimal_mark(mantissa, expected)?;
    check_groups(whole)?;
    let exponent = read_exponent(exponent)?;

    let significant = written.trim_end_matches('0');
    let decimals = &significant[..significant.len().min(MOST_DECIMALS)];
    let digits: String =
        whole.chars().chain(decimals.chars()).filter(char::is_ascii_digit).collect();
    let mut digits: i128 = format!("0{digits}").parse().map_err(|_| Flaw::TooLarge)?;
    let places = decimals.len() as i64 - exponent;
    let power = |exponent: i64| 10i128.checked_pow(exponent.try_into().ok()?);
    if places < 0 {
        digits =
            power(-places).and_then(|power| digits.checked_mul(power)).ok_or(Flaw::TooLarge)?;
    }
    let is_cut = decimals != significant || places > MOST_PLACES && digits != 0;
    if places > MOST_PLACES {
        digits = power(places - MOST_PLACES).map_or(0, |power| digits / power);
    }
    // What is cut off must not leave a whole number.
    if is_cut && digits % 10 == 0 {
        digits += 1;
    }
    Ok(Numeral {
        digits,
        places: places.clamp(0, MOST_PLACES) as u32,
        written_places: written.len() as i64 - exponent,
    })
}

fn read_exponent(text: &str) -> Result<i64, Flaw> {
    use std::num::IntErrorKind::{NegOverflow, PosOverflow};
    match text.replace('_', "").parse::<i32>() {
        Ok(exponent) => Ok(exponent.into()),
        Err(error) if *error.kind() == PosOverflow => Err(Flaw::TooLarge),
        Err(error) if *error.kind() == NegOverflow => Ok(i32::MIN.into()),
        Err(_) => Err(Flaw::Malformed),
    }
}

fn split_at_decimal_mark(text: &str, expected: Expected) -> Result<(&str, &str), Flaw> {
    let Some(at) = text.rfind(SEPARATORS) else { return Ok((text, "")) };
    let head = &text[..at];
    let mark = text.as_bytes()[at];
    let tail = &text[at + 1..];
    if !matches!(mark, b'.' | b',') || head.contains(char::from(mark)) {
        return Ok((text, ""));
    }
    let could_be_thousands =
        tail.len() == 3 && !head.starts_with('0') && (1..=3).contains(&head.len());
    let has_fraction = tail.bytes().any(|digit| digit != b'0');
    match mark {
        // `1,925.00`: the other mark has settled it.
        _ if head.contains(&['.', ','][..]) => Ok((head, tail)),
        _ if head.contains(SEPARATORS) && tail.len() == 3 => Err(Flaw::Ambiguous),
        // Before an exponent, `1,925` could be either; a point is plainly the decimal mark.
        b',' if expected == Expected::Mantissa && tail.len() == 3 => Err(Flaw::Ambiguous),
        _ if expected != Expected::Whole => Ok((head, tail)),
        b',' if could_be_thousands => Ok((text, "")),
        b',' if has_fraction || tail.len() == 3 => Err(Flaw::Ambiguous),
        _ if could_be_thousands => Err(Flaw::Ambiguous),
        _ => Ok((head, tail)),
    }
}

/// Groups must be threes, or the Indian twos before a last three. Underscores may go anywhere.
fn check_groups(whole: &str) -> Result<(), Flaw> {
    let Some(separator) = whole.chars().find(|c| SEPARATORS.contains(c)) else { return Ok(()) };
    let groups: Vec<&str> = whole.split(separator).collect();
    if groups.iter().any(|group| group.is_empty() || group.contains(SEPARATORS)) {
        return Err(Flaw::Malformed);
    }
    let [first, middle @ .., last] = &groups[..] else { return Ok(()) };
    let regular =
        |size: usize| first.len() <= size && middle.iter().all(|group| group.len() == size);
    if separator == '_' || last.len() == 3 && (regular(3) || regular(2)) {
        Ok(())
    } else {
        Err(Flaw::Ambiguous)
    }
}
