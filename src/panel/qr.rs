use qrcodegen::{Mask, QrCode, QrCodeEcc, QrSegment, Version};

/// A QR code as SVG: dark on light in every theme, which is what cameras expect.
pub fn qr_code(text: &str) -> String {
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
