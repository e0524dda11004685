//! Undoes what mail, chat and careless copying do to a link.

use percent_encoding::percent_decode_str;

use super::key_names;
use crate::state::State;

/// The link's keys, in lower case, with their values.
pub fn entries(link: &str, state: &State) -> Vec<(String, String)> {
    let mut text = String::new();
    for c in link.chars().filter(|c| !matches!(c, '\r' | '\n')) {
        // Forms write a space as `+`. After the `e` of `1e+6` it is the exponent's sign.
        let space =
            c == '+' && text.ends_with(|before: char| before.is_ascii_digit() || before == ',');
        text.push(if space { ' ' } else { c });
    }
    for _ in 0..3 {
        text = percent_decode_str(&text).decode_utf8_lossy().into_owned();
    }
    // Quoted-printable mail writes every `=` as `=3D`.
    if text.split('=').skip(1).all(|after| after.starts_with("3D")) {
        text = text.replace("=3D", "=");
    }

    let mut entries = Vec::new();
    for part in without_trailing_punctuation(&text).split(&['&', '#', '?'][..]) {
        // Find's text may hold `=`, and its tabs and line breaks part the cells of a table.
        if let Some((key, text)) = part.split_once('=')
            && split_off_key(key).1.eq_ignore_ascii_case("find")
        {
            entries.push(("find".into(), text.into()));
            continue;
        }
        let part = part.replace(['\r', '\n'], "").replace('\t', " ");
        let mut pieces = part.split('=').peekable();
        let mut key = split_off_key(pieces.next().unwrap_or("")).1;
        if pieces.peek().is_none() && key.eq_ignore_ascii_case("embed") {
            entries.push(("embed".into(), String::new()));
        }
        while let Some(piece) = pieces.next() {
            // A further `=` means that `;` or a space stands for `&`, if a key comes before it.
            let (value, next) = match split_off_key(piece) {
                (value, next) if pieces.peek().is_some() && is_key(next, state) => (value, next),
                _ => (piece, ""),
            };
            entries.push((
                key.to_ascii_lowercase(),
                value.trim().trim_end_matches(&[';', ','][..]).into(),
            ));
            key = next;
        }
    }
    entries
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
    loop {
        text = text
            .trim_end_matches(|c: char| c.is_whitespace() || ".,;:!?>*_/\"'”’»…。）".contains(c));
        let count = |symbol: u8| text.bytes().filter(|&byte| byte == symbol).count();
        match text.as_bytes().last() {
            Some(b')') if count(b')') > count(b'(') => text = &text[..text.len() - 1],
            Some(b']') if count(b']') > count(b'[') => text = &text[..text.len() - 1],
            _ => return text,
        }
    }
}
