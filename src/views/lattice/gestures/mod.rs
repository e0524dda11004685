//! What the hand and the keys do to the lattice. Each mode answers first, and leaves the rest to
//! what all modes share.

mod actions;
mod keeping;
mod looking;
mod moving;
mod twisting;

use kurbo::Point;

use super::{
    mode::Mode,
    screen::{Sheet, Shown},
};
use crate::{
    drawing::{Gesture, Handle},
    state::Action,
};

pub fn handle_at(shown: &Shown, place: Point, reach: f64) -> Option<Handle> {
    if let Mode::Twisting(class) = shown.mode {
        let is_hit = Sheet::now(shown, class).is_handle_at(shown, place, reach);
        return is_hit.then_some(twisting::HANDLE);
    }
    shown.tip_at(place, reach).map(actions::handle_of)
}

pub fn respond(shown: &Shown, gesture: Gesture) -> Option<Vec<Action>> {
    let own = match shown.mode {
        Mode::Free | Mode::Reducing(_) => moving::take_hold(shown, gesture),
        Mode::Holding(tip) => moving::while_holding(shown, tip, gesture),
        Mode::Keeping { class, held } => keeping::respond(shown, class, held, gesture),
        Mode::Twisting(class) => twisting::respond(shown, class, gesture),
    };
    own.or_else(|| looking::respond(shown, gesture))
}
