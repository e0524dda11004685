//! The classes of one index: the paper's three questions.

mod figure;
mod members;
mod options;
mod ranking;
mod table;
mod words;

use maud::html;

use super::{
    About, View, Words,
    common::{Context, Scene, Work},
};
use crate::{
    drawing::{Figure, Gesture},
    render::data::Table,
    state::{Action, AnyOptions, State},
};

pub struct Index;

impl View for Index {
    fn about(&self) -> About {
        About {
            name: "index",
            title: "Index",
            keyboard: html! { "The arrows go through the classes by rank." },
            stylesheet: include_str!("style.css"),
            zooms: false,
        }
    }

    fn options(&self) -> Box<dyn AnyOptions> {
        Box::<options::Options>::default()
    }

    fn draw(&self, scene: &Scene, figure: &mut Figure) {
        figure::draw(scene, figure);
    }

    fn respond(&self, scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
        figure::respond(scene, gesture)
    }

    fn words(&self, context: &Context) -> Words {
        words::words(context)
    }

    fn table(&self, state: &State, work: &Work) -> Result<Table, String> {
        table::table(state, work)
    }
}
