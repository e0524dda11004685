use super::arc::classes_in_sight;
use crate::{
    render::data::Table,
    state::State,
    views::common::{Work, class_table},
};

/// The classes in sight on the arc.
pub fn table(state: &State, _: &Work) -> Result<Table, String> {
    Ok(class_table("angles", classes_in_sight(state)))
}
