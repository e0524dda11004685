//! What a text can select, the words for it, and the plainest ways there from numbers.

use hexwell::math::{Eisenstein, Error, MAX_INDEX, SimilarityClass, Sublattice};

use super::{Refusal, member, triple};
use crate::notation::{number, problem::Problem, value::Value};

/// What a text selects.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    /// An index, as the J field sets it.
    Index(u64),
    /// A pair (m, n) that gives a lattice, admissible or not.
    Pair(u64, u64),
    /// The smallest member of a class.
    Class(SimilarityClass),
    /// A basis that gives a lattice within the limits.
    Basis([Eisenstein; 2]),
}

/// One way to read a text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reading {
    pub target: Target,
    /// Plain text, such as "the class (3, 2), from the triple 3, 8, 7".
    pub words: String,
}

impl Target {
    /// Its lattice, unless it is only an index.
    pub(super) fn lattice(self) -> Option<Sublattice> {
        match self {
            Self::Index(_) => None,
            Self::Pair(m, n) => Sublattice::from_pair(m, n).ok(),
            Self::Class(class) => Some(class.minimal_sublattice()),
            Self::Basis(basis) => Sublattice::new(basis).ok(),
        }
    }

    /// The class, if the target is no more than that.
    pub(super) fn class(self) -> Option<SimilarityClass> {
        match self {
            Self::Class(class) => Some(class),
            Self::Pair(m, n) => SimilarityClass::new(m, n).ok(),
            Self::Index(_) | Self::Basis(_) => None,
        }
    }

    /// Any two numbers are a pair, so only an admissible one is a rival to another reading.
    pub(super) fn is_likely(self) -> bool {
        !matches!(self, Self::Pair(..)) || self.class().is_some()
    }
}

impl Reading {
    pub(super) fn of_index(index: u64) -> Self {
        Self {
            target: Target::Index(index),
            words: format!("the index {}", number::spaced(&index)),
        }
    }

    pub(super) fn of_class(class: SimilarityClass, source: &str) -> Self {
        Self { target: Target::Class(class), words: format!("the class {class}, {source}") }
    }

    pub(super) fn of_basis([u, v]: [Eisenstein; 2]) -> Result<Self, Refusal> {
        let words = format!("the basis {u}, {v}, of index {}", Sublattice::new([u, v])?.index());
        Ok(Self { target: Target::Basis([u, v]), words })
    }

    /// Γ(m, n), times any α.
    pub(super) fn of_pair([m, n]: [Value; 2], alpha: Option<Value>) -> Result<Self, Refusal> {
        let m = positive(m, "m")?;
        let n = positive(n, "n")?;
        if let Some(alpha) = alpha {
            return member::multiple(point(alpha)?, m, n);
        }
        let words = match (SimilarityClass::new(m, n), Sublattice::from_pair(m, n)) {
            (_, Err(Error::Parallel)) => return Err(Refusal::ParallelPair(m, n)),
            (_, Err(error)) => return Err(error.into()),
            (Ok(class), _) => format!("the pair {class}, of index {}", class.index()),
            (Err(_), _) => format!("the pair ({m}, {n}), which is not admissible"),
        };
        Ok(Self { target: Target::Pair(m, n), words })
    }

    /// The twist that physicists call (m, n).
    pub(super) fn of_twist_pair([m, n]: [Value; 2]) -> Result<Self, Refusal> {
        let class = SimilarityClass::of_twist(positive(m, "m")?, positive(n, "n")?)?;
        let places = if class.twist_degrees() < 0.01 { 10 } else { 4 };
        let twist = number::trimmed(class.twist_degrees(), places);
        Ok(Self::of_class(class, &format!("a twist of {twist}°")))
    }

    pub(super) fn of_triple(sides: [Value; 3]) -> Result<Self, Refusal> {
        let [Some(a), Some(b), Some(c)] = sides.map(Value::whole) else {
            return Err(Refusal::NotWhole("Each side of a triple"));
        };
        triple::reading([a, b, c])
    }

    /// From A, B and C in Ax² + Bxy + Cy². The name is what the user gave.
    pub(super) fn of_form(form: [Value; 3], name: &'static str) -> Result<Self, Refusal> {
        let [Some(a), Some(b), Some(c)] = form.map(Value::whole) else {
            return Err(Refusal::FractionalForm(name));
        };
        let lattice = Sublattice::with_form([a, b, c]).map_err(|flaw| Refusal::Form(name, flaw))?;
        let index = lattice.index();
        let (basis, what) = match lattice.class() {
            Some(class) => {
                let first = class.at_index(index).and_then(|family| family.member(0));
                (first.unwrap_or(lattice).basis(), format!("a member of the class {class}"))
            }
            None => (lattice.basis(), "a sublattice".into()),
        };
        let words = format!("{what} with this {name}, of index {index}");
        Ok(Self { target: Target::Basis(basis), words })
    }

    /// From a Gram matrix's entries by rows.
    pub(super) fn of_gram([uu, uv, vu, vv]: [Value; 4]) -> Result<Self, Refusal> {
        if uv != vu {
            return Err(Refusal::NotSymmetric);
        }
        Self::of_form([uu, uv.times(2.into()).ok_or(Problem::TooLarge)?, vv], "Gram matrix")
    }

    /// From the entries of [[2A, B], [B, 2C]].
    pub(super) fn of_twice_gram([uu, uv, vu, vv]: [Value; 4]) -> Result<Self, Refusal> {
        if uv != vu {
            return Err(Refusal::NotSymmetric);
        }
        let half = |value: Value| value.times(Value::ratio(1, 2)).ok_or(Problem::TooLarge);
        Self::of_form([half(uu)?, uv, half(vv)?], "form")
    }
}

/// A whole number from 1 to 10¹⁸. The name starts the sentence of a refusal.
pub fn positive(value: Value, name: &'static str) -> Result<u64, Refusal> {
    match value.whole() {
        None => Err(Refusal::NotWhole(name)),
        Some(..=0) => Err(Refusal::NotPositive(name)),
        Some(value) if value <= MAX_INDEX.into() => Ok(value as u64),
        Some(_) => Err(Refusal::TooLarge(name)),
    }
}

/// The point of the hexagonal lattice that a value is.
pub fn point(value: Value) -> Result<Eisenstein, Refusal> {
    let [x, y] = value.coordinates().ok_or(Refusal::NotAPoint)?;
    point_at(x, y)
}

pub fn point_at(x: i128, y: i128) -> Result<Eisenstein, Refusal> {
    if x.unsigned_abs().max(y.unsigned_abs()) > MAX_INDEX.into() {
        return Err(Error::CoordinateTooLarge.into());
    }
    Ok(Eisenstein::new(x as i64, y as i64))
}
