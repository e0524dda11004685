//! The text fields. They commit on Enter or on leaving, and are never rewritten while one types.

use web_sys::Event;

use super::{
    app::{App, Pace},
    dom::{self, by_id, closest, set_attribute},
};
use crate::{
    notation::number,
    state::{Action, State, Stepper},
};

/// Fields that commit together, so that a value refused for now can still be used once its
/// partners have changed: from (2, 1), n = 4 is refused, and then m = 5 gives (5, 4).
struct Group {
    /// Also names the group's error element, `<key>-error`, except for the pair.
    key: &'static str,
    ids: &'static [&'static str],
    values: fn(&State) -> Vec<String>,
}

fn texts(values: &[i64]) -> Vec<String> {
    values.iter().map(i64::to_string).collect()
}

const GROUPS: [Group; 8] = [
    Group {
        key: "pair",
        ids: &["m", "n"],
        values: |state| {
            state.selection.pair().map_or_else(Vec::new, |(m, n)| texts(&[m as i64, n as i64]))
        },
    },
    Group { key: "j", ids: &["J"], values: |state| texts(&[state.index() as i64]) },
    Group {
        key: "basis",
        ids: &["x1", "y1", "x2", "y2"],
        values: |state| {
            let [u, v] = if state.reduction.is_some() {
                state.working_basis()
            } else {
                state.selection.lattice.basis()
            };
            texts(&[u.x, u.y, v.x, v.y])
        },
    },
    Group {
        key: "angle",
        ids: &["angle"],
        values: |state| {
            let own = || state.selection.class().map(|class| number::trimmed(class.degrees(), 4));
            state
                .angle
                .map(|degrees| number::trimmed(degrees, 9))
                .or_else(own)
                .into_iter()
                .collect()
        },
    },
    Group { key: "bound", ids: &["bound"], values: |state| texts(&[state.bound as i64]) },
    Group {
        key: "conic",
        ids: &["alpha", "beta", "gamma", "delta"],
        values: |state| texts(&state.conic.coefficients()),
    },
    Group {
        key: "line",
        ids: &["line-m", "line-n"],
        values: |state| texts(&[state.line.0, state.line.1]),
    },
    Group {
        key: "range",
        ids: &["from", "to"],
        values: |state| texts(&[state.range().0 as i64, state.range().1 as i64]),
    },
];

#[derive(Default)]
pub struct Fields {
    /// What each group last showed. `None` has it written again.
    shown: [Option<Vec<String>>; GROUPS.len()],
    /// The field whose text has changed since it last committed.
    typing: Option<&'static str>,
    /// The fields that are in error, each with its group and its message.
    errors: Vec<(usize, &'static str, String)>,
}

/// The group and the id of the field in which an event happened.
fn field_of(event: &Event) -> Option<(usize, &'static str)> {
    let id = closest(event, "input")?.id();
    GROUPS
        .iter()
        .enumerate()
        .find_map(|(at, group)| Some((at, *group.ids.iter().find(|own| **own == id)?)))
}

pub fn listen() {
    dom::listen(&dom::document(), "input", |app, event| {
        app.fields.typing = field_of(event).map(|(_, id)| id)
    });
    dom::listen(&dom::document(), "change focusout", |app, event| {
        if let Some((group, id)) = field_of(event).filter(|&(_, id)| app.fields.typing == Some(id))
        {
            commit(app, group, id);
        }
    });
}

/// A key in a text field; `Some` if it was used.
pub fn press(app: &mut App, event: &Event, key: &str) -> Option<()> {
    let (group, id) = field_of(event)?;
    let stepper = [("m", Stepper::M), ("n", Stepper::N), ("J", Stepper::Index)]
        .into_iter()
        .find(|&(own, _)| own == id);
    match key {
        "Enter" => commit(app, group, id),
        "Escape" => {
            app.fields.forget_typing();
            app.fields.clear_errors();
            app.update_page();
        }
        "ArrowUp" | "ArrowDown" if app.fields.typing.is_none() => {
            app.act(vec![Action::Step(stepper?.1, key == "ArrowUp")], Pace::Step, None);
        }
        _ => return None,
    }
    Some(())
}

fn commit(app: &mut App, at: usize, id: &'static str) {
    app.fields.typing = None;
    let shown = app.fields.shown[at].take();
    let outcome = action(&GROUPS[at], id)
        .and_then(|action| app.try_act(vec![action], Pace::Step, None).map_err(|why| (id, why)));
    if let Err((id, why)) = outcome {
        app.fields.shown[at] = shown;
        app.problems.clear();
        app.fields.errors.retain(|&(group, other, _)| {
            let stays = group != at;
            if !stays {
                mark(group, other, None);
            }
            stays
        });
        mark(at, id, Some(&why));
        app.fields.errors.push((at, id, why));
        app.update_page();
    }
}

/// The group's action, or the field that is wrong and why.
fn action(group: &Group, committed: &'static str) -> Result<Action, (&'static str, String)> {
    let text = |id| dom::input(id).value();
    match group.ids {
        ["m", "n"] => {
            // If the other field cannot be read, the selection's own value stands in for it.
            let [m, n] = ["m", "n"].map(|id| match number::positive(&text(id)) {
                Err(why) if id == committed => Err((id, why)),
                value => Ok(value.ok()),
            });
            Ok(Action::Pair(m?, n?))
        }
        [id] => Action::parse(group.key, &text(id)).map_err(|why| (*id, why)),
        ids => {
            let mut values = Vec::new();
            for &id in ids {
                values.push(number::integer(&text(id)).map_err(|why| (id, why))?);
            }
            Action::parse(group.key, &texts(&values).join(",")).map_err(|why| (committed, why))
        }
    }
}

fn mark(group: usize, id: &str, error: Option<&str>) {
    let field = by_id(id);
    match error {
        Some(_) => set_attribute(&field, "aria-invalid", "true"),
        None => drop(field.remove_attribute("aria-invalid")),
    }
    let owner = if group < 2 { id } else { GROUPS[group].key };
    by_id(&format!("{owner}-error")).set_text_content(error);
}

impl Fields {
    pub fn errors(&self) -> Vec<String> {
        self.errors.iter().map(|(_, id, why)| format!("{id}: {why}")).collect()
    }

    pub fn is_being_typed_in(&self) -> bool {
        self.typing.is_some()
    }

    pub fn forget_typing(&mut self) {
        (self.typing, self.shown) = Default::default();
    }

    /// Also has the refused text replaced by the state's own values.
    pub fn clear_errors(&mut self) {
        for (group, id, _) in self.errors.drain(..) {
            mark(group, id, None);
            self.shown[group] = None;
        }
    }

    pub fn show(&mut self, state: &State) {
        for (group, shown) in GROUPS.iter().zip(&mut self.shown) {
            let values = (group.values)(state);
            if shown.as_ref() != Some(&values) {
                for (at, &id) in
                    group.ids.iter().enumerate().filter(|&(_, &id)| self.typing != Some(id))
                {
                    let (field, text) = (dom::input(id), values.get(at).map_or("", |text| text));
                    if field.value() != text {
                        field.set_value(text);
                    }
                    // The styles give a long number the slider's room.
                    let _ = field.toggle_attribute_with_force("data-long", text.len() > 7);
                }
                *shown = Some(values);
            }
        }
    }
}
