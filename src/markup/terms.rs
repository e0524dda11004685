//! Mathematics inside sentences.

use maud::{Markup, Render, html};

use crate::{drawing::UPRIGHT_NAMES, state::Named};

/// Plain text in which each part between `$…$` is set as mathematics, with its letters in italics.
pub fn prose(text: &str) -> Markup {
    html! {
        @for (at, part) in text.split('$').enumerate() {
            @if at % 2 == 0 { (part) } @else { (symbols(part)) }
        }
    }
}

/// A formula in the mathematical face, with its letters in italics.
pub fn symbols(text: &str) -> Markup {
    let is_variable = |c: char| c.is_ascii_alphabetic() || ('α'..='ω').contains(&c);
    let characters: Vec<char> = text.chars().collect();
    html! {
        span.math {
            @for run in characters.chunk_by(|&a, &b| is_variable(a) == is_variable(b)) {
                @let word = String::from_iter(run);
                @if is_variable(run[0]) && !UPRIGHT_NAMES.contains(&&word[..]) { var { (word) } }
                @else { (word) }
            }
        }
    }
}

/// Words that light up their [`Term`](crate::views::common::Term) when they are pointed at or have
/// the focus.
pub fn term(term: impl Named, content: impl Render) -> Markup {
    html! { span.term data-term=(term.name()) tabindex="0" { (content) } }
}
