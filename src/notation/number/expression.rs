//! Sums, products and powers of literals, in exact arithmetic that stops when it grows too large.

use super::{Decimal, Problem, literal};

type Outcome = Result<Decimal, Problem>;

impl From<i128> for Decimal {
    fn from(digits: i128) -> Self {
        Self { digits, places: 0 }
    }
}

impl Decimal {
    pub(super) fn whole(self) -> Result<i128, Problem> {
        let Self { mut digits, mut places } = self;
        while places > 0 && digits % 10 == 0 {
            (digits, places) = (digits / 10, places - 1);
        }
        if places == 0 { Ok(digits) } else { Err(Problem::Fraction) }
    }

    pub(super) fn times(self, other: Self) -> Outcome {
        let digits = self.digits.checked_mul(other.digits).ok_or(Problem::TooLarge)?;
        Ok(Self { digits, places: (self.places + other.places).min(1000) })
    }

    pub(super) fn plus(self, other: Self) -> Outcome {
        self.whole()?.checked_add(other.whole()?).map(Self::from).ok_or(Problem::TooLarge)
    }

    fn power(self, exponent: i128) -> Outcome {
        match (self.whole()?, exponent) {
            (0, 0) => Err(Problem::Unreadable),
            (10, ..0) => Ok(Self { digits: 1, places: exponent.unsigned_abs().min(1000) as u32 }),
            (_, ..0) => Err(Problem::Fraction),
            // Any base but 0 and ±1 overflows within 128 steps, and those keep only the parity.
            _ => (0..exponent.min(128 + exponent % 2))
                .try_fold(Self::from(1), |power, _| power.times(self)),
        }
    }
}

pub fn evaluate(text: &str, fractions: bool) -> Outcome {
    // Even beside an operator: the cells `12` and `-3` are not 9.
    if text.contains('\t') {
        return Err(Problem::Cells);
    }
    let mut parser = Parser { rest: text, fractions };
    let value = parser.sum()?;
    if parser.rest.is_empty() { Ok(value) } else { Err(Problem::Unreadable) }
}

struct Parser<'a> {
    rest: &'a str,
    fractions: bool,
}

impl<'a> Parser<'a> {
    fn eat(&mut self, symbol: char) -> bool {
        let after = self.rest.trim_start().strip_prefix(symbol);
        self.rest = after.unwrap_or(self.rest).trim_start();
        after.is_some()
    }

    fn sign(&mut self) -> Option<Decimal> {
        if self.eat('-') { Some((-1).into()) } else { self.eat('+').then_some(1.into()) }
    }

    fn sum(&mut self) -> Outcome {
        let mut total = self.sign().unwrap_or(1.into()).times(self.product()?)?;
        while let Some(sign) = self.sign() {
            total = total.plus(sign.times(self.product()?)?)?;
        }
        Ok(total)
    }

    fn product(&mut self) -> Outcome {
        let mut product = self.power()?;
        while self.eat('*') {
            // `0x10` is more likely hexadecimal than nought times ten.
            if product.digits == 0 {
                return Err(Problem::Unreadable);
            }
            product = product.times(self.power()?)?;
        }
        Ok(product)
    }

    fn power(&mut self) -> Outcome {
        let base = self.atom()?;
        if !self.eat('^') {
            return Ok(base);
        }
        base.power(self.sign().unwrap_or(1.into()).times(self.power()?)?.whole()?)
    }

    fn atom(&mut self) -> Outcome {
        if self.eat('(') {
            let inner = self.sum()?;
            return if self.eat(')') { Ok(inner) } else { Err(Problem::Unreadable) };
        }
        let digits =
            self.take(&|c| c.is_ascii_digit() || literal::SEPARATORS.contains(&c)).trim_end();
        let scientific =
            self.rest.starts_with('e') || self.rest.replace(' ', "").starts_with("*10^");
        // Before an exponent, `1,925` could be either; a point is plainly the decimal mark.
        if scientific
            && !self.fractions
            && digits.split_once(',').is_some_and(|(_, tail)| tail.len() == 3)
        {
            return Err(Problem::Ambiguous);
        }
        let mantissa = literal::read(digits, scientific || self.fractions)?;
        if !self.eat('e') {
            return Ok(mantissa);
        }
        let sign = self.sign().unwrap_or(1.into());
        let exponent = sign.times(literal::read(self.take(&|c| c.is_ascii_digit()), false)?)?;
        mantissa.times(Decimal::from(10).power(exponent.digits)?)
    }

    fn take(&mut self, wanted: &dyn Fn(char) -> bool) -> &'a str {
        let (taken, rest) =
            self.rest.split_at(self.rest.find(|c| !wanted(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }
}
