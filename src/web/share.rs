//! The Share dialog, and the clipboard.

use js_sys::Reflect;
use maud::html;

use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::Clipboard;

use super::{
    address,
    dom::{self, by_id},
};
use crate::{page::qr_code, state::State};

pub fn fill(state: &State) {
    let address = |embed| {
        let mut state = state.clone();
        state.embed = embed;
        address::of(&state)
    };
    let frame = html! {
        iframe src=(address(true)) title="Hexwell" width="100%" height="640" style="border:0" allow="fullscreen" {}
    };
    let address = address(false);
    dom::input("share-embed").set_value(&frame.0);
    by_id("share-local").set_hidden(
        !["file:", "http://127.", "http://localhost"]
            .iter()
            .any(|start| address.starts_with(start)),
    );
    by_id("share-code").set_inner_html(&qr_code(&address).0);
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
