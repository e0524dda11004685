use hexwell::math::Index;

use super::{
    options::{Options, range},
    work::survey,
};
use crate::{
    render::data::Table,
    state::{State, ViewOptions},
    views::common::{Work, family_table},
};

const MOST_ROWS: usize = 100_000;

/// The best class of each index that passes the filter.
pub fn table(state: &State, work: &Work) -> Result<Table, String> {
    let survey = survey(state, work).ok_or("The survey is not worked out yet.")?;
    let filter = Options::of(state).filter;
    let (from, to) = range(state);
    let passing = (from..=to).filter(|&index| survey.passes(index, filter));
    let indices: Vec<u64> = passing.take(MOST_ROWS + 1).collect();
    if indices.len() > MOST_ROWS {
        return Err(format!(
            "The table has too many rows: the limit is {MOST_ROWS}. Narrow the range or the filter."
        ));
    }
    let best = indices.into_iter().filter_map(|index| {
        let classes = Index::new(index).ok()?.classes();
        Some((*classes.first()?, classes.len()))
    });
    Ok(family_table("survey", "classCount", best))
}
