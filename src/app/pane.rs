//! What a pane remembers between frames: its size, the pointers on it, and its movements.

use std::rc::Rc;

use kurbo::{Point, Size, Vec2};

use super::message::Pointer;
use crate::{
    drawing::{Contacts, Figure, Gesture, Handle, MOUSE_REACH, Motion, PointerReport, Theme},
    state::State,
    views::{
        Pane,
        common::{Highlight, Scene, Work},
    },
};

/// One pane in one frame.
pub struct PaneFrame {
    pub figure: Rc<Figure>,
    /// Whether the last picture is to dissolve into this one, starting now.
    pub is_new_subject: bool,
    /// The opacity with which an earlier subject's picture lies over it.
    pub afterimage: Option<f64>,
    /// What the mouse is over, as the styles name it.
    pub cursor: Option<&'static str>,
}

#[derive(Default)]
pub struct PaneState {
    is_fresh: bool,
    size: Size,
    hovered: Option<Point>,
    contacts: Contacts,
    /// The part of a pan that was too small to move anything.
    unused_pan: Vec2,
    motion: Motion,
}

impl PaneState {
    pub fn scene<'a>(
        &'a self,
        pane: Pane,
        state: &'a State,
        work: &'a Work,
        theme: &'a Theme,
    ) -> Scene<'a> {
        Scene {
            view: pane.view(state),
            state,
            work,
            theme,
            motion: &self.motion,
            lit: Highlight::default(),
            size: self.size,
            pointer: self.hovered,
        }
    }

    pub fn invalidate(&mut self) {
        self.is_fresh = false;
    }

    /// Has the next frame show its changes at once.
    pub fn jump(&mut self) {
        self.motion.jump();
        self.invalidate();
    }

    /// Puts everything where it is heading, ahead of the next frame.
    pub fn end_glides(&mut self) {
        self.motion = Motion::default();
        self.jump();
    }

    pub fn hover(&mut self, at: Option<Point>) {
        let at = if self.contacts.count() == 0 { at } else { None };
        if at != self.hovered {
            self.hovered = at;
            self.invalidate();
        }
    }

    pub fn forget_pointers(&mut self) {
        self.contacts = Contacts::default();
    }

    /// The gestures that a pointer's report completes.
    pub fn report(&mut self, pointer: Pointer, handle: Option<Handle>) -> Vec<Gesture> {
        let scrolls = pointer.scrolls_host;
        let report = match pointer.report {
            PointerReport::Down(at, _) => {
                self.hover(None);
                PointerReport::Down(
                    at,
                    handle.filter(|handle| !scrolls || matches!(handle, Handle::Point(_))),
                )
            }
            report => report,
        };
        let mut gestures = self.contacts.report(pointer.id, report);
        if scrolls && self.contacts.count() == 1 {
            gestures.retain(|gesture| !matches!(gesture, Gesture::Pan(..)));
        }
        gestures
    }

    pub fn holds_pointers(&self) -> bool {
        self.contacts.count() > 1 || self.contacts.handle().is_some()
    }

    pub fn with_unused_pan(&mut self, gesture: Gesture) -> Gesture {
        match (gesture, std::mem::take(&mut self.unused_pan)) {
            (Gesture::Pan(Some(at), by), unused) => Gesture::Pan(Some(at), by + unused),
            _ => gesture,
        }
    }

    pub fn leave_unused(&mut self, gesture: Gesture) {
        if let Gesture::Pan(Some(_), by) = gesture {
            self.unused_pan = by;
        }
    }

    /// The scene's picture, with this pane's pointer and movements; `None` if it is as it was.
    pub fn picture(
        &mut self,
        scene: Scene,
        is_dragging: bool,
        now: f64,
        is_reduced: bool,
    ) -> Option<PaneFrame> {
        if self.is_fresh && self.size == scene.size && !self.motion.is_gliding() {
            return None;
        }
        self.is_fresh = true;
        self.size = scene.size;
        if !is_dragging {
            self.motion.let_go();
        }
        let pointer = self.hovered;
        let (figure, is_new_subject) = self.motion.frame(now, is_reduced, |motion| {
            motion.subject(scene.view.about().name);
            Scene { motion, pointer, ..scene }.figure()
        });
        let shown = Scene { motion: &self.motion, ..scene };
        let cursor = match pointer.and_then(|at| shown.handle_at(at, MOUSE_REACH)) {
            Some(_) => Some("handle"),
            None => pointer.and(scene.lit.preview).map(|_| "choice"),
        };
        let afterimage = self.motion.afterimage(now);
        Some(PaneFrame { figure: Rc::new(figure), is_new_subject, afterimage, cursor })
    }
}
