//! The goals of a task that an author can pick from the picture.

use crate::state::{Selection, lesson::Task, named};

named! {
    Goal { WellRounded = "any", Class = "class", Index = "index", Best = "best" }
}

impl Goal {
    pub fn title(self) -> &'static str {
        match self {
            Self::WellRounded => "Any well-rounded",
            Self::Class => "This class",
            Self::Index => "This index",
            Self::Best => "Best of this index",
        }
    }

    /// A task's conditions for this goal; `None` if nothing like the selection could meet it.
    pub fn conditions(self, selection: &Selection) -> Option<Task> {
        let any = Task::default();
        let attained_index = || {
            let value = selection.lattice.index();
            let index = hexwell::math::Index::new(value).ok()?;
            index.obstruction().is_none().then_some(value)
        };
        Some(match self {
            Self::WellRounded => any,
            Self::Class => Task { class: Some(selection.class()?.pair().into()), ..any },
            Self::Index => Task { index: Some(attained_index()?), ..any },
            Self::Best => Task { index: Some(attained_index()?), best: Some(true), ..any },
        })
    }
}

/// What a task asks for, in words.
pub fn describe(task: &Task) -> String {
    let mut words = String::from(match task.best {
        Some(true) => "the best well-rounded lattice",
        Some(false) => "a well-rounded lattice, but not the best,",
        None => "any well-rounded lattice",
    });
    if let Some(index) = task.index {
        words += &format!(" of index {index}");
    }
    if let Some([m, n]) = task.class {
        words += &format!(" in the class ({m}, {n})");
    }
    if let Some(least) = task.least {
        words += &format!(" whose class starts at index {least}");
    }
    if let Some(path) = &task.path {
        words += &format!(" with the path {path}");
    }
    words
}
