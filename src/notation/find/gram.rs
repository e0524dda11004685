//! A sublattice with a given Gram matrix or quadratic form. They fix it only up to isometry.

use hexwell::math::{Eisenstein, Error, MAX_INDEX, SimilarityClass, Sublattice};

use super::{Reading, Target, cursor::Cursor, value::Value};

/// From the entries by rows.
pub fn of_matrix([uu, uv, vu, vv]: [Value; 4]) -> Result<Reading, String> {
    if uv != vu {
        return Err("A Gram matrix must be symmetric.".into());
    }
    let twice = uv.times(2.into()).ok_or(Error::IndexTooLarge.to_string())?;
    of_form([uu, twice, vv], "Gram matrix")
}

/// From A, B and C in Ax² + Bxy + Cy². The name is what the user gave.
pub fn of_form(form: [Value; 3], name: &str) -> Result<Reading, String> {
    let none = |why: &str| format!("No sublattice has this {name}: {why}.");
    let too_large = || Error::IndexTooLarge.to_string();
    let [Some(a), Some(b), Some(c)] = form.map(Value::whole) else {
        return Err(none("u·u, 2u·v and v·v must be whole numbers"));
    };
    let [a, b, c] = reduced(a, b, c).ok_or_else(too_large)?;
    if a.min(c) <= 0 {
        return Err(none("it is not positive definite"));
    }
    // 4AC − B² = 3J².
    let discriminant =
        a.checked_mul(c).and_then(|ac| ac.checked_mul(4)).ok_or_else(too_large)? - b * b;
    let index = (discriminant / 3).isqrt();
    if 3 * index * index != discriminant {
        return Err(none("its determinant is not 3/4 of a square"));
    }
    if index > MAX_INDEX.into() {
        return Err(too_large());
    }
    let lattice = embedded(a, b, index)
        .ok_or_else(|| none(&format!("its minimum {a} is not the norm of a vector that fits")))?;
    let (basis, kind) = match lattice.class() {
        Some(class) => {
            let first = class.at_index(lattice.index()).and_then(|family| family.member(0));
            (first.unwrap_or(lattice).basis(), format!("a member of the class {class}"))
        }
        None => (lattice.basis(), "a sublattice".into()),
    };
    let words = format!("{kind} with this {name}, of index {index}");
    Ok(Reading { target: Target::Basis(basis), words })
}

/// Gauss reduction to 0 ≤ B ≤ A ≤ C. It stops early at a value that is not positive.
fn reduced(mut a: i128, mut b: i128, mut c: i128) -> Option<[i128; 3]> {
    loop {
        (a, b, c) = (a.min(c), b.checked_abs()?, a.max(c));
        if a <= 0 || b <= a {
            return Some([a, b, c]);
        }
        let multiple = b.checked_add(a)? / a.checked_mul(2)?;
        let halfway = b - multiple * a;
        (b, c) = (halfway - multiple * a, c.checked_sub(multiple.checked_mul(halfway)?)?);
    }
}

/// Tries each u of norm A, for which v = u·(B + J√−3) / 2A must be a point of the lattice too.
fn embedded(a: i128, b: i128, index: i128) -> Option<Sublattice> {
    let ideals = SimilarityClass::HEXAGONAL.at_index(a as u64)?;
    ideals.members().find_map(|ideal| {
        let u = ideal.basis()[0];
        let (x, y) = (i128::from(u.x), i128::from(u.y));
        let [vx, vy] = [x * b + (x - 2 * y) * index, y * b + (2 * x - y) * index]
            .map(|top| i64::try_from(top / (2 * a)).ok().filter(|_| top % (2 * a) == 0));
        Sublattice::new([u, Eisenstein::new(vx?, vy?)]).ok()
    })
}

/// The coefficients of a form that is written out, as Sage's `19*x^2 + 11*x*y + 19*y^2`.
pub fn polynomial(mut cursor: Cursor) -> Result<[Value; 3], String> {
    let unreadable = "A quadratic form is written as 19x² + 11xy + 19y².";
    let mut form = [None; 3];
    cursor.skip(&["form", ":", "=", "\n"]);
    while !cursor.rest.is_empty() {
        let negative = !cursor.eat("+") && cursor.eat("-");
        let size = cursor.operand()?.unwrap_or(1.into());
        cursor.eat("*");
        let place =
            ["xx", "xy", "yy"].iter().position(|term| cursor.eat(term)).ok_or(unreadable)?;
        if form[place].replace(if negative { size.negated() } else { size }).is_some() {
            return Err(unreadable.into());
        }
        cursor.skip(&["\n", "."]);
    }
    Ok(form.map(|coefficient| coefficient.unwrap_or(0.into())))
}
