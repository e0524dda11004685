//! A lesson as a file of JSON. Version 1 is a lasting promise.

use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_json::error::Category;
use serde_path_to_error::Segment;

use super::Lesson;

const FORMAT: &str = "hexwell-lesson";
const VERSION: u64 = 1;

/// The most bytes of JSON, in UTF-8.
pub const MAX_JSON: usize = 256_000;
/// No encoding of the longest JSON takes more bytes than this: UTF-16, with a byte-order mark.
pub const MAX_FILE: usize = 2 * MAX_JSON + 2;
pub const TOO_LARGE: &str = "It is too large: the limit is 256 kB of JSON.";

/// The most characters of the JSON library's own message, which may quote any amount of the file.
const LONGEST_DETAIL: usize = 120;

#[derive(Deserialize)]
#[serde(expecting = "a lesson in braces")]
struct Header {
    format: Option<String>,
    version: Option<u64>,
}

#[derive(Serialize)]
struct File<'a> {
    format: &'a str,
    version: u64,
    #[serde(flatten)]
    lesson: &'a Lesson,
}

/// The JSON with no spaces, as links and storage hold it.
pub fn compact(lesson: &Lesson) -> String {
    let file = File { format: FORMAT, version: VERSION, lesson };
    serde_json::to_string(&file).expect("a lesson has only texts, numbers and lists")
}

/// The JSON laid out for reading, unless that would take it past the limit.
pub fn write(lesson: &Lesson) -> String {
    let file = File { format: FORMAT, version: VERSION, lesson };
    match serde_json::to_string_pretty(&file) {
        Ok(text) if text.len() < MAX_JSON => text + "\n",
        _ => compact(lesson),
    }
}

/// Says why a lesson could not be opened again, if it were saved.
pub fn check(lesson: &Lesson) -> Result<(), String> {
    lesson.check()?;
    if compact(lesson).len() > MAX_JSON { Err(TOO_LARGE.into()) } else { Ok(()) }
}

/// The lesson in a file's bytes, or why there is none.
pub fn read(bytes: &[u8]) -> Result<Lesson, String> {
    let text = decode(bytes)?;
    let text = text.trim_start_matches('\u{feff}');
    if text.len() > MAX_JSON {
        return Err(TOO_LARGE.into());
    }
    read_json(text)
}

/// As [`read`], for a text of any size. Escapes can take that of an offline page past the limit.
pub fn read_json(text: &str) -> Result<Lesson, String> {
    match text.trim_start().chars().next() {
        None => return Err("It is empty.".into()),
        Some('{') => {}
        Some(_) => return Err("It is not a lesson file, which is JSON that starts with {.".into()),
    }
    // Reading the whole lesson meets the same fault of syntax, and knows its step.
    let header: Header = parse(text).map_err(|why| parse::<Lesson>(text).err().unwrap_or(why))?;
    if header.format.as_deref() != Some(FORMAT) {
        return Err(format!("It is not a lesson file: its format is not “{FORMAT}”."));
    }
    match header.version {
        Some(VERSION) => {}
        None | Some(0) => return Err(format!("Its version is missing. It should be {VERSION}.")),
        Some(later) => {
            return Err(format!(
                "It is of version {later}, from a later Hexwell. This one reads version {VERSION}."
            ));
        }
    }
    let lesson: Lesson = parse(text)?;
    lesson.check()?;
    Ok(lesson)
}

/// UTF-8, or UTF-16 either way round. JSON starts with an ASCII character, so UTF-16 shows by a
/// zero byte even without its mark.
fn decode(bytes: &[u8]) -> Result<String, String> {
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        let units: Vec<u16> = bytes.as_chunks().0.iter().copied().map(unit).collect();
        String::from_utf16(&units).map_err(|_| "It is not text, or its UTF-16 is damaged.".into())
    };
    match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, ..] | [_, 0, 0, 0, ..] => {
            Err("It is in UTF-32, or is not text. Save it as UTF-8.".into())
        }
        [0xff, 0xfe, ..] | [_, 0, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, ..] => utf16(u16::from_be_bytes),
        _ => String::from_utf8(bytes.into()).map_err(|error| {
            let before = &bytes[..error.utf8_error().valid_up_to()];
            let line = 1 + before.iter().filter(|&&byte| byte == b'\n').count();
            format!("Line {line} is not in UTF-8. If this is a lesson, save it as UTF-8.")
        }),
    }
}

/// Reads JSON. A message names the step and the field in which reading stopped.
pub(super) fn parse<T: DeserializeOwned>(text: &str) -> Result<T, String> {
    let mut reader = serde_json::Deserializer::from_str(text);
    let value = serde_path_to_error::deserialize(&mut reader).map_err(|error| {
        let path: Vec<_> = error.path().iter().collect();
        explain(error.inner(), &path)
    })?;
    reader.end().map_err(|error| explain(&error, &[]))?;
    Ok(value)
}

fn explain(error: &serde_json::Error, path: &[&Segment]) -> String {
    let step = match path {
        [Segment::Map { key }, Segment::Seq { index }, ..] if key == "steps" => {
            format!("In step {}: ", index + 1)
        }
        _ => String::new(),
    };
    let mut detail: String = error.to_string().chars().take(LONGEST_DETAIL).collect();
    // The library names Rust's types.
    for name in ["expected usize", "expected u64"] {
        detail = detail.replace(name, "expected a whole number");
    }
    let field = path.iter().rev().find_map(|segment| match segment {
        Segment::Map { key } => Some(key),
        _ => None,
    });
    match (error.classify(), field) {
        (Category::Eof, _) => format!("{step}It is cut short, at line {}.", error.line()),
        (Category::Data, Some(field)) => format!("{step}“{field}” cannot be used: {detail}."),
        (Category::Data, None) => format!("It cannot be used: {detail}."),
        (Category::Syntax | Category::Io, _) => format!("{step}Its JSON is broken: {detail}."),
    }
}
