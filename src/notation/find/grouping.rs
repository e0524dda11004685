//! A comma or a space may part two numbers or lie inside one. These are the ways to take them.

use super::token::Token;

/// The ways to take the tokens.
pub struct Groupings {
    /// Every comma and space parts two numbers. `None` if that leaves one such as `000`.
    pub apart: Option<Vec<Token>>,
    pub joined: Vec<Vec<Token>>,
}

#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Comma,
    Space,
}

pub fn groupings(tokens: Vec<Token>) -> Groupings {
    let tokens = with_decimal_commas(&tokens, is_angle);
    let mut joined: Vec<_> =
        [Mark::Comma, Mark::Space].into_iter().filter_map(|mark| grouped(&tokens, mark)).collect();
    let padded = |token: &Token| is_group(token) && token.text.starts_with('0');
    let can_part = joined.is_empty() || !tokens.iter().any(padded);
    // A spreadsheet parts its cells with tabs, which leaves the comma free for decimals.
    if tokens.iter().any(|token| token.is("\t")) {
        joined.push(with_decimal_commas(&tokens, |tokens, at| !is_group(&tokens[at + 2])));
    }
    joined.push(with_lost_plus(&tokens));
    joined.retain(|other| *other != tokens);
    Groupings { apart: can_part.then_some(tokens), joined }
}

/// The position of the next number, if only this mark stands between it and a number at `at`.
fn across(tokens: &[Token], at: usize, mark: Mark) -> Option<usize> {
    match (mark, &tokens[at..]) {
        (Mark::Comma, [left, comma, right, ..]) if comma.is(",") && !comma.spaced => {
            (left.is_number() && right.is_number() && !right.spaced).then_some(at + 2)
        }
        (Mark::Space, [left, right, ..]) => {
            (left.is_number() && right.is_number() && right.spaced).then_some(at + 1)
        }
        _ => None,
    }
}

fn is_group(token: &Token) -> bool {
    let whole = token.text.split('.').next().unwrap_or("");
    whole.len() == 3 && whole.bytes().all(|byte| byte.is_ascii_digit())
}

/// The tokens with the mark grouping thousands. A text uses a mark in one way, so this is `None`
/// unless it can do so everywhere.
fn grouped(tokens: &[Token], mark: Mark) -> Option<Vec<Token>> {
    // Brackets hold a list, so a mark groups there only if something else parts the numbers.
    let parted_otherwise = tokens.windows(3).enumerate().any(|(at, three)| {
        three[0].is_number()
            && (three[1].is(",") || three[1].is("\t"))
            && across(tokens, at, mark).is_none()
            && (three[2].is_number() || three[2].is("-"))
    });
    let (mut out, mut at, mut depth) = (Vec::new(), 0, 0);
    while let Some(mut token) = tokens.get(at).cloned() {
        depth += i32::from(token.is("(")) - i32::from(token.is(")"));
        let can_lead = token.text.len() <= 3 && !token.text.starts_with('0');
        while let Some(next) = across(tokens, at, mark).filter(|_| depth == 0 || parted_otherwise) {
            if !can_lead || token.text.contains('.') || !is_group(&tokens[next]) {
                return None;
            }
            token.text += &tokens[next].text;
            at = next;
        }
        out.push(token);
        at += 1;
    }
    (out.len() < tokens.len()).then_some(out)
}

/// Whether the digits, comma and digits from `at` on are marked as an angle.
fn is_angle(tokens: &[Token], at: usize) -> bool {
    let label = tokens[..at].iter().rfind(|token| !token.is("="));
    tokens.get(at + 3).is_some_and(|token| token.is("°"))
        || label.is_some_and(|label| ["theta", "twist", "cos"].contains(&&label.text[..]))
}

fn with_decimal_commas(tokens: &[Token], wanted: fn(&[Token], usize) -> bool) -> Vec<Token> {
    let (mut out, mut at) = (Vec::new(), 0);
    while let Some(mut token) = tokens.get(at).cloned() {
        if let Some(next) = across(tokens, at, Mark::Comma).filter(|_| wanted(tokens, at)) {
            token.text = format!("{}.{}", token.text, tokens[next].text);
            at = next;
        }
        out.push(token);
        at += 1;
    }
    out
}

/// A link turns a `+` after a digit into a space, so `5 2ω` may have been `5+2ω`.
fn with_lost_plus(tokens: &[Token]) -> Vec<Token> {
    if tokens.iter().any(|token| token.is("+")) {
        return tokens.to_vec();
    }
    let is = |at: usize, test: fn(&Token) -> bool| tokens.get(at).is_some_and(test);
    let omega = |at: usize| is(at, |token| token.is("omega"));
    let mut out = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        out.push(token.clone());
        let multiple = is(at + 1, Token::is_number)
            && (omega(at + 2) || is(at + 2, |token| token.is("*")) && omega(at + 3));
        // In `5 - 2 ω` and `5 2 ω`, the 2 is a coefficient.
        let is_second_term = matches!(&tokens[..at], [.., first, sign] if first.is_number() && sign.is("-"))
            || tokens[..at].last().is_some_and(Token::is_number);
        if token.is_number()
            && is(at + 1, |next| next.spaced)
            && (multiple || omega(at + 1) && !is_second_term)
        {
            out.push(Token::new("+", false));
        }
    }
    out
}
