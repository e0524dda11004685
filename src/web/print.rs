//! The handout. It exists only while the page is being printed.

use kurbo::Size;
use wasm_bindgen::JsCast;

use super::{address, dom, download, runner};
use crate::{
    drawing::Theme,
    page,
    render::canvas,
    views::{Pane, common::Scene},
};

const SIZE: Size = Size::new(560.0, 560.0);
const RATIO: f64 = 3.0;

pub fn listen() {
    dom::listen(&dom::window(), "beforeprint", |_| fill());
    dom::listen(&dom::window(), "afterprint", |_| dom::by_id("handout").set_text_content(None));
}

fn fill() {
    runner::read(|app| {
        // The theme belongs to the room, and not to those who take the sheet home.
        let mut shared = app.state().clone();
        (shared.theme, shared.embed) = (None, false);
        let markup = page::handout(&app.context(), &address::of(&shared));
        dom::by_id("handout").set_inner_html(&markup.0);
        for pane in Pane::BOTH.into_iter().filter(|pane| pane.is_in_sight(app.state())) {
            let figure = download::figure(Scene {
                size: SIZE,
                theme: &Theme::paper(1.0),
                ..app.scene(pane)
            });
            let canvas = dom::by_id(&format!("handout-{}", pane.name()));
            canvas::paint(&figure, canvas.unchecked_ref(), RATIO);
            // The sheet decides its size.
            dom::set_optional(&canvas, "style", None);
        }
    });
}
