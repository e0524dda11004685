//! The drawing benchmark and its baseline. Only `scripts/bench` builds this in.

use hexwell::math::ROW_HEIGHT;
use kurbo::{Point, Size, Vec2};
use plotters::prelude::{Circle, Color as _, IntoDrawingArea, RGBColor, WHITE};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::prelude::Closure;
use web_sys::HtmlCanvasElement;

use crate::{
    drawing::{Color, Figure, Glyph, Grid, Spots, Theme},
    render::canvas::Painting,
};

const SIZE: Size = Size::new(1600.0, 900.0);
const RADIUS: u32 = 1;

/// Draws about `count` lattice points, moved by `shift`, and returns how many there were.
fn frame(canvas: HtmlCanvasElement, baseline: bool, count: f64, shift: f64) -> u32 {
    let spacing = (SIZE.area() / count / ROW_HEIGHT).sqrt();
    let side = |angle: f64| Vec2::from_angle(angle.to_radians()) * spacing;
    let grid = Grid { origin: Point::new(shift, shift), a: side(19.0), b: side(79.0) };
    let mut drawn = 0;
    if baseline {
        let area = CanvasBackend::with_canvas_object(canvas).expect("a canvas").into_drawing_area();
        area.fill(&WHITE).expect("it fills");
        grid.each(SIZE.to_rect(), |at, _| {
            let dot = Circle::new(
                (at.x.round() as i32, at.y.round() as i32),
                RADIUS,
                RGBColor(30, 80, 200).filled(),
            );
            area.draw(&dot).expect("it draws");
            drawn += 1;
        });
    } else {
        let mut figure =
            Figure::new(SIZE, &Theme { background: Color([255; 4]), ..Theme::default() });
        figure.stipple(Glyph::Disc(RADIUS.into()), Spots::Grid(grid, Color([30, 80, 200, 255])));
        let mut painting = Painting::new(&figure, canvas, 1.0).expect("a context");
        while painting.advance() {}
        drawn = grid
            .rows(SIZE.to_rect())
            .map(|(_, from, to)| (to.floor() - from.ceil() + 1.0) as u32)
            .sum();
    }
    drawn
}

pub fn install() {
    let function = Closure::<dyn Fn(HtmlCanvasElement, bool, f64, f64) -> u32>::new(frame);
    let _ = js_sys::Reflect::set(
        &super::dom::window(),
        &"benchFrame".into(),
        &function.into_js_value(),
    );
}
