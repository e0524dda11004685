//! The members α·Γ(m, n) of a class, with α given outright or as Lemma 4.8's √k·A.

use hexwell::math::{Eisenstein, Error, Family, SimilarityClass, Sublattice};

use super::{Reading, Refusal, Target, scan, vocabulary::Match};
use crate::notation::{
    expression::Cursor,
    names::member_name,
    number,
    token::{Kind, Name, Token},
    value::Value,
};

pub fn multiple(alpha: Eisenstein, m: u64, n: u64) -> Result<Reading, Refusal> {
    if alpha == Eisenstein::default() {
        return Err(Refusal::ZeroMultiple);
    }
    let [u, v] = Sublattice::from_pair(m, n)?.basis().map(|vector| vector.checked_mul(alpha));
    let lattice =
        u.zip(v).and_then(|(u, v)| Sublattice::new([u, v]).ok()).ok_or(Error::IndexTooLarge)?;
    let words = format!("({alpha})·Γ({m}, {n}), of index {}", lattice.index());
    Ok(Reading { target: Target::Basis(lattice.basis()), words })
}

pub fn ideal(alpha: Eisenstein) -> Result<Reading, Refusal> {
    let words = format!("the ideal of {alpha}, of index {}", alpha.norm());
    Ok(Reading { words, ..multiple(alpha, 1, 1)? })
}

pub fn of_family(family: Family, position: usize) -> Result<Reading, Refusal> {
    let class = family.class();
    let index = family.index();
    let count = family.sublattice_count();
    let lattice = family.member(position).ok_or(Refusal::NoSuchMember { class, index, count })?;
    let words = format!("the class {class} at index {index}: {}", member_name(family, position));
    Ok(Reading { target: Target::Basis(lattice.basis()), words })
}

/// Whether `√7 A₁` or `A₁` starts here.
pub fn is_at_rotation(mut cursor: Cursor) -> bool {
    if cursor.eat(Kind::Sqrt) && matches!(cursor.operand(), Ok(Some(_))) {
        cursor.skip(&[Kind::Times]);
    }
    matches!(cursor.peek(0), Kind::Name(Name::A1 | Name::B1))
}

/// Reads `√7 A₁(5, 1, 2, 7)` or `√3 B₁(1, 1, 2, 1)`, and gives the α that it is with `j` before it.
pub fn rotation(j: Value, cursor: &mut Cursor) -> Result<Value, Refusal> {
    let radicand = if cursor.eat(Kind::Sqrt) { cursor.operand()? } else { Some(1.into()) };
    cursor.skip(&[Kind::Times]);
    let is_b = cursor.take().is_some_and(|token| token.kind == Kind::Name(Name::B1));
    let mut entries = [Value::from(0); 4];
    for (entry, before) in
        entries.iter_mut().zip([Kind::Open, Kind::Comma, Kind::Comma, Kind::Comma])
    {
        let value = if cursor.eat(before) { cursor.value()? } else { None };
        *entry = value.filter(|value| value.whole().is_some()).ok_or(Refusal::MemberName)?;
    }
    if !cursor.eat(Kind::Close) {
        return Err(Refusal::MemberName);
    }
    let [p, r, q, d] = entries;
    let three = Value::from(3);
    let solves = || Some(p.power(2)?.plus(three.times(r.power(2)?)?)? == d.times(q.power(2)?)?);
    if solves() != Some(true) {
        return Err(Refusal::RotationEquation);
    }
    if radicand != if is_b { d.times(three) } else { Some(d) } {
        return Err(Refusal::RotationRoot);
    }
    // A₁ turns by (p + r√−3) / q√d, and B₁ by (3r + p√−3) / q√(3d).
    let alpha = || {
        let (real, imaginary) = if is_b { (r.times(three)?, p) } else { (p, r) };
        real.plus(imaginary.times(Value::SQRT_MINUS_3)?)?.times(q.reciprocal()?)?.times(j)
    };
    alpha().ok_or(Refusal::MemberName)
}

/// The class in a factorisation 3ᵘ · j² · d · (2m − n) · n of the Index view, at that index.
pub fn of_factorisation(tokens: &[Token], index: u64) -> Option<Reading> {
    let found = Match::of(&scan::tokens("3^# · #² · # · # · #"), tokens)?;
    let [twice_m_less_n, n] = [3, 4].map(|at| number::positive(&found.wildcards[at].text).ok());
    let twice_m = twice_m_less_n? + n?;
    if twice_m % 2 == 1 {
        return None;
    }
    of_family(SimilarityClass::new(twice_m / 2, n?).ok()?.at_index(index)?, 0).ok()
}
