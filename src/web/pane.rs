//! The two canvases: their size, their sharpness, and what is drawn on them.

use kurbo::{Point, Size, Vec2};
use wasm_bindgen::{JsCast, prelude::Closure};
use web_sys::{Element, Event, HtmlCanvasElement, HtmlElement, ResizeObserver};

use super::{
    app::{self, App, Pace},
    dom::{self, by_id, set_attribute, window},
    schedule,
};
use crate::{
    drawing::Figure,
    figure::{Contacts, Gesture, Pane, Scene},
    notation::number::fixed,
    render::canvas::Painting,
};

#[derive(Default)]
pub struct Surface {
    pub stale: bool,
    /// The figure, if it is made but not yet painted.
    prepared: Option<Figure>,
    size: Size,
    /// Device pixels to the CSS pixel.
    ratio: f64,
    pub pointer: Option<Point>,
    pub contacts: Contacts,
    /// The part of a pan that was too small to move anything.
    unused_pan: Vec2,
    description: String,
    tooltip: Option<(Point, String)>,
}

impl Surface {
    pub fn invalidate(&mut self) {
        (self.stale, self.prepared) = (true, None);
    }
}

fn part(pane: Pane, name: &str) -> HtmlElement {
    by_id(&format!("{}-{name}", pane.name()))
}

pub fn canvas_of(pane: Pane) -> HtmlCanvasElement {
    part(pane, "canvas").unchecked_into()
}

/// The pane in which an event happened.
pub fn of_event(event: &Event) -> Pane {
    if dom::closest(event, "#lattice").is_some() { Pane::Lattice } else { Pane::Companion }
}

/// The element whose size the canvas takes.
fn holder(pane: Pane) -> Element {
    canvas_of(pane).parent_element().expect("a canvas is inside its figure")
}

pub fn listen() {
    let resized = Closure::<dyn Fn()>::new(|| app::soon(Box::new(App::measure)));
    let observer =
        ResizeObserver::new(resized.as_ref().unchecked_ref()).expect("ResizeObserver exists");
    resized.forget();
    for pane in Pane::BOTH {
        observer.observe(&holder(pane));
        dom::listen(&canvas_of(pane), "contextrestored", |app, event| app.redraw(of_event(event)));
    }
    dom::listen(&window(), "resize", |app, _| app.measure());
    watch_pixel_ratio();
}

/// A move to another screen changes the ratio and nothing else.
fn watch_pixel_ratio() {
    let Ok(Some(query)) =
        window().match_media(&format!("(resolution: {}dppx)", window().device_pixel_ratio()))
    else {
        return;
    };
    let options = web_sys::AddEventListenerOptions::new();
    options.set_once(true);
    let changed = schedule::callback(Box::new(|app| {
        app.measure();
        watch_pixel_ratio();
    }));
    let _ = query.add_event_listener_with_callback_and_add_event_listener_options(
        "change", &changed, &options,
    );
}

impl App {
    pub fn scene(&self, pane: Pane) -> Scene<'_> {
        let Surface { size, pointer, .. } = self.surfaces[pane as usize];
        Scene {
            pane,
            state: &self.state,
            work: &self.work,
            theme: &self.theme,
            size,
            pointer,
            morph: self.morph(),
            hurried: self.frames.pacer.is_hurried(pane),
        }
    }

    /// Hands a gesture to a pane's figure, and says whether the figure had a use for it.
    pub fn gesture(&mut self, pane: Pane, mut gesture: Gesture) -> bool {
        let unused = std::mem::take(&mut self.surfaces[pane as usize].unused_pan);
        if let Gesture::Pan(Some(_), by) = &mut gesture {
            *by += unused;
        }
        let actions = self.scene(pane).respond(gesture);
        let used = !actions.is_empty();
        match gesture {
            Gesture::Pan(Some(_), by) if !used => self.surfaces[pane as usize].unused_pan = by,
            _ if !used => {}
            Gesture::Drag(..) | Gesture::Pan(..) | Gesture::Zoom(..) => {
                self.act(actions, Pace::Slide, Some(pane))
            }
            _ => self.act(actions, Pace::Step, Some(pane)),
        }
        used
    }

    /// Has a pane drawn again if its size or the pixel ratio has changed.
    pub fn measure(&mut self) {
        let ratio = window().device_pixel_ratio();
        for pane in Pane::BOTH {
            let (rect, surface) =
                (holder(pane).get_bounding_client_rect(), &mut self.surfaces[pane as usize]);
            let size = Size::new(rect.width(), rect.height()).floor();
            if (surface.size, surface.ratio) != (size, ratio) {
                (surface.size, surface.ratio) = (size, ratio);
                self.redraw(pane);
            }
        }
    }

    /// Works on a pane's figure for one slice, and says whether it is complete.
    pub fn prepare(&mut self, pane: Pane) -> bool {
        let begun = self.surfaces[pane as usize].prepared.take();
        let mut figure = begun.unwrap_or_else(|| self.scene(pane).figure());
        let at_rest = self.frames.dragged() != Some(pane);
        let mut step = || figure.gather() || at_rest && self.fonts.try_next(&figure);
        let complete = !schedule::slice(schedule::SLICE, &mut step);
        self.surfaces[pane as usize].prepared = Some(figure);
        complete
    }

    /// Shows the prepared figure.
    pub fn paint(&mut self, pane: Pane) {
        let surface = &mut self.surfaces[pane as usize];
        let size = surface.size;
        surface.stale = false;
        let Some(figure) = surface.prepared.take().filter(|_| size.min_side() >= 1.0) else {
            return;
        };
        let (canvas, hurried) = (canvas_of(pane), self.frames.pacer.is_hurried(pane));
        let _ = canvas.toggle_attribute_with_force("data-hurried", hurried);
        let ratio = surface.ratio / if hurried && surface.ratio >= 1.5 { 2.0 } else { 1.0 };
        // A lost context draws nothing, and says so with `contextrestored` when it is back.
        if let Some(mut painting) = Painting::new(&figure, canvas, ratio) {
            while painting.advance() {}
        }
        // It is read aloud, so it waits for the end of a drag.
        if surface.description != figure.description && self.frames.dragged().is_none() {
            part(pane, "description").set_text_content(Some(&figure.description));
            surface.description = figure.description;
        }
        if surface.tooltip != figure.tooltip {
            let tooltip = part(pane, "tooltip");
            tooltip.set_hidden(figure.tooltip.is_none());
            if let Some((at, words)) = &figure.tooltip {
                // It slides along itself as the point nears an edge, and so stays in the pane.
                let lift = if at.y < 64.0 { "14px" } else { "calc(-100% - 14px)" };
                let (left, top) = (fixed(100.0 * at.x / size.width, 1), at.y as i32);
                let style = format!("left:{left}%;top:{top}px;translate:-{left}% {lift}");
                set_attribute(&tooltip, "style", &style);
                tooltip.set_text_content(Some(words));
            }
            surface.tooltip = figure.tooltip;
        }
    }
}
