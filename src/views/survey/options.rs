//! What the Survey view remembers, and its link keys.

use hexwell::math::{Error, MAX_SURVEY};

use super::window::IndexWindow;
use crate::{
    notation::number::{integers, positive},
    state::{
        Key, Named, State, ViewOptions, named,
        values::{exactly, list, optional},
    },
};

/// The last index of the shortest range that the survey picks by itself.
pub const SHORTEST_RANGE: u64 = 200;
/// Over more indices than this, bars would run together into a wall.
const MOST_BARS: u64 = 1000;

named! {
    /// Which indices the table lists.
    Filter { Attained = "attained", Ideal = "ideal", NonIdeal = "non-ideal", Several = "several" }
}

named! {
    /// What the chart plots.
    Quantity {
        Classes = "classes",
        Total = "total",
        Minimum = "minimum",
        Snr = "snr",
        Share = "share",
        Best = "best"
    }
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
    window: Option<IndexWindow>,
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
        Key::link("range", |state, text| set_range(state, integers(text)?), range_text)
            .with_integers(|state, numbers| set_range(state, exactly(numbers)?)),
        Key::link("filter", set_filter, |state| Self::of(state).filter.name().into()),
        Key::link("table", set_table_start, |state| optional(Self::of(state).table_from)),
        Key::link("chart", set_quantity, |state| Self::of(state).quantity.name().into()),
    ];
}

impl Options {
    pub fn set_window(&mut self, window: IndexWindow) {
        if self.window != Some(window) {
            self.window = Some(window);
            self.table_from = None;
        }
    }
}

/// The first and the last index of the survey.
pub fn range(state: &State) -> (u64, u64) {
    window(state).range()
}

pub fn window(state: &State) -> IndexWindow {
    let index = state.index();
    let is_past_shortest = SHORTEST_RANGE < index && index <= MAX_SURVEY;
    let last = if is_past_shortest { next_power_of_ten(index) } else { SHORTEST_RANGE };
    Options::of(state).window.unwrap_or(IndexWindow::of_indices(1, last))
}

/// The least power of ten that is at least an index above 1.
pub fn next_power_of_ten(index: u64) -> u64 {
    10u64.pow((index - 1).ilog10() + 1)
}

/// Whether the chart shows how the numbers of classes are spread, in place of a bar for each.
pub fn shows_spread(state: &State) -> bool {
    let (from, to) = range(state);
    Options::of(state).quantity == Quantity::Classes && to - from >= MOST_BARS
}

fn range_text(state: &State) -> String {
    let range = Options::of(state).window.map(IndexWindow::range);
    optional(range.map(|(from, to)| list([from, to])))
}

fn set_range(state: &mut State, ends: [i64; 2]) -> Result<(), String> {
    match ends.map(|end| end.max(0) as u64) {
        [0, _] | [_, 0] => Err(Error::ZeroIndex.to_string()),
        [from, to] if from.max(to) > MAX_SURVEY => Err(Error::SurveyTooLarge.to_string()),
        [from, to] if from > to => {
            Err(format!("The range starts at {from}, which is after its end, {to}."))
        }
        [from, to] => {
            Options::of_mut(state).set_window(IndexWindow::of_indices(from, to));
            Ok(())
        }
    }
}

fn set_filter(state: &mut State, text: &str) -> Result<(), String> {
    let options = Options::of_mut(state);
    options.filter = Filter::from_name(text)?;
    options.table_from = None;
    Ok(())
}

fn set_table_start(state: &mut State, text: &str) -> Result<(), String> {
    Options::of_mut(state).table_from = Some(positive(text)?);
    Ok(())
}

fn set_quantity(state: &mut State, text: &str) -> Result<(), String> {
    Options::of_mut(state).quantity = Quantity::from_name(text)?;
    Ok(())
}
