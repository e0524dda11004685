use super::{Pieces, document, flatten, push_pattern};
use crate::drawing::{Color, Figure, Mark, Paint, Text};

/// Editors crawl on more elements than this.
const MOST_MARKS: usize = 30_000;

/// Text made safe for XML and HTML, in content and in quoted attributes.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// A standalone SVG picture whose labels are plain text.
pub fn write(figure: &Figure) -> Result<Pieces, String> {
    let (width, height) = (figure.size.width, figure.size.height);
    let mut out = String::new();
    let head = r#"<svg xmlns="http://www.w3.org/2000/svg" width="§" height="§" viewBox="0 0 § §" stroke-linejoin="round""#;
    push_pattern(&mut out, head, &[width, height, width, height]);
    out += &format!(
        " font-family=\"{}\">\n<desc>{}</desc>\n",
        Text::FONT,
        escape(&figure.description)
    );
    out +=
        &format!("<rect width=\"100%\" height=\"100%\" fill=\"{}\"/>\n", figure.theme.background);
    Ok(document(out, flatten(figure, MOST_MARKS, "SVG")?, Box::new(push_mark), "</svg>\n"))
}

fn push_mark(out: &mut String, mark: Mark) {
    match mark {
        Mark::Path(points, paint) => {
            *out += if matches!(paint, Paint::Fill(_)) {
                "<polygon points=\""
            } else {
                "<polyline points=\""
            };
            points.iter().for_each(|point| push_pattern(out, "§,§ ", &[point.x, point.y]));
            out.pop();
            out.push('"');
            push_paint(out, paint);
            *out += "/>\n";
        }
        Mark::Circle(centre, radius, paint) => {
            push_pattern(out, r#"<circle cx="§" cy="§" r="§""#, &[centre.x, centre.y, radius]);
            push_paint(out, paint);
            *out += "/>\n";
        }
        Mark::Text(text) => {
            push_pattern(
                out,
                r#"<text x="§" y="§" font-size="§""#,
                &[text.at.x, text.baseline(), text.size],
            );
            push_paint(out, Paint::Fill(text.color));
            let anchor = ["start", "middle", "end"][text.align as usize];
            let weight = if text.bold { " font-weight=\"bold\"" } else { "" };
            *out += &format!(" text-anchor=\"{anchor}\"{weight}>{}</text>\n", escape(&text.text));
        }
        Mark::Chart(_) => {}
    }
}

fn push_paint(out: &mut String, paint: Paint) {
    let color: Color = match paint {
        Paint::Fill(color) => {
            *out += &format!(" fill=\"{color}\"");
            color
        }
        Paint::Stroke(stroke) => {
            push_pattern(
                out,
                &format!(" fill=\"none\" stroke=\"{}\" stroke-width=\"§\"", stroke.color),
                &[stroke.width],
            );
            if let Some(dashes) = stroke.dashes() {
                push_pattern(out, " stroke-dasharray=\"§ §\"", &dashes);
            }
            stroke.color
        }
    };
    if color.opacity() < 1.0 {
        push_pattern(out, " opacity=\"§\"", &[color.opacity()]);
    }
}
