//! What is typed into the fields of numbers and into Find.

use super::{Change, Pace, Session};
use crate::{
    notation::find,
    state::{
        Field, FieldKind,
        fields::{self, Drafts, Refusal},
    },
};

impl Session {
    pub fn type_in(&mut self, field: Field) -> Change {
        self.drafts.set_typing(Some(field));
        Change::None
    }

    /// Has every field show the state again.
    pub fn revert_fields(&mut self) -> Change {
        self.drafts = Drafts::default();
        self.found = None;
        Change::None
    }

    /// Applies a group of fields, of which one has been committed.
    pub fn commit(&mut self, group: &[Field], committed: &Field) -> Change {
        self.drafts.set_typing(None);
        let outcome = fields::action(group, committed).and_then(|action| {
            self.state.after([action]).map_err(|why| Refusal { id: committed.id.clone(), why })
        });
        match outcome {
            Ok(next) => {
                let change = self.enter(next, Pace::Step);
                if committed.kind == FieldKind::Find {
                    let text = &committed.text;
                    self.found = Some((text.clone(), find::read(text)));
                }
                change
            }
            Err(Refusal { id, why }) => {
                self.problems.clear();
                self.drafts.refuse(group, &id, &why);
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
