//! A path in the tree, such as `root › M₄ › M₁¹⁰⁰`.

use hexwell::math::{Generator, Run, SimilarityClass};

use super::{Reading, cursor::Cursor, value::Value};
use crate::notation::{names::path_name, number::quoted};

/// The class at the end of the path that starts here, if one does. The tiles name a class by a
/// product of matrices, which acts from the right, so that reading comes second.
pub fn read(cursor: &mut Cursor) -> Result<Option<(Reading, Option<Reading>)>, String> {
    let (has_root, mut runs) = (cursor.eat("root"), Vec::new());
    loop {
        let mut ahead = *cursor;
        if has_root || !runs.is_empty() {
            ahead.skip(&["›", ",", "*", "/", ";", "\t", "\n"]);
        }
        let Some(run) = run(&mut ahead)? else { break };
        runs.push(run);
        *cursor = ahead;
    }
    if !has_root && runs.is_empty() {
        return Ok(None);
    }
    let class = end_of(runs.iter())
        .ok_or("The path goes too far: its index would pass the limit of 10¹⁸.")?;
    if cursor.rest.first().is_some_and(|next| next.is_number()) {
        return Err("A number follows the path. A run is written as M1^100.".into());
    }
    let product = end_of(runs.iter().rev()).filter(|&product| !has_root && product != class);
    Ok(Some((
        Reading::of_class(class, &format!("at {}", path_name(class))),
        product.map(|class| {
            Reading::of_class(class, "with the matrices as a product, as on the tiles")
        }),
    )))
}

fn end_of<'a>(mut runs: impl Iterator<Item = &'a Run>) -> Option<SimilarityClass> {
    runs.try_fold(SimilarityClass::HEXAGONAL, |class, &run| class.descendant(run))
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
