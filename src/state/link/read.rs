//! From a link to a state.

use super::{LESSON_KEYS, MAX_LENGTH, MAX_LENGTH_WITH_OWN, SELECTION_KEYS, key_names, repair};
use crate::{
    notation::number,
    state::{Action, Parts, State},
};

/// The state that a link describes, and a message for each value that could not be used.
///
/// What the link leaves out takes its default. Only if none of its selection can be used is the
/// `current` selection kept. A link that is too long, or whose own lesson cannot be read, changes
/// nothing.
pub fn read(link: &str, current: &State) -> (State, Vec<String>) {
    match Reader::new(link, current).and_then(Reader::with_lesson) {
        Ok(reader) => reader.picture(current),
        Err(problem) => (current.clone(), vec![problem]),
    }
}

/// As [`read`], for the scene of a lesson's step. What cannot be used takes its default, so that a
/// step looks the same from wherever it is reached.
pub fn read_scene(link: &str, current: &State) -> (State, Vec<String>) {
    let opening = current.opening();
    let mut reader = match Reader::new(link, &opening) {
        Ok(reader) => reader,
        Err(problem) => return (opening, vec![problem]),
    };
    if reader.has_any(&LESSON_KEYS) {
        reader.problems.push("A scene cannot hold another lesson, so that was left out.".into());
    }
    reader.picture(&opening)
}

struct Reader {
    entries: Vec<(String, String)>,
    state: State,
    problems: Vec<String>,
}

impl Reader {
    fn new(link: &str, current: &State) -> Result<Self, String> {
        let length =
            link.trim_start_matches('#').chars().filter(|c| !matches!(c, '\r' | '\n')).count();
        let too_long = || {
            format!(
                "The link is too long: the limit is {MAX_LENGTH} characters, or 32,000 with a lesson inside."
            )
        };
        if length > MAX_LENGTH_WITH_OWN {
            return Err(too_long());
        }
        let entries = repair::entries(link, current);
        let reader = Self { entries, state: current.opening(), problems: Vec::new() };
        if length > MAX_LENGTH && reader.value("own").is_none() {
            return Err(too_long());
        }
        Ok(reader)
    }

    /// Goes to the link's place in a lesson. A page with a lesson of its own opens at its start.
    fn with_lesson(mut self) -> Result<Self, String> {
        let is_blank = key_names(&self.state).all(|key| {
            matches!(key, "theme" | "embed" | "step" | "answer") || self.value(key).is_none()
        });
        if let Some(packed) = self.value("own").map(String::from) {
            let refusal = |why| format!("The lesson in this link could not be opened. {why}");
            self.state.run("own", &packed).map_err(refusal)?;
        } else if is_blank && self.state.enclosed.is_some() {
            self.state.run("lesson", "own")?;
        } else {
            self.apply("lesson");
        }
        if self.state.lesson.is_some() {
            self.apply("step");
            self.apply("answer");
        }
        Ok(self)
    }

    fn picture(mut self, current: &State) -> (State, Vec<String>) {
        let chooses = self.has_any(&SELECTION_KEYS);
        if chooses {
            // The link is a whole picture, so the step's own scene must not show through.
            self.state = State { lesson: self.state.lesson, ..current.opening() };
        }
        let keys = current.keys().filter(|key| key.write.is_some() && key.name != "hide");
        let (early, late): (Vec<_>, Vec<_>) = keys.partition(|key| key.is_early);
        for key in early {
            self.apply(key.name);
        }
        if chooses && !self.selection() {
            self.state.select(current.selection);
        }
        self.apply("member");
        for key in late {
            self.apply(key.name);
        }
        self.hidden_parts();
        (self.state, self.problems)
    }

    /// The last one wins, so the hash overrides the query.
    fn value(&self, key: &str) -> Option<&str> {
        self.entries.iter().rev().find(|(name, _)| name == key).map(|(_, value)| &value[..])
    }

    fn has_any(&self, keys: &[&str]) -> bool {
        keys.iter().any(|key| self.value(key).is_some())
    }

    fn complain(&mut self, key: &str, problem: &str) {
        let key = if key == "j" { "J" } else { key };
        self.problems.push(format!("The link’s {key} was left out. {problem}"));
    }

    /// Whether the key is there and its value was used.
    fn apply(&mut self, key: &str) -> bool {
        let Some(value) = self.value(key).map(String::from) else { return false };
        self.state.run(key, &value).inspect_err(|problem| self.complain(key, problem)).is_ok()
    }

    fn positive(&mut self, key: &str) -> Option<u64> {
        number::positive(self.value(key)?).inspect_err(|problem| self.complain(key, problem)).ok()
    }

    /// Whether any of the selection's keys was used.
    fn selection(&mut self) -> bool {
        if self.apply("basis") {
            return true;
        }
        let has_found = self.apply("find");
        let has_pair = self.pair();
        self.apply("j") || has_pair || has_found
    }

    /// m and n go in together: one at a time could pass through a pair that is refused.
    fn pair(&mut self) -> bool {
        let (m, n) = (self.positive("m"), self.positive("n"));
        if m.is_none() && n.is_none() {
            return false;
        }
        let outcome = self.state.apply(Action::Pair(m, n));
        outcome.inspect_err(|problem| self.complain("pair", problem)).is_ok()
    }

    /// An unknown part does not cost the link its other parts.
    fn hidden_parts(&mut self) {
        let Some((parts, problems)) = self.value("hide").map(Parts::read) else { return };
        self.state.set_hidden(parts);
        if let Some(problem) = problems.first() {
            self.problems.push(format!("The link would hide an unknown part. {problem}"));
        }
    }
}
