//! What the Survey view remembers, and its link keys.

use hexwell::math::{Error, MAX_SURVEY};

use crate::{
    notation::number::{integers, positive},
    state::{
        Key, Named, State, ViewOptions, named,
        values::{list, optional},
    },
};

named! {
    /// Which indices the table lists.
    Filter { Attained = "attained", Ideal = "ideal", NonIdeal = "non-ideal", Several = "several" }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Options {
    /// `None` is a round range that holds the index.
    range: Option<(u64, u64)>,
    pub filter: Filter,
    /// The index at which the table starts.
    pub table_from: Option<u64>,
}

impl Default for Options {
    fn default() -> Self {
        Self { range: None, filter: Filter::Attained, table_from: None }
    }
}

impl ViewOptions for Options {
    const KEYS: &'static [Key] = &[
        Key::link("range", read_range, |state| {
            optional(Self::of(state).range.map(|(from, to)| list([from, to])))
        }),
        Key::link(
            "filter",
            |state, text| {
                let filter = Filter::from_name(text)?;
                Self::set(state, |options| (options.filter, options.table_from) = (filter, None))
            },
            |state| Self::of(state).filter.name().into(),
        ),
        Key::link(
            "table",
            |state, text| positive(text).map(|index| Self::of_mut(state).table_from = Some(index)),
            |state| optional(Self::of(state).table_from),
        ),
    ];
}

impl Options {
    pub fn set_range(&mut self, from: u64, to: u64) {
        (self.range, self.table_from) = (Some((from, to)), None);
    }
}

/// The first and the last index of the survey.
pub fn range(state: &State) -> (u64, u64) {
    let round = match state.index() {
        index @ 201..=MAX_SURVEY => 10u64.pow((index - 1).ilog10() + 1),
        _ => 200,
    };
    Options::of(state).range.unwrap_or((1, round))
}

fn read_range(state: &mut State, text: &str) -> Result<(), String> {
    match integers(text)?.map(|end| end.max(0) as u64) {
        [0, _] | [_, 0] => Err(Error::ZeroIndex.to_string()),
        [from, to] if from.max(to) > MAX_SURVEY => Err(Error::SurveyTooLarge.to_string()),
        [from, to] if from > to => {
            Err(format!("The range starts at {from}, which is after its end, {to}."))
        }
        [from, to] => Options::set(state, |options| options.set_range(from, to)),
    }
}
