//! What stands between dollar signs: Unicode as it is, and the little TeX that a remark needs.

use maud::{Markup, html};

use super::math;
use crate::drawing::UPRIGHT_NAMES;

/// Groups that lie deeper than this are shown as they were typed.
const MAX_DEPTH: usize = 8;

#[rustfmt::skip]
const SYMBOLS: &[(&str, &str)] = &[
    ("alpha", "α"), ("beta", "β"), ("gamma", "γ"), ("delta", "δ"), ("epsilon", "ε"),
    ("varepsilon", "ε"), ("zeta", "ζ"), ("lambda", "λ"), ("mu", "μ"), ("pi", "π"), ("rho", "ρ"),
    ("sigma", "σ"), ("tau", "τ"), ("theta", "θ"), ("phi", "φ"), ("varphi", "φ"), ("omega", "ω"),
    ("Gamma", "Γ"), ("Delta", "Δ"), ("Lambda", "Λ"), ("Omega", "Ω"),
    ("cdot", " · "), ("times", " × "), ("pm", "±"), ("le", "≤"), ("leq", "≤"), ("ge", "≥"), ("geq", "≥"),
    ("ne", "≠"), ("neq", "≠"), ("approx", "≈"), ("equiv", "≡"), ("in", "∈"), ("subset", "⊂"),
    ("subseteq", "⊆"), ("to", "→"), ("infty", "∞"), ("mid", "|"), ("rangle", "⟩"),
    ("dots", "…"), ("ldots", "…"), ("circ", "∘"), ("degree", "°"), ("sum", "∑"), ("left", ""), ("right", ""),
    ("|", "‖"), ("lVert", "‖"), ("rVert", "‖"), ("Vert", "‖"), ("lvert", "|"), ("rvert", "|"),
    ("bmod", " mod "), ("quad", " "), ("!", ""), (",", " "), (";", " "), (" ", " "), ("{", "{"), ("}", "}"), ("%", "%"),
];

pub fn set(text: &str) -> Markup {
    sequence(&text.replace("^\\circ", "°").replace("^{\\circ}", "°"), 0)
}

fn is_variable(character: char) -> bool {
    character.is_ascii_alphabetic() || ('α'..='ω').contains(&character)
}

fn sequence(text: &str, depth: usize) -> Markup {
    if depth > MAX_DEPTH {
        return html! { (text) };
    }
    let mut rest = Unread { text, depth };
    html! { @while let Some(item) = rest.item() { (item) } }
}

/// What is left of a formula.
struct Unread<'a> {
    text: &'a str,
    depth: usize,
}

impl<'a> Unread<'a> {
    fn item(&mut self) -> Option<Markup> {
        let first = self.text.chars().next()?;
        if is_variable(first) {
            let word = self.take_while(is_variable);
            return Some(
                html! { @if UPRIGHT_NAMES.contains(&word) { (word) } @else { var { (word) } } },
            );
        }
        self.take(first.len_utf8());
        Some(match first {
            '^' => html! { sup { (self.set_argument()) } },
            '_' => html! { sub { (self.set_argument()) } },
            '\\' => self.command(),
            '-' => html! { "−" },
            _ => html! { (first) },
        })
    }

    /// What follows a backslash. One that is not known stays as it was typed.
    fn command(&mut self) -> Markup {
        let name = match self.take_while(|character| character.is_ascii_alphabetic()) {
            "" => self.take_character(),
            name => name,
        };
        match name {
            "sqrt" => html! { "√" (self.set_operand()) },
            "frac" | "tfrac" => html! { (self.set_operand()) "/" (self.set_operand()) },
            "text" | "mathrm" | "operatorname" => html! { (self.argument()) },
            "mathbb" => html! { (double_struck(self.argument())) },
            "vec" | "mathbf" | "boldsymbol" => html! { strong { (self.set_argument()) } },
            "pmod" => html! { " (mod " (self.set_argument()) ")" },
            "langle" => {
                self.text = self.text.trim_start();
                html! { "⟨" }
            }
            "begin" => self.matrix().unwrap_or_else(|| html! { "\\begin" }),
            _ if UPRIGHT_NAMES.contains(&name) => {
                html! { (name) @if self.text.starts_with('\\') { " " } }
            }
            _ => match SYMBOLS.iter().find(|&&(known, _)| known == name) {
                Some((_, symbol)) => sequence(symbol, self.depth + 1),
                None => html! { "\\" (name) },
            },
        }
    }

    /// What follows `\begin`, if it is a matrix with rows of one length.
    fn matrix(&mut self) -> Option<Markup> {
        let (kind, rest) = self.text.strip_prefix('{')?.split_once("matrix}")?;
        let (body, rest) = rest.split_once(&format!("\\end{{{kind}matrix}}"))?;
        let rows = body.split("\\\\").filter(|row| !row.trim().is_empty());
        let rows: Vec<Vec<&str>> = rows.map(|row| row.split('&').collect()).collect();
        let columns = rows.first()?.len();
        if !matches!(kind, "p" | "b") || rows.iter().any(|row| row.len() != columns) {
            return None;
        }
        self.text = rest;
        let entries = rows.concat().into_iter().map(|entry| sequence(entry.trim(), self.depth + 1));
        Some(math::matrix(&entries.collect::<Vec<_>>(), columns))
    }

    fn set_argument(&mut self) -> Markup {
        sequence(self.argument(), self.depth + 1)
    }

    /// An argument that stands on the line, and so needs brackets unless it is one number or letter.
    fn set_operand(&mut self) -> Markup {
        let text = self.argument();
        let inner = sequence(text, self.depth + 1);
        let is_number = text.chars().all(|character| character.is_ascii_digit());
        let is_command = text.strip_prefix('\\').is_some_and(|name| name.chars().all(is_variable));
        let is_one_thing = is_number || is_command || text.chars().count() == 1;
        html! { @if is_one_thing { (inner) } @else { "(" (inner) ")" } }
    }

    /// A group in braces, a command, or one character.
    fn argument(&mut self) -> &'a str {
        self.text = self.text.trim_start();
        if let Some(name) = self.text.strip_prefix('\\') {
            return self.take(1 + name.bytes().take_while(u8::is_ascii_alphabetic).count());
        }
        if !self.text.starts_with('{') {
            return self.take_character();
        }
        let mut open = 0;
        let group = self.take_while(|character| {
            open += i32::from(character == '{') - i32::from(character == '}');
            open > 0
        });
        self.take_character();
        &group[1..]
    }

    fn take_character(&mut self) -> &'a str {
        self.take(self.text.chars().next().map_or(0, char::len_utf8))
    }

    fn take_while(&mut self, mut belongs: impl FnMut(char) -> bool) -> &'a str {
        self.take(self.text.find(|character| !belongs(character)).unwrap_or(self.text.len()))
    }

    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.text.split_at(length);
        self.text = rest;
        taken
    }
}

fn double_struck(letter: &str) -> &str {
    match letter {
        "Z" => "ℤ",
        "Q" => "ℚ",
        "R" => "ℝ",
        "C" => "ℂ",
        _ => letter,
    }
}

#[cfg(test)]
mod tests {
    use crate::markup::prose;

    fn set(text: &str) -> String {
        prose(text).0.replace("<span class=\"math\">", "[").replace("</span>", "]")
    }

    #[test]
    fn a_little_tex_is_set_and_the_rest_stays_as_typed() {
        for (typed, shown) in [
            (r"$\cos\theta \le 1/2$", "[cos <var>θ</var> ≤ 1/2]"),
            ("$x^2 - M_{12}$", "[<var>x</var><sup>2</sup> − <var>M</var><sub>12</sub>]"),
            (r"$\frac{\pi}{2+1}, \sqrt3, 60^\circ$", "[<var>π</var>/(2+1), √3, 60°]"),
            (r"$\href<b>$", "[\\href&lt;<var>b</var>&gt;]"),
            (r"$$\|u\|$$ and $v$", "[‖<var>u</var>‖] and [<var>v</var>]"),
            ("It costs $5.", "It costs $5."),
            ("From $5 to $6.", "From $5 to $6."),
            (r"\$5 or $5$", "$5 or [5]"),
        ] {
            assert_eq!(set(typed), shown);
        }
    }

    #[test]
    fn a_matrix_is_set_as_one() {
        let matrix = prose(r"$\begin{pmatrix} 3 & 1 \\ 1 & 3 \end{pmatrix} u$").0;
        assert!(matrix.contains("class=\"matrix") && !matrix.contains('\\'), "{matrix}");
    }

    #[test]
    fn no_formula_panics_or_lets_markup_through() {
        let mut rng = fastrand::Rng::with_seed(19);
        let pieces =
            ["$", "{", "}", "^", "_", "\\", "\\frac", "\\sqrt", "\\text", "é", " ", "<i>", "x"];
        for _ in 0..5000 {
            let text: String =
                (0..rng.usize(..30)).map(|_| *rng.choice(&pieces).unwrap()).collect();
            assert!(!prose(&text).0.contains("<i>"), "{text}");
        }
        assert!(set(&format!("${}$", "^{".repeat(999))).matches("<sup>").count() < 10);
    }
}
