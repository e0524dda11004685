//! Find: reads whatever names a lattice, and says how it has read it.

use hexwell::math::{Eisenstein, SimilarityClass, Sublattice};

use super::{names, number};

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

/// What Find makes of a text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Found {
    /// `reading` is selected, and the `others` are offered.
    One { reading: Reading, others: Vec<Reading> },
    /// All are offered, and none is selected.
    Ambiguous(Vec<Reading>),
}

/// Texts to click while the field is empty, each with its label.
pub const EXAMPLES: &[(&str, &str)] = &[
    ("1925", "an index"),
    ("3, 8, 7", "a triple"),
    ("5 + 2ω, 2 + 5ω", "a basis"),
    ("M4 M2 M1", "a path"),
    ("73.2°", "an angle"),
    ("twist 1.05°", "twisted graphene"),
];

/// Reads a text. The error is a sentence that names the cause.
pub fn read(text: &str) -> Result<Found, String> {
    let (target, words) = if let Some([a, b, c, d]) = four_integers(text) {
        let [u, v] = [Eisenstein::new(a, b), Eisenstein::new(c, d)];
        Sublattice::new([u, v]).map_err(|error| error.to_string())?;
        (Target::Basis([u, v]), format!("the basis {u}, {v}"))
    } else if text.trim() == names::path_name(SimilarityClass::HEXAGONAL) {
        (Target::Class(SimilarityClass::HEXAGONAL), "the class (1, 1), at the root".into())
    } else {
        let index = number::positive(text)?;
        (Target::Index(index), format!("the index {index}"))
    };
    Ok(Found::One { reading: Reading { target, words }, others: Vec::new() })
}

/// The entries x₁, y₁, x₂, y₂ of a pasted basis, whether or not it spans a lattice.
pub fn four_integers(text: &str) -> Option<[i64; 4]> {
    number::integers(text).ok()
}
