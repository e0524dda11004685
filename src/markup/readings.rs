//! Find's offers, as buttons.

use maud::{Markup, html};

use super::{answer, button, rhombus};
use crate::{
    notation::find::Offer,
    state::{Session, find},
};

pub fn offers(session: &Session, offers: &[Offer]) -> Markup {
    html! { span.offers { @for offer in offers { (offer_button(session, offer)) } } }
}

/// With the answers hidden, only the convention shows.
fn offer_button(session: &Session, offer: &Offer) -> Markup {
    let target = offer.reading.target;
    // Which class an index gives depends on the one that is selected.
    let after = session.state().after([find::selecting(target)]);
    let class = after.ok().and_then(|state| state.selection.lattice.class());
    let label = html! {
        @if let Some(class) = class { (answer(rhombus(class))) }
        span { (answer(html! { (offer.reading.words) ", " })) span.convention { (offer.convention) } }
    };
    button(&find::commands(target), label)
}
