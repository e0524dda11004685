//! One place on the map, and what its basis gives.

use std::fmt;

use hexwell::math::{Error, Flaw, SimilarityClass, Sublattice};

use crate::{
    drawing::World,
    notation::number::{degrees, spaced},
    state::Action,
};

/// Any pair of positive integers, admissible or not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pair(pub u64, pub u64);

impl From<SimilarityClass> for Pair {
    fn from(class: SimilarityClass) -> Self {
        Self(class.pair().0, class.pair().1)
    }
}

impl fmt::Display for Pair {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}, {})", self.0, self.1)
    }
}

impl Pair {
    pub fn place(self) -> World {
        (self.0 as f64, self.1 as f64)
    }

    pub fn class(self) -> Option<SimilarityClass> {
        SimilarityClass::new(self.0, self.1).ok()
    }

    /// The class that it repeats, if it is left out for that.
    pub fn repeats(self) -> Option<SimilarityClass> {
        Sublattice::from_pair(self.0, self.1).ok()?.class().filter(|_| self.class().is_none())
    }

    /// What a click does. A class that a curve hits keeps the index, so that the curves stay.
    pub fn selecting(self) -> Action {
        self.class().map_or(Action::Pair(Some(self.0), Some(self.1)), Action::ClassAtIndex)
    }

    /// The sublattice that a click selects at this index.
    pub fn lattice(self, index: u64) -> Option<Sublattice> {
        let member = self.class().and_then(|class| class.at_index(index)?.member(0));
        member.or_else(|| Sublattice::from_pair(self.0, self.1).ok())
    }

    /// Its angle and index, or why it is left out.
    pub fn about(self) -> String {
        let Self(m, n) = self;
        let class = self.repeats().map_or_else(String::new, |class| class.to_string());
        let fact = match (Sublattice::from_pair(m, n), SimilarityClass::new(m, n)) {
            (_, Ok(class)) => {
                format!("{}, least index {}", degrees(class.degrees()), spaced(&class.index()))
            }
            (Err(Error::Parallel), _) => "its two vectors are parallel".into(),
            (Ok(_), Err(Error::NotAdmissible(flaw))) => match flaw {
                Flaw::OutOfRange if m < n => "m < n, so it is not well-rounded".into(),
                Flaw::OutOfRange => "m > 2n, so it is not well-rounded".into(),
                Flaw::CommonFactor(g) => format!("common factor {g}, so it repeats {class}"),
                Flaw::SumDivisibleByThree => format!("3 divides {}, so it repeats {class}", m + n),
            },
            _ => "its index is past the limit of 10¹⁸".into(),
        };
        format!("{self}: {fact}")
    }
}
