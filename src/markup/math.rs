//! Matrices and displayed formulas. They are HTML, as MathML copies as run-together digits.

use std::fmt::Display;

use maud::{Markup, html};

pub fn mn(value: impl Display) -> Markup {
    html! { (value.to_string().replace('-', "−")) }
}

/// Its punctuation is not seen, but makes it copy and read aloud as `[[a, b], [c, d]]`.
pub fn matrix(entries: &[Markup], columns: usize) -> Markup {
    let rows = entries.len() / columns;
    let before = |row, column| match (row, column) {
        (0, 0) => "[[",
        (_, 0) => "[",
        _ => "",
    };
    let after = |row, column| match (row + 1 == rows, column + 1 == columns) {
        (_, false) => ",",
        (false, true) => "],",
        (true, true) => "]]",
    };
    html! {
        span.matrix.math {
            @for (row, entries) in entries.chunks(columns).enumerate() {
                span {
                    @for (column, entry) in entries.iter().enumerate() {
                        span { span.copied { (before(row, column)) } (entry) span.copied { (after(row, column)) } }
                    }
                }
            }
        }
    }
}

/// A formula on a line of its own.
pub fn formula(content: Markup) -> Markup {
    html! { .scroll.formula.math tabindex="0" role="group" aria-label="Formula" { (content) } }
}
