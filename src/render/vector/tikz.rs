//! A figure as a LaTeX document whose `tikzpicture` can be copied into a paper or onto a slide.
//!
//! The picture defines no macro with parameters, since a beamer frame cannot hold a `#`.

use kurbo::Point;

use super::{MOST_PARTS, Pieces, Shape, document, number, pair, shapes, tex};
use crate::{
    drawing::{Color, Figure, Mark, Paint, Stroke, Text},
    notation::number::trimmed,
};

/// More than this can exhaust pdflatex's memory.
const MOST_MARKS: usize = 8000;
/// Big points to the CSS pixel.
const UNIT: f64 = 0.75;

/// A whole document that needs only LaTeX and TikZ. Its page is cut to the picture.
pub fn write(figure: &Figure) -> Result<Pieces, String> {
    let [width, height] = [figure.size.width, figure.size.height].map(|side| length(side.max(1.0)));
    let corner = pair(figure.size.to_vec2().to_point(), ',');
    let mut writer = Writer { background: figure.theme.background, colors: Vec::new() };
    let paper = writer.command(Paint::Fill(figure.theme.background), "");
    let head = format!(
        r"% Made with Hexwell. To use it in a paper, copy the lines of the tikzpicture environment.
\documentclass{{article}}
\usepackage{{tikz}}
\begin{{document}}
\hoffset=-1in \voffset=-1in \linewidth=\maxdimen \textheight=\maxdimen
\ifdefined\pdfpagewidth \pdfpagewidth={width} \pdfpageheight={height} \fi
\ifdefined\pagewidth \pagewidth={width} \pageheight={height} \fi
\shipout\hbox{{%
\begin{{tikzpicture}}[x={UNIT}bp,y=-{UNIT}bp,line join=round,inner sep=0,outer sep=0,
  font=\fontsize{{10}}{{12}}\sffamily]
% The picture shrinks to fit the line and the page. For another size, put a number here.
\pgfmathsetmacro\hwscale{{min(1,\linewidth/{width},0.8*\textheight/{height})}}
\useasboundingbox[scale=\hwscale] (0,0) rectangle ({corner});
\pgflowlevel{{\pgftransformscale{{\hwscale}}}}
\clip (0,0) rectangle ({corner});
{paper} (0,0) rectangle ({corner});
"
    );
    let (shapes, tail) =
        (shapes(figure, MOST_MARKS, "TikZ")?, "\\end{tikzpicture}\n}\n\\end{document}\n");
    Ok(document(head, shapes, move |shape| writer.shape(shape), tail))
}

fn length(pixels: f64) -> String {
    number(pixels * UNIT) + "bp"
}

/// Items with a joint between them, in lines of a readable length.
fn join(items: impl Iterator<Item = String>, joint: &str) -> String {
    let items: Vec<_> = items.collect();
    let lines: Vec<_> = items.chunks(6).map(|line| line.join(joint)).collect();
    lines.join(&format!("{joint}\n  "))
}

fn polyline(points: &[Point]) -> String {
    join(points.iter().map(|&point| format!("({})", pair(point, ','))), "--")
}

struct Writer {
    background: Color,
    /// The names of the colours that are defined so far.
    colors: Vec<String>,
}

impl Writer {
    fn shape(&mut self, shape: Shape) -> String {
        match shape {
            Shape::Paths(paths, paint) => {
                let paths: Vec<_> = paths.iter().map(|points| polyline(points)).collect();
                format!("{} {};\n", self.command(paint, ""), paths.join("\n  "))
            }
            Shape::Copies(mark, places) => self.copies(mark, &places),
            Shape::Rows { ends, radius, color, period } => {
                let dashes = period.map_or_else(String::new, |period| {
                    format!(",dash pattern=on 0bp off {}bp", trimmed(period * UNIT, 5))
                });
                let chunks = ends.chunks(MOST_PARTS).map(|ends| {
                    let rows = join(ends.iter().map(|ends| polyline(ends)), " ");
                    format!("{}\n  {rows};\n", self.round_pen(radius, color, &dashes))
                });
                chunks.collect()
            }
            Shape::Text(text) => self.label(&text),
            Shape::Clip(rect) => {
                let [from, to] =
                    [(rect.x0, rect.y0), (rect.x1, rect.y1)].map(|at| pair(at.into(), ','));
                format!("\\begin{{scope}}\n\\clip ({from}) rectangle ({to});\n")
            }
            Shape::Unclip => {
                // Colours that were defined in the scope end with it.
                self.colors.clear();
                "\\end{scope}\n".into()
            }
        }
    }

    fn copies(&mut self, mark: Mark, places: &[Point]) -> String {
        let (command, figure) = match mark {
            // A line of no length with round ends is a dot.
            Mark::Circle(_, radius, Paint::Fill(color)) if places.len() > 20 => {
                (self.round_pen(radius, color, ""), "--+(0,0)".into())
            }
            Mark::Circle(_, radius, paint) => {
                (self.command(paint, ""), format!("circle[radius={}]", length(radius)))
            }
            Mark::Path(corners, paint) => {
                (self.command(paint, ""), polyline(&corners).replace('(', "+("))
            }
            Mark::Text(_) | Mark::Chart(_) => return String::new(),
        };
        if let [place] = places {
            return format!("{command} ({}) {figure};\n", pair(*place, ','));
        }
        let places = join(places.iter().map(|&place| pair(place, '/')), ",");
        format!("{command} foreach \\x/\\y in {{{places}}}\n  {{(\\x,\\y) {figure}}};\n")
    }

    fn label(&mut self, text: &Text) -> String {
        let anchor = ["base west", "base", "base east"][text.align as usize];
        let at = pair(Point::new(text.at.x, text.baseline()), ',');
        // Type is set at 10 pt and scaled, as not every font comes in every size.
        let (scale, words) = (trimmed(text.size * UNIT / 10.0, 3), tex::label(text));
        let node = format!("anchor={anchor},scale={scale}] at ({at}) {{{words}}};\n");
        let mut out = String::new();
        if text.halo {
            let (definition, color) = self.color(self.background);
            let shift = length(0.4 * text.halo_width());
            out = format!(
                "{definition}\\foreach \\a in {{0,45,...,315}} \\node[{color},shift={{(\\a:{shift})}},{node}"
            );
        }
        let (definition, color) = self.color(text.color);
        format!("{out}{definition}\\node[{color},{node}")
    }

    fn round_pen(&mut self, radius: f64, color: Color, options: &str) -> String {
        let paint = Paint::Stroke(Stroke::solid(color, 2.0 * radius));
        self.command(paint, &format!(",line cap=round{options}"))
    }

    /// The start of a path, with further options.
    fn command(&mut self, paint: Paint, options: &str) -> String {
        let (Paint::Fill(color) | Paint::Stroke(Stroke { color, .. })) = paint;
        let (definition, color) = self.color(color);
        let Paint::Stroke(stroke) = paint else {
            return format!("{definition}\\fill[{color}{options}]");
        };
        let dashes = stroke.dashes().map_or_else(String::new, |[on, off]| {
            format!(",dash pattern=on {} off {}", length(on), length(off))
        });
        format!("{definition}\\draw[{color},line width={}{dashes}{options}]", length(stroke.width))
    }

    /// The colour's definition if it is new, and the options that give it.
    fn color(&mut self, color: Color) -> (String, String) {
        let hex = color.to_string()[1..].to_ascii_uppercase();
        let (mut definition, mut options) = (String::new(), format!("hw{hex}"));
        if !self.colors.contains(&options) {
            definition = format!("\\definecolor{{{options}}}{{HTML}}{{{hex}}}\n");
            self.colors.push(options.clone());
        }
        if !color.is_opaque() {
            options += &format!(",opacity={}", number(color.opacity()));
        }
        (definition, options)
    }
}
