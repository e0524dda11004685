//! The single-file page with a lesson inside.

use crate::state::lesson::{Lesson, file};

/// The id of the element that holds the lesson's JSON.
pub const ELEMENT: &str = "own-lesson";

/// The text of `hexwell.html` with a lesson in its head; `None` if the text is no such page.
pub fn enclose(page: &str, lesson: &Lesson) -> Option<String> {
    let (head, rest) = page.split_once("</head>")?;
    // With no `<` left in it, no text can end the element or begin a comment.
    let json = file::compact(lesson).replace('<', "\\u003c");
    Some(format!(
        "{head}<script type=\"application/json\" id=\"{ELEMENT}\">{json}</script></head>{rest}"
    ))
}
