//! One pane's canvas, and what it shows.

use kurbo::Size;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlCanvasElement};

use super::{dom, overlay};
use crate::{
    app::{App, Picture},
    drawing::Figure,
    render::canvas,
    views::Pane,
};

#[derive(Default)]
pub struct Surface {
    /// What the canvas shows, unless an afterimage lies over it.
    painted: Option<Figure>,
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

impl Surface {
    /// Draws the pane if anything about it has changed.
    pub fn draw(&mut self, pane: Pane, app: &mut App, now: f64) {
        let rect = holder(pane).get_bounding_client_rect();
        let size = Size::new(rect.width(), rect.height()).floor();
        // A tab in the background gets no frames to glide in.
        let is_reduced =
            dom::matches_media("(prefers-reduced-motion: reduce)") || dom::document().hidden();
        let Some(picture) = app.picture(pane, size, now, is_reduced) else { return };
        dom::set_optional(&canvas(pane), "data-over", picture.cursor);
        overlay::show(pane, &picture.figure, app.session());
        if size.min_side() >= 1.0 {
            self.paint(&canvas(pane), picture);
        }
    }

    fn paint(&mut self, canvas: &HtmlCanvasElement, picture: Picture) {
        let Picture { figure, afterimage: opacity, .. } = picture;
        if picture.is_new_subject {
            self.afterimage = canvas::copy(canvas);
        }
        self.afterimage.take_if(|_| opacity.is_none());
        if opacity.is_none() && self.painted.as_ref() == Some(&figure) {
            return;
        }
        canvas::paint(&figure, canvas, dom::window().device_pixel_ratio());
        if let Some((afterimage, opacity)) = self.afterimage.as_ref().zip(opacity) {
            canvas::lay_over(canvas, afterimage, opacity);
        }
        self.painted = opacity.is_none().then_some(figure);
    }
}
