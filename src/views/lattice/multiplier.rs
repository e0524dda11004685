//! The Eisenstein integer α that makes the selection α·Γ.

use std::f64::consts::TAU;

use hexwell::math::{Eisenstein, Family, SimilarityClass, Sublattice};

use super::{options::Options, pose::plane};
use crate::{
    state::{State, ViewOptions},
    views::common::least,
};

/// A turn of 60°.
pub const SIXTH: Eisenstein = Eisenstein::new(1, 1);

/// The minimal basis of Γ, times α. `None` if a coordinate overflows.
pub fn basis_of(class: SimilarityClass, alpha: Eisenstein) -> Option<[Eisenstein; 2]> {
    let [u, v] = class.minimal_sublattice().minimal_basis();
    Some([u.checked_mul(alpha)?, v.checked_mul(alpha)?])
}

/// The quotient, if it is an Eisenstein integer.
pub fn quotient(top: Eisenstein, bottom: Eisenstein) -> Option<Eisenstein> {
    let [a, b, c, d] = [top.x, top.y, bottom.x, bottom.y].map(i128::from);
    let norm = bottom.norm() as i128;
    let part = |product: i128| i64::try_from(product / norm).ok().filter(|_| product % norm == 0);
    Some(Eisenstein::new(part(a * (c - d) + b * d)?, part(b * c - a * d)?))
}

/// Of the two or six multipliers that give a member, the one of least angle.
fn first(class: SimilarityClass, member: &Sublattice) -> Option<Eisenstein> {
    let [u, v] = class.minimal_sublattice().minimal_basis();
    let quotients = member.minimal_vectors().into_iter().filter_map(|w| quotient(w, u));
    let all = quotients.filter(|&alpha| v.checked_mul(alpha).is_some_and(|w| member.contains(w)));
    least(all, |&alpha| plane(alpha).atan2().rem_euclid(TAU))
}

/// The multiplier of the member at a position, times the unit that spreads the family's cells round
/// the origin.
pub fn spread(family: Family, position: usize, member: &Sublattice) -> Option<Eisenstein> {
    let alpha = first(family.class(), member)?;
    let count = family.sublattice_count() as usize;
    let sixths = match family.class() {
        SimilarityClass::HEXAGONAL => position * (6 / count).max(1),
        _ => 3 * (position / (count / 3) + position % (count / 3)),
    };
    (0..sixths % 6).try_fold(alpha, |alpha, _| alpha.checked_mul(SIXTH))
}

/// The selection's α, while the pane treats it as α·Γ.
pub fn multiplier(state: &State) -> Option<Eisenstein> {
    let (options, lattice) = (Options::of(state), &state.selection.lattice);
    let (family, position) = state.selection.member?;
    match options.alpha {
        Some(alpha) => Some(alpha),
        None if options.shows_members => spread(family, position, lattice),
        None if options.keeps_shape => first(family.class(), lattice),
        None => None,
    }
}

/// The minimal basis that the pane calls u and v.
pub fn named_basis(state: &State) -> [Eisenstein; 2] {
    let carried = || basis_of(state.selection.class()?, multiplier(state)?);
    carried().unwrap_or_else(|| state.selection.lattice.minimal_basis())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::tests::open;

    #[test]
    fn every_member_is_its_multiplier_times_the_smallest() {
        for (m, n, norm) in [(1, 1, 91), (3, 2, 7), (4, 3, 147), (5, 3, 10u64.pow(16))] {
            let class = SimilarityClass::new(m, n).unwrap();
            let family = class.at_index(norm * class.index()).unwrap();
            for (position, member) in family.members().enumerate() {
                let alpha = spread(family, position, &member).unwrap();
                assert_eq!(alpha.norm(), u128::from(norm));
                assert_eq!(Sublattice::new(basis_of(class, alpha).unwrap()).unwrap(), member);
            }
        }
    }

    #[test]
    fn the_switch_leaves_a_members_arrows_where_they_are() {
        for link in ["J=8", "J=56&member=5", "m=4&n=3&J=105&member=3", "m=1&n=1&J=7&member=2"] {
            assert_eq!(named_basis(&open(link)), named_basis(&open(&format!("{link}&keep=1"))));
        }
    }
}
