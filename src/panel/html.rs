//! Small pieces of HTML and MathML.

use std::fmt::Display;

use hexwell::math::{Family, SimilarityClass};

use crate::notation::number;
pub use crate::notation::number::degrees;
pub use crate::render::svg::escape;

/// An integer. A long one is spaced in threes by CSS alone, so that copying gives plain digits.
pub fn int(value: &dyn Display) -> String {
    let text = value.to_string();
    let (sign, digits) = text.strip_prefix('-').map_or(("", &text[..]), |digits| ("−", digits));
    match number::spaced(&digits).replace(' ', "</span><wbr><span>") {
        groups if groups == digits => format!("{sign}{digits}"),
        groups => format!("<span class=\"digits\">{sign}<span>{groups}</span></span>"),
    }
}

pub fn fixed(value: f64, places: usize) -> String {
    number::fixed(value, places).replace('-', "−")
}

/// `1 class`, `2 classes`.
pub fn counted(count: u64, one: &str, many: &str) -> String {
    format!("{} {}", int(&count), if count == 1 { one } else { many })
}

/// A button that sends a command.
pub fn button(command: &str, label: &str) -> String {
    format!("<button type=\"button\" data-do=\"{command}\">{label}</button>")
}

/// A button that selects a class with `key`: `class` for its smallest member, `row` at this index.
pub fn class_button(key: &str, class: SimilarityClass, label: &str) -> String {
    let (m, n) = class.pair();
    button(&format!("{key}={m},{n}"), label)
}

/// A remark set apart from the text.
pub fn note(html: &str) -> String {
    format!("<p class=\"note\">{html}</p>")
}

/// A table that scrolls sideways if it must. The first cell of each row is its header.
pub fn table(label: &str, head: &[&str], rows: &[Vec<String>]) -> String {
    let mut html = format!(
        "<div class=\"scroll\" tabindex=\"0\" role=\"group\" aria-label=\"{label}\"><table><thead><tr>"
    );
    for name in head {
        html += &format!("<th scope=\"col\">{name}</th>");
    }
    html += "</tr></thead><tbody>";
    for row in rows {
        html += &format!(
            "<tr><th scope=\"row\">{}</th><td>{}</td></tr>",
            row[0],
            row[1..].join("</td><td>")
        );
    }
    html + "</tbody></table></div>"
}

pub fn mn(value: &dyn Display) -> String {
    format!("<mn>{}</mn>", value.to_string().replace('-', "−"))
}

pub fn fraction(top: &str, bottom: &str) -> String {
    format!("<mfrac><mrow>{top}</mrow><mrow>{bottom}</mrow></mfrac>")
}

/// The brackets are drawn by CSS: without a mathematical font, MathML's own do not stretch.
pub fn matrix(entries: &[String], columns: usize) -> String {
    let rows: String = entries
        .chunks(columns)
        .map(|row| format!("<mtr><mtd>{}</mtd></mtr>", row.join("</mtd><mtd>")))
        .collect();
    format!("<mtable class=\"matrix\">{rows}</mtable>")
}

/// A formula on a line of its own.
pub fn formula(mathml: &str) -> String {
    format!(
        "<div class=\"scroll formula\" tabindex=\"0\" role=\"group\" aria-label=\"Formula\"><math displaystyle=\"true\">{mathml}</math></div>"
    )
}

/// A member as √k·A·Γ in the paper's notation, as in `√3 B₁(1, 1, 2, 1) Γ(3, 2)`.
pub fn member_name(family: Family, position: usize) -> String {
    let (u, j, d) = family.scale_parts();
    let mut name = if j > 1 { j.to_string() } else { String::new() };
    if 3u64.pow(u) * d > 1 {
        name += &format!("√{}", 3u64.pow(u) * d);
    }
    if let Some(turn) = family.rotation(position).filter(|turn| u == 1 || turn.r != 0) {
        name += &format!(
            " {}₁({}, {}, {}, {})",
            ["A", "B"][u as usize],
            turn.p,
            turn.r,
            turn.q,
            turn.d
        )
        .replace('-', "−");
    }
    format!("{name} Γ{}", family.class()).trim_start().into()
}
