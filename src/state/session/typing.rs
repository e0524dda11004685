//! What is typed into the fields of numbers and into Find.

use super::{Change, Pace, Session};
use crate::{
    notation::find,
    state::{
        Field, FieldKind,
        fields::{self, FieldFault, FieldTexts},
        find::action_of,
    },
};

impl Session {
    pub fn type_in(&mut self, field: Field) -> Change {
        self.field_texts.set_typing(Some(field));
        Change::None
    }

    /// Has every field show the state again.
    pub fn revert_fields(&mut self) -> Change {
        self.field_texts = FieldTexts::default();
        self.found = None;
        Change::None
    }

    /// Applies a group of fields, of which one has been committed.
    pub fn commit(&mut self, group: &[Field], committed: &Field) -> Change {
        self.field_texts.set_typing(None);
        let text = &committed.text;
        let blame = |why| FieldFault { id: committed.id.clone(), why };
        let found = (committed.kind == FieldKind::Find).then(|| find::read(text));
        let action = match &found {
            Some(found) => action_of(found, text).map_err(blame),
            None => fields::action(group, committed),
        };
        match action.and_then(|action| self.state.after([action]).map_err(blame)) {
            Ok(next) => {
                let change = self.enter(next, Pace::Step);
                self.found = found.map(|found| (text.clone(), found));
                change
            }
            Err(FieldFault { id, why }) => {
                self.problems.clear();
                self.field_texts.refuse(group, &id, &why);
                Change::None
            }
        }
    }

    /// Does as if the text had been typed into Find, and Enter pressed.
    pub fn find(&mut self, text: String) -> Change {
        let field = Field { id: "find".into(), kind: FieldKind::Find, text };
        self.commit(std::slice::from_ref(&field), &field)
    }
}
