//! How the answers change over a range of indices.

mod answers;
mod axes;
mod class_rows;
mod figure;
mod gestures;
mod histogram;
mod legend;
mod listing;
mod notes;
mod options;
mod plot;
mod row_layout;
mod series;
mod spread;
mod style;
mod table;
mod tally;
mod total_chart;
mod totals;
mod window;
mod words;
mod work;

use kurbo::Point;
use maud::html;

use super::{
    About, View, Words,
    common::{Context, Highlight, JobRequest, Scene, Work},
};
use crate::{
    drawing::{Figure, Gesture},
    render::data::Table,
    state::{Action, AnyOptions, State},
};

pub struct SurveyView;

impl View for SurveyView {
    fn about(&self) -> About {
        About {
            name: "survey",
            title: "Survey",
            keyboard: || {
                html! {
                    kbd { "←" } " " kbd { "→" } " go through the indices that work. "
                    kbd { "↑" } " " kbd { "↓" } " zoom."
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

    fn highlight_at(&self, scene: &Scene, point: Point) -> Highlight {
        gestures::highlight_at(scene, point)
    }

    fn wanted_job(&self, state: &State, work: &Work) -> Option<JobRequest> {
        work::wanted_job(state, work)
    }
}

#[cfg(test)]
mod tests;
