//! The many characters with which people write the same number.

use super::latex;

pub const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
/// The zeros of the Arabic, Persian, Devanagari, Bengali and Thai digits.
const ZEROS: [u32; 5] = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50];

/// Stands for a line break in a field, which cannot hold one.
pub const LINE_BREAK: char = '↵';

/// Whether a character ends a spreadsheet's cell: a tab, or any line break.
pub fn ends_cell(c: char) -> bool {
    matches!(c, '\t'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}' | LINE_BREAK)
}

/// The text in lower-case ASCII, with one spelling for each operator, single spaces, and a tab for
/// the end of a cell. A character that has no such spelling is kept, for the parser to refuse.
pub fn plain(text: &str) -> String {
    let mut out = String::new();
    let mut raised = false;
    for c in latex::printed(text).replace("{,}", ",").chars() {
        let superscript = SUPERSCRIPTS.iter().position(|&s| s == c);
        match (superscript.is_some(), raised) {
            (true, false) => out.push_str("^("),
            (false, true) => out.push(')'),
            _ => {}
        }
        raised = superscript.is_some();
        match superscript.map(|digit| char::from(b'0' + digit as u8)).or_else(|| ascii(c)) {
            Some('*') if out.ends_with('*') => {
                out.pop();
                out.push('^');
            }
            Some(' ') if out.is_empty() || out.ends_with(' ') => {}
            Some(c) => out.push(c),
            None => {}
        }
    }
    if raised {
        out.push(')');
    }
    // What comes along with a pasted number: `J = 84`, `=84`, `"84"`, `'84`, `84n`, `84;`, `75 deg`.
    let name = out.split_once('=').filter(|(name, _)| {
        name.trim().chars().count() <= 1 && !name.starts_with(|c: char| c.is_ascii_digit())
    });
    let value = name
        .map_or(&out[..], |(_, value)| value)
        .trim_matches(&[' ', '\t', '"', '\'', '$', ';'][..]);
    let value = value
        .strip_suffix("deg")
        .or(value.strip_suffix('n').filter(|rest| !rest.is_empty()))
        .unwrap_or(value);
    value.trim_end().into()
}

/// A character's plain spelling; `None` if it means nothing.
pub fn ascii(c: char) -> Option<char> {
    let code = u32::from(c);
    if let Some(zero) = ZEROS.into_iter().find(|&zero| (zero..zero + 10).contains(&code)) {
        return char::from_digit(code - zero, 10);
    }
    Some(match c {
        '\u{ff01}'..='\u{ff5e}' => return ascii(char::from((code - 0xfee0) as u8)),
        '\u{ad}'
        | '\u{200b}'..='\u{200f}'
        | '\u{202a}'..='\u{202e}'
        | '\u{2060}'..='\u{2061}'
        | '\u{2066}'..='\u{2069}'
        | '\u{feff}'
        | '°'
        | 'º' => return None,
        '−' | '‐' | '‑' | '‒' | '–' | '—' => '-',
        '×' | '·' | '⋅' | '∙' | '•' | '∗' | '✕' | 'x' | 'X' => '*',
        '’' | '‘' | 'ʼ' | '´' | '`' | '٬' => '\'',
        '“' | '”' => '"',
        '٫' => '.',
        '、' | '،' => ',',
        'ˆ' => '^',
        '{' | '[' => '(',
        '}' | ']' => ')',
        '~' => ' ',
        _ if ends_cell(c) => '\t',
        _ if c.is_whitespace() => ' ',
        _ => c.to_ascii_lowercase(),
    })
}
