//! A number field's text as tokens. A field holds one number, so a comma or a space between digits
//! always lies inside a numeral.

use crate::notation::{
    numeral::{Expected, SEPARATORS},
    token::{Kind, Token},
};

/// Cuts up a text in its [plain spelling](super::spelling::plain).
pub fn tokens(text: &str, expected: Expected) -> Vec<Token> {
    let mut tokens: Vec<Token> = Vec::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        if is_in_numeral(first) {
            tokens.push(numeral(&mut rest, expected));
        } else {
            // `0x10` is more likely hexadecimal than nought times ten.
            let is_hexadecimal = first == '*' && matches!(&tokens[..], [only] if only.text == "0");
            let is_known = "+-*^()".contains(first) && !is_hexadecimal;
            tokens.push(if is_known {
                Token::symbol(first)
            } else {
                Token::new(Kind::Unknown, "")
            });
            rest = &rest[first.len_utf8()..];
        }
        rest = rest.trim_start();
    }
    tokens
}

fn is_in_numeral(c: char) -> bool {
    c.is_ascii_digit() || SEPARATORS.contains(&c)
}

fn numeral(rest: &mut &str, mut expected: Expected) -> Token {
    let mut text = take(rest, is_in_numeral).trim_end().to_string();
    if let Some(exponent) = rest.strip_prefix('e') {
        *rest = exponent;
        text += "e";
        text += &take(rest, |c| "+- ".contains(c)).replace(' ', "");
        text += take(rest, |c| c.is_ascii_digit());
    } else if expected == Expected::Whole && rest.replace(' ', "").starts_with("*10^") {
        expected = Expected::Mantissa;
    }
    Token { expected, ..Token::new(Kind::Number, &text) }
}

fn take<'a>(rest: &mut &'a str, wanted: fn(char) -> bool) -> &'a str {
    let (taken, after) = rest.split_at(rest.find(|c| !wanted(c)).unwrap_or(rest.len()));
    *rest = after;
    taken
}
