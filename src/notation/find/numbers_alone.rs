//! Numbers among words that Find does not know, such as another program's header or prompt. What
//! is found here is a guess, and so is only ever offered.

use super::vocabulary::without;
use crate::notation::token::{Kind, Token};

/// What may be the numbers of a text that is refused, the fullest first.
pub fn candidates(tokens: &[Token]) -> Vec<Vec<Token>> {
    let has_unknown = tokens.iter().any(Token::is_unknown);
    let has_name = tokens.iter().any(|token| matches!(token.kind, Kind::Name(_)));
    let mut candidates = Vec::new();
    if has_unknown {
        candidates.push(without(tokens, |token| token.is_unknown() || is_colon(token)));
    }
    // Where every name is one of ours, leaving numbers out would only hide a contradiction.
    if has_unknown || !has_name {
        candidates.extend(largest_block(tokens));
    }
    candidates
}

fn is_colon(token: &Token) -> bool {
    matches!(token.kind, Kind::Colon | Kind::Equals)
}

fn count_numbers(tokens: &[Token]) -> usize {
    tokens.iter().filter(|token| token.is_number()).count()
}

/// The stretch between two words that holds most of the numbers, as under Julia's `2×2 Matrix:`.
fn largest_block(tokens: &[Token]) -> Option<Vec<Token>> {
    let mut blocks = tokens.split(|token| {
        token.is_unknown() || matches!(token.kind, Kind::Filler | Kind::Name(_)) || is_colon(token)
    });
    let block = blocks.find(|block| 2 * count_numbers(block) > count_numbers(tokens))?;
    // Its brackets may have their partners outside it.
    let count = |kind| block.iter().filter(|token| token.kind == kind).count();
    let is_balanced = count(Kind::Open) == count(Kind::Close);
    let is_stray = |token: &Token| !is_balanced && matches!(token.kind, Kind::Open | Kind::Close);
    (block.len() < tokens.len()).then(|| without(block, is_stray))
}

/// A table without the numbers of its rows and columns, as R and pandas print them. Each row starts
/// with its own number, counted from 0 or 1, and the columns' numbers make a shorter first line.
pub fn without_headings(tokens: &[Token]) -> Option<Vec<Token>> {
    let is_bracketed = tokens.first()?.kind == Kind::Open;
    let bare =
        without(tokens, |token| matches!(token.kind, Kind::Open | Kind::Close | Kind::Comma));
    let mut lines = bare.split(|token| matches!(token.kind, Kind::LineEnd | Kind::Semicolon));
    let first = lines.next()?;
    let mut rows: Vec<_> = lines.filter(|line| !line.is_empty()).collect();
    if rows.is_empty() && is_bracketed && tokens.get(2)?.kind == Kind::Close {
        // R's `[1] 3 8 7`.
        rows.push(first);
    } else if count_numbers(rows.first()?) != count_numbers(first) + 1 {
        return None;
    }
    let start: usize = rows[0].first()?.text.parse().ok().filter(|&start| start <= 1)?;
    let mut table = Vec::new();
    for (row, number) in rows.into_iter().zip(start..) {
        let (heading, entries) = row.split_first()?;
        if heading.text != number.to_string() {
            return None;
        }
        table.extend_from_slice(entries);
        table.push(Token::symbol('\n'));
    }
    Some(table)
}
