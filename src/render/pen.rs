//! Marks as calls on a canvas.

use std::f64::consts::TAU;

use kurbo::{Point, Rect};
use wasm_bindgen::JsValue;
use web_sys::CanvasRenderingContext2d;

use crate::drawing::{Color, Face, Paint, Stroke, Text};

/// It remembers the context's settings, since each change costs a string and its parsing.
pub struct Pen {
    pub context: CanvasRenderingContext2d,
    fill: Option<Color>,
    stroke: Option<Stroke>,
    /// The face, its size, and whether it is bold.
    font: Option<(Face, u32, bool)>,
}

impl Pen {
    pub fn new(context: CanvasRenderingContext2d) -> Self {
        Self { context, fill: None, stroke: None, font: None }
    }

    pub fn dash(&self, dashes: Option<[f64; 2]>) {
        let lengths: js_sys::Array = dashes.into_iter().flatten().map(JsValue::from).collect();
        let _ = self.context.set_line_dash(&lengths);
    }

    fn load(&mut self, paint: Paint) {
        match paint {
            Paint::Fill(color) if self.fill.replace(color) != Some(color) => {
                self.context.set_fill_style_str(&format!("{color:#}"));
            }
            Paint::Stroke(stroke) if self.stroke.replace(stroke) != Some(stroke) => {
                self.context.set_stroke_style_str(&format!("{:#}", stroke.color));
                self.context.set_line_width(stroke.width);
                self.dash(stroke.dashes());
            }
            _ => {}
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

    /// Paints some polylines as one path.
    pub fn paths<'a>(&mut self, paths: impl IntoIterator<Item = &'a [Point]>, paint: Paint) {
        self.context.begin_path();
        for (first, rest) in paths.into_iter().filter_map(<[Point]>::split_first) {
            self.context.move_to(first.x, first.y);
            rest.iter().for_each(|point| self.context.line_to(point.x, point.y));
            if rest.last() == Some(first) {
                self.context.close_path();
            }
        }
        self.apply(paint);
    }

    pub fn circle(&mut self, centre: Point, radius: f64, paint: Paint) -> Option<()> {
        self.context.begin_path();
        self.context.arc(centre.x, centre.y, radius.max(0.0), 0.0, TAU).ok()?;
        self.apply(paint);
        Some(())
    }

    pub fn write(&mut self, text: &Text, background: Color) -> Option<()> {
        if text.halo {
            let halo = Stroke::solid(background.fade(text.color.opacity()), text.halo_width());
            self.letters(text, Paint::Stroke(halo))?;
        }
        self.letters(text, Paint::Fill(text.color))
    }

    fn letters(&mut self, text: &Text, paint: Paint) -> Option<()> {
        self.load(paint);
        let mut x = text.bounds().x0;
        for run in text.runs() {
            let (size, rise) = run.level.size_and_rise();
            self.set_font(run.face, size * text.size, text.bold && run.face == Face::Text);
            let (y, width) = (text.baseline() - rise * text.size, run.width * text.size);
            // The widths are rounded, so only a clearly wider font is squeezed.
            let (context, most) = (&self.context, 1.03 * width + 1.0);
            match paint {
                Paint::Fill(_) => context.fill_text_with_max_width(&run.glyphs, x, y, most),
                Paint::Stroke(_) => context.stroke_text_with_max_width(&run.glyphs, x, y, most),
            }
            .ok()?;
            x += width;
        }
        Some(())
    }

    fn set_font(&mut self, face: Face, size: f64, bold: bool) {
        // Whole pixels keep the browser from making a new font at every step of a zoom.
        let size = size.round() as u32;
        if self.font.replace((face, size, bold)) != Some((face, size, bold)) {
            let style = if face == Face::Italic { "italic" } else { "normal" };
            let weight = if bold { 600 } else { 400 };
            self.context.set_font(&format!("{style} {weight} {size}px {}", face.family()));
        }
    }
}
