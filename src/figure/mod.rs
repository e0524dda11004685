//! State to marks, and gestures back to actions. No browser code.
//!
//! A figure is described once, in CSS pixels, for the canvas and for every export.

pub mod conic;
pub mod index;
pub mod lattice;
pub mod shapes;
mod survey;
mod touch;
pub mod tree;

use kurbo::{Point, Rect, Size};

pub use crate::drawing::{Gesture, Handle, Key};
pub use touch::{Contacts, Report};

use crate::{
    drawing::{Entry, Figure, Legend, Theme},
    state::{Action, State, View},
    work::Work,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pane {
    Lattice,
    Companion,
}

impl Pane {
    pub const BOTH: [Self; 2] = [Self::Lattice, Self::Companion];

    /// The id of its element, and its name in the script API.
    pub fn name(self) -> &'static str {
        ["lattice", "companion"][self as usize]
    }
}

/// Everything that one pane's figure depends on.
#[derive(Clone, Copy)]
pub struct Scene<'a> {
    pub pane: Pane,
    pub state: &'a State,
    pub work: &'a Work,
    pub theme: &'a Theme,
    pub size: Size,
    /// Where the mouse hovers.
    pub pointer: Option<Point>,
    /// How far, from 0 to 1, the pinned lattice has turned into the selected one.
    pub morph: Option<f64>,
    /// Whether it moves on a machine that cannot keep up, so that small print is left out.
    pub hurried: bool,
}

/// A pane smaller than this is left blank.
const SMALLEST: f64 = 120.0;

impl Scene<'_> {
    fn view(&self) -> Option<View> {
        (self.pane == Pane::Companion).then_some(self.state.view)
    }

    pub fn has_room(&self) -> bool {
        self.size.min_side() >= SMALLEST
    }

    /// The figure less a legend of these entries, which stands beside the zoom buttons.
    fn above_legend(&self, entries: &[Entry]) -> Rect {
        let legend = Legend::new(entries, self.size, self.theme.scale, true);
        Rect::new(0.0, 0.0, self.size.width, legend.strip.y0 - 4.0 * self.theme.scale)
    }

    /// The figure, but for the dots that [`Figure::gather`] adds.
    pub fn figure(&self) -> Figure {
        let mut figure = Figure::new(self.size, self.theme);
        match self.view() {
            _ if !self.has_room() => {}
            None => lattice::draw(self, &mut figure),
            Some(View::Tree) => tree::draw(self, &mut figure),
            Some(View::Index) => index::draw(self, &mut figure),
            Some(View::Shapes) => shapes::draw(self, &mut figure),
            Some(View::Conic) => conic::draw(self, &mut figure),
            Some(View::Survey) => survey::draw(self, &mut figure),
        }
        figure
    }

    /// What a drag that starts here would move, within `reach` pixels. `None` pans.
    pub fn handle_at(&self, point: Point, reach: f64) -> Option<Handle> {
        match self.view() {
            _ if !self.has_room() => None,
            None => lattice::handle_at(self, point, reach),
            Some(View::Shapes) => shapes::handle_at(self, point, reach),
            Some(View::Conic) => conic::handle_at(self, point, reach),
            Some(_) => None,
        }
    }

    /// The actions that a gesture comes to; none if the figure has no use for it.
    pub fn respond(&self, gesture: Gesture) -> Vec<Action> {
        let actions = match self.view() {
            _ if !self.has_room() => None,
            None => lattice::respond(self, gesture),
            Some(View::Tree) => tree::respond(self, gesture),
            Some(View::Index) => index::respond(self, gesture),
            Some(View::Shapes) => shapes::respond(self, gesture),
            Some(View::Conic) => conic::respond(self, gesture),
            Some(View::Survey) => survey::respond(self, gesture),
        };
        actions.unwrap_or_default()
    }
}

/// The item whose cost is least.
fn least<T>(items: impl Iterator<Item = T>, cost: impl Fn(&T) -> f64) -> Option<T> {
    let mut best = (f64::INFINITY, None);
    for item in items {
        let cost = cost(&item);
        if cost < best.0 {
            best = (cost, Some(item));
        }
    }
    best.1
}

#[cfg(test)]
mod tests;
