//! What can be done with a whole lesson. The markup names these in `data-lesson`.

use super::DraftKey;
use crate::state::values::position;

#[derive(Clone, Debug, PartialEq)]
pub enum Order {
    New,
    /// Edits a copy of the lesson that is open.
    Copy,
    /// Edits a copy of a built-in lesson, counted from 0.
    CopyBuiltIn(usize),
    Resume(DraftKey),
    Discard(DraftKey),
    /// Brings back the draft that was discarded last.
    Restore,
    Open,
    Save,
    OfflinePage,
    Worksheet,
    Print,
}

impl Order {
    pub fn parse(text: &str) -> Option<Self> {
        Some(match text.split_once(':').unwrap_or((text, "")) {
            ("new", "") => Self::New,
            ("copy", "") => Self::Copy,
            ("copy-built-in", number) => Self::CopyBuiltIn(position(number).ok()?),
            ("resume", key) => Self::Resume(DraftKey(key.parse().ok()?)),
            ("discard", key) => Self::Discard(DraftKey(key.parse().ok()?)),
            ("restore", "") => Self::Restore,
            ("open", "") => Self::Open,
            ("save", "") => Self::Save,
            ("offline", "") => Self::OfflinePage,
            ("worksheet", "") => Self::Worksheet,
            ("print", "") => Self::Print,
            _ => return None,
        })
    }
}
