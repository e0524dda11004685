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
    views::{Drawer, Words, common::Context},
};

pub fn words(context: &Context) -> Words {
    let state = context.state;
    let options = Options::of(state);
    Words {
        heading: heading::heading(state),
        sentence: sentence::sentence(context),
        controls: controls::row(state),
        // Their ids are their own, as the row and the drawers may be in the page as well.
        tools: vec![
            ("turn", controls::turn_button(state, "step-turn")),
            ("keep", controls::keep_switch(state, "step-keep")),
            ("members", controls::members_checkbox(state, "step-members")),
            ("twist", controls::twist_stepper(state)),
            ("reduce", reduction::controls(context, "step-play", "step-reduction")),
            ("mirror", controls::mirror_button(state, "step-mirror")),
        ],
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
