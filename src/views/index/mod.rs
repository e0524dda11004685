//! The classes of one index: the paper's three questions.

mod card;
mod card_grid;
mod census;
mod chart;
mod entry;
mod gallery;
mod gestures;
mod members;
mod options;
mod rail;
mod ranking;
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
use entry::Entries;
use options::{Options, Presentation};

pub struct IndexView;

impl View for IndexView {
    fn about(&self) -> About {
        About {
            name: "index",
            title: "Index",
            keyboard: || {
                html! {
                    "The arrows, " kbd { "Home" } ", " kbd { "End" }
                    " and the page keys go through the classes, in the figure and in the table."
                }
            },
            zooms: false,
        }
    }

    fn options(&self) -> Box<dyn AnyOptions> {
        Box::<Options>::default()
    }

    fn draw(&self, scene: &Scene, figure: &mut Figure) {
        let entries = Entries::of(scene);
        let presentation = Presentation::of(scene);
        match presentation {
            Presentation::Gallery => gallery::draw(scene, &entries, figure),
            Presentation::Chart => chart::draw(scene, &entries, figure),
        }
        figure.description = entries.description(presentation);
        figure.givens = entries.givens();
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

    fn handle_at(&self, scene: &Scene, point: Point, _: f64) -> Option<Handle> {
        gestures::handle_at(scene, point)
    }

    fn highlight_at(&self, scene: &Scene, point: Point) -> Highlight {
        let entries = Entries::of(scene);
        let at = gestures::entry_at(scene, &entries, point);
        Highlight { term: None, preview: at.and_then(|at| entries.get(at).lattice()) }
    }
}

#[cfg(test)]
mod tests;
