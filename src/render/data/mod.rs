//! Tables as CSV, JSON, PARI/GP and SageMath. `docs/exports.md` gives the formats.

mod scripts;
mod writer;

pub use writer::Writer;

/// One value of a table.
#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    Integer(i128),
    Real(f64),
    Truth(bool),
    /// Letters, digits, spaces and `^` only, so it needs no quoting in any format.
    Word(String),
    Missing,
}

pub struct Table {
    pub name: &'static str,
    /// The columns' names, with commas between them.
    pub columns: String,
    /// Made on demand, as there may be many.
    pub rows: Box<dyn Iterator<Item = Vec<Cell>>>,
}

impl Table {
    pub fn new(
        name: &'static str,
        columns: &str,
        rows: impl Iterator<Item = Vec<Cell>> + 'static,
    ) -> Self {
        Self { name, columns: columns.into(), rows: Box::new(rows) }
    }
}

pub fn integers<const N: usize>(values: [u64; N]) -> Vec<Cell> {
    values.into_iter().map(|value| Cell::Integer(value.into())).collect()
}
