//! Mouse, pen and touch on the canvases.

use kurbo::Point;
use wasm_bindgen::JsCast;
use web_sys::{Event, MouseEvent, PointerEvent, WheelEvent};

use super::{
    app::App,
    dom::{self, set_attribute},
    pane::{self, canvas_of},
};
use crate::{
    figure::{Gesture, Pane, Report},
    state::View,
};

pub fn listen() {
    for canvas in Pane::BOTH.map(canvas_of) {
        dom::listen(
            &canvas,
            "pointerdown pointermove pointerup pointercancel lostpointercapture",
            pointer,
        );
        dom::listen(&canvas, "pointerleave", |app, event| hover(app, pane::of_event(event), None));
        dom::listen(&canvas, "wheel", wheel);
        // Where one finger scrolls the page, a pinch or a grabbed handle still belongs to the figure.
        dom::listen(&canvas, "touchmove", |app, event| {
            let contacts = &app.surfaces[pane::of_event(event) as usize].contacts;
            if event.cancelable() && (contacts.count() > 1 || contacts.handle().is_some()) {
                event.prevent_default();
            }
        });
    }
}

fn position(pane: Pane, event: &MouseEvent) -> Point {
    let rect = canvas_of(pane).get_bounding_client_rect();
    Point::new(f64::from(event.client_x()) - rect.left(), f64::from(event.client_y()) - rect.top())
}

fn pointer(app: &mut App, event: &Event) {
    let (pane, event) = (pane::of_event(event), event.unchecked_ref::<PointerEvent>());
    let (at, touch) = (position(pane, event), event.pointer_type() == "touch");
    // In a frame, one finger scrolls the host unless it has taken hold of something.
    let scrolls = touch && app.is_embedded();
    let report = match &event.type_()[..] {
        "pointerdown" if event.button() != 0 => return,
        "pointerdown" => {
            // With the capture, a drag goes on outside the canvas.
            let _ = canvas_of(pane).set_pointer_capture(event.pointer_id());
            app.end_slide();
            hover(app, pane, None);
            let handle = app.scene(pane).handle_at(at, if touch { 24.0 } else { 14.0 });
            Report::Down(at, handle.filter(|handle| !scrolls || handle.is_small()))
        }
        "pointermove" if app.surfaces[pane as usize].contacts.count() == 0 => {
            return hover(app, pane, (!touch).then_some(at));
        }
        "pointermove" => Report::Move(at),
        "pointerup" => Report::Up,
        _ => Report::Cancel,
    };
    let contacts = &mut app.surfaces[pane as usize].contacts;
    let (gestures, fingers) = (contacts.report(event.pointer_id(), report), contacts.count());
    for gesture in gestures {
        if !(scrolls && fingers == 1 && matches!(gesture, Gesture::Pan(..))) {
            app.gesture(pane, gesture);
        }
    }
    if report == Report::Up {
        app.end_slide();
    }
}

fn hover(app: &mut App, pane: Pane, at: Option<Point>) {
    if let Some(at) = at {
        let on_handle = app.scene(pane).handle_at(at, 14.0).is_some();
        set_attribute(&canvas_of(pane), "data-over", if on_handle { "handle" } else { "" });
    }
    let reacts = pane == Pane::Lattice || matches!(app.state.view, View::Tree | View::Survey);
    if std::mem::replace(&mut app.surfaces[pane as usize].pointer, at) != at && reacts {
        app.redraw(pane);
    }
}

fn wheel(app: &mut App, event: &Event) {
    let (pane, event) = (pane::of_event(event), event.unchecked_ref::<WheelEvent>());
    // A pinch on a touchpad arrives as the wheel with Ctrl.
    let insists = event.ctrl_key() || event.meta_key();
    if app.is_embedded() && !insists {
        return;
    }
    let pixels = event.delta_y()
        * if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 33.0 };
    let factor = (-pixels * if insists { 0.01 } else { 0.002 }).clamp(-0.7, 0.7).exp();
    if pixels != 0.0 && app.gesture(pane, Gesture::Zoom(Some(position(pane, event)), factor)) {
        event.prevent_default();
    }
}
