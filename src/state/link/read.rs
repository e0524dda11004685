use super::{MAX_LENGTH, SELECTION_KEYS, repair};
use crate::{
    notation::number,
    state::{Action, Parts, State},
};

/// The state that a link describes, and a message for each value that could not be used.
///
/// What the link leaves out takes its default. Only if none of its selection can be used is the
/// `current` selection kept; and a link that is too long changes nothing.
pub fn read(link: &str, current: &State) -> (State, Vec<String>) {
    if link.trim_start_matches('#').chars().nth(MAX_LENGTH).is_some() {
        let problem = format!("The link is too long: the limit is {MAX_LENGTH} characters.");
        return (current.clone(), vec![problem]);
    }
    let mut reader = Reader {
        entries: repair::entries(link, current),
        state: current.opening(),
        problems: Vec::new(),
    };
    let chooses = SELECTION_KEYS.iter().any(|key| reader.value(key).is_some());

    reader.lesson();
    if chooses {
        // The link is a whole picture, so the step's own scene must not show through.
        reader.state = State { lesson: reader.state.lesson, ..current.opening() };
    }
    let (early, late): (Vec<_>, Vec<_>) =
        current.keys().filter(|key| key.write.is_some()).partition(|key| key.is_early);
    for key in early {
        reader.apply(key.name);
    }
    if chooses && !reader.selection() {
        reader.state.select(current.selection);
    }
    reader.apply("member");
    for key in late.into_iter().filter(|key| key.name != "hide") {
        reader.apply(key.name);
    }
    reader.hidden_parts();
    (reader.state, reader.problems)
}

struct Reader {
    entries: Vec<(String, String)>,
    state: State,
    problems: Vec<String>,
}

impl Reader {
    /// The last one wins, so the hash overrides the query.
    fn value(&self, key: &str) -> Option<&str> {
        self.entries.iter().rev().find(|(name, _)| name == key).map(|(_, value)| &value[..])
    }

    fn complain(&mut self, key: &str, problem: &str) {
        let key = if key == "j" { "J" } else { key };
        self.problems.push(format!("The link’s {key} was left out. {problem}"));
    }

    fn run(&mut self, key: &str, action: Action) -> bool {
        self.state.apply(action).inspect_err(|problem| self.complain(key, problem)).is_ok()
    }

    /// Whether the key is there and its value was used.
    fn apply(&mut self, key: &str) -> bool {
        let Some(value) = self.value(key).map(String::from) else { return false };
        self.state.run(key, &value).inspect_err(|problem| self.complain(key, problem)).is_ok()
    }

    fn positive(&mut self, key: &str) -> Option<u64> {
        number::positive(self.value(key)?).inspect_err(|problem| self.complain(key, problem)).ok()
    }

    fn hidden_parts(&mut self) {
        let Some((parts, problems)) = self.value("hide").map(Parts::read) else { return };
        self.state.hidden = parts;
        if let Some(problem) = problems.first() {
            self.problems.push(format!("The link hides an unknown part. {problem}"));
        }
    }

    fn lesson(&mut self) {
        if self.apply("lesson")
            && let Some(place) = self.state.lesson
        {
            if let Some(step) = self.positive("step") {
                self.run("step", Action::Lesson(Some((place.lesson, step.min(1000) as usize - 1))));
            }
            self.apply("answer");
        }
    }

    /// Whether any of the selection's keys was used.
    fn selection(&mut self) -> bool {
        if self.apply("basis") {
            return true;
        }
        let found = self.apply("find");
        // m and n go in together: one at a time could pass through a pair that is refused.
        let (m, n) = (self.positive("m"), self.positive("n"));
        let paired = m.or(n).is_some() && self.run("pair", Action::Pair(m, n));
        self.apply("j") || paired || found
    }
}
