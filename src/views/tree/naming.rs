//! What all three layouts say about a class.

use hexwell::math::SimilarityClass;

use crate::{
    notation::{
        names::{path_name, run_name},
        number::degrees,
    },
    state::State,
    views::common::Scene,
};

/// From this index on, a tooltip has no room for the path and the triple.
const LONG_INDEX: u64 = 100_000;

pub fn tooltip(class: SimilarityClass) -> String {
    let triple = class.triple().upper();
    let name = if class.index() < LONG_INDEX {
        format!("{}: {triple} is ", path_name(class))
    } else {
        String::new()
    };
    format!("{name}Γ{class}, index {}, angle {}", class.index(), degrees(class.degrees()))
}

/// The end of a figure's description.
pub fn selection(state: &State) -> String {
    let Some(class) = state.selection.class() else {
        return "No node is selected, as the sublattice is not well-rounded.".into();
    };
    let path: Vec<_> = class.path().into_iter().map(run_name).collect();
    let place =
        if path.is_empty() { "the root".into() } else { format!("reached by {}", path.join(", ")) };
    format!("Selected: {}, the class {class}, {place}.", class.triple().upper())
}

/// The class that is pointed at, here or anywhere else on the page.
pub fn previewed(scene: &Scene) -> Option<SimilarityClass> {
    scene.lit.preview?.class()
}

/// The number, with an ellipsis for its middle if it has many more digits than these.
pub fn abridged(value: u64, digits: usize) -> String {
    let text = value.to_string();
    if text.len() <= digits + 2 {
        return text;
    }
    format!("{}…{}", &text[..digits / 2], &text[text.len() - digits / 2..])
}
