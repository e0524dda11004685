//! The lattice pane: the selection among the points of the hexagonal lattice.
//!
//! Each part uses only those before it: the `options` and the selection come to one `mode`, which
//! is laid out on the `screen`, drawn as a list of `layers`, and changed by `gestures` and `keys`.

mod comparison;
mod figure;
mod gestures;
mod keys;
mod layers;
mod mode;
mod options;
mod screen;
mod table;
mod words;

use hexwell::math::SimilarityClass;
use kurbo::Point;
use maud::html;

use super::{
    About, View, Words,
    common::{Context, Highlight, Scene, Work},
};
use crate::{
    drawing::{Figure, Gesture, Handle},
    render::data::Table,
    state::{Action, AnyOptions, LATTICE, State, ViewOptions},
};
pub(super) use layers::hexagonal_lattice;
use options::Options;
use screen::Shown;

/// The class of the pinned lattice, if one is pinned and it is well-rounded.
pub fn pinned_class(state: &State) -> Option<SimilarityClass> {
    Options::of(state).pinned?.class()
}

pub struct Lattice;

impl View for Lattice {
    fn about(&self) -> About {
        About {
            name: LATTICE,
            title: "Lattice",
            keyboard: || {
                html! {
                    "The arrow keys pan. After " kbd { "U" } " or " kbd { "V" } " (or " kbd { "1" } " or " kbd { "2" }
                    ") they move the tip of that arrow; after " kbd { "P" } ", a marker that names each point. "
                    kbd { "Esc" } " lets go. " kbd { "<" } " and " kbd { ">" } " twist the moiré."
                }
            },
            zooms: true,
        }
    }

    fn options(&self) -> Box<dyn AnyOptions> {
        Box::<Options>::default()
    }

    fn draw(&self, scene: &Scene, figure: &mut Figure) {
        figure::draw(&Shown::new(scene), figure);
    }

    fn respond(&self, scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
        gestures::respond(&Shown::new(scene), gesture)
    }

    fn words(&self, context: &Context) -> Words {
        words::words(context)
    }

    fn table(&self, state: &State, _: &Work) -> Result<Table, String> {
        Ok(table::table(&state.selection))
    }

    fn handle_at(&self, scene: &Scene, point: Point, reach: f64) -> Option<Handle> {
        gestures::handle_at(&Shown::new(scene), point, reach)
    }

    fn highlight_at(&self, scene: &Scene, point: Point) -> Highlight {
        layers::highlight_at(&Shown::new(scene), point)
    }
}

#[cfg(test)]
mod tests;
