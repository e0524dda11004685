//! Commands as the DOM holds them. They are read once, where they come in, and run by the state.

use super::State;

/// One or more `key=value`. Only [`State`] looks inside.
#[derive(Clone, Debug, PartialEq)]
pub struct Commands(Vec<(String, String)>);

impl Commands {
    /// Reads an attribute's text, which has `&` between its commands.
    pub fn parse(text: &str) -> Self {
        let split = |command: &str| {
            let (key, value) = command.split_once('=').unwrap_or((command, ""));
            (key.into(), value.into())
        };
        Self(text.split('&').map(split).collect())
    }

    /// An input's key with its value, which may hold any character.
    pub fn one(key: &str, value: &str) -> Self {
        Self(vec![(key.into(), value.into())])
    }

    pub(super) fn run(&self, state: &mut State) -> Result<(), String> {
        self.0.iter().try_for_each(|(key, value)| state.run(key, value))
    }
}
