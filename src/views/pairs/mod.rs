//! Theorem 1.1 as a map of all pairs (m, n).

mod curves;
mod figure;
mod gestures;
mod labels;
mod map;
mod options;
mod pair;
mod points;
mod region;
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

pub struct Pairs;

impl View for Pairs {
    fn about(&self) -> About {
        About {
            name: "pairs",
            title: "Pairs",
            keyboard: || {
                html! {
                    "The arrows go from class to class. " kbd { "Enter" }
                    " goes to the next class that a curve hits, or to the one that a pair repeats."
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

    fn table(&self, state: &State, work: &Work) -> Result<Table, String> {
        table::table(state, work)
    }

    fn handle_at(&self, scene: &Scene, point: Point, _reach: f64) -> Option<Handle> {
        gestures::selects_from(scene, point).then_some(Handle::Area(0))
    }

    fn highlight_at(&self, scene: &Scene, point: Point) -> Highlight {
        let pair = gestures::pair_at(scene, &map::shown(scene), point);
        let preview = pair.and_then(|pair| pair.lattice(scene.state.index()));
        Highlight { preview, ..Highlight::default() }
    }
}

#[cfg(test)]
mod tests;
