//! Where the members of the class at this index stand, as cells round the origin.

use std::rc::Rc;

use hexwell::math::{Eisenstein, Family, Sublattice};
use kurbo::Point;

use super::{
    pose::{Basis, plane},
    shown::Shown,
};
use crate::views::{common::least, lattice::mode::keeping};

/// More cells than this would be a blur, so then only their far corners are drawn.
pub const MOST_CELLS: usize = 48;

#[derive(Clone, Copy)]
pub struct Member {
    /// With the sides of its cell as its basis.
    pub lattice: Sublattice,
    pub alpha: Eisenstein,
    sides: Basis,
}

impl Member {
    pub fn cell(&self, shown: &Shown) -> [Point; 4] {
        shown.cell_of(self.sides)
    }

    pub fn far_corner(&self, shown: &Shown) -> Point {
        shown.viewport.screen((self.sides[0] + self.sides[1]).into())
    }
}

/// The members in the order of their numbers, if they are shown.
pub fn all(shown: &Shown) -> Option<Rc<Vec<Member>>> {
    if !shown.options.shows_members {
        return None;
    }
    let (family, _) = shown.scene.state.selection.member?;
    Some(shown.scene.work.memo(family, || of_family(family)))
}

fn of_family(family: Family) -> Vec<Member> {
    let member = |(position, alpha)| {
        let alpha = keeping::spread(family, position, alpha)?;
        let lattice = family.class().multiple(alpha).ok()?;
        Some(Member { lattice, alpha, sides: lattice.basis().map(plane) })
    };
    family.multipliers().into_iter().enumerate().filter_map(member).collect()
}

/// The member, other than the selection, whose far corner is near a place.
pub fn at(shown: &Shown, place: Point) -> Option<Member> {
    let members = all(shown)?;
    let reach = if members.len() > MOST_CELLS { 10.0 } else { 32.0 * shown.scene.theme.scale };
    let distance = |member: &&Member| member.far_corner(shown).distance(place);
    let nearest = least(members.iter(), distance)?;
    let is_selection = nearest.lattice == shown.scene.state.selection.lattice;
    (distance(&nearest) < reach && !is_selection).then_some(*nearest)
}

/// The cell of a lattice, if it is one of the members that are shown.
pub fn cell_of(shown: &Shown, lattice: &Sublattice) -> Option<[Point; 4]> {
    let members = all(shown)?;
    members.iter().find(|member| member.lattice == *lattice).map(|member| member.cell(shown))
}
