//! LaTeX's spacings and operators, as the characters that they print.

const NARROW: &str = "\u{202f}";

/// Each command without its backslash, and what it prints.
#[rustfmt::skip]
const COMMANDS: &[(&str, &str)] = &[
    (",", NARROW), (":", NARROW), (">", NARROW), (";", NARROW), ("thinspace", NARROW),
    ("medspace", NARROW), ("thickspace", NARROW), (" ", " "), ("enspace", " "),
    ("!", ""), ("negthinspace", ""), ("left", ""), ("right", ""), ("num", ""), ("(", ""), (")", ""),
    ("cdot", "·"), ("times", "×"), ("ast", "*"), ("circ", "°"), ("degree", "°"),
    ("\\", "\n"), ("cr", "\n"), ("quad", "\t"), ("qquad", "\t"),
];

/// The text with those commands replaced. Any other is kept, and so is `{,}`.
pub fn printed(text: &str) -> String {
    let (mut out, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once('\\') {
        out += before;
        let letters = after.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(after.len());
        let length = letters.max(after.chars().next().map_or(0, char::len_utf8));
        let name;
        (name, rest) = after.split_at(length);
        match COMMANDS.iter().find(|(command, _)| *command == name) {
            Some(&(_, NARROW)) => (out, rest) = (out + NARROW, rest.trim_start_matches(' ')),
            Some((_, print)) => out += print,
            None => out = out + "\\" + name,
        }
    }
    (out + rest).replace("^{°}", "°").replace("^°", "°")
}
