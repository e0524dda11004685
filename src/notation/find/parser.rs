//! Tokens to facts: named values, angles, paths and lists of bare numbers, in any order.

use std::mem::take;

use super::{
    Refusal,
    angle::{Angle, Measure},
    facts::{Entry, Fact, List},
    matrix::Matrix,
    member, path,
    reading::positive,
    scan,
    vocabulary::Match,
};
use crate::notation::{
    expression::Cursor,
    numeral::{Expected, Numeral},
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

/// A number such as 73.17 can be no index, so it needs no degree sign.
fn bare_angle(tokens: &[Token]) -> Option<Angle> {
    let [token] = tokens else { return None };
    let numeral = token.numeral().ok()?;
    let is_angle = numeral.value().whole().is_none() && (60.0..=90.0).contains(&numeral.float());
    is_angle.then(|| Angle::new(Measure::Theta, numeral))
}

/// The coefficients of a form that is written out, as Sage's `19*x^2 + 11*x*y + 19*y^2`.
fn polynomial(mut cursor: Cursor) -> Result<[Value; 3], Refusal> {
    let mut form = [None; 3];
    cursor.skip(&[Kind::Name(Name::Label(Label::Form)), Kind::Colon, Kind::Equals, Kind::LineEnd]);
    while !cursor.rest.is_empty() {
        let is_negative = cursor.eat_sign();
        let size = cursor.operand()?.unwrap_or(1.into());
        cursor.eat(Kind::Times);
        match cursor.take().map(|token| token.kind) {
            Some(Kind::Name(Name::Monomial(place))) if form[place].is_none() => {
                form[place] = Some(if is_negative { size.negated() } else { size });
            }
            _ => return Err(Refusal::Polynomial),
        }
        cursor.skip(&[Kind::LineEnd, Kind::Stop]);
    }
    Ok(form.map(|coefficient| coefficient.unwrap_or(0.into())))
}

/// Reads a triple that is written as its equation, `3² − 3·8 + 8² = 7²`.
fn equation(cursor: &mut Cursor) -> Result<Option<[Value; 3]>, Refusal> {
    if cursor.peek(1) != Kind::Caret {
        return Ok(None);
    }
    for phrase in ["#² − #·# + #² = #²", "#² + #·# + #² = #²"] {
        if let Some(found) = Match::of(&scan::tokens(phrase), cursor.rest)
            && let [a, a_again, b, b_again, c] = &found.wildcards[..]
            && a.text == a_again.text
            && b.text == b_again.text
        {
            cursor.rest = &cursor.rest[found.length..];
            return Ok(Some([a.numeral()?.value(), b.numeral()?.value(), c.numeral()?.value()]));
        }
    }
    Ok(None)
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

    fn angle(&mut self, mut measure: Measure) -> Result<(), Refusal> {
        self.end_list()?;
        self.cursor
            .skip(&[&AFTER_NAME[..], &[Kind::Name(Name::Theta), Kind::Name(Name::Twist)]].concat());
        match (measure, self.cursor.peek(0)) {
            (_, Kind::Number) => {}
            (Measure::Theta, Kind::Name(Name::Cos)) => return Ok(()),
            (Measure::Twist, Kind::Name(Name::Cos)) => {
                self.cursor.take();
                return self.cosine(Measure::TwistCosine);
            }
            (Measure::Twist, Kind::Open | Kind::Name(Name::Label(Label::Pair))) => {
                return self.announce(Label::Twist);
            }
            (Measure::Twist, Kind::Name(Name::Part(Part::M | Part::N))) => {
                self.is_twist_pair = true;
                return Ok(());
            }
            _ => return Err(Refusal::AngleLacksNumber),
        }
        let numeral = Numeral::read(&self.cursor.rest[0].text, Expected::Fraction)?;
        self.cursor.take();
        let in_radians = !self.cursor.eat(Kind::Degrees) && self.cursor.eat(Kind::Radians);
        // `1.05° twist`.
        if self.cursor.rest.len() == 1 && self.cursor.eat(Kind::Name(Name::Twist)) {
            measure = Measure::Twist;
        }
        self.add(Fact::Angle(Angle { in_radians, ..Angle::new(measure, numeral) }))
    }

    fn cosine(&mut self, mut measure: Measure) -> Result<(), Refusal> {
        // The angle's name, bare or in brackets.
        loop {
            self.cursor.skip(&AFTER_NAME);
            let (name, length) = match [0, 1, 2].map(|ahead| self.cursor.peek(ahead)) {
                [Kind::Open, Kind::Name(name), Kind::Close] => (name, 3),
                [Kind::Name(name), ..] => (name, 1),
                _ => break,
            };
            match name {
                Name::Theta => {}
                Name::Twist => measure = Measure::TwistCosine,
                _ => break,
            }
            self.cursor.rest = &self.cursor.rest[length..];
        }
        let has_decimals = |token: &Token| token.text.trim_end_matches('.').contains('.');
        if self.cursor.rest.first().is_some_and(has_decimals) && self.cursor.peek(1) != Kind::Slash
        {
            return self.angle(measure);
        }
        let mut cosine = self.value_of(&Token::new(Kind::Word, "cos θ"))?;
        // A copy of a built-up fraction has lost its bar.
        let mut ahead = self.cursor;
        ahead.skip(&[Kind::LineEnd, Kind::CellEnd]);
        if let (Some(1..), Some(below)) = (cosine.whole(), ahead.operand()?) {
            let quotient = below.reciprocal().and_then(|factor| cosine.times(factor));
            cosine = quotient.ok_or(Problem::Divisor)?;
            self.cursor = ahead;
        }
        self.add(if measure == Measure::Cosine {
            Fact::Cosine(cosine)
        } else {
            Fact::TwistCosine(cosine)
        })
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
