//! The space of similarity classes, and its well-rounded arc unrolled.

mod arc_chart;
mod domain;
mod domain_map;
mod figure;
mod gestures;
mod landmarks;
mod options;
mod shading;
mod shape_grid;
mod table;
mod words;
mod work;

use kurbo::Point;
use maud::html;

use super::{
    About, View, Words,
    common::{Context, Highlight, JobRequest, Scene, Work},
};
use crate::{
    drawing::{Figure, Gesture, Handle},
    render::data::Table,
    state::{Action, AnyOptions, State},
};

pub struct Shapes;

impl View for Shapes {
    fn about(&self) -> About {
        About {
            name: "shapes",
            title: "Shapes",
            keyboard: || {
                html! {
                    kbd { "←" } " " kbd { "→" } " go along the arc, and " kbd { "↑" } " " kbd { "↓" }
                    " through the shapes of this index. " kbd { "Enter" } " gives the next sublattice of the same shape."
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

    fn handle_at(&self, scene: &Scene, point: Point, reach: f64) -> Option<Handle> {
        gestures::handle_at(scene, point, reach)
    }

    fn highlight_at(&self, scene: &Scene, point: Point) -> Highlight {
        gestures::highlight_at(scene, point)
    }

    fn wanted_job(&self, state: &State, work: &Work) -> Option<JobRequest> {
        work::wanted_job(state, work)
    }
}

#[cfg(test)]
mod tests;
