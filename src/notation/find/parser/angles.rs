//! Angles, twists and their cosines.

use super::{AFTER_NAME, Parser};
use crate::notation::{
    find::{
        Refusal,
        angle::{Angle, Measure},
        facts::Fact,
    },
    numeral::{Expected, Numeral},
    problem::Problem,
    token::{Kind, Label, Name, Part, Token},
};

/// A number such as 73.17 can be no index, so it needs no degree sign.
pub fn bare_angle(tokens: &[Token]) -> Option<Angle> {
    let [token] = tokens else { return None };
    let numeral = token.numeral().ok()?;
    let is_angle = numeral.value().whole().is_none() && (60.0..=90.0).contains(&numeral.float());
    is_angle.then(|| Angle::new(Measure::Theta, numeral))
}

impl Parser<'_> {
    pub(super) fn angle(&mut self, mut measure: Measure) -> Result<(), Refusal> {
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

    pub(super) fn cosine(&mut self, mut measure: Measure) -> Result<(), Refusal> {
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
}
