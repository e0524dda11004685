//! A place among the tokens, and the arithmetic expression that starts there.

use super::{token::Token, value::Value};
use crate::notation::number;

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub rest: &'a [Token],
}

/// Why no value was read.
enum Stop {
    /// The tokens are something else, such as a list.
    NoValue,
    Refused(String),
}

type Outcome = Result<Value, Stop>;

fn checked(value: Option<Value>) -> Outcome {
    value.ok_or_else(|| Stop::Refused("A number is too large: the limit is 10¹⁸.".into()))
}

fn quotient(top: Value, bottom: Value) -> Outcome {
    let why = || Stop::Refused("A divisor must be a rational number, and not 0.".into());
    checked(top.times(bottom.reciprocal().ok_or_else(why)?))
}

impl<'a> Cursor<'a> {
    /// The text of the token this far ahead, or nothing past the end.
    pub fn peek(self, ahead: usize) -> &'a str {
        self.rest.get(ahead).map_or("", |token| &token.text)
    }

    pub fn take(&mut self) -> Option<&'a Token> {
        let first;
        (first, self.rest) = self.rest.split_first()?;
        Some(first)
    }

    pub fn eat(&mut self, text: &str) -> bool {
        self.peek(0) == text && self.take().is_some()
    }

    pub fn skip(&mut self, texts: &[&str]) {
        while texts.iter().any(|text| self.eat(text)) {}
    }

    /// The longest expression from here, if one starts here.
    pub fn value(&mut self) -> Result<Option<Value>, String> {
        self.attempt(Self::sum)
    }

    /// A number or a bracket, without what is added to it or multiplies it.
    pub fn operand(&mut self) -> Result<Option<Value>, String> {
        self.attempt(Self::atom)
    }

    fn attempt(&mut self, read: fn(&mut Self) -> Outcome) -> Result<Option<Value>, String> {
        let mut ahead = *self;
        match read(&mut ahead) {
            Ok(value) => {
                *self = ahead;
                Ok(Some(value))
            }
            Err(Stop::NoValue) => Ok(None),
            Err(Stop::Refused(why)) => Err(why),
        }
    }

    fn sum(&mut self) -> Outcome {
        let (mut total, mut terms) = (self.term()?, 1);
        while let [sign, next, ..] = self.rest
            && (sign.is("+") || sign.is("-"))
        {
            let mut ahead = *self;
            let Some(term) = ahead.attempt(Self::term).map_err(Stop::Refused)? else { break };
            // `3 -1` and `3+ω -1+ω` are two entries of a row, but `5 -2ω` is one number.
            let goes_on = matches!(ahead.peek(0), "+" | "-") && !ahead.rest[0].spaced;
            let completes = terms == 1 && total.complex != term.complex && !goes_on;
            if sign.spaced && !next.spaced && !completes {
                break;
            }
            (*self, total, terms) = (ahead, checked(total.plus(term))?, terms + 1);
        }
        Ok(total)
    }

    fn term(&mut self) -> Outcome {
        let negative = !self.eat("+") && self.eat("-");
        let mut product = self.power()?;
        loop {
            let mut ahead = *self;
            let divides = ahead.eat("/");
            let has_operator = divides || ahead.eat("*");
            let is_implied = matches!(ahead.peek(0), "omega" | "surd")
                || ahead.rest.first().is_some_and(|next| next.is("(") && !next.spaced);
            if !has_operator && !is_implied {
                break;
            }
            match ahead.attempt(Self::power).map_err(Stop::Refused)? {
                // The dot in `index 21 · 73.17°` only parts two facts, and `[3][8]` is a list.
                Some(factor) if ahead.peek(0) != "°" && (has_operator || factor.complex) => {
                    *self = ahead;
                    product = if divides {
                        quotient(product, factor)?
                    } else {
                        checked(product.times(factor))?
                    };
                }
                _ => break,
            }
        }
        Ok(if negative { product.negated() } else { product })
    }

    fn power(&mut self) -> Outcome {
        let base = self.atom()?;
        if !self.eat("^") {
            return Ok(base);
        }
        let exponent = self.attempt(Self::power).map_err(Stop::Refused)?;
        match exponent.and_then(Value::whole) {
            Some(0) if base == 0.into() => Err(Stop::Refused("0⁰ has no value.".into())),
            Some(exponent @ 0..) => checked(exponent.try_into().ok().and_then(|e| base.power(e))),
            _ => Err(Stop::Refused("An exponent must be a whole number, 0 or more.".into())),
        }
    }

    fn atom(&mut self) -> Outcome {
        let token = self.take().ok_or(Stop::NoValue)?;
        match &token.text[..] {
            "omega" => Ok(Value::OMEGA),
            "surd" => Ok(Value::SQRT_MINUS_3),
            "frac" => quotient(self.atom()?, self.atom()?),
            "(" => {
                let inner = self.sum()?;
                if self.eat(")") { Ok(inner) } else { Err(Stop::NoValue) }
            }
            text if token.is_number() => {
                let (digits, places) = number::exact(text).map_err(Stop::Refused)?;
                quotient(digits.into(), checked(Value::from(10).power(places.into()))?)
            }
            _ => Err(Stop::NoValue),
        }
    }
}
