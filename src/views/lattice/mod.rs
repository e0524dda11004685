//! The lattice pane: the selection among the points of the hexagonal lattice.

mod basis;
mod compare;
mod controls;
mod cosets;
mod facts;
mod figure;
mod framing;
mod gestures;
mod glide;
mod highlights;
mod hints;
mod keep;
mod labels;
mod layers;
mod members;
mod moire;
mod multiplier;
mod options;
mod points;
mod pose;
mod table;
mod tools;
mod twist;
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
pub(super) use points::parent;

/// The class of the pinned lattice, if one is pinned and it is well-rounded.
pub fn pinned_class(state: &State) -> Option<SimilarityClass> {
    options::Options::of(state).pinned?.class()
}

pub struct Lattice;

impl View for Lattice {
    fn about(&self) -> About {
        About {
            name: LATTICE,
            title: "Lattice",
            keyboard: || {
                html! {
                    "The arrows pan. After " kbd { "1" } " or " kbd { "2" } " they move that basis vector; after "
                    kbd { "P" } ", a marker that names each point. " kbd { "Esc" } " lets go. "
                    kbd { "<" } " and " kbd { ">" } " twist the moiré."
                }
            },
            zooms: true,
        }
    }

    fn options(&self) -> Box<dyn AnyOptions> {
        Box::<options::Options>::default()
    }

    fn draw(&self, scene: &Scene, figure: &mut Figure) {
        figure::draw(scene, figure);
    }

    fn respond(&self, scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
        gestures::respond(scene, gesture)
    }

    fn words(&self, context: &Context) -> Words {
        words::words(context)
    }

    fn table(&self, state: &State, _: &Work) -> Result<Table, String> {
        Ok(table::table(&state.selection))
    }

    fn handle_at(&self, scene: &Scene, point: Point, reach: f64) -> Option<Handle> {
        gestures::handle_at(scene, point, reach)
    }

    fn highlight_at(&self, scene: &Scene, point: Point) -> Highlight {
        highlights::at(scene, point)
    }
}
