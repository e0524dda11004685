//! A path in the tree, such as `root › M₄ › M₁¹⁰⁰`.

use hexwell::math::{Generator, Run, SimilarityClass};

use super::{Reading, Refusal, Target, facts::Fact};
use crate::notation::{
    expression::Cursor,
    names::path_name,
    token::{Kind, Name},
    value::Value,
};

/// The path that starts here, if one does.
pub fn parse(cursor: &mut Cursor) -> Result<Option<Fact>, Refusal> {
    use Kind::{Arrow, CellEnd, Comma, LineEnd, Semicolon, Slash, Times};
    let has_root = cursor.eat(Kind::Name(Name::Root));
    if !has_root && cursor.peek(0) != Kind::Name(Name::Generator) {
        return Ok(None);
    }
    let mut runs = Vec::new();
    loop {
        let mut ahead = *cursor;
        ahead.skip(&[Arrow, Comma, Times, Slash, Semicolon, CellEnd, LineEnd]);
        let Some(run) = run(&mut ahead)? else { break };
        runs.push(run);
        *cursor = ahead;
    }
    if cursor.peek(0) == Kind::Number {
        return Err(Refusal::NumberAfterPath);
    }
    Ok(Some(Fact::Path { runs, has_root }))
}

fn run(cursor: &mut Cursor) -> Result<Option<Run>, Refusal> {
    let Some(token) = cursor.take().filter(|token| token.kind == Kind::Name(Name::Generator))
    else {
        return Ok(None);
    };
    let name = token.text.to_ascii_uppercase();
    let is_named = |generator: &Generator| format!("M{}", generator.number()) == name;
    let generator = Generator::ALL.into_iter().find(is_named).ok_or(Refusal::NoSuchMatrix(name))?;
    let length = if cursor.eat(Kind::Caret) { cursor.operand()? } else { Some(1.into()) };
    let length =
        length.and_then(Value::whole).filter(|&length| length >= 0).ok_or(Refusal::RunLength)?;
    // Any longer run is past the limit too, or stays at the root.
    Ok(Some(Run { generator, length: length.min(u32::MAX.into()) as u64 }))
}

/// The class at the end of the runs, read from the root.
pub fn from_left(runs: &[Run]) -> Result<Reading, Refusal> {
    let class =
        SimilarityClass::HEXAGONAL.follow(runs.iter().copied()).ok_or(Refusal::PathTooLong)?;
    Ok(Reading::of_class(class, &format!("at {}", path_name(class))))
}

/// The class that the product of the matrices gives, which acts from the right.
pub fn from_right(runs: &[Run]) -> Result<Reading, Refusal> {
    let class = SimilarityClass::HEXAGONAL
        .follow(runs.iter().rev().copied())
        .ok_or(Refusal::PathTooLong)?;
    Ok(Reading { target: Target::Class(class), words: format!("the class {class}") })
}
