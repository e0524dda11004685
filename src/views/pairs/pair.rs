//! One place on the map, and what its basis gives.

use std::fmt;

use hexwell::math::{Error, Flaw, SimilarityClass, Sublattice};

use crate::{
    drawing::World,
    notation::number::{degrees, spaced},
    state::{Action, Selection},
};

/// Any pair (m, n) of positive integers, admissible or not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pair {
    pub m: u64,
    pub n: u64,
}

impl From<SimilarityClass> for Pair {
    fn from(class: SimilarityClass) -> Self {
        let (m, n) = class.pair();
        Self { m, n }
    }
}

impl fmt::Display for Pair {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}, {})", self.m, self.n)
    }
}

impl Pair {
    pub fn of(selection: &Selection) -> Option<Self> {
        selection.pair().map(|(m, n)| Self { m, n })
    }

    pub fn place(self) -> World {
        (self.m as f64, self.n as f64)
    }

    pub fn class(self) -> Option<SimilarityClass> {
        SimilarityClass::new(self.m, self.n).ok()
    }

    /// The first condition of Theorem 1.1 that it fails.
    pub fn flaw(self) -> Option<Flaw> {
        match SimilarityClass::new(self.m, self.n) {
            Err(Error::NotAdmissible(flaw)) => Some(flaw),
            _ => None,
        }
    }

    /// The class that it repeats, if it is left out for that.
    pub fn repeats(self) -> Option<SimilarityClass> {
        if self.class().is_some() {
            return None;
        }
        Sublattice::from_pair(self.m, self.n).ok()?.class()
    }

    /// What a click does. A class that a curve hits keeps the index, so that the curves stay.
    pub fn selecting(self) -> Action {
        self.class().map_or(Action::Pair(Some(self.m), Some(self.n)), Action::ClassAtIndex)
    }

    /// The sublattice that a click selects at this index.
    pub fn lattice(self, index: u64) -> Option<Sublattice> {
        let member = self.class().and_then(|class| class.at_index(index)?.member(0));
        member.or_else(|| Sublattice::from_pair(self.m, self.n).ok())
    }

    /// Its angle and index, or why it is left out.
    pub fn about(self) -> String {
        let Self { m, n } = self;
        let class = self.repeats().map_or_else(String::new, |class| class.to_string());
        let fact = match (Sublattice::from_pair(m, n), SimilarityClass::new(m, n)) {
            (_, Ok(class)) => {
                format!("{}, least index {}", degrees(class.degrees()), spaced(&class.index()))
            }
            (Err(Error::Parallel), _) => "its two vectors are parallel".into(),
            (Ok(_), Err(Error::NotAdmissible(flaw))) => match flaw {
                Flaw::OutOfRange if m < n => "m < n, so it is not well-rounded".into(),
                Flaw::OutOfRange => "m > 2n, so it is not well-rounded".into(),
                Flaw::CommonFactor(factor) => {
                    format!("common factor {factor}, so it repeats {class}")
                }
                Flaw::SumDivisibleByThree => format!("3 divides {}, so it repeats {class}", m + n),
            },
            _ => "its index is past the limit of 10¹⁸".into(),
        };
        format!("{self}: {fact}")
    }
}
