//! Which mode the options and the selection come to.

use hexwell::math::SimilarityClass;

use crate::{
    state::{Origin, State, ViewOptions},
    views::lattice::options::{Options, Tip, Tool},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// Either tip can be taken hold of.
    Free,
    /// This tip moves by itself, among hints.
    Holding(Tip),
    /// The arrows show Gauss reduction, with this many steps done.
    Reducing(usize),
    /// One tip carries the other through the members of a class.
    Keeping { class: SimilarityClass, held: Option<Tip> },
    /// Two sheets are turned against each other by the twist of a class.
    Twisting(SimilarityClass),
}

impl Mode {
    /// A tool that needs a class leaves the tips free while the selection has none.
    pub fn of(state: &State) -> Self {
        let options = Options::of(state);
        let held = options.held();
        let loose = held.map_or(Self::Free, Self::Holding);
        match options.tool() {
            Tool::Drag => loose,
            Tool::Reduce(done) => Self::Reducing(done),
            Tool::Twist => state.selection.class().map_or(loose, Self::Twisting),
            // A free drag that passes over a well-rounded lattice stays free.
            Tool::KeepShape if held.is_some() && state.selection.origin == Origin::Hand => loose,
            Tool::KeepShape => {
                state.kept_class().map_or(loose, |class| Self::Keeping { class, held })
            }
        }
    }

    pub fn held(self) -> Option<Tip> {
        match self {
            Self::Holding(tip) => Some(tip),
            Self::Keeping { held, .. } => held,
            Self::Free | Self::Reducing(_) | Self::Twisting(_) => None,
        }
    }

    pub fn is_twisting(self) -> bool {
        matches!(self, Self::Twisting(_))
    }
}
