use super::{arc_chart::classes_in_sight, options::Options};
use crate::{
    render::data::Table,
    state::{State, ViewOptions},
    views::common::{Work, class_table},
};

/// The classes in sight on the arc.
pub fn table(state: &State, _: &Work) -> Result<Table, String> {
    Ok(class_table("angles", classes_in_sight(Options::of(state).arc)))
}
