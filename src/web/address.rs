//! The address bar: it follows the state, and the state follows it.

use wasm_bindgen::JsValue;

use super::{
    app::App,
    dom::{self, window},
    schedule,
};
use crate::state::{State, link};

/// Safari throws after 100 history calls in 30 s. A burst of 20, then one every 400 ms, stays below.
const BURST: f64 = 20.0;
const INTERVAL: f64 = 400.0;

/// Where in the browser's history a change goes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Entry {
    New,
    Same,
}

#[derive(Default)]
pub struct Address {
    /// The address as last written or read.
    known: String,
    /// The change that is not written yet.
    pending: Option<(Entry, State)>,
    timer_is_set: bool,
    /// When the calls made so far will have been paid off, at one an interval.
    paid_at: f64,
    following: bool,
}

pub fn listen() {
    dom::listen(&window(), "popstate hashchange", |app, _| app.follow_address());
}

fn current() -> String {
    window().location().href().unwrap_or_default()
}

/// The page's address with this text after `#`. Our own keys are taken out of the query, where
/// they would show through whatever the link leaves at its default.
pub fn with_link(link: &str) -> String {
    let address = current();
    let page = address.split('#').next().unwrap_or("");
    let (path, query) = page.split_once('?').unwrap_or((page, ""));
    let kept: Vec<_> =
        query.split('&').filter(|piece| !piece.is_empty() && !link::is_ours(piece)).collect();
    format!("{path}{}{}#{link}", if kept.is_empty() { "" } else { "?" }, kept.join("&"))
}

impl App {
    pub fn follow_address(&mut self) {
        let address = current();
        if address != self.address.known {
            (self.address.pending, self.address.following) = (None, true);
            self.open(address.find(&['?', '#'][..]).map_or("", |at| &address[at..]));
            (self.address.known, self.address.following) = (address, false);
        }
    }

    /// Whether the page is inside another, whose scrolling and history it must leave alone.
    pub fn is_embedded(&self) -> bool {
        self.state.embed || window().top().ok().flatten().is_some_and(|top| top != window())
    }

    pub fn note_address(&mut self, entry: Entry) {
        if self.address.following {
            return;
        }
        let entry = if self.is_embedded() { Entry::Same } else { entry };
        let address = &mut self.address;
        // The end of a drag belongs to the entry before the new one.
        if entry == Entry::New && matches!(address.pending, Some((Entry::Same, _))) {
            address.write();
        }
        let entry =
            if matches!(address.pending, Some((Entry::New, _))) { Entry::New } else { entry };
        address.pending = Some((entry, self.state.clone()));
        if entry == Entry::New {
            address.write();
        }
        address.set_timer();
    }
}

impl Address {
    fn set_timer(&mut self) {
        if self.pending.is_some() && !std::mem::replace(&mut self.timer_is_set, true) {
            schedule::after(
                INTERVAL,
                Box::new(|app| {
                    app.address.timer_is_set = false;
                    if app.frames.dragged().is_none() {
                        app.address.write();
                    }
                    app.address.set_timer();
                }),
            );
        }
    }

    /// Writes the pending change, if the limit allows.
    pub fn write(&mut self) {
        let now = schedule::now();
        let Some((entry, state)) = self.pending.take_if(|_| self.paid_at - now < BURST * INTERVAL)
        else {
            return;
        };
        let address = with_link(&link::write(&state));
        let Some(history) = window().history().ok().filter(|_| address != current()) else {
            return;
        };
        self.paid_at = self.paid_at.max(now) + INTERVAL;
        // A sandboxed frame refuses these calls, and the page works without them.
        let _ = match entry {
            Entry::New => history.push_state_with_url(&JsValue::NULL, "", Some(&address)),
            Entry::Same => history.replace_state_with_url(&JsValue::NULL, "", Some(&address)),
        };
        self.known = current();
    }
}
