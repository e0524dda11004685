//! What the figure shows: the best of all sublattices if it is not well-rounded, then the classes.
//!
//! The ranking is an answer. Without answers the classes come in the order of their pairs, and the
//! best of all is there only if it is alone.

use std::rc::Rc;

use hexwell::math::{Family, SimilarityClass, Sublattice};

use super::options::Presentation;
use crate::{
    drawing::Role,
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

    /// The note on it while it is pointed at.
    pub fn about(self) -> String {
        let name = match self {
            Self::BestOfAll(_) => "The best of all, not well-rounded".into(),
            Self::Class(family, rank) => format!("Number {}, {}", rank + 1, family.class()),
        };
        format!("{name}: {}, minimum {}", degrees(self.degrees()), spaced(&self.minimum()))
    }
}

enum Order {
    ByRank,
    /// With the rank of each class in turn.
    ByPair(Rc<Vec<usize>>),
}

impl Order {
    fn of(scene: &Scene, answers: &IndexAnswers) -> Self {
        scene.theme.keeps(Role::Answer, Self::ByRank).unwrap_or_else(|| {
            Self::ByPair(scene.work.memo(answers.index.value(), || {
                let mut ranks: Vec<usize> = (0..answers.classes.len()).collect();
                ranks.sort_by_cached_key(|&rank| answers.classes[rank].class().pair());
                ranks
            }))
        })
    }
}

/// The entries in their order. An entry's position counts from 0.
pub struct Entries {
    pub answers: Rc<IndexAnswers>,
    order: Order,
    /// The position of the first class.
    pub first_class: usize,
    pub selected: Option<usize>,
}

impl Entries {
    pub fn of(scene: &Scene) -> Self {
        let answers = IndexAnswers::of(scene.state, scene.work);
        let order = Order::of(scene, &answers);
        let has_best_of_all = match order {
            Order::ByRank => !answers.best_of_all.is_well_rounded(),
            Order::ByPair(_) => answers.classes.is_empty(),
        };
        let first_class = usize::from(has_best_of_all);
        let mut entries = Self { answers, order, first_class, selected: None };
        entries.selected = entries.position(scene.state.selection.lattice);
        entries
    }

    pub fn index(&self) -> u64 {
        self.answers.index.value()
    }

    /// There is always one at least.
    pub fn count(&self) -> usize {
        self.first_class + self.answers.classes.len()
    }

    pub fn get(&self, position: usize) -> Entry {
        let Some(among_classes) = position.checked_sub(self.first_class) else {
            return Entry::BestOfAll(self.answers.best_of_all);
        };
        let rank = match &self.order {
            Order::ByRank => among_classes,
            Order::ByPair(ranks) => ranks[among_classes],
        };
        Entry::Class(self.answers.classes[rank], rank)
    }

    /// The position of the entry that is congruent to a lattice.
    pub fn position(&self, lattice: Sublattice) -> Option<usize> {
        if lattice.index() == self.index() && lattice.is_well_rounded() {
            return self.position_of_minimum(lattice.minimum());
        }
        let is_best_of_all = lattice.form() == self.answers.best_of_all.form();
        (is_best_of_all && self.first_class > 0).then_some(0)
    }

    /// The position of a class, if it has members of this index.
    pub fn position_of_class(&self, class: SimilarityClass) -> Option<usize> {
        self.position_of_minimum(class.at_index(self.index())?.minimum())
    }

    /// Within one index, the minimum fixes the class.
    fn position_of_minimum(&self, minimum: u64) -> Option<usize> {
        let rank = self.answers.classes.partition_point(|other| other.minimum() > minimum);
        let among_classes = match &self.order {
            Order::ByRank => rank,
            Order::ByPair(ranks) => ranks.iter().position(|&other| other == rank)?,
        };
        Some(self.first_class + among_classes)
    }

    /// The action that selects an entry.
    pub fn selecting(&self, position: usize) -> Action {
        match self.get(position) {
            Entry::Class(family, _) => Action::ClassAtIndex(family.class()),
            Entry::BestOfAll(lattice) if self.count() == 1 => Action::Index(lattice.index()),
            Entry::BestOfAll(lattice) => Action::Basis(lattice.minimal_basis()),
        }
    }

    pub fn description(&self, presentation: Presentation) -> String {
        let kind = match presentation {
            Presentation::Gallery => "A gallery, greatest minimum first, of",
            Presentation::Chart => "A chart of minimum against angle for",
        };
        let count = self.answers.classes.len();
        let classes = if count == 1 { "class" } else { "classes" };
        let mut words = format!("{kind} the {count} {classes} of index {}.", self.index());
        if let Some(position) = self.selected {
            words += &format!(" Selected: {}.", self.get(position).about());
        }
        words
    }

    /// What one sees without the answers. The angle stands in for the picture of the card.
    pub fn givens(&self) -> String {
        let mut words = format!("A gallery of cells of index {}.", self.index());
        if let Some(position) = self.selected {
            let corner = self.get(position).degrees().round();
            words += &format!(" The selected card’s cell has a corner of about {corner} degrees.");
        }
        words
    }
}
