//! Figures to pixels, SVG and TikZ. Only `canvas` and its half of `plot` touch the browser.

pub mod canvas;
mod plot;
mod raster;
pub mod svg;
pub mod tikz;

use crate::figure::drawing::{Figure, Mark};

/// The figure with stipples and charts turned into plain marks, unless there are more than `most`.
fn flatten(figure: &Figure, most: usize, format: &str) -> Result<Vec<Mark>, String> {
    let check = |count: usize| {
        if count <= most {
            return Ok(());
        }
        Err(format!(
            "This figure has too many marks for {format}: {count}, and the limit is {most}. Zoom in, or export it as PNG."
        ))
    };
    let mut flat = Figure::new(figure.size, &figure.theme);
    let mut count = figure.marks.len();
    for stipple in &figure.stipples {
        stipple.each(flat.clip, |_, _| count += 1);
    }
    check(count)?;
    for stipple in &figure.stipples {
        stipple.expand_into(&mut flat);
    }
    for mark in &figure.marks {
        match mark {
            Mark::Chart(chart) => plot::draw(chart, figure, plot::Surface::Marks(&mut flat.marks)),
            _ => flat.marks.push(mark.clone()),
        }
    }
    check(flat.marks.len()).map(|()| flat.marks)
}

/// Appends a coordinate to a hundredth of a pixel. Integer formatting is many times quicker than
/// that of floats, and an export has tens of thousands of these.
fn push_number(out: &mut String, value: f64) {
    use std::fmt::Write;
    let hundredths = (value * 100.0).round() as i32;
    let (sign, whole, rest) =
        (if hundredths < 0 { "-" } else { "" }, hundredths.abs() / 100, hundredths.abs() % 100);
    let _ = if rest == 0 {
        write!(out, "{sign}{whole}")
    } else {
        write!(out, "{sign}{whole}.{rest:02}")
    };
}

/// Appends a pattern, with each `§` replaced by the next number.
fn push_pattern(out: &mut String, pattern: &str, numbers: &[f64]) {
    for (at, piece) in pattern.split('§').enumerate() {
        if at > 0 {
            push_number(out, numbers[at - 1]);
        }
        out.push_str(piece);
    }
}
