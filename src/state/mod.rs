//! Everything that a link restores, and the actions that change it. It knows no view, and has no
//! browser code.

mod action;
mod commands;
mod direction;
mod fields;
pub mod find;
mod history;
mod keys;
pub mod lesson;
pub mod link;
mod named;
mod options;
mod parts;
mod selecting;
mod selection;
mod session;
mod sliders;
mod stepping;
pub mod values;

use std::rc::Rc;

pub use action::Action;
pub use commands::Commands;
pub use direction::Direction;
pub use fields::{Field, FieldKind};
pub use keys::Key;
pub(crate) use named::named;
pub use named::{Named, Stage, ThemeName};
pub use options::{AnyOptions, ViewOptions};
pub use parts::{Part, Parts};
pub use selection::{Origin, Selection};
pub use session::{Change, Pace, Session};
pub use sliders::Slider;
pub use stepping::Stepper;

/// The name of the one view that has a pane to itself. The others share the companion pane.
pub const LATTICE: &str = "lattice";

/// The one selection, and how each view looks at it.
#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub selection: Selection,
    /// An index without a class that a link talks about, while it shows another selection.
    pub asked: Option<u64>,
    /// The name of the view in the companion pane.
    pub view: &'static str,
    pub stage: Stage,
    /// `None` follows the system.
    pub theme: Option<ThemeName>,
    pub embed: bool,
    /// The parts that `hide` names. [`State::hidden_now`] has those that are out of sight.
    pub hidden: Parts,
    /// Whether hidden answers are shown until the selection changes. No link holds this.
    is_revealed: bool,
    pub lesson: Option<lesson::Place>,
    /// The lesson that is part of this copy of the page.
    pub enclosed: Option<Rc<lesson::Lesson>>,
    /// Each view's name and options.
    options: Vec<(&'static str, Box<dyn AnyOptions>)>,
}

impl State {
    /// The state in which a page with these views opens. It shows the first companion.
    pub fn new(options: Vec<(&'static str, Box<dyn AnyOptions>)>) -> Self {
        let mut names = options.iter().map(|&(name, _)| name);
        Self {
            selection: Selection::default(),
            asked: None,
            view: names.find(|&name| name != LATTICE).expect("there is a companion view"),
            stage: Stage::Both,
            theme: None,
            embed: false,
            hidden: Parts::default(),
            is_revealed: false,
            lesson: None,
            enclosed: None,
            options,
        }
    }

    /// The state with everything at its default.
    pub fn opening(&self) -> Self {
        let options = self.options.iter().map(|(name, options)| (*name, options.opening()));
        Self { enclosed: self.enclosed.clone(), ..Self::new(options.collect()) }
    }

    /// This state with another's theme and embedding. They belong to the room, so undo and lessons
    /// leave them alone.
    pub fn in_room_of(self, other: &Self) -> Self {
        Self { theme: other.theme, embed: other.embed, ..self }
    }

    /// Whether nothing has been done since the page opened, apart from a look at other tabs.
    pub fn is_untouched(&self) -> bool {
        *self == Self { view: self.view, theme: self.theme, ..self.opening() }
    }

    /// Whether any option of the view with this name is not at its default.
    pub fn has_own_options(&self, view: &str) -> bool {
        self.options.iter().any(|(name, options)| *name == view && **options != *options.opening())
    }

    /// The index in the J field, which the Index, Shapes and Survey views are about.
    pub fn index(&self) -> u64 {
        self.asked.unwrap_or(self.selection.lattice.index())
    }

    /// The value of the link's `view` key.
    pub fn view_name(&self) -> &'static str {
        if self.stage == Stage::Lattice { LATTICE } else { self.view }
    }
}

#[cfg(test)]
pub mod tests;
