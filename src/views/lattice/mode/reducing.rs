//! Gauss reduction, told of two arrows that keep their names.
//!
//! The library exchanges the two vectors whenever the second is the shorter. Here they stay where
//! they are, and take turns at being shortened.

use hexwell::math::{Eisenstein, ReductionStep, Sublattice};

use crate::views::lattice::options::Tip;

pub struct ShownStep {
    pub change: ReductionStep,
    /// The arrow that it changes, or after an exchange the one whose turn it now is.
    pub tip: Tip,
    /// u and v afterwards.
    pub basis: [Eisenstein; 2],
}

/// The steps from a basis to a minimal one. There are none if it is minimal in either order.
pub fn steps(start: [Eisenstein; 2]) -> Vec<ShownStep> {
    let reduction = Sublattice::new(start).map(|lattice| lattice.reduction()).unwrap_or_default();
    if let [(ReductionStep::Swap, _)] = reduction[..] {
        return Vec::new();
    }
    let mut tip = Tip::V;
    let mut steps = Vec::new();
    for (change, [kept, changed]) in reduction {
        if change == ReductionStep::Swap {
            tip = tip.other();
        }
        let basis = if tip == Tip::V { [kept, changed] } else { [changed, kept] };
        steps.push(ShownStep { change, tip, basis });
    }
    steps
}

/// u and v once this many steps are done.
pub fn basis_after(start: [Eisenstein; 2], done: usize) -> [Eisenstein; 2] {
    steps(start).iter().take(done).next_back().map_or(start, |step| step.basis)
}
