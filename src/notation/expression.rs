//! The one expression parser: a place among the tokens, and the value that starts there.
//!
//! ```text
//! sum   = term (("+" | "-") term)*
//! term  = sign? power (("*" | "/")? power)*
//! power = atom ("^" sign? power)?
//! atom  = number | constant | "(" sum ")" | "√" atom | "exp" atom | "frac" atom atom
//! ```
//!
//! In Find, values stand side by side, so an expression ends wherever the next entry may begin.

use super::{
    problem::Problem,
    token::{Constant, Kind, Name, Token},
    value::Value,
};

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub rest: &'a [Token],
    /// Whether `3 √3` is a product. Where only spaces part a matrix's entries, it is two of them.
    spaced_roots_multiply: bool,
    /// What stands in for π, inside an exponential.
    pi: Option<i128>,
}

/// `Ok(None)` if the tokens are something else, such as a list.
type Outcome = Result<Option<Value>, Problem>;

fn checked(value: Option<Value>) -> Result<Value, Problem> {
    value.ok_or(Problem::TooLarge)
}

fn quotient(top: Value, bottom: Value) -> Result<Value, Problem> {
    checked(top.times(bottom.reciprocal().ok_or(Problem::Divisor)?))
}

impl<'a> Cursor<'a> {
    pub fn new(tokens: &'a [Token]) -> Self {
        let settles = [Kind::Comma, Kind::CellEnd, Kind::Constant(Constant::I)];
        let spaced_roots_multiply = tokens.iter().any(|token| settles.contains(&token.kind));
        Self { rest: tokens, spaced_roots_multiply, pi: None }
    }

    /// The kind of the token this far ahead.
    pub fn peek(self, ahead: usize) -> Kind {
        self.rest.get(ahead).map_or(Kind::End, |token| token.kind)
    }

    /// Whether a space comes before the token this far ahead.
    pub fn is_spaced(self, ahead: usize) -> bool {
        self.rest.get(ahead).is_some_and(|token| token.spaced)
    }

    pub fn take(&mut self) -> Option<&'a Token> {
        self.rest.split_off_first()
    }

    pub fn eat(&mut self, kind: Kind) -> bool {
        self.peek(0) == kind && self.take().is_some()
    }

    pub fn skip(&mut self, kinds: &[Kind]) {
        while kinds.iter().any(|&kind| self.eat(kind)) {}
    }

    /// Takes any sign, and says whether it was a minus.
    pub fn eat_sign(&mut self) -> bool {
        !self.eat(Kind::Plus) && self.eat(Kind::Minus)
    }

    /// The longest expression from here, if one starts here.
    pub fn value(&mut self) -> Outcome {
        self.attempt(Self::sum)
    }

    /// A number or a bracket, without what is added to it or multiplies it.
    pub fn operand(&mut self) -> Outcome {
        self.attempt(Self::atom)
    }

    /// Moves on only if a value is read.
    fn attempt(&mut self, read: fn(&mut Self) -> Outcome) -> Outcome {
        let mut ahead = *self;
        let value = read(&mut ahead)?;
        if value.is_some() {
            *self = ahead;
        }
        Ok(value)
    }

    fn sum(&mut self) -> Outcome {
        let Some(mut total) = self.term()? else { return Ok(None) };
        let mut is_one_term = true;
        while matches!(self.peek(0), Kind::Plus | Kind::Minus) {
            let mut ahead = *self;
            let Some(term) = ahead.term()? else { break };
            // `3 -1` and `3+ω -1+ω` are two entries of a row, but `5 -2ω` is one number.
            let looks_like_entry = self.is_spaced(0) && !self.is_spaced(1);
            let goes_on = matches!(ahead.peek(0), Kind::Plus | Kind::Minus) && !ahead.is_spaced(0);
            let completes = is_one_term && total.complex != term.complex && !goes_on;
            if looks_like_entry && !completes {
                break;
            }
            *self = ahead;
            total = checked(total.plus(term))?;
            is_one_term = false;
        }
        Ok(Some(total))
    }

    fn term(&mut self) -> Outcome {
        let is_negative = self.eat_sign();
        let Some(mut product) = self.power()? else { return Ok(None) };
        loop {
            let mut ahead = *self;
            let divides = ahead.eat(Kind::Slash);
            let multiplies = divides || ahead.eat(Kind::Times) || self.implies_product();
            // `2(1 + ω)` and `2 √−3` are products, but `[3][8]` is a list.
            let multiplies_if_complex =
                self.peek(0) == Kind::Sqrt || self.peek(0) == Kind::Open && !self.is_spaced(0);
            if !multiplies && !multiplies_if_complex {
                break;
            }
            let Some(factor) = ahead.power()? else { break };
            // The dot in `index 21 · 73.17°` only parts two facts.
            if ahead.peek(0).is_angle_unit() || !multiplies && !factor.complex {
                break;
            }
            *self = ahead;
            product =
                if divides { quotient(product, factor) } else { checked(product.times(factor)) }?;
        }
        Ok(Some(if is_negative { product.negated() } else { product }))
    }

    /// Whether what starts here multiplies the value before it, with no sign between them.
    fn implies_product(self) -> bool {
        match self.peek(0) {
            Kind::Constant(_) | Kind::Exp | Kind::Pi => true,
            Kind::Sqrt => !self.is_spaced(0) || self.spaced_roots_multiply,
            Kind::Number | Kind::Frac | Kind::Open => self.pi.is_some(),
            _ => false,
        }
    }

    fn power(&mut self) -> Outcome {
        let Some(base) = self.atom()? else { return Ok(None) };
        if !self.eat(Kind::Caret) {
            return Ok(Some(base));
        }
        let is_negative = self.eat_sign();
        let Some(exponent) = self.power()? else { return Ok(None) };
        let exponent = if is_negative { exponent.negated() } else { exponent };
        let power = match exponent.whole() {
            Some(0) if base == 0.into() => Err(Problem::ZeroToTheZero),
            Some(whole @ 0..) => checked(base.power(whole.unsigned_abs())),
            Some(whole) => quotient(1.into(), checked(base.power(whole.unsigned_abs()))?),
            None => Err(Problem::Exponent),
        };
        power.map(Some)
    }

    fn atom(&mut self) -> Outcome {
        let Some(token) = self.take() else { return Ok(None) };
        Ok(match token.kind {
            Kind::Number if self.eat(Kind::Half) => {
                Some(checked(token.numeral()?.value().plus(Value::ratio(1, 2)))?)
            }
            Kind::Number => Some(token.numeral()?.value()),
            Kind::Half => Some(Value::ratio(1, 2)),
            Kind::Constant(Constant::Omega | Constant::W) => Some(Value::point(0, 1)),
            Kind::Constant(Constant::SixthRoot) => Some(Value::point(1, 1)),
            Kind::Constant(Constant::SqrtMinus3) => Some(Value::SQRT_MINUS_3),
            Kind::Constant(Constant::I) => Some(Value::I),
            Kind::Pi => self.pi.map(Value::from),
            Kind::Open => self.bracketed()?,
            Kind::Frac => {
                let Some(top) = self.atom()? else { return Ok(None) };
                self.atom()?.map(|bottom| quotient(top, bottom)).transpose()?
            }
            Kind::Mod => self.atom()?.and_then(|residue| residue.plus(Value::point(0, 0))),
            Kind::Sqrt => self.square_root()?,
            Kind::Exp if self.pi.is_none() => Some(self.exponential()?),
            _ => None,
        })
    }

    /// What follows an opening bracket, if it is one sum and the closing bracket.
    fn bracketed(&mut self) -> Outcome {
        let inside = self.sum()?;
        Ok(if inside.is_some() && self.eat(Kind::Close) { inside } else { None })
    }

    fn square_root(&mut self) -> Outcome {
        let is_negative = self.eat(Kind::Minus);
        let Some(radicand) = self.atom()? else { return Ok(None) };
        let mut ahead = *self;
        ahead.skip(&[Kind::Times]);
        // The root in a member's name `√7 A₁(5, 1, 2, 7)` belongs to its rotation.
        if matches!(ahead.peek(0), Kind::Name(Name::A1 | Name::B1)) {
            return Ok(None);
        }
        let radicand = if is_negative { radicand.negated() } else { radicand };
        radicand.square_root().map(Some).ok_or(Problem::SquareRoot)
    }

    /// e to a multiple of πi. It is such a multiple if it doubles when π does.
    fn exponential(&mut self) -> Result<Value, Problem> {
        let mut with_one = Self { pi: Some(1), ..*self };
        let mut with_two = Self { pi: Some(2), ..*self };
        let exponent = with_one.atom()?.ok_or(Problem::Exponential)?;
        if with_two.atom()? != exponent.times(2.into()) {
            return Err(Problem::Exponential);
        }
        self.rest = with_one.rest;
        exponent.times(Value::I.negated()).and_then(Value::half_turns).ok_or(Problem::Exponential)
    }
}
