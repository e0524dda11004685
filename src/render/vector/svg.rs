//! A figure as a standalone SVG picture.

use kurbo::Point;

use super::{Pieces, Shape, document, number, pair, shapes};
use crate::{
    drawing::{Color, Face, Figure, Mark, Paint, Stroke, Text},
    notation::number::trimmed,
};

/// Editors crawl on more paths than this.
const MOST_MARKS: usize = 12_000;

/// Text made safe for XML and HTML, in content and in quoted attributes.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// Each label is one `text` element, which holds its plain words. The picture is shown
/// `magnification` times as large as the figure was laid out.
pub fn write(figure: &Figure, magnification: f64) -> Result<Pieces, String> {
    let [width, height] = [figure.size.width, figure.size.height].map(number);
    let shown = figure.size * magnification;
    let [shown_width, shown_height] = [shown.width, shown.height].map(number);
    let (background, description) = (figure.theme.background, escape(&figure.description));
    let head = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="{shown_width}" height="{shown_height}" viewBox="0 0 {width} {height}" stroke-linejoin="round" font-family="{}">
<desc>{description}</desc>
<style>text{{white-space:pre}}.m,.v{{font-family:{};font-weight:400}}.v{{font-style:italic}}</style>
<rect width="100%" height="100%" fill="{background}"/>
"#,
        Face::Text.family(),
        Face::Upright.family(),
    );
    let mut id = 0;
    let write = move |shape| {
        id += 1;
        element(shape, id, background) + "\n"
    };
    Ok(document(head, shapes(figure, MOST_MARKS, "SVG")?, write, "</svg>\n"))
}

fn element(shape: Shape, id: u32, background: Color) -> String {
    match shape {
        Shape::Paths(paths, paint) => {
            path(paths.iter().map(|points| format!("M{}", coordinates(points))), &attributes(paint))
        }
        Shape::Copies(mark, places) => copies(mark, &places),
        Shape::Rows { ends, radius, color, period } => {
            let dashes = period.map_or_else(String::new, |period| {
                format!(r#" stroke-dasharray="0 {}""#, trimmed(period, 5))
            });
            let rows = ends.iter().map(|ends| format!("M{}", coordinates(ends)));
            path(rows, &(round_pen(radius, color) + &dashes))
        }
        Shape::Text(text) => label(&text, id, background),
        Shape::Clip(rect) => {
            let [x, y, width, height] = [rect.x0, rect.y0, rect.width(), rect.height()].map(number);
            format!(
                r#"<clipPath id="c{id}"><rect x="{x}" y="{y}" width="{width}" height="{height}"/></clipPath><g clip-path="url(#c{id})">"#
            )
        }
        Shape::Unclip => "</g>".into(),
    }
}

fn coordinates(points: &[Point]) -> String {
    points.iter().map(|&point| pair(point, ',')).collect::<Vec<_>>().join(" ")
}

fn path(parts: impl Iterator<Item = String>, attributes: &str) -> String {
    format!(r#"<path d="{}"{attributes}/>"#, parts.collect::<String>())
}

fn copies(mark: Mark, places: &[Point]) -> String {
    let from_each = |start: Point, steps: &str, attributes: &str| {
        path(
            places.iter().map(|&at| format!("M{}{steps}", pair(at + start.to_vec2(), ','))),
            attributes,
        )
    };
    match mark {
        // A line of no length with round ends is a dot.
        Mark::Circle(_, radius, Paint::Fill(color)) if places.len() > 20 => {
            from_each(Point::ZERO, "h0", &round_pen(radius, color))
        }
        Mark::Circle(_, radius, paint) => {
            let circles = places.iter().map(|at| {
                let [x, y, radius] = [at.x, at.y, radius].map(number);
                format!(r#"<circle cx="{x}" cy="{y}" r="{radius}"/>"#)
            });
            format!("<g{}>{}</g>", attributes(paint), circles.collect::<String>())
        }
        Mark::Path(corners, paint) => {
            let steps: Vec<_> =
                corners.windows(2).map(|ends| (ends[1] - ends[0]).to_point()).collect();
            from_each(corners[0], &format!("l{}", coordinates(&steps)), &attributes(paint))
        }
        Mark::Text(_) | Mark::Chart(_) => String::new(),
    }
}

fn label(text: &Text, id: u32, background: Color) -> String {
    let runs = text.runs().into_iter().map(|run| match (run.face, escape(&run.words)) {
        (Face::Text, words) => words,
        (Face::Upright, words) => format!(r#"<tspan class="m">{words}</tspan>"#),
        (Face::Italic, words) => format!(r#"<tspan class="v">{words}</tspan>"#),
    });
    let [x, y, size] = [text.at.x, text.baseline(), text.size].map(number);
    let (fill, runs) = (attributes(Paint::Fill(text.color)), runs.collect::<String>());
    let anchor = ["start", "middle", "end"][text.align as usize];
    let weight = if text.bold { r#" font-weight="600""# } else { "" };
    // A typeface that stands in for ours is wider, so words are held to their place.
    let fit = if text.text.starts_with('$') {
        String::new()
    } else {
        format!(r#" textLength="{}" lengthAdjust="spacingAndGlyphs""#, number(text.width()))
    };
    let label = format!(
        r#"<text x="{x}" y="{y}" font-size="{size}" id="t{id}"{fill} text-anchor="{anchor}"{weight}{fit} xml:space="preserve">{runs}</text>"#
    );
    if !text.halo {
        return label;
    }
    // With `paint-order`, the halo of each tspan would bite into the one before.
    let width = number(text.halo_width());
    format!(r##"<use xlink:href="#t{id}" stroke="{background}" stroke-width="{width}"/>{label}"##)
}

fn round_pen(radius: f64, color: Color) -> String {
    attributes(Paint::Stroke(Stroke::solid(color, 2.0 * radius))) + r#" stroke-linecap="round""#
}

fn attributes(paint: Paint) -> String {
    let (mut out, name, color) = match paint {
        Paint::Fill(color) => (format!(r#" fill="{color}""#), "fill", color),
        Paint::Stroke(stroke @ Stroke { color, width, .. }) => {
            let mut out =
                format!(r#" fill="none" stroke="{color}" stroke-width="{}""#, number(width));
            if let Some(dashes) = stroke.dashes() {
                out += &format!(r#" stroke-dasharray="{}""#, dashes.map(number).join(" "));
            }
            (out, "stroke", color)
        }
    };
    if !color.is_opaque() {
        out += &format!(r#" {name}-opacity="{}""#, number(color.opacity()));
    }
    out
}
