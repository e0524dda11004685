//! One pane's canvas: its size, the pointers on it, and what is drawn on it.

use kurbo::{Point, Size, Vec2};
use wasm_bindgen::JsCast;
use web_sys::HtmlCanvasElement;

use super::{
    dom,
    message::{MOUSE_REACH, Pointer},
    overlay,
    schedule::now,
};
use crate::{
    drawing::{Contacts, Figure, Gesture, Handle, Motion, Report, Theme},
    render::canvas::{self, Painting},
    state::{Session, State},
    views::{
        Pane,
        common::{Highlight, Scene, Work},
    },
};

pub struct Surface {
    pane: Pane,
    is_stale: bool,
    size: Size,
    /// Device pixels to the CSS pixel.
    ratio: f64,
    hovered: Option<Point>,
    contacts: Contacts,
    /// The part of a pan that was too small to move anything.
    unused_pan: Vec2,
    motion: Motion,
    /// What the canvas shows, unless an afterimage lies over it.
    painted: Option<Figure>,
    /// The picture of the last subject, while it dissolves.
    afterimage: Option<HtmlCanvasElement>,
}

pub fn canvas(pane: Pane) -> HtmlCanvasElement {
    dom::by_id(&format!("{}-canvas", pane.name())).unchecked_into()
}

/// The element whose size the canvas takes.
pub fn holder(pane: Pane) -> web_sys::Element {
    canvas(pane).parent_element().expect("a canvas is inside its figure")
}

impl Surface {
    pub fn new(pane: Pane) -> Self {
        let (size, ratio, hovered, contacts, unused_pan, motion, painted, afterimage) =
            Default::default();
        Self {
            pane,
            is_stale: true,
            size,
            ratio,
            hovered,
            contacts,
            unused_pan,
            motion,
            painted,
            afterimage,
        }
    }

    pub fn scene<'a>(&'a self, state: &'a State, work: &'a Work, theme: &'a Theme) -> Scene<'a> {
        let (view, motion, lit) = (self.pane.view(state), &self.motion, Highlight::default());
        Scene { view, state, work, theme, motion, lit, size: self.size, pointer: self.hovered }
    }

    pub fn invalidate(&mut self) {
        self.is_stale = true;
    }

    /// Has the next frame show its changes at once.
    pub fn jump(&mut self) {
        self.motion.jump();
        self.invalidate();
    }

    pub fn forget_picture(&mut self) {
        self.painted = None;
        self.invalidate();
    }

    pub fn cue(&mut self, name: Option<&str>) {
        self.motion.set_cue(name.map(|name| (name.into(), now())));
        self.invalidate();
    }

    pub fn hover(&mut self, at: Option<Point>) {
        let at = at.filter(|_| self.contacts.count() == 0);
        self.is_stale |= std::mem::replace(&mut self.hovered, at) != at;
    }

    /// The gestures that a pointer's report completes. In an embedded page, one finger scrolls the
    /// host unless it has taken hold of a small handle.
    pub fn report(
        &mut self,
        pointer: Pointer,
        handle: Option<Handle>,
        is_embedded: bool,
    ) -> Vec<Gesture> {
        let scrolls = pointer.is_finger && is_embedded;
        let report = match pointer.report {
            Report::Down(at, _) => {
                self.hover(None);
                Report::Down(
                    at,
                    handle.filter(|handle| !scrolls || matches!(handle, Handle::Point(_))),
                )
            }
            report => report,
        };
        let mut gestures = self.contacts.report(pointer.id, report);
        let (fingers, holds) = (self.contacts.count(), self.contacts.handle().is_some());
        gestures
            .retain(|gesture| !(scrolls && fingers == 1 && matches!(gesture, Gesture::Pan(..))));
        dom::set_optional(&canvas(self.pane), "data-held", (fingers > 1 || holds).then_some(""));
        gestures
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

    /// Draws the pane if anything about it has changed.
    pub fn draw(
        &mut self,
        session: &Session,
        work: &Work,
        theme: &Theme,
        lit: Highlight,
        now: f64,
    ) {
        if !self.measure() && !self.is_stale && !self.motion.is_moving() {
            return;
        }
        self.is_stale = false;
        if !session.is_dragging() {
            self.motion.let_go();
        }
        let state = session.state();
        let (view, size, pointer) = (self.pane.view(state), self.size, self.hovered);
        let is_reduced =
            dom::matches_media("(prefers-reduced-motion: reduce)") || dom::document().hidden();
        let (figure, is_new) = self.motion.frame(now, is_reduced, |motion| {
            motion.subject(view.about().name);
            Scene { view, state, work, theme, motion, lit, size, pointer }.figure()
        });
        let scene = self.scene(state, work, theme);
        let cursor = match pointer.and_then(|at| scene.handle_at(at, MOUSE_REACH)) {
            Some(_) => Some("handle"),
            None => pointer.and(lit.preview).map(|_| "choice"),
        };
        dom::set_optional(&canvas(self.pane), "data-over", cursor);
        overlay::show(self.pane, &figure, session);
        if size.min_side() >= 1.0 {
            self.paint(figure, is_new, now);
        }
    }

    /// Says whether the size or the pixel ratio has changed.
    fn measure(&mut self) -> bool {
        let rect = holder(self.pane).get_bounding_client_rect();
        let measured =
            (Size::new(rect.width(), rect.height()).floor(), dom::window().device_pixel_ratio());
        let has_changed = measured != (self.size, self.ratio);
        if has_changed {
            ((self.size, self.ratio), self.painted) = (measured, None);
        }
        has_changed
    }

    fn paint(&mut self, figure: Figure, is_new_subject: bool, now: f64) {
        let (canvas, opacity) = (canvas(self.pane), self.motion.afterimage(now));
        if is_new_subject {
            self.afterimage = canvas::copy(&canvas);
        }
        self.afterimage.take_if(|_| opacity.is_none());
        if opacity.is_none() && self.painted.as_ref() == Some(&figure) {
            return;
        }
        // A lost context draws nothing, and says so with `contextrestored` when it is back.
        if let Some(mut painting) = Painting::new(&figure, canvas.clone(), self.ratio) {
            while painting.advance() {}
        }
        if let Some((afterimage, opacity)) = self.afterimage.as_ref().zip(opacity) {
            canvas::lay_over(&canvas, afterimage, opacity);
        }
        self.painted = opacity.is_none().then_some(figure);
    }
}
