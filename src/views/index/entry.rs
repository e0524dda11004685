//! What the figure shows: the best of all sublattices if it is not well-rounded, then the classes.

use std::rc::Rc;

use hexwell::math::{Family, Sublattice};

use super::options::Picture;
use crate::{
    notation::number::{degrees, spaced},
    state::Action,
    views::common::{IndexAnswers, Scene},
};

#[derive(Clone, Copy)]
pub enum Entry {
    BestOfAll(Sublattice),
    /// With its rank, from 0.
    Class(Family, usize),
}

impl Entry {
    pub fn name(self) -> String {
        match self {
            Self::BestOfAll(_) => "not well-rounded".into(),
            Self::Class(family, _) => family.class().to_string(),
        }
    }

    pub fn degrees(self) -> f64 {
        match self {
            Self::BestOfAll(lattice) => lattice.form().degrees(),
            Self::Class(family, _) => family.class().degrees(),
        }
    }

    pub fn minimum(self) -> u64 {
        match self {
            Self::BestOfAll(lattice) => lattice.minimum(),
            Self::Class(family, _) => family.minimum(),
        }
    }

    /// The sublattice that a click selects.
    pub fn lattice(self) -> Option<Sublattice> {
        match self {
            Self::BestOfAll(lattice) => Some(lattice),
            Self::Class(family, _) => family.member(0),
        }
    }

    pub fn about(self) -> String {
        let name = match self {
            Self::BestOfAll(_) => "The best of all, not well-rounded".into(),
            Self::Class(family, rank) => format!("Number {}, {}", rank + 1, family.class()),
        };
        format!("{name}: {}, minimum {}", degrees(self.degrees()), spaced(&self.minimum()))
    }
}

pub struct Entries {
    pub answers: Rc<IndexAnswers>,
    /// The position of the first class.
    pub first_class: usize,
    pub selected: Option<usize>,
}

impl Entries {
    pub fn of(scene: &Scene) -> Self {
        let answers = IndexAnswers::of(scene.state, scene.work);
        let first_class = usize::from(!answers.best_of_all.is_well_rounded());
        let entries = Self { answers, first_class, selected: None };
        Self { selected: entries.position(scene.state.selection.lattice), ..entries }
    }

    /// There is always one at least.
    pub fn count(&self) -> usize {
        self.first_class + self.answers.classes.len()
    }

    pub fn get(&self, at: usize) -> Entry {
        match at.checked_sub(self.first_class) {
            Some(rank) => Entry::Class(self.answers.classes[rank], rank),
            None => Entry::BestOfAll(self.answers.best_of_all),
        }
    }

    /// The entry that is congruent to a lattice.
    pub fn position(&self, lattice: Sublattice) -> Option<usize> {
        let IndexAnswers { classes, best_of_all, .. } = &*self.answers;
        if lattice.index() == best_of_all.index() && lattice.is_well_rounded() {
            let rank = classes.partition_point(|other| other.minimum() > lattice.minimum());
            return Some(self.first_class + rank);
        }
        (lattice.form() == best_of_all.form()).then_some(0)
    }

    pub fn selecting(&self, at: usize) -> Action {
        match self.get(at) {
            Entry::Class(family, _) => Action::ClassAtIndex(family.class()),
            Entry::BestOfAll(lattice) if self.count() == 1 => Action::Index(lattice.index()),
            Entry::BestOfAll(lattice) => Action::Basis(lattice.minimal_basis()),
        }
    }

    pub fn description(&self, picture: Picture) -> String {
        let kind = match picture {
            Picture::Tiles => "A gallery, greatest minimum first, of",
            Picture::Chart => "A chart of minimum against angle for",
        };
        let (count, index) = (self.answers.classes.len(), self.answers.index.value());
        let classes = if count == 1 { "class" } else { "classes" };
        let selected = self.selected.map(|at| format!(" Selected: {}.", self.get(at).about()));
        format!("{kind} the {count} {classes} of index {index}.{}", selected.unwrap_or_default())
    }
}
