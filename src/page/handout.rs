//! The page as it is printed: the figures, the facts and the link, on one sheet.

use maud::{Markup, html};

use super::qr_code;
use crate::{
    markup::prose,
    views::{self, Pane, common::Context},
};

/// Each pane in sight gets an empty canvas, `#handout-PANE`.
pub fn handout(context: &Context, address: &str) -> Markup {
    let lattice = views::LATTICE.words(context);
    let facts = lattice.drawers.iter().find(|drawer| drawer.id == "facts");
    html! {
        .title { (lattice.heading) }
        @if let Some((lesson, step)) = context.state.lesson.map(|place| place.content()) {
            p.lesson { strong { (lesson.title) ". " } (prose(&step.text)) }
        }
        .figures {
            @for pane in Pane::BOTH.into_iter().filter(|pane| pane.is_in_sight(context.state)) {
                figure {
                    canvas #{ "handout-" (pane.name()) } {}
                    figcaption { (pane.view(context.state).words(context).sentence) }
                }
            }
        }
        .facts { @if let Some(facts) = facts { ((facts.content)(context)) } }
        .link { (qr_code(address)) p { "Hexwell: " (address) } }
    }
}
