//! A label in LaTeX: ASCII only, and with no package.

use crate::drawing::{Face, Level, Text, TextRun};

/// The commands of the letters from α to ω.
const SMALL_GREEK: &str = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu \
    xi mathit{o} pi rho varsigma sigma tau upsilon varphi chi psi omega";

#[rustfmt::skip]
const SIGNS: &[(char, &str)] = &[
    ('Γ', r"\Gamma"), ('Δ', r"\Delta"), ('Θ', r"\Theta"), ('Λ', r"\Lambda"), ('Π', r"\Pi"),
    ('Σ', r"\Sigma"), ('Φ', r"\Phi"), ('Ψ', r"\Psi"), ('Ω', r"\Omega"),
    ('ℤ', r"\mathbf{Z}"), ('ℚ', r"\mathbf{Q}"), ('ℝ', r"\mathbf{R}"), ('ℓ', r"\ell"),
    ('−', "-"), ('±', r"\pm"), ('×', r"\times"), ('÷', r"\div"), ('·', r"\cdot"), ('⋅', r"\cdot"),
    ('√', r"\surd"), ('∞', r"\infty"), ('°', r"{}^\circ"), ('′', "{}'"), ('½', r"\frac12"),
    ('≈', r"\approx"), ('≠', r"\neq"), ('≡', r"\equiv"), ('≤', r"\leq"), ('≥', r"\geq"),
    ('<', "<"), ('>', ">"), ('~', r"\sim"), ('∼', r"\sim"), ('∈', r"\in"), ('⊂', r"\subset"),
    ('∩', r"\cap"), ('∠', r"\angle"), ('|', "|"), ('∣', r"\mid"), ('∤', r"\mathrel{\not|}"),
    ('‖', r"\|"), ('⟨', r"\langle"), ('⟩', r"\rangle"), ('‹', "<"), ('›', ">"),
    ('→', r"\rightarrow"), ('←', r"\leftarrow"), ('↑', r"\uparrow"), ('↓', r"\downarrow"),
    ('↔', r"\leftrightarrow"), ('↦', r"\mapsto"), ('…', r"\ldots"), ('⋯', r"\cdots"),
    ('⋮', r"\vdots"), ('•', r"\bullet"), ('✓', r"\surd"), ('✕', r"\times"), ('★', r"\star"),
    ('\\', r"\backslash"), ('^', r"\hat{\ }"),
];

#[rustfmt::skip]
const PUNCTUATION: &[(char, &str)] = &[
    ('‘', "`"), ('’', "'"), ('“', "``"), ('”', "''"), ('"', "''"), ('–', "--"), ('—', "---"),
    ('é', r"\'e"), ('§', r"\S{}"), ('\u{a0}', "~"), ('\u{2009}', r"\,"), ('\u{202f}', r"\,"),
];

pub fn label(text: &Text) -> String {
    let mut out = String::from(if text.bold { r"\bfseries " } else { "" });
    let is_words = |run: &TextRun| run.face == Face::Text && run.level == Level::Base;
    for runs in text.runs().chunk_by(|a, b| is_words(a) == is_words(b)) {
        if is_words(&runs[0]) {
            out.extend(runs[0].glyphs.chars().map(in_words));
        } else {
            out += &format!("${}$", formula(runs));
        }
    }
    out
}

fn formula(runs: &[TextRun]) -> String {
    let mut out = String::new();
    for runs in runs.chunk_by(|a, b| a.level == b.level) {
        let inner: String = runs.iter().map(in_mathematics).collect();
        out += &match runs[0].level {
            Level::Base => inner,
            // TeX refuses a second script of the same kind on one letter.
            Level::Raised if out.contains('^') => format!("{{}}^{{{inner}}}"),
            Level::Lowered if out.contains('^') => format!("{{}}_{{{inner}}}"),
            Level::Raised => format!("^{{{inner}}}"),
            Level::Lowered => format!("_{{{inner}}}"),
        };
    }
    out
}

fn in_mathematics(run: &TextRun) -> String {
    let glyphs: Vec<char> = run.glyphs.chars().collect();
    let is_name = |c: &char| run.face != Face::Italic && c.is_ascii_alphabetic();
    let is_digit = |at: usize| glyphs.get(at).is_some_and(char::is_ascii_digit);
    let (mut out, mut at) = (String::new(), 0);
    for part in glyphs.chunk_by(|a, b| is_name(a) && is_name(b)) {
        out += &match part[0] {
            c if is_name(&c) => {
                format!(r"\mathop{{\mathrm{{{}}}}}\nolimits ", String::from_iter(part))
            }
            // TeX spaces a formula itself, except for groups of digits.
            ' ' if at > 0 && is_digit(at - 1) && is_digit(at + 1) => r"\,".into(),
            c => match (sign(c), lookup(PUNCTUATION, c)) {
                (Some(sign), _) => sign + " ",
                (_, Some(punctuation)) => format!(r"\mbox{{{punctuation}}}"),
                _ => plain(c),
            },
        };
        at += part.len();
    }
    out
}

fn in_words(c: char) -> String {
    let sign = || sign(c).map(|sign| format!("${sign}$"));
    lookup(PUNCTUATION, c).or_else(sign).unwrap_or_else(|| plain(c))
}

fn sign(c: char) -> Option<String> {
    if ('α'..='ω').contains(&c) {
        return SMALL_GREEK
            .split(' ')
            .nth(c as usize - 'α' as usize)
            .map(|name| format!("\\{name}"));
    }
    lookup(SIGNS, c)
}

fn lookup(table: &[(char, &str)], c: char) -> Option<String> {
    table.iter().find(|entry| entry.0 == c).map(|entry| entry.1.into())
}

fn plain(c: char) -> String {
    match c {
        // A beamer frame can hold no number sign, even an escaped one.
        '#' => r"\char35 ".into(),
        '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        ' '..='~' => c.into(),
        _ => format!("[U+{:04X}]", u32::from(c)),
    }
}

#[cfg(test)]
mod tests {
    use kurbo::Point;

    use super::*;
    use crate::drawing::Color;

    #[test]
    fn mathematics_is_set_as_mathematics() {
        for (text, expected) in [
            ("$u = 5 + 2ω$", r"$u = 5 + 2\omega $"),
            ("$M₁¹⁰⁰$ is 5% of 10⁶", r"$M_{1}^{100}$ is 5\% of 10$^{6}$"),
            ("$⟨1 000, 2⟩$", r"$\langle 1\,000, 2\rangle $"),
            ("$cos θ$ at 60°", r"$\mathop{\mathrm{cos}}\nolimits  \theta $ at 60${}^\circ$"),
        ] {
            assert_eq!(label(&Text::new(Point::ZERO, text, 12.0, Color::default())), expected);
        }
    }
}
