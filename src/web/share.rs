//! The Share dialog, and the clipboard.

use js_sys::Reflect;
use maud::html;

use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::Clipboard;

use super::{
    address,
    dom::{self, by_id},
    editor,
};
use crate::{
    page::qr_code,
    state::{State, ThemeName, lesson::Provenance, link},
};

const NO_ADDRESS: &str = "This copy of the page has no address of its own, so no link can lead to it. Share from a hosted copy.";
const NO_LINK: &str = "This lesson is too long for a link. Save it as a file, or as an offline page, and hand that out.";

pub fn fill(state: &State) {
    let place = state.lesson.as_ref();
    let is_own = place.is_some_and(|place| !matches!(place.provenance, Provenance::BuiltIn(_)));
    let subject = if is_own { "lesson" } else { "picture" };
    dom::set_text(&by_id("share-heading"), &format!("Share a link to this {subject}"));
    dom::set_text(&by_id("share-status"), "");
    by_id("share-files").set_hidden(!is_own);
    by_id("share-offline").set_hidden(!editor::has_offline_page());

    let addresses =
        shared_address(state, false).and_then(|own| Ok((own, shared_address(state, true)?)));
    by_id("share-links").set_hidden(addresses.is_err());
    match addresses {
        Ok((address, embedded)) => show_links(address, &embedded, is_own),
        Err(why) => {
            by_id("share-code").set_inner_html(&html! { p.note { (why) } }.0);
            by_id("share-local").set_hidden(true);
            dom::input("share-link").set_value("");
            dom::input("share-embed").set_value("");
        }
    }
}

/// From the editor a link leads to the lesson's start, and otherwise to what is on screen.
fn shared_address(state: &State, is_embedded: bool) -> Result<String, &'static str> {
    if !address::exists() {
        return Err(NO_ADDRESS);
    }
    let mut shared = state.clone();
    shared.embed = is_embedded;
    // The theme belongs to this room. Only a course page may want its embed light or dark.
    shared.theme.take_if(|theme| !is_embedded || *theme == ThemeName::Projector);
    let link = match &state.lesson {
        Some(place) if state.is_editing() => {
            link::write_start(place, is_embedded).ok_or(NO_LINK)?
        }
        Some(_) if !link::holds_lesson(&shared) => return Err(NO_LINK),
        _ => link::write(&shared),
    };
    Ok(address::with_link(&link, state))
}

fn show_links(address: String, embedded: &str, is_own_lesson: bool) {
    let frame = html! {
        iframe src=(embedded) title="Hexwell" width="100%" height="640" style="border:0"
            allow="fullscreen; clipboard-write" {}
    };
    dom::input("share-embed").set_value(&frame.0);
    let local_starts = ["file:", "http://127.", "http://localhost"];
    by_id("share-local").set_hidden(!local_starts.iter().any(|start| address.starts_with(start)));
    let remedy = if is_own_lesson {
        "Put the link on your course page, or put the offline page there, whose links are short."
    } else {
        "Collapse some of the tree."
    };
    let code = qr_code(&address).unwrap_or_else(|| {
        html! { p.note { "This link is too long for a QR code that a room can scan. " (remedy) } }
    });
    by_id("share-code").set_inner_html(&code.0);
    copy(address, "share-link", "share-status");
}

/// Copies text. It is also put in a field, from which it can be copied by hand if that is refused.
pub fn copy(text: String, field: &str, status: &'static str) {
    let field = dom::input(field);
    field.set_hidden(false);
    // A text area has the same `value` and `select` as an input.
    field.set_value(&text);
    // There is no clipboard at all on a page that is not served securely.
    let clipboard = Reflect::get(&dom::window().navigator(), &"clipboard".into())
        .ok()
        .filter(|value| value.is_object());
    let writing = clipboard
        .map(|clipboard| JsFuture::from(clipboard.unchecked_into::<Clipboard>().write_text(&text)));
    spawn_local(async move {
        let copied = match writing {
            Some(writing) => writing.await.is_ok(),
            None => false,
        };
        if !copied {
            let _ = field.focus();
            field.select();
        }
        let words = if copied {
            "Copied to the clipboard."
        } else {
            "The browser refused the clipboard. The text is selected: copy it by hand."
        };
        by_id(status).set_text_content(Some(words));
    });
}
