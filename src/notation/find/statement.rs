//! All that a text says, and the one selection that agrees with it.

use hexwell::math::{Family, Index, SimilarityClass, Sublattice};

use super::{Found, Reading, Target, angle::Rounded, member};

/// A fact that narrows down a class or an index, and must be true of a lattice.
#[derive(Clone, Debug)]
pub enum Condition {
    Index(u64),
    Minimum(u64),
    Angle(Rounded),
    NotWellRounded,
}

#[derive(Default)]
pub struct Statement {
    /// The classes and lattices that the text names outright.
    pub names: Vec<Reading>,
    pub conditions: Vec<Condition>,
    /// A position among a class's members, from 0.
    pub member: Option<usize>,
    /// What else a matrix could mean, and whether that is just as likely.
    pub others: Vec<Reading>,
    pub is_ambiguous: bool,
    /// The coordinates of a basis that was written out.
    pub entries: Option<[i64; 4]>,
    /// Whether the word Gram still waits for its matrix.
    pub gram_is_due: bool,
}

impl Condition {
    fn holds(&self, index: u64, minimum: u64, degrees: f64, well_rounded: bool) -> bool {
        match self {
            Self::Index(value) => *value == index,
            Self::Minimum(value) => *value == minimum,
            Self::Angle(rounded) => rounded.holds(degrees),
            Self::NotWellRounded => !well_rounded,
        }
    }

    fn words(&self) -> String {
        match self {
            Self::Index(value) => format!("index is {value}"),
            Self::Minimum(value) => format!("minimum is {value}"),
            Self::Angle(rounded) => rounded.words.clone(),
            Self::NotWellRounded => "shortest vectors lie on one line".into(),
        }
    }
}

/// The class, if the target is no more than that.
fn class_of(target: Target) -> Option<SimilarityClass> {
    match target {
        Target::Class(class) => Some(class),
        Target::Pair(m, n) => SimilarityClass::new(m, n).ok(),
        _ => None,
    }
}

fn lattice_of(target: Target) -> Result<Sublattice, String> {
    match target {
        Target::Class(class) => Ok(class.minimal_sublattice()),
        Target::Pair(m, n) => Sublattice::from_pair(m, n),
        Target::Basis(basis) => Sublattice::new(basis),
        Target::Index(_) => unreachable!("an index is a condition, and never a name"),
    }
    .map_err(|error| error.to_string())
}

impl Statement {
    pub fn resolve(mut self) -> Result<Found, String> {
        if self.gram_is_due {
            return Err(
                "The word Gram needs its matrix after it, as in Gram [[7, 1], [1, 7]].".into()
            );
        }
        let exact = self.names.iter().find(|name| class_of(name.target).is_none());
        let reading = match exact.or(self.names.first()) {
            Some(name) => match class_of(name.target) {
                Some(class) => self.in_class(class, name)?,
                None => name.clone(),
            },
            None => self.by_conditions()?,
        };
        if !matches!(reading.target, Target::Index(_)) {
            self.check(&reading)?;
        }
        // Any further fact has settled what a matrix means.
        if self.names.len() + self.conditions.len() > 1 {
            self.others.clear();
        }
        Ok(match self.others {
            others if self.is_ambiguous && !others.is_empty() => {
                Found::Ambiguous([vec![reading], others].concat())
            }
            others => Found::One { reading, others },
        })
    }

    fn index(&self) -> Option<u64> {
        self.conditions.iter().find_map(|condition| match condition {
            Condition::Index(index) => Some(*index),
            _ => None,
        })
    }

    /// The member that an index or a minimum picks, or else the class as it was named.
    fn in_class(&self, class: SimilarityClass, name: &Reading) -> Result<Reading, String> {
        let by_minimum = self.conditions.iter().find_map(|condition| match condition {
            Condition::Minimum(minimum) if minimum % class.minimum() == 0 => {
                Some((minimum / class.minimum()).saturating_mul(class.index()))
            }
            _ => None,
        });
        match (self.index().or(by_minimum), self.member) {
            (None, Some(_)) => Err("A member’s number needs the index too, as in J = 56.".into()),
            (Some(index), member) if index != class.index() || member.is_some() => {
                let family = class.at_index(index).ok_or_else(|| {
                    format!(
                        "The class {class} has no member of index {index}: its indices are {} times a norm x² − xy + y², up to 10¹⁸.",
                        class.index()
                    )
                })?;
                member::of_family(family, member.unwrap_or(0))
            }
            _ => Ok(name.clone()),
        }
    }

    fn by_conditions(&self) -> Result<Reading, String> {
        let all = |test: &dyn Fn(&Condition) -> bool| self.conditions.iter().all(test);
        if !all(&|condition| !matches!(condition, Condition::NotWellRounded)) {
            return Err(
                "A sublattice that is not well-rounded is found by its basis or its Gram matrix."
                    .into(),
            );
        }
        if self.member.is_some() {
            return Err("A member’s number needs a class and an index too.".into());
        }
        let Some(index) = self.index() else {
            let angles = self.conditions.iter().filter_map(|condition| match condition {
                Condition::Angle(rounded) => Some(rounded),
                _ => None,
            });
            return match angles.min_by(|a, b| a.width().total_cmp(&b.width())) {
                Some(sharpest) => sharpest.reading(),
                None if self.conditions.is_empty() => Err(super::NOTHING.into()),
                None => {
                    Err("A minimum alone names no lattice. Give its index or its class too.".into())
                }
            };
        };
        if all(&|condition| matches!(condition, Condition::Index(same) if *same == index)) {
            return Ok(Reading::of_index(index));
        }
        if !all(&|condition| !matches!(condition, Condition::Index(other) if *other != index)) {
            return Err("The text gives two different indices.".into());
        }
        let fits = |family: &Family| {
            let (minimum, degrees) = (family.minimum(), family.class().degrees());
            all(&|condition| condition.holds(index, minimum, degrees, true))
        };
        let classes = Index::new(index).map_err(|error| error.to_string())?.unranked_classes();
        let family =
            classes.into_iter().filter(fits).max_by_key(Family::minimum).ok_or_else(|| {
                let facts: Vec<_> = self.conditions.iter().map(Condition::words).collect();
                format!("There is no well-rounded sublattice whose {}. Any other is found by its basis.", facts.join(" and whose "))
            })?;
        member::of_family(family, 0)
    }

    /// Refuses a text whose parts disagree, so that none of it is silently passed over.
    fn check(&self, reading: &Reading) -> Result<(), String> {
        let lattice = lattice_of(reading.target)?;
        for name in &self.names {
            let agrees = match class_of(name.target) {
                Some(class) => lattice.class() == Some(class),
                None => lattice_of(name.target)?.form() == lattice.form(),
            };
            if !agrees {
                return Err(format!(
                    "The text names two things: {}; and {}.",
                    reading.words, name.words
                ));
            }
        }
        let (degrees, well_rounded) = (lattice.form().degrees(), lattice.is_well_rounded());
        let fails = |condition: &&Condition| {
            !condition.holds(lattice.index(), lattice.minimum(), degrees, well_rounded)
        };
        self.conditions.iter().find(fails).map_or(Ok(()), |condition| {
            Err(format!(
                "The text names {}, but not a lattice whose {}.",
                reading.words,
                condition.words()
            ))
        })
    }
}
