//! The Find field, and what it says before Enter.

use maud::{Markup, html};

use crate::{
    markup::{offers, readings},
    notation::find::{self, EXAMPLES, Found},
    state::Session,
};

pub fn search(session: &Session) -> Markup {
    let drafts = session.drafts();
    let (draft, found) = (drafts.text("find"), session.found());
    let text = draft.or(found.map(|(text, _)| text)).unwrap_or("");
    let is_refused =
        drafts.errors().any(|(field, _)| field.id == "find") && !drafts.is_typing_in("find");
    html! {
        input #find type="text" value=(text) data-key="find" data-typing[drafts.is_typing_in("find")]
            placeholder="Find a triple, basis, angle or path, such as 3, 8, 7" aria-label="Find"
            aria-describedby="find-reading" aria-invalid=[is_refused.then_some("true")] aria-keyshortcuts="/"
            autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="go";
        #find-reading aria-live="polite" {
            @if text.trim().is_empty() && !is_refused {
                (examples())
            } @else if draft.is_some() {
                (reading(find::read(text), is_refused))
            } @else if let Some((_, Found::One { others, .. })) = found {
                (alternatives(others))
            }
        }
    }
}

fn examples() -> Markup {
    html! {
        .examples {
            @for (text, label) in EXAMPLES {
                button.quiet type="button" data-ui={ "find:" (text) } { (text) " " span.muted { (label) } }
            }
        }
    }
}

fn reading(found: Result<Found, String>, is_refused: bool) -> Markup {
    html! {
        @match found {
            Ok(Found::One { reading, others }) => {
                p { kbd { "Enter" } " selects " (reading.words) "." }
                (alternatives(&others))
            }
            Ok(found) => p { "That is ambiguous. Choose one: " (offers(&readings(found))) },
            // Text that is only half typed is no error yet.
            Err(why) => p #find-error class=(if is_refused { "error" } else { "muted" }) { (why) },
        }
    }
}

fn alternatives(others: &[find::Reading]) -> Markup {
    html! { @if !others.is_empty() { p { "Or did you mean: " (offers(others)) } } }
}

/// How the last text was read, for the status line.
pub fn notice(session: &Session) -> Markup {
    html! {
        @if let Some((_, Found::One { reading, .. })) = session.found() {
            p.muted { "Found " (reading.words) "." }
        }
    }
}
