//! The selection as a member α·Γ of its class.

use hexwell::math::{Eisenstein, Family, SimilarityClass};

use crate::{
    state::{Action, State, ViewOptions},
    views::lattice::options::{Options, Tip},
};

/// The selection's α: the one that a hand chose, or else that of its cell among the members.
pub fn multiplier(state: &State) -> Option<Eisenstein> {
    let options = Options::of(state);
    let (family, position) = state.selection.member?;
    if options.alpha.is_some() {
        return options.alpha;
    }
    let alpha = *family.multipliers().get(position)?;
    if options.shows_members { spread(family, position, alpha) } else { Some(alpha) }
}

/// A member's multiplier, times the unit that spreads the family's cells round the origin.
pub fn spread(family: Family, position: usize, alpha: Eisenstein) -> Option<Eisenstein> {
    let count = family.sublattice_count() as usize;
    // Every unit gives an ideal again, but only ±1 gives any other member again.
    let sixths = if family.class() == SimilarityClass::HEXAGONAL {
        position * (6 / count).max(1)
    } else {
        let per_sixth = count / 3;
        3 * (position / per_sixth + position % per_sixth)
    };
    alpha.checked_mul(Eisenstein::UNITS[sixths % 6])
}

/// Selects α·Γ, with α times the basis of Γ as its arrows.
pub fn select(class: SimilarityClass, alpha: Eisenstein) -> Action {
    Action::Edit(Box::new(move |state| {
        let lattice = class.multiple(alpha).map_err(|error| error.to_string())?;
        state.apply(Action::Lattice(lattice))?;
        Options::of_mut(state).alpha = Some(alpha);
        Ok(())
    }))
}

/// An arrow of Γ itself. The tip can land on just its multiples.
pub fn smallest_arrow(class: SimilarityClass, tip: Tip) -> Eisenstein {
    class.minimal_sublattice().minimal_basis()[tip.index()]
}

/// A basis of the points on which a tip can land.
pub fn landings(class: SimilarityClass, tip: Tip) -> Option<[Eisenstein; 2]> {
    let arrow = smallest_arrow(class, tip);
    Some([arrow, arrow.checked_mul(Eisenstein::UNITS[1])?])
}
