//! The tree of Eisenstein triples: the paper's Figure 3.

mod figure;
mod gestures;
mod layout;
mod marks;
mod options;
mod table;
mod words;

use maud::html;

use super::{
    About, View, Words,
    common::{Context, Highlight, Scene, Work},
};
use crate::{
    drawing::{Figure, Gesture},
    render::data::Table,
    state::{Action, AnyOptions, State},
};

pub struct Tree;

impl View for Tree {
    fn about(&self) -> About {
        About {
            name: "tree",
            title: "Tree",
            keyboard: html! { "The arrows go to the parent, a child or a neighbour. " kbd { "Enter" } " expands or collapses." },
            stylesheet: include_str!("style.css"),
            zooms: true,
        }
    }

    fn options(&self) -> Box<dyn AnyOptions> {
        Box::<options::Options>::default()
    }

    fn draw(&self, scene: &Scene, figure: &mut Figure) {
        marks::draw(scene, figure);
    }

    fn respond(&self, scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
        gestures::respond(scene, gesture)
    }

    fn highlight_at(&self, scene: &Scene, point: kurbo::Point) -> Highlight {
        let tree = figure::Tree::new(scene);
        let node = tree.nodes.iter().find(|node| tree.rect(node).contains(point));
        node.map_or_else(Highlight::default, |node| {
            Highlight::preview(node.class.minimal_sublattice())
        })
    }

    fn words(&self, context: &Context) -> Words {
        words::words(context.state)
    }

    fn table(&self, state: &State, work: &Work) -> Result<Table, String> {
        table::table(state, work)
    }
}

#[cfg(test)]
mod tests;
