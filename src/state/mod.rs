//! Everything that a link restores, and the actions that change it. No browser code.

mod action;
mod command;
mod history;
pub mod lesson;
pub mod link;
mod options;
mod selecting;
mod selection;
mod stepping;
mod tree;

use hexwell::math::{Conic, Eisenstein, MAX_SURVEY, Sublattice};

use crate::drawing::Camera;
pub use action::Action;
pub use history::History;
pub use options::{Filter, Layer, Layers, Named, Stage, ThemeName, View};
pub use selection::{Origin, Selection};
pub use stepping::Stepper;
pub use tree::TreeState;

/// The most shells that the interference layer sums.
pub const MAX_SHELLS: usize = 40;

/// The one selection, and how each view looks at it. A camera of `None` fits its figure.
#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub selection: Selection,
    /// An index that was asked for, has no well-rounded sublattice, and is past the census limit.
    /// The selection is then the last one that could be drawn.
    pub asked: Option<u64>,
    pub view: View,
    pub stage: Stage,
    /// `None` follows the system.
    pub theme: Option<ThemeName>,
    pub embed: bool,
    pub lesson: Option<lesson::Place>,

    pub camera: Option<Camera>,
    pub layers: Layers,
    pub shells: usize,
    pub pinned: Option<Sublattice>,
    /// How many steps of Gauss reduction are shown.
    pub reduction: Option<usize>,
    /// The basis vector that the arrow keys move.
    pub held: Option<usize>,
    /// The point whose coordinates are shown.
    pub probe: Option<Eisenstein>,

    pub tree: TreeState,

    pub domain_camera: Option<Camera>,
    /// The part of the arc in sight, in degrees.
    pub arc: (f64, f64),
    /// The angle that was asked for, while its nearest class is selected.
    pub angle: Option<f64>,
    pub bound: u64,
    pub shade: bool,

    pub conic: Conic,
    /// The direction of the line on a conic of the user's own.
    pub line: (i64, i64),
    pub conic_camera: Option<Camera>,

    /// `None` is a round range that holds the index.
    pub chosen_range: Option<(u64, u64)>,
    pub filter: Filter,
    /// The index at which the survey's table starts.
    pub table_from: Option<u64>,
}

impl Default for State {
    fn default() -> Self {
        Self {
            selection: Selection::default(),
            asked: None,
            view: View::Tree,
            stage: Stage::Both,
            theme: None,
            embed: false,
            lesson: None,
            camera: None,
            layers: Layers::default(),
            shells: 3,
            pinned: None,
            reduction: None,
            held: None,
            probe: None,
            tree: TreeState::default(),
            domain_camera: None,
            arc: (60.0, 90.0),
            angle: None,
            bound: 1000,
            shade: false,
            conic: Conic::NORM_FORM,
            line: (1, 2),
            conic_camera: None,
            chosen_range: None,
            filter: Filter::Attained,
            table_from: None,
        }
    }
}

impl State {
    /// The index in the J field, which the Index, Shapes and Survey views are about.
    pub fn index(&self) -> u64 {
        self.asked.unwrap_or(self.selection.lattice.index())
    }

    /// The first and the last index of the survey.
    pub fn range(&self) -> (u64, u64) {
        let round = match self.index() {
            index @ 201..=MAX_SURVEY => 10u64.pow((index - 1).ilog10() + 1),
            _ => 200,
        };
        self.chosen_range.unwrap_or((1, round))
    }

    /// The value of the link's `view` key.
    pub fn view_name(&self) -> &'static str {
        if self.stage == Stage::Lattice { "lattice" } else { self.view.name() }
    }

    /// Whether a view is in sight.
    pub fn shows(&self, view: View) -> bool {
        self.view == view && self.stage != Stage::Lattice
    }

    /// Whether the conic is one of the paper's two, whose lines are classes.
    pub fn conic_is_papers(&self) -> bool {
        [Conic::NORM_FORM, Conic::ANGLE_FORM].contains(&self.conic)
    }

    /// The basis that Gauss reduction has reached, or else the one whose tips can be dragged.
    pub fn working_basis(&self) -> [Eisenstein; 2] {
        let lattice = self.selection.lattice;
        match self.reduction {
            None => self.selection.handles(),
            Some(0) => lattice.basis(),
            Some(steps) => lattice.reduction()[steps - 1].1,
        }
    }
}

#[cfg(test)]
pub mod tests;
