use crate::{
    render::data::Table,
    state::State,
    views::common::{IndexAnswers, Work, family_table},
};

/// Every class of the index, by rank.
pub fn table(state: &State, work: &Work) -> Result<Table, String> {
    let answers = IndexAnswers::of(state, work);
    let ranked = (0..answers.classes.len()).map(move |rank| (answers.classes[rank], rank + 1));
    Ok(family_table("classes", "rank", ranked))
}
