//! Undoes what mail, chat and careless copying do to a link.

use percent_encoding::percent_decode_str;

use super::key_names;
use crate::{notation::find, state::State};

/// How often a link that is sent on may have been percent-encoded as a whole.
const MOST_ENCODINGS: usize = 3;
const SEPARATORS: [char; 3] = ['&', '#', '?'];
/// The keys that are words of Find's too, so that its text may hold `&n=3`.
const WORDS_OF_FIND: [&str; 6] = ["m", "n", "j", "member", "basis", "angle"];

/// A key in lower case, and its value.
type Entry = (String, String);

/// The link's keys with their values.
pub fn entries(link: &str, state: &State) -> Vec<Entry> {
    let mut entries = Vec::new();
    collect(&with_spaces(&unwrapped(link)), MOST_ENCODINGS, state, &mut entries);
    let last = entries.len().saturating_sub(1);
    // Only the last text for Find counts.
    let text_for_find = entries.iter().rposition(|(key, _)| key == "find");
    for (at, (key, value)) in entries.iter_mut().enumerate() {
        match &key[..] {
            "find" if Some(at) == text_for_find => *value = repaired_text(value, at == last),
            // In base64url, `-` and `_` are digits, and all else has been added on the way.
            "own" => value.retain(|c| c.is_ascii_alphanumeric() || matches!(c, '-' | '_')),
            _ if at == last => *value = without_trailing_punctuation(value).into(),
            _ => {}
        }
    }
    entries
}

/// The link without the line breaks of mail. Quoted-printable mail puts `=` before each of its own.
fn unwrapped(link: &str) -> String {
    let link = link.replace('\r', "");
    let is_quoted = link.contains("=3D") && link.contains("=\n");
    let link = if is_quoted { link.replace("=\n", "").replace("=3D", "=") } else { link };
    link.replace('\n', "")
}

/// Forms write a space as `+`. After the `e` of `1e+6` it is the exponent's sign.
fn with_spaces(link: &str) -> String {
    let mut text = String::new();
    for c in link.chars() {
        let is_space =
            c == '+' && text.ends_with(|before: char| before.is_ascii_digit() || before == ',');
        text.push(if is_space { ' ' } else { c });
    }
    text
}

fn decoded(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into_owned()
}

/// Splits first and decodes then, so that an encoded `&` stays in Find's text, which is kept encoded.
/// No other value can hold one, so there it shows a link that was encoded once too often.
fn collect(link: &str, encodings: usize, state: &State, entries: &mut Vec<Entry>) {
    // Quoted-printable mail writes every `=` as `=3D`. A lesson's digits may start so by chance.
    let is_lone_lesson = link.matches('=').count() == 1 && link.contains("own=");
    let is_quoted = !is_lone_lesson && link.split('=').skip(1).all(|after| after.starts_with("3D"));
    let link = if is_quoted { link.replace("=3D", "=") } else { link.into() };
    for mut part in link.split(SEPARATORS) {
        if let Some((key, value)) = part.split_once('=')
            && split_off_key(&decoded(key)).1.eq_ignore_ascii_case("find")
        {
            let text;
            (text, part) = value.split_at(end_of_text(value, state));
            entries.push(("find".into(), text.into()));
        }
        let plain = decoded(part);
        if plain != part && encodings > 0 {
            collect(&plain, encodings - 1, state, entries);
        } else {
            collect_plain(part, state, entries);
        }
    }
}

/// Where Find's encoded text ends: at its end, or before a key whose `&` was encoded with it.
fn end_of_text(value: &str, state: &State) -> usize {
    /// Enough for `&amp;companion=`, encoded twice.
    const LOOK_AHEAD: usize = 32;
    let starts_key = |&at: &usize| {
        let ahead = decoded(&decoded(&value[at..].chars().take(LOOK_AHEAD).collect::<String>()));
        let Some((key, _)) = ahead.strip_prefix(SEPARATORS).and_then(|rest| rest.split_once('='))
        else {
            return false;
        };
        let key = key.trim_start_matches("amp;").trim().to_ascii_lowercase();
        is_key(&key, state) && !WORDS_OF_FIND.contains(&&key[..])
    };
    value.match_indices('%').map(|(at, _)| at).find(starts_key).unwrap_or(value.len())
}

/// The entries of a part that has no `&` and is not encoded.
fn collect_plain(part: &str, state: &State, entries: &mut Vec<Entry>) {
    let part = part.replace(['\r', '\n'], "").replace('\t', " ");
    let Some((before, values)) = part.split_once('=') else {
        if split_off_key(without_trailing_punctuation(&part)).1.eq_ignore_ascii_case("embed") {
            entries.push(("embed".into(), String::new()));
        }
        return;
    };
    let mut key = split_off_key(before).1;
    let mut pieces = values.split('=').peekable();
    while let Some(piece) = pieces.next() {
        // A further `=` means that `;` or a space stands for `&`, if a key comes before it.
        let (value, next) = match split_off_key(piece) {
            (value, next) if pieces.peek().is_some() && is_key(next, state) => (value, next),
            _ => (piece, ""),
        };
        entries.push((key.to_ascii_lowercase(), value.trim().trim_end_matches([';', ',']).into()));
        key = next;
    }
}

/// Find's text, decoded once. Only if Find cannot read that is it taken to be damaged.
fn repaired_text(encoded: &str, ends_link: bool) -> String {
    let text = decoded(encoded);
    let mut repairs =
        vec![text.clone(), decoded(&encoded.replace('+', " ")), decoded(&decoded(&text))];
    if ends_link {
        let trimmed: Vec<_> =
            repairs.iter().map(|text| without_trailing_punctuation(text).into()).collect();
        repairs.extend(trimmed);
    }
    repairs.into_iter().find(|repair| find::read(repair).is_understood()).unwrap_or(text)
}

/// Whether a piece of a query string holds one of the page's keys.
pub fn is_ours(piece: &str, state: &State) -> bool {
    entries(piece, state).iter().any(|(key, _)| is_key(key, state))
}

fn is_key(word: &str, state: &State) -> bool {
    key_names(state).any(|key| key.eq_ignore_ascii_case(word))
}

/// Splits off the last word, so that `amp;n` and `!/m` give their keys but `utm_m` does not.
fn split_off_key(text: &str) -> (&str, &str) {
    let text = text.trim_end();
    let before =
        text.trim_end_matches(|c: char| c.is_ascii_alphanumeric() || matches!(c, '_' | '-' | '.'));
    text.split_at(before.len())
}

fn without_trailing_punctuation(mut text: &str) -> &str {
    let unopened =
        |open, close| text.matches(close).count().saturating_sub(text.matches(open).count());
    let mut round = unopened('(', ')');
    let mut square = unopened('[', ']');
    loop {
        text = text
            .trim_end_matches(|c: char| c.is_whitespace() || ".,;:!?>*_/\"'”’»…。）".contains(c));
        match text.as_bytes().last() {
            Some(b')') if round > 0 => round -= 1,
            Some(b']') if square > 0 => square -= 1,
            _ => return text,
        }
        text = &text[..text.len() - 1];
    }
}

#[cfg(test)]
mod tests;
