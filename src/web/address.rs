//! The address bar: it follows the state, and the state follows it.

use js_sys::Reflect;
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use super::{
    dom::{self, window},
    schedule::now,
    storage,
};
use crate::{
    editor::DraftKey,
    state::{Change, State, link},
};

/// Safari throws after 100 history calls in 30 s. A burst of 20, then one every 400 ms, stays below.
const BURST: f64 = 20.0;
const INTERVAL: f64 = 400.0;

/// Marks an entry of the browser's history as the author's own. A reload then opens the draft, while
/// the same address, copied to anyone else, plays the lesson.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize, Serialize)]
pub struct DraftMark {
    /// `None` if storage does not have its latest version.
    pub key: Option<DraftKey>,
    pub step: usize,
    pub is_editing: bool,
}

impl DraftMark {
    fn read(text: &str) -> Option<Self> {
        serde_json::from_str(text).ok()
    }

    fn write(self) -> Option<String> {
        serde_json::to_string(&self).ok()
    }

    /// The mark from before a reload. An entry of the history that is rewritten just as the reload
    /// begins loses its own, so the tab's storage has a copy.
    pub fn before_reload() -> Option<Self> {
        let navigation = window().performance()?.get_entries_by_type("navigation").get(0);
        let is_reload = Reflect::get(&navigation, &"type".into()).ok()? == "reload";
        if is_reload { Self::read(&storage::open_draft()?) } else { None }
    }
}

/// An entry of the browser's history.
#[derive(Clone, Default, PartialEq)]
struct HistoryEntry {
    address: String,
    /// A [`DraftMark`] as JSON.
    mark: Option<String>,
}

impl HistoryEntry {
    fn current() -> Self {
        let mark = window().history().and_then(|history| history.state()).ok();
        Self { address: current(), mark: mark.and_then(|mark| mark.as_string()) }
    }
}

/// A state that is not in the address bar yet.
struct Pending {
    state: State,
    mark: Option<DraftMark>,
    is_new_entry: bool,
}

#[derive(Default)]
pub struct Address {
    /// The entry as last written or read.
    known: HistoryEntry,
    pending: Option<Pending>,
    /// The mark of the last state that was noted.
    last_mark: Option<DraftMark>,
    has_remembered: bool,
    /// When the calls made so far will have been paid off, at one an interval.
    paid_at: f64,
    written_at: f64,
}

fn current() -> String {
    window().location().href().unwrap_or_default()
}

/// Whether anyone else could open this copy of the page. One that its host has written into a frame
/// has no address.
pub fn exists() -> bool {
    let address = current();
    !["about:", "data:", "blob:"].iter().any(|scheme| address.starts_with(scheme))
}

/// The page's address for a state.
pub fn of(state: &State) -> String {
    with_link(&link::write(state), state)
}

/// The page's address with a link. Our own keys are taken out of the query, where they would show
/// through whatever the link leaves at its default.
pub fn with_link(link: &str, state: &State) -> String {
    let address = current();
    let page = address.split('#').next().unwrap_or("");
    let (path, query) = page.split_once('?').unwrap_or((page, ""));
    let kept: Vec<_> = query
        .split('&')
        .filter(|piece| !piece.is_empty() && !link::is_ours(piece, state))
        .collect();
    let mark = if kept.is_empty() { "" } else { "?" };
    format!("{path}{mark}{}#{link}", kept.join("&"))
}

impl Address {
    /// The link in the address bar and its mark, if someone else has changed them.
    pub fn take_change(&mut self) -> Option<(String, Option<DraftMark>)> {
        let entry = HistoryEntry::current();
        if entry == self.known {
            return None;
        }
        let link = entry.address.find(['?', '#']).map_or("", |at| &entry.address[at..]).into();
        let mark = entry.mark.as_deref().and_then(DraftMark::read);
        self.known = entry;
        self.pending = None;
        Some((link, mark))
    }

    pub fn note(&mut self, state: &State, mark: Option<DraftMark>, change: Change) {
        if change == Change::None {
            return;
        }
        // A page inside another leaves the history to its host, and the editor has its own Undo.
        let goes_on_editing =
            self.last_mark.is_some_and(|last| last.is_editing) && state.is_editing();
        let is_new =
            change == Change::Step && !state.embed && !dom::is_framed() && !goes_on_editing;
        self.remember(mark);
        let was_new = self.pending.as_ref().is_some_and(|pending| pending.is_new_entry);
        if is_new && !was_new {
            // The end of a drag belongs to the entry before the new one.
            self.write();
        }
        self.pending =
            Some(Pending { state: state.clone(), mark, is_new_entry: is_new || was_new });
        // Back and Forward must find the right draft.
        if is_new || mark.is_some() && change == Change::Step {
            self.write();
        }
    }

    /// Keeps the mark of the current state for a reload.
    pub fn remember(&mut self, mark: Option<DraftMark>) {
        // The first call also clears what an earlier page in this tab has left.
        if self.last_mark != mark || !self.has_remembered {
            storage::note_open_draft(mark.and_then(DraftMark::write).as_deref());
        }
        self.last_mark = mark;
        self.has_remembered = true;
    }

    /// Writes the pending change if it is due, and says whether one is left.
    pub fn catch_up(&mut self) -> bool {
        if now() > self.written_at + INTERVAL {
            self.write();
        }
        self.pending.is_some()
    }

    /// Writes the pending change, if the limit allows.
    pub fn write(&mut self) {
        if self.paid_at - now() >= BURST * INTERVAL {
            return;
        }
        let Some(pending) = self.pending.take() else { return };
        let mark = pending.mark.and_then(DraftMark::write);
        let entry = HistoryEntry { address: of(&pending.state), mark };
        let Ok(history) = window().history() else { return };
        if entry == HistoryEntry::current() {
            return;
        }
        self.paid_at = self.paid_at.max(now()) + INTERVAL;
        self.written_at = now();
        let mark = entry.mark.map_or(JsValue::NULL, JsValue::from);
        // A sandboxed frame refuses these calls, and the page works without them.
        let _ = if pending.is_new_entry {
            history.push_state_with_url(&mark, "", Some(&entry.address))
        } else {
            history.replace_state_with_url(&mark, "", Some(&entry.address))
        };
        self.known = HistoryEntry::current();
    }
}
