//! The views, one folder each. `docs/architecture.md` says how to add one. No browser code.

pub mod common;
mod conic;
mod index;
mod lattice;
mod pairs;
mod shapes;
mod survey;
mod tree;

use kurbo::Point;
use maud::Markup;

use crate::{
    drawing::{Figure, Gesture, Handle, Omissions},
    render::data::Table,
    state::{Action, AnyOptions, Part, Stage, State},
};
use common::{Context, Highlight, JobRequest, Scene, Work};
pub use lattice::pinned_class;

/// The views of the companion pane, in the order of their tabs.
pub const COMPANIONS: &[&dyn View] = &[
    &tree::Tree,
    &pairs::Pairs,
    &index::IndexView,
    &shapes::Shapes,
    &conic::ConicView,
    &survey::SurveyView,
];

pub const LATTICE: &dyn View = &lattice::Lattice;

/// One way of showing the selection.
pub trait View {
    fn about(&self) -> About;

    /// Its part of the state at the start, which brings its link keys.
    fn options(&self) -> Box<dyn AnyOptions>;

    fn draw(&self, scene: &Scene, figure: &mut Figure);

    /// The actions that a gesture comes to; `None` if the figure has no use for it.
    fn respond(&self, scene: &Scene, gesture: Gesture) -> Option<Vec<Action>>;

    fn words(&self, context: &Context) -> Words;

    /// The table of its data exports.
    fn table(&self, state: &State, work: &Work) -> Result<Table, String>;

    /// What a drag that starts here would move, within `reach` pixels. `None` pans.
    fn handle_at(&self, _scene: &Scene, _point: Point, _reach: f64) -> Option<Handle> {
        None
    }

    /// What lights up while the mouse is at this point.
    fn highlight_at(&self, _scene: &Scene, _point: Point) -> Highlight {
        Highlight::default()
    }

    /// Long work that it needs, and whose answer is not in `work` yet.
    fn wanted_job(&self, _state: &State, _work: &Work) -> Option<JobRequest> {
        None
    }
}

/// What never changes about a view.
pub struct About {
    /// Its name in links and files.
    pub name: &'static str,
    pub title: &'static str,
    /// Its line in the list of keys. It is made on demand, as every frame looks views up by name.
    pub keyboard: fn() -> Markup,
    /// Whether its figure can be zoomed.
    pub zooms: bool,
}

/// What stands round a view's figure.
#[derive(Default)]
pub struct Words {
    /// Above the lattice. A companion has its tab there.
    pub heading: Markup,
    /// One row under the figure, beside the zoom buttons.
    pub controls: Markup,
    pub tools: &'static [LessonTool],
    /// Two lines at most, under those.
    pub sentence: Markup,
    pub drawers: Vec<Drawer>,
}

/// A single control, which a lesson's step can show in its panel while the rest is hidden.
pub struct LessonTool {
    pub name: &'static str,
    /// It is empty while the control could do nothing.
    pub markup: fn(&Context) -> Markup,
}

/// What is one click away. Companions share the id `details`, so it stays open from view to view.
pub struct Drawer {
    pub id: &'static str,
    pub title: &'static str,
    pub content: fn(&Context) -> Markup,
    /// What stays in the page while it is closed, for scripts to read.
    pub while_closed: fn(&Context) -> Markup,
    /// It opens by itself when this turns true.
    pub is_wanted: bool,
    /// Whether it is hidden with the answers.
    pub is_answer: bool,
}

impl Drawer {
    pub fn new(id: &'static str, title: &'static str, content: fn(&Context) -> Markup) -> Self {
        Self {
            id,
            title,
            content,
            while_closed: |_| Markup::default(),
            is_wanted: false,
            is_answer: true,
        }
    }

    pub fn while_closed(self, while_closed: fn(&Context) -> Markup) -> Self {
        Self { while_closed, ..self }
    }

    /// Has it stay while answers are hidden. Any result inside is then marked by
    /// [`answer`](crate::markup::answer).
    pub fn shows_givens(self) -> Self {
        Self { is_answer: false, ..self }
    }

    pub fn wanted(self, is_wanted: bool) -> Self {
        Self { is_wanted, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pane {
    Lattice,
    Companion,
}

impl Pane {
    pub const BOTH: [Self; 2] = [Self::Lattice, Self::Companion];

    /// The id of its element, and its name in the script API.
    pub fn name(self) -> &'static str {
        match self {
            Self::Lattice => "lattice",
            Self::Companion => "companion",
        }
    }

    pub fn view(self, state: &State) -> &'static dyn View {
        if self == Self::Lattice {
            return LATTICE;
        }
        let named = COMPANIONS.iter().find(|view| view.about().name == state.view);
        *named.expect("the state names only views that are registered")
    }

    pub fn is_in_sight(self, state: &State) -> bool {
        match state.stage {
            Stage::Both => true,
            Stage::Lattice => self == Self::Lattice,
            Stage::Companion => self == Self::Companion,
        }
    }
}

pub fn all() -> impl Iterator<Item = &'static dyn View> {
    [LATTICE].into_iter().chain(COMPANIONS.iter().copied())
}

/// The state of a page whose link is empty.
pub fn opening_state() -> State {
    State::new(all().map(|view| (view.about().name, view.options())).collect())
}

/// What the figures leave out in a state.
pub fn omissions(state: &State) -> Omissions {
    let hidden = state.hidden_now();
    Omissions {
        labels: hidden.has(Part::Labels),
        answers: hidden.has(Part::Answers),
        aids: false,
        dims_text: state.is_editing(),
    }
}

/// The long work that the views in sight still need.
pub fn wanted_job(state: &State, work: &Work) -> Option<JobRequest> {
    let mut shown = Pane::BOTH.into_iter().filter(|pane| pane.is_in_sight(state));
    shown.find_map(|pane| pane.view(state).wanted_job(state, work))
}

#[cfg(test)]
pub mod tests;
