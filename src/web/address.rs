//! The address bar: it follows the state, and the state follows it.

use wasm_bindgen::JsValue;

use super::{
    dom::{self, window},
    schedule::now,
};
use crate::state::{Change, State, link};

/// Safari throws after 100 history calls in 30 s. A burst of 20, then one every 400 ms, stays below.
const BURST: f64 = 20.0;
const INTERVAL: f64 = 400.0;

#[derive(Default)]
pub struct Address {
    /// The address as last written or read.
    known: String,
    /// The state that is not written yet, and whether it gets a new entry in the history.
    pending: Option<(State, bool)>,
    /// When the calls made so far will have been paid off, at one an interval.
    paid_at: f64,
    written_at: f64,
}

fn current() -> String {
    window().location().href().unwrap_or_default()
}

/// The page's address for a state. Our own keys are taken out of the query, where they would show
/// through whatever the link leaves at its default.
pub fn of(state: &State) -> String {
    let address = current();
    let page = address.split('#').next().unwrap_or("");
    let (path, query) = page.split_once('?').unwrap_or((page, ""));
    let kept: Vec<_> = query
        .split('&')
        .filter(|piece| !piece.is_empty() && !link::is_ours(piece, state))
        .collect();
    let mark = if kept.is_empty() { "" } else { "?" };
    format!("{path}{mark}{}#{}", kept.join("&"), link::write(state))
}

impl Address {
    /// The link in the address bar, if someone else has changed it.
    pub fn take_change(&mut self) -> Option<String> {
        let address = Some(current()).filter(|address| *address != self.known)?;
        let link = address.find(['?', '#']).map_or("", |at| &address[at..]).into();
        (self.known, self.pending) = (address, None);
        Some(link)
    }

    pub fn note(&mut self, state: &State, change: Change) {
        if change == Change::None {
            return;
        }
        // A page inside another leaves the history to its host.
        let is_new = change == Change::Step && !state.embed && !dom::is_framed();
        let was_new = self.pending.as_ref().is_some_and(|&(_, was_new)| was_new);
        if is_new && !was_new {
            // The end of a drag belongs to the entry before the new one.
            self.write();
        }
        self.pending = Some((state.clone(), is_new || was_new));
        if is_new {
            self.write();
        }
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
        let is_allowed = self.paid_at - now() < BURST * INTERVAL;
        let Some((state, is_new)) = self.pending.take_if(|_| is_allowed) else { return };
        let address = of(&state);
        let Some(history) = window().history().ok().filter(|_| address != current()) else {
            return;
        };
        (self.paid_at, self.written_at) = (self.paid_at.max(now()) + INTERVAL, now());
        // A sandboxed frame refuses these calls, and the page works without them.
        let _ = if is_new {
            history.push_state_with_url(&JsValue::NULL, "", Some(&address))
        } else {
            history.replace_state_with_url(&JsValue::NULL, "", Some(&address))
        };
        self.known = current();
    }
}
