//! Tokens to a statement: labelled values, paths, and lists of bare numbers, in any order.

use std::mem::take;

use super::{
    angle::{self, Measure, Rounded},
    cursor::Cursor,
    gram,
    labelled::Labelled,
    list::{Kind, List},
    member, path,
    statement::{Condition, Statement},
    token::Token,
    value::Value,
};
use crate::notation::number::quoted;

/// A bracket is tried as an expression and then as a list, which only depth makes slow.
const DEEPEST: usize = 8;
/// What may stand between a label and its value.
const AFTER_LABEL: &[&str] = &["=", ":", "\t", "\n", "~"];

struct Parser<'a> {
    cursor: Cursor<'a>,
    statement: Statement,
    list: List,
    labelled: Labelled<'a>,
    depth: usize,
}

pub fn parse(tokens: &[Token]) -> Result<Statement, String> {
    check_brackets(tokens)?;
    let (cursor, mut statement) = (Cursor { rest: tokens }, Statement::default());
    if tokens.iter().any(|token| token.is("xx")) {
        statement.names.push(gram::of_form(gram::polynomial(cursor)?, "form")?);
        return Ok(statement);
    }
    let mut parser = Parser {
        cursor,
        statement,
        list: List::default(),
        labelled: Labelled::default(),
        depth: 0,
    };
    while !parser.cursor.rest.is_empty() {
        parser.step()?;
    }
    parser.end_list()?;
    parser.labelled.finish(&mut parser.statement)?;
    Ok(parser.statement)
}

fn check_brackets(tokens: &[Token]) -> Result<(), String> {
    let depth = tokens.iter().try_fold(0, |depth: usize, token| match &token.text[..] {
        "(" if depth == DEEPEST => Err("The brackets are nested too deeply."),
        "(" => Ok(depth + 1),
        ")" => depth.checked_sub(1).ok_or("A bracket is closed that was never opened."),
        _ => Ok(depth),
    })?;
    if depth == 0 { Ok(()) } else { Err("A bracket is still open.".into()) }
}

impl<'a> Parser<'a> {
    fn step(&mut self) -> Result<(), String> {
        if self.cursor.peek(1) == "°" && self.cursor.rest[0].is_number() {
            return self.angle(Measure::Angle);
        }
        if matches!(self.cursor.peek(0), "sqrt" | "a1" | "b1") {
            return self.number(1.into());
        }
        if let Some((reading, product)) = path::read(&mut self.cursor)? {
            self.end_list()?;
            self.statement.names.push(reading);
            self.statement.others.extend(product);
            return Ok(());
        }
        if let Some(value) = self.cursor.value()? {
            return self.number(value);
        }
        let Some(token) = self.cursor.take() else { return Ok(()) };
        if token.is_word() { self.word(&token.text) } else { self.symbol(&token.text) }
    }

    /// A bare value: an entry of a list, or the factor before Γ.
    fn number(&mut self, mut value: Value) -> Result<(), String> {
        if self.cursor.rest.first().is_some_and(|next| next.is_number() && !next.spaced) {
            return Err("Two numbers run together. Put a comma between them.".into());
        }
        let mut ahead = self.cursor;
        ahead.eat("*");
        let is_turned = matches!(ahead.peek(0), "sqrt" | "a1" | "b1");
        if is_turned {
            value = member::rotation(value, &mut ahead)?;
            ahead.eat("*");
        }
        if ahead.eat("gamma") {
            self.end_list()?;
            (self.cursor, self.list.kind, self.list.multiplier) =
                (ahead, Some(Kind::Pair), Some(value));
        } else if is_turned {
            return Err("A rotation needs its lattice after it, such as Γ(3, 2).".into());
        } else {
            self.list.values.push(value);
        }
        Ok(())
    }

    fn symbol(&mut self, symbol: &str) -> Result<(), String> {
        match symbol {
            "(" => {
                self.depth += 1;
                self.list.end_row();
            }
            ")" => {
                self.depth = self.depth.saturating_sub(1);
                self.list.end_row();
                if self.depth == 0 && matches!(self.list.kind, Some(Kind::Pair | Kind::Class)) {
                    self.end_list()?;
                }
                // GP's transpose. Anywhere else, `~` is LaTeX's space.
                self.list.columns ^= self.cursor.eat("~");
            }
            ";" | "\n" => self.list.end_row(),
            "," => self.cursor.skip(&["\n"]),
            "\t" | "." | "|" | "~" => {}
            "=" | ":" if self.list.values.is_empty() => {}
            "=" | ":" => self.end_list()?,
            // The dot between the facts of a heading.
            "*" if self.cursor.rest.first().is_some_and(Token::is_word)
                || self.cursor.peek(1) == "°" => {}
            "+" | "-" | "*" | "/" | "^" | "°" => {
                return Err(format!("{} lacks a number beside it.", quoted(symbol)));
            }
            _ => return Err(unknown(symbol)),
        }
        Ok(())
    }

    fn word(&mut self, word: &'a str) -> Result<(), String> {
        match word {
            "gamma" | "pair" => self.announce(Kind::Pair)?,
            "class" => self.announce(Kind::Class)?,
            "triple" => self.announce(Kind::Triple)?,
            "basis" => self.announce(Kind::Basis)?,
            "ideal" => self.announce(Kind::Ideal)?,
            "form" => self.announce(Kind::Form)?,
            "gram" => {
                self.announce(Kind::Gram)?;
                self.statement.gram_is_due = true;
            }
            "columns" => self.list.columns = true,
            "bmatrix" => self.list.bmatrix = true,
            "skew" => self.statement.conditions.push(Condition::NotWellRounded),
            "theta" => self.angle(Measure::Angle)?,
            "twist" => self.angle(Measure::Twist)?,
            "cos" => self.cosine()?,
            "index" => {
                self.cursor.skip(&["index"]);
                let index = self.value_of("The index")?.positive("An index")?;
                self.statement.conditions.push(Condition::Index(index));
            }
            "minimum" => {
                let minimum = self.value_of("The minimum")?.positive("A minimum")?;
                self.statement.conditions.push(Condition::Minimum(minimum));
            }
            "member" => {
                let member = self.value_of("The member")?.positive("A member’s number")?;
                self.statement.member = Some((member - 1).try_into().unwrap_or(usize::MAX));
            }
            _ if Labelled::knows(word) => {
                let value = self.value_of(&quoted(word))?;
                self.labelled.add(word, value)?;
            }
            "frac" => return Err(r"A fraction is written as 11/38 or \frac{11}{38}.".into()),
            _ => return Err(unknown(word)),
        }
        Ok(())
    }

    /// Starts a list of this kind, unless it is under way, as a basis is at `v =`.
    fn announce(&mut self, kind: Kind) -> Result<(), String> {
        if self.list.kind != Some(kind) {
            self.end_list()?;
        }
        self.list.kind = Some(kind);
        Ok(())
    }

    fn value_of(&mut self, label: &str) -> Result<Value, String> {
        self.end_list()?;
        self.cursor.skip(AFTER_LABEL);
        self.cursor.value()?.ok_or_else(|| format!("{label} needs a number after it."))
    }

    fn angle(&mut self, measure: Measure) -> Result<(), String> {
        self.end_list()?;
        self.cursor.skip(&[AFTER_LABEL, &["theta", "twist"]].concat());
        let digits = self.cursor.take().filter(|token| token.is_number());
        let digits =
            digits.ok_or("An angle is a number of degrees, as in 73.2° or twist 1.05°.")?;
        self.cursor.eat("°");
        // `1.05° twist`.
        let is_twist = self.cursor.rest.len() == 1 && self.cursor.eat("twist");
        let measure = if is_twist { Measure::Twist } else { measure };
        self.statement.conditions.push(Condition::Angle(Rounded::new(measure, &digits.text)?));
        Ok(())
    }

    fn cosine(&mut self) -> Result<(), String> {
        self.cursor.skip(&[AFTER_LABEL, &["theta"]].concat());
        let is_decimal = self.cursor.peek(0).trim_end_matches('.').contains('.');
        if is_decimal && self.cursor.peek(1) != "/" {
            return self.angle(Measure::Cosine);
        }
        let mut cosine = self.value_of("cos θ")?;
        // A copy of a built-up fraction has lost its bar.
        let mut ahead = self.cursor;
        ahead.skip(&["\n", "\t"]);
        if let (Some(1..), Some(below)) = (cosine.whole(), ahead.operand()?) {
            let quotient = below.reciprocal().and_then(|factor| cosine.times(factor));
            (self.cursor, cosine) = (ahead, quotient.ok_or(angle::COSINE_RANGE)?);
        }
        let (p, q) = cosine.fraction().ok_or(angle::COSINE_RANGE)?;
        self.statement.names.push(angle::of_cosine(p, q)?);
        Ok(())
    }

    fn end_list(&mut self) -> Result<(), String> {
        take(&mut self.list).finish(&mut self.statement)
    }
}

fn unknown(text: &str) -> String {
    format!("{} cannot be read here. {}", quoted(text), super::NOTHING)
}
