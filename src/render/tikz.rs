use super::{flatten, push_pattern};
use crate::{
    figure::drawing::{Color, Figure, Mark, Paint},
    state::number::SUPERSCRIPTS,
};

/// More than this can exhaust pdflatex's memory.
const MOST_MARKS: usize = 12_000;
/// Big points to the CSS pixel.
const UNIT: f64 = 0.75;

/// A whole document that needs only LaTeX and TikZ. Its page is cut to the picture.
pub fn write(figure: &Figure) -> Result<String, String> {
    let (width, height) = (figure.size.width, figure.size.height);
    let mut colors = vec![figure.theme.background.to_string()];
    let mut body = String::new();
    push_pattern(
        &mut body,
        "\\clip (0,0) rectangle (§,§);\n\\fill[hw0] (0,0) rectangle (§,§);\n",
        &[width, height, width, height],
    );
    for mark in flatten(figure, MOST_MARKS, "TikZ")? {
        match mark {
            Mark::Path(points, paint) => {
                push_command(&mut body, &mut colors, paint);
                for (at, point) in points.iter().enumerate() {
                    let joint = [" (§,§)", " -- (§,§)", "\n  -- (§,§)"]
                        [usize::from(at > 0) + usize::from(at % 6 == 5)];
                    push_pattern(&mut body, joint, &[point.x, point.y]);
                }
                body += ";\n";
            }
            Mark::Circle(centre, radius, paint) => {
                push_command(&mut body, &mut colors, paint);
                push_pattern(
                    &mut body,
                    " (§,§) circle[radius=§bp];\n",
                    &[centre.x, centre.y, radius * UNIT],
                );
            }
            Mark::Text(text) => {
                let anchor = ["base west", "base", "base east"][text.align as usize];
                let (color, weight) = (
                    color_options(&mut colors, text.color),
                    if text.bold { "\\bfseries\\boldmath" } else { "" },
                );
                let node =
                    format!("\\node[{color},anchor={anchor},scale=§] at (§,§) {{\\hwfit{{§pt}}");
                // Type is set at 10 pt and scaled, as not every font comes in every size.
                push_pattern(
                    &mut body,
                    &node,
                    &[
                        text.size * UNIT / 10.0,
                        text.at.x,
                        text.baseline(),
                        10.0 * text.width() / text.size,
                    ],
                );
                body += &format!(
                    "{{{weight}{}{}}}}};\n",
                    if text.bold { " " } else { "" },
                    tex(&text.text)
                );
            }
            Mark::Chart(_) => {}
        }
    }

    let mut out = String::from(
        "% Made with Hexwell. To use it in a paper, copy the tikzpicture environment.\n",
    );
    out += "\\documentclass{article}\n\\usepackage{tikz}\n\\begin{document}\n\\hoffset=-1in \\voffset=-1in\n";
    let page = "\\ifdefined\\pdfpagewidth \\pdfpagewidth=§bp \\pdfpageheight=§bp \\fi\n\\shipout\\hbox{%\n";
    push_pattern(&mut out, page, &[width * UNIT, height * UNIT]);
    push_pattern(
        &mut out,
        "\\begin{tikzpicture}[x=§bp,y=-§bp,line join=round,inner sep=0,font=\\normalsize\\sffamily]\n",
        &[UNIT, UNIT],
    );
    out += "% Squeezes a label that would be wider than its place.\n";
    out += "\\def\\hwfit#1#2{\\sbox0{#2}\\ifdim\\wd0>#1\\resizebox{#1}{\\height}{\\usebox0}\\else\\usebox0\\fi}\n";
    for (number, color) in colors.iter().enumerate() {
        out += &format!(
            "\\definecolor{{hw{number}}}{{HTML}}{{{}}}\n",
            color[1..].to_ascii_uppercase()
        );
    }
    Ok(out + &body + "\\end{tikzpicture}}\n\\end{document}\n")
}

fn color_options(colors: &mut Vec<String>, color: Color) -> String {
    let name = color.to_string();
    let number = colors.iter().position(|known| *known == name).unwrap_or_else(|| {
        colors.push(name);
        colors.len() - 1
    });
    let mut options = format!("hw{number}");
    if color.opacity() < 1.0 {
        push_pattern(&mut options, ",opacity=§", &[color.opacity()]);
    }
    options
}

fn push_command(out: &mut String, colors: &mut Vec<String>, paint: Paint) {
    match paint {
        Paint::Fill(color) => *out += &format!("\\fill[{}", color_options(colors, color)),
        Paint::Stroke(stroke) => {
            push_pattern(
                out,
                &format!("\\draw[{},line width=§bp", color_options(colors, stroke.color)),
                &[stroke.width * UNIT],
            );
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
