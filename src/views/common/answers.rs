//! What is known about one index.

use std::rc::Rc;

use hexwell::math::{Census, Family, Index, Obstruction, Sublattice};
use maud::{Markup, html};

use super::Work;
use crate::{
    markup::{button, int, joined, note},
    state::State,
};

pub struct IndexAnswers {
    pub index: Index,
    /// Greatest minimum first.
    pub classes: Vec<Family>,
    pub sublattice_count: u64,
    pub census: Census,
    /// The sublattice of greatest minimum, well-rounded or not.
    pub best_of_all: Sublattice,
    /// If there is no class, the nearest indices below and above that have one.
    neighbours: Vec<u64>,
}

impl IndexAnswers {
    /// The answers for the index in the J field.
    pub fn of(state: &State, work: &Work) -> Rc<Self> {
        work.memo(state.index(), || Self::new(state.index()))
    }

    fn new(value: u64) -> Self {
        let index = Index::new(value).expect("the state's index is within the limit");
        let classes = index.classes();
        let neighbours = if classes.is_empty() {
            [index.previous_attained(), index.next_attained()].into_iter().flatten().collect()
        } else {
            Vec::new()
        };
        let census = Census::new(value).expect("every index has a census");
        Self {
            sublattice_count: classes.iter().map(Family::sublattice_count).sum(),
            best_of_all: census.best(),
            census,
            neighbours,
            index,
            classes,
        }
    }

    /// Where a family stands in the ranking. Within one index, the minimum fixes the class.
    pub fn rank(&self, family: Family) -> Option<usize> {
        let at = self.classes.partition_point(|other| other.minimum() > family.minimum());
        (self.classes.get(at) == Some(&family)).then_some(at)
    }

    /// Why the index has no class, as the end of a sentence.
    pub fn reason(&self) -> Markup {
        html! {
            @match self.index.obstruction() {
                Some(Obstruction::Prime) => "it is a prime that leaves 2 when divided by 3",
                Some(Obstruction::DistantPrimes(..)) => "its two primes are too far apart",
                Some(Obstruction::TwicePrime(_)) => "it is twice an odd prime",
                _ => "no way of splitting it into factors fits a shape",
            }
        }
    }

    /// Buttons for the nearest indices that have a class.
    pub fn offers(&self) -> Markup {
        let offer =
            |index: &u64| button(&format!("j={index}"), html! { var { "J" } " = " (int(index)) });
        html! { p { "Try " (joined(self.neighbours.iter().map(offer), " or ")) "." } }
    }
}

/// Says why, where the page differs from the paper as printed.
pub fn correction(index: u64) -> Markup {
    note(match index {
        21 => {
            "The paper’s Table 1 gives 19 as the greatest minimum for J = 21. But 21 = 3 · 7 is a \
             norm, so a hexagonal sublattice reaches 21, and Γ(5, 3) comes second."
        }
        56 => "The paper’s Table 1 has no row for J = 56, although it belongs there.",
        1925 => {
            "The paper counts five classes for J = 1925. Three of them use d = 35, 55 and 77, \
             which have primes that leave 2 when divided by 3, so they do not exist."
        }
        _ => return Markup::default(),
    })
}
