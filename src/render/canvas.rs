//! A figure on a canvas: its backdrop or its ground as pixels, then its marks.

use js_sys::{Object, Reflect};
use kurbo::Rect;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::{Clamped, JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

use super::{
    backdrop,
    pen::Pen,
    plot,
    raster::{GUTTER, Raster},
};
use crate::{
    drawing::{Color, Figure, Mark, Paint},
    notation::number::trimmed,
};

/// iOS refuses a canvas of more pixels than this.
const MOST_PIXELS: f64 = 4096.0 * 4096.0 - 16_384.0;
const MARKS_IN_A_STEP: usize = 500;

/// A figure being drawn on a canvas, in steps so that a large PNG need not hold up the page.
pub struct Painting<'a> {
    figure: &'a Figure,
    canvas: HtmlCanvasElement,
    ratio: f64,
    pen: Pen,
    raster: Option<Raster<'a>>,
    marks: std::slice::Chunks<'a, Mark>,
}

impl<'a> Painting<'a> {
    /// Sizes the canvas for `ratio` device pixels to the CSS pixel. `None` if it has no context.
    /// A figure with both a ground and a backdrop must first be [merged](Figure::merged).
    pub fn new(figure: &'a Figure, canvas: HtmlCanvasElement, ratio: f64) -> Option<Self> {
        let ratio = ratio.min((MOST_PIXELS / figure.size.area()).sqrt());
        let [width, height] = [figure.size.width, figure.size.height]
            .map(|side| ((side * ratio).round() as u32).max(1));
        resize(&canvas, width, height, ratio)?;
        let context = context(&canvas)?;
        context.set_transform(ratio, 0.0, 0.0, ratio, 0.0, 0.0).ok()?;
        context.set_line_join("round");
        let mut pen = Pen::new(context);

        let backdrop = figure.backdrop.as_ref().filter(|backdrop| backdrop.size == figure.size);
        let mut raster = None;
        let mut marks = &figure.marks[..];
        if !figure.ground.is_empty() {
            let mut ground = Raster::new(figure, (width as usize, height as usize), ratio);
            marks = ground.take_over(marks);
            raster = Some(ground);
        } else if let Some(image) = backdrop.and_then(|backdrop| backdrop::canvas(backdrop, ratio))
        {
            pen.context.save();
            pen.context.reset_transform().ok()?;
            pen.context.draw_image_with_html_canvas_element(&image, 0.0, 0.0).ok()?;
            pen.context.restore();
        } else {
            pen.fill(figure.size.to_rect().inflate(1.0, 1.0), figure.theme.background);
        }
        Some(Self { figure, canvas, ratio, pen, raster, marks: marks.chunks(MARKS_IN_A_STEP) })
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
        let Some(marks) = self.marks.next() else { return false };
        // Hairlines of one colour go as one path. A path of wider lines is slower than its parts.
        let ratio = self.ratio;
        let mut batches = marks.chunk_by(|a, b| match (a, b) {
            (Mark::Path(_, Paint::Stroke(a)), Mark::Path(_, Paint::Stroke(b))) => {
                a == b && a.width * ratio <= 1.0
            }
            (Mark::Text(_), Mark::Text(_)) => true,
            _ => false,
        });
        batches.all(|batch| self.draw(batch).is_some())
    }

    /// Draws one mark, several paths of the same paint, or several texts.
    fn draw(&mut self, batch: &[Mark]) -> Option<()> {
        let (pen, theme) = (&mut self.pen, &self.figure.theme);
        match &batch[0] {
            Mark::Path(_, paint) => pen.paths(batch.iter().filter_map(Mark::points), *paint),
            Mark::Circle(centre, radius, paint) => pen.circle(*centre, *radius, *paint)?,
            Mark::Text(_) => {
                let texts = batch
                    .iter()
                    .filter_map(|mark| if let Mark::Text(text) = mark { Some(text) } else { None });
                pen.write(texts, theme.background)?;
            }
            Mark::Chart(chart) => {
                let backend = CanvasBackend::with_canvas_object(self.canvas.clone())?;
                plot::draw(chart, theme, plot::PlotTarget::Canvas(backend, pen));
            }
        }
        Some(())
    }
}

fn resize(canvas: &HtmlCanvasElement, width: u32, height: u32, ratio: f64) -> Option<()> {
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    // The canvas is shown pixel for pixel. Stretching it to its box would blur it.
    let style = canvas.style();
    for (property, side) in [("width", width), ("height", height)] {
        let length = trimmed(f64::from(side) / ratio, 2) + "px";
        if style.get_property_value(property).ok()? != length {
            style.set_property(property, &length).ok()?;
        }
    }
    Some(())
}

fn context(canvas: &HtmlCanvasElement) -> Option<CanvasRenderingContext2d> {
    // An opaque canvas is copied to the screen, where another would be blended.
    let options = Object::new();
    Reflect::set(&options, &"alpha".into(), &JsValue::FALSE).ok()?;
    // This keeps the pixels in main memory, where the ground is made. On a graphics card, WebKit
    // pays more for taking them in at every frame than it saves on the few marks above them.
    Reflect::set(&options, &"willReadFrequently".into(), &JsValue::TRUE).ok()?;
    Some(canvas.get_context_with_context_options("2d", &options).ok()??.unchecked_into())
}

/// Draws a whole figure at once. A lost context draws nothing, and says so with `contextrestored`
/// when it is back.
pub fn paint(figure: &Figure, canvas: &HtmlCanvasElement, ratio: f64) {
    // A ground would cover the backdrop. Its pixels cannot be read back in every browser, so the
    // two are drawn anew as one.
    if figure.backdrop.is_some() && !figure.ground.is_empty() {
        return paint(&figure.clone().merged(), canvas, ratio);
    }
    if let Some(mut painting) = Painting::new(figure, canvas.clone(), ratio) {
        while painting.advance() {}
    }
}

pub(super) fn blank() -> Option<HtmlCanvasElement> {
    Some(web_sys::window()?.document()?.create_element("canvas").ok()?.unchecked_into())
}

/// Whether a canvas gives back what was drawn on it. To prevent fingerprinting, a browser may give
/// a pattern of its own instead, and no error.
pub fn can_be_read() -> bool {
    // Other browsers only add a little noise, which does a picture no harm.
    const HARMLESS_NOISE: u8 = 8;
    const PROBE: Color = Color([0x30, 0x90, 0xd0, 0xff]);
    let read_back = || {
        let mut pen = Pen::new(context(&blank()?)?);
        pen.fill(Rect::new(0.0, 0.0, 4.0, 4.0), PROBE);
        Some(pen.context.get_image_data(0.0, 0.0, 4.0, 4.0).ok()?.data())
    };
    read_back().is_some_and(|bytes| {
        let mut channels = bytes.iter().zip(PROBE.0.iter().cycle());
        channels.all(|(read, drawn)| read.abs_diff(*drawn) <= HARMLESS_NOISE)
    })
}

/// A new canvas with the same picture.
pub fn copy(canvas: &HtmlCanvasElement) -> Option<HtmlCanvasElement> {
    let copy: HtmlCanvasElement = canvas.clone_node().ok()?.unchecked_into();
    context(&copy)?.draw_image_with_html_canvas_element(canvas, 0.0, 0.0).ok()?;
    Some(copy)
}

/// Lays another canvas's picture over this one, pixel for pixel, with their middles together.
pub fn lay_over(canvas: &HtmlCanvasElement, other: &HtmlCanvasElement, opacity: f64) {
    let Some(context) = context(canvas) else { return };
    let margin = |own: u32, other: u32| ((f64::from(own) - f64::from(other)) / 2.0).round();
    let (x, y) = (margin(canvas.width(), other.width()), margin(canvas.height(), other.height()));
    context.save();
    context.set_global_alpha(opacity);
    let _ = context.reset_transform();
    let _ = context.draw_image_with_html_canvas_element(other, x, y);
    context.restore();
}
