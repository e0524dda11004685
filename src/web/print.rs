//! The handout. It exists only while the page is being printed.

use kurbo::Size;
use wasm_bindgen::JsCast;

use super::{address, dom, editor, runner};
use crate::{
    drawing::Theme,
    page,
    render::canvas,
    views::{Pane, common::still_figure},
};

const SIZE: Size = Size::new(560.0, 560.0);
const RATIO: f64 = 3.0;

pub fn listen() {
    // A dialog would be printed on one page only, so the worksheet moves out of its own meanwhile.
    dom::listen(&dom::window(), "beforeprint", |_| match editor::open_sheet() {
        Some(sheet) => drop(dom::by_id("handout").append_child(&sheet)),
        None => fill(),
    });
    dom::listen(&dom::window(), "afterprint", |_| {
        let _ = dom::by_id("worksheet-holder").append_child(&dom::by_id("worksheet"));
        dom::by_id("handout").set_text_content(None);
    });
}

fn fill() {
    runner::read(|app| {
        let state = app.state();
        // The theme belongs to the room, and not to those who take the sheet home.
        let shared = state.clone().in_room_of(&state.opening());
        let address = address::exists().then(|| address::of(&shared));
        let markup = page::handout(&app.context(), address.as_deref());
        dom::by_id("handout").set_inner_html(&markup.0);
        for pane in Pane::BOTH.into_iter().filter(|pane| pane.is_in_sight(app.state())) {
            let figure = still_figure(state, pane, app.scene(pane).work, &Theme::paper(1.0), SIZE);
            let canvas = dom::by_id(&format!("handout-{}", pane.name()));
            canvas::paint(&figure, canvas.unchecked_ref(), RATIO);
            // The sheet decides its size.
            dom::set_optional(&canvas, "style", None);
        }
    });
}
