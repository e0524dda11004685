//! The tree of Eisenstein triples, which is the paper's Figure 3, in three layouts.

mod broken;
mod descent;
mod fan;
mod following;
mod footer;
mod list;
mod marker;
mod naming;
mod options;
mod product;
mod tiles;
mod words;

use hexwell::math::{Generator, SimilarityClass};
use kurbo::Point;
use maud::html;

use super::{
    About, View, Words,
    common::{Context, Highlight, Scene, Work, class_table},
};
use crate::{
    drawing::{Figure, Gesture, Keystroke},
    render::data::Table,
    state::{Action, AnyOptions, State, ViewOptions},
};
use descent::Descent;
use options::{Options, TreeLayout};

pub struct Tree;

impl View for Tree {
    fn about(&self) -> About {
        About {
            name: "tree",
            title: "Tree",
            keyboard: || {
                html! {
                    "The arrows go to the next node or tile, and " kbd { "1" } " to " kbd { "5" }
                    " apply that matrix. " kbd { "Enter" } " goes towards the root, or in the list "
                    "expands or collapses."
                }
            },
            zooms: true,
        }
    }

    fn options(&self) -> Box<dyn AnyOptions> {
        Box::<Options>::default()
    }

    fn draw(&self, scene: &Scene, figure: &mut Figure) {
        let layout = Options::of(scene.state).layout;
        scene.motion.subject(layout as u8);
        figure.clip = footer::above(scene);
        match layout {
            TreeLayout::Fan => fan::draw(scene, figure),
            TreeLayout::Tiles => tiles::draw(scene, figure),
            TreeLayout::List => list::draw(scene, figure),
        }
        figure.description = format!("{} {}", figure.givens, naming::selection(scene.state));
        figure.givens += " The keys 1 to 5 apply a matrix to the selection.";
    }

    fn respond(&self, scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
        let selected = scene.state.selection.class();
        match (gesture, Options::of(scene.state).layout) {
            (Gesture::Tap(at), _) if !footer::above(scene).contains(at) => None,
            (Gesture::Key(Keystroke::Char(digit @ '1'..='5')), _) => {
                let generator = Generator::ALL[digit as usize - '1' as usize];
                Some(vec![Action::Class(selected?.child(generator)?)])
            }
            (_, TreeLayout::List) => list::respond(scene, gesture),
            (Gesture::Key(Keystroke::Enter), _) => {
                let descent = Descent::of(selected?);
                let next = descent.map_or(SimilarityClass::HEXAGONAL, |descent| descent.to);
                Some(vec![Action::Class(next)])
            }
            (_, TreeLayout::Fan) => fan::respond(scene, gesture),
            (_, TreeLayout::Tiles) => tiles::respond(scene, gesture),
        }
    }

    fn highlight_at(&self, scene: &Scene, point: Point) -> Highlight {
        if !footer::above(scene).contains(point) {
            return Highlight::default();
        }
        let class = match Options::of(scene.state).layout {
            TreeLayout::Fan => fan::class_at(scene, point),
            TreeLayout::Tiles => tiles::class_at(scene, point),
            TreeLayout::List => list::class_at(scene, point),
        };
        class.map(SimilarityClass::minimal_sublattice).map(Highlight::preview).unwrap_or_default()
    }

    fn words(&self, context: &Context) -> Words {
        words::words(context)
    }

    /// The nodes that the list has expanded, whichever layout is in sight.
    fn table(&self, state: &State, _: &Work) -> Result<Table, String> {
        Ok(class_table("tree", list::classes(state)))
    }
}

#[cfg(test)]
mod tests;
