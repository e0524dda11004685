//! Text in a field that is not part of the state: it is still being typed, or it was refused.

use hexwell::math::Eisenstein;

use super::{Action, Commands, values};
use crate::notation::{
    find::{self, Offer, Target},
    number,
};

/// What a field's text is for. Fields of one kind commit together, so that a value refused for now
/// still counts once its partners have changed: from (2, 1), n = 4 is refused, and then m = 5 gives
/// (5, 4).
#[derive(Clone, Debug, PartialEq)]
pub enum FieldKind {
    /// m or n.
    Pair,
    Index,
    /// One of the four coordinates of a basis.
    Basis,
    Find,
    /// The value of a view's key, or one of its integers.
    ViewKey(String),
}

impl FieldKind {
    /// Reads a field's `data-key`.
    pub fn from_key(key: &str) -> Self {
        match key {
            "pair" => Self::Pair,
            "j" => Self::Index,
            "basis" => Self::Basis,
            "find" => Self::Find,
            key => Self::ViewKey(key.into()),
        }
    }
}

/// A text field and what it holds.
#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    pub id: String,
    pub kind: FieldKind,
    pub text: String,
}

impl Field {
    /// Pasted text with a sign for its line breaks, which a field cannot hold. The sign is read just
    /// as a line break is.
    pub fn on_one_line(text: &str) -> String {
        let lines = text.trim().split(['\n', '\r']).map(|line| line.trim_matches(' '));
        let lines: Vec<_> = lines.filter(|line| !line.is_empty()).collect();
        lines.join(&number::LINE_BREAK.to_string())
    }

    /// The lattices that Find sees in a selection's field whose text is not a number. One that only
    /// has a doubtful separator, as `1,92` does, is better told so.
    pub fn offers(&self) -> Vec<Offer> {
        let is_numeral = self.text.trim().chars().all(|c| c.is_ascii_digit() || ".,".contains(c))
            && self.text.matches(',').count() < 2;
        let selects = matches!(self.kind, FieldKind::Pair | FieldKind::Index | FieldKind::Basis);
        if !selects || is_numeral || number::integer(&self.text).is_ok() {
            return Vec::new();
        }
        let mut found = find::read(&self.text);
        if !found.is_understood() {
            // The 12 of `12a` is a slip of the finger, and no guess at an index.
            found.offers.retain(|offer| !matches!(offer.reading.target, Target::Index(_)));
        }
        found.into_offers("as Find reads it")
    }
}

/// The texts that fields show in place of the state's values.
#[derive(Default)]
pub struct FieldTexts {
    typing: Option<Field>,
    /// Each with its error, unless a later refusal in its group has taken that over.
    refused: Vec<(Field, Option<String>)>,
}

impl FieldTexts {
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
        self.typing.take_if(|field| field.kind == FieldKind::Find);
    }
}

/// Why a group of fields is refused, and the id of the field that is to blame.
pub struct FieldFault {
    pub id: String,
    pub why: String,
}

/// The action of a group of fields, one of which has been committed.
pub fn action(group: &[Field], committed: &Field) -> Result<Action, FieldFault> {
    match &committed.kind {
        FieldKind::Pair => pair_action(group, committed),
        FieldKind::Index => read(committed, number::positive).map(Action::Index),
        FieldKind::Basis => basis_action(group, committed),
        FieldKind::Find => read(committed, super::find::action),
        FieldKind::ViewKey(key) if group.len() == 1 => {
            Ok(Action::Commands(Commands::one(key, &committed.text)))
        }
        FieldKind::ViewKey(key) => {
            let key = key.clone();
            let numbers = integers(group)?;
            Ok(Action::Edit(Box::new(move |state| state.run_with_integers(&key, &numbers))))
        }
    }
}

fn read<T>(field: &Field, reader: fn(&str) -> Result<T, String>) -> Result<T, FieldFault> {
    reader(&field.text).map_err(|why| FieldFault { id: field.id.clone(), why })
}

fn integers(group: &[Field]) -> Result<Vec<i64>, FieldFault> {
    group.iter().map(|field| read(field, number::integer)).collect()
}

/// If the other field cannot be read, the selection's own value stands in for it.
fn pair_action(group: &[Field], committed: &Field) -> Result<Action, FieldFault> {
    read(committed, number::positive)?;
    let value = |at: usize| number::positive(&group.get(at)?.text).ok();
    Ok(Action::Pair(value(0), value(1)))
}

/// A whole matrix in one field fills all four.
fn basis_action(group: &[Field], committed: &Field) -> Result<Action, FieldFault> {
    let [x1, y1, x2, y2] = match find::four_integers(&committed.text) {
        Some(entries) => entries,
        None => values::exactly(&integers(group)?)
            .map_err(|why| FieldFault { id: committed.id.clone(), why })?,
    };
    Ok(Action::Basis([Eisenstein::new(x1, y1), Eisenstein::new(x2, y2)]))
}
