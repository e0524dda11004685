//! The Share dialog, and the clipboard.

use js_sys::Reflect;
use qrcodegen::{Mask, QrCode, QrCodeEcc, QrSegment, Version};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::Clipboard;

use super::{
    address,
    dom::{self, by_id},
};
use crate::{
    render::svg::escape,
    state::{State, link},
};

pub fn fill(state: &State) {
    let address = |embed| address::with_link(&link::write(&State { embed, ..state.clone() }));
    let frame = format!(
        "<iframe src=\"{}\" title=\"Hexwell\" width=\"100%\" height=\"640\" style=\"border:0\" allow=\"fullscreen\"></iframe>",
        escape(&address(true))
    );
    let address = address(false);
    dom::input("share-embed").set_value(&frame);
    by_id("share-local").set_hidden(
        !["file:", "http://127.", "http://localhost"]
            .iter()
            .any(|start| address.starts_with(start)),
    );
    by_id("share-code").set_inner_html(&qr_code(&address));
    copy(address, "share-link", "share-status");
}

/// Dark on light in every theme, which is what cameras expect.
fn qr_code(text: &str) -> String {
    // A denser code could not be read from across a room.
    const LONGEST: usize = 1200;
    // Any mask gives a valid code, and finding the best of a large one takes long.
    let mask = (text.len() > 300).then(|| Mask::new(2));
    let segments = [QrSegment::make_bytes(text.as_bytes())];
    let encode = || {
        QrCode::encode_segments_advanced(
            &segments,
            QrCodeEcc::Low,
            Version::MIN,
            Version::MAX,
            mask,
            true,
        )
    };
    let Some(Ok(code)) = (text.len() <= LONGEST).then(encode) else {
        return "<p>This link is too long for a QR code. Collapse some of the tree.</p>".into();
    };
    let mut path = String::new();
    for y in 0..code.size() {
        path += &format!("M0 {y}.5");
        for x in 0..code.size() {
            path += if code.get_module(x, y) { "h1" } else { "m1 0" };
        }
    }
    format!(
        "<svg role=\"img\" aria-label=\"QR code of the link\" viewBox=\"-4 -4 {0} {0}\" shape-rendering=\"crispEdges\" style=\"background:#fff\"><path stroke=\"#000\" d=\"{path}\"/></svg>",
        code.size() + 8
    )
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
