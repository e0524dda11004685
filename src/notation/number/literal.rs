//! Digits with separators: which mark groups thousands, and which starts the decimals.

use super::{Decimal, Problem};

pub const SEPARATORS: &[char] = &['.', ',', ' ', '\'', '_'];

/// Reads digits and separators. Where a fraction is expected, as before an exponent, a lone point
/// or comma is the decimal mark.
pub fn read(text: &str, fraction_expected: bool) -> Result<Decimal, Problem> {
    let text = text.strip_suffix(&['.', ','][..]).unwrap_or(text);
    let (whole, fraction) = split_at_decimal_mark(text, fraction_expected)?;
    if text.is_empty() {
        return Err(Problem::Unreadable);
    }
    check_groups(whole)?;
    let fraction = fraction.trim_end_matches('0');
    let mut digits = Decimal::from(0);
    for digit in whole.bytes().chain(fraction.bytes()).filter(u8::is_ascii_digit) {
        digits = digits.times(10.into())?.plus(i128::from(digit - b'0').into())?;
    }
    Ok(Decimal { places: fraction.len() as u32, ..digits })
}

fn split_at_decimal_mark(text: &str, fraction_expected: bool) -> Result<(&str, &str), Problem> {
    let Some(at) = text.rfind(SEPARATORS) else { return Ok((text, "")) };
    let (head, mark, tail) = (&text[..at], text.as_bytes()[at], &text[at + 1..]);
    if !matches!(mark, b'.' | b',') || head.contains(char::from(mark)) {
        return Ok((text, ""));
    }
    let could_be_thousands =
        tail.len() == 3 && !head.starts_with('0') && (1..=3).contains(&head.len());
    let has_fraction = tail.bytes().any(|digit| digit != b'0');
    match mark {
        // `1,925.00`: the other mark has settled it.
        _ if head.contains(&['.', ','][..]) => Ok((head, tail)),
        _ if head.contains(SEPARATORS) && tail.len() == 3 => Err(Problem::Ambiguous),
        _ if fraction_expected => Ok((head, tail)),
        b',' if could_be_thousands => Ok((text, "")),
        b',' if has_fraction || tail.len() == 3 => Err(Problem::Ambiguous),
        _ if could_be_thousands => Err(Problem::Ambiguous),
        _ => Ok((head, tail)),
    }
}

/// Groups must be threes, or the Indian twos before a last three. Underscores may go anywhere.
fn check_groups(whole: &str) -> Result<(), Problem> {
    let Some(separator) = whole.chars().find(|c| SEPARATORS.contains(c)) else { return Ok(()) };
    let groups: Vec<&str> = whole.split(separator).collect();
    if groups.iter().any(|group| group.is_empty() || group.contains(SEPARATORS)) {
        return Err(Problem::Unreadable);
    }
    let (first, last, middle) = (groups[0], groups[groups.len() - 1], &groups[1..groups.len() - 1]);
    let regular =
        |size: usize| first.len() <= size && middle.iter().all(|group| group.len() == size);
    if separator == '_' || last.len() == 3 && (regular(3) || regular(2)) {
        Ok(())
    } else {
        Err(Problem::Ambiguous)
    }
}
