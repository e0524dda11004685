use maud::{Markup, html};
use qrcodegen::{QrCode, QrCodeEcc};

/// The code of a longer text is too dense to be read from across a room.
const LONGEST: usize = 1200;

/// A QR code as SVG: dark on light in every theme, which is what cameras expect. `None` if the text
/// is too long.
pub fn qr_code(text: &str) -> Option<Markup> {
    if text.len() > LONGEST {
        return None;
    }
    let code = QrCode::encode_text(text, QrCodeEcc::Low).ok()?;
    let mut path = String::new();
    for y in 0..code.size() {
        path += &format!("M0 {y}.5");
        for x in 0..code.size() {
            path += if code.get_module(x, y) { "h1" } else { "m1 0" };
        }
    }
    let side = code.size() + 8;
    Some(html! {
        svg role="img" aria-label="QR code of the link" viewBox={ "-4 -4 " (side) " " (side) } shape-rendering="crispEdges" {
            rect x="-4" y="-4" width=(side) height=(side) fill="#fff" {}
            path stroke="#000" d=(path) {}
        }
    })
}
