use std::f64::consts::TAU;

use kurbo::{Point, Rect};
use wasm_bindgen::JsValue;
use web_sys::CanvasRenderingContext2d;

use crate::drawing::{Color, Paint, Text};

/// Draws on a canvas. It remembers the context's settings, since each change costs a string and
/// its parsing.
pub struct Pen {
    pub context: CanvasRenderingContext2d,
    paint: Option<Paint>,
    font: Option<(u32, bool, usize)>,
}

impl Pen {
    pub fn new(context: CanvasRenderingContext2d) -> Self {
        Self { context, paint: None, font: None }
    }

    /// To be called when something else has changed the context's settings.
    pub fn forget(&mut self) {
        (self.paint, self.font) = (None, None);
    }

    pub fn dash(&self, dashes: Option<[f64; 2]>) {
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

    pub fn fill(&mut self, rect: Rect, color: Color) {
        self.load(Paint::Fill(color));
        self.context.fill_rect(rect.x0, rect.y0, rect.width(), rect.height());
    }

    pub fn path(&mut self, points: &[Point], paint: Paint) {
        self.context.begin_path();
        points.iter().for_each(|point| self.context.line_to(point.x, point.y));
        self.apply(paint);
    }

    pub fn circle(&mut self, centre: Point, radius: f64, paint: Paint) -> Option<()> {
        self.context.begin_path();
        self.context.arc(centre.x, centre.y, radius.max(0.0), 0.0, TAU).ok()?;
        self.apply(paint);
        Some(())
    }

    pub fn write(&mut self, text: &Text) -> Option<()> {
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
