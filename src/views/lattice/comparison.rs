//! The lattices that the selection is compared with.

use hexwell::math::{Similarity, Sublattice};

use super::{mode::Arrows, options::Options};
use crate::state::Selection;

/// The lattice that can be turned onto the selection: the pinned one if it is similar, or else Γ.
pub fn similar_lattice(options: &Options, selection: &Selection) -> Option<Sublattice> {
    let selected = selection.lattice;
    let smallest = selection.class().map(|class| class.minimal_sublattice());
    let mut candidates = options.pinned.into_iter().chain(smallest);
    candidates.find(|other| *other != selected && other.form().is_similar_to(selected.form()))
}

/// The similarity that takes another lattice to the selection, and its cell to the one in sight.
pub fn similarity(from: &Sublattice, arrows: &Arrows) -> Option<Similarity> {
    from.similarity_to(&Sublattice::new(arrows.minimal).ok()?)
}
