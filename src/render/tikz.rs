use super::{Pieces, document, flatten, push_pattern};
use crate::{
    drawing::{Color, Figure, Mark, Paint, Stroke, corners},
    notation::number::SUPERSCRIPTS,
};

/// More than this can exhaust pdflatex's memory.
const MOST_MARKS: usize = 8000;
/// Big points to the CSS pixel.
const UNIT: f64 = 0.75;

/// A whole document that needs only LaTeX and TikZ. Its page is cut to the picture.
pub fn write(figure: &Figure) -> Result<Pieces, String> {
    const HEAD: &str = r"% Made with Hexwell. To use it in a paper, copy the tikzpicture environment.
\documentclass{article}
\usepackage{tikz}
\begin{document}
\hoffset=-1in \voffset=-1in
\ifdefined\pdfpagewidth \pdfpagewidth=§bp \pdfpageheight=§bp \fi
\shipout\hbox{%
\begin{tikzpicture}[x=§bp,y=-§bp,line join=round,inner sep=0,font=\normalsize\sffamily]
% Squeezes a label that would be wider than its place.
\def\hwfit#1#2{\sbox0{#2}\ifdim\wd0>#1\resizebox{#1}{\height}{\usebox0}\else\usebox0\fi}
\clip (0,0) rectangle (§,§);
";
    let (width, height) = (figure.size.width, figure.size.height);
    let (mut head, mut colors) = (String::new(), Vec::new());
    push_pattern(&mut head, HEAD, &[width * UNIT, height * UNIT, UNIT, UNIT, width, height]);
    let background =
        Mark::Path(corners(figure.size.to_rect()).to_vec(), Paint::Fill(figure.theme.background));
    push_mark(&mut head, &mut colors, background);
    let write = Box::new(move |out: &mut String, mark| push_mark(out, &mut colors, mark));
    Ok(document(
        head,
        flatten(figure, MOST_MARKS, "TikZ")?,
        write,
        "\\end{tikzpicture}}\n\\end{document}\n",
    ))
}

fn push_mark(out: &mut String, colors: &mut Vec<String>, mark: Mark) {
    match mark {
        Mark::Path(points, paint) => {
            push_command(out, colors, paint);
            for (at, point) in points.iter().enumerate() {
                let joint = [" (§,§)", " -- (§,§)", "\n  -- (§,§)"]
                    [usize::from(at > 0) + usize::from(at % 6 == 5)];
                push_pattern(out, joint, &[point.x, point.y]);
            }
            *out += ";\n";
        }
        Mark::Circle(centre, radius, paint) => {
            push_command(out, colors, paint);
            push_pattern(out, " (§,§) circle[radius=§bp];\n", &[centre.x, centre.y, radius * UNIT]);
        }
        Mark::Text(text) => {
            let anchor = ["base west", "base", "base east"][text.align as usize];
            let color = color_options(out, colors, text.color);
            let node = format!("\\node[{color},anchor={anchor},scale=§] at (§,§) {{\\hwfit{{§pt}}");
            // Type is set at 10 pt and scaled, as not every font comes in every size.
            push_pattern(
                out,
                &node,
                &[
                    text.size * UNIT / 10.0,
                    text.at.x,
                    text.baseline(),
                    10.0 * text.width() / text.size,
                ],
            );
            let weight = if text.bold { "\\bfseries\\boldmath " } else { "" };
            *out += &format!("{{{weight}{}}}}};\n", tex(&text.text));
        }
        Mark::Chart(_) => {}
    }
}

/// The options that give a colour. A new one is defined first.
fn color_options(out: &mut String, defined: &mut Vec<String>, color: Color) -> String {
    let hex = color.to_string()[1..].to_ascii_uppercase();
    let mut options = format!("hw{hex}");
    if !defined.contains(&hex) {
        *out += &format!("\\definecolor{{{options}}}{{HTML}}{{{hex}}}\n");
        defined.push(hex);
    }
    if color.opacity() < 1.0 {
        push_pattern(&mut options, ",opacity=§", &[color.opacity()]);
    }
    options
}

fn push_command(out: &mut String, colors: &mut Vec<String>, paint: Paint) {
    let (Paint::Fill(color) | Paint::Stroke(Stroke { color, .. })) = paint;
    let color = color_options(out, colors, color);
    match paint {
        Paint::Fill(_) => *out += &format!("\\fill[{color}"),
        Paint::Stroke(stroke) => {
            push_pattern(out, &format!("\\draw[{color},line width=§bp"), &[stroke.width * UNIT]);
            if let Some(dashes) = stroke.dashes() {
                push_pattern(
                    out,
                    ",dash pattern=on §bp off §bp",
                    &dashes.map(|length| length * UNIT),
                );
            }
        }
    }
    out.push(']');
}

/// A label in ASCII, as LaTeX text.
fn tex(label: &str) -> String {
    let mut out = String::new();
    for c in label.chars() {
        let math = match c {
            '₀'..='₉' => format!("_{{{}}}", u32::from(c) - u32::from('₀')),
            _ if SUPERSCRIPTS.contains(&c) => {
                format!("^{{{}}}", SUPERSCRIPTS.iter().position(|&s| s == c).unwrap_or(0))
            }
            _ => String::from(match c {
                'θ' => "\\theta",
                'τ' => "\\tau",
                'ω' => "\\omega",
                'Γ' => "\\Gamma",
                'Ω' => "\\Omega",
                '⟨' => "\\langle",
                '⟩' => "\\rangle",
                '°' => "^\\circ",
                '≈' => "\\approx",
                '×' => "\\times",
                '÷' => "\\div",
                '∞' => "\\infty",
                '−' => "-",
                _ => "",
            }),
        };
        match c {
            _ if !math.is_empty() => out += &format!("${math}$"),
            '’' => out.push('\''),
            '%' | '&' | '#' | '_' | '$' | '{' | '}' => out.extend(['\\', c]),
            '\\' | '^' | '~' | '<' | '>' | '|' | '\u{80}'.. => out.push('?'),
            _ => out.push(c),
        }
    }
    out
}
