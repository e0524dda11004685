//! Text in a field that is not part of the state: it is still being typed, or it was refused.

use super::{Action, values};
use crate::notation::{
    find::{self, Found},
    number,
};

/// A text field and what it holds.
#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    pub id: String,
    /// The command that its text is for. Fields with one key commit together, so that a value
    /// refused for now still counts once its partners have changed: from (2, 1), n = 4 is refused,
    /// and then m = 5 gives (5, 4).
    pub key: String,
    pub text: String,
}

impl Field {
    /// Pasted text with its line breaks, which a field cannot hold, written as `;`.
    pub fn on_one_line(text: &str) -> String {
        let lines = text.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty());
        lines.fold(String::new(), |mut joined, line| {
            if !joined.is_empty() {
                joined +=
                    if joined.ends_with([',', ';', '[', '{', '(', '\\']) { " " } else { "; " };
            }
            joined + line
        })
    }

    /// What Find makes of a selection's field whose text is not a number. One that only has a
    /// doubtful separator, as `1,92` does, is better told so.
    pub fn found(&self) -> Option<Found> {
        let is_numeral = self.text.trim().chars().all(|c| c.is_ascii_digit() || ".,".contains(c))
            && self.text.matches(',').count() < 2;
        let is_other = !is_numeral && number::integer(&self.text).is_err();
        (is_other && ["pair", "j", "basis"].contains(&&self.key[..]))
            .then(|| find::read(&self.text).ok())?
    }
}

#[derive(Default)]
pub struct Drafts {
    typing: Option<Field>,
    /// Each with its error, unless a later refusal in its group has taken that over.
    refused: Vec<(Field, Option<String>)>,
}

impl Drafts {
    /// What a field shows in place of the state's value.
    pub fn text(&self, id: &str) -> Option<&str> {
        let mut all = self.typing.iter().chain(self.refused.iter().map(|(field, _)| field));
        all.find(|field| field.id == id).map(|field| &field.text[..])
    }

    pub fn is_typing_in(&self, id: &str) -> bool {
        self.typing.as_ref().is_some_and(|field| field.id == id)
    }

    /// The fields that are in error, each with its message.
    pub fn errors(&self) -> impl Iterator<Item = (&Field, &str)> {
        self.refused.iter().filter_map(|(field, error)| Some((field, error.as_deref()?)))
    }

    pub fn set_typing(&mut self, field: Option<Field>) {
        self.typing = field;
    }

    /// Keeps a group's texts, and puts the error on one of its fields.
    pub(super) fn refuse(&mut self, group: &[Field], id: &str, why: &str) {
        self.refused.retain(|(old, _)| group.iter().all(|field| field.id != old.id));
        let marked = |field: &Field| (field.clone(), (field.id == id).then(|| why.into()));
        self.refused.extend(group.iter().map(marked));
    }

    /// After a change, only a number that is still being typed is kept.
    pub(super) fn tidy(&mut self) {
        self.refused.clear();
        self.typing.take_if(|field| field.key == "find");
    }
}

/// The action of a group of fields, one of which is committed; or the wrong field's id, and why.
pub fn action<'a>(group: &'a [Field], committed: &str) -> Result<Action, (&'a str, String)> {
    let command = |field: &Field, value: String| {
        let key = field.key.clone();
        Action::Edit(Box::new(move |state| state.run(&key, &value)))
    };
    let blame = |field: &'a Field| move |why| (&field.id[..], why);
    let own = group.iter().find(|field| field.id == committed && field.key == "basis");
    if let Some((field, entries)) =
        own.and_then(|field| Some((field, find::four_integers(&field.text)?)))
    {
        // A whole matrix in one field fills all four.
        return Ok(command(field, values::list(entries)));
    }
    match group {
        [field] => Ok(command(field, field.text.clone())),
        [m, n] if m.key == "pair" => {
            // If the other field cannot be read, the selection's own value stands in for it.
            let [m, n] = [m, n].map(|field| match number::positive(&field.text) {
                Err(why) if field.id == committed => Err(blame(field)(why)),
                value => Ok(value.ok()),
            });
            Ok(Action::Pair(m?, n?))
        }
        _ => {
            let read = |field: &'a Field| number::integer(&field.text).map_err(blame(field));
            let numbers: Vec<_> = group.iter().map(read).collect::<Result<_, _>>()?;
            Ok(command(&group[0], values::list(numbers)))
        }
    }
}
