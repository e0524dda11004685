//! One pane's canvas: its size, the pointers on it, and what is drawn on it.

use kurbo::{Point, Size, Vec2};
use wasm_bindgen::JsCast;
use web_sys::{HtmlCanvasElement, HtmlElement};

use super::{
    dom::{self, by_id},
    schedule::now,
};
use crate::{
    drawing::{Contacts, Figure, Gesture, Handle, Motion, Report, Theme},
    render::canvas::Painting,
    state::State,
    views::{
        Pane,
        common::{Scene, Work},
    },
};

/// How near, in pixels, a mouse and a finger must come to a handle.
const MOUSE_REACH: f64 = 14.0;
const FINGER_REACH: f64 = 24.0;

/// What one mouse, pen or finger did. A press does not know its handle yet.
#[derive(Clone, Copy)]
pub struct Pointer {
    pub id: i32,
    pub is_finger: bool,
    pub report: Report,
}

impl Pointer {
    pub fn grab(self, scene: &Scene) -> Option<Handle> {
        let Report::Down(at, _) = self.report else { return None };
        scene.handle_at(at, if self.is_finger { FINGER_REACH } else { MOUSE_REACH })
    }

    pub fn is_press_or_release(self) -> bool {
        !matches!(self.report, Report::Move(_))
    }
}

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
}

pub fn canvas(pane: Pane) -> HtmlCanvasElement {
    part(pane, "canvas").unchecked_into()
}

/// The element whose size the canvas takes.
pub fn holder(pane: Pane) -> web_sys::Element {
    canvas(pane).parent_element().expect("a canvas is inside its figure")
}

fn part(pane: Pane, name: &str) -> HtmlElement {
    by_id(&format!("{}-{name}", pane.name()))
}

impl Surface {
    pub fn new(pane: Pane) -> Self {
        let (size, ratio, hovered, contacts, unused_pan, motion) = Default::default();
        Self { pane, is_stale: true, size, ratio, hovered, contacts, unused_pan, motion }
    }

    pub fn scene<'a>(&'a self, state: &'a State, work: &'a Work, theme: &'a Theme) -> Scene<'a> {
        let (view, motion) = (self.pane.view(state), &self.motion);
        Scene { view, state, work, theme, motion, size: self.size, pointer: self.hovered }
    }

    pub fn invalidate(&mut self) {
        self.is_stale = true;
    }

    pub fn is_moving(&self) -> bool {
        self.motion.is_moving()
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
    pub fn draw(&mut self, state: &State, work: &Work, theme: &Theme, now: f64) {
        let rect = holder(self.pane).get_bounding_client_rect();
        let measured =
            (Size::new(rect.width(), rect.height()).floor(), dom::window().device_pixel_ratio());
        if !self.is_stale && !self.is_moving() && measured == (self.size, self.ratio) {
            return;
        }
        (self.is_stale, (self.size, self.ratio)) = (false, measured);
        self.motion.begin_frame(now, dom::matches_media("(prefers-reduced-motion: reduce)"));
        if self.size.min_side() < 1.0 {
            return;
        }
        let (scene, canvas) = (self.scene(state, work, theme), canvas(self.pane));
        let handle = self.hovered.and_then(|at| scene.handle_at(at, MOUSE_REACH));
        dom::set_optional(&canvas, "data-over", handle.map(|_| "handle"));
        let figure = scene.figure();
        // A lost context draws nothing, and says so with `contextrestored` when it is back.
        if let Some(mut painting) = Painting::new(&figure, canvas, self.ratio) {
            while painting.advance() {}
        }
        // It is read aloud, so it waits for the end of a drag.
        if self.contacts.count() == 0 {
            dom::set_text(&part(self.pane, "description"), &figure.description);
        }
        self.show_tooltip(&figure);
    }

    fn show_tooltip(&self, figure: &Figure) {
        let tooltip = part(self.pane, "tooltip");
        dom::set_optional(&tooltip, "hidden", figure.tooltip.is_none().then_some(""));
        let Some((at, words)) = &figure.tooltip else { return };
        // It slides along itself as the point nears an edge, and so stays in the pane.
        let left = (1000.0 * at.x / self.size.width).round() / 10.0;
        let lift = if at.y < 64.0 { "14px" } else { "calc(-100% - 14px)" };
        dom::set_style(&tooltip, "left", &format!("{left}%"));
        dom::set_style(&tooltip, "top", &format!("{}px", at.y as i32));
        dom::set_style(&tooltip, "translate", &format!("-{left}% {lift}"));
        dom::set_text(&tooltip, words);
    }
}
