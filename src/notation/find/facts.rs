//! What a text holds, before any convention says which lattice that is.

use hexwell::math::Run;

use super::{Refusal, angle::Angle, matrix::Matrix};
use crate::notation::{numeral::Numeral, token::Label, value::Value};

pub enum Fact {
    /// A real number with no name.
    Number(Entry),
    Index(u64),
    Minimum(u64),
    /// A member's number, from 1.
    Member(u64),
    NotWellRounded,
    Point(Value),
    /// Two numbers that are not said to be ours.
    Pair([Value; 2]),
    /// Γ(m, n), and any α before it.
    Gamma([Value; 2], Option<Value>),
    TwistPair([Value; 2]),
    Vectors([Value; 2]),
    Triple([Value; 3]),
    Form([Value; 3]),
    Matrix(Matrix),
    Gram([Value; 4]),
    /// The upper left of a 3×3 matrix that leaves the third axis alone.
    Slab(Matrix),
    Path {
        runs: Vec<Run>,
        has_root: bool,
    },
    Angle(Angle),
    /// The exact cosine of θ.
    Cosine(Value),
    TwistCosine(Value),
}

/// A value in a list.
#[derive(Clone, Copy)]
pub struct Entry {
    pub value: Value,
    /// Its digits, if it is no more than those, a sign and brackets.
    pub numeral: Option<Numeral>,
}

impl From<Value> for Entry {
    fn from(value: Value) -> Self {
        Self { value, numeral: None }
    }
}

/// Numbers that stand together. How many they are, and any label, says what fact they make.
#[derive(Default)]
pub struct List {
    pub label: Option<Label>,
    entries: Vec<Entry>,
    /// How many entries there were at the end of each row.
    row_ends: Vec<usize>,
    /// Each of `a =`, `b =` and `c =`, with how many entries came before it.
    letters: Vec<(usize, usize)>,
    /// The α before Γ, or the number that a whole matrix is multiplied by.
    pub factor: Option<Value>,
    /// Whether the text says that a matrix's columns are its vectors.
    pub by_columns: bool,
    /// Whether its vectors have names, as in `u = (3, 2)`.
    pub has_named_vectors: bool,
    pub is_bmatrix: bool,
}

impl List {
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    pub fn push(&mut self, entry: Entry) {
        // The paper writes a sublattice as Λ's own basis times a matrix of coordinates.
        if self.is_basis_of_lambda() {
            self.entries.clear();
            self.row_ends.clear();
            self.letters.clear();
        }
        self.entries.push(entry);
    }

    fn is_basis_of_lambda(&self) -> bool {
        let half = Value::ratio(1, 2);
        let basis =
            [Some(1.into()), Some(half.negated()), Some(0.into()), half.times(Value::SQRT_3)];
        self.entries.iter().map(|entry| Some(entry.value)).eq(basis)
    }

    pub fn end_row(&mut self) {
        if self.entries.len() > self.row_ends.last().copied().unwrap_or(0) {
            self.row_ends.push(self.entries.len());
        }
    }

    pub fn name_next(&mut self, letter: usize) {
        self.letters.push((letter, self.entries.len()));
    }

    /// Puts `b = 2, a = 3` in the order of its letters.
    fn sort_by_letters(&mut self) -> Result<(), Refusal> {
        let [(_, unnamed), _, ..] = self.letters[..] else { return Ok(()) };
        let mut sorted = self.entries[..unnamed].to_vec();
        for letter in 0..self.letters.len() {
            let at =
                self.letters.iter().position(|&(own, _)| own == letter).ok_or(Refusal::Letters)?;
            let end = self.letters.get(at + 1).map_or(self.entries.len(), |&(_, start)| start);
            sorted.extend(&self.entries[self.letters[at].1..end]);
        }
        self.entries = sorted;
        Ok(())
    }

    pub fn into_facts(mut self) -> Result<Vec<Fact>, Refusal> {
        use Label::*;
        self.end_row();
        if self.row_ends.iter().zip(1..).any(|(&end, row)| end != row * self.row_ends[0]) {
            return Err(Refusal::RaggedRows);
        }
        self.sort_by_letters()?;
        let values: Vec<Value> = self.entries.iter().map(|entry| entry.value).collect();
        let is_real = values.iter().all(|value| !value.complex);
        let fact = match (self.label, &values[..]) {
            (Some(Gamma), &[m, n]) if is_real => Fact::Gamma([m, n], self.factor),
            (None | Some(Basis), [_, _, _, _]) if is_real => {
                Fact::Matrix(self.matrix([0, 1, 2, 3])?)
            }
            (Some(Gram), [_, _, _, _]) => Fact::Gram(self.matrix([0, 1, 2, 3])?.values),
            (label, _) if self.factor.is_some() && label != Some(Gamma) => {
                return Err(Refusal::Factor);
            }
            (_, []) if self.factor.is_none() => return Ok(Vec::new()),
            (None, [_]) if is_real => Fact::Number(self.entries[0]),
            (None | Some(Ideal), &[alpha]) => Fact::Point(alpha),
            (None | Some(Pair), &[m, n]) if is_real => Fact::Pair([m, n]),
            (Some(Class), &[m, n]) if is_real => Fact::Gamma([m, n], None),
            (Some(Twist), &[m, n]) if is_real => Fact::TwistPair([m, n]),
            (None | Some(Basis), &[u, v]) => Fact::Vectors([u, v]),
            (None | Some(Class | Triple), &[a, b, c]) if is_real => Fact::Triple([a, b, c]),
            (Some(Form), &[a, b, c]) => Fact::Form([a, b, c]),
            (None | Some(Triple), &[a, b, c, d, e, f]) if is_real && self.row_ends[0] != 2 => {
                return Ok(vec![Fact::Triple([a, b, c]), Fact::Triple([d, e, f])]);
            }
            (None | Some(Basis), &[_, _, xz, _, _, yz, zx, zy, _])
                if is_real && [xz, yz, zx, zy] == [0.into(); 4] =>
            {
                Fact::Slab(self.matrix([0, 1, 3, 4])?)
            }
            (Some(label), _) => return Err(Refusal::Miscounted(label)),
            (None, _) => return Err(Refusal::TooMany { count: values.len(), is_real }),
        };
        Ok(vec![fact])
    }

    /// The matrix of the entries at these positions.
    fn matrix(&self, positions: [usize; 4]) -> Result<Matrix, Refusal> {
        let entries = positions.map(|at| self.entries[at]);
        Ok(Matrix {
            by_columns: self.by_columns,
            may_be_transposed: !self.by_columns && !self.has_named_vectors,
            may_be_gram: !self.by_columns && self.label.is_none(),
            is_bmatrix: self.is_bmatrix,
            ..Matrix::new(entries, self.factor.unwrap_or(1.into()))?
        })
    }
}
