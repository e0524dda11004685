//! Mathematics inside sentences.

use maud::{Markup, Render, html};

use super::formula;
use crate::state::Named;

/// Plain text in which each part between `$…$` is set as mathematics. A dollar sign that has no
/// partner, or has a backslash before it, is just a dollar sign.
pub fn prose(text: &str) -> Markup {
    let mut rest = text;
    let mut parts = Vec::new();
    while let Some((before, after)) = rest.split_once('$') {
        rest = after;
        if let Some(before) = before.strip_suffix('\\') {
            parts.push(html! { (before) "$" });
        } else if let Some((inside, after)) = split_off_formula(after) {
            parts.push(html! { (before) (symbols(inside)) });
            rest = after;
        } else {
            parts.push(html! { (before) "$" });
        }
    }
    html! { @for part in parts { (part) } (rest) }
}

/// The formula at the start of a text, and what follows it. Two prices in a sentence are none.
fn split_off_formula(text: &str) -> Option<(&str, &str)> {
    if let Some(displayed) = text.strip_prefix('$') {
        return displayed.split_once("$$");
    }
    let (inside, after) = text.split_once('$')?;
    let is_price = inside.ends_with(' ') && after.starts_with(|next: char| next.is_ascii_digit());
    (!is_price).then_some((inside, after))
}

/// A formula in the mathematical face, with its letters in italics.
pub fn symbols(text: &str) -> Markup {
    html! { span.math { (formula::set(text)) } }
}

/// Words that light up their [`Term`](crate::views::common::Term) when they are pointed at or have
/// the focus.
pub fn term(term: impl Named, content: impl Render) -> Markup {
    html! { span.term data-term=(term.name()) tabindex="0" { (content) } }
}
