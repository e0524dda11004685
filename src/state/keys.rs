//! `key=value` commands: the vocabulary that links, buttons, fields and sliders share.

use std::rc::Rc;

use super::{
    Action, Direction, LATTICE, Named, Part, Parts, Stage, State, Stepper, ThemeName, find,
    lesson::{Place, Provenance, packed},
    values::{self, is_word, optional},
};
use crate::notation::number::{integers, positive, quoted};

type Read = fn(&mut State, &str) -> Result<(), String>;
type ReadIntegers = fn(&mut State, &[i64]) -> Result<(), String>;
type Write = fn(&State) -> String;

/// One word of the vocabulary: how its value is applied, and how a link writes it.
pub struct Key {
    /// In lower case.
    pub name: &'static str,
    read: Read,
    read_integers: Option<ReadIntegers>,
    /// A link leaves the key out while this gives the same text as for the opening state.
    pub(super) write: Option<Write>,
    pub(super) is_early: bool,
}

impl Key {
    /// A key of links, and so a lasting promise. A link applies it after its selection.
    pub const fn link(name: &'static str, read: Read, write: Write) -> Self {
        Self { name, read, read_integers: None, write: Some(write), is_early: false }
    }

    /// A key that only the page's own controls send, or that links treat in a way of their own.
    pub const fn command(name: &'static str, read: Read) -> Self {
        Self { name, read, read_integers: None, write: None, is_early: false }
    }

    /// Lets a group of fields, each with one integer, give the key its value.
    pub const fn with_integers(self, read: ReadIntegers) -> Self {
        Self { read_integers: Some(read), ..self }
    }

    /// Has a link apply it before its selection, so that it can choose one if the link has none.
    pub const fn early(self) -> Self {
        Self { is_early: true, ..self }
    }
}

/// The keys that belong to no view.
const KEYS: &[Key] = &[
    Key::command("m", |state, text| state.apply(Action::Pair(Some(positive(text)?), None))),
    Key::command("n", |state, text| state.apply(Action::Pair(None, Some(positive(text)?)))),
    Key::command("j", |state, text| state.apply(Action::Index(positive(text)?))),
    Key::command("pair", |state, text| {
        let [m, n] = integers(text)?.map(i64::unsigned_abs);
        state.apply(Action::Pair(Some(m), Some(n)))
    }),
    Key::command("find", |state, text| state.apply(find::action(text)?)),
    Key::command("span", |state, text| state.apply(Action::Span(values::basis(text)?))),
    Key::command("class", |state, text| state.apply(Action::Class(values::class(text)?))),
    Key::command("row", |state, text| state.apply(Action::ClassAtIndex(values::class(text)?))),
    Key::command("member", |state, text| state.apply(Action::Member(values::position(text)?))),
    Key::command("basis", |state, text| state.apply(Action::Basis(values::basis(text)?))),
    Key::command("next", |state, text| {
        state.apply(Action::Step(Stepper::from_name(text)?, Direction::Forward))
    }),
    Key::command("previous", |state, text| {
        state.apply(Action::Step(Stepper::from_name(text)?, Direction::Backward))
    }),
    Key::command("lesson", open_lesson),
    Key::command("step", |state, text| {
        let place = state.lesson.as_ref().ok_or("No lesson is open.")?;
        state.apply(Action::Lesson(place.at_step(values::position(text)?)))
    }),
    Key::command("own", |state, text| {
        let lesson = Rc::new(packed::unpack(text)?);
        state.apply(Action::Lesson(Place::start(lesson, Provenance::Sent)))
    }),
    Key::command("reveal", |state, _| state.apply(Action::Reveal)),
    Key::command("answer", |state, text| state.apply(Action::Answer(values::position(text)?))),
    Key::link(
        "asked",
        |state, text| state.ask_about(positive(text)?).map_err(|error| error.to_string()),
        |state| optional(state.asked),
    ),
    Key::link("companion", show, |state| {
        let hidden = state.stage == Stage::Lattice && state.view != state.opening().view;
        optional(hidden.then_some(state.view))
    }),
    // Every link has this one, next to its selection.
    Key::link("view", show, |_| String::new()),
    Key::link(
        "stage",
        |state, text| Stage::from_name(text).map(|stage| state.stage = stage),
        |state| optional((state.stage == Stage::Companion).then(|| state.stage.name())),
    ),
    Key::link(
        "theme",
        |state, text| {
            let chosen = (!is_word(text, "system")).then(|| ThemeName::from_name(text));
            chosen.transpose().map(|theme| state.theme = theme)
        },
        |state| optional(state.theme.map(Named::name)),
    ),
    Key::link(
        "embed",
        |state, text| {
            state.embed = is_word(text, "") || bool::from_name(text)?;
            Ok(())
        },
        |state| state.embed.name().into(),
    ),
    // A link reads this one for itself, so that an unknown part does not cost it the others.
    Key::link(
        "hide",
        |state, text| {
            let (parts, problems) = Parts::read(text);
            state.set_hidden(parts);
            problems.into_iter().next().map_or(Ok(()), Err)
        },
        |state| state.hidden.names(","),
    ),
    Key::command("toggle", |state, text| {
        let part = Part::from_name(text)?;
        state.set_hidden(state.hidden.with(part, !state.hidden.has(part)));
        Ok(())
    }),
];

/// A built-in lesson by its number, the page's `own` one, or `none`.
fn open_lesson(state: &mut State, text: &str) -> Result<(), String> {
    if is_word(text, "none") {
        return state.apply(Action::LeaveLesson);
    }
    let place = if is_word(text, "own") {
        let lesson =
            state.enclosed.clone().ok_or("This copy of the page has no lesson of its own.")?;
        Place::start(lesson, Provenance::Enclosed)
    } else {
        Place::start_of_built_in(values::position(text)?)?
    };
    state.apply(Action::Lesson(place))
}

/// Brings the view of this name into sight.
fn show(state: &mut State, text: &str) -> Result<(), String> {
    let names: Vec<_> = state.options.iter().map(|&(name, _)| name).collect();
    match names.iter().find(|name| is_word(text, name)) {
        None => return Err(format!("{} is not one of {}.", quoted(text), names.join(", "))),
        Some(&LATTICE) => state.stage = Stage::Lattice,
        Some(name) if state.stage == Stage::Lattice => {
            state.view = name;
            state.stage = Stage::Both;
        }
        Some(name) => state.view = name,
    }
    Ok(())
}

impl State {
    /// Every key, in the order in which a link applies them.
    pub(super) fn keys(&self) -> impl Iterator<Item = &'static Key> {
        KEYS.iter().chain(self.options.iter().flat_map(|(_, options)| options.keys()))
    }

    fn key(&self, name: &str) -> Result<&'static Key, String> {
        let key = self.keys().find(|key| key.name == name);
        key.ok_or_else(|| format!("{} is not a command.", quoted(name)))
    }

    /// Runs one command. If it is refused, the state is unchanged and the error says why.
    pub fn run(&mut self, name: &str, value: &str) -> Result<(), String> {
        let mut next = self.clone();
        (self.key(name)?.read)(&mut next, value)?;
        *self = next;
        Ok(())
    }

    /// Runs a command whose value comes from a group of fields.
    pub(super) fn run_with_integers(&mut self, name: &str, numbers: &[i64]) -> Result<(), String> {
        let read = self.key(name)?.read_integers;
        read.ok_or_else(|| format!("{} takes no list of numbers.", quoted(name)))?(self, numbers)
    }
}
