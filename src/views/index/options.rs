use crate::state::{Key, ViewOptions};

/// The view shows the selection's index, and remembers nothing of its own.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Options;

impl ViewOptions for Options {
    const KEYS: &'static [Key] = &[];
}
