//! A 2×2 matrix of real numbers, and the vectors that it holds on each kind of axes.

use hexwell::math::{Eisenstein, ROW_HEIGHT};

use super::{Reading, Refusal, facts::Entry, reading::point_at};
use crate::notation::{problem::Problem, value::Value};

/// Floats that a program has worked out may be off by this share of the largest entry.
const FLOAT_ERROR: f64 = 1e-14;
/// Points of Λ are half a unit apart in X, so coarser digits cannot tell which is meant.
const COARSEST: f64 = 0.2;

pub struct Matrix {
    /// By rows.
    pub values: [Value; 4],
    /// How far each value may be from what was meant: half of its last decimal, or else 0.
    pub errors: [f64; 4],
    /// Whether the text says that the columns are the vectors.
    pub by_columns: bool,
    /// Whether the text leaves open that they are.
    pub may_be_transposed: bool,
    pub may_be_gram: bool,
    /// Whether it is set as the page sets a Gram matrix in LaTeX.
    pub is_bmatrix: bool,
}

#[derive(Clone, Copy)]
pub enum Vectors {
    Rows,
    Columns,
}

#[derive(Clone, Copy)]
pub enum Axes {
    /// Ours: (x, y) is x + yω.
    At120,
    /// (x, y) is x + y(1 + ω).
    At60,
    Cartesian,
}

impl Matrix {
    /// A matrix whose rows are its vectors and nothing else, with every entry times a real factor.
    pub fn new(entries: [Entry; 4], factor: Value) -> Result<Self, Refusal> {
        let mut values = [factor; 4];
        for (value, entry) in values.iter_mut().zip(entries) {
            *value = entry.value.times(factor).ok_or(Problem::TooLarge)?;
        }
        let scale = factor.real().unwrap_or(0.0).abs();
        let errors =
            entries.map(|entry| match entry.numeral.map(|numeral| numeral.written_places) {
                Some(places @ 1..) => scale * 0.5 / 10f64.powi(places.min(99) as i32),
                _ => 0.0,
            });
        Ok(Self {
            values,
            errors,
            by_columns: false,
            may_be_transposed: false,
            may_be_gram: false,
            is_bmatrix: false,
        })
    }

    pub fn is_whole(&self) -> bool {
        self.values.iter().all(|value| value.whole().is_some())
    }

    /// Whether it can only be a Gram matrix: it has halves, or is one and is too large for a basis.
    pub fn must_be_gram(&self) -> bool {
        let [_, b, c, _] = self.values;
        let has_halves = b.fraction().is_some_and(|(_, bottom)| bottom == 2);
        let is_basis = || self.basis().and_then(Reading::of_basis).is_ok();
        self.may_be_gram
            && b == c
            && (has_halves || Reading::of_gram(self.values).is_ok())
            && !is_basis()
    }

    /// Whether it is just what the page would print as a Gram matrix, but for the label.
    pub fn looks_like_our_gram(&self) -> bool {
        let [Some(a), Some(b), _, Some(d)] = self.values.map(Value::whole) else { return false };
        self.may_be_gram && self.is_bmatrix && 0 <= b && b <= a / 2 && a <= d
    }

    /// The basis as we read it, whether or not it spans a lattice. Whole numbers are on our axes.
    /// Any others are Cartesian, as rows or as columns, whichever lie in Λ.
    pub fn basis(&self) -> Result<[Eisenstein; 2], Refusal> {
        let stated = if self.by_columns { Vectors::Columns } else { Vectors::Rows };
        if self.is_whole() {
            return self.vectors(stated, Axes::At120);
        }
        match self.vectors(stated, Axes::Cartesian) {
            Err(_) if self.may_be_transposed => self.vectors(Vectors::Columns, Axes::Cartesian),
            outcome => outcome,
        }
    }

    pub fn reading(&self, vectors: Vectors, axes: Axes) -> Result<Reading, Refusal> {
        Reading::of_basis(self.vectors(vectors, axes)?)
    }

    fn vectors(&self, vectors: Vectors, axes: Axes) -> Result<[Eisenstein; 2], Refusal> {
        let [u, v] = match vectors {
            Vectors::Rows => [[0, 1], [2, 3]],
            Vectors::Columns => [[0, 2], [1, 3]],
        };
        Ok([self.point(u, axes)?, self.point(v, axes)?])
    }

    /// The point whose coordinates are the entries at two positions.
    fn point(&self, positions: [usize; 2], axes: Axes) -> Result<Eisenstein, Refusal> {
        let coordinates = match (axes, positions.map(|at| self.values[at].whole())) {
            (Axes::At120, [x, y]) => x.zip(y),
            (Axes::At60, [x, y]) => x.zip(y).map(|(x, y)| (x.saturating_add(y), y)),
            (Axes::Cartesian, _) => self.cartesian(positions),
        };
        let (x, y) = coordinates.ok_or(Refusal::NotCartesian)?;
        point_at(x, y)
    }

    /// The point x + yω lies at X = (2x − y)·½ and Y = y·√3/2.
    fn cartesian(&self, [across, up]: [usize; 2]) -> Option<(i128, i128)> {
        let half = Value::ratio(1, 2);
        let twice_x_less_y = self.multiple_of(across, half, 0.5)?;
        let y = self.multiple_of(up, half.times(Value::SQRT_3)?, ROW_HEIGHT)?;
        let twice_x = twice_x_less_y.checked_add(y)?;
        (twice_x % 2 == 0).then_some((twice_x / 2, y))
    }

    /// The whole multiple of a unit that an entry is, or that rounds to its digits.
    fn multiple_of(&self, at: usize, unit: Value, float_unit: f64) -> Option<i128> {
        let exact = self.values[at].times(unit.reciprocal()?).and_then(Value::whole);
        if exact.is_some() || self.errors[at] == 0.0 {
            return exact;
        }
        let largest =
            self.values.iter().filter_map(|value| value.real()).fold(1.0, |a, b| b.abs().max(a));
        let error = self.errors[at] + FLOAT_ERROR * largest;
        let value = self.values[at].real()?;
        let multiple = (value / float_unit).round();
        (error <= COARSEST && (multiple * float_unit - value).abs() <= error)
            .then_some(multiple as i128)
    }
}
