use std::fmt::Display;

use maud::{Markup, Render, html};

use crate::notation::number;

/// An integer. A long one is spaced in threes by CSS alone, so that copying gives plain digits.
pub fn int(value: impl Display) -> Markup {
    written_integer(&value.to_string())
}

fn written_integer(text: &str) -> Markup {
    let (sign, digits) = text.strip_prefix('-').map_or(("", text), |digits| ("−", digits));
    let spaced = number::spaced(&digits);
    html! {
        @if spaced == digits {
            (sign) (digits)
        } @else {
            span.digits {
                (sign)
                (joined(spaced.split_whitespace().map(|group| html! { span { (group) } }), html! { wbr; }))
            }
        }
    }
}

pub fn fixed(value: f64, places: usize) -> String {
    number::fixed(value, places).replace('-', "−")
}

/// `1 class`, `2 classes`.
pub fn counted(count: u64, one: &str, many: &str) -> Markup {
    html! { (int(count)) " " (if count == 1 { one } else { many }) }
}

pub fn joined(items: impl IntoIterator<Item = impl Render>, between: impl Render) -> Markup {
    html! { @for (at, item) in items.into_iter().enumerate() { @if at > 0 { (between) } (item) } }
}
