//! Mouse, pen and touch on the canvases.

use kurbo::Point;
use wasm_bindgen::JsCast;
use web_sys::{Event, MouseEvent, PointerEvent, WheelEvent};

use super::pane_of;
use crate::{
    app::{Message, Pointer, PointerKind},
    drawing::{Gesture, PointerReport},
    views::Pane,
    web::{
        dom::{self, closest},
        runner,
        surface::{self, canvas},
    },
};

pub fn listen() {
    for canvas in Pane::BOTH.map(canvas) {
        let events = "pointerdown pointermove pointerup pointercancel lostpointercapture";
        dom::listen(&canvas, events, pointer);
        dom::listen(&canvas, "pointerleave", |event| {
            runner::post(Message::Hover(pane_of(event), None))
        });
        dom::listen(&canvas, "wheel", wheel);
        dom::listen(&canvas, "pointerdown blur", |event| {
            let description = dom::by_id(&format!("{}-description", pane_of(event).name()));
            dom::set_optional(&description, "aria-live", None);
            let is_clicked = event.type_() == "pointerdown";
            dom::set_optional(
                &surface::canvas(pane_of(event)),
                "data-clicked",
                is_clicked.then_some(""),
            );
        });
        // Where one finger scrolls the page, a pinch or a grabbed handle still belongs to the figure.
        dom::listen(&canvas, "touchmove", |event| {
            if event.cancelable() && closest(event, "[data-held]").is_some() {
                event.prevent_default();
            }
        });
    }
}

fn position(event: &MouseEvent) -> Point {
    let rect = canvas(pane_of(event)).get_bounding_client_rect();
    Point::new(f64::from(event.client_x()) - rect.left(), f64::from(event.client_y()) - rect.top())
}

fn pointer(event: &Event) {
    let pane = pane_of(event);
    let event = event.unchecked_ref::<PointerEvent>();
    let id = event.pointer_id();
    let at = position(event);
    let kind = match &event.pointer_type()[..] {
        "touch" => PointerKind::Finger,
        "pen" => PointerKind::Pen,
        _ => PointerKind::Mouse,
    };
    let is_finger = kind == PointerKind::Finger;
    let scrolls_host = is_finger && closest(event, "[data-framed]").is_some();
    let message = |report| Message::Pointer(pane, Pointer { id, kind, scrolls_host, report });
    match &event.type_()[..] {
        "pointerdown" if event.button() != 0 => {}
        "pointerdown" => {
            // With the capture, a drag goes on outside the canvas.
            let _ = canvas(pane).set_pointer_capture(id);
            runner::send(message(PointerReport::Down(at, None)));
        }
        "pointermove" => {
            runner::post(message(PointerReport::Move(at)));
            runner::post(Message::Hover(pane, (!is_finger).then_some(at)));
        }
        "pointerup" => runner::send(message(PointerReport::Up)),
        _ => runner::send(message(PointerReport::Cancel)),
    }
}

fn wheel(event: &Event) {
    let (pane, event) = (pane_of(event), event.unchecked_ref::<WheelEvent>());
    // A pinch on a touchpad arrives as the wheel with Ctrl.
    let insists = event.ctrl_key() || event.meta_key();
    let zooms = pane == Pane::Lattice || closest(event, "[data-zooms]").is_some();
    let line = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 33.0 };
    let pixels = event.delta_y() * line;
    if zooms && pixels != 0.0 && (insists || closest(event, "[data-framed]").is_none()) {
        let factor = (-pixels * if insists { 0.01 } else { 0.002 }).clamp(-0.7, 0.7).exp();
        runner::post(Message::Gesture(pane, Gesture::Zoom(Some(position(event)), factor)));
        event.prevent_default();
    }
}
