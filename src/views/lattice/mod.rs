//! The lattice pane: the selection among the points of the hexagonal lattice.

mod basis;
mod compare;
mod facts;
mod figure;
mod gestures;
mod layers;
mod options;
mod points;
mod table;
mod tools;
mod words;

use kurbo::Point;
use maud::html;

use super::{
    About, View, Words,
    common::{Context, Scene, Work},
};
use crate::{
    drawing::{Figure, Gesture, Handle},
    render::data::Table,
    state::{Action, AnyOptions, LATTICE, State},
};
pub(super) use points::parent;

pub struct Lattice;

impl View for Lattice {
    fn about(&self) -> About {
        About {
            name: LATTICE,
            title: "Lattice",
            keyboard: html! {
                "The arrows pan. After " kbd { "1" } " or " kbd { "2" } " they move that basis vector; after "
                kbd { "P" } ", a marker that names each point. " kbd { "Esc" } " lets go."
            },
            stylesheet: include_str!("style.css"),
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
}
