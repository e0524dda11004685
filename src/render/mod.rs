//! Figures to pixels, SVG and TikZ. `raster`, `svg` and `tikz` have no browser code.

pub mod canvas;
pub mod data;
pub mod latex;
mod pen;
mod plot;
mod raster;
pub mod svg;
pub mod tikz;

use crate::{
    drawing::{Figure, Mark},
    notation::number::trimmed,
};

/// A text in pieces, made on demand so that a long one need not hold up the page.
pub type Pieces = Box<dyn Iterator<Item = String>>;

type MarkWriter = Box<dyn FnMut(&mut String, Mark)>;

/// A head, what `write` makes of each mark, and a tail.
fn document(head: String, marks: Vec<Mark>, mut write: MarkWriter, tail: &'static str) -> Pieces {
    let (mut marks, mut piece) = (marks.into_iter(), Some(head));
    Box::new(std::iter::from_fn(move || {
        let mut out = piece.take()?;
        marks.by_ref().take(100).for_each(|mark| write(&mut out, mark));
        if marks.len() == 0 {
            out += tail
        } else {
            piece = Some(String::new())
        }
        Some(out)
    }))
}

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
        stipple.each(flat.clip, &mut |_, _| count += 1);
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

/// Appends a pattern, with each `§` replaced by the next number, to two places.
fn push_pattern(out: &mut String, pattern: &str, numbers: &[f64]) {
    for (at, piece) in pattern.split('§').enumerate() {
        if at > 0 {
            *out += &trimmed(numbers[at - 1], 2);
        }
        out.push_str(piece);
    }
}
