//! What the Survey view remembers, and its link keys.

use hexwell::math::{Error, MAX_SURVEY};

use super::window::Window;
use crate::{
    notation::number::{integers, positive},
    state::{
        Key, Named, State, ViewOptions, named,
        values::{exactly, list, optional},
    },
};

named! {
    /// Which indices the table lists.
    Filter { Attained = "attained", Ideal = "ideal", NonIdeal = "non-ideal", Several = "several" }
}

named! {
    /// What the chart plots.
    Quantity { Classes = "classes", Minimum = "minimum", Snr = "snr", Share = "share", Best = "best" }
}

impl Quantity {
    /// Whether it is plotted as a point for each index.
    pub fn has_dots(self) -> bool {
        matches!(self, Self::Minimum | Self::Snr)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Options {
    /// `None` is a round range that holds the index.
    window: Option<Window>,
    pub quantity: Quantity,
    pub filter: Filter,
    /// The index at which the table starts.
    pub table_from: Option<u64>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            window: None,
            quantity: Quantity::Classes,
            filter: Filter::Attained,
            table_from: None,
        }
    }
}

impl ViewOptions for Options {
    const KEYS: &'static [Key] = &[
        Key::link(
            "range",
            |state, text| set_range(state, integers(text)?),
            |state| {
                optional(
                    Self::of(state).window.map(|window| list(<[u64; 2]>::from(window.range()))),
                )
            },
        )
        .with_integers(|state, numbers| set_range(state, exactly(numbers)?)),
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
        Key::link(
            "chart",
            |state, text| {
                Quantity::from_name(text).map(|chosen| Self::of_mut(state).quantity = chosen)
            },
            |state| Self::of(state).quantity.name().into(),
        ),
    ];
}

impl Options {
    pub fn set_window(&mut self, window: Window) {
        if self.window != Some(window) {
            (self.window, self.table_from) = (Some(window), None);
        }
    }
}

/// The first and the last index of the survey.
pub fn range(state: &State) -> (u64, u64) {
    window(state).range()
}

pub fn window(state: &State) -> Window {
    let round = match state.index() {
        index @ 201..=MAX_SURVEY => 10u64.pow((index - 1).ilog10() + 1),
        _ => 200,
    };
    Options::of(state).window.unwrap_or(Window::round((1, round)))
}

fn set_range(state: &mut State, ends: [i64; 2]) -> Result<(), String> {
    match ends.map(|end| end.max(0) as u64) {
        [0, _] | [_, 0] => Err(Error::ZeroIndex.to_string()),
        [from, to] if from.max(to) > MAX_SURVEY => Err(Error::SurveyTooLarge.to_string()),
        [from, to] if from > to => {
            Err(format!("The range starts at {from}, which is after its end, {to}."))
        }
        [from, to] => Options::set(state, |options| options.set_window(Window::round((from, to)))),
    }
}
