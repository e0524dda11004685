//! Find's readings, as buttons.

use maud::{Markup, html};

use super::button;
use crate::{
    notation::find::{Found, Reading},
    state::find::commands,
};

pub fn offers(readings: &[Reading]) -> Markup {
    html! { span.offers { @for reading in readings { (button(&commands(reading.target), &reading.words)) } } }
}

/// Every reading, the likeliest first.
pub fn readings(found: Found) -> Vec<Reading> {
    match found {
        Found::One { reading, others } => [vec![reading], others].concat(),
        Found::Ambiguous(readings) => readings,
    }
}
