//! The Export dialog's picture of what it would save.

use std::cell::Cell;

use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;

use super::choices;
use crate::{
    drawing::Theme,
    notation::number::trimmed,
    render::{canvas, size::Unit},
    state::Named,
    web::{
        dom::{self, by_id},
        download::{Look, Source},
    },
};

const POINTS_PER_PIXEL: f64 = 0.75;

thread_local! {
    /// The number of the latest preview. An earlier one may take longer, and must not replace it.
    static LATEST: Cell<u32> = const { Cell::new(0) };
}

/// Shows the figure as it is now chosen, or says why there is none.
pub fn refresh() {
    let number = LATEST.get().wrapping_add(1);
    LATEST.set(number);
    let look = choices::look();
    let caption = by_id("export-caption");
    choices::mark_wrong(look.as_ref().err().map(|wrong| wrong.side));
    dom::set_optional(&caption, "class", look.is_err().then_some("error"));
    match look {
        Err(wrong) => dom::set_text(&caption, &wrong.why),
        Ok(look) => {
            dom::set_text(&caption, &describe(look, choices::unit()));
            spawn_local(async move {
                let source = Source::prepare(choices::pane()).await;
                if LATEST.get() == number {
                    paint(&source, look);
                }
            });
        }
    }
}

fn describe(look: Look, unit: Unit) -> String {
    let shown = look.size.layout * look.size.magnification / unit.in_pixels();
    let [width, height] = [shown.width, shown.height].map(|side| trimmed(side, 1));
    let mut words = format!("{width} × {height} {}", unit.name());
    if look.has_labels {
        let points = Theme::paper(1.0).normal_type() * look.size.magnification * POINTS_PER_PIXEL;
        words += &format!(", with labels of {} pt", trimmed(points.floor(), 0));
    }
    words
}

fn paint(source: &Source, look: Look) {
    // A backdrop of its own would be kept at this size.
    let figure = source.figure(Some(look)).merged();
    let stage = by_id("export-stage").get_bounding_client_rect();
    let fit = (stage.width() / figure.size.width).min(stage.height() / figure.size.height);
    if fit <= 0.0 {
        // The dialog has been closed meanwhile.
        return;
    }
    let preview = by_id("export-preview");
    canvas::paint(&figure, preview.unchecked_ref(), fit * dom::window().device_pixel_ratio());
    // The styles decide how large it is shown.
    dom::set_optional(&preview, "style", None);
    dom::set_optional(&preview, "aria-label", Some(&format!("Preview. {}", figure.description)));
}
