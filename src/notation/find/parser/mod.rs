//! Tokens to facts: named values, angles, paths and lists of bare numbers, in any order.

mod angles;
mod equations;

use std::mem::take;

use self::{
    angles::bare_angle,
    equations::{equation, polynomial},
};
use super::{
    Refusal,
    angle::Measure,
    facts::{Entry, Fact, List},
    matrix::Matrix,
    member, path,
    reading::positive,
};
use crate::notation::{
    expression::Cursor,
    problem::Problem,
    token::{Kind, Label, Name, Part, Token},
    value::Value,
};

/// A bracket is tried as an expression and then as a list, which only depth makes slow.
const DEEPEST: usize = 8;
/// What may stand between a name and its value.
const AFTER_NAME: [Kind; 5] =
    [Kind::Equals, Kind::Colon, Kind::CellEnd, Kind::LineEnd, Kind::Tilde];

struct Parser<'a> {
    cursor: Cursor<'a>,
    facts: Vec<Fact>,
    /// The list that is under way.
    list: List,
    /// Values that wait for the rest of their set, as m does for n.
    parts: Vec<(Part, Value)>,
    depth: usize,
    /// Whether the word Gram still waits for its matrix.
    awaits_gram: bool,
    /// Whether the word twist has said that m and n are the physicists'.
    is_twist_pair: bool,
}

pub fn facts(tokens: &[Token]) -> Result<Vec<Fact>, Refusal> {
    if let Some(unknown) = tokens.iter().find(|token| token.is_unknown()) {
        return Err(Refusal::Unknown(unknown.text.clone()));
    }
    check_brackets(tokens)?;
    let cursor = Cursor::new(tokens);
    if tokens.iter().any(|token| matches!(token.kind, Kind::Name(Name::Monomial(_)))) {
        return Ok(vec![Fact::Form(polynomial(cursor)?)]);
    }
    if let Some(angle) = bare_angle(tokens) {
        return Ok(vec![Fact::Angle(angle)]);
    }
    let mut parser = Parser {
        cursor,
        facts: Vec::new(),
        list: List::default(),
        parts: Vec::new(),
        depth: 0,
        awaits_gram: false,
        is_twist_pair: false,
    };
    while !parser.cursor.rest.is_empty() {
        parser.step()?;
    }
    parser.finish()
}

fn check_brackets(tokens: &[Token]) -> Result<(), Refusal> {
    let depth = tokens.iter().try_fold(0, |depth: usize, token| match token.kind {
        Kind::Open if depth == DEEPEST => Err(Refusal::TooDeep),
        Kind::Open => Ok(depth + 1),
        Kind::Close => depth.checked_sub(1).ok_or(Refusal::NeverOpened),
        _ => Ok(depth),
    })?;
    if depth == 0 { Ok(()) } else { Err(Refusal::StillOpen) }
}

impl Parser<'_> {
    fn step(&mut self) -> Result<(), Refusal> {
        if self.cursor.peek(0) == Kind::Number && self.cursor.peek(1).is_angle_unit() {
            return self.angle(Measure::Theta);
        }
        if let Some(path) = path::parse(&mut self.cursor)? {
            return self.add(path);
        }
        if let Some(sides) = equation(&mut self.cursor)? {
            return self.add(Fact::Triple(sides));
        }
        if let Some(entry) = self.entry()? {
            return self.bare_value(entry);
        }
        if member::is_at_rotation(self.cursor) {
            return self.bare_value(Value::from(1).into());
        }
        let Some(token) = self.cursor.take() else { return Ok(()) };
        match token.kind {
            Kind::Name(name) => self.name(name, token),
            _ => self.symbol(token),
        }
    }

    fn entry(&mut self) -> Result<Option<Entry>, Refusal> {
        let start = self.cursor.rest;
        let Some(value) = self.cursor.value()? else { return Ok(None) };
        let is_wrapping = |token: &&Token| {
            matches!(token.kind, Kind::Plus | Kind::Minus | Kind::Open | Kind::Close)
        };
        let mut inside = start[..start.len() - self.cursor.rest.len()]
            .iter()
            .filter(|token| !is_wrapping(token));
        let numeral = match (inside.next(), inside.next()) {
            (Some(only), None) if only.is_number() => only.numeral().ok(),
            _ => None,
        };
        Ok(Some(Entry { value, numeral }))
    }

    /// A value with no name: an entry of a list, or the factor before Γ or a matrix.
    fn bare_value(&mut self, entry: Entry) -> Result<(), Refusal> {
        if self.cursor.peek(0) == Kind::Number && !self.cursor.is_spaced(0) {
            return Err(Refusal::RunTogether);
        }
        let mut factor = entry.value;
        let mut ahead = self.cursor;
        let has_operator = ahead.eat(Kind::Times);
        let is_turned = member::is_at_rotation(ahead);
        if is_turned {
            factor = member::rotation(factor, &mut ahead)?;
            ahead.eat(Kind::Times);
        }
        let can_scale = self.depth == 0
            && self.list.is_empty()
            && self.list.factor.is_none()
            && self.list.label != Some(Label::Gamma)
            && !factor.complex
            && (has_operator || factor.whole().is_none());
        match ahead.peek(0) {
            Kind::Name(Name::Label(Label::Gamma)) => {
                self.end_list()?;
                self.list.label = Some(Label::Gamma);
                self.list.factor = Some(factor);
            }
            Kind::Name(Name::Lambda) => {
                ahead.take();
                self.add(Fact::Gamma([1.into(); 2], Some(factor)))?;
            }
            _ if is_turned => return Err(Refusal::RotationAlone),
            Kind::Open | Kind::Name(Name::Bmatrix) if can_scale => self.list.factor = Some(factor),
            _ => {
                self.list.push(entry);
                return Ok(());
            }
        }
        self.cursor = ahead;
        Ok(())
    }

    fn symbol(&mut self, token: &Token) -> Result<(), Refusal> {
        match token.kind {
            Kind::Open => {
                self.depth += 1;
                self.list.end_row();
            }
            Kind::Close => self.close_bracket()?,
            Kind::Semicolon | Kind::LineEnd => self.list.end_row(),
            Kind::Comma => self.cursor.skip(&[Kind::LineEnd]),
            Kind::CellEnd | Kind::Stop | Kind::Tilde | Kind::Mod => {}
            Kind::Equals | Kind::Colon if self.list.is_empty() => {}
            Kind::Equals | Kind::Colon => self.end_list()?,
            // The dot between the facts of a heading.
            Kind::Times
                if matches!(
                    self.cursor.peek(0),
                    Kind::Name(_) | Kind::Constant(_) | Kind::Exp | Kind::Frac
                ) || self.cursor.peek(1).is_angle_unit() => {}
            Kind::Frac => return Err(Refusal::Fraction),
            Kind::Arrow | Kind::Pi => return Err(Refusal::Unknown(token.text.clone())),
            _ => return Err(Refusal::LacksNumber(token.text.clone())),
        }
        Ok(())
    }

    fn close_bracket(&mut self) -> Result<(), Refusal> {
        self.depth = self.depth.saturating_sub(1);
        self.list.end_row();
        let is_pair = matches!(
            self.list.label,
            Some(Label::Gamma | Label::Pair | Label::Class | Label::Twist)
        );
        if self.depth == 0 && is_pair {
            self.end_list()?;
        }
        // GP's transpose. Anywhere else, `~` is LaTeX's space.
        self.list.by_columns ^= self.cursor.eat(Kind::Tilde);
        // `[5, -1; √3, 3√3] / 2`.
        if self.depth == 0 && !self.list.is_empty() && self.cursor.eat(Kind::Slash) {
            let divisor =
                self.cursor.operand()?.and_then(Value::reciprocal).ok_or(Problem::Divisor)?;
            let factor = divisor.times(self.list.factor.unwrap_or(1.into()));
            self.list.factor = Some(factor.ok_or(Problem::TooLarge)?);
        }
        Ok(())
    }

    fn name(&mut self, name: Name, token: &Token) -> Result<(), Refusal> {
        match name {
            Name::Label(Label::Pair) if self.list.label == Some(Label::Twist) => {}
            Name::Label(label) => self.announce(label)?,
            Name::Vector => {
                self.announce(Label::Basis)?;
                self.list.has_named_vectors = true;
            }
            Name::Letter(letter) => self.list.name_next(letter),
            Name::Part(part) => {
                let value = self.value_of(token)?;
                if self.part(part).is_some() {
                    return Err(Refusal::GivenTwice(token.text.clone()));
                }
                self.parts.push((part, value));
            }
            Name::Lambda => self.add(Fact::Gamma([1.into(); 2], None))?,
            Name::Columns => self.list.by_columns = true,
            Name::Bmatrix => self.list.is_bmatrix = true,
            Name::NotWellRounded => self.facts.push(Fact::NotWellRounded),
            Name::Theta => self.angle(Measure::Theta)?,
            Name::Twist => self.angle(Measure::Twist)?,
            Name::Cos => self.cosine(Measure::Cosine)?,
            Name::Index => {
                self.cursor.skip(&[Kind::Name(Name::Index)]);
                let index = positive(self.value_of(token)?, "An index")?;
                self.facts.push(Fact::Index(index));
            }
            Name::Minimum => {
                let minimum = positive(self.value_of(token)?, "A minimum")?;
                self.facts.push(Fact::Minimum(minimum));
            }
            Name::Member => {
                let member = positive(self.value_of(token)?, "A member’s number")?;
                self.facts.push(Fact::Member(member));
            }
            Name::Monomial(_) | Name::Root | Name::Generator | Name::A1 | Name::B1 => {
                return Err(Refusal::Unknown(token.text.clone()));
            }
        }
        Ok(())
    }

    /// Starts a list with this label, unless it is under way, as a basis is at `v =`.
    fn announce(&mut self, label: Label) -> Result<(), Refusal> {
        if self.list.label != Some(label) {
            self.end_list()?;
        }
        self.list.label = Some(label);
        self.awaits_gram |= label == Label::Gram;
        Ok(())
    }

    fn value_of(&mut self, name: &Token) -> Result<Value, Refusal> {
        self.end_list()?;
        self.cursor.skip(&AFTER_NAME);
        self.cursor.value()?.ok_or_else(|| Refusal::LacksValue(name.text.clone()))
    }

    fn add(&mut self, fact: Fact) -> Result<(), Refusal> {
        self.end_list()?;
        self.facts.push(fact);
        Ok(())
    }

    fn end_list(&mut self) -> Result<(), Refusal> {
        let facts = take(&mut self.list).into_facts()?;
        if let [Fact::Gram(_)] = facts[..] {
            self.awaits_gram = false;
        }
        self.facts.extend(facts);
        Ok(())
    }

    fn part(&self, part: Part) -> Option<Value> {
        self.parts.iter().find(|(own, _)| *own == part).map(|&(_, value)| value)
    }

    /// The values of a set, which come all together or not at all.
    fn set<const N: usize>(
        &self,
        parts: [Part; N],
        names: &'static str,
    ) -> Result<Option<[Value; N]>, Refusal> {
        let values: Vec<Value> = parts.into_iter().filter_map(|part| self.part(part)).collect();
        if values.is_empty() {
            return Ok(None);
        }
        values.try_into().map(Some).map_err(|_| Refusal::NeededTogether(names))
    }

    fn finish(mut self) -> Result<Vec<Fact>, Refusal> {
        use Part::*;
        self.end_list()?;
        if let Some(pair) = self.set([M, N], "m and n")? {
            self.facts.push(if self.is_twist_pair {
                Fact::TwistPair(pair)
            } else {
                Fact::Pair(pair)
            });
        }
        if let Some(values) = self.set([X1, Y1, X2, Y2], "x₁, y₁, x₂ and y₂")? {
            self.facts.push(Fact::Matrix(Matrix::new(values.map(Entry::from), 1.into())?));
        }
        if let Some([uu, uv, vv]) = self.set([UU, UV, VV], "u·u, u·v and v·v")? {
            self.facts.push(Fact::Gram([uu, uv, uv, vv]));
        } else if self.awaits_gram {
            return Err(Refusal::GramAlone);
        }
        Ok(self.facts)
    }
}
