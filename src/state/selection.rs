//! The one sublattice that every view shows, and how it was reached.

use hexwell::math::{Eisenstein, Error, Family, Flaw, SimilarityClass, Sublattice};

/// No gap between the numbers that one number is admissible with, or between the indices that have
/// a class, is nearly this long.
pub const LONGEST_GAP: u64 = 200;

/// How the selection was reached, which decides what its link and its sentence say.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// A member α·Γ(m, n) of a class, with that basis.
    Member,
    /// The basis of a pair that is not admissible.
    Pair(u64, u64, Flaw),
    /// The best sublattice of an index that has no well-rounded one.
    Census,
    /// A basis that was typed, dragged or picked.
    Hand,
}

/// The sublattice that every view shows.
#[derive(Clone, Copy, Debug)]
pub struct Selection {
    pub lattice: Sublattice,
    pub origin: Origin,
    /// If it is well-rounded, its family and its position among the members.
    pub member: Option<(Family, usize)>,
}

impl PartialEq for Selection {
    fn eq(&self, other: &Self) -> bool {
        self.origin == other.origin && self.lattice.basis() == other.lattice.basis()
    }
}

impl Default for Selection {
    fn default() -> Self {
        Self::of_pair(3, 2).expect("(3, 2) is admissible")
    }
}

impl Selection {
    pub fn new(lattice: Sublattice, origin: Origin) -> Self {
        let family = lattice.class().and_then(|class| class.at_index(lattice.index()));
        let member = family.and_then(|family| Some((family, family.position(&lattice)?)));
        Self { lattice, origin, member }
    }

    pub fn of_member(family: Family, position: usize) -> Option<Self> {
        let lattice = family.member(position)?;
        Some(Self { lattice, origin: Origin::Member, member: Some((family, position)) })
    }

    /// A sublattice as a member of its class, with that member's basis, if it is well-rounded.
    pub fn of_lattice(lattice: Sublattice) -> Self {
        let picked = Self::new(lattice, Origin::Hand);
        let member = picked.member.and_then(|(family, position)| Self::of_member(family, position));
        member.unwrap_or(picked)
    }

    pub fn of_class(class: SimilarityClass) -> Self {
        Self::new(class.minimal_sublattice(), Origin::Member)
    }

    pub fn of_pair(m: u64, n: u64) -> Result<Self, Error> {
        match SimilarityClass::new(m, n) {
            Ok(class) => Ok(Self::of_class(class)),
            Err(Error::NotAdmissible(flaw)) => {
                Ok(Self::new(Sublattice::from_pair(m, n)?, Origin::Pair(m, n, flaw)))
            }
            Err(error) => Err(error),
        }
    }

    pub fn class(&self) -> Option<SimilarityClass> {
        self.member.map(|(family, _)| family.class())
    }

    /// What the m and n fields hold.
    pub fn pair(&self) -> Option<(u64, u64)> {
        match self.origin {
            Origin::Pair(m, n, _) => Some((m, n)),
            _ => self.class().map(SimilarityClass::pair),
        }
    }

    /// The vectors whose tips can be dragged: the user's own basis, or else the minimal one.
    pub fn handles(&self) -> [Eisenstein; 2] {
        match self.origin {
            Origin::Hand | Origin::Pair(_, _, Flaw::OutOfRange) => self.lattice.basis(),
            _ => self.lattice.minimal_basis(),
        }
    }

    /// The selection's class, or for a pair that has none an admissible pair nearby.
    pub fn nearest_class(&self) -> SimilarityClass {
        let (m, n) = self.pair().unwrap_or((1, 1));
        self.class().unwrap_or_else(|| with_m(m, n))
    }
}

/// An admissible pair that keeps m if it can, with n as near as possible to the one given.
pub fn with_m(m: u64, n: u64) -> SimilarityClass {
    let n = n.clamp(m.div_ceil(2), m);
    let nearby =
        |m| (0..LONGEST_GAP).flat_map(move |step| [(m, n + step), (m, n.saturating_sub(step))]);
    first_admissible(&mut nearby(m).chain(nearby(m + 1)))
}

/// The admissible pair with this n and the least m.
pub fn with_n(n: u64) -> SimilarityClass {
    first_admissible(&mut (n..n + LONGEST_GAP).map(|m| (m, n)))
}

fn first_admissible(pairs: &mut dyn Iterator<Item = (u64, u64)>) -> SimilarityClass {
    pairs
        .filter_map(|(m, n)| SimilarityClass::new(m, n).ok())
        .next()
        .unwrap_or(SimilarityClass::HEXAGONAL)
}
