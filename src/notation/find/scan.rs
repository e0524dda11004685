//! Text to tokens: numbers, lower-case words and single symbols, each with one spelling.

use crate::notation::{
    number::{self, SUPERSCRIPTS},
    token::{Kind, Token},
};

/// Stands for any space that is made for grouping digits.
const NARROW: char = '\u{202f}';
/// The words that take a subscript, as in `M4`, `M_{4}` and `int64`.
const SUBSCRIPTED: &[&str] = &["m", "a", "b", "v", "x", "y", "zeta", "int", "uint", "float"];

#[rustfmt::skip]
const NAMES: &[(&str, &str)] = &[
    ("ω𝜔", "omega"), ("θϑ𝜃", "theta"), ("Γγ𝛤", "gamma"), ("φϕ𝜑𝜙", "twist"), ("Λ𝛬", "lambda"),
    ("ζ", "zeta"), ("α𝛼", "alpha"), ("π", "pi"), ("√", "sqrt"), ("ℤ", "z"), ("½", "half"),
];

/// Spellings of several characters, Mathematica's among them.
#[rustfmt::skip]
const SPELLINGS: &[(&str, &str)] = &[
    (r"\[Omega]", "ω"), (r"\[Theta]", "θ"), (r"\[Degree]", "°"), (r"\[CapitalGamma]", "Γ"),
    (r"\[Pi]", "π"), (r"\[Phi]", "φ"), (r"\[ImaginaryI]", " i "), (r"\[ExponentialE]", " e"),
    ("*^", "e"), ("**", "^"), ("->", "›"),
];

pub fn tokens(text: &str) -> Vec<Token> {
    let text = plain(text);
    let mut rest = &text[..];
    let mut tokens: Vec<Token> = Vec::new();
    let mut spaced = false;
    while let Some(first) = rest.chars().next() {
        let follows_line_end = tokens.last().is_some_and(|last| last.kind == Kind::LineEnd);
        let mut push = |token| tokens.push(Token { spaced: std::mem::take(&mut spaced), ..token });
        if starts_with_digit(rest.strip_prefix('.').unwrap_or(rest)) {
            push(Token::new(Kind::Number, &numeral(&mut rest)));
        } else if SUPERSCRIPTS.contains(&first) {
            let raised = |c| SUPERSCRIPTS.iter().position(|&s| s == c).and_then(digit);
            push(Token::symbol('^'));
            push(Token::new(Kind::Number, &take(&mut rest, raised)));
        } else if first.is_ascii_alphabetic() {
            let word = take(&mut rest, |c| c.is_ascii_alphabetic().then_some(c));
            push(Token::new(Kind::Word, &with_subscript(&word, &mut rest)));
            if word.ends_with("frac") {
                for digit in unbraced_digits(&mut rest).chars() {
                    push(Token::new(Kind::Number, &digit.to_string()));
                }
            }
        } else {
            rest = &rest[first.len_utf8()..];
            match NAMES.iter().find(|(letters, _)| letters.contains(first)) {
                Some((_, name)) => push(Token::new(Kind::Word, &with_subscript(name, &mut rest))),
                // A command is read as its name, and `\{` as its bracket.
                None if first == '\\' => {}
                None if first == '\n' && follows_line_end => {}
                None if matches!(first, ' ' | NARROW | '"' | '\'' | '$') => spaced = true,
                None => push(Token::symbol(first)),
            }
        }
    }
    tokens
}

/// The text with one spelling for each character.
fn plain(text: &str) -> String {
    let text = SPELLINGS.iter().fold(text.to_string(), |text, (from, to)| text.replace(from, to));
    let angle_brackets = text.contains('<');
    number::printed(&text).chars().filter_map(|c| fold(c, angle_brackets)).collect()
}

/// As in a number field, but for the characters that mean more here.
fn fold(c: char, angle_brackets: bool) -> Option<char> {
    Some(match c {
        '°' | 'º' | '˚' | '∘' => '°',
        'x' | 'X' => 'x',
        '~' => '~',
        '\u{2007}' | '\u{2009}' | '\u{200a}' | NARROW => NARROW,
        '\t' | '&' => '\t',
        '⟨' | '〈' | '\u{2329}' | '<' => '(',
        '⟩' | '〉' | '\u{232a}' => ')',
        '>' if angle_brackets => ')',
        '>' | '→' | '»' => '›',
        '≈' => '=',
        '⁄' | '∕' => '/',
        '\u{2062}' => '*',
        // The italic letters that a copy of MathML holds.
        '𝐴'..='𝑧' => char::from(b'a' + ((u32::from(c) - u32::from('𝐴')) % 26) as u8),
        _ if number::ends_cell(c) => '\n',
        _ => number::ascii(c)?,
    })
}

fn digit(value: usize) -> Option<char> {
    char::from_digit(value as u32, 10)
}

/// Takes characters off the front for as long as they have a spelling.
fn take(rest: &mut &str, spelling: impl Fn(char) -> Option<char>) -> String {
    let (taken, after) = rest.split_at(rest.find(|c| spelling(c).is_none()).unwrap_or(rest.len()));
    *rest = after;
    taken.chars().filter_map(spelling).collect()
}

fn digits(rest: &mut &str) -> String {
    take(rest, |c| c.is_ascii_digit().then_some(c))
}

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
}

/// The two digits of TeX's `\frac17`, or nothing if more of a number or a denominator follows.
fn unbraced_digits(rest: &mut &str) -> String {
    let mut after = rest.trim_start_matches(' ');
    let digits = digits(&mut after);
    if digits.len() != 2 || starts_with_digit(after.trim_start_matches([' ', '.'])) {
        return String::new();
    }
    *rest = after;
    digits
}

fn with_subscript(word: &str, rest: &mut &str) -> String {
    if !SUBSCRIPTED.contains(&word) {
        return word.into();
    }
    let lowered = take(rest, |c| ('₀'..='₉').position(|s| s == c).and_then(digit));
    if !lowered.is_empty() {
        return format!("{word}{lowered}");
    }
    let forms = [("_(", ")"), ("_", ""), ("", "")];
    let subscript = forms.into_iter().find_map(|(open, close)| {
        let mut after = rest.strip_prefix(open)?;
        let digits = digits(&mut after);
        if digits.is_empty() {
            return None;
        }
        *rest = after.strip_prefix(close)?;
        Some(digits)
    });
    format!("{word}{}", subscript.unwrap_or_default())
}

/// A number with its point, its exponent, and the marks that can only be part of it. A plain
/// comma or space may also stand between two numbers, so `grouping` decides on those.
fn numeral(rest: &mut &str) -> String {
    let mut text = String::new();
    loop {
        text += &take(rest, |c| (c.is_ascii_digit() || c == '.').then_some(c));
        // Each mark, its plain spelling, and whether exactly three digits must follow.
        let marks = [
            ("\u{202f}", " ", true),
            ("'", "'", true),
            ("_", "_", false),
            ("(,)", ",", false),
            ("e", "e", false),
            ("e+", "e", false),
            ("e-", "e-", false),
        ];
        let next = marks.into_iter().find_map(|(mark, plain, three)| {
            let after = rest.strip_prefix(mark)?;
            let count = after.bytes().take_while(u8::is_ascii_digit).count();
            (count == 3 || count > 0 && !three).then_some((plain, after))
        });
        let Some((plain, after)) = next else { break };
        text += plain;
        *rest = after;
    }
    text
}
