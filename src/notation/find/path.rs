//! A path in the tree, such as `root › M₄ › M₁¹⁰⁰`.

use hexwell::math::{Generator, Run, SimilarityClass};

use super::{Reading, cursor::Cursor, value::Value};
use crate::notation::{names::path_name, number::quoted};

/// The class at the end of the path that starts here, if one does.
pub fn read(cursor: &mut Cursor) -> Result<Option<Reading>, String> {
    let mut end = cursor.eat("root").then_some(SimilarityClass::HEXAGONAL);
    loop {
        let mut ahead = *cursor;
        if end.is_some() {
            ahead.skip(&["›", ",", "*", "/", ";", "\t", "\n"]);
        }
        let Some(run) = run(&mut ahead)? else { break };
        let class = end.unwrap_or(SimilarityClass::HEXAGONAL).descendant(run);
        end = Some(class.ok_or("The path goes too far: its index would pass the limit of 10¹⁸.")?);
        *cursor = ahead;
    }
    if end.is_some() && cursor.rest.first().is_some_and(|next| next.is_number()) {
        return Err("A number follows the path. A run is written as M1^100.".into());
    }
    Ok(end.map(|class| Reading::of_class(class, &format!("at {}", path_name(class)))))
}

fn run(cursor: &mut Cursor) -> Result<Option<Run>, String> {
    let subscript = cursor.peek(0).strip_prefix('m');
    let Some(subscript) = subscript.filter(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
    else {
        return Ok(None);
    };
    let named = |generator: &Generator| generator.number().to_string() == subscript;
    let generator = Generator::ALL.into_iter().find(named).ok_or_else(|| {
        let name = quoted(&format!("M{subscript}"));
        format!("There is no matrix {name}: they are M1 to M5, and a run is written as M1^100.")
    })?;
    cursor.take();
    let length = if cursor.eat("^") { cursor.operand()? } else { Some(1.into()) };
    let length = length.and_then(Value::whole).filter(|&length| length >= 0);
    let length = length.ok_or("The length of a run must be a whole number, as in M1^100.")?;
    // Any longer run is past the limit too, or stays at the root.
    Ok(Some(Run { generator, length: length.min(u32::MAX.into()) as u64 }))
}
