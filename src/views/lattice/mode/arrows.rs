//! The one pair of arrows, u and v, of which both the figure and the words speak.

use hexwell::math::Eisenstein;

use super::{current::Mode, keeping, reducing};
use crate::{
    state::{Origin, State, ViewOptions},
    views::lattice::options::{Options, Tip},
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Arrows {
    /// u and v: a basis of the selection, which need not be minimal.
    pub tips: [Eisenstein; 2],
    /// A minimal basis, with the shorter vector first. It is u and v themselves if they make one.
    pub minimal: [Eisenstein; 2],
    /// The multiplier, if u and v are shown as α times the minimal basis of Γ.
    pub alpha: Option<Eisenstein>,
}

impl Arrows {
    pub fn of(state: &State) -> Self {
        let own = state.selection.handles();
        let plain =
            |tips| Self { tips, minimal: state.selection.lattice.minimal_basis(), alpha: None };
        match Mode::of(state) {
            Mode::Reducing(done) => plain(reducing::basis_after(own, done)),
            Mode::Keeping { .. } => Self::as_multiple(state).unwrap_or(plain(own)),
            Mode::Free | Mode::Holding(_) | Mode::Twisting(_) => {
                let options = Options::of(state);
                let is_among_members = options.shows_members || options.alpha.is_some();
                if is_among_members && state.selection.origin != Origin::Hand {
                    Self::as_multiple(state).unwrap_or(plain(own))
                } else {
                    plain(own)
                }
            }
        }
    }

    fn as_multiple(state: &State) -> Option<Self> {
        let alpha = keeping::multiplier(state)?;
        let tips = state.selection.class()?.multiple(alpha).ok()?.basis();
        Some(Self { tips, minimal: tips, alpha: Some(alpha) })
    }

    pub fn tip(&self, tip: Tip) -> Eisenstein {
        self.tips[tip.index()]
    }

    /// Whether they are a minimal basis, in either order, so that their angle is θ.
    pub fn are_minimal(&self) -> bool {
        self.tips.iter().all(|tip| self.minimal.contains(tip))
    }

    /// Whether the lattice has a basis with shorter vectors.
    pub fn are_too_long(&self) -> bool {
        let [u, v] = self.tips;
        u.norm().max(v.norm()) > self.minimal[1].norm()
            || u.norm().min(v.norm()) > self.minimal[0].norm()
    }

    /// Whether they are equally long and yet not shortest: the rhombus that does not count.
    pub fn make_thin_rhombus(&self) -> bool {
        self.tips[0].norm() == self.tips[1].norm() && self.are_too_long()
    }
}
