//! A browser loads each size of a font on its first use, which can take it many milliseconds. A
//! figure is painted in one task, so its new fonts are first tried out one at a time.

use wasm_bindgen::JsCast;
use web_sys::HtmlCanvasElement;

use super::pen::Pen;
use crate::drawing::{Figure, Mark, Text};

/// The fonts that have been tried.
#[derive(Default)]
pub struct Fonts {
    /// Size, weight and Unicode page: symbols come from other fonts than letters.
    known: Vec<(u32, bool, u32)>,
    scrap: Option<Pen>,
}

impl Fonts {
    /// Tries out one new font of a figure, and says whether there was one.
    pub fn try_next(&mut self, figure: &Figure) -> bool {
        let font = |text: &Text| {
            let page = text.text.chars().max().map_or(0, |c| u32::from(c) >> 8);
            (text.size.round() as u32, text.bold, page)
        };
        let new = figure.marks.iter().find_map(|mark| match mark {
            Mark::Text(text) if !self.known.contains(&font(text)) => Some(text),
            _ => None,
        });
        let Some(text) = new else { return false };
        self.known.push(font(text));
        self.scrap = self.scrap.take().or_else(scrap_pen);
        self.scrap.as_mut().and_then(|pen| pen.write(text)).is_some()
    }
}

fn scrap_pen() -> Option<Pen> {
    let canvas = web_sys::window()?.document()?.create_element("canvas").ok()?;
    let context = canvas.unchecked_into::<HtmlCanvasElement>().get_context("2d").ok()??;
    Some(Pen::new(context.unchecked_into()))
}
