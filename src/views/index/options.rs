//! What the Index view remembers, and its link key.

use hexwell::math::Index;

use crate::state::{Action, Key, Named, State, ViewOptions, named, values};

named! {
    Picture { Tiles = "tiles", Chart = "chart" }
}

/// The gallery's page is that of the selection, so it need not be remembered.
#[derive(Clone, Debug, PartialEq)]
pub struct Options {
    pub picture: Picture,
}

impl Default for Options {
    fn default() -> Self {
        Self { picture: Picture::Tiles }
    }
}

impl ViewOptions for Options {
    const KEYS: &'static [Key] = &[
        Key::link(
            "classes",
            |state, text| Picture::from_name(text).map(|to| Self::of_mut(state).picture = to),
            |state| Self::of(state).picture.name().into(),
        ),
        Key::command("rank", select_rank),
    ];
}

fn select_rank(state: &mut State, text: &str) -> Result<(), String> {
    let classes = Index::new(state.index()).map_err(|error| error.to_string())?.classes();
    let family = classes.get(values::position(text)?).ok_or("The index has fewer classes.")?;
    state.apply(Action::ClassAtIndex(family.class()))
}
