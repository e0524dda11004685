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
/// A label with a halo stands on a plate in the paper's colour, through which lines show faintly.
/// TeX could make a true halo only from copies of the label, and an author would have to edit each.
const PLATE_OPACITY: f64 = 0.75;

/// A whole document that needs only LaTeX and TikZ. Its page is cut to the picture, which is
/// `magnification` times as large as the figure was laid out.
pub fn write(figure: &Figure, magnification: f64) -> Result<Pieces, String> {
    let [width, height] = [figure.size.width, figure.size.height].map(|side| length(side.max(1.0)));
    let page = figure.size * magnification;
    let [page_width, page_height] = [page.width, page.height].map(length);
    let magnification = number(magnification);
    let corner = pair(figure.size.to_vec2().to_point(), ',');
    // PDF viewers round a clip outwards. At the very edge, they would show what a legend covers.
    let inner_corner = pair(Point::new(figure.size.width - 1.0, figure.size.height - 1.0), ',');
    let mut writer = Writer { colors: Vec::new() };
    let (definition, paper) = writer.color(figure.theme.background);
    let head = format!(
        r"% Made with Hexwell. To use it in a paper, copy the lines of the tikzpicture environment.
\documentclass{{article}}
\usepackage{{tikz}}
\begin{{document}}
\hoffset=-1in \voffset=-1in \linewidth=\maxdimen \textheight=\maxdimen
\ifdefined\pdfpagewidth \pdfpagewidth={page_width} \pdfpageheight={page_height} \fi
\ifdefined\pagewidth \pagewidth={page_width} \pageheight={page_height} \fi
\shipout\hbox{{%
\begin{{tikzpicture}}[x={UNIT}bp,y=-{UNIT}bp,line join=round,inner sep=0,outer sep=0,
  font=\fontsize{{10}}{{12}}\sffamily,
  plate/.style={{fill={paper},fill opacity={PLATE_OPACITY},inner sep=0.8pt,rounded corners=1.5pt}}]
% The picture shrinks to fit the line and the page. For another size, put a number here.
\pgfmathsetmacro\hwscale{{min({magnification},\linewidth/{width},0.8*\textheight/{height})}}
\useasboundingbox[scale=\hwscale] (0,0) rectangle ({corner});
\pgflowlevel{{\pgftransformscale{{\hwscale}}}}
{definition}\fill[{paper}] (0,0) rectangle ({corner});
\clip (1,1) rectangle ({inner_corner});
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
        let (definition, name) = self.color(text.color);
        let mut options = format!("text={name},anchor={anchor},scale={scale}");
        if text.halo {
            options += ",plate";
        }
        if text.halo || !text.color.is_opaque() {
            options += &format!(",text opacity={}", number(text.color.opacity()));
        }
        format!("{definition}\\node[{options}] at ({at}) {{{words}}};\n")
    }

    fn round_pen(&mut self, radius: f64, color: Color, options: &str) -> String {
        let paint = Paint::Stroke(Stroke::solid(color, 2.0 * radius));
        self.command(paint, &format!(",line cap=round{options}"))
    }

    /// The start of a path, with further options.
    fn command(&mut self, paint: Paint, options: &str) -> String {
        let (Paint::Fill(color) | Paint::Stroke(Stroke { color, .. })) = paint;
        let (definition, mut ink) = self.color(color);
        if !color.is_opaque() {
            ink += &format!(",opacity={}", number(color.opacity()));
        }
        let Paint::Stroke(stroke) = paint else {
            return format!("{definition}\\fill[{ink}{options}]");
        };
        let dashes = stroke.dashes().map_or_else(String::new, |[on, off]| {
            format!(",dash pattern=on {} off {}", length(on), length(off))
        });
        format!("{definition}\\draw[{ink},line width={}{dashes}{options}]", length(stroke.width))
    }

    /// The colour's definition if it is new, and its name. Opacity is no part of either.
    fn color(&mut self, color: Color) -> (String, String) {
        let hex = color.to_string()[1..].to_ascii_uppercase();
        let name = format!("hw{hex}");
        if self.colors.contains(&name) {
            return (String::new(), name);
        }
        self.colors.push(name.clone());
        (format!("\\definecolor{{{name}}}{{HTML}}{{{hex}}}\n"), name)
    }
}
