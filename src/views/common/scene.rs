use kurbo::{Point, Rect, Size};

use super::{Highlight, Work};
use crate::{
    drawing::{Figure, Gesture, Handle, Legend, LegendEntry, Motion, Omissions, Theme},
    state::{Action, Session, State},
    views::{self, Pane, View},
};

/// A pane smaller than this is left blank.
const SMALLEST: f64 = 120.0;

/// Everything that the words depend on.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub session: &'a Session,
    pub state: &'a State,
    pub work: &'a Work,
    /// The first row in sight of a long list, of which only the rows in sight are written.
    pub top_row: usize,
}

/// Everything that one pane's figure depends on.
#[derive(Clone, Copy)]
pub struct Scene<'a> {
    pub view: &'a dyn View,
    pub state: &'a State,
    pub work: &'a Work,
    pub theme: &'a Theme,
    pub motion: &'a Motion,
    pub size: Size,
    /// Where the mouse hovers.
    pub pointer: Option<Point>,
    /// What is pointed at, in either pane or in the words.
    pub lit: Highlight,
}

/// The figure of a state that need not be the page's own, as in a thumbnail or on a worksheet. It
/// is at rest, and has no handles.
pub fn still_figure(state: &State, pane: Pane, work: &Work, theme: &Theme, size: Size) -> Figure {
    let omissions = Omissions { aids: true, dims_text: false, ..views::omissions(state) };
    let scene = Scene {
        view: pane.view(state),
        state,
        work,
        theme: &Theme { omissions, ..*theme },
        motion: &Motion::default(),
        size,
        pointer: None,
        lit: Highlight::default(),
    };
    scene.figure().merged()
}

impl Scene<'_> {
    pub fn has_room(&self) -> bool {
        self.size.min_side() >= SMALLEST
    }

    /// The figure less a legend of these entries.
    pub fn above_legend(&self, entries: &[LegendEntry]) -> Rect {
        let legend = Legend::new(entries, self.size, self.theme);
        Rect::new(0.0, 0.0, self.size.width, legend.strip.y0 - 4.0 * self.theme.scale)
    }

    pub fn figure(&self) -> Figure {
        let mut figure = Figure::new(self.size, self.theme);
        if self.has_room() {
            self.view.draw(self, &mut figure);
        }
        if self.theme.omissions.answers {
            figure.tooltip = None;
            let title = self.view.about().title;
            figure.description =
                format!("The {title} view, without its results. {}", figure.givens);
        }
        figure
    }

    pub fn handle_at(&self, point: Point, reach: f64) -> Option<Handle> {
        if self.has_room() { self.view.handle_at(self, point, reach) } else { None }
    }

    /// What the mouse is on, if it is over this figure.
    pub fn highlight(&self) -> Option<Highlight> {
        let at = self.pointer?;
        self.has_room().then(|| self.view.highlight_at(self, at))
    }

    pub fn respond(&self, gesture: Gesture) -> Option<Vec<Action>> {
        if self.has_room() { self.view.respond(self, gesture) } else { None }
    }
}
