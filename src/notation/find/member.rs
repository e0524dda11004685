//! The members α·Γ(m, n) of a class, with α given outright or as Lemma 4.8's √k·A.

use hexwell::math::{Eisenstein, Error, Family, SimilarityClass, Sublattice};

use super::{Reading, Target, cursor::Cursor, phrases::matched, token::Token, value::Value};
use crate::notation::{names::member_name, number};

pub fn multiple(alpha: Eisenstein, m: u64, n: u64) -> Result<Reading, String> {
    let too_large = || Error::IndexTooLarge.to_string();
    if alpha == Eisenstein::default() {
        return Err("0 times a lattice is a single point.".into());
    }
    let gamma = Sublattice::from_pair(m, n).map_err(|error| error.to_string())?;
    let [u, v] = gamma.basis().map(|vector| vector.checked_mul(alpha));
    let lattice = Sublattice::new([u.ok_or_else(too_large)?, v.ok_or_else(too_large)?]);
    let lattice = lattice.map_err(|_| too_large())?;
    let words = format!("({alpha})·Γ({m}, {n}), of index {}", lattice.index());
    Ok(Reading { target: Target::Basis(lattice.basis()), words })
}

pub fn of_family(family: Family, position: usize) -> Result<Reading, String> {
    let (class, index, count) = (family.class(), family.index(), family.sublattice_count());
    let lattice = family.member(position).ok_or_else(|| {
        format!("The members of the class {class} at index {index} are numbered 1 to {count}.")
    })?;
    let words = format!("the class {class} at index {index}: {}", member_name(family, position));
    Ok(Reading { target: Target::Basis(lattice.basis()), words })
}

/// Reads `√7 A₁(5, 1, 2, 7)` or `√3 B₁(1, 1, 2, 1)`, and gives the α that it is with `j` before it.
pub fn rotation(j: Value, cursor: &mut Cursor) -> Result<Value, String> {
    let shape = "A member is written as √7 A₁(5, 1, 2, 7) Γ(3, 2), or as (3 + ω)·Γ(3, 2).";
    let radicand = if cursor.eat("sqrt") { cursor.operand()?.ok_or(shape)? } else { 1.into() };
    cursor.skip(&["*"]);
    let is_b = cursor.eat("b1");
    if !is_b && !cursor.eat("a1") {
        return Err(shape.into());
    }
    let mut entries = [Value::from(0); 4];
    for (entry, before) in entries.iter_mut().zip(["(", ",", ",", ","]) {
        *entry = if cursor.eat(before) { cursor.value()? } else { None }.ok_or(shape)?;
    }
    if !cursor.eat(")") || entries.iter().any(|entry| entry.whole().is_none()) {
        return Err(shape.into());
    }
    let [p, r, q, d] = entries;
    let three = Value::from(3);
    let solves = || Some(p.power(2)?.plus(three.times(r.power(2)?)?)? == d.times(q.power(2)?)?);
    if solves() != Some(true) {
        return Err("A rotation’s (p, r, q, d) must have p² + 3r² = dq² (Lemma 4.8).".into());
    }
    if Some(radicand) != if is_b { d.times(three) } else { Some(d) } {
        return Err("A₁(p, r, q, d) needs √d before it, and B₁(p, r, q, d) needs √(3d).".into());
    }
    // A₁ turns by (p + r√−3) / q√d, and B₁ by (3r + p√−3) / q√(3d).
    let alpha = || {
        let (real, imaginary) = if is_b { (r.times(three)?, p) } else { (p, r) };
        real.plus(imaginary.times(Value::SQRT_MINUS_3)?)?.times(q.reciprocal()?)?.times(j)
    };
    alpha().ok_or_else(|| shape.into())
}

/// The class in a factorisation 3ᵘ · j² · d · (2m − n) · n of the Index view, at that index.
pub fn of_factorisation(tokens: &[Token], index: u64) -> Option<Reading> {
    let parts = matched(tokens, "3 ^ #u * #j ^ 2 * #d * #t * #n")?;
    let [t, n] = [3, 4].map(|at| number::positive(&parts[at].1.text).ok());
    let (t, n) = (t?, n?);
    let class = SimilarityClass::new((t + n) / 2, n).ok().filter(|_| (t + n) % 2 == 0)?;
    of_family(class.at_index(index)?, 0).ok()
}
