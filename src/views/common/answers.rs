//! What is known about one index.

use std::rc::Rc;

use hexwell::math::{Census, Family, Index, MAX_CENSUS, Obstruction, Sublattice};
use maud::{Markup, html};

use super::Work;
use crate::{
    drawing::World,
    markup::{button, int, note},
    state::State,
};

pub struct IndexAnswers {
    pub index: Index,
    /// Greatest minimum first.
    pub classes: Vec<Family>,
    pub sublattice_count: u64,
    /// The census and its best sublattice, within the census limit.
    pub census: Option<(Census, Sublattice)>,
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
            [index.previous_attained(), index.next_attained()]
        } else {
            [None; 2]
        };
        let census = Census::new(value).ok().filter(|_| value <= MAX_CENSUS);
        Self {
            sublattice_count: classes.iter().map(Family::sublattice_count).sum(),
            census: census.map(|census| (census.clone(), census.best())),
            neighbours: neighbours.into_iter().flatten().collect(),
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
                Some(Obstruction::Prime) => {
                    "it is a prime that leaves 2 when divided by 3 (Lemma 5.1, case 1)"
                }
                Some(Obstruction::DistantPrimes(p, q)) => {
                    "it is not a norm x² − xy + y², and of its two primes " (int(q))
                    " is more than three times " (int(p)) " (Lemma 5.1, case 2)"
                }
                Some(Obstruction::TwicePrime(p)) => {
                    "it is twice the odd prime " (int(p)) " (Lemma 5.1, case 3)"
                }
                _ => "no split J = k(2m − n)n has (m, n) admissible and k a norm x² − xy + y²",
            }
        }
    }

    /// Buttons for the nearest indices that have a class.
    pub fn offers(&self) -> Markup {
        html! {
            p.row {
                "Nearest that work: "
                @for index in &self.neighbours {
                    (button(&format!("j={index}"), html! { "J = " (int(index)) }))
                }
            }
        }
    }
}

/// A class's cos θ and sin θ, to drawing precision and far quicker than exactly.
pub fn on_arc(family: &Family) -> World {
    let sine = 0.75_f64.sqrt() * family.index() as f64 / family.minimum() as f64;
    ((1.0 - sine * sine).abs().sqrt(), sine)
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
