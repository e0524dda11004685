//! The values in the list of facts. Their names and explanations are in `index.html`.

use super::html::{degrees, fixed, fraction, int, matrix, mn};
use crate::state::Selection;

/// Longer numbers are written as text, which can wrap where MathML cannot.
const LONGEST_IN_MATHML: u128 = 9_999_999;

pub fn values(selection: &Selection) -> [(&'static str, String); 8] {
    let (lattice, form) = (selection.lattice, selection.lattice.form());
    let [u, v] = lattice.minimal_basis();

    let mut angle = degrees(form.degrees());
    if let Some((p, q)) = selection.class().map(|class| class.cosine()) {
        angle += &if u128::from(q) <= LONGEST_IN_MATHML {
            format!(
                ", <math><mi>cos</mi><mspace width=\"0.2em\"/><mi>θ</mi><mo>=</mo>{}</math>",
                fraction(&mn(&p), &mn(&q))
            )
        } else {
            format!("<br>cos θ = {} / {}", int(&p), int(&q))
        };
    }
    let triples = selection.class().map_or("none".into(), |class| {
        let upper = class.triple().upper();
        let both = [upper, upper.associate()].map(|triple| {
            format!(
                "<span class=\"whole\">({})</span>",
                triple.sides().map(|side| int(&side)).join(if upper.sides()[1] > 99_999_999 {
                    ",<br>"
                } else {
                    ", "
                })
            )
        });
        both.join(" ")
    });
    let gram = if form.c <= LONGEST_IN_MATHML {
        let half = if form.b % 2 == 0 {
            mn(&(form.b / 2))
        } else {
            format!("{}<mo lspace=\"0\" rspace=\"0\">/</mo><mn>2</mn>", mn(&form.b))
        };
        format!("<math>{}</math>", matrix(&[mn(&form.a), half.clone(), half, mn(&form.c)], 2))
    } else {
        let half = if form.b % 2 == 0 { int(&(form.b / 2)) } else { int(&form.b) + "/2" };
        [("u·u", int(&form.a)), ("u·v", half), ("v·v", int(&form.c))]
            .map(|(name, value)| format!("<span class=\"whole\">{name} = {value}</span>"))
            .join(" ")
    };
    [
        ("fact-index", int(&lattice.index())),
        ("fact-minimum", int(&lattice.minimum())),
        ("fact-angle", angle),
        ("fact-triples", triples),
        (
            "fact-basis",
            format!("<span class=\"whole\">{u},</span> <span class=\"whole\">{v}</span>"),
        ),
        ("fact-gram", gram),
        ("fact-density", fixed(100.0 * lattice.packing_density(), 2) + "%"),
        ("fact-snr", fixed(lattice.snr(), 4) + " dB"),
    ]
}
