//! A lesson as the value of a link's `own`: its JSON, as raw deflate in base64url.

use std::{cell::RefCell, rc::Rc};

use base64::{
    Engine, alphabet,
    engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig},
};
use miniz_oxide::{
    deflate::compress_to_vec,
    inflate::{TINFLStatus, decompress_to_vec_with_limit},
};

use super::{Lesson, file};

/// Deflate's usual level. Higher ones take several times as long, for a few characters less.
const LEVEL: u8 = 6;

/// It reads a link that ends anywhere, so that the message can say that it is cut short.
const BASE64: GeneralPurpose = GeneralPurpose::new(
    &alphabet::URL_SAFE,
    GeneralPurposeConfig::new()
        .with_encode_padding(false)
        .with_decode_allow_trailing_bits(true)
        .with_decode_padding_mode(DecodePaddingMode::Indifferent),
);

const CUT_SHORT: &str = "It is cut short, as mail does to long links. Ask for it as a file.";
const DAMAGED: &str = "It is damaged: some of its characters have changed on the way.";

thread_local! {
    /// The address is written far more often than its lesson changes.
    static LAST_PACKED: RefCell<Option<(Rc<Lesson>, Rc<str>)>> = const { RefCell::new(None) };
}

pub fn pack(lesson: &Rc<Lesson>) -> Rc<str> {
    LAST_PACKED.with_borrow_mut(|last| match last {
        Some((known, text)) if Rc::ptr_eq(known, lesson) => text.clone(),
        _ => {
            let deflated = compress_to_vec(file::compact(lesson).as_bytes(), LEVEL);
            let text: Rc<str> = BASE64.encode(deflated).into();
            *last = Some((lesson.clone(), text.clone()));
            text
        }
    })
}

pub fn unpack(text: &str) -> Result<Lesson, String> {
    let text: String = text.split_whitespace().collect();
    // One character of a group of four holds no whole byte.
    if text.len() % 4 == 1 && !text.ends_with('=') {
        return Err(CUT_SHORT.into());
    }
    let deflated = BASE64.decode(text).map_err(|_| DAMAGED)?;
    // Room for one byte more tells JSON that is exactly at the limit from JSON that is past it.
    let json =
        decompress_to_vec_with_limit(&deflated, file::MAX_JSON + 1).map_err(|error| match error
            .status
        {
            TINFLStatus::HasMoreOutput => file::TOO_LARGE,
            TINFLStatus::FailedCannotMakeProgress | TINFLStatus::NeedsMoreInput => CUT_SHORT,
            _ => DAMAGED,
        })?;
    file::read(&json)
}
