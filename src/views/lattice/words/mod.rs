//! What stands round the figure: the heading, a sentence, the controls and three drawers.

mod controls;
mod facts;
mod heading;
mod reduction;
mod sentence;
mod switches;
mod tools;

use super::options::{Layer, Options};
use crate::{
    state::ViewOptions,
    views::{Drawer, LessonTool, Words, common::Context},
};

/// Their ids are their own, as the row and the drawers may be in the page as well.
const TOOLS: &[LessonTool] = &[
    LessonTool {
        name: "turn",
        markup: |context| controls::turn_button(context.state, "step-turn"),
    },
    LessonTool {
        name: "keep",
        markup: |context| controls::keep_switch(context.state, "step-keep"),
    },
    LessonTool {
        name: "members",
        markup: |context| controls::members_checkbox(context.state, "step-members"),
    },
    LessonTool { name: "twist", markup: |context| controls::twist_stepper(context.state) },
    LessonTool {
        name: "reduce",
        markup: |context| reduction::controls(context, "step-play", "step-reduction"),
    },
    LessonTool {
        name: "mirror",
        markup: |context| controls::mirror_button(context.state, "step-mirror"),
    },
];

pub fn words(context: &Context) -> Words {
    let state = context.state;
    let options = Options::of(state);
    Words {
        heading: heading::heading(state),
        sentence: sentence::sentence(context),
        controls: controls::row(state),
        tools: TOOLS,
        drawers: vec![
            Drawer::new("layers", "Layers", switches::layers)
                .shows_givens()
                .while_closed(switches::layers)
                .wanted(options.has(Layer::Interference)),
            Drawer::new("facts", "Facts", facts::explained).while_closed(facts::bare),
            Drawer::new("tools", "Tools", tools::tools)
                .shows_givens()
                .while_closed(tools::tools)
                .wanted(options.steps_done().is_some()),
        ],
    }
}
