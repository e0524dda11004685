//! Numbers that stand together. How many they are, and any word before them, says what they name.

use hexwell::math::{Eisenstein, Error, SimilarityClass, Sublattice};

use super::{
    Reading, Target, gram, member,
    statement::{Condition, Statement},
    triple,
    value::Value,
};

pub const TOO_MANY: &str = "There are too many numbers";

/// What a word has announced.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Pair,
    Class,
    Triple,
    Basis,
    Ideal,
    Gram,
    Form,
}

#[derive(Default)]
pub struct List {
    pub kind: Option<Kind>,
    pub values: Vec<Value>,
    /// How many values there were at the end of each row.
    row_ends: Vec<usize>,
    /// Whether a matrix's columns are its vectors.
    pub columns: bool,
    /// Whether it is set as the page sets a Gram matrix in LaTeX, with no label.
    pub bmatrix: bool,
    /// The α before Γ.
    pub multiplier: Option<Value>,
}

impl List {
    pub fn end_row(&mut self) {
        if self.values.len() > self.row_ends.last().copied().unwrap_or(0) {
            self.row_ends.push(self.values.len());
        }
    }

    /// Adds what the numbers say to the statement.
    pub fn finish(mut self, statement: &mut Statement) -> Result<(), String> {
        use Kind::*;
        self.end_row();
        if self.row_ends.iter().zip(1..).any(|(&end, row)| end != row * self.row_ends[0]) {
            return Err("The rows have different lengths. Is a number missing?".into());
        }
        let complex = self.values.iter().any(|value| value.complex);
        let name = match (self.kind, &self.values[..]) {
            (_, []) if self.multiplier.is_none() => return Ok(()),
            (None, &[index]) if !complex => {
                let index = index.positive("An index")?;
                statement.conditions.push(Condition::Index(index));
                return Ok(());
            }
            (None | Some(Ideal), &[alpha]) => ideal(alpha.point()?)?,
            (None | Some(Pair | Class), &[m, n]) if !complex => {
                let (m, n) = (m.positive("m")?, n.positive("n")?);
                match self.multiplier {
                    Some(alpha) => member::multiple(alpha.point()?, m, n)?,
                    None => pair(m, n)?,
                }
            }
            (None | Some(Basis), &[u, v]) => basis([u.point()?, v.point()?], statement),
            (None | Some(Class | Triple), &[a, b, c]) if !complex => sides([a, b, c])?,
            (None | Some(Triple), &[a, b, c, d, e, f]) if !complex && self.row_ends[0] != 2 => {
                statement.names.push(sides([a, b, c])?);
                sides([d, e, f])?
            }
            (None | Some(Basis), &[a, b, c, d]) if !complex => {
                self.matrix([a, b, c, d], statement)?
            }
            (Some(Gram), &[a, b, c, d]) => {
                statement.gram_is_due = false;
                gram::of_matrix([a, b, c, d])?
            }
            (Some(Form), &[a, b, c]) => gram::of_form([a, b, c], "form")?,
            (kind, values) => return Err(miscounted(kind, values.len(), complex)),
        };
        statement.names.push(name);
        Ok(())
    }

    fn matrix(&self, entries: [Value; 4], statement: &mut Statement) -> Result<Reading, String> {
        let [_, b, c, _] = entries;
        let gram =
            (self.kind.is_none() && !self.columns && b == c).then(|| gram::of_matrix(entries));
        let has_halves = b.fraction().is_some_and(|(_, bottom)| bottom == 2);
        let [a, b, c, d] = entries.map(Value::coordinate);
        // A Gram matrix's entries are squares of a basis's, so it may be too large to be one.
        let is_basis = || {
            let [a, b, c, d] = [&a, &b, &c, &d].map(|entry| entry.clone().ok());
            Sublattice::new([Eisenstein::new(a?, b?), Eisenstein::new(c?, d?)]).ok()
        };
        let gram = match gram {
            Some(gram) if has_halves || gram.is_ok() && is_basis().is_none() => return gram,
            gram => gram.and_then(Result::ok),
        };
        let [a, b, c, d] = [a?, b?, c?, d?];
        let rows = [Eisenstein::new(a, b), Eisenstein::new(c, d)];
        let columns = [Eisenstein::new(a, c), Eisenstein::new(b, d)];
        if self.columns {
            return Ok(basis(columns, statement));
        }
        if Sublattice::new(rows) != Sublattice::new(columns) {
            let words = format!("the columns instead: {}, {}", columns[0], columns[1]);
            statement.others.push(Reading { target: Target::Basis(columns), words });
        }
        if let Some(gram) = gram {
            statement.others.push(gram);
            statement.is_ambiguous = self.bmatrix && 0 <= 2 * b && 2 * b <= a && a <= d;
        }
        Ok(basis(rows, statement))
    }
}

/// Whether the vectors span a lattice is checked later, since the basis fields take them anyway.
pub fn basis([u, v]: [Eisenstein; 2], statement: &mut Statement) -> Reading {
    statement.entries = Some([u.x, u.y, v.x, v.y]);
    let index = Sublattice::new([u, v]).map_or(0, |lattice| lattice.index());
    Reading {
        target: Target::Basis([u, v]),
        words: format!("the basis {u}, {v}, of index {index}"),
    }
}

pub fn pair(m: u64, n: u64) -> Result<Reading, String> {
    let words = match (SimilarityClass::new(m, n), Sublattice::from_pair(m, n)) {
        (_, Err(Error::Parallel)) => {
            return Err(format!(
                "({m}, {n}) gives no lattice: with n = 2m the two vectors are parallel."
            ));
        }
        (_, Err(error)) => return Err(error.to_string()),
        (Ok(class), _) => format!("the pair {class}, of index {}", class.index()),
        (Err(_), _) => format!("the pair ({m}, {n}), which is not admissible"),
    };
    Ok(Reading { target: Target::Pair(m, n), words })
}

fn ideal(alpha: Eisenstein) -> Result<Reading, String> {
    let words = format!("the ideal of {alpha}, of index {}", alpha.norm());
    Ok(Reading { words, ..member::multiple(alpha, 1, 1)? })
}

fn sides(values: [Value; 3]) -> Result<Reading, String> {
    match values.map(Value::whole) {
        [Some(a), Some(b), Some(c)] => triple::reading([a, b, c]),
        _ => Err("A triple needs whole numbers.".into()),
    }
}

fn miscounted(kind: Option<Kind>, count: usize, complex: bool) -> String {
    match kind {
        Some(Kind::Pair | Kind::Class) => "A pair is two whole numbers, as in Γ(5, 3).".into(),
        Some(Kind::Triple) => "A triple is three whole numbers, as in 3, 8, 7.".into(),
        Some(Kind::Basis) => "A basis is two vectors, as in u = 5 + 2ω, v = 2 + 5ω.".into(),
        Some(Kind::Ideal) => "An ideal is given by one generator, as in 3 + ω.".into(),
        Some(Kind::Gram) => "A Gram matrix has four entries, as in Gram [[7, 1], [1, 7]].".into(),
        Some(Kind::Form) => "A form has three coefficients, as in Qfb(19, 11, 19).".into(),
        None if complex => {
            format!("{TOO_MANY}: {count}. With ω, one is an ideal and two are a basis.")
        }
        None => format!(
            "{TOO_MANY}: {count}. One is an index, two a pair, three a triple and four a basis."
        ),
    }
}
