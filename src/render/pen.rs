//! Marks as calls on a canvas.

use std::f64::consts::TAU;

use kurbo::{Point, Rect};
use wasm_bindgen::JsValue;
use web_sys::CanvasRenderingContext2d;

use crate::drawing::{Color, Face, Paint, Stroke, Text, TextRun};

/// A face, its size in pixels, and whether it is bold.
type Font = (Face, u32, bool);

/// It remembers the context's settings, since each change costs a string and its parsing.
pub struct Pen {
    pub context: CanvasRenderingContext2d,
    fill: Option<Color>,
    stroke: Option<Stroke>,
    font: Option<Font>,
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

    /// Writes lines that do not overlap: all halos, then all letters. Each pass goes font by font,
    /// since a change of font costs more than a word.
    pub fn write<'a>(
        &mut self,
        texts: impl Iterator<Item = &'a Text>,
        background: Color,
    ) -> Option<()> {
        let mut by_font: Vec<(Font, Vec<_>)> = Vec::new();
        for text in texts {
            let mut x = text.bounds().x0;
            for run in text.runs() {
                // Whole pixels keep the browser from making a new font at every step of a zoom.
                let size = (run.level.size_and_rise().0 * text.size).round() as u32;
                let (font, width) =
                    ((run.face, size, text.bold && run.face == Face::Text), run.width * text.size);
                match by_font.iter_mut().find(|(other, _)| *other == font) {
                    Some((_, runs)) => runs.push((text, x, run)),
                    None => by_font.push((font, vec![(text, x, run)])),
                }
                x += width;
            }
        }
        for is_halo in [true, false] {
            for (font, runs) in &by_font {
                for (text, x, run) in runs.iter().filter(|(text, ..)| text.halo || !is_halo) {
                    let halo =
                        Stroke::solid(background.fade(text.color.opacity()), text.halo_width());
                    self.set_font(*font);
                    self.letters(
                        text,
                        *x,
                        run,
                        if is_halo { Paint::Stroke(halo) } else { Paint::Fill(text.color) },
                    )?;
                }
            }
        }
        Some(())
    }

    fn letters(&mut self, text: &Text, x: f64, run: &TextRun, paint: Paint) -> Option<()> {
        self.load(paint);
        let y = text.baseline() - run.level.size_and_rise().1 * text.size;
        // The widths are rounded, so only a clearly wider font is squeezed.
        let most = 1.03 * run.width * text.size + 1.0;
        match paint {
            Paint::Fill(_) => self.context.fill_text_with_max_width(&run.glyphs, x, y, most),
            Paint::Stroke(_) => self.context.stroke_text_with_max_width(&run.glyphs, x, y, most),
        }
        .ok()
    }

    fn set_font(&mut self, (face, size, bold): Font) {
        if self.font.replace((face, size, bold)) != Some((face, size, bold)) {
            let style = if face == Face::Italic { "italic" } else { "normal" };
            let weight = if bold { 600 } else { 400 };
            self.context.set_font(&format!("{style} {weight} {size}px {}", face.family()));
        }
    }
}
