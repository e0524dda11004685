use js_sys::{Object, Reflect};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::{Clamped, JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

use super::{
    pen::Pen,
    plot,
    raster::{GUTTER, Raster},
};
use crate::{
    drawing::{Figure, Mark},
    notation::number::trimmed,
};

/// iOS refuses a canvas of more pixels than this.
const MOST_PIXELS: f64 = 4096.0 * 4096.0 - 16_384.0;

/// A figure being drawn on a canvas, in steps so that a large one need not hold up the page.
pub struct Painting<'a> {
    figure: &'a Figure,
    canvas: HtmlCanvasElement,
    pen: Pen,
    raster: Option<Raster<'a>>,
    marks: std::slice::Chunks<'a, Mark>,
}

impl<'a> Painting<'a> {
    /// Sizes the canvas for `ratio` device pixels to the CSS pixel. `None` if it has no context.
    pub fn new(figure: &'a Figure, canvas: HtmlCanvasElement, ratio: f64) -> Option<Self> {
        let ratio = ratio.min((MOST_PIXELS / figure.size.area()).sqrt());
        let [width, height] = [figure.size.width, figure.size.height]
            .map(|side| ((side * ratio).round() as u32).max(1));
        // The canvas is shown pixel for pixel. Stretching it to its box would blur it.
        let [css_width, css_height] =
            [width, height].map(|side| trimmed(f64::from(side) / ratio, 3));
        let style = format!("width:{css_width}px;height:{css_height}px");
        if (canvas.width(), canvas.height()) != (width, height)
            || canvas.get_attribute("style").as_ref() != Some(&style)
        {
            canvas.set_width(width);
            canvas.set_height(height);
            canvas.set_attribute("style", &style).ok()?;
        }
        // An opaque canvas is copied to the screen, where another would be blended.
        let options = Object::new();
        Reflect::set(&options, &"alpha".into(), &JsValue::FALSE).ok()?;
        let context: CanvasRenderingContext2d =
            canvas.get_context_with_context_options("2d", &options).ok()??.unchecked_into();
        context.set_transform(ratio, 0.0, 0.0, ratio, 0.0, 0.0).ok()?;
        context.set_line_join("round");
        let mut pen = Pen::new(context);

        if figure.stipples.is_empty() {
            pen.fill(figure.size.to_rect().inflate(1.0, 1.0), figure.theme.background);
        }
        let size = (width as usize, height as usize);
        let raster = (!figure.stipples.is_empty())
            .then(|| Raster::new(&figure.stipples, figure.theme.background, size, ratio));
        Some(Self { figure, canvas, pen, raster, marks: figure.marks.chunks(100) })
    }

    /// Draws some more, and says whether anything may be left.
    pub fn advance(&mut self) -> bool {
        if let Some((top, bytes)) = self.raster.as_mut().and_then(Raster::next_band) {
            let width = self.canvas.width() + GUTTER as u32;
            let band = ImageData::new_with_u8_clamped_array(Clamped(bytes), width);
            return band
                .and_then(|band| {
                    self.pen.context.put_image_data(&band, -(GUTTER as f64), top as f64)
                })
                .is_ok();
        }
        self.marks.next().is_some_and(|marks| marks.iter().all(|mark| self.draw(mark).is_some()))
    }

    fn draw(&mut self, mark: &Mark) -> Option<()> {
        let pen = &mut self.pen;
        match mark {
            Mark::Path(points, paint) => pen.path(points, *paint),
            Mark::Circle(centre, radius, paint) => pen.circle(*centre, *radius, *paint)?,
            Mark::Text(text) => pen.write(text)?,
            Mark::Chart(chart) => {
                pen.dash(None);
                let backend = CanvasBackend::with_canvas_object(self.canvas.clone())?;
                plot::draw(chart, self.figure, plot::Surface::Canvas(backend, pen));
                pen.forget();
            }
        }
        Some(())
    }
}
