//! A form or a triple that is written out with its squares.

use crate::notation::{
    expression::Cursor,
    find::{Refusal, scan, vocabulary::Match},
    token::{Kind, Label, Name},
    value::Value,
};

/// The coefficients of a form that is written out, as Sage's `19*x^2 + 11*x*y + 19*y^2`.
pub fn polynomial(mut cursor: Cursor) -> Result<[Value; 3], Refusal> {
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
pub fn equation(cursor: &mut Cursor) -> Result<Option<[Value; 3]>, Refusal> {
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
