//! What pointers and gestures on the figures do.

use super::{App, Pointer, PointerKind, pane::PaneState};
use crate::{
    drawing::{Gesture, Handle, Motion, PointerReport},
    state::{Action, Change, Pace},
    views::{Pane, common::Scene},
};

impl App {
    pub(super) fn point(&mut self, pane: Pane, pointer: Pointer, now: f64) -> Change {
        if !self.admits(pointer) {
            return Change::None;
        }
        let handle = self.grab(pane, pointer);
        let gestures = self.panes[pane as usize].report(pointer, handle);
        let change = gestures.into_iter().map(|gesture| self.gesture(pane, gesture, now)).max();
        if !matches!(pointer.report, PointerReport::Move(_)) {
            self.release();
        }
        change.unwrap_or(Change::None)
    }

    /// The handle that a press takes hold of. While the picture glides, a hand may aim at where a
    /// handle is going. The glide then ends at once, since a drag would stop it halfway.
    fn grab(&mut self, pane: Pane, pointer: Pointer) -> Option<Handle> {
        let shown = self.scene(pane);
        if shown.motion.is_gliding()
            && let Some(handle @ Handle::Point(_)) =
                pointer.grab(&Scene { motion: &Motion::default(), ..shown })
        {
            self.panes[pane as usize].end_glides();
            return Some(handle);
        }
        pointer.grab(&shown)
    }

    /// Follows the pen, and says whether a pointer counts.
    fn admits(&mut self, pointer: Pointer) -> bool {
        match (pointer.kind, pointer.report) {
            (PointerKind::Finger, _) => return self.pen.is_none(),
            (PointerKind::Pen, PointerReport::Down(..)) => {
                self.pen = Some(pointer.id);
                self.panes.iter_mut().for_each(PaneState::forget_pointers);
            }
            (PointerKind::Pen, PointerReport::Up | PointerReport::Cancel) => {
                self.pen.take_if(|pen| *pen == pointer.id);
            }
            (PointerKind::Pen, PointerReport::Move(_)) | (PointerKind::Mouse, _) => {}
        }
        true
    }

    pub(super) fn gesture(&mut self, pane: Pane, gesture: Gesture, now: f64) -> Change {
        let gesture = self.panes[pane as usize].with_unused_pan(gesture);
        // A pointer acts on what is on screen, and a key or a button on where that is heading.
        let shown = self.scene(pane);
        let at_rest = Motion::default();
        let scene = if gesture.is_pointed() { shown } else { Scene { motion: &at_rest, ..shown } };
        let actions = scene.respond(gesture);
        let own = &mut self.panes[pane as usize];
        let Some(actions) = actions else {
            own.leave_unused(gesture);
            return Change::None;
        };
        let pace = if gesture.follows_hand() { Pace::Drag } else { Pace::Step };
        if pace == Pace::Drag {
            own.jump();
        } else {
            own.invalidate();
        }
        if actions.iter().all(|action| matches!(action, Action::Look(_))) {
            // The other pane is spared a new figure.
            self.words_are_stale = true;
            return self.session.act(actions, pace);
        }
        self.edit(|session| session.act(actions, pace), now)
    }

    pub(super) fn release(&mut self) {
        if self.session.is_dragging() {
            self.invalidate();
        }
        self.session.release();
    }

    /// Whether a pinch or a handle has a pane's pointers, so that they must not scroll the page.
    pub fn holds_pointers(&self, pane: Pane) -> bool {
        self.panes[pane as usize].holds_pointers()
    }
}
