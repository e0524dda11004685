//! One pane's canvas, and what it shows.

use std::rc::Rc;

use kurbo::Size;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlCanvasElement};

use super::dom;
use crate::{app::PaneFrame, drawing::Figure, render::canvas, views::Pane};

#[derive(Default)]
pub struct Surface {
    /// What the canvas shows, unless an afterimage lies over it.
    painted: Option<Rc<Figure>>,
    /// The picture of the last subject, while it dissolves.
    afterimage: Option<HtmlCanvasElement>,
}

pub fn canvas(pane: Pane) -> HtmlCanvasElement {
    dom::by_id(&format!("{}-canvas", pane.name())).unchecked_into()
}

/// The element whose size the canvas takes.
pub fn holder(pane: Pane) -> Element {
    canvas(pane).parent_element().expect("a canvas is inside its figure")
}

/// The room that the layout gives a canvas.
pub fn size(pane: Pane) -> Size {
    let rect = holder(pane).get_bounding_client_rect();
    Size::new(rect.width(), rect.height()).floor()
}

impl Surface {
    pub fn paint(&mut self, canvas: &HtmlCanvasElement, picture: &PaneFrame) {
        let (figure, opacity) = (&picture.figure, picture.afterimage);
        if figure.size.min_side() < 1.0 {
            return;
        }
        if picture.is_new_subject {
            self.afterimage = canvas::copy(canvas);
        }
        if opacity.is_none() {
            self.afterimage = None;
        }
        if opacity.is_none() && self.painted.as_ref() == Some(figure) {
            return;
        }
        canvas::paint(figure, canvas, dom::window().device_pixel_ratio());
        if let Some((afterimage, opacity)) = self.afterimage.as_ref().zip(opacity) {
            canvas::lay_over(canvas, afterimage, opacity);
        }
        self.painted = opacity.is_none().then(|| Rc::clone(figure));
    }
}
