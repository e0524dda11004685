//! A comma or a space may part two numbers or lie inside one. These are the ways to take them.

use crate::notation::{
    numeral::Expected,
    token::{Constant, Kind, Name, Token},
};

/// One way to take the tokens.
pub struct Grouping {
    /// Tells it from the others, on the button that offers its reading.
    pub words: &'static str,
    pub tokens: Vec<Token>,
}

pub struct Groupings {
    /// Every comma and space parts two numbers. `None` if that leaves one such as `000`.
    pub apart: Option<Grouping>,
    pub joined: Vec<Grouping>,
}

#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Comma,
    Space,
}

pub fn groupings(tokens: &[Token]) -> Groupings {
    let tokens = with_decimal_points(with_decimal_commas(tokens, is_angle));
    let mut joined = Vec::new();
    for mark in [Mark::Comma, Mark::Space] {
        let words = "with digits grouped in threes";
        joined.extend(grouped(&tokens, mark).map(|tokens| Grouping { words, tokens }));
    }
    let is_padded = |token: &Token| is_group(token) && token.text.starts_with('0');
    let can_part = joined.is_empty() || !tokens.iter().any(is_padded);
    // A spreadsheet parts its cells with tabs, which leaves the comma free for decimals.
    if tokens.iter().any(|token| token.kind == Kind::CellEnd) {
        let decimals = with_decimal_commas(&tokens, |tokens, at| !is_group(&tokens[at + 2]));
        joined.push(Grouping { words: "with decimal commas", tokens: decimals });
    }
    joined.push(Grouping { words: "if a link has lost a +", tokens: with_lost_plus(&tokens) });
    joined.retain(|other| other.tokens != tokens);
    Groupings { apart: can_part.then_some(Grouping { words: "as it is written", tokens }), joined }
}

fn kind_at(tokens: &[Token], at: usize) -> Kind {
    tokens.get(at).map_or(Kind::End, |token| token.kind)
}

/// The position of the next number, if only this mark stands between it and a number at `at`.
fn across(tokens: &[Token], at: usize, mark: Mark) -> Option<usize> {
    let next = match (mark, &tokens[at..]) {
        (Mark::Comma, [_, comma, right, ..])
            if comma.kind == Kind::Comma && !comma.spaced && !right.spaced =>
        {
            at + 2
        }
        (Mark::Space, [_, right, ..]) if right.spaced => at + 1,
        _ => return None,
    };
    (tokens[at].is_number() && tokens[next].is_number()).then_some(next)
}

fn is_group(token: &Token) -> bool {
    let whole = token.text.split('.').next().unwrap_or("");
    whole.len() == 3 && whole.bytes().all(|byte| byte.is_ascii_digit())
}

/// The tokens with the mark grouping thousands. A text uses a mark in one way, so this is `None`
/// unless it can do so everywhere.
fn grouped(tokens: &[Token], mark: Mark) -> Option<Vec<Token>> {
    // Brackets hold a list, so a mark groups there only if something else parts the numbers.
    let is_parted_otherwise = tokens.windows(3).enumerate().any(|(at, three)| {
        three[0].is_number()
            && matches!(three[1].kind, Kind::Comma | Kind::CellEnd)
            && matches!(three[2].kind, Kind::Number | Kind::Minus)
            && across(tokens, at, mark).is_none()
    });
    let mut out = Vec::new();
    let mut at = 0;
    let mut depth = 0;
    while let Some(mut token) = tokens.get(at).cloned() {
        depth += i32::from(token.kind == Kind::Open) - i32::from(token.kind == Kind::Close);
        let can_lead = token.text.len() <= 3 && !token.text.starts_with('0');
        while (depth == 0 || is_parted_otherwise)
            && let Some(next) = across(tokens, at, mark)
        {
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
    let before = tokens[..at].iter().map(|token| token.kind).rfind(|&kind| kind != Kind::Equals);
    kind_at(tokens, at + 3).is_angle_unit()
        || matches!(before, Some(Kind::Name(Name::Theta | Name::Twist | Name::Cos)))
}

fn with_decimal_commas(tokens: &[Token], is_wanted: fn(&[Token], usize) -> bool) -> Vec<Token> {
    let mut out = Vec::new();
    let mut at = 0;
    while let Some(mut token) = tokens.get(at).cloned() {
        if let Some(next) = across(tokens, at, Mark::Comma)
            && is_wanted(tokens, at)
        {
            token.text = format!("{}.{}", token.text, tokens[next].text);
            at = next;
        }
        out.push(token);
        at += 1;
    }
    out
}

/// Alone, `2.598` could be 2598. In a matrix it is a decimal if another point is plainly one, or if
/// every entry has a point.
fn with_decimal_points(mut tokens: Vec<Token>) -> Vec<Token> {
    let numbers: Vec<_> = tokens.iter().filter(|token| token.is_number()).collect();
    let has_one_point = |token: &&Token| token.text.matches('.').count() == 1;
    let is_plain = |token: &&Token| has_one_point(token) && token.numeral().is_ok();
    let has_fraction = |token: &&Token| !token.text.ends_with(".000");
    let all_have_points = numbers.iter().all(has_one_point) && numbers.iter().any(has_fraction);
    if numbers.len() >= 4 && (numbers.iter().any(is_plain) || all_have_points) {
        for token in tokens.iter_mut().filter(|token| !token.text.contains(',')) {
            token.expected = Expected::Fraction;
        }
    }
    tokens
}

/// A link turns a `+` after a digit into a space, so `5 2ω` may have been `5+2ω`.
fn with_lost_plus(tokens: &[Token]) -> Vec<Token> {
    if tokens.iter().any(|token| token.kind == Kind::Plus) {
        return tokens.to_vec();
    }
    let mut out = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        out.push(token.clone());
        if token.is_number() && may_have_lost_plus(&tokens[..at], &tokens[at + 1..]) {
            out.push(Token::symbol('+'));
        }
    }
    out
}

/// Whether a `+` may have followed the number between these tokens.
fn may_have_lost_plus(before: &[Token], after: &[Token]) -> bool {
    use Kind::{Minus, Number, Times};
    let is_omega = |kind| {
        matches!(
            kind,
            Kind::Exp | Kind::Constant(Constant::Omega | Constant::W | Constant::SixthRoot)
        )
    };
    let is_spaced = |at: usize| after.get(at).is_some_and(|token| token.spaced);
    let [first, second, third] = [0, 1, 2].map(|at| kind_at(after, at));
    let is_multiple = first == Number && (is_omega(second) || second == Times && is_omega(third));
    // In `5 - 2 ω`, `5 2 ω` and `2 ω - 5`, the 2 is a coefficient.
    let follows_term = match before {
        [.., term, sign] if sign.kind == Minus => term.is_number(),
        _ => before.last().is_some_and(Token::is_number),
    };
    let precedes_term = second == Minus && third == Number && is_spaced(1) && is_spaced(2);
    is_spaced(0) && (is_multiple || is_omega(first) && !follows_term && !precedes_term)
}
