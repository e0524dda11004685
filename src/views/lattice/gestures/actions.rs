//! The small actions that gestures are made of, and the handles and keys that name a tip.

use hexwell::math::Eisenstein;

use crate::{
    drawing::{Camera, Handle},
    state::{Action, ViewOptions},
    views::lattice::options::{Options, Tip},
};

/// `None` fits the figure.
pub fn aim(camera: Option<Camera>) -> Action {
    Options::look(move |options| options.camera = camera)
}

/// The arrow keys move one thing, so the marked point goes.
pub fn hold(tip: Tip) -> Action {
    Options::look(move |options| {
        options.hold(tip);
        options.marked = None;
    })
}

pub fn let_go() -> Action {
    Options::look(Options::let_go)
}

pub fn mark(point: Option<Eisenstein>) -> Action {
    Options::look(move |options| options.marked = point)
}

pub fn handle_of(tip: Tip) -> Handle {
    Handle::Point(tip.index())
}

pub fn tip_of_handle(handle: Handle) -> Option<Tip> {
    Tip::BOTH.into_iter().find(|&tip| handle_of(tip) == handle)
}

pub fn tip_of_key(key: char) -> Option<Tip> {
    match key {
        '1' | 'u' => Some(Tip::U),
        '2' | 'v' => Some(Tip::V),
        _ => None,
    }
}
