//! MathML.

use std::fmt::Display;

use maud::{Markup, html};

pub fn mn(value: impl Display) -> Markup {
    html! { mn { (value.to_string().replace('-', "−")) } }
}

pub fn fraction(top: Markup, bottom: Markup) -> Markup {
    html! { mfrac { mrow { (top) } mrow { (bottom) } } }
}

/// The brackets are drawn by CSS: without a mathematical font, MathML's own do not stretch.
pub fn matrix(entries: &[Markup], columns: usize) -> Markup {
    html! {
        mtable.matrix {
            @for row in entries.chunks(columns) { mtr { @for entry in row { mtd { (entry) } } } }
        }
    }
}

/// A formula on a line of its own.
pub fn formula(mathml: Markup) -> Markup {
    html! {
        .scroll.formula tabindex="0" role="group" aria-label="Formula" {
            math displaystyle="true" { (mathml) }
        }
    }
}
