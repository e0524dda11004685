use std::f64::consts::TAU;

use js_sys::{Object, Reflect};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::{Clamped, JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

use super::{plot, raster::Raster};
use crate::{
    figure::drawing::{Figure, Mark, Paint, Text},
    state::number::trimmed,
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
        let mut pen = Pen { context, paint: None, font: None };

        if figure.stipples.is_empty() {
            pen.load(Paint::Fill(figure.theme.background));
            pen.context.fill_rect(0.0, 0.0, figure.size.width + 1.0, figure.size.height + 1.0);
        }
        let size = (width as usize, height as usize);
        let raster = (!figure.stipples.is_empty())
            .then(|| Raster::new(&figure.stipples, figure.theme.background, size, ratio));
        Some(Self { figure, canvas, pen, raster, marks: figure.marks.chunks(100) })
    }

    /// Draws some more, and says whether anything may be left.
    pub fn advance(&mut self) -> bool {
        if let Some((top, bytes)) = self.raster.as_mut().and_then(Raster::next_band) {
            let band = ImageData::new_with_u8_clamped_array(Clamped(bytes), self.canvas.width());
            return band
                .and_then(|band| self.pen.context.put_image_data(&band, 0.0, top as f64))
                .is_ok();
        }
        self.marks.next().is_some_and(|marks| marks.iter().all(|mark| self.draw(mark).is_some()))
    }

    fn draw(&mut self, mark: &Mark) -> Option<()> {
        let pen = &mut self.pen;
        match mark {
            Mark::Path(points, paint) => {
                pen.context.begin_path();
                points.iter().for_each(|point| pen.context.line_to(point.x, point.y));
                pen.apply(*paint);
            }
            Mark::Circle(centre, radius, paint) => {
                pen.context.begin_path();
                pen.context.arc(centre.x, centre.y, radius.max(0.0), 0.0, TAU).ok()?;
                pen.apply(*paint);
            }
            Mark::Text(text) => pen.write(text)?,
            Mark::Chart(chart) => {
                pen.dash(None);
                let backend = CanvasBackend::with_canvas_object(self.canvas.clone())?;
                plot::draw(chart, self.figure, plot::Surface::Canvas(backend));
                (pen.paint, pen.font) = (None, None);
            }
        }
        Some(())
    }
}

/// Remembers the context's settings, since each change costs a string and its parsing.
struct Pen {
    context: CanvasRenderingContext2d,
    paint: Option<Paint>,
    font: Option<(u32, bool, usize)>,
}

impl Pen {
    fn dash(&self, dashes: Option<[f64; 2]>) {
        let lengths: js_sys::Array = dashes.into_iter().flatten().map(JsValue::from).collect();
        let _ = self.context.set_line_dash(&lengths);
    }

    fn load(&mut self, paint: Paint) {
        match paint {
            _ if self.paint.replace(paint) == Some(paint) => {}
            Paint::Fill(color) => self.context.set_fill_style_str(&format!("{color:#}")),
            Paint::Stroke(stroke) => {
                self.context.set_stroke_style_str(&format!("{:#}", stroke.color));
                self.context.set_line_width(stroke.width);
                self.dash(stroke.dashes());
            }
        }
    }

    fn apply(&mut self, paint: Paint) {
        self.load(paint);
        match paint {
            Paint::Fill(_) => self.context.fill(),
            Paint::Stroke(_) => self.context.stroke(),
        }
    }

    fn write(&mut self, text: &Text) -> Option<()> {
        self.load(Paint::Fill(text.color));
        // Whole pixels keep the browser from making a new font at every step of a zoom.
        let font = (text.size.round() as u32, text.bold, text.align as usize);
        if self.font.replace(font) != Some(font) {
            self.context.set_font(&format!(
                "{}{}px {}",
                if text.bold { "bold " } else { "" },
                font.0,
                Text::FONT
            ));
            self.context.set_text_align(["left", "center", "right"][font.2]);
            self.context.set_text_baseline("alphabetic");
        }
        self.context
            .fill_text_with_max_width(&text.text, text.at.x, text.baseline(), text.width())
            .ok()
    }
}
