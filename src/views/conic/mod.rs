//! The paper's Figures 1 and 2, and any other conic.

mod curve;
mod figure;
mod gestures;
mod insets;
mod layout;
mod lines;
mod names;
mod options;
mod plane;
mod table;
mod words;

use kurbo::Point;
use maud::html;

use super::{
    About, View, Words,
    common::{Context, Highlight, Scene, Work},
};
use crate::{
    drawing::{Figure, Gesture, Handle},
    render::data::Table,
    state::{Action, AnyOptions, State},
};

pub struct ConicView;

impl View for ConicView {
    fn about(&self) -> About {
        About {
            name: "conic",
            title: "Conic",
            keyboard: || html! { "The arrows turn the line." },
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

    fn table(&self, state: &State, work: &Work) -> Result<Table, String> {
        table::table(state, work)
    }

    fn handle_at(&self, scene: &Scene, point: Point, reach: f64) -> Option<Handle> {
        gestures::handle_on(&plane::Plane::new(scene), point, reach)
    }

    fn highlight_at(&self, scene: &Scene, point: Point) -> Highlight {
        gestures::highlight_at(scene, point)
    }
}

#[cfg(test)]
mod tests;
