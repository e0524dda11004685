//! Numbers as the page writes them.

use std::fmt::Display;

use super::spelling::SUPERSCRIPTS;

/// A number with this many decimal places, 18 at most.
///
/// It goes through an integer, which is quicker than formatting a float.
pub fn fixed(value: f64, places: usize) -> String {
    let unit = 10u64.pow(places as u32);
    let (whole, fraction) =
        (value.abs().trunc(), (value.abs().fract() * unit as f64).round() as u64);
    let (whole, fraction) = (whole as u128 + u128::from(fraction / unit), fraction % unit);
    let sign = if value < 0.0 && (whole, fraction) != (0, 0) { "-" } else { "" };
    if places == 0 {
        format!("{sign}{whole}")
    } else {
        format!("{sign}{whole}.{fraction:0places$}")
    }
}

/// A number with at most this many decimal places, and no zeros at the end of them.
pub fn trimmed(value: f64, places: usize) -> String {
    let mut text = fixed(value, places);
    while places > 0 && text.ends_with('0') {
        text.pop();
    }
    if text.ends_with('.') {
        text.pop();
    }
    text
}

/// An angle in degrees, with enough places that only 60° reads as 60°, and only 90° as 90°.
pub fn degrees(value: f64) -> String {
    let from_end = if value < 60.0 + 1e-12 { 0.0 } else { (value - 60.0).min(90.0 - value) };
    let places =
        if from_end > 0.0 { (1.0 - from_end.log10().floor()).clamp(2.0, 14.0) } else { 0.0 };
    trimmed(value, places as usize) + "°"
}

/// A natural number, spaced in threes from a million on.
pub fn spaced(value: &dyn Display) -> String {
    let digits = value.to_string();
    let mut text = String::new();
    for (at, digit) in digits.chars().enumerate() {
        if digits.len() > 6 && at > 0 && (digits.len() - at).is_multiple_of(3) {
            text.push(' ');
        }
        text.push(digit);
    }
    text
}

pub fn superscript(value: u64) -> String {
    value.to_string().bytes().map(|digit| SUPERSCRIPTS[usize::from(digit - b'0')]).collect()
}

/// A round number, as `2.5×10⁶` from a million on.
pub fn short(value: f64) -> String {
    if value.abs() < 999_999.5 {
        return trimmed(value, 0);
    }
    let exponent = (value.abs().log10() + 1e-9).floor();
    let power = format!("10{}", superscript(exponent as u64));
    match trimmed(value / 10f64.powi(exponent as i32), 3) {
        one if one == "1" => power,
        mantissa => format!("{mantissa}×{power}"),
    }
}

/// The greatest power of ten that is at most a positive number.
pub fn decade(value: f64) -> f64 {
    10f64.powi(value.log10().floor() as i32)
}
