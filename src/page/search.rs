//! The Find field, and what it says before Enter.

use maud::{Markup, html};

use crate::{
    markup::{answer, offers},
    notation::find::{self, EXAMPLES, Found},
    state::Session,
};

pub fn search(session: &Session) -> Markup {
    let field_texts = session.field_texts();
    let draft = field_texts.text("find");
    let text = draft.or(session.found().map(|(text, _)| text)).unwrap_or("");
    let is_refused = field_texts.errors().any(|(field, _)| field.id == "find")
        && !field_texts.is_typing_in("find");
    let found = match draft {
        Some(_) if text.trim().is_empty() && !is_refused => None,
        Some(_) => Some(find::read(text)),
        None => session.found().map(|(_, found)| found.clone()),
    };
    // After Enter the offers stay, even where the field gives up the focus, as on a phone.
    let stays = !field_texts.is_typing_in("find")
        && found.as_ref().is_some_and(|found| !found.offers.is_empty());
    html! {
        input #find type="text" value=(text) data-key="find" data-typing[field_texts.is_typing_in("find")]
            placeholder="Find a triple, basis, angle or path, such as 3, 8, 7" aria-label="Find"
            aria-describedby="find-reading" aria-invalid=[is_refused.then_some("true")] aria-keyshortcuts="/"
            autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="go";
        #find-reading aria-live="polite" data-stays[stays] {
            @if stays {
                button #find-dismiss .icon.quiet type="button" aria-label="Close the offers" title="Close" { "×" }
            }
            @match &found {
                None => (examples()),
                Some(found) => {
                    @if draft.is_some() { (outcome(found, is_refused)) }
                    (alternatives(session, found))
                }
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

/// What Enter would select, or why it selects nothing.
fn outcome(found: &Found, is_refused: bool) -> Markup {
    html! {
        @match &found.reading {
            Ok(reading) => p { kbd { "Enter" } " selects" (answer(html! { " " (reading.words) })) "." },
            Err(_) if found.is_ambiguous() => {}
            // Text that is only half typed is no error yet.
            Err(why) => p #find-error class=(if is_refused { "error" } else { "muted" }) { (why) },
        }
    }
}

fn alternatives(session: &Session, found: &Found) -> Markup {
    let question = match found.reading {
        Ok(_) => "Or did you mean: ",
        Err(_) if found.is_ambiguous() => "That is ambiguous. Choose one: ",
        Err(_) => "Did you mean: ",
    };
    html! { @if !found.offers.is_empty() { p { (question) (offers(session, &found.offers)) } } }
}

/// How the last text was read, for the status line.
pub fn notice(session: &Session) -> Markup {
    html! {
        @if let Some((_, Found { reading: Ok(reading), .. })) = session.found() {
            p.muted { (answer(html! { "Found " (reading.words) "." })) }
        }
    }
}
