//! What the Index view remembers, and its link key.

use hexwell::math::Index;

use crate::{
    drawing::Role,
    state::{Action, Key, Named, State, ViewOptions, named, values},
    views::common::Scene,
};

named! {
    /// How the figure shows the classes.
    Presentation { Gallery = "tiles", Chart = "chart" }
}

impl Presentation {
    /// The one that is drawn. The chart is all answer, since it ranks the classes by their height.
    pub fn of(scene: &Scene) -> Self {
        let chosen = Options::of(scene.state).presentation;
        scene.theme.keeps(Role::Answer, chosen).unwrap_or(Self::Gallery)
    }
}

/// The gallery's page is that of the selection, so it need not be remembered.
#[derive(Clone, Debug, PartialEq)]
pub struct Options {
    pub presentation: Presentation,
}

impl Default for Options {
    fn default() -> Self {
        Self { presentation: Presentation::Gallery }
    }
}

impl ViewOptions for Options {
    const KEYS: &'static [Key] = &[
        Key::link("classes", set_presentation, |state| Self::of(state).presentation.name().into()),
        Key::command("rank", select_rank),
    ];
}

fn set_presentation(state: &mut State, text: &str) -> Result<(), String> {
    Options::of_mut(state).presentation = Presentation::from_name(text)?;
    Ok(())
}

fn select_rank(state: &mut State, text: &str) -> Result<(), String> {
    let classes = Index::new(state.index()).map_err(|error| error.to_string())?.classes();
    let family = classes.get(values::position(text)?).ok_or("The index has fewer classes.")?;
    state.apply(Action::ClassAtIndex(family.class()))
}
