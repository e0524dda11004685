use super::layout::nodes;
use crate::{
    render::data::Table,
    state::State,
    views::common::{Work, class_table},
};

/// The nodes that are expanded into view.
pub fn table(state: &State, _: &Work) -> Result<Table, String> {
    Ok(class_table("tree", nodes(state, false).into_iter().map(|node| node.class).collect()))
}
