//! The page as it is printed: the figures, the facts and the link, on one sheet.

use maud::{Markup, html};

use super::qr_code;
use crate::{
    markup::prose,
    views::{self, Pane, common::Context},
};

/// Each pane in sight gets an empty canvas, `#handout-PANE`.
pub fn handout(context: &Context, address: Option<&str>) -> Markup {
    let lattice = views::LATTICE.words(context);
    let facts = lattice.drawers.iter().find(|drawer| drawer.id == "facts");
    html! {
        .title.answer { (lattice.heading) }
        @if let Some(place) = &context.state.lesson {
            p.lesson {
                strong { bdi { (prose(place.lesson.shown_title())) } ". " }
                bdi.written { (prose(&place.current().text)) }
            }
        }
        .figures {
            @for pane in Pane::BOTH.into_iter().filter(|pane| pane.is_in_sight(context.state)) {
                figure {
                    canvas #{ "handout-" (pane.name()) } {}
                    figcaption.answer { (pane.view(context.state).words(context).sentence) }
                }
            }
        }
        .facts.answer { @if let Some(facts) = facts { ((facts.content)(context)) } }
        @if let Some(address) = address {
            .link {
                @if let Some(code) = qr_code(address) { (code) }
                // The link of a member names its class.
                p.answer { "Hexwell: " (address) }
            }
        }
    }
}
