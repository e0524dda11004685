//! What the pointer or the keyboard's focus is on, which lights up everywhere else.

use hexwell::math::Sublattice;

use crate::state::named;

named! {
    /// Something that words name, in `data-term`, and that the lattice shows.
    Term { U = "u", V = "v", Angle = "angle", Index = "index", Minimum = "minimum", Density = "density" }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Highlight {
    pub term: Option<Term>,
    /// The sublattice that a click would select.
    pub preview: Option<Sublattice>,
}

impl Highlight {
    pub fn preview(lattice: Sublattice) -> Self {
        Self { term: None, preview: Some(lattice) }
    }
}
