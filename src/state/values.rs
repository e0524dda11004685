//! Reading and writing the values of keys.

use std::fmt::Display;

use hexwell::math::{Eisenstein, SimilarityClass};

use crate::notation::number::{integers, positive};

pub fn is_word(text: &str, word: &str) -> bool {
    text.trim().eq_ignore_ascii_case(word)
}

/// Nothing has this many positions, and it fits a 32-bit `usize`.
const MAX_POSITION: u64 = 1 << 30;

/// Positions count from 1 in text, and from 0 in the state.
pub fn position(text: &str) -> Result<usize, String> {
    positive(text).map(|count| (count - 1).min(MAX_POSITION) as usize)
}

pub fn position_text(position: Option<usize>) -> String {
    optional(position.map(|position| position + 1))
}

/// `x1,y1,x2,y2`.
pub fn basis(text: &str) -> Result<[Eisenstein; 2], String> {
    integers(text).map(|[x1, y1, x2, y2]| [Eisenstein::new(x1, y1), Eisenstein::new(x2, y2)])
}

pub fn basis_text([u, v]: [Eisenstein; 2]) -> String {
    list([u.x, u.y, v.x, v.y])
}

/// `m,n`.
pub fn class(text: &str) -> Result<SimilarityClass, String> {
    let [m, n] = integers(text)?.map(|value| value.max(0) as u64);
    SimilarityClass::new(m, n).map_err(|error| error.to_string())
}

pub fn class_text(class: SimilarityClass) -> String {
    list(<[u64; 2]>::from(class.pair()))
}

pub fn list<T: Display>(values: impl IntoIterator<Item = T>) -> String {
    values.into_iter().map(|value| value.to_string()).collect::<Vec<_>>().join(",")
}

/// The value's text, or none.
pub fn optional(value: Option<impl Display>) -> String {
    value.map_or_else(String::new, |value| value.to_string())
}

/// The integers of a group of fields, as the array that their key needs.
pub fn exactly<const N: usize>(numbers: &[i64]) -> Result<[i64; N], String> {
    numbers.try_into().map_err(|_| format!("It needs {N} numbers."))
}
